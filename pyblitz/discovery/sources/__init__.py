"""What a search can take as `data`. Start at `Source` in interface.py."""
