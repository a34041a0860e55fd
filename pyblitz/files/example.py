"""A small table that ships with the package."""

from importlib.resources import files
from typing import Any

from numpy.typing import NDArray

from pyblitz.files.table import read_table

EXAMPLE = files("pyblitz.files") / "garden.csv"


def example_table() -> dict[str, NDArray[Any]]:
    """1,000 simulated garden plots, as `read_table` gives them.

    The true graph is rain → moisture ← soil, moisture → growth ← sun, growth → harvest and
    moisture → slugs. `soil` is a category, and the links from moisture and growth are curved.
    """
    with EXAMPLE.open("rb") as file:
        return read_table(file)
