"""The arrays that the models use, the lengths of a day and a year in seconds, and numerical methods."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from checker.distributions import Floats as Floats
from checker.distributions import Indices as Indices
from checker.distributions import Mask as Mask
from checker.distributions import Number as Number

DAY = 86_400.0
YEAR = 365 * DAY

# For a matrix with this many columns, a loop over the rows is faster than NumPy's `cumsum`.
_WIDE = 200

# With fewer columns and more rows than these, a row-by-row loop spends its time in Python.
_NARROW, _SHORT = 250, 12


def running_sum(rows: Floats) -> Floats:
    """Replace each row of a matrix by the sum of the rows up to it, and return the matrix."""
    if rows.shape[1] < _WIDE:
        return rows.cumsum(axis=0, out=rows)
    for previous, row in pairwise(rows):
        row += previous
    return rows


def resampled(values: Floats, parts: int, widths: Number = 1.0) -> Floats:
    """Return the means, over equal `parts`, of a line whose pieces have these values and widths."""
    widths = np.broadcast_to(widths, values.shape)
    edges, totals = (np.append(0, each.cumsum()) for each in (widths, values * widths))
    at_parts = np.interp(np.linspace(0, edges[-1], parts + 1), edges, totals)
    return np.asarray(np.diff(at_parts) * parts / edges[-1])


def bisect(rising: Callable[[float], float], low: float, high: float) -> float:
    """Return the root of a rising function between `low` and `high`, to twelve digits.

    Raise ValueError if the function is still negative at `high`.
    """
    if rising(high) < 0:
        raise ValueError("the solution is beyond the range that was searched")
    for _ in range(200):
        middle = (low + high) / 2
        if rising(middle) < 0:
            low = middle
        else:
            high = middle
        if high - low <= 1e-12 * high:
            break
    return (low + high) / 2


def solve_tridiagonal(down: Floats, diagonal: Floats, up: Floats, values: Floats) -> Floats:
    """Solve diagonal[i]·c[i] - down[i-1]·c[i-1] - up[i]·c[i+1] = values[i], for each column.

    `values` may have a first axis of several right-hand sides. It and `diagonal` are overwritten.
    There is no pivoting, so the matrix must be diagonally dominant.
    """
    rows, columns = diagonal.shape
    if columns < _NARROW and rows > _SHORT:
        return _by_cyclic_reduction(down, diagonal, up, values)
    return _by_thomas_algorithm(down, diagonal, up, values)


def _by_thomas_algorithm(down: Floats, diagonal: Floats, up: Floats, values: Floats) -> Floats:
    rows, pivots = list(values.swapaxes(0, -2)), list(diagonal)
    for i, (from_above, from_below) in enumerate(zip(down, up, strict=True)):
        factor = from_above / pivots[i]
        pivots[i + 1] -= factor * from_below
        rows[i + 1] += factor * rows[i]
    rows[-1] /= pivots[-1]
    for i in range(len(rows) - 2, -1, -1):
        rows[i] += up[i] * rows[i + 1]
        rows[i] /= pivots[i]
    return values


def _by_cyclic_reduction(down: Floats, diagonal: Floats, up: Floats, values: Floats) -> Floats:
    """Eliminate all the odd rows at once, solve for the even rows, and then fill in the odd ones."""
    # Each odd row has an even row before it. The `inner` ones also have one after it.
    count, inner = len(diagonal) // 2, (len(diagonal) - 1) // 2
    pivots, odd = diagonal[1::2], values[..., 1::2, :]
    from_before, from_after = down[::2], up[1::2]
    to_before, to_after = up[::2] / pivots, down[1::2] / pivots[:inner]

    reduced, even = diagonal[::2].copy(), values[..., ::2, :].copy()
    reduced[:count] -= to_before * from_before
    reduced[1:] -= to_after * from_after
    even[..., :count, :] += to_before * odd
    even[..., 1:, :] += to_after * odd[..., :inner, :]
    values[..., ::2, :] = solve_tridiagonal(
        to_after * from_before[:inner], reduced, to_before[:inner] * from_after, even
    )
    odd += from_before * even[..., :count, :]
    odd[..., :inner, :] += from_after * even[..., 1:, :]
    odd /= pivots
    return values
