"""Tables as people save them."""

from pyblitz.files.example import example_table
from pyblitz.files.table import read_table

__all__ = ["example_table", "read_table"]
