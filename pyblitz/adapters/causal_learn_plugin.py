"""A `CIT_Base` subclass for causal-learn. Importing this imports causal-learn."""

import json
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Any

from pyblitz._internal.optional import require
from pyblitz.adapters.configured import Configured, configure
from pyblitz.errors import InputError
from pyblitz.execution.fingerprint import digest

_host = require("causallearn.utils.cit", "for_causal_learn")
_Base: Any = _host.CIT_Base


class CausalLearnTest(_Base):
    """causal-learn puts the lower column first and sorts the conditioning set."""

    def __init__(self, configured: Configured, data: Any, cache_path: Any = None) -> None:
        # The tester refuses NaN, which causal-learn would take as a reason to keep an edge.
        self._tester = configured.on(data)
        super().__init__(data)
        # Its own key is the data's abbreviated printout, which two data sets can share, and it
        # never compares the parameters of a cache that it loads.
        revision = configured.test.spec.revision
        since = "0.1.0" if revision == 1 else f"revision {revision}"
        self.data_hash = digest(f"{since} {configured} {data.shape}", *self._tester.table.blocks)
        self.pvalue_cache: dict[str, Any] = {"data_hash": self.data_hash}
        self.cache_path = cache_path
        if cache_path is not None:
            self.pvalue_cache |= _saved_answers(Path(cache_path), self.data_hash)
        self.check_cache_method_consistent(str(configured), self.data_hash)

    def __call__(self, X: int, Y: int, condition_set: Iterable[int] | None = None) -> float:
        x, y, z, key = self.get_formatted_XYZ_and_cachekey(X, Y, condition_set)
        if key not in self.pvalue_cache:
            self.pvalue_cache[key] = self._tester(x, y, z).pvalue
        return float(self.pvalue_cache[key])


def register(configured: Configured) -> str:
    """The name spells out the settings, so that adapters never replace one another."""

    class Registered(CausalLearnTest):
        def __init__(self, data: Any, cache_path: Any = None, **keywords: Any) -> None:
            super().__init__(_with_keywords(configured, keywords), data, cache_path)

        def __reduce__(self) -> tuple[Any, ...]:
            """causal-learn's graphs hold their test, and a local class cannot be pickled."""
            return object.__new__, (CausalLearnTest,), vars(self)

    _host.register_ci_test(str(configured), Registered)
    return str(configured)


def _with_keywords(configured: Configured, keywords: dict[str, Any]) -> Configured:
    options = configured.test.options | keywords
    seed = options.pop("seed", configured.seed)
    nan_policy = options.pop("nan_policy", configured.nan_policy)
    return configure(partial(configured.test.function, **options), seed, nan_policy)


def _saved_answers(path: Path, data_hash: str) -> dict[str, Any]:
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        return {}
    try:
        saved = json.loads(path.read_bytes())
    except ValueError:
        saved = None
    if not isinstance(saved, dict) or saved.get("data_hash") != data_hash:
        raise InputError(
            f"cache_path {str(path)!r} is not a cache of this data, seed, test and "
            "revision; pass another path, or delete the file."
        )
    return saved
