"""The logic of a tree as a graph of numbered nodes, which is easy to rewrite.

A *literal* is the number of a node, or its negative for the negated node. So the graph needs no
"not" gate, and no "and" gate either: a and b is not (not a or not b).
"""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from checker.trees.solver.model import Gate, Tree

TRUE = 1
FALSE = -1


@dataclass(frozen=True)
class Node:
    """A gate of the graph. `kind` is "or", "xor" or "atleast", and the inputs are literals."""

    kind: str
    inputs: tuple[int, ...]
    least: int = 0


@dataclass
class Graph:
    """Gates over independent variables. Variable n + 2 stands for event n.

    No gate has a constant input, no two gates are alike, and each gate comes after its inputs.
    """

    variables: int
    gates: dict[int, Node] = field(default_factory=dict)
    roots: list[int] = field(default_factory=list)
    _numbers: dict[tuple[str, int, tuple[int, ...]], int] = field(default_factory=dict)

    def any_of(self, inputs: Iterable[int]) -> int:
        """Return the literal of an "or" gate."""
        distinct = dict.fromkeys(inputs)
        distinct.pop(FALSE, None)
        if TRUE in distinct or any(-literal in distinct for literal in distinct):
            return TRUE
        return self._add(Node("or", tuple(distinct)))

    def all_of(self, inputs: Iterable[int]) -> int:
        """Return the literal of an "and" gate."""
        return -self.any_of(-literal for literal in inputs)

    def gate(self, kind: str, inputs: Sequence[int], least: int = 0) -> int:
        """Return the literal of a gate of any kind that a tree can have."""
        if kind == "not":
            return -inputs[0]
        if kind in ("and", "or"):
            return self.all_of(inputs) if kind == "and" else self.any_of(inputs)
        varying = tuple(literal for literal in inputs if abs(literal) != TRUE)
        if kind == "xor":
            odd = self._add(Node("xor", varying))
            return -odd if inputs.count(TRUE) % 2 else odd
        return self._at_least(least - inputs.count(TRUE), varying)

    def _at_least(self, least: int, inputs: tuple[int, ...]) -> int:
        if not 0 < least <= len(inputs):
            return FALSE if least > 0 else TRUE
        if least == 1:
            return self.any_of(inputs)
        if least == len(inputs):
            return self.all_of(inputs)
        return self._add(Node("atleast", inputs, least))

    def _add(self, node: Node) -> int:
        if len(node.inputs) < 2:
            return node.inputs[0] if node.inputs else FALSE
        key = (node.kind, node.least, tuple(sorted(node.inputs)))
        if key not in self._numbers:
            self._numbers[key] = self.variables + 2 + len(self._numbers)
            self.gates[self._numbers[key]] = node
        return self._numbers[key]

    def uses(self) -> Counter[int]:
        """Return how often each node is a root or the input of a gate."""
        found = Counter(abs(literal) for node in self.gates.values() for literal in node.inputs)
        found.update(map(abs, self.roots))
        return found

    def with_roots(self, roots: Iterable[int]) -> "Graph":
        """Return the finished graph, without the gates that the roots do not need."""
        roots = list(roots)
        needed = set(map(abs, roots))
        for number, node in reversed(self.gates.items()):
            if number in needed:
                needed.update(map(abs, node.inputs))
        return Graph(self.variables, {n: g for n, g in self.gates.items() if n in needed}, roots)

    def rewritten(self, rule: "Rule") -> "Graph":
        """Return a new graph in which `rule` has replaced each "or" gate."""
        rewriting = Rewriting(Graph(self.variables))
        for number, node in self.gates.items():
            if node.kind == "or":
                literal = rule(rewriting, number, node.inputs)
            else:
                literal = rewriting.graph.gate(node.kind, rewriting.new(node.inputs), node.least)
            rewriting.literals[number] = literal
            rewriting.literals[-number] = -literal
        return rewriting.graph.with_roots(rewriting.new(self.roots))


@dataclass(frozen=True)
class Rewriting:
    """A graph that is being built from an old one, and the new literal of each old gate so far."""

    graph: Graph
    literals: dict[int, int] = field(default_factory=dict)

    def new(self, old: Iterable[int]) -> list[int]:
        return [self.literals.get(literal, literal) for literal in old]

    def any_of(self, old: Iterable[int], added: Iterable[int] = ()) -> int:
        """Return an "or" gate of some literals of the old graph, and some of the new one."""
        return self.graph.any_of([*self.new(old), *added])


# A rule takes the number and the inputs of an old "or" gate, and returns its new literal.
Rule = Callable[[Rewriting, int, tuple[int, ...]], int]


def graph_of(
    tree: Tree, tops: Sequence[str], events: Sequence[str], groups: Iterable[Sequence[int]] = ()
) -> Graph:
    """Return the graph that has a root for each top.

    Each of `groups` holds the positions in `events` of states that exclude each other. A state is
    true if its own variable is true and those of all earlier states are false. The last state does
    not use its variable.
    """
    graph = Graph(len(events))
    literals = {name: row + 2 for row, name in enumerate(events)}
    for group in groups:
        none_yet = TRUE
        for row in group[:-1]:
            literals[events[row]] = graph.all_of([none_yet, row + 2])
            none_yet = graph.all_of([none_yet, -(row + 2)])
        literals[events[group[-1]]] = none_yet
    for name in tree.below(tops):
        if name in tree.houses:
            literals[name] = TRUE if tree.houses[name] else FALSE
        elif name in tree.gates:
            literals[name] = _literal(graph, tree.gates[name], literals)
    return graph.with_roots(literals[top] for top in tops)


def _literal(graph: Graph, gate: Gate, literals: Mapping[str, int]) -> int:
    return graph.gate(gate.kind, [literals[name] for name in gate.inputs], gate.least)
