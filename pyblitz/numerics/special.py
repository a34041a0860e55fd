"""The incomplete gamma function, for kernels. SciPy's cannot be called from cached code."""

import math

from pyblitz._internal.jit import brief_kernel

_EPSILON = 2.0**-52
_STIRLING = 30.0  # From this shape, four terms of Stirling's series are exact to rounding.


@brief_kernel
def gamma_tail(shape: float, x: float) -> float:
    """P(X > x) for a gamma variable of scale 1, accurate in relative terms however far out."""
    if x <= 0 or x == math.inf:
        return 1.0 if x <= 0 else 0.0
    if shape < _STIRLING:
        exponent = shape * math.log(x) - x - math.lgamma(shape)
    else:  # Those three terms would cancel.
        excess, r = (x - shape) / shape, 1 / (shape * shape)
        exponent = shape * (math.log1p(excess) - excess) + 0.5 * math.log(shape / (2 * math.pi))
        exponent -= (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r / 1680))) / shape
    k = 0.0
    if x < shape + 1:  # The lower tail's power series.
        term = total = 1 / shape
        while term > _EPSILON * total:
            k += 1
            term *= x / (shape + k)
            total += term
        return 1 - math.exp(exponent) * total
    # Legendre's continued fraction, as a sum of the differences between its convergents.
    denominator = x + 1 - shape
    ratio = term = total = 1 / denominator
    while abs(term) > _EPSILON * total:
        k += 1
        denominator += 2
        part = k * (shape - k) * ratio
        ratio = 1 / (denominator + part)
        term *= -part * ratio
        total += term
    return math.exp(exponent) * total
