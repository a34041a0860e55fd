"""Results as versioned JSON."""

import json
import math
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz.errors import InputError
from pyblitz.graphs.edges import MARK_CODES, Separation, Trend, named_edges
from pyblitz.graphs.names import decode_name, encode_name

Result = TypeVar("Result")

VERSION = 1
GRAPH = "pyblitz graph"
STABILITY = "pyblitz edge stability"


def plain_settings(settings: Mapping[str, Any]) -> dict[str, Any]:
    """Settings as JSON gives them back, so that a loaded result equals the saved one."""
    return {str(key): _plain(value) for key, value in settings.items()}


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Mapping):
        return plain_settings(value)
    if isinstance(value, list | tuple | range):
        return [_plain(item) for item in value]
    if isinstance(value, set | frozenset):
        return sorted(map(_plain, value), key=repr)
    if value is None or isinstance(value, str | int):
        return value
    return value if isinstance(value, float) and math.isfinite(value) else str(value)


def dump(format_name: str, fields: Mapping[str, Any]) -> str:
    """One line per field and per record, which keeps large results short and diffs readable."""
    lines = []
    for key, value in {"format": format_name, "version": VERSION, **fields}.items():
        text = json.dumps(value, allow_nan=False)
        if isinstance(value, list) and value and isinstance(value[0], dict | list):
            items = ",\n  ".join(json.dumps(item, allow_nan=False) for item in value)
            text = f"[\n  {items}\n ]"
        lines.append(f' "{key}": {text}')
    return "{\n" + ",\n".join(lines) + "\n}\n"


def parse(text: str | bytes, format_name: str, build: Callable[[dict[str, Any]], Result]) -> Result:
    remedy = "pass JSON that `to_json` or `save` wrote."
    try:
        stored = json.loads(text)
    except (TypeError, ValueError, RecursionError):
        raise InputError(f"{shown(text)} is not complete JSON; {remedy}") from None
    found = stored.get("format") if isinstance(stored, dict) else None
    if found != format_name:
        raise InputError(f"The JSON's format is {shown(found)}, not {format_name!r}; {remedy}")
    if stored.get("version") != VERSION:
        raise InputError(
            f"The JSON has format version {shown(stored.get('version'))}, and this pyblitz reads "
            f"version {VERSION}; upgrade pyblitz."
        )
    try:
        return build(stored)
    except (
        AttributeError,
        LookupError,
        OverflowError,
        RecursionError,
        TypeError,
        ValueError,
    ) as error:
        raise InputError(f"The JSON is damaged ({error!r}); {remedy}") from error


def graph_to_json(parts: Mapping[str, Any]) -> str:
    """From a graph's parts, named as its arguments are. Records give variables by their places."""
    names = parts["names"]
    at = {name: place for place, name in enumerate(names)}.__getitem__
    edges = list(map(vars, named_edges(range(len(names)), parts["marks"])))
    separations = [
        {
            "x": at(found.x),
            "y": at(found.y),
            "given": found.given and [at(name) for name in found.given],
            "pvalue": found.pvalue,
        }
        | ({"uninformative": True} if found.uninformative else {})
        for found in parts["separations"]
    ]
    fields = {
        "kind": parts["kind"],
        "names": [encode_name(name) for name in names],
        "n_tests": parts["n_tests"],
        "settings": parts["settings"],
        "provenance": parts["provenance"],
        "warnings": list(parts["warnings"]),
        "edges": edges,
        "hidden": list(map(at, parts["hidden"])),
        "trends": [[at(x), at(y), *trend] for (x, y), trend in parts["trends"].items()],
        "evidence": [[at(x), at(y), gain] for (x, y), gain in parts["evidence"].items()],
        "targets": [
            [encode_name(key), list(map(at, own))] for key, own in parts["targets"].items()
        ],
        "doubtful": [[at(s.x), at(s.y)] for s in parts["separations"] if s.doubtful],
        "separations": separations,
        "ambiguous_triples": [list(map(at, triple)) for triple in parts["ambiguous_triples"]],
        "max_pvalues": [
            [None if math.isnan(pvalue) else _plain(pvalue) for pvalue in row]
            for row in parts["max_pvalues"].tolist()
        ],
    }
    return dump(GRAPH, fields)


def graph_parts(stored: dict[str, Any]) -> dict[str, Any]:
    names = dict(enumerate(map(decode_name, stored["names"])))
    if sum(map(len, stored["max_pvalues"])) != len(names) ** 2:  # Before any room is set aside.
        raise ValueError("the p-values do not match the names")
    marks = np.zeros((len(names), len(names)), np.int8)
    for edge in stored["edges"]:
        marks[edge["y"], edge["x"]] = MARK_CODES[edge["mark_x"]]
        marks[edge["x"], edge["y"]] = MARK_CODES[edge["mark_y"]]
    separations = [
        Separation(
            names[found["x"]],
            names[found["y"]],
            None if found["given"] is None else tuple(names[place] for place in found["given"]),
            found["pvalue"],
            found.get("uninformative", False),
        )
        for found in stored["separations"]
    ]
    return {key: stored[key] for key in ("kind", "n_tests", "settings")} | {
        "names": names.values(),
        "marks": marks,
        "provenance": stored.get("provenance"),
        "targets": {
            decode_name(k): [names[j] for j in own] for k, own in stored.get("targets", ())
        },
        "warnings": stored.get("warnings", ()),
        "hidden": [names[place] for place in stored.get("hidden", ())],
        "trends": {(names[x], names[y]): Trend(*rest) for x, y, *rest in stored.get("trends", ())},
        "evidence": {(names[x], names[y]): gain for x, y, gain in stored.get("evidence", ())},
        "separations": separations,
        "max_pvalues": np.array(stored["max_pvalues"], np.float64).reshape(marks.shape),
        "ambiguous_triples": [[names[i] for i in triple] for triple in stored["ambiguous_triples"]],
    }
