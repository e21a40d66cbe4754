"""The common style of all charts, and the simple charts.

Text is stored in the SVG as text, so it prints sharply and in any writing system.
"""

import io
import os
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import chdir, contextmanager
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker import shipped
from checker.report.charts.svg_plot import BLUE, GREY, INK, RED, short_label
from checker.units.display import format_number

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SOLID: Any = {"color": BLUE}
_HOLLOW: Any = {"facecolor": "white", "edgecolor": BLUE}
LINE_STYLES = ("--", ":", "-.", "-")

_STYLE: Any = {
    "svg.fonttype": "none",
    "svg.hashsalt": "flamecheck",
    "text.parse_math": False,
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": INK,
    "grid.color": GREY,
    "axes.axisbelow": True,
    "legend.frameon": False,
}


def _matplotlib() -> Any:
    """Import matplotlib. For the command, it must not even read a matplotlibrc, which may be broken.

    It prefers one in the working folder to the one that the command names.
    """
    is_command = os.environ.get("MATPLOTLIBRC") == str(shipped.MATPLOTLIB_SETTINGS)
    if is_command and "matplotlib" not in sys.modules and Path("matplotlibrc").exists():
        with chdir(shipped.MATPLOTLIB_SETTINGS.parent):
            import_module("matplotlib")
    return import_module("matplotlib")


@contextmanager
def chart(output: io.StringIO, height: float) -> "Iterator[Axes]":
    """Yield the axes to draw on, and then write the SVG to `output`. `height` is in inches."""
    matplotlib = _matplotlib()
    from matplotlib.figure import Figure

    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with matplotlib.rc_context(defaults | _STYLE), warnings.catch_warnings():
        # The viewer draws the text with its own fonts, so matplotlib's fonts may lack a character.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(figsize=(7, height), layout="constrained")
        yield figure.subplots()
        figure.savefig(
            output, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
        )


def svg_text(output: io.StringIO) -> str:
    """Return the SVG without its XML header, so that it can be placed inside HTML."""
    text = output.getvalue()
    return text[text.index("<svg") :]


def _label_powers_of_ten(axis: Any) -> None:
    axis.set_major_formatter(lambda value, _: format_number(value, digits=2).removeprefix("1 × "))
    axis.set_minor_formatter(lambda value, _: "")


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
    own_count = len(bars)
    total_row = own_count - 1
    bars = [*bars, *others]
    values = [value for _, value in (*bars, *thresholds)]
    values.extend(band or ())
    values = [value for value in values if value > 0]
    output = io.StringIO()
    with chart(output, 1.3 + 0.24 * len(bars)) as axes:
        axes.set_xscale("log")
        axes.set_xlim(min(values) / 20, max(values) * 20)
        for row, (_, value) in enumerate(bars):
            axes.barh(row, value, 0.55, **(_SOLID if row < own_count else _HOLLOW))
            end = max(value, band[1]) if band and row == total_row else value
            background = {"color": "white", "pad": 1}
            axes.annotate(
                format_number(value, digits=3),
                (end, row),
                (5, 0),
                textcoords="offset points",
                va="center",
                bbox=background,
            )
        if band:
            axes.plot(
                band,
                [total_row] * 2,
                "|-",
                color="#e69f00",
                markersize=9,
                label="5th to 95th percentile",
            )
        axes.set_yticks(range(len(bars)), [short_label(name) for name, _ in bars])
        axes.set_ylim(len(bars) - 0.4, -0.6)
        # Several rules may set the same limit, which is then drawn once.
        lines = {format_number(value, "down", 3): (name, value) for name, value in thresholds[::-1]}
        for index, (shown, (name, value)) in enumerate(reversed(lines.items())):
            style = LINE_STYLES[index % len(LINE_STYLES)]
            axes.axvline(
                value, color=RED, linestyle=style, label=f"{shown}: {short_label(name, 75)}"
            )
        if thresholds or band:
            axes.figure.legend(loc="outside upper left")
        _label_powers_of_ten(axes.xaxis)
        axes.set_xlabel("Frequency, a year")
        axes.grid(axis="x")
    return svg_text(output)


def tornado_chart(swings: Sequence[tuple[str, float, float]], base: float) -> str:
    """Draw the yearly frequency at the low and at the high value of each input, around `base`."""
    output = io.StringIO()
    with chart(output, 1.2 + 0.26 * len(swings)) as axes:
        for column, label, style in ((1, "Input low", _HOLLOW), (2, "Input high", _SOLID)):
            widths = [float(swing[column]) - base for swing in swings]
            axes.barh(range(len(swings)), widths, 0.6, left=base, label=label, **style)
        axes.set_yticks(range(len(swings)), [short_label(name) for name, _, _ in swings])
        axes.invert_yaxis()
        axes.axvline(base, color=INK, linewidth=1)
        axes.use_sticky_edges = False
        axes.locator_params(axis="x", nbins=5)
        axes.xaxis.set_major_formatter(lambda value, _: format_number(value, digits=3))
        axes.set_xlabel("Ignitions a year")
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2)
        axes.grid(axis="x")
    return svg_text(output)
