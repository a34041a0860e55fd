"""The warnings that several tests give."""

from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import warn
from pyblitz.errors import BlitzWarning, DegenerateVariableWarning, SmallSampleWarning
from pyblitz.independence.common.null_law import NO_LAW
from pyblitz.independence.common.result import CIResult
from pyblitz.numerics.spread import varying

FEW_ROWS = 30


def warn_if_few_rows(n: int) -> None:
    if n < FEW_ROWS:
        text = f"With fewer than {FEW_ROWS} rows ({n}), the p-value is unreliable."
        warn(SmallSampleWarning(text))


def constant_warning(role: str) -> BlitzWarning:
    return DegenerateVariableWarning(
        f"{role} is constant, so it is independent of everything: the p-value is 1."
    )


def partly_constant_warning(role: str) -> BlitzWarning:
    return DegenerateVariableWarning(f"{role} has a constant column; leave it out.")


def determined_warning(role: str) -> BlitzWarning:
    return DegenerateVariableWarning(
        f"z determines {role} almost exactly, so little but fitting error is left to test."
    )


def answer_if_constant(test: str, x: Floats, y: Floats) -> CIResult | None:
    """A p-value of 1, with a warning. None if both sides vary."""
    constant = [role for role, side in (("x", x), ("y", y)) if not any(varying(side))]
    warn(*map(constant_warning, constant))
    return CIResult(0.0, 1.0, test, NO_LAW, x.shape[1]) if constant else None
