"""Read the rows of a table as changes to a base design."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from dataclasses import field as attribute
from functools import cached_property

import numpy as np

from checker.designs.columns import merge_rows, needs_merging_alone
from checker.designs.merging import Changes, merge
from checker.designs.ties import left_open, open_inputs
from checker.designs.values import meaning
from checker.distributions import Indices
from checker.inputs.columns import Batch, distinct
from checker.inputs.designs import Design, Entry, Record, label
from checker.inputs.field_paths import REFRIGERANT_NAME
from checker.inputs.fields import Field
from checker.inputs.tables.cells import CellReader, Cells, DecimalMark
from checker.inputs.tables.headers import STANDARDS, Headers, Heading
from checker.inputs.tables.sheets import Chunk, Sheet, column_letters
from checker.packs.library import Library
from checker.problems import InvalidValue, Location, Problem, Problems
from checker.studies.catalogue.columns import ColumnUse, column_uses
from checker.studies.catalogue.reading import TableReading, reading_of, remarks_on

# So many different cells of a column are enough to show whether they all mean the same.
_SAMPLES = 20
# These stand for a count of items: the row says "none", or says it although it has items.
NONE, BAD = -1, -2


@dataclass(frozen=True)
class Slot:
    """A column of the table, and the field that it fills.

    For a field of a list, `owner` is the list and `item` is the index in it.
    """

    column: int
    reader: CellReader
    owner: Field | None
    item: int
    label: str

    @property
    def field(self) -> Field:
        return self.reader.heading.field

    def meaning_of(self, cell: str, library: Library) -> object:
        """Return what a cell says, whatever its spelling. An empty or an invalid cell says nothing."""
        with suppress(InvalidValue):
            if entry := self.reader.entry(cell, Location("")):
                return meaning(self.field.path, entry, library)
        return None


@dataclass(frozen=True)
class Row:
    """The cells of one row. `taken_from` has the number of the row of each cell that stands in another."""

    number: int
    cells: Sequence[str]
    taken_from: Mapping[int, int] = attribute(default_factory=dict)

    @staticmethod
    def of(chunk: Chunk, position: int) -> "Row":
        return Row(chunk.numbers[position], [cells[position] for cells in chunk.columns])


class Layout:
    """How a table's columns map to fields, and how its rows become designs."""

    def __init__(self, sheet: Sheet, base: Design, library: Library, headers: Headers) -> None:
        self._uses = uses = column_uses(sheet, base, headers, library)
        self.sheet = sheet = replace(sheet, header=[use.title for use in uses])
        self.base, self.library = base, library
        self.remarks = list(remarks_on(sheet, uses, headers))
        self.standards_column: int | None = None
        # By list, the column in which "none" says that a row has no such items.
        self.none_columns: dict[str, int] = {}
        headings = self._headings(uses, problems := Problems())
        quantities = [n for n, heading in headings.items() if heading.field.is_amount]
        self.mark = mark = DecimalMark(
            sheet, [n for n in quantities if n < sheet.stored_columns], base.text("units") == "ip"
        )
        paths = {*base.entries, *(heading.field.path for heading in headings.values())}
        self.has_own_refrigerant = any(
            f.path in paths for f in library.refrigerants.properties.values()
        )
        slots: dict[str, Slot] = {}
        for column, heading in headings.items():
            with problems.at(self.sheet.cell(column, sheet.location.line), sheet.header[column]):
                slot = self._slot(column, heading, replace(mark, own_column=column))
                if (first := slots.setdefault(slot.label, slot)) is not slot:
                    raise InvalidValue(self._given_twice(first, slot))
        problems.raise_if_any()
        self.slots = list(slots.values())
        self.name_column = slots["name"].column if "name" in slots else None
        self.lists = {slot.owner.path: slot.owner for slot in self.slots if slot.owner}
        self.lists |= {path: library.fields[path] for path in self.none_columns}
        self._swept = {s.field.path for s in self.slots if s.column >= sheet.stored_columns}

    @cached_property
    def reading(self) -> TableReading:
        return reading_of(self.sheet, self._uses, self.base, self.library.fields)

    @cached_property
    def merges_rows_alone(self) -> bool:
        paths = {slot.field.path for slot in self.slots} - self._swept
        return any(needs_merging_alone(self.base, path, self.library) for path in paths)

    def _headings(self, uses: Sequence[ColumnUse], problems: Problems) -> dict[int, Heading]:
        """Return the headings of the columns that hold values, and note the other columns that are read."""
        found = {column: use.heading for column, use in enumerate(uses) if use.heading}
        for column, heading in found.items():
            if heading.field is STANDARDS:
                if self.standards_column is not None:
                    location = self.sheet.cell(column, self.sheet.location.line)
                    problems.add(location, f"{uses[column].title}: is given twice; keep one")
                self.standards_column = column
            elif heading.field.holds_items:
                self.none_columns[heading.field.path] = column
        others = (self.standards_column, *self.none_columns.values())
        return {column: heading for column, heading in found.items() if column not in others}

    def _given_twice(self, first: Slot, second: Slot) -> str:
        message = f'is {second.label}, as "{self.sheet.header[first.column]}" is; keep one'
        if second.column >= self.sheet.stored_columns:
            return message
        return (
            f"{message}. If this is another table, put it below the first. If it only repeats that "
            f'column, add --column "Column {column_letters(second.column)}="'
        )

    def _slot(self, column: int, heading: Heading, mark: DecimalMark) -> Slot:
        field, fields = heading.field, self.library.fields
        owner = fields.list_of(field)
        if owner and heading.item is None and len(self.base.lists.get(owner.path, ())) > 1:
            raise InvalidValue(
                f'the design has several {owner.path}; say which, as in "{label(field, fields, 0)}"'
            )
        if column >= self.sheet.stored_columns:
            mark = DecimalMark(
                replace(self.sheet, decimal="", is_decimal_given=True, chunks=lambda: iter(())), []
            )
        is_looked_up = field.path == REFRIGERANT_NAME and not self.has_own_refrigerant
        reader = CellReader(
            heading, mark, self.library.refrigerants.require if is_looked_up else None
        )
        return Slot(
            column, reader, owner, heading.item or 0, label(field, fields, heading.item or 0)
        )

    def in_base(self, slot: Slot) -> Entry | None:
        """Return the value of the base design that a column replaces, if there is one."""
        records = self.base.lists.get(slot.owner.path, []) if slot.owner else [self.base.entries]
        return records[slot.item].get(slot.field.path) if slot.item < len(records) else None

    def states(self, chunk: Chunk, cells: Mapping[int, Cells]) -> Iterator[Indices]:
        """Yield numbers for the rows. Rows that have the same numbers and counts can be merged together."""
        given = set(self.base.given_paths)
        for slot in self.slots:
            if not given.isdisjoint(self.library.fields.same_fact(slot.field.path)):
                yield np.isnan(cells[slot.column].column.values).astype(np.intp)
        if self.standards_column is not None:
            yield distinct(chunk.columns[self.standards_column])[1]
        for column in self.none_columns.values():
            yield distinct(chunk.columns[column])[1]

    def _open_slots(self) -> Iterator[Slot]:
        """Yield the columns for the inputs that the base's findings depend on, and that it does not give."""
        fields = self.library.fields
        paths = left_open(self.base, fields) | {
            each.path
            for key, entries in self.base.evidence.items()
            for entry in entries
            for each in open_inputs(self.base, key, entry, self.library, is_project=False)
        }
        for slot in (each for each in self.slots if not self.in_base(each)):
            if not paths.isdisjoint(fields.same_fact(slot.field.path)) or (
                slot.owner and self.base.evidence
            ):
                yield slot

    def samples(self) -> list[Design]:
        """Return some rows that show whether the rows differ in an input that the base leaves open."""
        rows: dict[int, dict[str, Row]] = {slot.column: {} for slot in self._open_slots()}
        for chunk in self.sheet.chunks() if rows else ():
            for column, found in rows.items():
                cells = list(chunk.columns[column])
                for cell in list(dict.fromkeys(cells))[: _SAMPLES - len(found)]:
                    found.setdefault(cell, Row.of(chunk, cells.index(cell)))
        return [self.design(row, Problems()) for found in rows.values() for row in found.values()]

    def counts(self, owner: Field, cells: Mapping[int, Cells], chunk: Chunk) -> Indices:
        """Return up to which item each row fills in a list, or NONE, or BAD."""
        counts = np.zeros(len(chunk.numbers), np.intp)
        for slot in (slot for slot in self.slots if slot.owner is owner):
            filled = ~np.isnan(cells[slot.column].column.values)
            counts[filled] = np.maximum(counts[filled], slot.item + 1)
        if owner.path in self.none_columns:
            said = chunk.columns[self.none_columns[owner.path]]
            return np.array(list(map(_declared, said, counts.tolist())), np.intp)
        return np.maximum(counts, len(self.base.lists.get(owner.path, ())))

    def batch(self, chunk: Chunk, rows: Indices, cells: Mapping[int, Cells]) -> Batch:
        """Return rows that have the same `states` and `counts`, merged with the base."""
        changes = self._changes(Row.of(chunk, int(rows[0])), Problems())
        columns = {(s.field.path, s.item): cells[s.column].column.at(rows) for s in self.slots}
        return merge_rows(self.base, changes, columns, len(rows), self.library)

    def design(self, row: Row, problems: Problems) -> Design:
        """Return one row, merged with the base."""
        return merge(self.base, self._changes(row, problems), self.library)

    def _changes(self, row: Row, problems: Problems) -> Changes:
        def place(column: int) -> Location:
            return self.sheet.cell(column, row.taken_from.get(column, row.number))

        location = Location(self.sheet.location.file, row.number)
        given = Design(location, folder=self.base.folder, attached=self.base.attached)
        items: dict[str, dict[int, Record]] = {path: {} for path in self.lists}
        for slot in self.slots:
            record = (
                items[slot.owner.path].setdefault(slot.item, {}) if slot.owner else given.entries
            )
            with problems.at(at := place(slot.column), slot.label):
                record[slot.field.path] = slot.reader.entry(
                    row.cells[slot.column], at
                ) or Entry.empty(at)
        by_position = [
            p for p, own in items.items() if self._add_list(given, p, own, row, problems)
        ]
        if (column := self.standards_column) is not None:
            given.standards.update(dict.fromkeys(standard_ids(row.cells[column]), place(column)))
            given.entries[STANDARDS.path] = Entry.empty(place(column))
        return Changes(given, by_position, self._swept)

    def _add_list(
        self, given: Design, path: str, items: Mapping[int, Record], row: Row, problems: Problems
    ) -> bool:
        """Add what a row says of a list. Return whether that changes the base's items one by one."""
        filled = (n + 1 for n, item in items.items() if any(each.text for each in item.values()))
        count = max(filled, default=0)
        if (column := self.none_columns.get(path)) is not None:
            if (count := _declared(row.cells[column], count)) == BAD:
                problems.found.append(self.bad_none(path, row.number))
            if count == NONE:
                given.lists[path] = []
            if count <= 0:
                given.entries[path] = Entry.empty(self.sheet.cell(column, row.number))
                return False
        if count and self.lists[path].shape == "checklist":
            count = len(self.library.fields[f"{path}.name"].choices)
        if count := max(count, len(self.base.lists.get(path, ()))):
            given.lists[path] = [items.get(index, {}) for index in range(count)]
        return True

    def bad_none(self, path: str, number: int) -> Problem:
        message = f'{path}: takes only "none", and only where the row lists none'
        return Problem(self.sheet.cell(self.none_columns[path], number), message)


def _declared(cell: str, count: int) -> int:
    """Return the count of items, after the cell in which a row may say "none"."""
    word = cell.strip().lower()
    if not word:
        return count
    return NONE if word in ("none", "[]") and not count else BAD


def standard_ids(cell: str) -> Sequence[str]:
    return [id_.strip() for id_ in cell.strip(" []").replace(";", ",").split(",") if id_.strip()]
