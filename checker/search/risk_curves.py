"""Find the charge at which the ignition frequency reaches its threshold, against the floor area."""

from dataclasses import dataclass

import numpy as np

from checker.distributions import Floats
from checker.evaluation.memory import automatic_collection_off, free_columns
from checker.inputs.field_paths import CHARGE, FLOOR_AREA
from checker.risk.copies import can_assess_together, frequencies_of
from checker.search.search import Search

_AREAS, _ROUNDS = 6, 6
# The search spans these multiples of the design's charge. The last round leaves a step of 5 %.
_LEAST, _MOST = 1 / 100, 6.0
# Inputs that shape the cloud take only this many sets of values, since each needs its own clouds.
_CLOUD_DRAWS = 5


@dataclass(frozen=True)
class RiskCurve:
    """The largest charge at each of `areas`, for the headline and for the two ends of the band.

    A charge is 0 if even the least that was tried is too much, and infinite if the most is not.
    """

    areas: Floats
    charges: Floats
    lowest: Floats
    highest: Floats


def risk_curve(search: Search, largest_area: float, threshold: float) -> RiskCurve | None:
    """Find the curve by bisection, since the risk grows with the charge. `threshold` is in 1/s.

    There is no curve if the assessment is incomplete, or does not use the layers model.
    """
    charge, symbols = search.charge, search.library.symbols
    if charge is None:
        return None
    areas = largest_area * np.linspace(0.25, 1, _AREAS) ** 2
    least, most = charge * _LEAST, charge * _MOST
    # The three rows are the headline and the two ends of the band. Each round tests one charge for each.
    inside, outside = np.full((3, _AREAS), least), np.full((3, _AREAS), most)
    middle = np.geomspace(least, most, 5)[1:-1, None].repeat(_AREAS, axis=1)
    for _ in range(_ROUNDS):
        points = np.column_stack([middle.ravel(), np.tile(areas, 3)])
        points, positions = np.unique(points, axis=0, return_inverse=True)
        inputs = search.inputs({CHARGE: points[:, 0], FLOOR_AREA: points[:, 1]})
        if not can_assess_together(inputs, symbols):
            return None
        with automatic_collection_off():
            found = frequencies_of(inputs, symbols, _CLOUD_DRAWS)
            free_columns()
        if not found.is_complete.all():
            return None
        figures = np.array([found.headline, np.maximum(found.high, found.headline), found.low])
        # Every test gives all three figures, so it narrows all three searches.
        for tested, own in zip(middle, positions.reshape(3, -1), strict=True):
            is_between, is_met = (
                (inside < tested) & (tested < outside),
                figures[:, own] <= threshold,
            )
            inside = np.where(is_between & is_met, tested, inside)
            outside = np.where(is_between & ~is_met, tested, outside)
        middle = np.sqrt(inside * outside)
    charges = np.select([inside == least, outside == most], [0.0, np.inf], inside)
    return RiskCurve(areas, *charges)
