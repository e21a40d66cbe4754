"""Shade the concentration of gas on a plot, and hatch what is flammable."""

import numpy as np

from checker.distributions import Floats
from checker.report.charts.contours import outlines
from checker.report.charts.svg_plot import RED, Axis, Plot, Style

_BLUES = (
    *("#f2f7fd", "#e1edf8", "#d0e1f2", "#b7d4ea", "#94c4df"),
    *("#6baed6", "#4a98c9", "#2e7ebc", "#1764ab", "#084a91"),
)


def shade_gas(plot: Plot, xs: Floats, ys: Floats, percent: Floats, top: float, lfl: float) -> Plot:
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
