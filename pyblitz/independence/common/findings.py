"""All that a test can find amiss. A finding's variables are the roles "x" and "y".

Checkpoints hold these by their names and arguments, so neither may change.
"""

from pyblitz._internal.findings import finding
from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import warn
from pyblitz.errors import DegenerateVariableWarning, IllConditionedWarning, SmallSampleWarning
from pyblitz.independence.common.null_law import NO_LAW
from pyblitz.independence.common.result import CIResult
from pyblitz.numerics.spread import varying

FEW_ROWS = 30


@finding(SmallSampleWarning)
def few_rows(*, n: int) -> str:
    return f"With fewer than {FEW_ROWS} rows ({n}), the p-value is unreliable."


@finding(SmallSampleWarning)
def few_rows_for_z(*, needed: int) -> str:
    return (
        f"With fewer than {needed} rows for each column of z, little of z's effect can be "
        "removed, and the p-value is unreliable."
    )


@finding(SmallSampleWarning)
def intricate_z(x: str, y: str) -> str:
    return (
        f"{x} and {y} share a pattern in z that is too intricate for so few rows to trace. The "
        "test allows for that at a great cost in power, and a small p-value may still be z's doing."
    )


@finding(SmallSampleWarning)
def too_many_features(*, features: int, n: int) -> str:
    return (
        f"num_f ({features}) is not below the number of rows ({n}), so z's features can fit "
        "anything and the p-value is unreliable; lower num_f."
    )


@finding(SmallSampleWarning, uninformative=True)
def too_many_columns(*, n: int) -> str:
    return f"{n} rows are too few for so many columns: p is 1."


@finding(SmallSampleWarning, uninformative=True)
def too_many_cells(*, n: int) -> str:
    return (
        f"{n:,} rows are too few for so many combinations of levels: p is 1. chi_square would "
        "test them."
    )


@finding(SmallSampleWarning)
def dominated(x: str, y: str) -> str:
    return (
        f"One row or a few, with an outlier or a rare level of {x} or {y}, outweigh all the others "
        "and can hide a dependence. Merge rare levels, or use robust_blitz."
    )


@finding(SmallSampleWarning)
def small_expected_counts(x: str, y: str) -> str:
    return (
        f"In the table of {x} against {y}, an expected count is below 1, or over a fifth are below "
        "5, so the p-value is unreliable. Merge rare levels, or use robust_blitz."
    )


@finding(DegenerateVariableWarning, uninformative=True)
def constant(role: str) -> str:
    return f"{role} is constant, so it is independent of everything: the p-value is 1."


@finding(DegenerateVariableWarning)
def partly_constant(role: str) -> str:
    return f"{role} has a constant column; leave it out."


@finding(DegenerateVariableWarning, uninformative=True)
def determined(role: str) -> str:
    return f"z determines {role} almost exactly, so little but fitting error is left to test."


@finding(DegenerateVariableWarning, uninformative=True)
def determined_in_ranks(role: str) -> str:
    remedy = "Ranks blur so faint a noise; if z's effect is linear or quadratic, use blitz."
    return f"{determined(role)} {remedy}"


@finding(DegenerateVariableWarning, uninformative=True)
def linear_in_z(role: str) -> str:
    return f"{role} is a linear function of z, so nothing is left to test: the p-value is 1."


@finding(DegenerateVariableWarning, uninformative=True)
def determined_in_strata(x: str, y: str) -> str:
    return f"z determines {x} or {y} in each of its strata: p is 1."


@finding(DegenerateVariableWarning, uninformative=True)
def same_among_neighbours(x: str, y: str) -> str:
    return f"{x} or {y} does not vary among neighbours in z, or no row has any: the p-value is 1."


@finding(DegenerateVariableWarning, uninformative=True)
def nothing_left(*, text: str) -> str:
    """One of the above, from a checkpoint that kept only its text."""
    return text


@finding(DegenerateVariableWarning, uninformative=True)
def fixed_within_subjects(role: str) -> str:
    return f"{role} never changes within a subject, so nothing of it can be tested: p is 1."


@finding(IllConditionedWarning)
def singular_polynomial() -> str:
    return (
        "The polynomial in z is numerically singular, so a pseudo-inverse was used and the fit is "
        "poor, as it is in R. Columns in very different units cause this. Standardise them "
        "(--standardize, or standardize_within), or use robust_blitz or the search boss, to which "
        "units do not matter."
    )


@finding(IllConditionedWarning, uninformative=True)
def nearly_equal_z(x: str, y: str) -> str:
    return (
        f"{x} and {y} both follow the small difference between nearly equal columns of z. Ranks "
        "blur it, so the test has little power; replace one of those columns by the difference."
    )


@finding(IllConditionedWarning)
def ridge_raised(*, usual: float, used: float) -> str:
    return (
        f"z's features are collinear, so the ridge was raised from {usual:g} to {used:g}; lower "
        "num_f to avoid that."
    )


def warn_if_few_rows(n: int) -> None:
    if n < FEW_ROWS:
        warn(few_rows(n=n))


def answer_if_constant(test: str, x: Floats, y: Floats) -> CIResult | None:
    """A p-value of 1, with a warning. None if both sides vary."""
    flat = [role for role, side in (("x", x), ("y", y)) if not any(varying(side))]
    warn(*map(constant, flat))
    return CIResult(0.0, 1.0, test, NO_LAW, x.shape[1]) if flat else None
