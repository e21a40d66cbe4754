"""Lay a table's columns over a base design. A column replaces the base's value in every row."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from checker.designs.base_design import (
    check_not_hidden,
    is_other_refrigerant,
    left_out_remarks,
    without_own_refrigerant_data,
)
from checker.designs.carried_inputs import (
    carried_to_batch,
    carried_to_design,
    kept_remarks,
    tie_remarks,
    tied_inputs,
    without_inputs,
    without_room_assessments,
)
from checker.distributions import Indices
from checker.inputs.columns import Batch, Column, distinct
from checker.inputs.designs import Design, Entry, Record, label
from checker.inputs.field_paths import REFRIGERANT_NAME
from checker.inputs.fields import Field
from checker.inputs.tables.cells import CellReader, Cells, DecimalMark
from checker.inputs.tables.headers import STANDARDS, Headers, Heading
from checker.inputs.tables.sheets import Chunk, Sheet, column_letters
from checker.packs.library import Library
from checker.problems import InvalidValue, Location, Problem, Problems
from checker.studies.catalogue.columns import ColumnUse, column_uses
from checker.studies.catalogue.reading import reading_of, remarks_on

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

    def is_empty(self, cell: str) -> bool:
        """Return whether the cell gives no value. An invalid cell is not empty."""
        with suppress(InvalidValue):
            return self.reader.entry(cell, Location("")) is None
        return False


class Layout:
    """How a table's columns map to fields, and how its rows become designs."""

    def __init__(self, sheet: Sheet, base: Design, library: Library, headers: Headers) -> None:
        uses = column_uses(sheet, base, headers, library)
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
                check_not_hidden(heading.field.path, base, paths, library.fields)
                slot = self._slot(column, heading, replace(mark, own_column=column))
                if (first := slots.setdefault(slot.label, slot)) is not slot:
                    raise InvalidValue(self._given_twice(first, slot))
        problems.raise_if_any()
        self.slots = list(slots.values())
        self.name_column = slots["name"].column if "name" in slots else None
        self.lists = {slot.owner.path: slot.owner for slot in self.slots if slot.owner}
        self.lists |= {path: library.fields[path] for path in self.none_columns}
        self._refrigerant = next(
            (s.column for s in self.slots if s.field.path == REFRIGERANT_NAME), None
        )
        changed = {slot.field.path for slot in self.slots}
        displaced = library.fields.displaced_by(changed)
        self.remarks += left_out_remarks([path for path in base.given_paths if path in displaced])
        base = without_inputs(base, displaced)
        self.base, evidence_keys = without_room_assessments(base, library, changed)
        tied = (f for f in tied_inputs(base, library.fields, changed) if f.path not in changed)
        self.remarks += tie_remarks(tied, evidence_keys)
        self.remarks += kept_remarks(self.base, changed, library.fields)
        self.reading = reading_of(sheet, uses, base, library.fields)
        self._base_for_other_refrigerants, dropped = without_own_refrigerant_data(base, library)
        if dropped and self._refrigerant is not None and REFRIGERANT_NAME in base.entries:
            self.remarks.append(
                f"Rows with another refrigerant do not get the base's {', '.join(dropped)}."
            )

    def is_other_refrigerant(self, chunk: Chunk) -> NDArray[np.bool_]:
        if self._refrigerant is None or REFRIGERANT_NAME not in self.base.entries:
            return np.zeros(len(chunk.numbers), np.bool_)
        texts, which = distinct(chunk.columns[self._refrigerant])
        return np.array([is_other_refrigerant(self.base, text, self.library) for text in texts])[
            which
        ]

    def _base_for(self, chunk: Chunk, row: int) -> Design:
        typed = "" if self._refrigerant is None else chunk.columns[self._refrigerant][row]
        return (
            self._base_for_other_refrigerants
            if is_other_refrigerant(self.base, typed, self.library)
            else self.base
        )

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

    @cached_property
    def slots_with_stand_ins(self) -> list[Slot]:
        """The columns in which an empty cell would get a default that is not the base design's value."""
        return [
            slot
            for slot in self.slots
            if (entry := self.in_base(slot))
            and entry.value != slot.field.default
            and slot.field.has_stand_in
        ]

    def counts(self, owner: Field, cells: Mapping[int, Cells], chunk: Chunk) -> Indices:
        """Return how many items each row has in a list, or NONE, or BAD.

        A row has the base's items, and any further ones that it fills in.
        """
        counts = np.full(len(chunk.numbers), len(self.base.lists.get(owner.path, ())), np.intp)
        for slot in (slot for slot in self.slots if slot.owner is owner):
            filled = ~np.isnan(cells[slot.column].column.values)
            counts[filled] = np.maximum(counts[filled], slot.item + 1)
        if owner.path in self.none_columns:
            said = chunk.columns[self.none_columns[owner.path]]
            counts = np.array(list(map(_declared, said, counts.tolist())), np.intp)
        return counts

    def _emptied_base(self, base: Design, counts: Mapping[str, int]) -> Design:
        """Return the base without the values that columns replace, and with lists of these lengths."""
        lists = {path: [dict(record) for record in records] for path, records in base.lists.items()}
        for path, count in counts.items():
            if count == NONE:
                lists[path] = []
            elif count and self.lists[path].shape == "checklist":
                count = len(self.library.fields[f"{path}.name"].choices)
            for _ in range(len(lists.get(path, ())), count):
                lists.setdefault(path, []).append({})
        design = replace(base, entries=dict(base.entries), lists=lists)
        for slot, record in self._records(design):
            record.pop(slot.field.path, None)
        return design

    def _records(self, design: Design) -> Iterator[tuple[Slot, Record]]:
        for slot in self.slots:
            records = design.lists.get(slot.owner.path, []) if slot.owner else [design.entries]
            yield from ((slot, record) for record in records[slot.item : slot.item + 1])

    def batch(
        self, chunk: Chunk, rows: Indices, cells: Mapping[int, Cells], counts: Mapping[str, int]
    ) -> Batch:
        """Return rows whose lists have the same lengths, as copies of one design."""
        design = self._emptied_base(self._base_for(chunk, int(rows[0])), counts)
        one = Batch([design], self.library.fields)
        columns: dict[str, Column] = {}
        for slot, _ in self._records(design):
            own = one.column(slot.field)
            step = len(own.values)
            base_column = columns.get(slot.field.path) or own.at(
                np.tile(np.arange(step), len(rows))
            )
            columns[slot.field.path] = _overlaid(
                base_column, cells[slot.column].column.at(rows), slice(slot.item, None, step)
            )
        return carried_to_batch(self.base, one.repeated(len(rows), columns), self.library)

    def design(self, chunk: Chunk, row: int, problems: Problems) -> Design:
        """Return one row as a design of its own."""
        number, entries = chunk.numbers[row], dict[int, Entry]()
        for slot in self.slots:
            with problems.at(location := self.sheet.cell(slot.column, number), slot.label):
                if entry := slot.reader.entry(chunk.columns[slot.column][row], location):
                    entries[slot.column] = entry
        counts = self._row_counts(chunk, row, entries)
        problems.found += [self.bad_none(path, number) for path in counts if counts[path] == BAD]
        design = self._emptied_base(self._base_for(chunk, row), counts)
        for slot, record in self._records(design):
            if slot.column in entries:
                record[slot.field.path] = entries[slot.column]
        return replace(
            carried_to_design(self.base, design, self.library),
            location=Location(self.sheet.location.file, number),
            standards=self.standards(chunk, row),
            remarks=tuple(self.remarks),
        )

    def _row_counts(self, chunk: Chunk, row: int, entries: Mapping[int, Entry]) -> dict[str, int]:
        """Return how many items one row has in each list, or NONE, or BAD."""
        counts = dict.fromkeys(self.lists, 0)
        for slot in self.slots:
            if slot.owner and slot.column in entries:
                counts[slot.owner.path] = max(counts[slot.owner.path], slot.item + 1)
        for path, column in self.none_columns.items():
            count = max(counts[path], len(self.base.lists.get(path, ())))
            counts[path] = _declared(chunk.columns[column][row], count)
        return counts

    def bad_none(self, path: str, number: int) -> Problem:
        message = f'{path}: takes only "none", and only where the row and the base list none'
        return Problem(self.sheet.cell(self.none_columns[path], number), message)

    def standards(self, chunk: Chunk, row: int) -> dict[str, Location]:
        if self.standards_column is None:
            return self.base.standards
        location = self.sheet.cell(self.standards_column, chunk.numbers[row])
        return dict.fromkeys(standard_ids(chunk.columns[self.standards_column][row]), location)


def _declared(cell: str, count: int) -> int:
    """Return the count of items, after the cell in which a row may say "none"."""
    word = cell.strip().lower()
    if not word:
        return count
    return NONE if word in ("none", "[]") and not count else BAD


def standard_ids(cell: str) -> Sequence[str]:
    return [id_.strip() for id_ in cell.strip(" []").replace(";", ",").split(",") if id_.strip()]


def _overlaid(base_column: Column, part: Column, where: slice) -> Column:
    labels = {text: code for code, text in enumerate(base_column.labels)}
    values = part.values
    if part.labels:
        values = part.recoded([labels.setdefault(text, len(labels)) for text in part.labels])
    for array in (base_column.values, *(base_column.ends or ())):
        array[where] = values
    return replace(base_column, labels=tuple(labels))
