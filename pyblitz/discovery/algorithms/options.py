"""The options that decide which graph a search returns."""

from dataclasses import asdict, dataclass
from typing import Any

from pyblitz._internal.checks import flag, one_of, real_number, whole_number
from pyblitz.discovery.algorithms.colliders import COLLIDER_RULES
from pyblitz.errors import InputError

_WITHOUT_HIDDEN_CAUSES = ("pc", "skeleton", "boss")
_OF_TESTS_ONLY = ("collider_rule", "mark_conflicts", "order_independent", "max_possible_d_sep")


@dataclass(frozen=True)
class Options:
    algorithm: str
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
        return self.algorithm not in _WITHOUT_HIDDEN_CAUSES

    @property
    def kind(self) -> str:
        if self.algorithm == "skeleton":
            return "skeleton"
        return "pag" if self.hidden_causes else "cpdag"

    @property
    def scored(self) -> bool:
        return self.algorithm in ("boss", "boss_fci")

    @property
    def settings(self) -> dict[str, Any]:
        """Those that mean something to this family of searches."""
        unused = _OF_TESTS_ONLY if self.scored else ("penalty",)
        return {name: value for name, value in asdict(self).items() if name not in unused}


def checked_options(
    algorithm: str,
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
    is_pc = algorithm in _WITHOUT_HIDDEN_CAUSES
    any_order = flag("order_independent", order_independent)
    if collider_rule is None:
        collider_rule = "majority" if any_order else "standard"
    options = Options(
        algorithm=algorithm,
        alpha=real_number("alpha", alpha, 0, 1, above=True),
        max_set_size=_limit("max_set_size", max_set_size),
        collider_rule=one_of("collider_rule", collider_rule, COLLIDER_RULES),
        mark_conflicts=_switch("mark_conflicts", mark_conflicts, is_pc and any_order),
        order_independent=any_order,
        selection_bias=_switch("selection_bias", selection_bias, not is_pc),
        max_possible_d_sep=_limit("max_possible_d_sep", max_possible_d_sep),
        penalty=real_number("penalty", penalty, 0, 1e6, above=True),
    )
    if is_pc and options.selection_bias:
        raise InputError("selection_bias is True, but PC assumes there is none; use fci or rfci.")
    if not is_pc and options.mark_conflicts:
        raise InputError(f"mark_conflicts is True, but only pc has it; omit it for {algorithm}.")
    if algorithm != "fci" and options.max_possible_d_sep is not None:
        raise InputError(
            f"max_possible_d_sep is {options.max_possible_d_sep}, but only fci has that stage; "
            f"omit it for {algorithm}."
        )
    return options


def _limit(name: str, value: object) -> int | None:
    unlimited = value is None or (isinstance(value, float) and value == float("inf"))  # R's Inf.
    return None if unlimited else whole_number(name, value, 0)


def _switch(name: str, value: object, default: bool) -> bool:
    return default if value is None else flag(name, value)
