"""The chart of the allowed charge against the floor area."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.engine.results import Assessment
from checker.inputs.field_paths import FLOOR_AREA, ROOMS
from checker.packs.pack import CHARGE_LIMIT
from checker.report.charts.svg_plot import BLUE, DASHES, INK, RED, Axis, Plot, Style, short_label
from checker.report.naming import Names
from checker.search.curves import ChargeCurves, RiskCurve
from checker.units.dimensions import AREA
from checker.units.display import display_unit, in_unit
from checker.units.quantities import Quantity

_LINE_COLOURS = (BLUE, "#b45f06", "#1b6b3a", "#6a3d9a", INK)
_PALE_RED = "#f4dedd"
# The labels of neighbouring rooms stand at these heights above their marks, in points.
_LABEL_OFFSETS = (13, -13, 26, -26, -39)


class Room(NamedTuple):
    name: str
    area: float
    fails: bool


def _rooms_of(assessment: Assessment, names: Names) -> Iterator[Room]:
    """Yield the rooms to mark on the chart."""
    unmet = {r.subject for r in assessment.results if r.is_unmet and CHARGE_LIMIT in r.tags}
    for index, room in enumerate(assessment.design.lists.get(ROOMS, ())):
        if FLOOR_AREA in room:
            name = names.item(ROOMS, index)
            fails = name in unmet or f"{ROOMS}[{index}]" in unmet
            yield Room(name, float(room[FLOOR_AREA].value), fails)


def charge_chart(
    curves: ChargeCurves, assessment: Assessment, names: Names, by_risk: RiskCurve | None = None
) -> str:
    """Draw the allowed charge against floor area for each standard, and mark the design's rooms."""
    rooms, units = _rooms_of(assessment, names), assessment.units
    area_unit = display_unit(Quantity(1.0, AREA), units)
    mass_unit = "lb" if units == "ip" else "kg"
    area_scale, mass_scale = in_unit(1.0, area_unit), in_unit(1.0, mass_unit)
    width = curves.areas[-1] * area_scale
    top = 1.1 * _largest_shown(curves, by_risk) * mass_scale or 1
    areas = Axis(0, width, f"Floor area, {area_unit}")
    plot = Plot(areas, Axis(0, top, f"Allowed charge, {mass_unit}"), 150)
    if by_risk:
        _draw_risk_curve(plot, by_risk, area_scale, mass_scale)
    for index, (standard, line) in enumerate(curves.charges.items()):
        style = Style(_LINE_COLOURS[index % len(_LINE_COLOURS)], DASHES[index % len(DASHES)])
        label = short_label(names.standard(standard))
        plot.series(curves.areas * area_scale, line * mass_scale, style, label)
    if curves.design_charge:
        scaled = [room._replace(area=room.area * area_scale) for room in rooms]
        _draw_rooms(plot, scaled, curves.design_charge * mass_scale, width)
    return plot.svg()


def _draw_rooms(plot: Plot, rooms: Sequence[Room], charge: float, width: float) -> None:
    """Mark the rooms. Those that lie close together share a label, which names a failing one first."""
    for fails, style, label in (
        (False, Style(INK, None, "dot", 0.5), "A room of this design"),
        (True, Style(RED, None, "cross", 2.5), "A room that fails"),
    ):
        if areas := [room.area for room in rooms if room.fails == fails]:
            plot.series(np.array(areas), np.full(len(areas), charge), style, label)
    groups: list[list[Room]] = []
    for room in sorted((each for each in rooms if each.name), key=lambda each: each.area):
        if not groups or room.area - groups[-1][0].area > 0.035 * width:
            groups.append([])
        groups[-1].append(room)
    # The labels of failing rooms come last, so that no other label covers them.
    for number, group in sorted(enumerate(groups), key=lambda pair: any(r.fails for r in pair[1])):
        first = max(group, key=lambda room: room.fails)
        label = short_label(first.name, 18) + (f" and {len(group) - 1} more" if group[1:] else "")
        above = _LABEL_OFFSETS[number % len(_LABEL_OFFSETS)]
        plot.note(first.area, charge, label, above, RED if first.fails else INK)


def _largest_shown(curves: ChargeCurves, by_risk: RiskCurve | None) -> float:
    """A line far above the design's charge would flatten the others, so the axis ends earlier."""
    maxima = [float(np.nanmax(line)) for line in curves.charges.values()]
    top = max([*maxima, float(by_risk.charges.max()) if by_risk else 0.0])
    if curves.design_charge:
        top = min(max(top, curves.design_charge), 5 * curves.design_charge)
    return max(top, min(maxima, default=0.0), 1.25 * (curves.design_charge or 0))


def _draw_risk_curve(plot: Plot, curve: RiskCurve, area_scale: float, mass_scale: float) -> None:
    areas = curve.areas * area_scale
    lowest, highest = curve.lowest * mass_scale, curve.highest * mass_scale
    if (lowest < np.minimum(highest, plot.y.high)).any():
        plot.band(areas, lowest, highest, _PALE_RED, "Band of the risk")
    is_found = np.isfinite(curve.charges)
    label = "By risk" if is_found.all() else "By risk (above the chart where it ends)"
    charges = np.where(is_found, curve.charges, np.nan) * mass_scale
    plot.series(areas, charges, Style(RED, "", "square"), label)
