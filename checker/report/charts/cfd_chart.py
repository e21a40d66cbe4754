"""The picture of an imported cloud: a section through the room, beside the room model's layer."""

import numpy as np

from checker.models.clouds import history
from checker.models.layers import LEAK_STEPS
from checker.report.charts.gas_map import shade_gas
from checker.report.charts.svg_plot import BLUE, DASHES, GREY, INK, RED, Axis, Plot, Style, figure
from checker.risk.imported.comparison import Comparison
from checker.units.display import in_unit


def cfd_chart(comparison: Comparison, units: str) -> str:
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
    key = shade_gas(left, x, z, section, max(imported.max(), 1.25 * lfl), lfl)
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
