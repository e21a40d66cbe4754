"""The chart of one leak over time."""

import numpy as np

from checker.models.clouds import history
from checker.models.scenarios import Scenarios
from checker.report.charts.gas_map import shade_gas
from checker.report.charts.svg_plot import BLUE, DASHES, INK, Axis, Plot, Style, figure
from checker.units.display import in_unit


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
    key = shade_gas(above, minutes, heights, percent, max(float(percent.max()), 1.1 * lfl), lfl)
    return figure([above], [key], [below]), bool(percent.max() > lfl)
