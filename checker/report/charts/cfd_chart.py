"""The picture of an imported cloud: a section through the room, beside the room model's layer."""

import io

import numpy as np

from checker.models.clouds import history
from checker.models.layers import LEAK_STEPS
from checker.report.charts.plots import chart, svg_text
from checker.report.charts.svg_plot import BLUE, GREY, INK, RED
from checker.risk.cfd.comparison import Comparison
from checker.units.display import format_number, in_unit


def cfd_chart(comparison: Comparison, units: str) -> str:
    """Draw the gas as the leak ends: in a section, and as the mean at each height. Return the SVG."""
    cloud, unit = comparison.cloud, "ft" if units == "ip" else "m"
    length, height = (in_unit(each, unit) for each in (cloud.length, cloud.room.height))
    lfl, section = 100 * cloud.room.lfl, 100 * cloud.section
    imported = 100 * cloud.concentration[cloud.leak_end]
    fast = 100 * history(comparison.scenario).concentration[:, LEAK_STEPS]
    x, z = np.linspace(0, length, section.shape[1]), np.linspace(0, height, section.shape[0])
    output = io.StringIO()
    with chart(output, 3.8) as default_axes:
        figure = default_axes.figure
        default_axes.remove()
        left, right = figure.subplots(1, 2, width_ratios=(2, 1))
        left.set_facecolor(GREY)
        levels = np.linspace(0, max(imported.max(), 1.25 * lfl), 11)
        shading = left.contourf(x, z, section, levels, cmap="Blues", extend="max")
        figure.colorbar(
            shading,
            ax=left,
            location="top",
            label="Concentration, % by volume",
            format=lambda v, _: format_number(v, digits=2),
        ).ax.axvline(lfl, color=RED)
        if (section > lfl).any():
            left.contourf(x, z, section, [lfl, 200], colors="none", hatches=["////"])
            left.contour(x, z, section, [lfl], colors=RED, linewidths=1)
        slot = in_unit(cloud.room.release_height, unit)
        left.annotate(
            "Leak",
            (0.06 * length, slot),
            (0.25 * length, slot),
            va="center",
            arrowprops={"arrowstyle": "->"},
        )
        left.set(xlabel=f"Distance from the unit's wall, {unit}", ylabel=f"Height, {unit}")
        for values, label, style in (
            (imported, "CFD", {"color": BLUE}),
            (fast, "Room model", {"color": INK, "linestyle": "--"}),
        ):
            right.plot(
                values, (np.arange(len(values)) + 0.5) / len(values) * height, label=label, **style
            )
        right.axvline(lfl, color=RED, linewidth=1, label="LFL")
        right.set(
            xlabel="Mean, % by volume", ylabel=f"Height, {unit}", xlim=(0, None), ylim=(0, height)
        )
        right.legend()
        right.grid()
    return svg_text(output)
