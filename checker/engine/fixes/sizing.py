"""Find how little each quantity of a proposal must change, as a round figure."""

from dataclasses import dataclass

import numpy as np

from checker.distributions import Floats, Indices, Mask
from checker.engine.fixes.failures import Failures, choice_of
from checker.engine.fixes.proposals import Proposals, take_in_turn
from checker.engine.limits.boundaries import narrowed, round_figures, rounds_for
from checker.units.display import Rounding, round_quantity
from checker.units.quantities import Quantity

DIGITS = 3
# An input that the design lacks is searched over this ratio, from the furthest that it may go.
_SPAN = 1e7
# Few searches are made with many points in each round, and to more figures.
_POINTS_AT_ONCE, _MAX_POINTS = 8000, 200
_FINE, _COARSE = 1e-9, 1e-4


@dataclass(frozen=True)
class Sized:
    """Proposals with round figures, and the same with the values at which they only just pass."""

    proposals: Proposals
    exact: Floats


def size(failures: Failures, proposals: Proposals) -> Sized:
    """Size all the quantities at once. Those that do not pass together are sized again, in turn."""
    is_quantity = np.array([choice_of(field).end is not None for field in failures.fields])
    pending = ~np.isnan(proposals.values) & is_quantity
    order = np.broadcast_to(np.arange(pending.shape[1]), pending.shape)
    exact = proposals.values.copy()
    while pending.any():
        wanted = proposals.values.copy()
        exact[pending], wanted[pending] = _least(failures, proposals, *np.nonzero(pending))
        values, taken, refused = take_in_turn(failures, proposals, wanted, pending, order)
        # The first was sized beside the very values that it was tried with, so it has no round figure.
        is_hopeless = np.asarray(refused.any(axis=1) & ~taken.any(axis=1))
        values[is_hopeless] = np.nan
        pending &= ~taken & ~is_hopeless[:, None]
        proposals = Proposals(proposals.failures, values)
    is_kept = np.flatnonzero(~np.isnan(proposals.values).all(axis=1))
    return Sized(proposals.only(is_kept), exact[is_kept])


def _least(
    failures: Failures, proposals: Proposals, positions: Indices, columns: Indices
) -> tuple[Floats, Floats]:
    """Return the exact and the round value of one field in each of some proposals."""
    own = proposals.only(positions)
    fields = [failures.fields[column] for column in columns]
    is_raised = np.array([choice_of(field).is_raised for field in fields])

    def test(points: Floats) -> Mask:
        count = points.shape[1]
        values = own.values.repeat(count, axis=0)
        values[np.arange(len(values)), columns.repeat(count)] = points.ravel()
        return failures.are_mended(own.failures.repeat(count), values).reshape(points.shape)

    end, current = (
        own.values[np.arange(len(columns)), columns],
        failures.current[own.failures, columns],
    )
    start = np.where(is_raised, np.fmax(current, end / _SPAN), np.fmin(current, end * _SPAN))
    start = np.clip(start, [field.minimum for field in fields], [field.maximum for field in fields])
    points = int(np.clip(_POINTS_AT_ONCE // len(columns), 1, _MAX_POINTS))
    rounds = rounds_for(_SPAN, _FINE if points > 20 else _COARSE, points)
    exact, _ = narrowed(test, end, start, rounds, points)
    is_inch_pound = failures.decision.judgement.scope.inputs.inch_pound[
        failures.cases.rows[own.failures]
    ]

    def round_one(case: int, rounding: Rounding) -> float:
        value = Quantity(float(exact[case]), fields[case].dimension)
        return round_quantity(value, "ip" if is_inch_pound[case] else "si", rounding, DIGITS)

    rounded = round_figures(test, round_one, ["up" if each else "down" for each in is_raised])
    # If an input that the design lacks passes even at its worst, no figure for it is a fix.
    is_absent = np.isnan(current)
    is_idle = is_absent & test(start[:, None])[:, 0] if is_absent.any() else is_absent
    return np.where(is_idle, np.nan, exact), np.where(is_idle, np.nan, rounded)
