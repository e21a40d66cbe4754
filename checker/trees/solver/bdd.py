"""Binary decision diagrams in oxidd: the limits on them, the gates of a module, and their nodes."""

import os
import time
from collections.abc import Generator, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, TypeVar

import numpy as np
from oxidd.bdd import BDDFunction, BDDManager
from oxidd.util import DDMemoryError

from checker import progress
from checker.models.arrays import Indices
from checker.trees.solver.graph import TRUE, Module, Node
from checker.trees.solver.model import Limits, TooLarge

_JOB = "Solving the tree (seconds of the limit)"
_MAX_CACHE_ENTRIES = 1 << 20
# oxidd would reserve 1 GiB for the stack of a worker thread, which a limit on memory may not allow.
# That thread is idle here, since operations run in the thread that asks for them.
_STACK_BYTES = 8 << 20

T = TypeVar("T")
# A piece of work that pauses after each operation on diagrams, so that it can be measured or stopped.
Steps = Generator[None, None, T]


class Signed(NamedTuple):
    """A function or its negation. Negating a diagram itself would copy all its nodes.

    `function` is false when all its variables are false, so its probability is usually the small one.
    """

    function: BDDFunction
    negated: bool = False

    def plain(self) -> BDDFunction:
        return ~self.function if self.negated else self.function


class Workspace:
    """An oxidd manager, and the limits on the work that is done in it."""

    def __init__(self, variables: int, limits: Limits, started: float) -> None:
        os.environ.setdefault("OXIDD_STACK_SIZE", str(_STACK_BYTES))
        self.manager = BDDManager(limits.nodes, min(variables << 12, _MAX_CACHE_ENTRIES) + 1, 1)
        self.manager.add_vars(variables)
        self.limits = limits
        self._started = started
        self._seconds_shown = -1

    def check_time(self) -> None:
        """Raise TooLarge if the time is up, and otherwise report the progress."""
        seconds = time.monotonic() - self._started
        if seconds >= self.limits.seconds:
            raise TooLarge(f"it was not solved in {self.limits.seconds:g} s")
        if int(4 * seconds) > self._seconds_shown:
            self._seconds_shown = int(4 * seconds)
            progress.advance(_JOB, int(seconds), int(self.limits.seconds) + 1)

    def nodes_made(self) -> int:
        """Return a count that rises by the number of nodes that an operation makes.

        oxidd collects garbage by itself only when it is full, so that counts as a whole manager.
        """
        return self.manager.approx_num_inner_nodes() + self.manager.gc_count() * self.limits.nodes

    def has_space(self) -> bool:
        """Free unused nodes if the manager is filling up, and return whether the work can go on.

        In a manager that is nearly full, oxidd would collect garbage without end.
        """
        if self.manager.approx_num_inner_nodes() < 0.8 * self.limits.nodes:
            return True
        # A call does nothing while oxidd is collecting in the background.
        collections = self.manager.gc_count()
        while not self.manager.gc() and self.manager.gc_count() == collections:
            time.sleep(0.01)
        return self.manager.num_inner_nodes() < 0.6 * self.limits.nodes

    def run(self, steps: Steps[T]) -> T:
        """Do a piece of work to its end, within the limits."""
        try:
            while True:
                next(steps)
                self.check_time()
                if not self.has_space():
                    raise DDMemoryError
        except StopIteration as end:
            result: T = end.value
            return result


@contextmanager
def workspace(variables: int, limits: Limits, started: float) -> Iterator[Workspace]:
    """Yield a workspace whose time runs from `started`. Raise TooLarge if it runs out of nodes."""
    try:
        yield Workspace(variables, limits, started)
    except DDMemoryError:
        raise TooLarge(f"its decision diagram needs more than {limits.nodes:,} nodes") from None
    finally:
        progress.advance(_JOB, 1, 1)


def functions_of(
    manager: BDDManager, module: Module, leaves: Mapping[int, Signed]
) -> Steps[list[Signed]]:
    """Build the function of each root of a module, from those of its leaves."""
    built = {TRUE: Signed(manager.false(), negated=True), **leaves}
    last_use = {abs(n): number for number, node in module.gates.items() for n in node.inputs}
    last_use |= dict.fromkeys(map(abs, module.roots), 0)

    def signed(literal: int) -> Signed:
        function, negated = built[abs(literal)]
        return Signed(function, negated != (literal < 0))

    for number, node in module.gates.items():
        built[number] = yield from _gate(manager, node, list(map(signed, node.inputs)))
        # Drop the functions that no later gate needs, so that oxidd can free their nodes.
        for done in map(abs, node.inputs):
            if last_use[done] == number:
                built.pop(done, None)
    return list(map(signed, module.roots))


def _gate(manager: BDDManager, node: Node, inputs: list[Signed]) -> Steps[Signed]:
    # Inputs are joined from the lowest variable up, so that the joined part is never rebuilt.
    inputs.sort(key=lambda one: one.function.node_level() or 0)
    if node.kind == "atleast":
        function = yield from at_least(manager, node.least, inputs)
        negated = sum(one.negated for one in inputs) >= node.least
        return Signed(~function if negated else function, negated)
    joined = inputs.pop()
    while inputs:
        other = inputs.pop()
        if node.kind == "or":
            joined = _either(joined, other)
        else:
            joined = Signed(joined.function ^ other.function, joined.negated != other.negated)
        yield
    return joined


def _either(a: Signed, b: Signed) -> Signed:
    if a.negated and b.negated:
        return Signed(a.function & b.function, negated=True)
    if a.negated or b.negated:
        plain, negated = (b, a) if a.negated else (a, b)
        # p or not n is the negation of (not p and n).
        return Signed(plain.function.imp_strict(negated.function), negated=True)
    return Signed(a.function | b.function)


def at_least(manager: BDDManager, minimum: int, inputs: Sequence[Signed]) -> Steps[BDDFunction]:
    """Build the function that is true when at least `minimum` of the inputs are true."""
    # counts[n] is true when at least n of the inputs seen so far are true.
    counts = [manager.true(), *[manager.false()] * minimum]
    for function, negated in reversed(inputs):
        for count, (fewer, same) in enumerate(list(pairwise(counts)), start=1):
            counts[count] = function.ite(same, fewer) if negated else function.ite(fewer, same)
            yield
    return counts[minimum]


@dataclass(frozen=True)
class BddNodes:
    """A diagram's nodes as arrays, from the bottom level up. Nodes 0 and 1 are false and true."""

    variable: Indices
    high: Indices
    low: Indices
    roots: Indices


def flatten(space: Workspace, roots: Sequence[BDDFunction]) -> BddNodes:
    """Copy the nodes below `roots` out of oxidd into arrays."""
    manager = space.manager
    index = {manager.false(): 0, manager.true(): 1}
    for root in roots:
        index.setdefault(root, len(index))
    found = list(index)[2:]
    variables = [manager.num_vars()] * 2
    children = [0, 0, 1, 1]
    size = len(index)
    for node in found:
        variables.append(node.node_var() or 0)
        for child in node.cofactors() or ():
            position = index.setdefault(child, size)
            children.append(position)
            if position == size:
                found.append(child)
                size += 1
                if not size % 4096:
                    _check_size(space, size)
    variable = np.array(variables, dtype=np.intp)
    order = np.argsort(-variable, kind="stable")
    new_index = np.argsort(order)
    high, low = new_index[np.array(children, dtype=np.intp).reshape(-1, 2)[order].T.copy()]
    return BddNodes(variable[order], high, low, new_index[[index[root] for root in roots]])


def _check_size(space: Workspace, size: int) -> None:
    space.check_time()
    if size > space.limits.final_nodes:
        raise TooLarge(f"its decision diagram has more than {space.limits.final_nodes:,} nodes")
