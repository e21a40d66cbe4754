"""Bar charts: a yearly frequency by its parts and by what moves it, and refrigerants side by side."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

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
from checker.units.display import Rounding, format_number

_ROW = 17
_ORANGE = "#e69f00"
_THRESHOLD_DASHES = (*DASHES[1:], DASHES[0])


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
