"""The arrays that the models use, and the lengths of a day and a year in seconds."""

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
