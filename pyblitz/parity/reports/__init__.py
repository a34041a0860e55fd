"""The result of a parity run, and the files that it writes."""
