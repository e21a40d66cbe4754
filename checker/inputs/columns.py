"""Arrange designs as columns, one for each field. One design is a table with one row."""

import datetime
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from dataclasses import field as attribute
from functools import cached_property
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.distributions import Indices
from checker.inputs.designs import Design, Record
from checker.inputs.field_index import Fields
from checker.inputs.fields import Field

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

    @cached_property
    def has_values(self) -> bool:
        return not np.isnan(self.values).all()

    def recoded(self, codes: Sequence[int] | Indices) -> NDArray[np.float64]:
        """Return a text column's values, with each label's position replaced by its code."""
        return np.append(codes, np.nan)[np.nan_to_num(self.values, nan=-1).astype(np.intp)]

    def at(self, positions: Indices) -> "Column":
        """Return a column that has only the values at `positions`."""
        ends = self.ends and (self.ends[0][positions], self.ends[1][positions])
        return Column(self.values[positions], self.labels, ends)

    def with_values(
        self, where: NDArray[np.bool_], values: NDArray[np.float64] | float
    ) -> "Column":
        """Return a column that has these exact values at some of its positions."""
        ends = self.ends and (
            np.where(where, values, self.ends[0]),
            np.where(where, values, self.ends[1]),
        )
        return Column(np.where(where, values, self.values), self.labels, ends)


@dataclass(frozen=True)
class Items:
    """The position of each row's items in the columns of a list.

    A row that does not give the list has one blank item. A rule for each item can then report that
    the row is incomplete.
    """

    start: Indices
    count: Indices
    given: NDArray[np.bool_]

    @staticmethod
    def of(count: Indices, given: NDArray[np.bool_]) -> "Items":
        return Items(np.cumsum(count) - count, count, given)

    @property
    def rows(self) -> Indices:
        """The row that each item belongs to."""
        return np.repeat(np.arange(len(self.count)), self.count)

    @property
    def indices(self) -> Indices:
        """The place of each item in the list of its row."""
        return np.arange(self.count.sum()) - np.repeat(self.start, self.count)

    def positions(self, rows: Indices) -> Indices:
        """Return the positions of all the items of these rows."""
        count = self.count[rows]
        return np.arange(count.sum()) + np.repeat(
            self.start[rows] - np.cumsum(count) + count, count
        )


@dataclass(frozen=True)
class Batch:
    """Designs that are evaluated together.

    The designs are repeated `copies` times, unless `order` gives the design of each row. A column in
    `replaced` is used in place of the values that the designs give for that field.
    """

    designs: Sequence[Design]
    fields: Fields
    copies: int = 1
    replaced: Mapping[str, Column] | None = None
    # A rule must hold for every value in a range. The risk calculation does not need the ends: it
    # uses the mean of the range, and draws samples from it.
    with_ranges: bool = True
    # The date of the report, on which a design is judged if it gives no date.
    date: datetime.date = attribute(default_factory=datetime.date.today)
    order: Indices | None = None
    # The path of a list of which each row has only one item, and the index of that item.
    narrowed: tuple[str, Indices] | None = None
    # What was read from the designs. All batches that are made from this one share it.
    _own_columns: dict[tuple[str, bool], Column] = attribute(default_factory=dict)
    _own_items: dict[str, Items] = attribute(default_factory=dict)

    @property
    def size(self) -> int:
        return len(self.designs) * self.copies if self.order is None else len(self.order)

    @cached_property
    def _design_of_row(self) -> Indices:
        return (
            np.tile(np.arange(len(self.designs)), self.copies) if self.order is None else self.order
        )

    def design(self, row: int) -> Design:
        return self.designs[int(self._design_of_row[row])]

    def repeated(self, copies: int, replaced: Mapping[str, Column]) -> "Batch":
        """Return a batch with `copies` copies of the designs, and with some columns replaced."""
        return replace(self, copies=copies, replaced=replaced, order=None)

    def with_designs(self, designs: Sequence[Design]) -> "Batch":
        """Return the batch with another design in the place of each of its own."""
        return replace(self, designs=designs, _own_columns={}, _own_items={})

    def only(self, rows: Indices) -> "Batch":
        """Return a batch of these rows. A row may come several times."""
        replaced = {}
        for path, column in (self.replaced or {}).items():
            owner = self.fields.list_of(self.fields[path])
            replaced[path] = column.at(self.items(owner).positions(rows) if owner else rows)
        return replace(self, replaced=replaced, order=self._design_of_row[rows])

    def only_items(self, rows: Indices, owner: Field, indices: Indices) -> "Batch":
        """Return a batch of these rows, each with only one item of the list `owner`."""
        whole = {
            p: c for p, c in (self.replaced or {}).items() if self.fields[p].parent != owner.path
        }
        positions = self.items(owner).start[rows] + indices
        own = {p: c.at(positions) for p, c in (self.replaced or {}).items() if p not in whole}
        batch = replace(self, replaced=whole).only(rows)
        return replace(
            batch, replaced={**(batch.replaced or {}), **own}, narrowed=(owner.path, indices)
        )

    def single(self, row: int) -> "Batch":
        """Return a batch that has only this row, and only its design."""
        return Batch(
            [self.design(row)], self.fields, 1, self.only(np.array([row])).replaced, date=self.date
        )

    def gives(self, field: Field) -> bool:
        """Return whether any row or item has a value for the field. For a list, whether any has one."""
        if field.holds_items:
            return bool(self._items_of_designs(field).given.any())
        return ((self.replaced or {}).get(field.path) or self._column_of_designs(field)).has_values

    def column(self, field: Field) -> Column:
        """Return the field's value for each row, or for each item if the field is in a list."""
        if self.replaced and field.path in self.replaced:
            return self.replaced[field.path]
        owner, designs = self.fields.list_of(field), self._design_of_row
        if owner and owner.shape == "checklist" and field.key == "name":
            names = np.arange(len(field.choices), dtype=np.float64)
            return Column(np.tile(names, self.size), field.choices)
        return self._column_of_designs(field).at(self._positions(owner) if owner else designs)

    def items(self, owner: Field) -> Items:
        """Return the position of each row's items in the columns of the list `owner`."""
        own, rows = self._items_of_designs(owner), self._design_of_row
        is_narrowed = self.narrowed and self.narrowed[0] == owner.path
        return Items.of(np.ones_like(rows) if is_narrowed else own.count[rows], own.given[rows])

    @cached_property
    def _known_positions(self) -> dict[str, Indices]:
        return {}

    def _positions(self, owner: Field) -> Indices:
        own = self._items_of_designs(owner)
        if self.narrowed and self.narrowed[0] == owner.path:
            return own.start[self._design_of_row] + self.narrowed[1]
        if owner.path not in self._known_positions:
            self._known_positions[owner.path] = own.positions(self._design_of_row)
        return self._known_positions[owner.path]

    def _column_of_designs(self, field: Field) -> Column:
        if (key := (field.path, self.with_ranges)) not in self._own_columns:
            if owner := self.fields.list_of(field):
                records = [each for design in self.designs for each in self._records(design, owner)]
            else:
                records = [design.entries for design in self.designs]
            column = _column_of(field, records)
            if self.with_ranges:
                column = _with_range_ends(column, field, records)
            self._own_columns[key] = column
        return self._own_columns[key]

    def _items_of_designs(self, owner: Field) -> Items:
        if owner.path not in self._own_items:
            lengths = [len(self._records(design, owner)) for design in self.designs]
            given = [owner.shape == "checklist" or owner.path in d.lists for d in self.designs]
            self._own_items[owner.path] = Items.of(
                np.array(lengths, np.intp), np.array(given, np.bool_)
            )
        return self._own_items[owner.path]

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
