"""Build the diagram of a module in several variable orders at once, and keep the first that is done.

The size of a diagram depends far more on this order than on the size of the tree, and no way is the
best for every tree.

Every order takes the same steps, so their costs can be compared step by step. The order that has
made the fewest nodes runs next, and one that needed more than another for the same steps must wait
longer. Counts of nodes decide the race, and not the clock.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import count

from oxidd.util import DDMemoryError

from checker.trees.solver.bdd import Signed, Steps, Workspace, functions_of
from checker.trees.solver.graph import Module
from checker.trees.solver.model import N, Tree

# Sorting a gate's inputs again after each choice takes quadratic time, so a gate with more inputs
# than this is sorted only once.
_MAX_INPUTS_TO_SORT_AGAIN = 64
# Weighing a large module again for each leaf would also take too long. It visits this many inputs at most.
_MAX_WEIGHINGS = 500_000

# A rank is the sort key of an input, from the number of its leaves and of those not yet placed.
_Rank = Callable[[int, int], tuple[float, int]]

# Each order starts with this cost, so that its first few nodes do not count against it. The first
# order runs alone until it has made as many, which is enough for most modules.
_HEAD_START = 20_000
# An order that needs twice the nodes of another gets a sixteenth of its time. Found by trial.
_PENALTY_POWER = 4


def event_order(tree: Tree, tops: Sequence[str]) -> list[str]:
    """Return the events below the tops, in the order `related_first` of the tree as it is written.

    A state brings the other states of its group.
    """
    names = list(tree.below(tops))
    inputs = {name: tree.gates[name].inputs for name in names if name in tree.gates}
    inputs |= {name: () for name in names if name in tree.houses}
    group_of = {state: group for group in tree.states.values() for state in group}
    order = _depth_first(tops, names, inputs, _share_not_placed)
    return list(dict.fromkeys(event for name in order for event in group_of.get(name, (name,))))


def as_written(module: Module) -> list[int]:
    """Keep the order of the events. The way in which a person built the tree is often a good guide."""
    return module.leaves


def related_first(module: Module) -> list[int]:
    """Walk depth first, and next take the input with the smallest share of leaves that are not placed.

    Branches with common events then lie side by side.
    """
    return _module_walk(module, _share_not_placed)


def largest_first(module: Module) -> list[int]:
    """Walk depth first, and next take the input with the most leaves."""
    return _module_walk(module, lambda leaves, _: (-leaves, 0))


def heaviest_first(module: Module) -> list[int]:
    """Let a weight flow down from the roots, take the leaf that gets the most, and repeat without it.

    This is the dynamic weight assignment of Minato, Ishiura and Yajima (Design Automation Conference, 1990).
    """
    inputs = _inputs(module)
    rounds = _MAX_WEIGHINGS // (1 + sum(map(len, inputs.values()))) + 1
    at_once = len(module.leaves) // rounds + 1
    order: list[int] = []
    remaining = module.leaves
    while remaining:
        weights: dict[int, float] = defaultdict(float, dict.fromkeys(map(abs, module.roots), 1.0))
        for number, children in reversed(inputs.items()):
            share = weights[number] / len(children)
            for child in children:
                weights[child] += share
        remaining = sorted(remaining, key=weights.__getitem__, reverse=True)
        order += remaining[:at_once]
        _remove(inputs, set(remaining[:at_once]))
        remaining = remaining[at_once:]
    return order


ORDERS = (as_written, heaviest_first, related_first, largest_first)


def _remove(inputs: dict[int, list[int]], gone: set[int]) -> None:
    """Remove some leaves from the inputs of each gate, and remove the gates that are then empty."""
    for number, children in list(inputs.items()):
        if not gone.isdisjoint(children):
            inputs[number] = [child for child in children if child not in gone]
            if not inputs[number]:
                gone.add(number)
                del inputs[number]


def _inputs(module: Module) -> dict[int, list[int]]:
    return {number: [abs(n) for n in node.inputs] for number, node in module.gates.items()}


def _share_not_placed(leaves: int, not_placed: int) -> tuple[float, int]:
    return not_placed / (leaves or 1), leaves


def _module_walk(module: Module, rank: _Rank) -> list[int]:
    nodes = [*module.leaves, *module.gates]
    roots = sorted(set(map(abs, module.roots)).intersection(nodes))
    return _depth_first(roots, nodes, _inputs(module), rank)


def _depth_first(
    roots: Sequence[N], nodes: Iterable[N], inputs: Mapping[N, Sequence[N]], rank: _Rank
) -> list[N]:
    """Return the leaves in the order of a walk that takes the input with the lowest rank first.

    Each of `nodes` comes after its inputs. The leaves are those that are not in `inputs`.
    """
    below = _leaves_below(nodes, inputs)
    order = []
    not_placed = (1 << len(below) - len(inputs)) - 1

    def key(node: N) -> tuple[float, int]:
        return rank(below[node].bit_count(), (below[node] & not_placed).bit_count())

    pending = [sorted(roots, key=key, reverse=True)]
    while pending:
        choices = pending[-1]
        if not choices:
            pending.pop()
            continue
        if len(choices) <= _MAX_INPUTS_TO_SORT_AGAIN:
            choices.sort(key=key, reverse=True)
        node = choices.pop()
        if not below[node] & not_placed:
            continue
        if node in inputs:
            pending.append(sorted(inputs[node], key=key)[::-1])
        else:
            order.append(node)
            not_placed ^= below[node]
    return order


def _leaves_below(nodes: Iterable[N], inputs: Mapping[N, Sequence[N]]) -> dict[N, int]:
    """Return the leaves at or below each node, as a bit set."""
    bits = (1 << position for position in count())
    below: dict[N, int] = {}
    for node in nodes:
        below[node] = 0 if node in inputs else next(bits)
        for child in inputs.get(node, ()):
            below[node] |= below[child]
    return below


@dataclass(frozen=True)
class Solved:
    """The leaves of a module in the order that won, and the function of each root."""

    first_variable: int
    order: list[int]
    roots: list[Signed]


@dataclass(eq=False)
class _Runner:
    """One order, the steps that it has taken, and the nodes that it has made.

    All runners share `best_costs`, which holds the lowest cost of any after each number of steps.
    """

    steps: Steps[Solved]
    best_costs: list[int]
    taken: int = 0
    cost: int = _HEAD_START

    def take_step(self, space: Workspace) -> Solved | None:
        """Take one step, and return the result if that was the last."""
        before = space.nodes_made()
        try:
            next(self.steps)
        except StopIteration as end:
            solved: Solved = end.value
            return solved
        self.cost += max(space.nodes_made() - before, 0)
        self.taken += 1
        if self.taken == len(self.best_costs):
            self.best_costs.append(self.cost)
        self.best_costs[self.taken] = min(self.best_costs[self.taken], self.cost)
        return None

    def handicap(self) -> float:
        """Return the cost, raised by how much less another runner needed for the same steps."""
        if not self.taken:
            return 2 * _HEAD_START
        return self.cost * (self.cost / self.best_costs[self.taken]) ** _PENALTY_POWER


def solve_modules(space: Workspace, modules: Sequence[Module]) -> Iterator[Solved]:
    """Solve each module in turn.

    Each module has its own variables, which lie above those of all the modules before it. The
    variable of a leaf that is a module stands for that module's `function`, without its sign.
    """
    first = space.manager.num_vars()
    negated: dict[int, bool] = {}
    for module in modules:
        first -= len(module.leaves)
        # The order does not matter to a single gate.
        orders = ORDERS if len(module.gates) > 1 else ORDERS[:1]
        solved = _solve(space, [partial(_build, space, module, o, first, negated) for o in orders])
        negated[module.roots[0]] = solved.roots[0].negated
        yield solved


def _build(
    space: Workspace,
    module: Module,
    order_of: Callable[[Module], list[int]],
    first: int,
    negated: Mapping[int, bool],
) -> Steps[Solved]:
    order = order_of(module)
    leaves = {
        leaf: Signed(space.manager.var(variable), negated.get(leaf, False))
        for variable, leaf in enumerate(order, start=first)
    }
    roots = yield from functions_of(space.manager, module, leaves)
    # An order can be quick and still end with too large a diagram. The others then go on.
    if roots[0].function.node_count() > space.limits.final_nodes:
        raise DDMemoryError
    return Solved(first, order, roots)


def _solve(space: Workspace, builds: Sequence[Callable[[], Steps[Solved]]]) -> Solved:
    """Race all the orders. If each runs out of nodes, give each the whole manager in turn."""
    heats = [builds, *([build] for build in builds)] if len(builds) > 1 else [builds]
    for heat in heats:
        if solved := _race(space, heat):
            return solved
    raise DDMemoryError


def _race(space: Workspace, builds: Sequence[Callable[[], Steps[Solved]]]) -> Solved | None:
    """Return the result of the first build to finish, or None if all run out of nodes."""
    best_costs = [_HEAD_START]
    runners = [_Runner(build(), best_costs) for build in builds]
    while runners:
        space.check_time()
        runners.sort(key=_Runner.handicap)
        try:
            if solved := runners[0].take_step(space):
                return solved
        except DDMemoryError:
            del runners[0]
        while not space.has_space() and runners:
            runners.remove(max(runners, key=lambda runner: runner.cost))
    return None
