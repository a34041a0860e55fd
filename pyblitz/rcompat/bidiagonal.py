"""The singular values of an upper bidiagonal matrix, by implicit QR sweeps.

This is the algorithm of Demmel and Kahan (1990), with sums and products in the order that gives
the reference LAPACK's bits. `d` is the diagonal and `e` lies above it. The rows of `left` and
`right` are the singular vectors, and they take every rotation.
"""

import math

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats

_ROUNDOFF, _TINY = 2.0**-53, 2.0**-1022
_TOLERANCE = _ROUNDOFF**-0.125 * _ROUNDOFF
_SWEEPS = 6  # For each singular value, before giving up.


@kernel
def diagonalize(d: Floats, e: Floats, left: Floats, right: Floats) -> bool:
    """Leave the singular values in `d`, unsorted and perhaps negative. False if that fails."""
    size = d.size
    negligible = max(
        _TOLERANCE * (_smallest_bound(d, e, 0.0) / math.sqrt(size)), _SWEEPS * size * size * _TINY
    )
    end, steps_left = size, _SWEEPS * size * size
    swept_start = swept_end = 0
    way = 1
    while end > 1 and steps_left > 0:
        start, largest = end - 1, abs(d[end - 1])
        while start and abs(e[start - 1]) > negligible:
            start -= 1
            largest = max(largest, abs(d[start]), abs(e[start]))
        if start:
            e[start - 1] = 0.0
        if end - start == 2:
            _diagonalize_pair(d, e, left, right, start)
        if end - start <= 2:
            end = start
            continue
        if start >= swept_end or end <= swept_start:  # A new block is swept from its larger end.
            way = 1 if abs(d[start]) >= abs(d[end - 1]) else -1
        # Sweeping upward is sweeping the transpose, read backward.
        block, above = d[start:end][::way], e[start : end - 1][::way]
        rows, columns = left[start:end][::way], right[start:end][::way]
        if way < 0:
            rows, columns = columns, rows
        if abs(above[-1]) <= _TOLERANCE * abs(block[-1]):
            above[-1] = 0.0
            continue
        smallest = _smallest_bound(block, above, _TOLERANCE)
        if smallest < 0:
            continue
        swept_start, swept_end = start, end
        steps_left -= above.size
        shift = 0.0  # Where a shift would spoil the small values, or do nothing.
        if size * _TOLERANCE * (smallest / largest) > max(_ROUNDOFF, 0.01 * _TOLERANCE):
            shift = _smaller_value(block[-2], above[-1], block[-1])
        if shift == 0 or (shift / block[0]) ** 2 < _ROUNDOFF:
            _sweep_without_shift(block, above, rows, columns)
        else:
            _sweep(block, above, rows, columns, shift)
        if abs(above[-1]) <= negligible:
            above[-1] = 0.0
    return end <= 1


@inner
def _smallest_bound(d: Floats, e: Floats, tolerance: float) -> float:
    """About the smallest singular value. -1 if an entry of `e` could be set to 0 on the way."""
    smallest = bound = abs(d[0])
    for i in range(e.size):
        if tolerance and abs(e[i]) <= tolerance * bound:
            e[i] = 0.0
            return -1.0
        bound = abs(d[i + 1]) * (bound / (bound + abs(e[i]))) if bound else 0.0
        smallest = min(smallest, bound)
    return float(smallest)


@inner
def _sweep_without_shift(d: Floats, e: Floats, left: Floats, right: Floats) -> None:
    """It subtracts nothing, so even the smallest value keeps its digits."""
    cosine = left_cosine = 1.0
    left_sine = 0.0
    for i in range(e.size):
        cosine, sine, length = _rotation(d[i] * cosine, e[i])
        if i:
            e[i - 1] = left_sine * length
        left_cosine, left_sine, d[i] = _rotation(left_cosine * length, d[i + 1] * sine)
        _rotate(right, i, cosine, sine)
        _rotate(left, i, left_cosine, left_sine)
    last = d[-1] * cosine
    d[-1], e[-1] = last * left_cosine, last * left_sine


@inner
def _sweep(d: Floats, e: Floats, left: Floats, right: Floats, shift: float) -> None:
    """Make a bulge with the shift, and chase it off the end (Golub and Kahan)."""
    lead, bulge = (abs(d[0]) - shift) * (math.copysign(1, d[0]) + shift / d[0]), e[0]
    for i in range(e.size):
        cosine, sine, length = _rotation(lead, bulge)
        if i:
            e[i - 1] = length
        lead, e[i] = cosine * d[i] + sine * e[i], cosine * e[i] - sine * d[i]
        bulge, d[i + 1] = sine * d[i + 1], cosine * d[i + 1]
        _rotate(right, i, cosine, sine)
        cosine, sine, d[i] = _rotation(lead, bulge)
        lead, d[i + 1] = cosine * e[i] + sine * d[i + 1], cosine * d[i + 1] - sine * e[i]
        if i + 1 < e.size:
            bulge, e[i + 1] = sine * e[i + 1], cosine * e[i + 1]
        _rotate(left, i, cosine, sine)
    e[-1] = lead


@inner
def _rotation(a: float, b: float) -> tuple[float, float, float]:
    """The cosine and sine that turn (a, b) into (r, 0), and r, which has a's sign."""
    if b == 0:
        return 1.0, 0.0, a
    if a == 0:
        return 0.0, math.copysign(1, b), abs(b)
    unit = 1.0 if min(abs(a), abs(b)) > 2.0**-511 else max(abs(a), abs(b), _TINY)
    a, b = a / unit, b / unit
    length = math.copysign(math.sqrt(a * a + b * b), a)
    return a / length, b / length, length * unit


@inner
def _rotate(vectors: Floats, i: int, cosine: float, sine: float) -> None:
    for k in range(vectors.shape[1]):
        one, other = vectors[i, k], vectors[i + 1, k]
        vectors[i, k], vectors[i + 1, k] = cosine * one + sine * other, cosine * other - sine * one


@inner
def _smaller_value(f: float, g: float, h: float) -> float:
    """Of the triangle [[f, g], [0, h]]. Only ratios below 1 are squared."""
    low, high, g = min(abs(f), abs(h)), max(abs(f), abs(h)), abs(g)
    plus, minus = 1 + low / high, (high - low) / high
    if g < high:
        square = (g / high) ** 2
        return low * (2 / (math.sqrt(plus * plus + square) + math.sqrt(minus * minus + square)))
    ratio = high / g
    roots = math.sqrt(1 + (plus * ratio) ** 2) + math.sqrt(1 + (minus * ratio) ** 2)
    return 2 * (low * (1 / roots) * ratio)


@inner
def _diagonalize_pair(d: Floats, e: Floats, left: Floats, right: Floats, i: int) -> None:
    """The 2 × 2 block at i, in closed form."""
    flipped = abs(d[i + 1]) > abs(d[i])
    f, h = (d[i + 1], d[i]) if flipped else (d[i], d[i + 1])
    g = e[i]
    if abs(f / g) < _ROUNDOFF:
        large, small = abs(g), abs(f) / (abs(g) / abs(h)) if abs(h) > 1 else abs(f / g) * abs(h)
        left_cosine, left_sine, cosine, sine = 1.0, h / g, f / g, 1.0
    else:
        gap, slope = (abs(f) - abs(h)) / abs(f), g / f
        outer = math.sqrt((2 - gap) * (2 - gap) + slope * slope)
        within = math.sqrt(gap * gap + slope * slope) if gap else abs(slope)
        stretch = 0.5 * (outer + within)
        large, small = abs(f) * stretch, abs(h) / stretch
        tangent = (slope / (outer + (2 - gap)) + slope / (within + gap)) * (1 + stretch)
        if gap and slope * slope == 0:
            tangent = g / math.copysign(abs(f) - abs(h), f) + slope / (2 - gap)
        length = math.sqrt(tangent * tangent + 4)
        cosine, sine = 2 / length, tangent / length
        left_cosine, left_sine = (cosine + sine * slope) / stretch, h / f * sine / stretch
    # The largest entry keeps its sign through the rotations, and so does the determinant.
    sign = sine * left_cosine * g if abs(g) > abs(f) else cosine * left_cosine * f
    d[i] = math.copysign(large, sign)
    d[i + 1] = math.copysign(small, sign) * math.copysign(1, f) * math.copysign(1, h)
    e[i] = 0.0
    if flipped:
        left_cosine, left_sine, cosine, sine = sine, cosine, left_sine, left_cosine
    _rotate(right, i, cosine, sine)
    _rotate(left, i, left_cosine, left_sine)
