"""Minimal cut sets: the smallest sets of events that cause the top event when no other event happens.

As is usual, the cut sets of a tree with `not` gates leave out the events that must not happen.
"""

import heapq
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from oxidd.bdd import BDDFunction, BDDManager
from oxidd.util import BooleanOperator

from checker.trees.solver.bdd import BddNodes, Signed, Steps, at_least, flatten, workspace
from checker.trees.solver.graph import graph_of
from checker.trees.solver.model import LIMITS, Limits, Tree
from checker.trees.solver.modules import undivided
from checker.trees.solver.ordering import event_order
from checker.trees.solver.race import solve_modules
from checker.trees.solver.simplify import simplified


@dataclass(frozen=True)
class CutSets:
    """The number of minimal cut sets, and the most likely ones.

    Each set in `likeliest` comes with the product of the probabilities of its events.
    """

    count: int
    likeliest: list[tuple[tuple[str, ...], float]]


def minimal_cut_sets(
    tree: Tree,
    tops: Sequence[str],
    chances: Mapping[str, float],
    max_sets: int,
    max_order: int | None = None,
    limits: Limits = LIMITS,
) -> CutSets:
    """Count the minimal cut sets of the tops, and list up to `max_sets` of the most likely ones.

    With `max_order`, only the sets with at most that many events are counted and listed.
    """
    started = time.monotonic()
    events = event_order(tree, tops)
    module = undivided(simplified(graph_of(tree, tops, events)))
    with workspace(len(module.leaves), limits, started) as space:
        (solved,) = solve_modules(space, [module])
        events = [events[leaf - 2] for leaf in solved.order]
        manager = space.manager
        leaves = {name: Signed(manager.var(row)) for row, name in enumerate(events)}
        causes = space.run(at_least(manager, 1, solved.roots))
        for group in tree.states.values():
            causes &= ~space.run(at_least(manager, 2, [leaves[s] for s in group if s in leaves]))
        within_order = manager.true()
        if max_order is not None and max_order < len(events):
            within_order = ~space.run(at_least(manager, max_order + 1, list(leaves.values())))
        monotone = tree.is_coherent(tops) and not tree.states
        minimal = space.run(_minimal(manager, causes & within_order, within_order, monotone))
        nodes = flatten(space, [minimal])
    found = _most_likely(nodes, [chances[name] for name in events], max_sets)
    counts = [0, 1]
    for high, low in zip(nodes.high[2:].tolist(), nodes.low[2:].tolist(), strict=True):
        counts.append(counts[high] + counts[low])
    sets = [(tuple(sorted(events[row] for row in rows)), chance) for rows, chance in found]
    return CutSets(counts[nodes.roots[0]], sets)


def _minimal(
    manager: BDDManager, causes: BDDFunction, within_order: BDDFunction, monotone: bool
) -> Steps[BDDFunction]:
    """Return the sets in `causes` that contain no smaller cause.

    Only the sets in `within_order` are considered.
    """

    def without(function: BDDFunction, row: int) -> BDDFunction:
        return function.apply_exists(BooleanOperator.AND, manager.not_var(row), manager.var(row))

    rows = range(manager.num_vars())[::-1]
    supersets = causes
    # In a monotone tree, every superset of a cause is already a cause.
    if not monotone:
        for row in rows:
            supersets |= without(supersets, row) & within_order
            yield
    for row in rows:
        causes &= ~(manager.var(row) & without(supersets, row))
        yield
    return causes


def _most_likely(
    nodes: BddNodes, chances: Sequence[float], max_sets: int
) -> list[tuple[tuple[int, ...], float]]:
    """Return the most likely sets, by a best-first search of the diagram.

    No minimal set contains another, so each path to the true terminal fixes every variable.
    """
    variable, high, low = (column.tolist() for column in (nodes.variable, nodes.high, nodes.low))
    # best[node] is the probability of the most likely path from the node to true, or -1 if none exists.
    best = [-1.0, 1.0]
    for node in range(2, len(variable)):
        through_high = chances[variable[node]] * best[high[node]] if high[node] else -1.0
        best.append(max(best[low[node]], through_high))

    found: list[tuple[tuple[int, ...], float]] = []
    root = int(nodes.roots[0])
    queue: list[tuple[float, int, tuple[int, ...], float]] = [(0.0, root, (), 1.0)] if root else []
    while queue and len(found) < max_sets:
        _, node, rows, chance = heapq.heappop(queue)
        if node == 1:
            found.append((rows, chance))
            continue
        taken = chance * chances[variable[node]]
        for child, path, product in (
            (low[node], rows, chance),
            (high[node], (*rows, variable[node]), taken),
        ):
            if child:
                heapq.heappush(queue, (-product * best[child], child, path, product))
    return found
