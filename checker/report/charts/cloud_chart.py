"""The chart of one leak over time."""

import io

import numpy as np

from checker.models.clouds import history
from checker.models.scenarios import Scenarios
from checker.report.charts.plots import chart, svg_text
from checker.report.charts.svg_plot import BLUE, INK, RED
from checker.units.display import format_number, in_unit


def cloud_chart(scenario: Scenarios, units: str) -> tuple[str, bool]:
    """Draw the concentration by height, and below it the flammable volume.

    Return the SVG, and whether any of it is hatched as flammable.
    """
    cloud = history(scenario)
    lfl = float(scenario.lfl[0])
    length_unit, volume_unit = ("ft", "ft³") if units == "ip" else ("m", "m³")
    minutes = cloud.times[1:] / 60
    percent = 100 * cloud.concentration[:, 1:]
    heights = in_unit(1.0, length_unit) * scenario.height[0] * np.linspace(0, 1, len(percent))
    output = io.StringIO()
    with chart(output, 4.6) as default_axes:
        figure = default_axes.figure
        default_axes.remove()
        above, below = figure.subplots(2, sharex=True, height_ratios=(3, 2))
        top = max(float(percent.max()), 110 * lfl)
        shading = above.contourf(
            minutes, heights, np.maximum(percent, 0), np.linspace(0, top, 12), cmap="Blues"
        )
        bar = figure.colorbar(
            shading,
            ax=above,
            label="Concentration, % by volume",
            format=lambda v, _: format_number(v, digits=2),
        )
        bar.ax.axhline(100 * lfl, color=RED)
        if percent.max() > 100 * lfl:
            above.contourf(
                minutes, heights, percent, [100 * lfl, 200], colors="none", hatches=["////"]
            )
            above.contour(minutes, heights, percent, [100 * lfl], colors=RED, linewidths=1)
        above.set(ylabel=f"Height, {length_unit}", xscale="log")
        above.set_title(
            f"Gas above the LFL of {100 * lfl:.3g} % counts as flammable",
            loc="left",
            size=9,
        )
        scale = in_unit(1.0, volume_unit)
        below.plot(minutes, cloud.layer_volume[1:] * scale, color=BLUE, label="Layer")
        below.plot(
            minutes, cloud.plume_volume[1:] * scale, color=INK, linestyle="--", label="Plume"
        )
        below.set(
            xlabel="Time from the start of the leak, min",
            ylabel=f"Flammable volume, {volume_unit}",
            ylim=(0, None),
        )
        below.xaxis.set_major_formatter(lambda value, _: format_number(value))
        below.xaxis.set_minor_formatter(lambda value, _: "")
        below.legend()
        below.grid()
    return svg_text(output), bool(percent.max() > 100 * lfl)
