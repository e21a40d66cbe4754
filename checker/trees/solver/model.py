"""A fault tree: gates over basic events, house events and mutually exclusive states."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter
from typing import TypeVar

from checker.trees.solver.expressions import Expression

MAX_EVENTS = 20_000
MAX_GATES = 50_000
# This counts the inputs of all the gates together.
MAX_INPUTS = 250_000
N = TypeVar("N", str, int)


class TooLarge(Exception):
    """The tree exceeds a limit on its size, or on the work of solving it."""


@dataclass(frozen=True)
class Limits:
    """The most that one exact calculation may take: time, nodes while it works, and nodes at its end."""

    seconds: float = 30.0
    nodes: int = 1 << 23
    final_nodes: int = 1_500_000


LIMITS = Limits()


@dataclass(frozen=True)
class Gate:
    """A logic gate. `kind` is "and", "or", "atleast", "not" or "xor".

    An "atleast" gate is true when `least` or more of its inputs are true.
    """

    kind: str
    inputs: tuple[str, ...]
    least: int = 0


@dataclass(frozen=True)
class Target:
    """A gate or event to quantify. A sequence of an event tree has a frequency and an outcome.

    For a `conditional` sequence, `frequency` is a plain factor, and the result is a probability given
    the initiating event.
    """

    gate: str
    frequency: Expression | None = None
    outcome: str = ""
    path: tuple[str, ...] = ()
    conditional: bool = False


def inputs_first(roots: Sequence[N], inputs_of: Callable[[N], Sequence[N]]) -> Iterator[N]:
    """Walk depth first, and yield each node once, after its inputs. There must be no cycle."""
    seen: set[N] = set()
    pending = [(root, False) for root in reversed(roots)]
    while pending:
        node, expanded = pending.pop()
        if expanded:
            yield node
        elif node not in seen:
            seen.add(node)
            pending.append((node, True))
            pending += [(child, False) for child in reversed(inputs_of(node))]


@dataclass
class Tree:
    """The gates and events of a tree, by name. In each group of `states`, exactly one event is true."""

    gates: dict[str, Gate] = field(default_factory=dict)
    events: dict[str, Expression] = field(default_factory=dict)
    houses: dict[str, bool] = field(default_factory=dict)
    states: dict[str, tuple[str, ...]] = field(default_factory=dict)

    def __contains__(self, name: str) -> bool:
        return name in self.gates or name in self.events or name in self.houses

    def below(self, tops: Sequence[str]) -> Iterator[str]:
        """Yield the tops and everything below them, each once and after its inputs."""
        return inputs_first(
            tops, lambda name: self.gates[name].inputs if name in self.gates else ()
        )

    def state_rows(self, events: Sequence[str]) -> list[list[int]]:
        """Return the positions of the states of each group that `events` holds."""
        rows = {name: row for row, name in enumerate(events)}
        return [[rows[s] for s in group] for group in self.states.values() if group[0] in rows]

    def cycle(self) -> list[str]:
        """Return the gates of a cycle, with the first repeated at the end, or [] if there is no cycle."""
        order = TopologicalSorter[str](dict.fromkeys(self.gates, ()))
        for name, gate in self.gates.items():
            for child in gate.inputs:
                order.add(child, name)
        try:
            order.prepare()
        except CycleError as error:
            return list(error.args[1])
        return []

    def unused_gates(self) -> list[str]:
        """Return the gates that are not an input of any other gate."""
        used = {name for gate in self.gates.values() for name in gate.inputs}
        return [name for name in self.gates if name not in used]

    def is_coherent(self, tops: Sequence[str]) -> bool:
        """Return whether no negation lies below the tops, so that no event makes a top less likely."""
        gates = (self.gates[name] for name in self.below(tops) if name in self.gates)
        return all(gate.kind not in ("not", "xor") for gate in gates)
