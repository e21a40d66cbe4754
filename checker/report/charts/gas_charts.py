"""Charts of the concentration of gas: one leak over time, and a cloud from CFD beside the room model's."""

from typing import TYPE_CHECKING

import numpy as np

from checker.distributions import Floats
from checker.models.clouds import history
from checker.models.layers import LEAK_STEPS
from checker.models.scenarios import Scenarios
from checker.report.charts.contours import outlines
from checker.report.charts.svg_plot import BLUE, DASHES, GREY, INK, RED, Axis, Plot, Style, figure
from checker.units.display import in_unit

if TYPE_CHECKING:
    from checker.risk.imported.comparison import Comparison

_BLUES = (
    *("#f2f7fd", "#e1edf8", "#d0e1f2", "#b7d4ea", "#94c4df"),
    *("#6baed6", "#4a98c9", "#2e7ebc", "#1764ab", "#084a91"),
)


def cloud_chart(scenario: Scenarios, units: str) -> tuple[str, bool]:
    """Draw the concentration by height, and below it the flammable volume.

    Return the SVG, and whether any of it is hatched as flammable.
    """
    cloud = history(scenario)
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


def cfd_chart(comparison: "Comparison", units: str) -> str:
    """Draw the gas as the leak ends: in a section, and as the mean at each height. Return the SVG."""
    cloud, unit = comparison.cloud, "ft" if units == "ip" else "m"
    length, height = (in_unit(each, unit) for each in (cloud.length, cloud.room.height))
    lfl, section = 100 * cloud.room.lfl, 100 * cloud.section
    imported = 100 * cloud.concentration[cloud.leak_end]
    fast = 100 * history(comparison.scenario).concentration[:, LEAK_STEPS]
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
    right.upright(lfl, Style(RED, width=1), "LFL")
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
    key.upright(lfl, Style(RED, width=2))
    return key
