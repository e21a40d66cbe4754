"""Find limits over a range: a manual's table of floor areas, and the curve of allowed charge."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from checker.designs.checks import broken_constraints
from checker.distributions import Floats, Mask
from checker.inputs.field_paths import CHARGE, FLOOR_AREA, MOUNTING, ROOM_RELEASE_HEIGHT
from checker.packs.pack import CHARGE_LIMIT
from checker.search.curves import ChargeCurves as ChargeCurves
from checker.search.curves import charge_curves as charge_curves
from checker.search.limits import Search, rounded_to_safe_side
from checker.units.spellings import parse_unit

HEIGHT = "equipment.release_height"
_ALTITUDE = "installation.altitude"
_FAN, _AIRFLOW = "equipment.circulation", "equipment.circulation_airflow"
_LOW_OPENING, _HIGH_OPENING = "spaces.opening_area", "spaces.upper_opening_area"
_NEXT_ROOM = ("spaces.connected_area", "spaces.connected_volume")
_ALTITUDES = np.arange(0.0, 4001, 200)
# An airflow in m³/s, or an opening in m², that is enough for any charge.
_AMPLE = 1e4


@dataclass(frozen=True)
class AreaTable:
    """The smallest floor areas in m², as `areas[row][column]`, or the least values of another input.

    A value is 0 where any passes, and None where none is shown to pass.
    """

    charges: list[float]
    columns: list[str | float]
    areas: list[list[float | None]]


@dataclass(frozen=True)
class Manual:
    """The tables of an installation manual. Those that the design has no use for are None.

    `fan_areas` are the floor areas with a fan that is strong enough, and `airflows` say how strong
    that is. The openings join the design's own room to the next. Each of the `altitude_factors` is an
    altitude in m, and what the floor areas must be multiplied by there.
    """

    areas: AreaTable
    fan_areas: AreaTable | None = None
    airflows: AreaTable | None = None
    low_openings: AreaTable | None = None
    high_openings: AreaTable | None = None
    altitude_factors: Sequence[tuple[float, float]] = ()


@dataclass(frozen=True)
class _Cells:
    """The cells of a table, with a row for each charge. `cases` holds their inputs, row after row."""

    search: Search
    charges: list[float]
    columns: list[str | float]
    cases: dict[str, Floats]

    def least(self, path: str, others: Mapping[str, Floats | float]) -> Floats:
        """Return the least value of an input in each cell: 0 if any passes, and NaN if none does."""
        size = len(self.charges) * len(self.columns)
        cases = self.cases | {key: np.broadcast_to(value, size) for key, value in others.items()}
        return np.where(self._is_impossible, np.nan, _least(self.search, path, cases))

    @cached_property
    def _is_impossible(self) -> Mask:
        """The cells that contradict the design, as a release height above the ceiling does."""
        found = np.zeros(len(self.charges) * len(self.columns), np.bool_)
        broken = broken_constraints(self.search.inputs(self.cases), self.search.library)
        found[[row for row, _, _ in broken]] = True
        return found

    def table(self, values: Floats) -> AreaTable:
        rows = values.reshape(len(self.charges), -1).tolist()
        return AreaTable(
            self.charges, self.columns, [[None if np.isnan(v) else v for v in r] for r in rows]
        )

    def table_if_needed(self, values: Floats) -> AreaTable | None:
        return self.table(values) if (values > 0).any() else None


def _least(search: Search, path: str, cases: Mapping[str, Floats]) -> Floats:
    found = search.boundaries(path, cases)
    least = np.array([v if np.isnan(v) else rounded_to_safe_side(v, path) for v in found.inside])
    return np.where(np.isnan(found.outside) & ~np.isnan(least), 0.0, least)


def manual(search: Search, charges: Sequence[float], heights: Sequence[float]) -> Manual:
    """Find the tables for these charges.

    The columns are release heights, if some are asked for or the design has one. Otherwise they
    are the mountings.
    """
    design, mountings = search.design, search.library.fields[MOUNTING].choices
    if not heights:
        given = [
            design.entries.get(HEIGHT),
            *(r.get(ROOM_RELEASE_HEIGHT) for r in design.lists.get("spaces", ())),
        ]
        heights = sorted({float(entry.value) for entry in given if entry})
    path, values = (
        (HEIGHT, np.array(heights)) if heights else (MOUNTING, np.arange(float(len(mountings))))
    )
    cases = {CHARGE: np.repeat(charges, len(values)), path: np.tile(values, len(charges))}
    cells = _Cells(search, list(charges), [*(heights or mountings)], cases)
    areas = cells.least(FLOOR_AREA, {})
    found = _with_openings(_with_fan(Manual(cells.table(areas)), cells), cells)
    return replace(found, altitude_factors=list(_altitude_factors(cells, areas)))


def _with_fan(found: Manual, cells: _Cells) -> Manual:
    if cells.search.design.text(_FAN, "none") == "none":
        return found
    areas = cells.least(FLOOR_AREA, {_AIRFLOW: _AMPLE})
    # Where any room passes, the airflow is found for a very small one.
    airflows = cells.least(_AIRFLOW, {FLOOR_AREA: np.nan_to_num(np.maximum(areas, 1e-3), nan=1e-3)})
    table = cells.table_if_needed(airflows)
    return replace(found, fan_areas=table and cells.table(areas), airflows=table)


def _with_openings(found: Manual, cells: _Cells) -> Manual:
    if not any(cells.search.batch.gives(cells.search.library.fields[path]) for path in _NEXT_ROOM):
        return found
    low = cells.least(_LOW_OPENING, {_HIGH_OPENING: _AMPLE})
    high = np.where(
        np.isnan(low), np.nan, cells.least(_HIGH_OPENING, {_LOW_OPENING: np.nan_to_num(low)})
    )
    return replace(
        found, low_openings=cells.table_if_needed(low), high_openings=cells.table_if_needed(high)
    )


def _altitude_factors(cells: _Cells, areas: Floats) -> Iterator[tuple[float, float]]:
    """Yield the largest growth of any area at each altitude, for as long as every cell has an answer."""
    packs, known = cells.search.packs, np.flatnonzero(areas >= 0)
    limits = (
        pack.inputs_read(rule) for pack in packs for rule in pack.rules if CHARGE_LIMIT in rule.tags
    )
    if not (areas > 0).any() or not any(_ALTITUDE in names for names in limits):
        return
    cases = {path: np.tile(values[known], len(_ALTITUDES)) for path, values in cells.cases.items()}
    higher = _least(cells.search, FLOOR_AREA, cases | {_ALTITUDE: _ALTITUDES.repeat(len(known))})
    higher, is_limited = higher.reshape(len(_ALTITUDES), -1), areas[known] > 0
    factors = (higher[:, is_limited] / areas[known][is_limited]).max(axis=1)
    # No factor can say that a room needs a size which needed none before.
    holds = ~np.isnan(factors) & (higher[:, ~is_limited] == 0).all(axis=1)
    count = len(holds) if holds.all() else int(holds.argmin())
    if (np.abs(factors[:count] - 1) > 1e-6).any():
        yield from zip(_ALTITUDES[:count].tolist(), factors[:count].tolist(), strict=True)


def round_charges(charge: float, units: str, step: float | None = None) -> list[float]:
    """Return round figures from about half the design's charge to about twice it, `step` kg apart."""
    unit = parse_unit("lb" if units == "ip" else "kg").factor
    power = 10 ** np.floor(np.log10(charge / unit / 8))
    step = (
        step
        or next(power * size for size in (1, 2, 5, 10) if power * size >= charge / unit / 10) * unit
    )
    return [
        float(step * n)
        for n in range(max(int(charge / 2 / step), 1), int(2 * charge / step + 1e-9) + 1)
    ]
