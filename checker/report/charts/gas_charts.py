"""Charts of the concentration of gas: one leak over time, and a cloud from CFD beside the room model's."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from checker.distributions import Floats, Mask
from checker.models.clouds import History
from checker.models.layers import LEAK_STEPS
from checker.models.scenarios import Scenarios
from checker.report.charts.svg_plot import BLUE, DASHES, GREY, INK, RED, Axis, Plot, Style, figure
from checker.units.display import in_unit

if TYPE_CHECKING:
    from checker.risk.imported_clouds import Comparison

_BLUES = (
    *("#f2f7fd", "#e1edf8", "#d0e1f2", "#b7d4ea", "#94c4df"),
    *("#6baed6", "#4a98c9", "#2e7ebc", "#1764ab", "#084a91"),
)
# A point of the grid is its row and its column. An outline crosses edges, each of which joins a
# point inside to a point outside.
_Point = tuple[int, int]
_Edge = tuple[_Point, _Point]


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
