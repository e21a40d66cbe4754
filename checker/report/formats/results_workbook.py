"""The results of many designs as an Excel workbook, with a sheet of rows and a summary sheet."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.styles.differential import DifferentialStyle

from checker.inputs.tables.sheets import column_letters
from checker.problems import file_error
from checker.report.formats.result_columns import (
    MARGIN,
    RISK,
    leading_columns,
    leading_header,
    limit_columns,
    limit_header,
)
from checker.report.sections.catalogue_summary import Summary
from checker.report.sections.table_reading import reading_tables
from checker.report.view import DISCLAIMER
from checker.report.wording import without_controls
from checker.studies.catalogue.blocks import WORDS, Block
from checker.studies.catalogue.runs import Run
from checker.studies.catalogue.screening import rule_keys
from checker.version import __version__

MAX_ROWS = 1_048_575
_MAX_CELL = 32_767
_COLOURS = {
    "pass": "D5EDDA",
    "fail": "F8D0D0",
    "error": "E0C8F0",
    "incomplete": "FCEBC0",
    "review": "D4E6F7",
}
# A text is written as a number only if a spreadsheet shows that number as the same text. So 12e3, 007
# and 1.10 stay text. So does 1.234, because its point may be a thousands separator.
_NUMBER = re.compile(r"(?!-?[1-9]\d{0,2}\.\d{3}$|-0$)-?(0|[1-9][0-9]{0,10})(\.[0-9]{0,14}[1-9])?")


def text_cell(sheet: Any, text: str, bold: bool = False) -> Any:
    """Return a cell that holds text, even if the text begins like a formula."""
    text = without_controls(text)[:_MAX_CELL]
    if not bold and text[:1] not in "=+-@#":
        return text
    cell = styled_text_cell(sheet, text)
    if bold:
        cell.font = Font("Calibri", 11, bold=True)
    return cell if text else None


def styled_text_cell(sheet: Any, text: str) -> Any:
    """Return a cell that holds text, and that can be given a style. It is slower to write."""
    cell = WriteOnlyCell(sheet, without_controls(text)[:_MAX_CELL] or None)
    if text:
        cell.data_type = "s"
    return cell


def _cell(sheet: Any, text: str) -> Any:
    return float(text) if _NUMBER.fullmatch(text) else text_cell(sheet, text)


def _row(sheet: Any, cells: Sequence[str], figures: Sequence[int]) -> list[Any]:
    """Return the cells of a result. Its name is text, and those at `figures` are numbers."""
    return [
        float(text) if index in figures and text else (_cell if index else text_cell)(sheet, text)
        for index, text in enumerate(cells)
    ]


def start_sheet(sheet: Any, header: Sequence[str], widths: Sequence[float]) -> None:
    """Set the column widths, write the header row, and freeze that row and the first column."""
    sheet.freeze_panes = "B2"
    for index, width in enumerate(widths):
        sheet.column_dimensions[column_letters(index)].width = width
    sheet.row_dimensions[1].height = 48
    cells = [text_cell(sheet, title, bold=True) for title in header]
    for cell in filter(None, cells):
        cell.fill = PatternFill("solid", start_color="E4E9EF")
        cell.alignment = Alignment(wrap_text=True, vertical="top")
    sheet.append(cells)


def write_workbook(path: Path, summary: Summary, blocks: Iterable[Block]) -> None:
    """Write the file. `blocks` must come from `summary.counting`, which fills in the totals."""
    run = summary.run
    rules = rule_keys(run.standards)
    header = [*leading_header(run), *rules]
    figures = [header.index(title) for title in (MARGIN, RISK) if title in header]
    limits = limit_header(run)
    book = Workbook(write_only=True)
    sheet = book.create_sheet("Results")
    try:
        for number, block in enumerate(blocks):
            if summary.size > MAX_ROWS:
                raise file_error(
                    Path("-o"), f"a workbook holds {MAX_ROWS:,} rows at most; write CSV"
                )
            columns = leading_columns(run, block)
            if number == 0:
                widths = _column_widths(header, columns, len(rules) + len(limits))
                start_sheet(sheet, [*header, *limits], widths)
            outcomes = _last_cells(run, block, len(rules))
            for cells, words in zip(zip(*columns, strict=True), outcomes, strict=True):
                sheet.append([*_row(sheet, cells, figures), *words])
    except BaseException:
        sheet.close()
        raise
    colour_outcomes(sheet, f"{column_letters(len(header) + len(limits) - 1)}{summary.size + 1}")
    _summary_sheet(book.create_sheet("Summary"), summary)
    book.save(path)


def _last_cells(run: Run, block: Block, rule_count: int) -> list[list[Any]]:
    """Return each design's outcome under each rule, and then its limits."""
    rows: list[list[Any]] = np.array([word or None for word in WORDS], object)[
        block.outcomes[:rule_count].T
    ].tolist()
    for column in limit_columns(run, block):
        for cells, text in zip(rows, column, strict=True):
            cells.append(float(text) if text.replace(".", "").isdigit() else text or None)
    return rows


def colour_outcomes(sheet: Any, corner: str) -> None:
    """Add a filter to the table that ends in the cell `corner`, and colour the outcomes in it."""
    sheet.auto_filter.ref = f"A1:{corner}"
    for word, colour in _COLOURS.items():
        style = DifferentialStyle(fill=PatternFill(bgColor=colour))
        rule = Rule("cellIs", operator="equal", formula=[f'"{word}"'], dxf=style)
        sheet.conditional_formatting.add(f"B2:{corner}", rule)


def _column_widths(
    header: Sequence[str], columns: Sequence[Sequence[str]], rule_count: int
) -> list[float]:
    """Fit each leading column to its title and its first cells. The rules' columns have one width."""
    widths = []
    for title, cells in zip(header, columns, strict=False):
        longest = max(len(title) * 0.6, 8, *map(len, title.split()), *map(len, cells[:500]))
        widths.append(min(longest + 4, 50))
    return widths + [19] * rule_count


def _summary_sheet(sheet: Any, summary: Summary) -> None:
    for letter, width in zip("ABCDE", (44, 60, 14, 14, 14), strict=True):
        sheet.column_dimensions[letter].width = width
    sheet.append([text_cell(sheet, f"Verdict: {summary.verdict}", bold=True)])
    lines = [f"Standard: {pack.name} [{pack.id}]" for pack in summary.run.packs]
    lines += [f"{summary.provisional:,} of {summary.size:,} verdicts rest on an unconfirmed value."]
    for line in (
        *lines,
        *(f"Warning: {w}" for w in summary.warnings),
        f"flamecheck {__version__}",
        *DISCLAIMER.split(". "),
    ):
        sheet.append([text_cell(sheet, line)])
    for table in filter(None, [*summary.tables(), *reading_tables(summary.run.readings)]):
        for titles in ([], [table.title], table.columns):
            sheet.append([text_cell(sheet, title, bold=True) for title in titles])
        for row in table.rows:
            sheet.append([_cell(sheet, cell) for cell in row])
