"""Find how little each quantity of a proposal must change, as a round figure."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from checker.distributions import Floats, Indices, Mask
from checker.inputs.field_paths import CHARGE, FLOOR_AREA
from checker.inputs.fields import Field
from checker.search.boundaries import narrowed, round_figures, rounds_for
from checker.search.fixes.failures import CHEAP_ROUND, Failures, choice_of
from checker.search.fixes.proposals import Proposals
from checker.units.display import Rounding, round_quantity
from checker.units.quantities import Quantity

DIGITS = 3
# An input that the design lacks is searched over this ratio, from the furthest that it may go.
_SPAN = 1e7
# Few searches are made with many points in each round, and to more figures.
_POINTS_AT_ONCE, _MAX_POINTS = 8000, 360
_FINE, _COARSE = 1e-9, 1e-4


@dataclass(frozen=True)
class Sized:
    """Proposals with round figures, and the same with the values at which they only just pass.

    Only for a charge and a floor area does `exact` have more figures than the rounding needs.
    """

    proposals: Proposals
    exact: Floats


def size(failures: Failures, proposals: Proposals) -> Sized:
    """Size all the quantities at once. Those that do not pass together are sized again, in turn."""
    is_quantity = np.array([choice_of(field).end is not None for field in failures.fields])
    pending = ~np.isnan(proposals.values) & is_quantity
    exact = proposals.values.copy()
    while pending.any():
        wanted = proposals.values.copy()
        exact[pending], wanted[pending] = _least(failures, proposals, *np.nonzero(pending))
        values, taken, refused = _take_in_turn(failures, proposals, wanted, pending)
        # The first was sized beside the very values that it was tried with, so it has no round figure.
        is_hopeless = np.asarray(refused.any(axis=1) & ~taken.any(axis=1))
        values[is_hopeless] = np.nan
        pending &= ~taken & ~is_hopeless[:, None]
        proposals = Proposals(proposals.failures, values)
    is_kept = np.flatnonzero(~np.isnan(proposals.values).all(axis=1))
    return Sized(proposals.only(is_kept), exact[is_kept])


def _take_in_turn(
    failures: Failures, proposals: Proposals, wanted: Floats, pending: Mask
) -> tuple[Floats, Mask, Mask]:
    """Put in the `wanted` values of the `pending` fields, one after another, while the failure is mended.

    Return the values, the fields that were taken, and the first one of each proposal that was not.
    """
    turn = np.arange(pending.shape[1])
    proposal, last = np.nonzero(pending)
    is_taken = pending[proposal] & (turn <= last[:, None])
    tried = np.where(is_taken, wanted[proposal], proposals.values[proposal])
    spoils = ~failures.are_mended(proposals.failures[proposal], tried)
    first_refused = np.full(len(pending), len(turn))
    np.minimum.at(first_refused, proposal[spoils], last[spoils])
    taken = pending & (turn < first_refused[:, None])
    return (
        np.where(taken, wanted, proposals.values),
        taken,
        pending & (turn == first_refused[:, None]),
    )


@dataclass(frozen=True)
class _Searches:
    """Each search is for the value of one field of one proposal. `columns` says which field."""

    failures: Failures
    proposals: Proposals
    columns: Indices

    def only(self, cases: Indices) -> "_Searches":
        return _Searches(self.failures, self.proposals.only(cases), self.columns[cases])

    @cached_property
    def fields(self) -> list[Field]:
        return [self.failures.fields[column] for column in self.columns]

    @cached_property
    def _is_inch_pound(self) -> Mask:
        inputs = self.failures.decision.judgement.scope.inputs
        return inputs.inch_pound[self.failures.cases.rows[self.proposals.failures]]

    def at_points(self, points: Floats) -> tuple[Indices, Floats]:
        """Return the failure and the proposal for each value in each search's row of `points`."""
        count = points.shape[1]
        values = self.proposals.values.repeat(count, axis=0)
        values[np.arange(len(values)), self.columns.repeat(count)] = points.ravel()
        return self.proposals.failures.repeat(count), values

    def test(self, points: Floats) -> Mask:
        return self.failures.are_mended(*self.at_points(points)).reshape(points.shape)

    def figure(self, values: Floats, case: int, rounding: Rounding) -> float:
        """Return the value of one search as a round figure."""
        value = Quantity(float(values[case]), self.fields[case].dimension)
        return round_quantity(value, "ip" if self._is_inch_pound[case] else "si", rounding, DIGITS)

    def is_settled(self, inside: Floats, outside: Floats, case: int) -> bool:
        """Return whether every value between the two ends would give the same result."""
        if self.fields[case].path in (CHARGE, FLOOR_AREA):
            return False
        return self.figure(inside, case, "nearest") == self.figure(outside, case, "nearest")


def _least(
    failures: Failures, proposals: Proposals, positions: Indices, columns: Indices
) -> tuple[Floats, Floats]:
    """Return the exact and the round value of one field in each of some proposals."""
    own = proposals.only(positions)
    searches = _Searches(failures, own, columns)
    fields, cases = searches.fields, range(len(columns))
    is_raised = np.array([choice_of(field).is_raised for field in fields])
    end, current = own.values[cases, columns], failures.current[own.failures, columns]
    start = np.where(is_raised, np.fmax(current, end / _SPAN), np.fmin(current, end * _SPAN))
    start = np.clip(start, [field.minimum for field in fields], [field.maximum for field in fields])
    exact = _boundaries(searches, end, start)
    safe: list[Rounding] = ["up" if each else "down" for each in is_raised]
    if 3 * len(columns) <= CHEAP_ROUND:
        figures = [[searches.figure(exact, n, way) for way in ("nearest", safe[n])] for n in cases]
        failures.look_ahead(*searches.at_points(np.column_stack([figures, start])))
    rounded = round_figures(searches.test, partial(searches.figure, exact), safe)
    # If an input that the design lacks passes even at its worst, no figure for it is a fix.
    is_absent = np.isnan(current)
    is_idle = is_absent & searches.test(start[:, None])[:, 0] if is_absent.any() else is_absent
    return np.where(is_idle, np.nan, exact), np.where(is_idle, np.nan, rounded)


def _boundaries(searches: _Searches, inside: Floats, outside: Floats) -> Floats:
    """Return the last value that passes on the way from `inside` to `outside`, for each search."""
    points = int(np.clip(_POINTS_AT_ONCE // len(inside), 1, _MAX_POINTS))
    if points <= 20:
        rounds = rounds_for(_SPAN, _COARSE, points)
        return narrowed(searches.test, inside, outside, rounds, points)[0]
    inside, outside, left = inside.copy(), outside.copy(), np.arange(len(inside))
    for _ in range(rounds_for(_SPAN, _FINE, points)):
        test = searches.only(left).test
        inside[left], outside[left] = narrowed(test, inside[left], outside[left], 1, points)
        left = left[[not searches.is_settled(inside, outside, case) for case in left.tolist()]]
        if not left.size:
            break
    return inside
