"""One page that tells a colleague what was found, and how far to trust it."""
