"""Read the fields of one design, and record which inputs were used and which were missing."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from checker.evaluation.scope import Scope
from checker.language.facts import Fact
from checker.language.tracing import Trace
from checker.language.values import Array, Indices, Mask, Value, at
from checker.models.arrays import Floats

# The keys are an ordered set of facts.
Facts = dict[Fact, None]
_INDEX = re.compile(r"\[(\d+)\]")


class MissingInput(Exception):
    """A calculation cannot continue without an input. The reader has already recorded which one."""


class UnknownInput(Exception):
    """A calculation needs an input that the design says is unknown. `facts` names what is missing.

    A model may go on without an absent input, since the field says what its absence means. An unknown
    one could have any value, so it stops the whole calculation, and leaves no lower bound either.
    """

    def __init__(self, facts: Iterable[Fact]) -> None:
        self.facts = tuple(facts)


def _facts_of(value: Value, size: int, entries: Sequence[int]) -> Iterator[Fact]:
    """Yield what the known entries of a value used, and then why the other entries are unknown."""
    for is_unknown in (False, True):
        if own := [entry for entry in entries if bool(at(value.known, entry)) != is_unknown]:
            trace = Trace(value, size, only_unknown=is_unknown)
            for each in (each for entry in own for each in trace.of(entry)):
                if isinstance(each, Fact) and each.explains_unknown == is_unknown:
                    yield each


def _at_entries(array: Array, entries: Indices) -> Array:
    """Return the elements for some entries. A 0-dimensional array has one value for all entries."""
    return array[entries] if array.ndim else np.full(entries.shape, array)


@dataclass(frozen=True)
class DesignReader:
    """A reader of a design, of one section of it, or of some items of one of its lists.

    The scope may hold several cases of the design, which differ only in their uncertain inputs.
    `values` returns one row for each case and one column for each item. All other methods read the
    first case. A value that is not known is returned as None. Each read adds its facts to `facts`.
    """

    scope: Scope
    facts: Facts
    entries: Indices
    prefix: str = ""
    path: str = ""
    records: bool = True
    stops_at_unknown: bool = False
    _recorded: set[tuple[Value, bytes]] = field(default_factory=set)

    @staticmethod
    def of(scope: Scope) -> "DesignReader":
        """Return a reader of the whole design, with no facts recorded yet."""
        return DesignReader(scope, {}, np.arange(scope.size)[:, None])

    @staticmethod
    def for_model(scope: Scope, records: bool = True) -> "DesignReader":
        """Return a reader that raises `UnknownInput` if a value rests on an input that is unknown."""
        return replace(DesignReader.of(scope), records=records, stops_at_unknown=True)

    def _read(self, key: str) -> Value | None:
        value = self.scope.lookup(self.prefix + key)
        first = self.entries[0]
        if self.records and (value, first.tobytes()) not in self._recorded:
            self._recorded.add((value, first.tobytes()))
            self.facts.update(dict.fromkeys(_facts_of(value, self.scope.size, first.tolist())))
        if _at_entries(value.known, first).all():
            return value
        if self.stops_at_unknown:
            self.stop_if_unknown(_facts_of(value, self.scope.size, first.tolist()))
        return None

    def stop_if_unknown(self, facts: Iterable[Fact]) -> None:
        """Raise `UnknownInput` if the design says of one of the missing inputs that it is unknown."""
        missing = [fact for fact in facts if fact.kind == "missing"]
        if any(self._is_unknown(fact.name) for fact in missing):
            raise UnknownInput(dict.fromkeys(missing))

    def _is_unknown(self, name: str) -> bool:
        """Return whether an input such as `spaces[1].height` is unknown in the first case."""
        index = _INDEX.search(name)
        declared = self.scope.symbols.fields.get(_INDEX.sub("", name))
        if not (declared and declared.may_be_unknown):
            return False
        return bool(
            np.isinf(self.scope.inputs.column(declared).values[int(index[1]) if index else 0])
        )

    def values(self, key: str) -> Floats | None:
        """Return a number for each case (rows) and each item (columns).

        If all cases agree there is only one row, so that what depends on it is computed once.
        """
        value = self._read(key)
        if value is None:
            return None
        numbers = _at_entries(value.low, self.entries)
        return numbers[:1] if (numbers == numbers[0]).all() else numbers

    def required(self, key: str) -> Floats:
        """Return the same as `values`, but raise MissingInput if the value is unknown."""
        return self.all_required(key)[0]

    def all_required(self, *keys: str) -> list[Floats]:
        """Return the values of several fields. Record every missing one before raising MissingInput."""
        found = [self.values(key) for key in keys]
        known = [values for values in found if values is not None]
        if len(known) < len(found):
            raise MissingInput
        return known

    def number(self, key: str) -> float | None:
        """Return the number of the first case and the first item."""
        value = self._read(key)
        return None if value is None else float(at(value.low, self.entries[0, 0]))

    def text(self, key: str) -> str | None:
        value = self._read(key)
        return None if value is None else str(value.labels[at(value.low, self.entries[0, 0])])

    def flag(self, key: str) -> bool | None:
        number = self.number(key)
        return None if number is None else bool(number)

    def has(self, key: str) -> bool:
        """Return whether the design gives the field for every item. This records no fact."""
        return bool(self.items_with(key).all())

    def items_with(self, key: str) -> Mask:
        """Return the items for which the design gives the field. This records no fact."""
        given = self.scope.inquire("given", self.prefix + key)
        return _at_entries(given.low, self.entries[0])

    def design_for_items(self) -> "DesignReader":
        """Return a reader of the design's own fields, as they hold for each of these items."""
        return replace(self, prefix="", path="")

    def unrecorded(self) -> "DesignReader":
        """Return a reader whose reads are not added to this reader's facts."""
        return replace(self, facts={}, records=False)

    def record_missing(self, key: str, note: str) -> None:
        """Record that the field is missing, with a note that explains why it is needed."""
        name = f"{self.path}[{self.entries[0, 0]}].{key}" if self.path else self.prefix + key
        self.facts[Fact("missing", name, note=note)] = None

    @property
    def names(self) -> list[str]:
        """Return the name of each item. An item without a name is called by its position in the list."""
        value = self.scope.lookup(f"{self.prefix}name")
        return [
            value.labels[at(value.low, entry)]
            if at(value.known, entry)
            else f"{self.path}[{entry}]"
            for entry in self.entries[0].tolist()
        ]

    def section(self, path: str) -> "DesignReader":
        """Return a reader whose keys are relative to the section at `path`."""
        return replace(self, prefix=f"{self.prefix}{path}.")

    def listed(self, key: str) -> "DesignReader | None":
        """Return one reader of all items of a list. A list that is not given is recorded as missing."""
        owner = self.scope.symbols.fields[self.prefix + key]
        if not self.has(key):
            self.record_missing(key, owner.help)
            return None
        scope = self.scope.each(owner.path)
        entries = np.arange(scope.size).reshape(len(self.entries), -1)
        return replace(self, scope=scope, entries=entries, prefix=f"{owner.item}.", path=owner.path)

    def only(self, columns: Sequence[int]) -> "DesignReader":
        """Return a reader of the items at these positions."""
        return replace(self, entries=self.entries[:, list(columns)])

    def items(self, key: str) -> list["DesignReader"]:
        """Return a separate reader for each item of a list."""
        all_items = self.listed(key)
        if all_items is None:
            return []
        return [all_items.only([column]) for column in range(all_items.entries.shape[1])]
