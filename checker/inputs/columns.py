"""Arrange designs as columns, one for each field. One design is a table with one row."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.distributions import Indices
from checker.inputs.designs import Design, Record
from checker.inputs.fields import Field, Fields

Cell = TypeVar("Cell", bound=Hashable)


def distinct(cells: Sequence[Cell]) -> tuple[list[Cell], Indices]:
    """Return the distinct cells, and for each cell its position among them."""
    found = list(dict.fromkeys(cells))
    positions = dict(zip(found, range(len(found)), strict=True))
    return found, np.fromiter(map(positions.__getitem__, cells), np.intp, len(cells))


@dataclass(frozen=True)
class Column:
    """The values of one field: SI numbers, 0 and 1 for booleans, or positions in `labels`.

    NaN means that the value is not given.
    """

    values: NDArray[np.float64]
    labels: tuple[str, ...] = ()
    # If any value is a range, these are the lower ends and the upper ends of all the values.
    ends: tuple[NDArray[np.float64], NDArray[np.float64]] | None = None

    def recoded(self, codes: Sequence[int] | Indices) -> NDArray[np.float64]:
        """Return a text column's values, with each label's position replaced by its code."""
        return np.append(codes, np.nan)[np.nan_to_num(self.values, nan=-1).astype(np.intp)]

    def at(self, positions: Indices) -> "Column":
        """Return a column that has only the values at `positions`."""
        ends = self.ends and (self.ends[0][positions], self.ends[1][positions])
        return Column(self.values[positions], self.labels, ends)


@dataclass(frozen=True)
class Items:
    """The position of each row's items in the columns of a list.

    A row that does not give the list has one blank item. A rule for each item can then report that
    the row is incomplete.
    """

    start: Indices
    count: Indices
    given: NDArray[np.bool_]


@dataclass(frozen=True)
class Batch:
    """Designs that are evaluated together.

    The designs are repeated `copies` times. A column in `replaced` is used in place of the values
    that the designs give for that field.
    """

    designs: Sequence[Design]
    fields: Fields
    copies: int = 1
    replaced: Mapping[str, Column] | None = None
    # A rule must hold for every value in a range. The risk calculation does not need the ends: it
    # uses the mean of the range, and draws samples from it.
    with_ranges: bool = True

    @property
    def size(self) -> int:
        return len(self.designs) * self.copies

    def design(self, row: int) -> Design:
        return self.designs[row % len(self.designs)]

    def repeated(self, copies: int, replaced: Mapping[str, Column]) -> "Batch":
        """Return a batch with `copies` copies of the designs, and with some columns replaced."""
        return replace(self, copies=copies, replaced=replaced)

    def single(self, row: int) -> "Batch":
        """Return a batch that has only this row."""
        replaced = {}
        for path, column in (self.replaced or {}).items():
            start = row
            count = 1
            if owner := self.fields.list_of(self.fields[path]):
                items = self.items(owner)
                start, count = items.start[row], items.count[row]
            replaced[path] = replace(column, values=column.values[start : start + count])
        return Batch([self.design(row)], self.fields, 1, replaced)

    def only(self, rows: Indices) -> "Batch":
        """Return some of the copies in a batch that has one design."""
        replaced = {
            path: Column(column.values.reshape(self.size, -1)[rows].ravel(), column.labels)
            for path, column in (self.replaced or {}).items()
        }
        return self.repeated(len(rows), replaced)

    def column(self, field: Field) -> Column:
        """Return the field's value for each row, or for each item if the field is in a list."""
        if self.replaced and field.path in self.replaced:
            return self.replaced[field.path]
        owner = self.fields.list_of(field)
        if owner and owner.shape == "checklist" and field.key == "name":
            names = np.arange(len(field.choices), dtype=np.float64)
            return Column(np.tile(names, self.size), field.choices)
        if owner:
            records = [record for design in self.designs for record in self._records(design, owner)]
        else:
            records = [design.entries for design in self.designs]

        column = _column_of(field, records)
        if self.with_ranges:
            column = _with_range_ends(column, field, records)
        return column.at(np.tile(np.arange(len(records)), self.copies))

    def items(self, owner: Field) -> Items:
        """Return the position of each row's items in the columns of the list `owner`."""
        lengths = [len(self._records(design, owner)) for design in self.designs]
        count = np.tile(np.array(lengths, dtype=np.intp), self.copies)
        given = [owner.shape == "checklist" or owner.path in d.lists for d in self.designs]
        return Items(np.cumsum(count) - count, count, np.tile(given, self.copies))

    def _records(self, design: Design, owner: Field) -> Sequence[Record]:
        if owner.path in design.lists:
            return design.lists[owner.path]
        if owner.shape == "checklist":
            return [{}] * len(self.fields[f"{owner.path}.name"].choices)
        return [{}]


def _column_of(field: Field, records: Sequence[Record]) -> Column:
    """Return the field's value in each record. A range is represented by its mean."""
    labels = {choice: code for code, choice in enumerate(field.choices)}
    values = np.full(len(records), np.nan)
    for position, record in enumerate(records):
        if entry := record.get(field.path):
            if isinstance(entry.value, str):
                values[position] = labels.setdefault(entry.value, len(labels))
            else:
                values[position] = entry.value
    return Column(values, tuple(labels))


def _with_range_ends(column: Column, field: Field, records: Sequence[Record]) -> Column:
    """Return the column with its `ends` set, if the field is uncertain in any record."""
    uncertain_by_position = {
        position: uncertain
        for position, record in enumerate(records)
        if field.path in record and (uncertain := record[field.path].uncertain)
    }
    if not uncertain_by_position:
        return column
    low, high = column.values.copy(), column.values.copy()
    for position, uncertain in uncertain_by_position.items():
        low[position] = uncertain.low
        high[position] = uncertain.high
    return Column(column.values, column.labels, (low, high))
