"""The charts of results: frequencies, refrigerants side by side, the allowed charge, and clouds of gas."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from checker.distributions import Floats, Mask
from checker.engine.results import Assessment
from checker.inputs.field_paths import FLOOR_AREA, ROOMS
from checker.models.clouds import History
from checker.models.layers import LEAK_STEPS
from checker.models.scenarios import Scenarios
from checker.packs.pack import CHARGE_LIMIT
from checker.report.charts.svg_plot import (
    BLUE,
    DASHES,
    GREY,
    INK,
    RED,
    WIDTH,
    Axis,
    Plot,
    Style,
    figure,
    short_label,
)
from checker.report.naming import Names
from checker.search.curves import ChargeCurves, RiskCurve
from checker.units.dimensions import AREA
from checker.units.display import Rounding, display_unit, format_number, in_unit
from checker.units.quantities import Quantity

if TYPE_CHECKING:
    from checker.risk.imported_clouds import Comparison

_ROW = 17
_ORANGE = "#e69f00"
_THRESHOLD_DASHES = (*DASHES[1:], DASHES[0])
_LINE_COLOURS = (BLUE, "#b45f06", "#1b6b3a", "#6a3d9a", INK)
_PALE_RED = "#f4dedd"
# The labels of neighbouring rooms stand at these heights above their marks, in points.
_LABEL_OFFSETS = (13, -13, 26, -26, -39)
_BLUES = (
    *("#f2f7fd", "#e1edf8", "#d0e1f2", "#b7d4ea", "#94c4df"),
    *("#6baed6", "#4a98c9", "#2e7ebc", "#1764ab", "#084a91"),
)
# A point of the grid is its row and its column. An outline crosses edges, each of which joins a
# point inside to a point outside.
_Point = tuple[int, int]
_Edge = tuple[_Point, _Point]


def frequency_chart(
    bars: Sequence[tuple[str, float]],
    thresholds: Sequence[tuple[str, float]],
    band: tuple[float, float] | None = None,
    others: Sequence[tuple[str, float]] = (),
) -> str:
    """Draw yearly frequencies beside their thresholds, on a logarithmic scale.

    The last of the `bars` is the total, and `band` is its uncertainty band. `others` are risks to
    compare with, which are drawn as hollow bars.
    """
    total_row, bars = len(bars) - 1, [*bars, *others]
    values = [*(value for _, value in (*bars, *thresholds)), *(band or ())]
    values = [value for value in values if value > 0] or [1.0]
    minimum, maximum = min(values) / 20, max(values) * 20
    plot = Plot(
        Axis(minimum, maximum, "Frequency, a year", is_log=True),
        Axis.of_rows([name for name, _ in bars]),
        _ROW * len(bars) + 4,
    )
    for row, (_, value) in enumerate(bars):
        plot.bar(row, minimum, max(value, minimum), 0.55, BLUE, is_hollow=row > total_row)
    if band:
        style = Style(_ORANGE, "", "tick")
        plot.series(
            np.maximum(band, minimum), np.full(2, total_row), style, "5th to 95th percentile"
        )
    # Several rules may set the same limit, which is then drawn once.
    lines = {format_number(value, "down", 3): (name, value) for name, value in thresholds[::-1]}
    for index, (shown, (name, value)) in enumerate(reversed(lines.items())):
        style = Style(RED, _THRESHOLD_DASHES[index % len(_THRESHOLD_DASHES)])
        plot.vertical_line(max(value, minimum), style, f"{shown}: {short_label(name, 75)}")
    for row, (_, value) in enumerate(bars):
        end = max(value, minimum, band[1] if band and row == total_row else 0)
        plot.label(end, row, format_number(value, digits=3))
    return plot.svg()


def tornado_chart(swings: Sequence[tuple[str, float, float]], base: float) -> str:
    """Draw the yearly frequency at the low and at the high value of each input, around `base`."""
    values = [base, *(value for _, low, high in swings for value in (low, high))]
    gap = 0.05 * ((max(values) - min(values)) or base or 1)
    plot = Plot(
        Axis(max(min(values) - gap, 0), max(values) + gap, "Ignitions a year"),
        Axis.of_rows([name for name, _, _ in swings]),
        _ROW * len(swings) + 4,
    )
    for row, (_, low, high) in enumerate(swings):
        # Both may lie on one side, so the shorter bar is drawn last.
        for value, is_low in sorted([(low, True), (high, False)], key=lambda e: -abs(e[0] - base)):
            plot.bar(row, base, value, 0.6, BLUE, is_low, "Input low" if is_low else "Input high")
    plot.vertical_line(base, Style(INK, width=1))
    return plot.svg()


@dataclass(frozen=True)
class ChartPanel:
    """One quantity, with a value for each refrigerant. None means that there is no number to draw."""

    title: str
    values: list[float | None]
    rounding: Rounding = "nearest"


def candidates_chart(names: Sequence[str], panels: Sequence[ChartPanel]) -> str:
    """Draw the panels side by side, and return the SVG. The first name is the baseline."""
    rows = Axis.of_rows(names)
    first = Plot(Axis(0, 1, ""), rows, 0).left
    width = (WIDTH - first) / len(panels)
    plots = []
    for number, panel in enumerate(panels):
        lengths = [value or 0 for value in panel.values]
        plot = Plot(
            Axis(0, 2.4 * max(lengths) or 1, "", names=()),
            replace(rows, names=()) if number else rows,
            24 * len(names),
            title=panel.title,
            start=first + number * width if number else 0,
            end=first + (number + 1) * width,
            margin=0 if number else first,
        )
        for row, value in enumerate(panel.values):
            plot.bar(row, 0, lengths[row], 0.6, BLUE if row else GREY)
            text = "see table" if value is None else format_number(value, panel.rounding, 3)
            plot.label(lengths[row], row, text)
        plots.append(plot)
    return figure(plots)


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


def cloud_chart(scenario: Scenarios, cloud: History, units: str) -> tuple[str, bool]:
    """Draw the concentration by height, and below it the flammable volume.

    Return the SVG, and whether any of it is hatched as flammable.
    """
    lfl = 100 * float(scenario.lfl[0])
    length_unit, volume_unit = ("ft", "ft³") if units == "ip" else ("m", "m³")
    minutes = cloud.times[1:] / 60
    percent = 100 * cloud.concentration[:, 1:]
    heights = in_unit(1.0, length_unit) * scenario.height[0] * np.linspace(0, 1, len(percent))
    layer, plume = (
        each[1:] * in_unit(1.0, volume_unit) for each in (cloud.layer_volume, cloud.plume_volume)
    )
    time = Axis(minutes[0], minutes[-1], "Time from the start of the leak, min", is_log=True)
    volume = Axis(0, 1.05 * max(layer.max(), plume.max()) or 1, f"Flammable volume, {volume_unit}")
    below = Plot(time, volume, 105)
    below.series(minutes, layer, Style(BLUE), "Layer")
    below.series(minutes, plume, Style(INK, DASHES[1]), "Plume")
    above = Plot(
        time,
        Axis(0, heights[-1], f"Height, {length_unit}"),
        140,
        title=f"Gas above the LFL of {lfl:.3g} % counts as flammable",
        margin=below.left,
    )
    key = _shade_gas(above, minutes, heights, percent, max(float(percent.max()), 1.1 * lfl), lfl)
    return figure([above], [key], [below]), bool(percent.max() > lfl)


def cfd_chart(comparison: "Comparison", modelled: History, units: str) -> str:
    """Draw the gas as the leak ends: in a section, and as the mean at each height. Return the SVG."""
    cloud, unit = comparison.cloud, "ft" if units == "ip" else "m"
    length, height = (in_unit(each, unit) for each in (cloud.length, cloud.room.height))
    lfl, section = 100 * cloud.room.lfl, 100 * cloud.section
    imported = 100 * cloud.concentration[cloud.leak_end]
    fast = 100 * modelled.concentration[:, LEAK_STEPS]
    x, z = np.linspace(0, length, section.shape[1]), np.linspace(0, height, section.shape[0])
    heights = Axis(0, height, f"Height, {unit}")
    left = Plot(Axis(0, length, f"Distance from the unit's wall, {unit}"), heights, 170, end=330)
    left.bar(height / 2, 0, length, height, GREY)
    key = _shade_gas(left, x, z, section, max(imported.max(), 1.25 * lfl), lfl)
    left.label(0.06 * length, in_unit(cloud.room.release_height, unit), "← Leak")
    means = Axis(0, 1.05 * max(imported.max(), fast.max(), lfl), "Mean, % by volume")
    right = Plot(means, heights, 170, start=left.end)
    for values, label, style in (
        (imported, "CFD", Style(BLUE)),
        (fast, "Room model", Style(INK, DASHES[1])),
    ):
        right.series(values, (np.arange(len(values)) + 0.5) / len(values) * height, style, label)
    right.vertical_line(lfl, Style(RED, width=1), "LFL")
    return figure([left, right], [key])


def _shade_gas(plot: Plot, xs: Floats, ys: Floats, percent: Floats, top: float, lfl: float) -> Plot:
    """Shade `percent`, which has a row for each of `ys`, up to `top`. Return the key to the shades."""
    key = Plot(
        Axis(0, top, "Concentration, % by volume; the red line is the LFL"),
        Axis(0, 1, "", names=()),
        8,
        end=plot.end,
        margin=plot.left,
    )
    for number, colour in enumerate(_BLUES):
        level = top * number / len(_BLUES)
        plot.area(outlines(xs, ys, np.maximum(percent, 0), level if number else -1), colour)
        key.bar(0.5, level, top, 1, colour)
    plot.hatch(outlines(xs, ys, percent, lfl), RED)
    key.vertical_line(lfl, Style(RED, width=2))
    return key


def outlines(xs: Floats, ys: Floats, values: Floats, level: float) -> Iterator[Floats]:
    """Yield the outlines of the part of a grid that is above a level, by marching squares.

    Each is a row of x and a row of y, and a hole has one of its own.
    `values` has a row for each of `ys`. NaN is below every level.
    """
    # A border of NaN closes the outlines along the sides of the grid.
    values = np.pad(values, 1, constant_values=np.nan)
    xs, ys = np.pad(xs, 1, "edge"), np.pad(ys, 1, "edge")
    following = dict(_crossings(values > level))
    while following:
        edges = [next(iter(following))]
        while (edge := following.pop(edges[-1])) != edges[0]:
            edges.append(edge)
        (row, column), (far_row, far_column) = np.array(edges).transpose(1, 2, 0)
        inside = values[row, column]
        share = np.nan_to_num((inside - level) / (inside - values[far_row, far_column]))
        yield np.array(
            [
                xs[column] + share * (xs[far_column] - xs[column]),
                ys[row] + share * (ys[far_row] - ys[row]),
            ]
        )


def _crossings(is_inside: Mask) -> Iterator[tuple[_Edge, _Edge]]:
    """Yield the edge by which an outline enters a square, with the edge by which it leaves."""
    count = sum(
        each.astype(np.intp)
        for rows in (is_inside[:-1], is_inside[1:])
        for each in (rows[:, :-1], rows[:, 1:])
    )
    inside = is_inside.tolist()
    for row, column in np.argwhere((count > 0) & (count < 4)).tolist():
        corners = [(row, column), (row, column + 1), (row + 1, column + 1), (row + 1, column)]
        own = [inside[r][c] for r, c in corners]
        for first in (n for n in range(4) if own[n] and not own[n - 1]):
            after = next(n % 4 for n in range(first, first + 4) if not own[n % 4])
            yield (corners[first], corners[first - 1]), (corners[after - 1], corners[after])
