"""What a test or a check found, as a value. Its sentence is made only when someone reads it."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from pyblitz.errors import BlitzWarning

_LISTED = 20


@dataclass(frozen=True)
class Kind:
    """Calling one gives a finding: the variables by position, and its other facts by name.

    `uninformative` says that the test had nothing to go on, so its p-value is no evidence.
    """

    name: str
    category: type[BlitzWarning]
    sentence: Callable[..., str]
    uninformative: bool = False

    def __call__(self, *variables: Hashable, **facts: Hashable) -> "Finding":
        return Finding(self.name, variables, tuple(facts.items()))


class Finding(NamedTuple):
    """A test's `variables` are its roles, "x" and "y". A check's are the names of columns."""

    name: str
    variables: tuple[Any, ...] = ()
    facts: tuple[tuple[str, Any], ...] = ()

    @property
    def kind(self) -> Kind:
        return KINDS[self.name]

    def __str__(self) -> str:
        return self.kind.sentence(*self.variables, **dict(self.facts))


def _as_written(*, text: str) -> str:
    return text


# Each class of warning is a kind too, for remarks on which nothing is decided.
_CATEGORIES: list[type[BlitzWarning]] = [BlitzWarning, *BlitzWarning.__subclasses__()]
KINDS = {
    category.__name__: Kind(category.__name__, category, _as_written) for category in _CATEGORIES
}


def remark(category: str, text: str) -> Finding:
    """`category` names a class of warning."""
    return KINDS.get(category, KINDS["BlitzWarning"])(text=text)


def finding(
    category: type[BlitzWarning], *, uninformative: bool = False
) -> Callable[[Callable[..., str]], Kind]:
    """Make a kind of the function that words it. Checkpoints hold its name and its arguments."""

    def register(sentence: Callable[..., str]) -> Kind:
        kind = KINDS[sentence.__name__] = Kind(sentence.__name__, category, sentence, uninformative)
        return kind

    return register


def listed(items: Sequence[str], separator: str = ", ") -> str:
    more = f" and {len(items) - _LISTED:,} more" if len(items) > _LISTED else ""
    return separator.join(items[:_LISTED]) + more


def quoted(names: Sequence[Hashable]) -> str:
    return listed(list(map(repr, names)))
