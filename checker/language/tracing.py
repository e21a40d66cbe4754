"""Follow a value back to the inputs that it used or lacked."""

import heapq
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.language.facts import Fact, Step
from checker.language.values import Indices, Mask, Value, anywhere


class Visit(NamedTuple):
    """The positions at which a value contributed to the traced value.

    For a value of a list's items, `entries` gives the traced entry that each position belongs to.
    """

    value: Value
    where: Mask
    entries: Indices | None

    def positions(self, entry: int) -> list[int]:
        """Return the positions at which the value contributed to one traced entry."""
        if self.entries is None:
            return [entry] if self.where[entry] else []
        start, end = np.searchsorted(self.entries, [entry, entry + 1])
        return [int(start + offset) for offset in np.flatnonzero(self.where[start:end])]

    def by_entry(self, mask: Mask, size: int) -> Mask:
        """Return the traced entries for which `mask` is true at some position that contributed."""
        hits = self.where & mask
        return hits if self.entries is None else np.bincount(self.entries, hits, size) > 0


class Trace:
    """Every value that contributed to `root`, with operands before their results.

    With `only_unknown`, the trace stops at known values. It then reaches a missing input only where
    that input can still change the root.
    """

    def __init__(self, root: Value, size: int, only_unknown: bool = False) -> None:
        pending = {root.serial: Visit(root, np.ones(size, dtype=np.bool_), None)}
        # A value is created after its operands. So when the newest pending value is taken, all the
        # values that use it have already been visited.
        newest = [-root.serial]
        visits = []
        while newest:
            visit = pending.pop(-heapq.heappop(newest))
            if only_unknown:
                visit = Visit(visit.value, visit.where & ~visit.value.known, visit.entries)
            if not anywhere(visit.where):
                continue
            visits.append(visit)
            for operand in _operands(visit):
                serial = operand.value.serial
                if earlier := pending.get(serial):
                    operand = Visit(operand.value, operand.where | earlier.where, operand.entries)
                else:
                    heapq.heappush(newest, -serial)
                pending[serial] = operand
        self.visits = {visit.value: visit for visit in reversed(visits)}

    def contributed(self, value: Value, entry: int) -> bool:
        """Return whether `value` contributed to this entry of the root."""
        return value in self.visits and bool(self.visits[value].positions(entry))

    def of(self, entry: int, with_steps: bool = True) -> list[Fact | Step]:
        """Return the facts and steps that explain one entry. Items of a list add only facts."""
        found: dict[Fact | Step, None] = {}
        for visit in self._explained:
            value, is_own = visit.value, visit.entries is None
            for position in visit.positions(entry):
                if value.step and is_own and with_steps:
                    found[value.step(position)] = None
                for item in value.origin(position) if value.origin else ():
                    if is_own or isinstance(item, Fact):
                        found[item] = None
        return list(found)

    @cached_property
    def _explained(self) -> list[Visit]:
        return [visit for value, visit in self.visits.items() if value.origin or value.step]


def _operands(visit: Visit) -> Iterator[Visit]:
    for reason in visit.value.reasons():
        where = visit.where
        entries = visit.entries
        if reason.owners is not None:
            where = where[reason.owners]
            entries = reason.owners if entries is None else entries[reason.owners]
        yield Visit(reason.value, where if reason.where is None else where & reason.where, entries)
