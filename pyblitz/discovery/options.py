"""The options that decide which graph a search returns."""

from dataclasses import dataclass
from typing import Any

from pyblitz._internal.checks import flag, one_of, real_number, whole_number
from pyblitz._internal.spelling import option
from pyblitz.discovery.registry import SEARCHES, SearchSpec
from pyblitz.errors import InputError

COLLIDER_RULES = ("standard", "conservative", "majority", "pcalg_conservative", "pcalg_majority")
_OF_TESTS_ONLY = ("collider_rule", "mark_conflicts", "order_independent", "max_possible_d_sep")


@dataclass(frozen=True)
class Options:
    search: SearchSpec
    alpha: float
    max_set_size: int | None
    collider_rule: str
    mark_conflicts: bool
    order_independent: bool
    selection_bias: bool
    max_possible_d_sep: int | None
    penalty: float

    @property
    def hidden_causes(self) -> bool:
        return self.search.kind == "pag"

    @property
    def as_pcalg(self) -> bool:
        return self.collider_rule.startswith("pcalg_")

    @property
    def settings(self) -> dict[str, Any]:
        """Those that mean something to this family of searches."""
        unused = ("search", *(_OF_TESTS_ONLY if self.search.scored else ["penalty"]))
        settings = {"algorithm": self.search.name}
        settings |= {name: value for name, value in vars(self).items() if name not in unused}
        return settings | ({"revision": self.search.revision} if self.search.revision else {})


def checked_options(
    search: SearchSpec,
    *,
    alpha: object = 0.05,
    max_set_size: object = None,
    collider_rule: object = None,
    mark_conflicts: object = None,
    order_independent: object = False,
    selection_bias: object = None,
    max_possible_d_sep: object = None,
    penalty: object = 1.0,
) -> Options:
    """Validate a user's options, and give each None its meaning for this algorithm."""
    is_pc = search.kind != "pag"
    any_order = flag("order_independent", order_independent)
    if collider_rule is None:
        collider_rule = "majority" if any_order else "standard"
    options = Options(
        search=search,
        alpha=real_number("alpha", alpha, 0, 1, above=True),
        max_set_size=_limit("max_set_size", max_set_size),
        collider_rule=one_of("collider_rule", collider_rule, COLLIDER_RULES),
        mark_conflicts=_switch("mark_conflicts", mark_conflicts, is_pc and any_order),
        order_independent=any_order,
        selection_bias=_switch("selection_bias", selection_bias, not is_pc),
        max_possible_d_sep=_limit("max_possible_d_sep", max_possible_d_sep),
        penalty=real_number("penalty", penalty, 0, 1e6, above=True),
    )
    for name in ("mark_conflicts", "selection_bias", "max_possible_d_sep"):
        value = getattr(options, name)
        if name not in search.own_options and value is not None and value is not False:
            owners = ", ".join(n for n, other in SEARCHES.items() if name in other.own_options)
            raise InputError(
                f"{option(name)} is {value}, which only {owners} can use; omit it for "
                f"{search.name}."
            )
    return options


def _limit(name: str, value: object) -> int | None:
    unlimited = value is None or (isinstance(value, float) and value == float("inf"))  # R's Inf.
    return None if unlimited else whole_number(name, value, 0)


def _switch(name: str, value: object, default: bool) -> bool:
    return default if value is None else flag(name, value)
