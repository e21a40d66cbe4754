"""A small plot that is written straight to SVG. It needs no slow import, and draws at once.

Lengths are in points. Text stays text, so it prints sharply and in any writing system.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape
from itertools import pairwise

import numpy as np

from checker.distributions import Floats
from checker.units.display import format_number

INK, BLUE, RED, GREY = "#1c2530", "#2b5d8c", "#b3261e", "#d5dae0"
DASHES = ("", "5 2.5", "1.5 2.5", "8 2.5 1.5 2.5")
WIDTH = 504
_FONT, _LEGEND_ROW = 9, 14
_MARKS = {
    "dot": "m-2.5,0 a2.5,2.5 0 1 0 5,0 a2.5,2.5 0 1 0 -5,0",
    "square": "m-1.5,-1.5 h3 v3 h-3 z",
    "cross": "m-3.5,-3.5 l7,7 m0,-7 l-7,7",
}


def short_label(label: str, most: int = 48) -> str:
    """Return the label with only printable characters, and at most `most` of them."""
    printable = "".join(char if char.isprintable() else " " for char in label)
    return printable if len(printable) <= most else printable[: most - 1] + "…"


def text_width(text: str, size: float = _FONT) -> float:
    """Estimate how wide a text is. The characters of East Asian scripts are square."""
    return size * sum(1.0 if ord(char) > 0x2E80 else 0.58 for char in text)


@dataclass(frozen=True)
class Axis:
    """A linear axis from `low` to `high`."""

    low: float
    high: float
    label: str

    def share(self, values: Floats | float) -> Floats:
        """Return how far along the axis each value lies, from 0 to 1."""
        return (np.asarray(values, np.float64) - self.low) / (self.high - self.low)

    def ticks(self) -> list[tuple[float, str]]:
        """Return up to nine round values, each with its label."""
        least = (self.high - self.low) / 8
        power = 10 ** math.floor(math.log10(least))
        step = next(power * size for size in (1, 2, 2.5, 5, 10) if power * size >= least)
        numbers = range(math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9) + 1)
        return [(n * step, format_number(n * step)) for n in numbers]


@dataclass(frozen=True)
class Style:
    """How a series is drawn. It has a line unless `dashes` is None, and a `mark` at each point if named."""

    colour: str
    dashes: str | None = ""
    mark: str = ""
    width: float = 1.5

    def svg(self, points: Sequence[tuple[float, float]], path: str) -> str:
        stroke = f'stroke="{self.colour}" stroke-width="{self.width}"'
        dashes = f' stroke-dasharray="{self.dashes}"' if self.dashes else ""
        line = f'<path d="{path}" fill="none" {stroke}{dashes}/>' if self.dashes is not None else ""
        marks = " ".join(f"M{x:.1f},{y:.1f} {_MARKS[self.mark]}" for x, y in points if self.mark)
        return line + (f'<path d="{marks}" fill="{self.colour}" {stroke}/>' if marks else "")


@dataclass
class Plot:
    """Two axes and what is drawn on them. `height` is that of the area between the axes."""

    x: Axis
    y: Axis
    height: float
    _shapes: list[str] = field(default_factory=list)
    _legend: list[tuple[str, Style]] = field(default_factory=list)

    @property
    def _left(self) -> float:
        return 24 + max(text_width(label) for _, label in self.y.ticks())

    def _places(self, xs: Floats | float, ys: Floats | float) -> tuple[Floats, Floats]:
        left = self._left
        return left + (WIDTH - 14 - left) * self.x.share(xs), self.height * (1 - self.y.share(ys))

    def series(self, xs: Floats, ys: Floats, style: Style, label: str = "") -> None:
        """Draw a series. Its line has a gap where a value is NaN, and ends at the top of the plot."""
        points = list(zip(*(each.tolist() for each in self._places(xs, ys)), strict=True))
        path = ""
        for (x0, y0), (x1, y1) in pairwise(points):
            if math.isfinite(y0 + y1) and max(y0, y1) >= 0:
                at_top = x0 + (x1 - x0) * y0 / (y0 - y1) if min(y0, y1) < 0 else 0
                start, end = (
                    f"{x if y >= 0 else at_top:.1f},{max(y, 0):.1f}"
                    for x, y in ((x0, y0), (x1, y1))
                )
                path += f" L{end}" if path.endswith(f"L{start}") else f" M{start} L{end}"
        self._shapes.append(style.svg([(x, y) for x, y in points if y >= 0], path.strip()))
        self._legend += [(label, style)] if label else []

    def band(self, xs: Floats, lows: Floats, highs: Floats, colour: str, label: str) -> None:
        """Fill the area between two series."""
        values = np.minimum(np.concatenate([lows, highs[::-1]]), self.y.high)
        corners = zip(*self._places(np.concatenate([xs, xs[::-1]]), values), strict=True)
        outline = " ".join(f"{x:.1f},{y:.1f}" for x, y in corners if math.isfinite(y))
        self._shapes.append(f'<polygon points="{outline}" fill="{colour}"/>')
        self._legend.append((label, Style(colour, width=7)))

    def note(self, x: float, y: float, text: str, above: float, colour: str) -> None:
        """Write a text some points above a place, or else below it, and join the two by a line."""
        at_x, at_y = map(float, self._places(x, y))
        above = abs(above) if at_y - above > self.height - 6 else above
        width, middle = text_width(text, 8), at_y - above
        start = min(max(at_x - width / 2, self._left + 2), WIDTH - width)
        self._shapes += [
            f'<path d="M{at_x:.1f},{at_y - math.copysign(5, above):.1f} V{middle:.1f}" stroke="{GREY}"/>',
            f'<rect x="{start:.1f}" y="{middle - 5:.1f}" width="{width:.1f}" height="10" fill="white"/>',
            _text(
                text,
                start + width / 2,
                middle + 3,
                f'text-anchor="middle" font-size="8" fill="{colour}"',
            ),
        ]

    def svg(self) -> str:
        legend, top = self._legend_svg()
        size = f"0 0 {WIDTH} {top + self.height + 32:.0f}"
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}pt" height="{size.split()[-1]}pt" '
            f'viewBox="{size}" font-family="DejaVu Sans, Verdana, sans-serif" '
            f'font-size="{_FONT}" fill="{INK}">'
            f'{legend}<g transform="translate(0,{top})">{self._axes_svg()}{"".join(self._shapes)}</g></svg>'
        )

    def _axes_svg(self) -> str:
        left, right, bottom, parts = self._left, WIDTH - 14, self.height, []
        for value, label in self.x.ticks():
            x = float(self._places(value, self.y.low)[0])
            parts.append(f'<path d="M{x:.1f},0 V{bottom}" stroke="{GREY}" stroke-width="0.8"/>')
            parts.append(_text(label, x, bottom + 13, 'text-anchor="middle"'))
        for value, label in self.y.ticks():
            y = float(self._places(self.x.low, value)[1])
            parts.append(
                f'<path d="M{left:.1f},{y:.1f} H{right}" stroke="{GREY}" stroke-width="0.8"/>'
            )
            parts.append(_text(label, left - 5, y + 3, 'text-anchor="end"'))
        parts += [
            f'<path d="M{left:.1f},0 V{bottom} H{right}" fill="none" stroke="{INK}" stroke-width="0.8"/>',
            _text(self.x.label, (left + right) / 2, bottom + 27, 'text-anchor="middle"'),
            _text(self.y.label, -bottom / 2, 11, 'text-anchor="middle" transform="rotate(-90)"'),
        ]
        return "".join(parts)

    def _legend_svg(self) -> tuple[str, float]:
        """Return the legend in as many rows as it needs, and its height."""
        x, y, parts = self._left, 9.0, list[str]()
        for label, style in self._legend:
            if parts and x + 24 + text_width(label) > WIDTH:
                x, y = self._left, y + _LEGEND_ROW
            parts.append(
                style.svg([(x + 9, y)], f"M{x:.1f},{y} h18") + _text(label, x + 24, y + 3, "")
            )
            x += 36 + text_width(label)
        return "".join(parts), y + _LEGEND_ROW


def _text(text: str, x: float, y: float, attributes: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {attributes}>{escape(text, quote=False)}</text>'
