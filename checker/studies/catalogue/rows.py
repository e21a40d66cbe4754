"""Check the rows of a table, one chunk at a time."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from checker import progress
from checker.designs.checks import (
    broken_constraints,
    check_constraints,
    check_references,
    contradiction,
)
from checker.distributions import Indices
from checker.engine.pack_choice import (
    choices,
    choose_packs,
    possible_choices,
    with_companions,
    with_market_packs,
)
from checker.evaluation.field_values import Inputs
from checker.inputs.columns import Batch
from checker.inputs.designs import Design
from checker.inputs.tables.cells import Cells, as_seen
from checker.inputs.tables.sheets import Chunk
from checker.packs.pack import Pack
from checker.problems import InputError, InvalidValue, Problem, Problems, file_error
from checker.studies.catalogue.blocks import Block, patterns
from checker.studies.catalogue.layout import BAD, Layout, Row, standard_ids
from checker.studies.catalogue.opening import Layouts
from checker.studies.catalogue.reading import TableReading, empty_cells_remark
from checker.studies.catalogue.runs import Job, Run, one_line
from checker.studies.catalogue.screening import rule_keys

_JOB = "Checking rows"
# Rows that each need a design of their own are checked this many at a time.
_SLOW_ROWS = 200
_MAX_WARNINGS = 30
_MORE_WARNINGS = "Further rows have warnings. --row shows those of one row."

_ColumnKey = tuple[str, int]
_SHEET = ("sheet", -1)


def table_run(layouts: Layouts, job: Job) -> Run:
    """Prepare to check every row of a file's tables. The results have the columns of all of them."""
    by_id = {pack.id: pack for layout in layouts.each for pack in _all_packs(layout, job)}
    packs = sorted(by_id.values(), key=lambda pack: pack.is_companion)
    job = job.for_run_of(sum(layout.sheet.size for layout in layouts.each), packs)
    has_sheets = len({layout.sheet.title for layout in layouts.each}) > 1
    keys = list({key: None for layout in layouts.each for key in _column_keys(layout)})
    keys = [_SHEET, *keys] if has_sheets else keys
    checkers = [_RowChecker(layout, job, rule_keys(packs), keys) for layout in layouts.each]
    remarks = [
        *layouts.unread,
        *layouts.remarks,
        *(r for each in layouts.each for r in each.remarks),
    ]
    job.warnings.update(dict.fromkeys(remarks))
    first = layouts.each[0]

    def blocks() -> Iterator[Block]:
        for checker in checkers:
            yield from checker.blocks()
        if not any(checker.done for checker in checkers):
            raise InputError(Problem(first.sheet.location, "has no rows below its header"))

    return Run(
        packs,
        "row",
        [title for title, _ in keys],
        any(checker.has_risk for checker in checkers),
        first.sheet.is_ascii and first.base.text("name").isascii(),
        blocks,
        readings=[layout.reading for layout in layouts.each if layout.sheet.stored_columns],
        unread=layouts.unread,
        separator=first.sheet.separator,
        decimal=lambda: first.mark.of_results,
        has_limits=bool(job.max_searched),
        units=first.base.text("units", "si"),
    )


def _column_keys(layout: Layout) -> dict[_ColumnKey, int]:
    """Return the columns that go to the results. A key is a title, and how often that came before."""
    header = layout.sheet.header
    return {
        (title, header[:column].count(title)): column
        for column, title in enumerate(header)
        if column != layout.name_column
    }


def _all_packs(layout: Layout, job: Job) -> list[Pack]:
    """Return every pack that some row may be checked against."""
    base, library = layout.base, job.library
    if job.standards:
        return choose_packs(base, library, job.standards)
    chosen = [each.standard for market in base.markets for each in possible_choices(market)]
    if layout.standards_column is None:
        if not (base.standards or chosen):
            message = 'names no standard; give --standard, a --base that has some, or a column "standards"'
            raise file_error(layout.sheet.location.file, message)
        return with_market_packs(base, library, chosen)
    packs = {id_: library.pack(id_) for id_ in chosen}
    for chunk in layout.sheet.chunks():
        for cell in dict.fromkeys(chunk.columns[layout.standards_column]):
            for id_ in standard_ids(cell) or (base.standards if chosen else ()):
                with suppress(InvalidValue):
                    packs[job.library.canonical(id_)] = job.library.pack(id_)
    return with_companions(list(packs.values()), job.library)


def design_in_row(
    layouts: Layouts, wanted: str, by_number: bool = False
) -> tuple[Design, TableReading]:
    """Return the design in the row that has this name or, if none has or `by_number` is set, this number."""
    named, numbered = [], []
    for layout, chunk in ((each, chunk) for each in layouts.each for chunk in each.sheet.chunks()):
        names = chunk.columns[layout.name_column] if layout.name_column is not None else ()
        named += [(layout, chunk, row) for row, name in enumerate(names) if name.strip() == wanted]
        numbered += [
            (layout, chunk, row) for row, n in enumerate(chunk.numbers) if str(n) == wanted
        ]
    found = numbered if by_number else named or numbered
    if len(found) != 1:
        count = (
            "several rows; give its number, or its --sheet"
            if found
            else "no row, by name or by number"
        )
        file = layouts.each[0].sheet.location.file
        raise file_error(file, f'"{wanted}" is {count}')
    (layout, chunk, row), problems = found[0], Problems()
    library = layout.library
    if row in chunk.errors:
        problems.found.append(chunk.errors[row])
    design = layout.design(Row.of(chunk, row), problems)
    check_references(design, library, problems)
    check_constraints(design, library, problems)
    problems.raise_if_any()
    remarks = (*layouts.remarks, *layout.remarks, *design.remarks)
    return replace(design, remarks=remarks), layout.reading


class _RowChecker:
    def __init__(
        self, layout: Layout, job: Job, rules: Sequence[str], keys: Sequence[_ColumnKey]
    ) -> None:
        self._layout, self._job, self._rules, self._keys = layout, job, rules, keys
        paths = (slot.field.path for slot in layout.slots)
        self.has_risk = layout.base.describes_risk or any(p.startswith("risk.") for p in paths)
        names_clash = any(
            s.owner
            and s.field.key == "name"
            and (s.item or len(layout.base.lists.get(s.owner.path, ())) > 1)
            for s in layout.slots
        )
        # These inputs can be checked only on a whole design, not on columns.
        self._needs_designs = (
            self.has_risk or layout.has_own_refrigerant or names_clash or layout.merges_rows_alone
        )
        self._slow_step = 1 if self.has_risk else _SLOW_ROWS
        self.done = 0
        self._with_empty_cells: dict[str, None] = {}

    def blocks(self) -> Iterator[Block]:
        sheet = self._layout.sheet
        progress.advance(_JOB, 0, sheet.size + 1)
        yield from map(self._block, sheet.chunks())
        progress.advance(_JOB, sheet.size + 1, sheet.size + 1)
        if self._with_empty_cells:
            self._job.warnings[empty_cells_remark(sheet, list(self._with_empty_cells))] = None

    def _block(self, chunk: Chunk) -> Block:
        """Check one chunk. Rows are grouped so that each group can be checked as one batch."""
        layout, size, start = self._layout, len(chunk.numbers), self.done
        origins = [str(number or "") for number in chunk.numbers]
        names = (
            [layout.base.text("name")] * size
            if layout.name_column is None
            else chunk.columns[layout.name_column]
        )
        block = Block(self._rules, self._as_seen(names), origins, self._own_cells(chunk))
        cells = self._read(chunk, block)

        slow = np.any(
            [np.full(size, self._needs_designs), *(c.is_range for c in cells.values())], axis=0
        )
        counts = [layout.counts(owner, cells, chunk) for owner in layout.lists.values()]
        for path, numbers in zip(layout.lists, counts, strict=True):
            for row in np.flatnonzero(numbers == BAD).tolist():
                block.refuse(row, str(layout.bad_none(path, chunk.numbers[row])))
        good = np.ones(size, np.intp)
        good[list(block.errors)] = 0
        shapes, which = patterns(np.array([good, slow, *counts, *layout.states(chunk, cells)]))
        for number, (is_good, is_slow, *_) in enumerate(shapes.tolist()):
            rows = np.flatnonzero(which == number)
            step = self._slow_step if is_slow else size
            for first in range(0, len(rows) if is_good else 0, step):
                part = rows[first : first + step]
                self._check(chunk, block, part, None if is_slow else cells)
                self.done += len(part)
                progress.advance(_JOB, self.done, layout.sheet.size + 1)
        self.done = start + size
        return block

    def _as_seen(self, cells: Sequence[str]) -> Sequence[str]:
        return list(map(as_seen, cells)) if self._layout.sheet.title else cells

    def _own_cells(self, chunk: Chunk) -> list[Sequence[str]]:
        """Return the table's cells for each column of the results."""
        columns, title = _column_keys(self._layout), self._layout.sheet.title
        return [
            self._as_seen(chunk.columns[columns[key]])
            if key in columns
            else [title if key == _SHEET else ""] * len(chunk.numbers)
            for key in self._keys
        ]

    def _read(self, chunk: Chunk, block: Block) -> dict[int, Cells]:
        layout, cells = self._layout, {}
        for row, problem in chunk.errors.items():
            block.refuse(row, str(problem))
        for slot in layout.slots:
            read = cells[slot.column] = slot.reader.read(chunk.columns[slot.column])
            for row, error in read.errors.items():
                if slot.column >= layout.sheet.stored_columns:
                    raise InputError(
                        Problem(layout.sheet.cell(slot.column, 0), f"{slot.label}: {error}")
                    )
                if row not in chunk.errors:
                    block.refuse(
                        row,
                        f"{layout.sheet.cell(slot.column, chunk.numbers[row])}: {slot.label}: {error}",
                    )
            if (
                slot.label != "name"
                and layout.in_base(slot)
                and np.isnan(read.column.values).sum() > len(read.errors)
            ):
                self._with_empty_cells[slot.label] = None
        return cells

    def _check(
        self, chunk: Chunk, block: Block, rows: Indices, cells: Mapping[int, Cells] | None
    ) -> None:
        """Check rows that share their standards. Without their `cells`, each becomes a design of its own."""
        layout, library = self._layout, self._job.library
        try:
            first = layout.design(Row.of(chunk, int(rows[0])), Problems())
            packs = choose_packs(first, library, self._job.standards)
        except InputError as error:
            for row in rows.tolist():
                location = layout.sheet.cell(layout.standards_column or 0, chunk.numbers[row])
                block.refuse(row, f"{location}: {error.problems[0].message}")
            return
        if cells is None:
            designs = {
                row: design for row in rows.tolist() if (design := self._design(chunk, row, block))
            }
            rows, batch = (
                np.array(list(designs), np.intp),
                Batch(list(designs.values()), library.fields),
            )
        else:
            batch = layout.batch(chunk, rows, cells)
        if len(rows):
            inputs = Inputs(batch, library.refrigerants)
            broken = list(broken_constraints(inputs, library))
            for own, positions in self._by_market(first, inputs) or [(packs, None)]:
                part = (
                    inputs
                    if positions is None
                    else Inputs(batch.only(positions), library.refrigerants)
                )
                checked = rows if positions is None else rows[positions]
                self._job.check(part, own, block, checked)
            for position, index, constraint in broken:
                design = layout.design(Row.of(chunk, row := int(rows[position])), Problems())
                block.refuse(row, str(contradiction(design, library, index, constraint)))

    def _by_market(self, design: Design, inputs: Inputs) -> list[tuple[list[Pack], Indices | None]]:
        """Split rows by the packs that the base's markets choose for each, if there are such markets."""
        library, markets = self._job.library, () if self._job.standards else design.markets
        found = [pair for market in markets for pair in choices(inputs, library, market)]
        if not found:
            return []
        sets, which = patterns(np.array([chosen for _, chosen in found]))
        ids = np.array([choice.standard for choice, _ in found])
        return [
            (with_market_packs(design, library, ids[own].tolist()), np.flatnonzero(which == number))
            for number, own in enumerate(sets)
        ]

    def _design(self, chunk: Chunk, row: int, block: Block) -> Design | None:
        design = self._layout.design(Row.of(chunk, row), problems := Problems())
        is_full = len(self._job.warnings) >= _MAX_WARNINGS
        remarks = (
            r if r in self._job.warnings or not is_full else _MORE_WARNINGS for r in design.remarks
        )
        self._job.warnings.update(dict.fromkeys(list(remarks)))
        check_references(design, self._job.library, problems)
        if problems.found:
            block.refuse(row, one_line(InputError(*problems.found)))
        return None if problems.found else design
