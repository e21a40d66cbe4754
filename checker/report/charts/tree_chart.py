"""Draw a fault tree with its gates, from left to right. A large tree is cut into several drawings."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from html import escape
from textwrap import wrap

from checker.report.charts.svg_plot import BLUE, INK, short_label
from checker.report.sections.trees.tree_diagram import DiagramNode

_LEVELS, _MAX_ROWS, _MAX_DRAWINGS = 4, 14, 60
# These are in the units of the drawing, in which the text is 9 high.
_WIDTH, _COLUMN, _BOX, _ROW = 680, 172, 124, 50
_CHARACTERS, _LINES = 25, 3
_SHAPES = {
    "AND": "M26,-11 H13 A11,11 0 0 0 13,11 H26 Z",
    "OR": "M28,-11 Q10,-11 1,0 Q10,11 28,11 Q22,0 28,-11 Z",
    "event": "M2,0 a6,6 0 1 0 12,0 a6,6 0 1 0 -12,0",
    "house": "M2,7 V-2 L8,-8 L14,-2 V7 Z",
    "continued": "M2,0 L24,-11 V11 Z",
}


def tree_drawings(tops: Sequence[DiagramNode]) -> Iterator[tuple[str, str]]:
    """Yield the caption and the SVG of each drawing, with that of the first top gate first."""
    pending = list(tops)
    for number, top in enumerate(pending):
        if number < _MAX_DRAWINGS:
            drawing = _Drawing(pending)
            drawing.add(_fitted(top), 0)
            key = " A triangle leads to the drawing of that number." if drawing.is_continued else ""
            yield (
                f"Fault tree, drawing {number + 1}: {top.label or 'the top gate'}.{key}",
                drawing.svg(),
            )


def _rows(node: DiagramNode, levels: int) -> int:
    return (
        sum(_rows(child, levels - 1) for child in node.children)
        if levels > 1 and node.children
        else 1
    )


def _fitted(top: DiagramNode) -> DiagramNode:
    """Put the inputs of an AND or an OR that do not fit one drawing under a further gate of its kind."""
    if len(top.children) <= _MAX_ROWS or top.symbol not in ("AND", "OR"):
        return top
    rest = DiagramNode(top.symbol, "Further inputs", "", top.children[_MAX_ROWS - 1 :])
    return replace(top, children=[*top.children[: _MAX_ROWS - 1], rest])


@dataclass
class _Drawing:
    """One drawing. A gate that it cannot expand is added to `pending`, to get a drawing of its own."""

    pending: list[DiagramNode]
    shapes: list[str] = field(default_factory=list)
    rows: int = 0
    levels: int = _LEVELS
    is_continued: bool = False

    def add(self, node: DiagramNode, level: int) -> float:
        """Draw a node with all that is below it, and return the height of its middle."""
        if not level:
            self.levels = max(
                n for n in range(2, _LEVELS + 1) if n == 2 or _rows(node, n) <= _MAX_ROWS
            )
        x, symbol = 1 + level * _COLUMN, node.symbol
        if node.children and level + 1 < self.levels:
            middles = [self.add(child, level + 1) for child in node.children]
            y, bus = (middles[0] + middles[-1]) / 2, x + _COLUMN - 10
            branches = "".join(f"M{bus},{each} h10" for each in middles)
            self._path(
                f"M{x + _BOX},{y} H{bus} M{bus},{middles[0]} V{middles[-1]}{branches}", 0, 0, "none"
            )
            self._gate(symbol if symbol in _SHAPES else "OR", symbol, x, y)
        else:
            y, self.rows = (self.rows + 0.5) * _ROW, self.rows + 1
            self._leaf(node, x, y)
        self._box(node, x, y)
        return y

    def _leaf(self, node: DiagramNode, x: float, y: float) -> None:
        if node.children:
            self.pending.append(node)
            self.is_continued = True
            self._gate(
                "continued",
                str(len(self.pending)) if len(self.pending) <= _MAX_DRAWINGS else "…",
                x,
                y,
            )
        elif node.symbol in ("event", "state", "house"):
            self._path(
                _SHAPES["house" if node.symbol == "house" else "event"], x + _BOX - 2, y, "white"
            )

    def _gate(self, shape: str, words: str, x: float, y: float) -> None:
        self._path(_SHAPES[shape], x + _BOX + 2, y, "white")
        self._text(words, x + _BOX + 18, y + 2.5, 'font-size="6.5" text-anchor="middle"')

    def _box(self, node: DiagramNode, x: float, y: float) -> None:
        label = " ".join(short_label(word) for word in node.label.split())
        lines = wrap(label, _CHARACTERS, max_lines=_LINES, placeholder=" …")
        half = 5.2 * (len(lines) + 1) + 2
        self._path(f"M0,{-half} h{_BOX} v{2 * half} h{-_BOX} Z", x, y, "#f4f6f8")
        for number, line in enumerate([*lines, node.probability]):
            style = f'font-size="8.5" fill="{BLUE if number == len(lines) else INK}"'
            self._text(line, x + 4, y - half + 10.4 * (number + 1), style)

    def _path(self, path: str, x: float, y: float, fill: str) -> None:
        place = f'transform="translate({x},{y})"'
        self.shapes.append(
            f'<path d="{path}" {place} fill="{fill}" stroke="{INK}" stroke-width="0.7"/>'
        )

    def _text(self, text: str, x: float, y: float, style: str) -> None:
        self.shapes.append(f'<text x="{x}" y="{y:.1f}" {style}>{escape(text)}</text>')

    def svg(self) -> str:
        size = f'width="{_WIDTH}" height="{self.rows * _ROW}" viewBox="0 0 {_WIDTH} {self.rows * _ROW}"'
        shapes = "".join(self.shapes)
        return f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="DejaVu Sans">{shapes}</svg>'
