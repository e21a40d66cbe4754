"""The exact probabilities of some gates, from the decision diagrams of their modules.

The probability of a node is P(node) = p P(high) + q P(low), computed from the terminals up. The
diagram has no complemented edges, and q = 1 - p is stored beside p. The sum therefore needs no
subtraction, and a probability of 1e-15 keeps all its digits.
"""

import time
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker import progress
from checker.models.arrays import Floats, Indices
from checker.trees.solver.bdd import flatten, workspace
from checker.trees.solver.graph import graph_of
from checker.trees.solver.model import LIMITS, Limits, Tree
from checker.trees.solver.modules import modules_of
from checker.trees.solver.ordering import event_order
from checker.trees.solver.race import solve_modules
from checker.trees.solver.simplify import simplified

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
