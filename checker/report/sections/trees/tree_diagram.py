"""The diagram of a fault tree: nested nodes for a document, and lines for a terminal."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.report.sections.trees.tree_view import number_text
from checker.trees.files.tree_file import TreeFile
from checker.trees.solver.analysis import Analysis
from checker.trees.solver.model import Gate

_MAX_GATES = 400
_MAX_INPUTS = 400
_MAX_DEPTH = 40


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
    probabilities = dict(analysis.chances)
    if 0 < len(gates) <= _MAX_GATES:
        probabilities |= analysis.gate_probabilities(gates)
    builder = _DiagramBuilder(file, probabilities)
    return [builder.node(top, 0) for top in analysis.tops]


class _DiagramBuilder:
    """Walks down a tree, and remembers which gates it has expanded."""

    def __init__(self, file: TreeFile, probabilities: dict[str, float]) -> None:
        self._file = file
        self._tree = file.tree
        self._probabilities = probabilities
        self._expanded: set[str] = set()

    def node(self, name: str, depth: int) -> DiagramNode:
        label = self._file.label(name)
        # A name with "#" in it was made by the reader of the file, and means nothing to the user.
        if "#" in name and label == name:
            label = ""
        if name in self._tree.houses:
            return DiagramNode("house", label, str(self._tree.houses[name]).lower(), [])
        if name in self._tree.gates:
            return self._gate_node(name, label, depth)
        is_state = any(name in group for group in self._tree.states.values())
        return DiagramNode("state" if is_state else "event", label, self._probability(name), [])

    def _gate_node(self, name: str, label: str, depth: int) -> DiagramNode:
        gate = self._tree.gates[name]
        probability = self._probability(name)
        if name in self._expanded:
            return DiagramNode(_symbol(gate), f"{label} (as above)", probability, [])
        if depth > _MAX_DEPTH or len(self._expanded) >= _MAX_GATES:
            return DiagramNode(_symbol(gate), f"{label} (not shown)", probability, [])
        self._expanded.add(name)
        inputs = list(gate.inputs)
        if gate.kind == "or":
            inputs = [child for child in inputs if not self._is_switched_off(child)]
        # A gate with one input and no label of its own adds nothing, so its input replaces it.
        if len(inputs) == 1 and gate.kind in ("and", "or") and label in ("", name):
            return self.node(inputs[0], depth + 1)
        children = [self.node(child, depth + 1) for child in inputs[:_MAX_INPUTS]]
        return DiagramNode(_symbol(gate), label, probability, children)

    def _probability(self, name: str) -> str:
        return number_text(self._probabilities[name]) if name in self._probabilities else ""

    def _is_switched_off(self, name: str) -> bool:
        gate = self._tree.gates.get(name)
        if gate is None or gate.kind != "and":
            return False
        return any(self._tree.houses.get(child) is False for child in gate.inputs)


def _symbol(gate: Gate) -> str:
    return f"{gate.least} of {len(gate.inputs)}" if gate.kind == "atleast" else gate.kind.upper()


def diagram_lines(tops: Sequence[DiagramNode]) -> Iterator[str]:
    """Draw the diagram with line characters, one node on each line."""
    for top in tops:
        yield from _node_lines(top, "", "")


def _node_lines(node: DiagramNode, prefix: str, indent: str) -> Iterator[str]:
    """Yield the node's own line after `prefix`, and then the lines of its children after `indent`."""
    symbol = "" if node.symbol in ("event", "state", "house") else f"[{node.symbol}] "
    label = f"{node.label}: " if node.label else ""
    yield f"{prefix}{symbol}{label}{node.probability}".rstrip(": ")
    for child in node.children[:-1]:
        yield from _node_lines(child, indent + "├─ ", indent + "│  ")
    if node.children:
        yield from _node_lines(node.children[-1], indent + "└─ ", indent + "   ")
