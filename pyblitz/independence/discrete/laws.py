"""The degrees of freedom of each test for categories, and its p-value."""

from pyblitz._internal.jit import brief_kernel
from pyblitz.independence.discrete.counting import Sums
from pyblitz.numerics.special import gamma_tail

CHI_SQUARE, G_SQUARE, ADAPTED_G_SQUARE = range(3)
_ROWS_PER_DEGREE = 10


@brief_kernel
def too_few_rows(n: int, x_levels: int, y_levels: int, strata: float) -> bool:
    """pcalg does not test G² then."""
    return n < _ROWS_PER_DEGREE * (x_levels - 1) * (y_levels - 1) * strata


@brief_kernel
def upper_tail(
    law: int, counts: Sums, x_levels: int, y_levels: int, strata: float, given: int
) -> float:
    """`strata` counts all combinations of the levels of the `given` variables, even empty ones."""
    g_square, chi_square, seen_freedom, cells, _ = counts
    freedom = seen_freedom if law == CHI_SQUARE else (x_levels - 1) * (y_levels - 1) * strata
    if law == ADAPTED_G_SQUARE and given:
        # As in pcalg, each stratum beyond what two-level variables would make adds four.
        empty = strata * x_levels * y_levels - cells
        freedom = max(freedom - empty + 4 * (strata - 2.0**given), 1.0)
    statistic = chi_square if law == CHI_SQUARE else g_square
    return gamma_tail(freedom / 2, statistic / 2) if freedom else 1.0
