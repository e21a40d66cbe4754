"""Find the allowed charge against the floor area: under each standard, and by the risk."""

from dataclasses import dataclass, replace

import numpy as np

from checker.distributions import Floats, Indices
from checker.engine.results import Assessment, risk_thresholds
from checker.evaluation.rules import Outcome, Outcomes
from checker.inputs.field_paths import CHARGE, FLOOR_AREA, ROOMS
from checker.packs.library import Library
from checker.risk.assessment import can_assess_together, frequencies_of
from checker.search.grid import FEW_FIGURES, Grid
from checker.search.limits import Limits, Search, charge_search, find_limits, limit_figures
from checker.search.solver import Goal, States, solve
from checker.search.trials import Trials

_LINE_TOLERANCE, _RISK_TOLERANCE = 0.005, 0.05
_AREAS = 6
# The curve by risk spans these multiples of the design's charge.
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
    """Find the charges at which the ignition frequency reaches `threshold`, which is in 1/s.

    There is no curve if the assessment is incomplete, or does not use the layers model.
    """
    charge, library = search.charge, search.library
    own = Trials.of({}).inputs(search.batch, library)
    if charge is None or not can_assess_together(own, library.symbols):
        return None
    areas, is_complete = largest_area * np.linspace(0.25, 1, _AREAS) ** 2, []

    def test(cases: Indices, charges: Floats) -> tuple[Outcomes, States]:
        """Each area has three cases, and one assessment gives the figures for all of them."""
        points = np.column_stack([charges, areas[cases % _AREAS]])
        points, positions = np.unique(points, axis=0, return_inverse=True)
        trials = Trials.of({CHARGE: points[:, 0], FLOOR_AREA: points[:, 1]})
        found = frequencies_of(trials.inputs(search.batch, library), library.symbols, _CLOUD_DRAWS)
        is_complete.append(found.is_complete.all())
        figures = np.array([found.headline, np.maximum(found.high, found.headline), found.low])
        is_met = (figures[cases // _AREAS, positions] <= threshold) & all(is_complete)
        outcomes = np.where(is_met, Outcome.PASS, Outcome.FAIL).astype(np.int8)
        return outcomes, np.zeros((len(cases), 0), np.int8)

    count = 3 * _AREAS
    grid = Grid.of(library.fields[CHARGE], FEW_FIGURES, own.inch_pound.repeat(count))
    grid = replace(grid, safe=np.full(count, charge * _LEAST), far=np.full(count, charge * _MOST))
    found = solve(test, grid, Goal(True, _RISK_TOLERANCE), count).first_of_each(count)
    charges = np.select([np.isnan(found.last), np.isnan(found.beyond)], [0.0, np.inf], found.last)
    return RiskCurve(areas, *charges.reshape(3, -1)) if all(is_complete) else None


@dataclass(frozen=True)
class ChargeCurves:
    """The allowed charge at each of `areas`, by standard. NaN means no limit or no answer."""

    areas: Floats
    charges: dict[str, Floats]
    design_charge: float | None


def charge_curves(search: Search) -> ChargeCurves:
    """Find each standard's allowed charge for floor areas up to twice the design's largest."""
    design = search.design
    own = [
        float(room[FLOOR_AREA].value) for room in design.lists.get(ROOMS, ()) if FLOOR_AREA in room
    ]
    top = max(2.0 * max(own, default=25.0), 10.0)
    areas = np.unique(np.concatenate([top * np.linspace(0.1, 1, 36) ** 2, own[:20]]))
    cases, charges = Trials.of({FLOOR_AREA: areas}), {}
    for pack in search.packs:
        alone = replace(search, packs=[pack])
        line = limit_figures(alone, cases, CHARGE, tolerance=_LINE_TOLERANCE)
        if np.isfinite(line).any():
            charges[pack.id] = np.where(np.isfinite(line), line, np.nan)
    return ChargeCurves(areas, charges, search.charge)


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
    return LimitsOverview(find_limits(search), curves, by_risk)
