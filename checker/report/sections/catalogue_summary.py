"""The summary of many designs: counts by verdict and by rule, for the terminal, JSON and workbooks."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

import numpy as np
from rich.console import RenderableType

from checker.engine.results import LastDate
from checker.evaluation.rules import Outcome
from checker.report.formats.console import STYLES, heading, indented, table, text
from checker.report.formats.result_columns import percentages
from checker.report.json.json_values import Json, quantity
from checker.report.sections.markets_view import last_date_json, last_date_text
from checker.report.sections.project_view import UNITS, allowance_json, figure_text
from checker.report.sections.table_reading import reading_json, reading_parts
from checker.report.text_table import Table
from checker.report.view import DISCLAIMER
from checker.report.wording import counted
from checker.studies.catalogue.blocks import ERROR, WORDS, Block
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


# This class is not frozen, because frozen dataclasses are slow to create in large numbers.
@dataclass(slots=True)
class DesignRow:
    """The result of one design among many."""

    name: str
    # This is the file of the design, or its row number in a table.
    origin: str | int | None
    verdict: str
    provisional: bool
    governing: str | None
    margin_percent: float | None
    missing: list[str]
    error: str | None
    ignition_frequency: float | None
    outcomes: dict[str, str]
    cells: dict[str, str]
    allowed_charge: float
    least_area: float
    last_dates: list[LastDate]


@dataclass
class Summary:
    """The totals of a run, which grow while its blocks pass through `counting`.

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

    def counting(self, blocks: Iterable[Block]) -> Iterator[Block]:
        """Yield the blocks unchanged, and add each one to the totals."""
        for block in blocks:
            self._verdicts += np.bincount(block.verdicts, minlength=ERROR + 1)
            self.provisional += int(block.provisional.sum())
            self.without_limits += int(
                (np.isnan(block.allowed_charges) & np.isnan(block.least_areas)).sum()
            )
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
        """Return the worst verdict.

        A design to which no rule applies has not passed, so "not_applicable" counts as worse than
        "pass". A file of which a part was not checked is at best incomplete.
        """
        verdicts = [word for word, count in self.counts.items() if count]
        if self.run.unread and verdicts[0] not in ("error", "fail"):
            return "incomplete"
        return verdicts[-1] if verdicts[0] == "pass" else verdicts[0]

    def tables(self) -> list[Table]:
        """Return the tables of the verdicts, the rules that some design does not pass, and overrides."""
        titles = [rule.title for pack in self.run.packs for rule in pack.judging_rules]
        codes = (Outcome.FAIL, Outcome.INCOMPLETE, Outcome.REVIEW)
        rules = [
            [key, title, *(str(counts[code] or "") for code in codes)]
            for key, title, counts in zip(
                rule_keys(self.run.packs), titles, self._by_rule, strict=True
            )
            if counts[list(codes)].any()
        ]
        changes = [
            [pack.id, override.name, override.before, override.after, override.source]
            for pack in self.run.packs
            for override in pack.overrides
        ]
        return [
            Table(
                "Verdicts",
                ["Verdict", "Designs"],
                [[word, str(n)] for word, n in self.counts.items() if n],
            ),
            Table(
                "Rules that some design does not pass",
                ["Rule", "Title", "Fail", "Incomplete", "Review"],
                rules,
            ),
            Table("Overrides", ["Standard", "Item", "Was", "Is", "Source"], changes),
        ]

    def rows(self, blocks: Iterable[Block]) -> Iterator[DesignRow]:
        """Yield the result of each design in the blocks."""
        for block in blocks:
            yield from self._rows_of(block, range(len(block.names)))

    def _rows_of(self, block: Block, positions: Iterable[int]) -> Iterator[DesignRow]:
        margins = percentages(block)
        words = np.array(WORDS, object)
        for n in positions:
            yield DesignRow(
                name=block.names[n],
                origin=self._origin(block.origins[n]),
                verdict=WORDS[block.verdicts[n]],
                provisional=bool(block.provisional[n]),
                governing=block.rules[block.governing[n]] if block.governing[n] >= 0 else None,
                margin_percent=None if np.isnan(margins[n]) else float(margins[n]),
                missing=block.missing[n].split("; ") if block.missing[n] else [],
                error=block.errors.get(n),
                ignition_frequency=None if np.isnan(block.risk[n]) else block.risk[n],
                outcomes={
                    key: word
                    for key, word in zip(block.rules, words[block.outcomes[:, n]], strict=True)
                    if word
                },
                cells={
                    key: cells[n] for key, cells in zip(self.run.header, block.cells, strict=True)
                },
                allowed_charge=float(block.allowed_charges[n]),
                least_area=float(block.least_areas[n]),
                last_dates=[each for own in block.last_dates.values() if (each := own[n])],
            )

    def _origin(self, text: str) -> str | int | None:
        if self.run.origin != "row":
            return text
        return int(text or 0) or None

    def _row_json(self, row: DesignRow) -> Json:
        return {
            "name": row.name,
            self.run.origin: row.origin,
            "verdict": row.verdict,
            "provisional": row.provisional,
            "governing": row.governing,
            "margin_percent": row.margin_percent,
            "missing": row.missing,
            "error": row.error,
            "ignition_frequency": quantity(row.ignition_frequency, FREQUENCY),
            "outcomes": row.outcomes,
            "cells": row.cells,
            "timeline": list(map(last_date_json, row.last_dates)),
            **(allowance_json(row.allowed_charge, row.least_area) if self.run.has_limits else {}),
        }

    def as_json(self) -> Json:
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
            "rows": list(map(self._row_json, self.rows(self.kept)))
            if self.size <= MAX_KEPT
            else None,
            "warnings": list(self.warnings),
            "disclaimer": DISCLAIMER,
        }

    def designs_table(self, max_rows: int, worst_first: bool = False) -> Table:
        """List the first or the worst designs. If names repeat, add the inputs that tell them apart."""
        places = [
            (block, n) for block in self.kept for n in _first_rows(block, max_rows, worst_first)
        ]
        if worst_first:
            places.sort(key=lambda place: _order(place[0], place[1]))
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
                row.name if show_names else "",
                *(block.cells[column][n] for column in varying),
                row.verdict,
                _reason(row),
                ""
                if row.margin_percent is None
                else f"{rounded(row.margin_percent, 4, 'down'):+f} %",
                *(_last_day(row, law) for law in self.run.laws),
            ]
            for block, n in places
            for row in self._rows_of(block, [n])
        ]
        which = "worst" if worst_first else "first"
        title = "Designs" if self.size <= max_rows else f"The {which} {len(rows)} designs"
        columns = [self.run.origin.capitalize(), "Name", *(self.run.header[n] for n in varying)]
        days = [f"Last day, {law}" for law in self.run.laws]
        return Table(title, [*columns, "Verdict", "Governing rule", "Margin", *days], rows)

    def limits_table(self, max_rows: int) -> Table:
        """List the allowed charge and the least area of the first designs."""
        mass, area = UNITS[self.run.units]
        rows = [
            [
                str(row.origin or ""),
                row.name,
                figure_text(row.allowed_charge, mass, "down") or "not found",
                figure_text(row.least_area, area, "up") or "not found",
            ]
            for row in islice(self.rows(self.kept), max_rows)
        ]
        columns = [
            self.run.origin.capitalize(),
            "Name",
            f"Allowed charge ({mass})",
            f"Least area ({area})",
        ]
        return Table(
            "Limits" if self.size <= max_rows else f"Limits of the first {len(rows)} designs",
            columns,
            rows,
        )

    def _different_errors(self, most: int) -> Iterator[str]:
        """Yield the first error of each kind, with the number of others that say the same."""
        alike: dict[str, list[str]] = {}
        for error in self.errors:
            alike.setdefault(error.partition(": ")[2], []).append(error)
        for first, *others in list(alike.values())[:most]:
            yield f"{first} (and {len(others)} more like it)" if others else first
        if len(alike) > most or self.counts["error"] > len(self.errors):
            yield "-o results.csv writes the error of each row."

    def parts(self, with_limits: bool = False) -> Iterator[RenderableType]:
        """Yield what to print on a terminal. The limits of a long table are left out, unless asked for."""
        standards = ", ".join(pack.id for pack in self.run.standards) or "no standard"
        yield text(f"{counted(self.size, 'design')} under {standards}", "bold")
        yield from reading_parts(self.run.readings)
        for warning in self.warnings:
            yield text(f"Warning: {warning}", "yellow")
        is_long = self.size > _MAX_SHOWN
        designs = self.designs_table(_FEW if is_long else _MAX_SHOWN, worst_first=is_long)
        _, rules, overrides = self.tables()
        if is_long:
            rules = replace(rules, rows=[[key, "", *counts] for key, _, *counts in rules.rows])
        has_limits = self.run.has_limits and (with_limits or not is_long)
        limits = [self.limits_table(_MAX_SHOWN)] if has_limits else []
        for content in (*([] if with_limits else [designs]), *limits, rules, overrides):
            yield from table(content)
        if self.errors:
            yield heading("Bad input")
            yield from (
                indented(text(error))
                for error in self._different_errors(_FEW_ERRORS if is_long else _MAX_SHOWN)
            )
        tally = ", ".join(
            f"{count:,} {word.replace('_', ' ')}" for word, count in self.counts.items() if count
        )
        if self.provisional:
            tally += f"; {self.provisional:,} provisional"
        if self.run.unread:
            tally += "; see the first warning"
        yield (
            text("\nVerdict: ")
            + text(self.verdict.replace("_", " ").upper(), STYLES.get(self.verdict, "bold red"))
            + text(f" ({tally}). This is not a certificate.")
        )


def _order(block: Block, rows: int | slice) -> tuple[Any, Any]:
    """Return the keys that put the worst designs first. Bad input has a list of its own, so it goes last."""
    verdicts = block.verdicts[rows]
    return np.where(verdicts == ERROR, 1, -verdicts), np.nan_to_num(block.margins[rows], nan=np.inf)


def _first_rows(block: Block, count: int, worst_first: bool) -> list[int]:
    rows = (
        np.lexsort(_order(block, slice(None))[::-1]) if worst_first else np.arange(len(block.names))
    )
    return list(map(int, rows[:count]))


def _reason(row: DesignRow) -> str:
    """Return the inputs that an incomplete design needs, or else the governing rule."""
    if row.verdict == "incomplete" and row.missing:
        return f"give {', '.join(row.missing)}"
    return row.governing or ""


def _last_day(row: DesignRow, law: str) -> str:
    return next((last_date_text(each) for each in row.last_dates if each.standard == law), "")
