"""A small plot that is written straight to SVG. It needs no slow import, and draws at once.

Lengths are in points. Text stays text, so it prints sharply and in any writing system.
"""

import math
import textwrap
import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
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
    "tick": "m0,-4.5 v9",
    "box": "m-8,-3.5 h16 v7 h-16 z",
    "cross": "m-3.5,-3.5 l7,7 m0,-7 l-7,7",
}


def short_label(label: str, max_length: int = 48) -> str:
    """Return the label with only printable characters, and at most `max_length` of them."""
    printable = "".join(char if char.isprintable() else " " for char in label)
    return printable if len(printable) <= max_length else printable[: max_length - 1] + "…"


def text_width(text: str, size: float = _FONT) -> float:
    """Estimate how wide a text is. The characters of East Asian scripts are square."""
    return size * sum(1.0 if ord(char) > 0x2E80 else 0.58 for char in text)


@dataclass(frozen=True)
class Axis:
    """An axis from `low` to `high`. Any `names` stand at 0, 1, 2 and so on, in place of numbers."""

    low: float
    high: float
    label: str
    is_log: bool = False
    names: Sequence[str] | None = None

    @staticmethod
    def of_rows(names: Sequence[str]) -> "Axis":
        """Return a vertical axis that has a row for each name, from the top down."""
        return Axis(len(names) - 0.4, -0.6, "", names=[short_label(name) for name in names])

    def share(self, values: Floats | float) -> Floats:
        """Return how far along the axis each value lies, from 0 to 1."""
        scale = np.log if self.is_log else np.positive
        return np.asarray((scale(values) - scale(self.low)) / (scale(self.high) - scale(self.low)))

    def ticks(self, steps: int = 8) -> list[tuple[float, str]]:
        """Return round values that divide the axis into at most so many steps, each with its label."""
        if self.names is not None:
            return list(enumerate(self.names))
        if self.is_log:
            first, last = math.floor(math.log10(self.low)), math.floor(math.log10(self.high))
            sizes = (1, 2, 5) if 3 * math.log10(self.high / self.low) < steps else (1,)
            powers = range(last, first - 1, -((last - first) // (steps + 1) + 1))
            values = sorted(size * 10.0**power for power in powers for size in sizes)
            inside = (value for value in values if self.low <= value <= self.high)
            return [(value, format_number(value).removeprefix("1 × ")) for value in inside]
        least = (self.high - self.low) / steps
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
    is_hollow: bool = False

    def svg(self, points: Sequence[tuple[float, float]], path: str) -> str:
        stroke = f'stroke="{self.colour}" stroke-width="{self.width}"'
        dashes = f' stroke-dasharray="{self.dashes}"' if self.dashes else ""
        line = f'<path d="{path}" fill="none" {stroke}{dashes}/>' if self.dashes is not None else ""
        marks = " ".join(f"M{x:.1f},{y:.1f} {_MARKS[self.mark]}" for x, y in points if self.mark)
        fill = "white" if self.is_hollow else self.colour
        return line + (f'<path d="{marks}" fill="{fill}" {stroke}/>' if marks else "")


@dataclass
class Plot:
    """Two axes and what is drawn on them. `height` is that of the area between the axes.

    The plot takes the width of its figure from `start` to `end`. The `margin` before the vertical axis
    is as wide as its labels, unless it is given.
    """

    x: Axis
    y: Axis
    height: float
    title: str = ""
    start: float = 0
    end: float = WIDTH
    margin: float | None = None
    _shapes: list[str] = field(default_factory=list)
    _legend: list[tuple[str, Style]] = field(default_factory=list)

    @cached_property
    def left(self) -> float:
        """Where the vertical axis stands."""
        if self.margin is not None:
            return self.start + self.margin
        return self.start + 24 + max((text_width(label) for _, label in self.y.ticks()), default=0)

    @property
    def _right(self) -> float:
        return self.end - 14

    def _places(self, xs: Floats | float, ys: Floats | float) -> tuple[Floats, Floats]:
        left = self.left
        return left + (self._right - left) * self.x.share(xs), self.height * (1 - self.y.share(ys))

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
        self._name(label, style)

    def _name(self, label: str, style: Style) -> None:
        if label and (label, style) not in self._legend:
            self._legend.append((label, style))

    def vertical_line(self, x: float, style: Style, label: str = "") -> None:
        """Draw a line from the bottom of the plot to its top."""
        self.series(np.full(2, x), np.array([self.y.low, self.y.high]), style, label)

    def bar(
        self,
        y: float,
        start: float,
        end: float,
        thickness: float,
        colour: str,
        is_hollow: bool = False,
        label: str = "",
    ) -> None:
        """Draw a horizontal bar from `start` to `end`. Its `thickness` is in the units of the y axis."""
        low, high = y - thickness / 2, y + thickness / 2
        path = self._path([np.array([[start, end, end, start], [low, low, high, high]])])
        paint = f'fill="white" stroke="{colour}"' if is_hollow else f'fill="{colour}"'
        self._shapes.append(f'<path d="{path}" {paint}/>')
        self._name(label, Style(colour, None, "box", 1, is_hollow))

    def area(self, outlines: Iterable[Floats], fill: str) -> None:
        """Fill closed outlines, each a row of x and a row of y. One inside another is a hole."""
        if path := self._path(outlines):
            self._shapes.append(f'<path d="{path}" fill="{fill}" fill-rule="evenodd"/>')

    def hatch(self, outlines: Iterable[Floats], colour: str) -> None:
        """Draw the outlines of an area, and hatch it."""
        if path := self._path(outlines):
            # The figures of one page share their names.
            name = f"hatch-{zlib.crc32(path.encode()):x}"
            self._shapes.append(
                f'<pattern id="{name}" width="5" height="5" patternUnits="userSpaceOnUse" '
                f'patternTransform="rotate(45)"><path d="M2.5,0 v5" stroke="{colour}"/></pattern>'
                f'<path d="{path}" fill="url(#{name})" fill-rule="evenodd" stroke="{colour}"/>'
            )

    def _path(self, outlines: Iterable[Floats]) -> str:
        parts = []
        for xs, ys in outlines:
            points = zip(*(each.tolist() for each in self._places(xs, ys)), strict=True)
            parts.append(f"M{' '.join(f'{x:.1f},{y:.1f}' for x, y in points)} z")
        return " ".join(parts)

    def label(self, x: float, y: float, text: str) -> None:
        """Write a text just to the right of a place, or as near to that as the plot's width allows."""
        at_x, at_y = map(float, self._places(x, y))
        width = text_width(text)
        start = min(at_x + 5, self.end - width)
        self._shapes += [_blank(start, at_y, width), svg_text(text, start, at_y + 3, "")]

    def band(self, xs: Floats, lows: Floats, highs: Floats, colour: str, label: str) -> None:
        """Fill the area between two series."""
        values = np.minimum(np.concatenate([lows, highs[::-1]]), self.y.high)
        corners = np.array([np.concatenate([xs, xs[::-1]]), values])
        self.area([corners[:, np.isfinite(values)]], colour)
        self._name(label, Style(colour, width=7))

    def note(self, x: float, y: float, text: str, above: float, colour: str) -> None:
        """Write a text some points above a place, or else below it, and join the two by a line."""
        at_x, at_y = map(float, self._places(x, y))
        above = abs(above) if at_y - above > self.height - 6 else above
        width, middle = text_width(text, 8), at_y - above
        start = min(max(at_x - width / 2, self.left + 2), self.end - width)
        style = f'text-anchor="middle" font-size="8" fill="{colour}"'
        self._shapes += [
            f'<path d="M{at_x:.1f},{at_y - math.copysign(5, above):.1f} V{middle:.1f}" stroke="{GREY}"/>',
            _blank(start, middle, width),
            svg_text(text, start + width / 2, middle + 3, style),
        ]

    def svg(self) -> str:
        """Return a figure that has only this plot."""
        return figure([self])

    def _x_ticks(self) -> list[tuple[float, str]]:
        """Return as many ticks as there is space for, with their labels."""
        for steps in range(8, 1, -1):
            ticks = self.x.ticks(steps)
            places = [(float(self._places(x, 0)[0]), text_width(label)) for x, label in ticks]
            if all(x1 - x0 > (w0 + w1) / 2 + 6 for (x0, w0), (x1, w1) in pairwise(places)):
                break
        return ticks

    def body_svg(self) -> str:
        """Return the axes and what is drawn on them."""
        left, right, bottom, parts = self.left, self._right, self.height, []
        grid = f'stroke="{GREY}" stroke-width="0.8"'
        for value, label in self._x_ticks():
            x = float(self._places(value, self.y.low)[0])
            parts.append(f'<path d="M{x:.1f},0 V{bottom + 3}" {grid}/>')
            middle = min(x, self.end - text_width(label) / 2)
            parts.append(svg_text(label, middle, bottom + 13, 'text-anchor="middle"'))
        for value, label in self.y.ticks():
            y = float(self._places(self.x.low, value)[1])
            if self.y.names is None:
                parts.append(f'<path d="M{left - 3:.1f},{y:.1f} H{right:.1f}" {grid}/>')
            parts.append(svg_text(label, left - 5, y + 3, 'text-anchor="end"'))
        axes = f"M{left:.1f},0 V{bottom}" + (f" H{right:.1f}" if self.x.names is None else "")
        rotated = 'text-anchor="middle" transform="rotate(-90)"'
        parts += [
            f'<path d="{axes}" fill="none" stroke="{INK}" stroke-width="0.8"/>',
            svg_text(self.x.label, (left + right) / 2, bottom + 27, 'text-anchor="middle"'),
            svg_text(self.y.label, -bottom / 2, self.start + 11, rotated),
        ]
        return "".join([*parts, *self._shapes])

    def heading_svg(self) -> tuple[str, float]:
        """Return the title and the legend in as many rows as they need, and their height."""
        widest = max((24 + text_width(label) for label, _ in self._legend), default=0)
        left = max(min(self.left, self.end - widest), self.start)
        lines = textwrap.wrap(self.title, max(int((self.end - left) / text_width("n")), 1))
        parts = [svg_text(line, left, 12 + 11 * row, "") for row, line in enumerate(lines)]
        x, y = left, 9.0 + 11 * len(lines)
        for label, style in self._legend:
            if x > left and x + 24 + text_width(label) > self.end - 6:
                x, y = left, y + _LEGEND_ROW
            parts.append(
                style.svg([(x + 9, y)], f"M{x:.1f},{y} h18") + svg_text(label, x + 24, y + 3, "")
            )
            x += 36 + text_width(label)
        return "".join(parts), y + (_LEGEND_ROW if self._legend else 0)


def figure(*rows: Sequence[Plot]) -> str:
    """Return the SVG of some rows of plots."""
    parts, top = [], 0.0
    for plots in rows:
        headings = [plot.heading_svg() for plot in plots]
        parts += [f'<g transform="translate(0,{top})">{svg}</g>' for svg, _ in headings]
        top += max(height for _, height in headings)
        parts += [f'<g transform="translate(0,{top})">{plot.body_svg()}</g>' for plot in plots]
        top += max(plot.height + (32 if plot.x.label else 4) for plot in plots)
    return svg_picture(parts, WIDTH, top)


def svg_picture(parts: Iterable[str], width: float, height: float) -> str:
    """Return a whole picture that holds the parts."""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height:.0f}pt" '
        f'viewBox="0 0 {width} {height:.0f}" font-family="DejaVu Sans, Verdana, sans-serif" '
        f'font-size="{_FONT}" fill="{INK}">{"".join(parts)}</svg>'
    )


def _blank(start: float, middle: float, width: float) -> str:
    """Return a white patch, on which a line of text can be read."""
    return (
        f'<rect x="{start:.1f}" y="{middle - 5:.1f}" width="{width:.1f}" height="10" fill="white"/>'
    )


def svg_text(text: str, x: float, y: float, attributes: str) -> str:
    if not text:
        return ""
    return f'<text x="{x:.1f}" y="{y:.1f}" {attributes}>{escape(text, quote=False)}</text>'
