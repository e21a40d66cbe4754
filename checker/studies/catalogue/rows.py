"""Check the rows of a table, one chunk at a time."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

import numpy as np

from checker import progress
from checker.distributions import Indices
from checker.engine.design_checks import (
    broken_constraints,
    check_constraints,
    check_references,
    contradiction,
)
from checker.engine.pack_choice import choose_packs, with_companions
from checker.evaluation.field_values import Inputs
from checker.evaluation.memory import automatic_collection_off, free_columns
from checker.inputs.columns import Batch, distinct
from checker.inputs.designs import Design
from checker.inputs.tables.cells import Cells
from checker.inputs.tables.sheets import Chunk
from checker.packs.pack import Pack
from checker.problems import InputError, InvalidValue, Location, Problem, Problems
from checker.studies.catalogue.blocks import Block, patterns
from checker.studies.catalogue.layout import BAD, Layout, standard_ids
from checker.studies.catalogue.runs import Job, Run, one_line
from checker.studies.catalogue.screening import rule_keys

_JOB = "Checking rows"
# Rows that each need a design of their own are checked this many at a time.
_SLOW_ROWS = 200


def table_run(layout: Layout, job: Job) -> Run:
    """Prepare to check every row of the table."""
    packs = _all_packs(layout, job)
    rows = _RowChecker(layout, job, rule_keys(packs))
    job.warnings.update(dict.fromkeys(layout.remarks))
    header = [cell for n, cell in enumerate(layout.sheet.header) if n != layout.name_column]
    is_ascii = layout.sheet.is_ascii and layout.base.text("name").isascii()
    return Run(packs, "row", header, rows.has_risk, is_ascii, rows.blocks)


def _all_packs(layout: Layout, job: Job) -> list[Pack]:
    if layout.standards_column is None or job.standards:
        if not (job.standards or layout.base.standards):
            message = 'names no standard; give --standard, a --base that has some, or a column "standards"'
            raise InputError(Problem(Location(layout.sheet.location.file), message))
        return choose_packs(layout.base, job.library, job.standards)
    packs = {}
    for chunk in layout.sheet.chunks():
        for cell in dict.fromkeys(chunk.columns[layout.standards_column]):
            for id_ in standard_ids(cell):
                with suppress(InvalidValue):
                    packs[job.library.canonical(id_)] = job.library.pack(id_)
    return with_companions(list(packs.values()), job.library)


def design_in_row(layout: Layout, wanted: str) -> Design:
    """Return the design in the row that has this name or, if none has, this number."""
    named, numbered = [], []
    for chunk in layout.sheet.chunks():
        names = chunk.columns[layout.name_column] if layout.name_column is not None else ()
        named += [(chunk, row) for row, name in enumerate(names) if name.strip() == wanted]
        numbered += [(chunk, row) for row, n in enumerate(chunk.numbers) if str(n) == wanted]
    found = named or numbered
    if len(found) != 1:
        count = "several rows; give its number" if found else "no row, by name or by number"
        raise InputError(Problem(Location(layout.sheet.location.file), f'"{wanted}" is {count}'))
    (chunk, row), problems, library = found[0], Problems(), layout.library
    if row in chunk.errors:
        problems.found.append(chunk.errors[row])
    design = layout.design(chunk, row, problems)
    check_references(design, library, problems)
    check_constraints(design, library, problems)
    problems.raise_if_any()
    return design


class _RowChecker:
    def __init__(self, layout: Layout, job: Job, rules: Sequence[str]) -> None:
        self._layout, self._job, self._rules = layout, job, rules
        paths = [*layout.base.entries, *layout.base.lists, *(s.field.path for s in layout.slots)]
        self.has_risk = any(path.startswith("risk.") for path in paths)
        names_clash = any(
            s.owner
            and s.field.key == "name"
            and (s.item or len(layout.base.lists.get(s.owner.path, ())) > 1)
            for s in layout.slots
        )
        # These inputs can be checked only on a whole design, not on columns.
        self._needs_designs = self.has_risk or layout.has_own_refrigerant or names_clash
        self._slow_step = 1 if self.has_risk else _SLOW_ROWS
        self._done = 0

    def blocks(self) -> Iterator[Block]:
        sheet = self._layout.sheet
        progress.advance(_JOB, 0, sheet.size + 1)
        with automatic_collection_off():
            yield from map(self._block, sheet.chunks())
        progress.advance(_JOB, sheet.size + 1, sheet.size + 1)
        if not self._done:
            raise InputError(Problem(sheet.location, "has no rows below its header"))

    def _block(self, chunk: Chunk) -> Block:
        """Check one chunk. Rows are grouped so that each group can be checked as one batch."""
        layout, size, start = self._layout, len(chunk.numbers), self._done
        origins = [str(number or "") for number in chunk.numbers]
        names = (
            [layout.base.text("name")] * size
            if layout.name_column is None
            else chunk.columns[layout.name_column]
        )
        own = [column for n, column in enumerate(chunk.columns) if n != layout.name_column]
        block = Block(self._rules, names, origins, own)
        cells = self._read(chunk, block)

        slow = np.any(
            [np.full(size, self._needs_designs), *(c.is_range for c in cells.values())], axis=0
        )
        column = layout.standards_column
        standards = (
            np.zeros(size, np.intp) if column is None else distinct(chunk.columns[column])[1]
        )
        counts = [layout.counts(owner, cells, chunk) for owner in layout.lists.values()]
        for path, numbers in zip(layout.lists, counts, strict=True):
            for row in np.flatnonzero(numbers == BAD).tolist():
                block.refuse(row, str(layout.bad_none(path, chunk.numbers[row])))
        good = np.ones(size, np.intp)
        good[list(block.errors)] = 0
        shapes, which = patterns(
            np.array([good, slow, 2 * standards + layout.is_other_refrigerant(chunk), *counts])
        )
        for number, (is_good, is_slow, _, *items) in enumerate(shapes.tolist()):
            rows = np.flatnonzero(which == number)
            step = self._slow_step if is_slow else size
            for first in range(0, len(rows) if is_good else 0, step):
                part = rows[first : first + step]
                shape = None if is_slow else dict(zip(layout.lists, items, strict=True))
                self._check(chunk, block, part, cells, shape)
                free_columns()
                self._done += len(part)
                progress.advance(_JOB, self._done, layout.sheet.size + 1)
        self._done = start + size
        return block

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
                remark = "its empty cells are missing values, not the base design's"
                self._job.warnings[
                    f"{layout.sheet.cell(slot.column, layout.sheet.location.line)}: {slot.label}: {remark}"
                ] = None
        return cells

    def _check(
        self,
        chunk: Chunk,
        block: Block,
        rows: Indices,
        cells: Mapping[int, Cells],
        shape: Mapping[str, int] | None,
    ) -> None:
        """Check rows that share their standards.

        `shape` holds the length of each list. Without it, each row becomes a design of its own.
        """
        layout, library = self._layout, self._job.library
        try:
            packs = choose_packs(
                layout.design(chunk, int(rows[0]), Problems()), library, self._job.standards
            )
        except InputError as error:
            for row in rows.tolist():
                location = layout.sheet.cell(layout.standards_column or 0, chunk.numbers[row])
                block.refuse(row, f"{location}: {error.problems[0].message}")
            return
        if shape is None:
            designs = {
                row: design for row in rows.tolist() if (design := self._design(chunk, row, block))
            }
            rows, batch = (
                np.array(list(designs), np.intp),
                Batch(list(designs.values()), library.fields),
            )
        else:
            batch = layout.batch(chunk, rows, cells, shape)
        if len(rows):
            inputs = Inputs(batch, library.refrigerants)
            broken = list(broken_constraints(inputs, library))
            self._job.check(inputs, packs, block, rows)
            for position, index, constraint in broken:
                design = layout.design(chunk, row := int(rows[position]), Problems())
                block.refuse(row, str(contradiction(design, library, index, constraint)))

    def _design(self, chunk: Chunk, row: int, block: Block) -> Design | None:
        design = self._layout.design(chunk, row, problems := Problems())
        check_references(design, self._job.library, problems)
        if problems.found:
            block.refuse(row, one_line(InputError(*problems.found)))
        return None if problems.found else design
