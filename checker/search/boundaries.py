"""Find the value at which a check changes from pass to fail, for many cases at once."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.distributions import Floats, Mask
from checker.units.display import Rounding

# Takes one row of values for each case, and returns whether each value passes.
Test = Callable[[Floats], Mask]


@dataclass(frozen=True)
class Boundaries:
    """For each case, the last value that passes (`inside`) and the next one (`outside`).

    `outside` is NaN if the far end of the grid passes. `inside` is NaN if nothing passes. `gap` is
    the first value before the boundary that does not pass, or NaN if there is none.
    """

    inside: Floats
    outside: Floats
    gap: Floats


def find_boundaries(test: Test, grid: Floats, cases: int, rounds: int, count: int) -> Boundaries:
    """Test the grid from its safe end, then narrow the last step that goes from pass to fail.

    The grid may have a row for each case. Each of the `rounds` tests `count` points inside that step.

    The check need not be smooth or monotonic. A stretch that is narrower than one step of the grid
    can be missed. If that stretch passes, the error is on the safe side.
    """
    grid, each = np.broadcast_to(grid, (cases, grid.shape[-1])), np.arange(cases)
    passes = test(grid)
    last = _last_true(passes)
    found = passes.any(axis=1)
    bounded = found & (last < grid.shape[1] - 1)
    first_failure = np.argmin(passes, axis=1)
    has_gap = found & ~passes.all(axis=1) & (first_failure < last)

    inside, outside = grid[each, last], grid[each, np.minimum(last + 1, grid.shape[1] - 1)]
    if bounded.any():
        inside, outside = narrowed(test, inside, outside, rounds, count)
    return Boundaries(
        np.where(found, inside, np.nan),
        np.where(bounded, outside, np.nan),
        np.where(has_gap, grid[each, first_failure], np.nan),
    )


def narrowed(
    test: Test, inside: Floats, outside: Floats, rounds: int, count: int
) -> tuple[Floats, Floats]:
    """Bring a value that passes and one that does not closer together, for each case."""
    each = np.arange(len(inside))
    for _ in range(rounds):
        space = np.geomspace if (inside > 0).all() and (outside > 0).all() else np.linspace
        points = space(inside, outside, count + 2, axis=1)
        best = _last_true(np.pad(test(points[:, 1:-1]), ((0, 0), (1, 0)), constant_values=True))
        inside, outside = points[each, best], points[each, best + 1]
    return inside, outside


def rounds_for(ratio: float, precision: float, count: int) -> int:
    """Return the rounds of `count` points that narrow a step of this ratio to a relative precision."""
    return max(math.ceil(math.log(math.log(ratio) / precision, count + 1)), 0)


def round_figures(
    test: Test, round_one: Callable[[int, Rounding], float], safe: Sequence[Rounding]
) -> Floats:
    """Round values that pass: to the nearest figure if that passes too, and else to the `safe` side.

    So a limit of exactly 30 s is not given as 29.9 s. `round_one` rounds the value of one case.
    """
    nearest = np.array([round_one(case, "nearest") for case in range(len(safe))])
    passes = test(nearest[:, None])[:, 0]
    return np.array([nearest[n] if passes[n] else round_one(n, safe[n]) for n in range(len(safe))])


def _last_true(mask: Mask) -> NDArray[np.intp]:
    return np.asarray(mask.shape[1] - 1 - np.argmax(mask[:, ::-1], axis=1))
