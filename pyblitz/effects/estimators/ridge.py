"""Ridge regression with a penalty for each group of terms, chosen by marginal likelihood.

A term's *width* is the prior variance of its coefficient, in units of the noise's variance.
"""

import numpy as np
from scipy.linalg import lapack, solve_triangular

from pyblitz._internal.types import Floats
from pyblitz.effects.estimators.bases import Terms

_ROUNDS = 14
_EVIDENCE = 4.0  # A group stays if it explains this many times what chance would.
_NEGLIGIBLE = 0.02  # Degrees of freedom.
_WIDEST = 1e9  # Times a term's sum of squares. More would lose the penalty to rounding.


def solved(gram: Floats, widths: Floats, sides: Floats) -> Floats:
    """(gram + 1 / widths)⁻¹ sides. A term of width 0 gets 0."""
    kept, answer = np.flatnonzero(widths), np.zeros(sides.shape)
    if kept.size:
        scale, lower = _factored(gram[np.ix_(kept, kept)], widths[kept])
        half = solve_triangular(lower, (sides[kept].T * scale).T, lower=True, check_finite=False)
        whole = solve_triangular(lower, half, lower=True, trans="T", check_finite=False)
        answer[kept] = (whole.T * scale).T
    return answer


def tuned_widths(
    gram: Floats, products: Floats, total: float, freedom: float, terms: Terms
) -> Floats:
    """MacKay's updates. `products` are the terms' with the target, and `total` is its own."""
    groups = np.array(terms.groups)
    widths = np.where(gram.diagonal() > 1e-9, terms.roughness**-4, 0)
    for _ in range(_ROUNDS):
        kept = np.flatnonzero(widths)
        if not kept.size:
            break
        scale, lower = _factored(gram[np.ix_(kept, kept)], widths[kept])
        inverse = np.tril(lapack.dtrtri(lower, lower=True)[0])
        half = inverse @ (scale * products[kept])
        noise = max(total - half @ half, 1e-12 * total) / freedom
        explained = np.bincount(groups[kept], (half @ inverse) ** 2)
        spent = np.bincount(groups[kept], 1 - np.einsum("ij,ij->j", inverse, inverse))
        factors = explained / (_EVIDENCE * noise * spent.clip(min=1e-12) + 1e-300)
        factors[(spent * factors < _NEGLIGIBLE) & (factors < 1)] = 0
        widths[kept] = scale**2 * factors[groups[kept]]
    return widths


def _factored(gram: Floats, widths: Floats) -> tuple[Floats, Floats]:
    scale = np.sqrt(np.minimum(widths, _WIDEST / gram.diagonal().clip(min=1)))
    scaled = gram * scale * scale[:, None]
    scaled[np.diag_indices_from(scaled)] += 1
    return scale, np.linalg.cholesky(scaled)
