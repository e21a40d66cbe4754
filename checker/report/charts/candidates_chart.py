"""The chart that compares candidate refrigerants, with one panel for each quantity."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from checker.report.charts.svg_plot import BLUE, GREY, WIDTH, Axis, Plot, figure
from checker.units.display import Rounding, format_number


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
