"""The logic of a tree as a graph of numbered nodes, which is easy to rewrite.

A *literal* is the number of a node, or its negative for the negated node. So the graph needs no
"not" gate, and no "and" gate either: a and b is not (not a or not b).

`simplified` makes a smaller graph with the same logic, in which more gates are modules. Each of its
rules is stated for an "or" gate. It holds for "and" too, since that is a negated "or" gate.

`modules_of` splits a graph into parts that share no variable with the rest.
A module is solved alone, and is then one variable of the part above it. Modules are found in linear
time from the dates of a depth-first walk (Dutuit and Rauzy, IEEE Transactions on Reliability 45, 1996).
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from checker.trees.solver.model import Tree, inputs_first

TRUE = 1
FALSE = -1

_MAX_ROUNDS = 6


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
            gate = tree.gates[name]
            literals[name] = graph.gate(gate.kind, [literals[n] for n in gate.inputs], gate.least)
    return graph.with_roots(literals[top] for top in tops)


def simplified(graph: Graph) -> Graph:
    """Apply the rules until the graph no longer shrinks."""
    graph = _merged(graph)
    for _ in range(_MAX_ROUNDS):
        smaller = _merged(_factored(_merged(_grouped(graph))))
        if _size(smaller) >= _size(graph):
            break
        graph = smaller
    return graph


def _size(graph: Graph) -> int:
    return sum(len(node.inputs) for node in graph.gates.values())


def _used_once(graph: Graph) -> set[int]:
    """Return the "or" gates that have only one use, and so can be taken apart at no cost."""
    uses = graph.uses()
    return {n for n, node in graph.gates.items() if node.kind == "or" and uses[n] == 1}


def _merged(graph: Graph) -> Graph:
    """Replace a or (b or c) by a or b or c."""
    inner = _used_once(graph).intersection(
        literal for node in graph.gates.values() if node.kind == "or" for literal in node.inputs
    )

    def merge(rewriting: Rewriting, number: int, inputs: tuple[int, ...]) -> int:
        if number in inner:
            # Only its parent uses this gate, and that takes the inputs instead.
            return FALSE
        merged = []
        pending = list(inputs[::-1])
        while pending:
            literal = pending.pop()
            if literal in inner:
                pending += graph.gates[literal].inputs[::-1]
            else:
                merged.append(literal)
        return rewriting.any_of(merged)

    return graph.rewritten(merge) if inner else graph


def _grouped(graph: Graph) -> Graph:
    """Give inputs that always stand together, in several gates, a gate of their own."""
    parents = defaultdict(list)
    for number, node in graph.gates.items():
        if node.kind == "or":
            for literal in node.inputs:
                parents[literal].append(number)
    together = defaultdict(list)
    for literal, numbers in parents.items():
        if len(numbers) > 1:
            together[tuple(numbers)].append(literal)
    groups = {group[0]: group for group in together.values() if len(group) > 1}
    members = {literal for group in groups.values() for literal in group}

    def group(rewriting: Rewriting, _: int, inputs: tuple[int, ...]) -> int:
        return rewriting.any_of(
            (literal for literal in inputs if literal not in members),
            (rewriting.any_of(groups[literal]) for literal in inputs if literal in groups),
        )

    return graph.rewritten(group) if groups else graph


def _factored(graph: Graph) -> Graph:
    """Replace (a and b) or (a and c) by a and (b or c), and a or (a and b) by a."""
    used_once = _used_once(graph)

    def factor(rewriting: Rewriting, _: int, inputs: tuple[int, ...]) -> int:
        # The factors of each "and" gate among the inputs.
        products = {n: [-m for m in graph.gates[-n].inputs] for n in inputs if -n in used_once}
        if not products:
            return rewriting.any_of(inputs)
        siblings = set(inputs)
        taken = {n for n, factors in products.items() if not siblings.isdisjoint(factors)}
        sharing = defaultdict(list)
        for product, factors in products.items():
            for literal in factors:
                sharing[literal].append(product)
        added = []
        for candidates in sorted(sharing.values(), key=len, reverse=True):
            free = [product for product in candidates if product not in taken]
            if len(free) > 1:
                taken.update(free)
                added.append(_with_common_factors(rewriting, [products[n] for n in free]))
        return rewriting.any_of((n for n in inputs if n not in taken), added)

    return graph.rewritten(factor)


def _with_common_factors(rewriting: Rewriting, products: list[list[int]]) -> int:
    """Return the "or" of the products, with the factors that they all have taken out."""
    graph = rewriting.graph
    common = set(products[0]).intersection(*products[1:])
    rests = [graph.all_of(rewriting.new(n for n in p if n not in common)) for p in products]
    return graph.all_of([*rewriting.new(sorted(common)), graph.any_of(rests)])


@dataclass(frozen=True)
class Module:
    """The gates from some roots down to the `leaves`, which are variables or the tops of modules.

    Each gate comes after its inputs. The leaves are in the order of the first variable in each.
    """

    roots: Sequence[int]
    gates: dict[int, Node]
    leaves: list[int]


def modules_of(graph: Graph) -> list[Module]:
    """Return the modules, each after those below it. Only the last has the roots of the graph."""
    graph = _with_independent_inputs_joined(graph)
    tops = _module_tops(graph)
    first = {variable: variable for variable in range(2, graph.variables + 2)}
    for number, node in graph.gates.items():
        first[number] = min(first[abs(n)] for n in node.inputs)
    modules = [_part(graph, [top], tops, top) for top in graph.gates if top in tops]
    modules.append(_part(graph, graph.roots, tops))
    for module in modules:
        module.leaves.sort(key=first.__getitem__)
    return modules


def undivided(graph: Graph) -> Module:
    """Return the whole graph as one module."""
    module = _part(graph, graph.roots, set())
    module.leaves.sort()
    return module


def _part(graph: Graph, roots: Sequence[int], tops: set[int], own_top: int = 0) -> Module:
    """Return the part of the graph from the roots down to the variables and the other `tops`."""

    def inputs_of(number: int) -> list[int]:
        is_inside = number in graph.gates and (number not in tops or number == own_top)
        return [abs(n) for n in graph.gates[number].inputs] if is_inside else []

    nodes = [n for n in inputs_first([abs(root) for root in roots], inputs_of) if n != TRUE]
    gates = {n: graph.gates[n] for n in nodes if inputs_of(n)}
    return Module(roots, gates, [n for n in nodes if n not in gates])


def _module_tops(graph: Graph) -> set[int]:
    """Return the gates below which every node is visited only while the walk is inside the gate."""
    first: dict[int, int] = {}
    last: dict[int, int] = {}
    left: dict[int, int] = {}
    pending = [(abs(root), False) for root in graph.roots]
    date = 0
    while pending:
        number, expanded = pending.pop()
        date += 1
        last[number] = date
        if expanded:
            left[number] = date
        elif first.setdefault(number, date) == date and number in graph.gates:
            pending.append((number, True))
            pending += [(abs(n), False) for n in graph.gates[number].inputs]
    tops = set()
    # From here on, the dates of a gate also cover everything below it.
    for number, node in graph.gates.items():
        earliest = min(first[abs(n)] for n in node.inputs)
        latest = max(last[abs(n)] for n in node.inputs)
        if first[number] < earliest and latest < left[number]:
            tops.add(number)
        first[number] = min(first[number], earliest)
        last[number] = max(last[number], latest)
    return tops


def _with_independent_inputs_joined(graph: Graph) -> Graph:
    """Make one module of those inputs of an "or" gate that share nothing with the rest."""
    tops = _module_tops(graph)
    alone = {
        n for n, uses in graph.uses().items() if uses == 1 and (n in tops or n not in graph.gates)
    }

    def join(rewriting: Rewriting, _: int, inputs: tuple[int, ...]) -> int:
        joined = rewriting.any_of(n for n in inputs if abs(n) in alone)
        return rewriting.any_of((n for n in inputs if abs(n) not in alone), [joined])

    return graph.rewritten(join)
