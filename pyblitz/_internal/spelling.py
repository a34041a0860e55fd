"""How a message names an option: as a keyword in Python, and as a flag in the command."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

# From a name and at most one value. None leaves the keyword as it is.
Speller = Callable[..., str | None]

_spellers: list[Speller] = []  # For the whole process, since threads word messages too.


def option(name: str, *value: object) -> str:
    """The option alone, or set to a value. `...` stands for a value of the user's choice."""
    keyword = name + "".join("=..." if given is ... else f"={given!r}" for given in value)
    return _spelled(name, *value) or keyword


def omit_option() -> str:
    return _spelled("nan_policy", "omit") or 'nan_policy="omit"'


@contextmanager
def spelled_by(speller: Speller) -> Iterator[None]:
    _spellers.append(speller)
    try:
        yield
    finally:
        _spellers.pop()


def _spelled(name: str, *value: object) -> str | None:
    return _spellers[-1](name, *value) if _spellers else None
