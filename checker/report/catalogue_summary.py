"""The summary of many designs: how their table was read, and the counts by verdict and by rule.

It is shown on the terminal and the page, in JSON and in workbooks.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.evaluation.rules import Outcome
from checker.inputs.tables.sheets import column_letters
from checker.report.blocks import DISCLAIMER, Section, Table, Text, warning_texts
from checker.report.blocks import Block as Part
from checker.report.formats.terminal import plain
from checker.report.naming import SHOWN
from checker.report.sections.limits_view import UNITS, allowance_json, figure_text
from checker.report.sections.markets_view import last_date_json, last_date_text
from checker.report.wording import LABELS, Json, counted, quantity
from checker.studies.catalogue.blocks import ERROR, WORDS, Block
from checker.studies.catalogue.reading import TableReading
from checker.studies.catalogue.runs import Run
from checker.studies.catalogue.screening import rule_keys
from checker.units.dimensions import FREQUENCY
from checker.units.display import rounded
from checker.version import __version__

MAX_KEPT = 100_000
# A terminal shows every design of a short table, and a few of a long one.
_MAX_SHOWN, _FEW, _FEW_ERRORS = 30, 4, 2
_MAX_ERRORS = 100
_WORST_FIRST = range(ERROR, -1, -1)
_MAX_FROM_BASE = 16


def percentages(block: Block) -> NDArray[np.float64]:
    """Return the margins in percent, rounded down to 0.01, so that a failure never shows as 0."""
    return np.asarray(np.floor(np.round(block.margins * 1e4, 6)) / 100 + 0.0)


@dataclass(eq=False, repr=False)
class Catalogue:
    """The totals of a run, which grow while `blocks` is read.

    The counts cover all the designs. `kept` holds the blocks of the first `MAX_KEPT` designs at
    most.
    """

    run: Run
    warnings: dict[str, None]
    strict: bool
    kept: list[Block] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    provisional: int = 0
    # The designs for which neither the allowed charge nor the least area was found.
    without_limits: int = 0

    def __post_init__(self) -> None:
        self._verdicts = np.zeros(ERROR + 1, np.int64)
        self._by_rule = np.zeros((len(rule_keys(self.run.packs)), len(WORDS)), np.int64)

    def blocks(self) -> Iterator[Block]:
        """Do the run. Yield each block of its results, and add that to the totals."""
        for block in self.run.blocks():
            self._verdicts += np.bincount(block.verdicts, minlength=ERROR + 1)
            self.provisional += int(block.provisional.sum())
            not_found = np.isnan(block.allowed_charges) & np.isnan(block.least_areas)
            self.without_limits += int(not_found.sum())
            for counts, outcomes in zip(self._by_rule, block.outcomes, strict=True):
                counts += np.bincount(outcomes, minlength=len(WORDS))
            first_errors = sorted(block.errors)[: _MAX_ERRORS - len(self.errors)]
            self.errors += [block.errors[row] for row in first_errors]
            if self.size <= MAX_KEPT:
                self.kept.append(block)
            yield block

    @property
    def size(self) -> int:
        return int(self._verdicts.sum())

    @property
    def counts(self) -> dict[str, int]:
        """Return the number of designs with each verdict, with the worst verdict first."""
        return {WORDS[code]: int(self._verdicts[code]) for code in _WORST_FIRST}

    @property
    def verdict(self) -> str:
        """Return the worst verdict, or "error" if some design could not be read.

        A design to which no rule applies has not passed, so "not_applicable" counts as worse than
        "pass". A file of which a part was not checked is at best incomplete.
        """
        verdicts = [word for word, count in self.counts.items() if count]
        if self.run.unread and verdicts[0] not in ("error", "fail"):
            return "incomplete"
        return verdicts[-1] if verdicts[0] == "pass" else verdicts[0]

    def __bool__(self) -> bool:
        return self.verdict == "pass"

    def tables(self) -> list[Table]:
        """Return the tables of the verdicts, the rules that some design does not pass, and overrides."""
        titles = [rule.title for pack in self.run.packs for rule in pack.judging_rules]
        codes = [Outcome.FAIL, Outcome.INCOMPLETE, Outcome.REVIEW]
        rules = (
            {"Rule": key, "Title": title}
            | {LABELS[code]: str(counts[code] or "") for code in codes}
            for key, title, counts in zip(
                rule_keys(self.run.packs), titles, self._by_rule, strict=True
            )
            if counts[codes].any()
        )
        verdicts = [[word, str(count)] for word, count in self.counts.items() if count]
        changes = [
            [pack.id, override.name, override.before, override.after, override.source]
            for pack in self.run.packs
            for override in pack.overrides
        ]
        return [
            Table("Verdicts", ["Verdict", "Designs"], verdicts),
            Table.of("Rules that some design does not pass", rules, text_columns=2),
            Table(
                "Overrides", ["Standard", "Item", "Was", "Is", "Source"], changes, text_columns=5
            ),
        ]

    def rows(self, blocks: Iterable[Block]) -> Iterator[Json]:
        """Yield the result of each design in the blocks, as it stands in the JSON."""
        for block in blocks:
            for n, margin in enumerate(percentages(block).tolist()):
                yield self._row(block, n, margin)

    def _row(self, block: Block, n: int, margin: float) -> Json:
        run, origin = self.run, block.origins[n]
        outcomes = zip(block.rules, block.outcomes[:, n].tolist(), strict=True)
        limits = float(block.allowed_charges[n]), float(block.least_areas[n])
        return {
            "name": block.names[n],
            run.origin: int(origin or 0) or None if run.origin == "row" else origin,
            "verdict": WORDS[block.verdicts[n]],
            "provisional": bool(block.provisional[n]),
            "governing": _governing(block, n) or None,
            "margin_percent": None if np.isnan(margin) else margin,
            "missing": block.missing[n].split("; ") if block.missing[n] else [],
            "error": block.errors.get(n),
            "ignition_frequency": None
            if np.isnan(block.risk[n])
            else quantity(block.risk[n], FREQUENCY),
            "outcomes": {key: WORDS[code] for key, code in outcomes if WORDS[code]},
            "cells": {key: cells[n] for key, cells in zip(run.header, block.cells, strict=True)},
            "timeline": [
                last_date_json(each) for own in block.last_dates.values() if (each := own[n])
            ],
            **(allowance_json(*limits) if run.has_limits else {}),
        }

    def to_dict(self) -> Json:
        """Return the summary as JSON. It has no rows if there are more than `MAX_KEPT` designs."""
        return {
            "format": 1,
            "version": __version__,
            "verdict": self.verdict,
            "provisional": bool(self.provisional),
            "strict": self.strict,
            "standards": [pack.id for pack in self.run.standards],
            "tables": list(map(reading_json, self.run.readings)),
            "counts": self.counts,
            "rows": list(self.rows(self.kept)) if self.size <= MAX_KEPT else None,
            "warnings": list(self.warnings),
            "disclaimer": DISCLAIMER,
        }

    def designs_table(self, max_rows: int, worst_first: bool = False) -> Table:
        """List the first or the worst designs. If names repeat, add the inputs that tell them apart."""
        places = [(b, n) for b in self.kept for n in _first_rows(b, max_rows, worst_first)]
        if worst_first:
            places.sort(key=lambda place: _order(*place))
        del places[max_rows:]
        names = [block.names[n] for block, n in places]
        varying = []
        if len(set(names)) < len(names):
            read = {use.title for each in self.run.readings for use in each.uses if use.heading}
            varying = [
                column
                for column, title in enumerate(self.run.header)
                if (title in read or not read) and len({b.cells[column][n] for b, n in places}) > 1
            ][-3:]
        show_names = not varying or len(set(self.kept[0].names)) > 1
        rows = [
            [
                block.origins[n],
                block.names[n] if show_names else "",
                *(block.cells[column][n] for column in varying),
                *self._result_cells(block, n),
            ]
            for block, n in places
        ]
        which = "worst" if worst_first else "first"
        title = "Designs" if self.size <= max_rows else f"The {which} {len(rows)} designs"
        columns = [self.run.origin.capitalize(), "Name", *(self.run.header[n] for n in varying)]
        days = [f"Last day, {law}" for law in self.run.laws]
        return Table(title, [*columns, "Verdict", "Governing rule", "Margin", *days], rows)

    def _result_cells(self, block: Block, n: int) -> Iterator[str]:
        """Yield a design's verdict, the inputs or the rule behind that, its margin and its last days."""
        yield WORDS[block.verdicts[n]]
        is_open = block.verdicts[n] == Outcome.INCOMPLETE and block.missing[n]
        yield f"give {block.missing[n].replace('; ', ', ')}" if is_open else _governing(block, n)
        margin = float(percentages(block)[n])
        yield "" if np.isnan(margin) else f"{rounded(margin, 4, 'down'):+f} %"
        for law in self.run.laws:
            found = block.last_dates[law][n] if law in block.last_dates else None
            yield last_date_text(found) if found else ""

    def _limits_table(self) -> Table:
        """List the allowed charge and the least area of the first designs."""
        mass, area = UNITS[self.run.units]
        rows = (
            {
                self.run.origin.capitalize(): block.origins[n],
                "Name": name,
                f"Allowed charge ({mass})": figure_text(block.allowed_charges[n], mass, "down")
                or "not found",
                f"Least area ({area})": figure_text(block.least_areas[n], area, "up")
                or "not found",
            }
            for block in self.kept
            for n, name in enumerate(block.names)
        )
        title = "Limits" if self.size <= _MAX_SHOWN else f"Limits of the first {_MAX_SHOWN} designs"
        return Table.of(title, islice(rows, _MAX_SHOWN))

    def _different_errors(self, max_count: int) -> Iterator[str]:
        """Yield the first error of each kind, with the number of others that say the same."""
        alike: dict[str, list[str]] = {}
        for error in self.errors:
            alike.setdefault(error.partition(": ")[2], []).append(error)
        for first, *others in list(alike.values())[:max_count]:
            yield f"{first} (and {len(others)} more like it)" if others else first
        if len(alike) > max_count or self.counts["error"] > len(self.errors):
            yield "-o results.csv writes the error of each row."

    def in_workbook(self) -> Iterator[Part]:
        """Yield what the summary sheet of a workbook holds."""
        yield Text(f"Verdict: {self.verdict}", "strong")
        yield from (Text(f"Standard: {pack.name} [{pack.id}]") for pack in self.run.packs)
        yield Text(f"{self.provisional:,} of {self.size:,} verdicts rest on an unconfirmed value.")
        yield from warning_texts(self.warnings)
        yield from map(Text, (f"flamecheck {__version__}", *DISCLAIMER.split(". "), ""))
        yield from (*self.tables(), *reading_tables(self.run.readings))

    def to_text(self) -> str:
        return plain(self.parts())

    def parts(self, with_limits: bool = False) -> Iterator[Part]:
        """Yield what to print on a terminal. The limits of a long table are left out, unless asked for."""
        standards = ", ".join(pack.id for pack in self.run.standards) or "no standard"
        yield Text(f"{counted(self.size, 'design')} under {standards}", "strong")
        yield from reading_parts(self.run.readings)
        yield from warning_texts(self.warnings)
        is_long = self.size > _MAX_SHOWN
        if not with_limits:
            yield self.designs_table(_FEW if is_long else _MAX_SHOWN, worst_first=is_long)
        if self.run.has_limits and (with_limits or not is_long):
            yield self._limits_table()
        _, rules, overrides = self.tables()
        if is_long:
            rules = replace(rules, rows=[[key, "", *counts] for key, _, *counts in rules.rows])
        yield from (rules, overrides)
        errors = self._different_errors(_FEW_ERRORS if is_long else _MAX_SHOWN)
        yield Section("Bad input", list(map(Text, errors)))
        tally = ", ".join(
            f"{count:,} {word.replace('_', ' ')}" for word, count in self.counts.items() if count
        )
        if self.provisional:
            tally += f"; {self.provisional:,} provisional"
        if self.run.unread:
            tally += "; see the first warning"
        verdict = f"Verdict: {self.verdict.replace('_', ' ').upper()}"
        yield Text(f"({tally}). This is not a certificate.", lead=verdict, outcome=self.verdict)


def _order(block: Block, rows: int | slice) -> tuple[Any, Any]:
    """Return the keys that put the worst designs first. Bad input has a list of its own, so it goes last."""
    verdicts = block.verdicts[rows]
    return np.where(verdicts == ERROR, 1, -verdicts), np.nan_to_num(block.margins[rows], nan=np.inf)


def _first_rows(block: Block, count: int, worst_first: bool) -> list[int]:
    rows = np.lexsort(_order(block, slice(None))[::-1]) if worst_first else range(len(block.names))
    return list(map(int, rows[:count]))


def _governing(block: Block, n: int) -> str:
    return block.rules[block.governing[n]] if block.governing[n] >= 0 else ""


def _unit(reading: TableReading, column: int) -> str:
    heading = reading.uses[column].heading
    return heading.unit if heading and heading.field.shape == "quantity" else ""


def _columns_table(reading: TableReading) -> Table:
    sheet = reading.sheet
    rows = (
        {
            "Column": column_letters(column) if column < sheet.stored_columns else "--sweep",
            "Header": use.title,
            "Field": name,
            "Unit": _unit(reading, column),
        }
        for column, (use, name) in enumerate(zip(reading.uses, reading.fields, strict=True))
        if name
    )
    where = f'sheet "{sheet.title}", ' if sheet.title else ""
    title = f"How the table was read ({where}header in row {sheet.location.line})"
    return Table.of(title, rows, text_columns=4)


def reading_tables(readings: Sequence[TableReading]) -> Iterator[Table]:
    """Yield, for each table, its columns and then the inputs that it takes from the base design."""
    for reading in readings:
        yield _columns_table(reading)
        rows = list(map(list, reading.from_base.items()))
        yield Table("From the base design", ["Input", "Value"], rows, text_columns=2)


def reading_parts(readings: Sequence[TableReading]) -> Iterator[Section]:
    """Yield the same for a terminal, with the base design's inputs in one sentence."""
    said = None
    for reading in readings:
        table, is_new = _columns_table(reading), reading.from_base and reading.from_base != said
        note = [Text(f"From the base design: {_base_inputs(reading.from_base)}.")] if is_new else []
        yield Section(table.title, [table, *note])
        said = reading.from_base


def _base_inputs(inputs: dict[str, str]) -> str:
    names = [name for name in inputs if name not in ("name", "notes", "standards")]
    names.sort(key=lambda name: not name.startswith(tuple(SHOWN["first_from_base"])))
    parts = [
        f"{reduce(str.removeprefix, SHOWN['understood_sections'], name)} {inputs[name][:30]}"
        for name in names[:_MAX_FROM_BASE]
    ]
    more = f", and {len(names) - len(parts)} more" if len(names) > len(parts) else ""
    return ", ".join(parts) + more or "the standards"


def reading_json(reading: TableReading) -> Json:
    return {
        "sheet": reading.sheet.title or None,
        "header_row": reading.sheet.location.line,
        "columns": [
            {"header": use.title, "field": name, "unit": _unit(reading, column) or None}
            for column, (use, name) in enumerate(zip(reading.uses, reading.fields, strict=True))
        ],
        "from_base": reading.from_base,
        "rows_left_out": list(reading.sheet.skipped),
    }
