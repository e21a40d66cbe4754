"""Find the value at which a check changes from pass to fail, for many cases at once."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.distributions import Floats, Mask

# Takes one row of values for each case, and returns whether each value passes.
Test = Callable[[Floats], Mask]


@dataclass(frozen=True)
class Boundaries:
    """For each case, the last value that passes (`inside`) and the next, which does not
    (`outside`).

    `outside` is NaN if the far end of the grid passes. `inside` is NaN if nothing passes. `gap` is
    the first value before the boundary that does not pass, or NaN if there is none.
    """

    inside: Floats
    outside: Floats
    gap: Floats


def find_boundaries(test: Test, grid: Floats, cases: int, rounds: int, count: int) -> Boundaries:
    """Test the grid from its safe end, then narrow the last step that goes from pass to fail.

    Each of the `rounds` tests `count` points of that step.

    The check need not be smooth or monotonic. A stretch that is narrower than one step of the grid
    can be missed. If that stretch passes, the error is on the safe side.
    """
    passes = test(np.tile(grid, (cases, 1)))
    last = _last_true(passes)
    found = passes.any(axis=1)
    bounded = found & (last < len(grid) - 1)
    first_failure = np.argmin(passes, axis=1)
    gap = np.where(
        found & ~passes.all(axis=1) & (first_failure < last), grid[first_failure], np.nan
    )

    inside, outside = grid[last], grid[np.minimum(last + 1, len(grid) - 1)]
    for _ in range(rounds if bounded.any() else 0):
        points = np.linspace(inside, outside, count, axis=1)
        best = np.minimum(_last_true(test(points)), count - 2)
        inside, outside = points[np.arange(cases), best], points[np.arange(cases), best + 1]
    return Boundaries(np.where(found, inside, np.nan), np.where(bounded, outside, np.nan), gap)


def _last_true(mask: Mask) -> NDArray[np.intp]:
    return np.asarray(mask.shape[1] - 1 - np.argmax(mask[:, ::-1], axis=1))
