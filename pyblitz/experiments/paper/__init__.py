"""What the paper measured."""
