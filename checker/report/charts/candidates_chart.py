"""The chart that compares candidate refrigerants, with one panel for each quantity."""

import io
from collections.abc import Sequence
from dataclasses import dataclass

from checker.report.charts.plots import chart, svg_text
from checker.report.charts.svg_plot import BLUE, GREY, short_label
from checker.units.display import Rounding, format_number


@dataclass(frozen=True)
class ChartPanel:
    """One quantity, with a value for each refrigerant. None means that there is no number to draw."""

    title: str
    values: list[float | None]
    rounding: Rounding = "nearest"


def candidates_chart(names: Sequence[str], panels: Sequence[ChartPanel]) -> str:
    """Draw the panels side by side, and return the SVG. The first name is the baseline."""
    rows = range(len(names))
    colours = [GREY] + [BLUE] * (len(names) - 1)
    output = io.StringIO()
    with chart(output, 0.7 + 0.35 * len(rows)) as default_axes:
        figure = default_axes.figure
        default_axes.remove()
        all_axes = figure.subplots(1, len(panels), sharey=True, squeeze=False)[0]
        for axes, panel in zip(all_axes, panels, strict=True):
            lengths = [value or 0 for value in panel.values]
            labels = [
                "see table" if value is None else format_number(value, panel.rounding, 3)
                for value in panel.values
            ]
            bars = axes.barh(rows, lengths, 0.6, color=colours)
            axes.bar_label(bars, labels, padding=3)
            axes.set_title(panel.title, loc="left", size=9)
            axes.set(xticks=[], xlim=(0, 1.9 * max(lengths) or 1), ylim=(len(rows) - 0.5, -0.5))
            axes.set_yticks(rows, [short_label(name) for name in names])
            axes.spines["bottom"].set_visible(False)
    return svg_text(output)
