"""Find limits over a range: a manual's table of floor areas, and the curve of allowed charge."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.distributions import Floats
from checker.engine.limits.search import CHARGE, FLOOR_AREA, Search, rounded_to_safe_side
from checker.units.spellings import parse_unit

MOUNTING, HEIGHT = "equipment.mounting", "equipment.release_height"


@dataclass(frozen=True)
class AreaTable:
    """The smallest floor areas in m², as `areas[row][column]`.

    An area is 0 where any room passes, and None where no room is shown to pass.
    """

    charges: list[float]
    columns: list[str | float]
    areas: list[list[float | None]]


def area_table(search: Search, charges: Sequence[float], heights: Sequence[float]) -> AreaTable:
    """Find the smallest floor area for each charge.

    The columns are release heights, if some are asked for or the design has one. Otherwise they
    are the mountings.
    """
    entries, mountings = search.design.entries, search.library.fields[MOUNTING].choices
    if not heights and HEIGHT in entries:
        heights = [float(entries[HEIGHT].value)]
    if heights:
        path, values = HEIGHT, np.array(heights)
    else:
        path, values = MOUNTING, np.arange(float(len(mountings)))
    cases = {CHARGE: np.repeat(charges, len(values)), path: np.tile(values, len(charges))}
    found = search.boundaries(FLOOR_AREA, cases)
    cells = list(map(_least_area, found.inside, found.outside))
    rows = [cells[start : start + len(values)] for start in range(0, len(cells), len(values))]
    return AreaTable(list(charges), [*(heights or mountings)], rows)


def _least_area(inside: float, outside: float) -> float | None:
    if np.isnan(inside):
        return None
    return 0.0 if np.isnan(outside) else rounded_to_safe_side(inside, FLOOR_AREA)


def round_charges(charge: float, units: str) -> list[float]:
    """Return round figures from about half the design's charge to about twice it."""
    unit = parse_unit("lb" if units == "ip" else "kg").factor
    power = 10 ** np.floor(np.log10(charge / unit / 8))
    step = next(power * size for size in (1, 2, 5, 10) if power * size >= charge / unit / 10) * unit
    return [
        float(step * n)
        for n in range(max(int(charge / 2 / step), 1), int(2 * charge / step + 1e-9) + 1)
    ]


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
    areas = np.unique(np.concatenate([top * np.linspace(0.1, 1, 50) ** 2, own[:20]]))
    charges = {}
    for pack in search.packs:
        boundaries = replace(search, packs=[pack]).boundaries(CHARGE, {FLOOR_AREA: areas}, rounds=2)
        if not np.isnan(boundaries.outside).all():
            charges[pack.id] = np.where(np.isnan(boundaries.outside), np.nan, boundaries.inside)
    charge = float(design.entries[CHARGE].value) if CHARGE in design.entries else None
    return ChargeCurves(areas, charges, charge, own)
