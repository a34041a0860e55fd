"""The other tests that the BLITZ paper compares, called as `pyblitz.blitz` is.

Each also runs by name, as in `pyblitz.pc(data, test="cci")`.
"""

from pyblitz.comparators.correlation import cci
from pyblitz.comparators.kernels import fastkci, kci
from pyblitz.comparators.prediction import fcit

__all__ = ["cci", "fastkci", "fcit", "kci"]
