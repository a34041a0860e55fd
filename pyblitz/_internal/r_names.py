"""An error that names our argument, for those who typed pcalg's."""

from collections.abc import Callable, Iterable
from functools import wraps
from typing import ParamSpec, TypeVar

from pyblitz.errors import InputError

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

_OURS = {
    "suffStat": "the table as data, or a pyblitz.Correlations",
    "indepTest": "test, such as test='fisher_z'",
    "labels": "names",
    "p": "the table alone, which tells the number of variables",
    "m.max": "max_set_size",
    "fixedGaps": "knowledge=pyblitz.Knowledge(forbidden_adjacencies=...)",
    "fixedEdges": "knowledge=pyblitz.Knowledge(required_adjacencies=...)",
    "conservative": "collider_rule='conservative'",
    "maj.rule": "collider_rule='majority'",
    "solve.confl": "mark_conflicts",
    "selectionBias": "selection_bias",
    "rules": "selection_bias=False to leave out rules 5 to 7",
    "pdsep.max": "max_possible_d_sep",
    "doPdsep": "max_possible_d_sep=0 to skip that stage",
    "numCores": "n_jobs",
    "verbose": "progress",
    "adaptDF": "adapt_df",
    "x.pos": "x, a name",
    "y.pos": "y, a name",
    "mcov": "the table as data, or a pyblitz.Correlations",
    "graphEst": "graph",
    "lB": "low",
    "uB": "high",
}
_WITHOUT_COUNTERPART = (
    *("u2pd", "skel.method", "method", "NAdelete", "type", "biCC", "jci", "nlev"),
    *("technique", "all.pasets", "V"),
)
_ADVICE = {
    spelling.replace(".", "_"): advice
    for spelling, advice in (
        {name: f"pass {ours}" for name, ours in _OURS.items()}
        | dict.fromkeys(_WITHOUT_COUNTERPART, "it has no counterpart here, so omit it")
    ).items()
}


class _RName(InputError, TypeError):
    """Python's own error for an unknown argument is a TypeError."""


def refuse_r_names(names: Iterable[str]) -> None:
    for name in names:
        if advice := _ADVICE.get(name.replace(".", "_")):
            raise _RName(f"{name} is an argument of pcalg's; {advice}.")


def refusing_r_names(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    @wraps(function)
    def checked(*arguments: Arguments.args, **options: Arguments.kwargs) -> Result:
        refuse_r_names(options)
        return function(*arguments, **options)

    return checked
