"""The diagram of a fault tree: as nested nodes, as lines for a terminal, and as drawings.

A drawing runs from left to right. A large tree is cut into several.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from textwrap import wrap

from checker.report.charts.svg_plot import BLUE, INK, short_label, svg_picture, svg_text
from checker.report.wording import number_text
from checker.trees.files.tree_file import TreeFile
from checker.trees.solver.analysis import Analysis

_MAX_GATES, _MAX_INPUTS, _MAX_DEPTH = 400, 400, 40
_LEVELS, _MAX_ROWS, _MAX_DRAWINGS = 4, 14, 60
# These are in the units of the drawing, in which the text is 9 high.
_WIDTH, _COLUMN, _BOX, _ROW = 680, 172, 124, 50
_CHARACTERS, _LINES = 25, 3
_LEAVES = ("event", "state", "house")
_SHAPES = {
    "AND": "M26,-11 H13 A11,11 0 0 0 13,11 H26 Z",
    "OR": "M28,-11 Q10,-11 1,0 Q10,11 28,11 Q22,0 28,-11 Z",
    "event": "M2,0 a6,6 0 1 0 12,0 a6,6 0 1 0 -12,0",
    "house": "M2,7 V-2 L8,-8 L14,-2 V7 Z",
    "continued": "M2,0 L24,-11 V11 Z",
}


@dataclass(frozen=True)
class DiagramNode:
    """One node of the diagram. Users' templates read these attributes.

    `symbol` is the kind of gate, such as "AND", or else "event", "state" or "house".
    """

    symbol: str
    label: str
    probability: str
    children: "list[DiagramNode]"


def diagram(file: TreeFile, analysis: Analysis) -> list[DiagramNode]:
    """Return the diagram below each top gate.

    A gate that is used several times is expanded only once. A branch that a house event switches
    off is left out.
    """
    gates = [name for name in file.tree.below(analysis.tops) if name in file.tree.gates]
    chances = dict(analysis.chances)
    if 0 < len(gates) <= _MAX_GATES:
        chances |= analysis.gate_probabilities(gates)
    builder = _DiagramBuilder(file, chances)
    return [builder.node(top, 0) for top in analysis.tops]


@dataclass(frozen=True)
class _DiagramBuilder:
    """Walks down a tree, and remembers which gates it has expanded."""

    file: TreeFile
    chances: dict[str, float]
    expanded: set[str] = field(default_factory=set)

    def node(self, name: str, depth: int) -> DiagramNode:
        tree, label = self.file.tree, self.file.label(name)
        # A name with "#" in it was made by the reader of the file, and means nothing to the user.
        if "#" in name and label == name:
            label = ""
        if name in tree.houses:
            return DiagramNode("house", label, str(tree.houses[name]).lower(), [])
        chance = number_text(self.chances[name]) if name in self.chances else ""
        if name in tree.gates:
            return self._gate_node(name, label, chance, depth)
        is_state = any(name in group for group in tree.states.values())
        return DiagramNode("state" if is_state else "event", label, chance, [])

    def _gate_node(self, name: str, label: str, chance: str, depth: int) -> DiagramNode:
        gate = self.file.tree.gates[name]
        symbol = gate.kind.upper().replace("ATLEAST", f"{gate.least} of {len(gate.inputs)}")
        if name in self.expanded:
            return DiagramNode(symbol, f"{label} (as above)", chance, [])
        if depth > _MAX_DEPTH or len(self.expanded) >= _MAX_GATES:
            return DiagramNode(symbol, f"{label} (not shown)", chance, [])
        self.expanded.add(name)
        inputs = [each for each in gate.inputs if gate.kind != "or" or not self._is_off(each)]
        # A gate with one input and no label of its own adds nothing, so its input replaces it.
        if len(inputs) == 1 and gate.kind in ("and", "or") and label in ("", name):
            return self.node(inputs[0], depth + 1)
        children = [self.node(child, depth + 1) for child in inputs[:_MAX_INPUTS]]
        return DiagramNode(symbol, label, chance, children)

    def _is_off(self, name: str) -> bool:
        gate = self.file.tree.gates.get(name)
        if gate is None or gate.kind != "and":
            return False
        return any(self.file.tree.houses.get(child) is False for child in gate.inputs)


def diagram_lines(nodes: Sequence[DiagramNode], indent: str | None = None) -> Iterator[str]:
    """Draw the diagram with line characters, one node on each line. A top gate has no `indent`."""
    for number, node in enumerate(nodes, start=1):
        branch, below = ("└─ ", "   ") if number == len(nodes) else ("├─ ", "│  ")
        branch, below = ("", "") if indent is None else (indent + branch, indent + below)
        symbol = "" if node.symbol in _LEAVES else f"[{node.symbol}] "
        label = f"{node.label}: " if node.label else ""
        yield f"{branch}{symbol}{label}{node.probability}".rstrip(": ")
        yield from diagram_lines(node.children, below)


def tree_drawings(tops: Sequence[DiagramNode]) -> Iterator[tuple[str, str]]:
    """Yield the caption and the SVG of each drawing, with that of the first top gate first."""
    pending = list(tops)
    for number, top in enumerate(islice(pending, _MAX_DRAWINGS), start=1):
        top = _fitted(top)
        fitting = (n for n in range(_LEVELS, 2, -1) if _rows(top, n) <= _MAX_ROWS)
        drawing = _Drawing(pending, levels=next(fitting, 2))
        drawing.add(top, 0)
        key = " A triangle leads to the drawing of that number." if drawing.is_continued else ""
        caption = f"Fault tree, drawing {number}: {top.label or 'the top gate'}.{key}"
        yield caption, svg_picture(drawing.shapes, _WIDTH, drawing.rows * _ROW)


def _rows(node: DiagramNode, levels: int) -> int:
    below = node.children if levels > 1 else ()
    return sum(_rows(child, levels - 1) for child in below) or 1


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
    levels: int
    shapes: list[str] = field(default_factory=list)
    rows: int = 0
    is_continued: bool = False

    def add(self, node: DiagramNode, level: int) -> float:
        """Draw a node with all that is below it, and return the height of its middle."""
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
            number = str(len(self.pending)) if len(self.pending) <= _MAX_DRAWINGS else "…"
            self._gate("continued", number, x, y)
        elif node.symbol in _LEAVES:
            self._path(_SHAPES.get(node.symbol, _SHAPES["event"]), x + _BOX - 2, y, "white")

    def _gate(self, shape: str, words: str, x: float, y: float) -> None:
        self._path(_SHAPES[shape], x + _BOX + 2, y, "white")
        style = 'font-size="6.5" text-anchor="middle"'
        self.shapes.append(svg_text(words, x + _BOX + 18, y + 2.5, style))

    def _box(self, node: DiagramNode, x: float, y: float) -> None:
        label = " ".join(short_label(word) for word in node.label.split())
        lines = wrap(label, _CHARACTERS, max_lines=_LINES, placeholder=" …")
        half = 5.2 * (len(lines) + 1) + 2
        self._path(f"M0,{-half} h{_BOX} v{2 * half} h{-_BOX} Z", x, y, "#f4f6f8")
        for number, line in enumerate([*lines, node.probability]):
            style = f'font-size="8.5" fill="{BLUE if number == len(lines) else INK}"'
            self.shapes.append(svg_text(line, x + 4, y - half + 10.4 * (number + 1), style))

    def _path(self, path: str, x: float, y: float, fill: str) -> None:
        place = f'transform="translate({x},{y})"'
        self.shapes.append(
            f'<path d="{path}" {place} fill="{fill}" stroke="{INK}" stroke-width="0.7"/>'
        )
