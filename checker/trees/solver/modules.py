"""Split a graph into modules: parts that share no variable with the rest.

A module is solved alone, and is then one variable of the part above it. Modules are found in linear
time from the dates of a depth-first walk (Dutuit and Rauzy, IEEE Transactions on Reliability 45, 1996).
"""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.trees.solver.graph import TRUE, Graph, Node, Rewriting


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
    gates = {}
    leaves = []
    seen = {TRUE}
    pending = [(abs(root), False) for root in reversed(roots)]
    while pending:
        number, expanded = pending.pop()
        if expanded:
            gates[number] = graph.gates[number]
        elif number not in seen:
            seen.add(number)
            if number in graph.gates and (number not in tops or number == own_top):
                pending.append((number, True))
                pending += [(abs(n), False) for n in reversed(graph.gates[number].inputs)]
            else:
                leaves.append(number)
    return Module(roots, gates, leaves)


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
