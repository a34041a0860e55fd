"""Checks of pyblitz against the original R packages."""
