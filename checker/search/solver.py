"""The one solver: find the stretches of values in which each of many cases passes.

Passing need not be monotonic, since rules have bands, exemptions and routes. But an outcome can only
change where one of the comparisons in its rules changes. So the solver tries a coarse grid, and then
divides each step in which the outcome changes, or in which several comparisons do: a window or a gap
may lie between them. It stops when no round figure is left inside such a step.

So any stretch that holds a round figure is found, unless a single comparison changes and changes
back within one step of the grid.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.distributions import Floats, Indices, Mask
from checker.evaluation.rules import Outcome, Outcomes
from checker.search.grid import Grid

# For each trial, a row that says how each comparison stands.
States = NDArray[np.int8]
# Takes a case and a value for each trial, and returns the outcome and the states of each.
Test = Callable[[Indices, Floats], tuple[Outcomes, States]]


@dataclass(frozen=True)
class Goal:
    """What a search is for.

    A limit needs only each case's first stretch, and a chart no more than a relative `tolerance`. A case
    that passes nowhere on the grid makes do with the best outcome that it has there, up to `worst`.
    """

    is_first_only: bool = False
    tolerance: float = 0.0
    worst: Outcome = Outcome.PASS


class Stretches(NamedTuple):
    """Stretches of values that pass, in the order of their cases, and then from the safe end.

    `first` and `last` were tried and pass. `before` and `beyond` are the next figures, which do not
    pass. They are NaN where the stretch reaches the end of the grid.
    """

    cases: Indices
    before: Floats
    first: Floats
    last: Floats
    beyond: Floats

    def first_of_each(self, count: int) -> "Stretches":
        """Return the stretch at the safe end of each case, which is all NaN if nothing passes."""
        cases, positions = np.unique(self.cases, return_index=True)
        found = np.full((4, count), np.nan)
        found[:, cases] = np.array(self[1:])[:, positions]
        return Stretches(np.arange(count), *found)


class _Rows(NamedTuple):
    """Rows of values that were tried, each from the safe end of one case."""

    cases: Indices
    values: Floats
    passes: Mask
    states: States

    def only(self, rows: Mask) -> "_Rows":
        return _Rows(self.cases[rows], self.values[rows], self.passes[rows], self.states[rows])

    def steps_to_divide(self) -> "_Rows":
        """Return a row with both ends of each step that holds an edge, or may hide some."""
        changes = np.count_nonzero(self.states[:, 1:] != self.states[:, :-1], axis=2)
        rows, columns = np.nonzero((self.passes[:, 1:] != self.passes[:, :-1]) | (changes > 1))
        ends = rows[:, None], np.column_stack([columns, columns + 1])
        return _Rows(self.cases[rows], self.values[ends], self.passes[ends], self.states[ends])

    def divided(self, values: Floats, passes: Mask, states: States) -> "_Rows":
        """Return these steps with some values between their ends."""
        return _Rows(
            self.cases,
            np.hstack([self.values[:, :1], values, self.values[:, 1:]]),
            np.hstack([self.passes[:, :1], passes, self.passes[:, 1:]]),
            np.hstack([self.states[:, :1], states, self.states[:, 1:]]),
        )


def solve(
    test: Test, grid: Grid, goal: Goal, trials_at_once: int, also: Floats | None = None
) -> Stretches:
    """Find the stretches in which each case passes. `also` adds a row of values to each case's grid.

    A round makes about `trials_at_once` trials. That changes the time that it takes, but not the result.
    """
    cases, values = np.arange(len(grid.safe)), grid.first_values(also)
    outcomes, states = _tried(test, cases, values)
    wanted = np.clip(outcomes.min(axis=1, keepdims=True), Outcome.PASS, goal.worst)
    rows = _Rows(cases, values, outcomes <= wanted, states)
    sign, nothing = np.where(grid.safe <= grid.far, 1, -1), np.full(len(cases), np.nan)
    # An edge is a case, a value that passes, and the value beside it that does not.
    starts = [np.array([cases, values[:, 0], nothing])[:, rows.passes[:, 0]]]
    ends = [np.array([cases, values[:, -1], nothing])[:, rows.passes[:, -1]]]
    first_end = np.full(len(cases), np.inf)
    while len((rows := rows.steps_to_divide()).cases):
        if goal.is_first_only:
            is_end = rows.passes[:, 0] & ~rows.passes[:, 1]
            near, far = rows.values.T * sign[rows.cases]
            np.minimum.at(first_end, rows.cases[is_end], far[is_end])
            rows = rows.only(near < first_end[rows.cases])
        inner, has_inner = _values_between(rows, grid, goal.tolerance, trials_at_once)
        done, rows, inner = rows.only(~has_inner), rows.only(has_inner), inner[has_inner]
        (near, far), (near_passes, far_passes) = done.values.T, done.passes.T
        starts.append(np.array([done.cases, far, near])[:, far_passes & ~near_passes])
        ends.append(np.array([done.cases, near, far])[:, near_passes & ~far_passes])
        if len(rows.cases):
            outcomes, states = _tried(test, rows.cases, inner)
            rows = rows.divided(inner, outcomes <= wanted[rows.cases], states)
    (own, first, before), (_, last, beyond) = (
        _in_order(np.hstack(edges), sign, goal.is_first_only) for edges in (starts, ends)
    )
    return Stretches(own.astype(np.intp), before, first, last, beyond)


def _tried(test: Test, cases: Indices, values: Floats) -> tuple[Outcomes, States]:
    """Try a row of values for each case. A value that repeats the one before it is tried once."""
    is_new = np.diff(values, axis=1, prepend=np.nan) != 0
    outcomes, states = test(cases[np.nonzero(is_new)[0]], values[is_new])
    positions = np.cumsum(is_new).reshape(values.shape) - 1
    return outcomes[positions], states[positions]


def _values_between(
    steps: _Rows, grid: Grid, tolerance: float, trials_at_once: int
) -> tuple[Floats, Mask]:
    """Return round figures that divide each step, and whether any of them lies inside it.

    They are as few as will finish in the fewest rounds.
    """
    low, high = steps.values.min(axis=1, keepdims=True), steps.values.max(axis=1, keepdims=True)
    enough = tolerance * np.maximum(np.abs(low), np.abs(high))
    finest = grid.steps(steps.cases, steps.values)[0].min(axis=1, keepdims=True)
    needed = max(float(((high - low) / np.maximum(finest, enough)).max(initial=0)), 2)
    affordable = max(trials_at_once // max(len(steps.cases), 1), 1) + 1
    parts = needed ** (1 / math.ceil(math.log(needed, affordable)))
    # An even number of parts includes the middle, whose nearest figure is inside the step if any is.
    shares = np.linspace(0, 1, 2 * math.ceil(parts / 2) + 1)[1:-1]
    spaced = steps.values[:, :1] + np.diff(steps.values, axis=1) * shares
    inner, noise = np.clip(grid.rounded(steps.cases, spaced), low, high), finest / 1000
    is_inside = (low + noise < inner) & (inner < high - noise) & (high - low > enough)
    return inner, np.asarray(is_inside.any(axis=1))


def _in_order(edges: Floats, sign: Indices, is_first_only: bool) -> Floats:
    cases = edges[0].astype(np.intp)
    order = np.lexsort((edges[1] * sign[cases], cases))
    firsts = np.unique(cases[order], return_index=True)[1]
    return edges[:, order[firsts] if is_first_only else order]
