"""The exact probabilities of some gates, and their minimal cut sets, from decision diagrams.

The probability of a node is P(node) = p P(high) + q P(low), computed from the terminals up. The
diagram has no complemented edges, and q = 1 - p is stored beside p. The sum therefore needs no
subtraction, and a probability of 1e-15 keeps all its digits.

A minimal cut set is a smallest set of events that causes the top event when no other event happens.
As is usual, the cut sets of a tree with `not` gates leave out the events that must not happen.
"""

import heapq
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from oxidd.bdd import BDDFunction, BDDManager
from oxidd.util import BooleanOperator

from checker import progress
from checker.models.arrays import Floats, Indices
from checker.trees.solver.bdd import BddNodes, Signed, Steps, at_least, flatten, workspace
from checker.trees.solver.graph import graph_of, modules_of, simplified, undivided
from checker.trees.solver.model import LIMITS, Limits, Tree
from checker.trees.solver.race import event_order, solve_modules

# Columns are evaluated in blocks of about this many node values, which stay in the processor's cache.
_VALUES_PER_BLOCK = 250_000
_MIN_COLUMNS = 24
# Up to this probability p, 1 - p loses at most one digit.
_SAFE_TO_SUBTRACT = 0.9

# The probabilities that each leaf is true and that it is false.
_Leaves = dict[int, tuple[Floats, Floats]]


@dataclass(frozen=True)
class _Part:
    """The diagram of one module: its top in the graph, its roots, and its levels from the bottom up.

    Each level has the leaf that it tests, and its nodes.
    """

    top: int
    roots: Indices
    levels: list[tuple[int, slice]]


class Diagram:
    """The diagrams that give the probability of each top from those of `events`."""

    def __init__(self, tree: Tree, tops: Sequence[str], limits: Limits = LIMITS) -> None:
        started = time.monotonic()
        self.events = event_order(tree, tops)
        self._groups = tree.state_rows(self.events)
        modules = modules_of(simplified(graph_of(tree, tops, self.events, self._groups)))
        with workspace(sum(len(module.leaves) for module in modules), limits, started) as space:
            solved = list(solve_modules(space, modules))
            self._nodes = flatten(space, [root.function for one in solved for root in one.roots])
        self._negated = np.array([[root.negated] for root in solved[-1].roots])
        # The nodes of variable v lie between bounds[v + 1] and bounds[v].
        counts = np.bincount(self._nodes.variable)
        bounds = counts[::-1].cumsum()[::-1].tolist()
        self._parts = []
        for index, (module, one) in enumerate(zip(modules, solved, strict=True)):
            levels = [
                (leaf, slice(bounds[variable + 1], bounds[variable]))
                for variable, leaf in enumerate(one.order, start=one.first_variable)
            ]
            roots = self._nodes.roots[index : index + len(one.roots)]
            self._parts.append(_Part(module.roots[0], roots, levels[::-1]))

    @property
    def size(self) -> int:
        return len(self._nodes.variable)

    def probabilities(self, chances: Floats) -> Floats:
        """Return one row of probabilities for each top, from one row of `chances` for each event.

        The probabilities of the states in a group are scaled so that they add up to 1.
        """
        true = chances.copy()
        false = 1 - chances
        for group in self._groups:
            remaining = np.cumsum(chances[group][::-1], axis=0)[::-1]
            scale = np.where(remaining > 0, remaining, 1.0)
            true[group] = chances[group] / scale
            false[group[:-1]] = np.where(remaining[:-1] > 0, remaining[1:] / scale[:-1], 1.0)
        width = max(_VALUES_PER_BLOCK // self.size, _MIN_COLUMNS)
        blocks = [slice(start, start + width) for start in range(0, chances.shape[1], width)]
        found: list[Floats] = []
        for block in blocks:
            progress.advance("Evaluating the tree", len(found), len(blocks))
            found.append(self._block(true[:, block], false[:, block]))
        progress.advance("Evaluating the tree", len(blocks), len(blocks))
        return np.hstack(found)

    def _block(self, true: Floats, false: Floats) -> Floats:
        values = np.empty((self.size, true.shape[1]))
        leaves = dict(enumerate(zip(true, false, strict=True), start=2))
        for part in self._parts[:-1]:
            happens = self._reach(1, part, leaves, values)
            leaves[part.top] = happens[0], self._opposite(happens, part, leaves, values)[0]
        happens = self._reach(1, self._parts[-1], leaves, values)
        if not self._negated.any():
            return happens
        opposite = self._opposite(happens, self._parts[-1], leaves, values)
        return np.where(self._negated, opposite, happens)

    def _opposite(self, happens: Floats, part: _Part, leaves: _Leaves, values: Floats) -> Floats:
        if (happens <= _SAFE_TO_SUBTRACT).all():
            return 1 - happens
        return self._reach(0, part, leaves, values)

    def _reach(self, terminal: int, part: _Part, leaves: _Leaves, values: Floats) -> Floats:
        """Return the probability that the path from each root of a module ends at `terminal`."""
        values[terminal] = 1.0
        values[1 - terminal] = 0.0
        for leaf, level in part.levels:
            true, false = leaves[leaf]
            high = values.take(self._nodes.high[level], axis=0)
            low = values.take(self._nodes.low[level], axis=0)
            high *= true
            low *= false
            np.add(high, low, out=values[level])
        return np.asarray(values[part.roots])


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
