"""Importing optional dependencies."""

from importlib import import_module
from typing import Any

_DISTRIBUTIONS = {
    "causallearn": "causal-learn",
    "dask": "'dask[distributed]'",
    "distributed": "'dask[distributed]'",
    "sklearn": "scikit-learn",
}


def require(module: str, purpose: str) -> Any:
    """The module, or an ImportError that says what to install."""
    try:
        return import_module(module)
    except ModuleNotFoundError as error:
        missing = (error.name or module).partition(".")[0]
        package = _DISTRIBUTIONS.get(missing, missing)
        raise ImportError(
            f"{purpose} needs {missing}, which is not installed; run: pip install {package}",
            name=missing,
        ) from error
