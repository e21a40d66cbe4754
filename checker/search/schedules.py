"""Find the allowed charge and the least floor area of many designs or rooms at once."""

from dataclasses import dataclass

import numpy as np

from checker.distributions import Floats
from checker.evaluation.field_values import Inputs
from checker.inputs.field_paths import CHARGE, FLOOR_AREA
from checker.search.boundaries import find_boundaries, round_figures, rounds_for
from checker.search.limits import Search
from checker.search.trials import Trials
from checker.units.display import Rounding, round_quantity
from checker.units.quantities import Quantity

_DIGITS, _PRECISION = 4, 2e-5
# Each grid runs from its safe end, in steps of this ratio.
_STEP = 4.0
_GRIDS = {CHARGE: 1e-3 * _STEP ** np.arange(16), FLOOR_AREA: 1e-3 * _STEP ** np.arange(18)[::-1]}
# With few cases, a round costs the same however many points it tests.
_POINTS_AT_ONCE, _MAX_POINTS = 5000, 270


@dataclass(frozen=True)
class Allowances:
    """The allowed charge (kg) and the least floor area (m²) of each case, to four figures.

    Where there is no limit, the charge is infinite and the area is 0. NaN means that no value is
    shown to pass.
    """

    charges: Floats
    areas: Floats


def allowances(search: Search, cases: Trials) -> Allowances:
    """Search each case, which is a design or one of its rooms."""
    if not (search.packs and len(cases)):
        return Allowances(*np.full((2, len(cases)), np.nan))
    return Allowances(limits_of(search, cases, CHARGE), limits_of(search, cases, FLOOR_AREA))


def limits_of(search: Search, cases: Trials, path: str) -> Floats:
    """Return the allowed charge or the least floor area of each case."""
    unlimited = np.inf if path == CHARGE else 0.0
    points = int(np.clip(_POINTS_AT_ONCE // len(cases), 1, _MAX_POINTS))
    rounds = rounds_for(_STEP, _PRECISION, points)
    found = find_boundaries(search.test_of(path, cases), _GRIDS[path], len(cases), rounds, points)
    limits = np.where(np.isnan(found.inside), np.nan, unlimited)
    bounded = np.flatnonzero(~np.isnan(found.outside))
    is_inch_pound = Inputs(search.batch, search.library.refrigerants).inch_pound[
        cases.rows[bounded]
    ]
    dimension = search.library.fields[path].dimension

    def round_one(case: int, rounding: Rounding) -> float:
        value = Quantity(float(found.inside[bounded[case]]), dimension)
        return round_quantity(value, "ip" if is_inch_pound[case] else "si", rounding, _DIGITS)

    safe: Rounding = "down" if path == CHARGE else "up"
    test = search.test_of(path, cases.only(bounded))
    limits[bounded] = round_figures(test, round_one, [safe] * len(bounded))
    return limits
