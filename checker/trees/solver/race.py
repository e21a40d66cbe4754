"""Build the diagram of a module in several variable orders at once, and keep the first that is done.

Every order takes the same steps, so their costs can be compared step by step. The order that has
made the fewest nodes runs next, and one that needed more than another for the same steps must wait
longer. Counts of nodes decide the race, and not the clock.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from oxidd.util import DDMemoryError

from checker.trees.solver.bdd import Signed, Steps, Workspace, functions_of
from checker.trees.solver.modules import Module
from checker.trees.solver.ordering import ORDERS

# Each order starts with this cost, so that its first few nodes do not count against it. The first
# order runs alone until it has made as many, which is enough for most modules.
_HEAD_START = 20_000
# An order that needs twice the nodes of another gets a sixteenth of its time. Found by trial.
_PENALTY_POWER = 4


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
