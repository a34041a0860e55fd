"""What we measure of `boss` and `robust_blitz`."""
