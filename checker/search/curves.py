"""Find the charge at which the ignition frequency reaches its threshold, against the floor area."""

from dataclasses import dataclass, replace

import numpy as np

from checker.distributions import Floats
from checker.engine.results import Assessment, risk_thresholds
from checker.evaluation.memory import automatic_collection_off, free_columns
from checker.inputs.field_paths import CHARGE, FLOOR_AREA
from checker.packs.library import Library
from checker.risk.copies import can_assess_together, frequencies_of
from checker.search.limits import Limits, Search, charge_search, find_limits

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


@dataclass(frozen=True)
class ChargeCurves:
    """The allowed charge at each of `areas`, by standard. NaN means no limit or no answer."""

    areas: Floats
    charges: dict[str, Floats]
    design_charge: float | None
    design_areas: list[float]


def charge_curves(search: Search) -> ChargeCurves:
    """Find each standard's allowed charge for floor areas up to twice the design's largest."""
    design = search.design
    own = [
        float(room[FLOOR_AREA].value)
        for room in design.lists.get("spaces", ())
        if FLOOR_AREA in room
    ]
    top = max(2.0 * max(own, default=25.0), 10.0)
    areas = np.unique(np.concatenate([top * np.linspace(0.1, 1, 36) ** 2, own[:20]]))
    charges = {}
    for pack in search.packs:
        boundaries = replace(search, packs=[pack]).boundaries(
            CHARGE, {FLOOR_AREA: areas}, is_rough=True
        )
        if not np.isnan(boundaries.outside).all():
            charges[pack.id] = np.where(np.isnan(boundaries.outside), np.nan, boundaries.inside)
    return ChargeCurves(areas, charges, search.charge, own)


@dataclass(frozen=True)
class LimitsOverview:
    """All that a report's table of limits and its chart of the allowed charge need.

    `limits` is empty if no standard limits the charge.
    """

    limits: list[Limits]
    curves: ChargeCurves
    risk_curve: RiskCurve | None


def limits_overview(assessment: Assessment, library: Library) -> LimitsOverview | None:
    """Search the limits and the curves of a design. A project has its schedule in their place."""
    if assessment.systems:
        return None
    search = charge_search(assessment.design, library, assessment.packs)
    curves = charge_curves(search)
    thresholds = [limit for _, limit in risk_thresholds(assessment.results)]
    by_risk = risk_curve(search, curves.areas[-1], min(thresholds)) if thresholds else None
    return LimitsOverview(find_limits(search) if search.packs else [], curves, by_risk)
