"""Seeds for the comparators that draw from NumPy's generators."""

from pyblitz.rcompat.random import RRandom, checked_seed


def numpy_seed(seed: object) -> int:
    """A number that NumPy accepts. A stream gives up one draw for it."""
    source = checked_seed(seed)
    return int(source.runif(1)[0] * 2**32) if isinstance(source, RRandom) else source % 2**32
