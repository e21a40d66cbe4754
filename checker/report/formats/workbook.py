"""Write Excel workbooks. No other module does, so that a user's text stays text in all of them."""

import io
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import chain, islice, zip_longest
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.worksheet.datavalidation import DataValidation

from checker.inputs.tables.sheets import column_letters
from checker.report.blocks import Document, Table, Text
from checker.report.formats.rows import Figure, Title, body_of, rows_of, tables_and_notes
from checker.report.wording import without_controls

_MAX_CELL = 32_767
# The columns are fitted to this many rows, and the drop-down lists reach down to this row.
_FITTED_ROWS, _LAST_ROW = 500, 5000
_COLOURS = {
    "pass": "D5EDDA",
    "fail": "F8D0D0",
    "error": "E0C8F0",
    "incomplete": "FCEBC0",
    "review": "D4E6F7",
}


@dataclass(frozen=True)
class Sheet:
    """One sheet. Its `header` stays in view, and gives its rows a filter and coloured outcomes."""

    title: str
    rows: Iterable[Sequence[str]]
    header: Sequence[str] = ()
    # Without widths, the columns are fitted to their cells.
    widths: Sequence[float] = ()
    # The columns that a person is to fill in. They are tinted, and all text on such a sheet wraps.
    blanks: Collection[int] = ()
    # The values in the drop-down list of each column.
    choices: Sequence[Sequence[str]] = ()


def to_workbook(document: Document) -> bytes:
    """Return a workbook with a sheet of the document's tables, and a sheet of its notes."""
    tables, notes = tables_and_notes(document)
    match tables:
        case [Table() as table]:
            first = Sheet(document.kind, body_of(table), table.columns)
        case _:
            first = Sheet(document.kind, rows_of(tables))
    return workbook([first, Sheet("Notes", rows_of([Text(document.title), *notes]))])


def workbook(sheets: Iterable[Sheet]) -> bytes:
    """Return the file. Each sheet's rows are read once, and before the next sheet is asked for."""
    book, output = Workbook(write_only=True), io.BytesIO()
    lists: list[Sequence[str]] = []
    for sheet in sheets:
        with closing(book.create_sheet(sheet.title)) as target:
            _fill(target, sheet)
            target.data_validations.dataValidation = list(_drop_downs(sheet.choices, len(lists)))
        lists += sheet.choices
    if lists:
        target = book.create_sheet("Lists")
        target.sheet_state = "hidden"
        _fill(target, Sheet("Lists", zip_longest(*lists, fillvalue="")))
    book.save(output)
    return output.getvalue()


def _fill(target: Any, sheet: Sheet) -> None:
    rows = iter(sheet.rows)
    first = list(islice(rows, _FITTED_ROWS))
    for index, width in enumerate(sheet.widths or _fitted_widths(sheet.header, first)):
        target.column_dimensions[column_letters(index)].width = width
    if sheet.header:
        target.freeze_panes = "B2"
        target.row_dimensions[1].height = 48
        target.append([_boxed(target, Title(title), "E4E9EF") for title in sheet.header])
    count = 0
    for row in chain(first, rows):
        if sheet.blanks:
            tints = ("FFF6D5" if n in sheet.blanks else "" for n in range(len(row)))
            target.append([_boxed(target, *each) for each in zip(row, tints, strict=True)])
        else:
            target.append([_cell(target, text) if text else None for text in row])
        count += 1
    if sheet.header and count:
        _colour_outcomes(target, f"{column_letters(len(sheet.header) - 1)}{count + 1}")


def _fitted_widths(header: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[float]:
    """A heading may wrap, and a cell that is alone in its row may run over the next ones."""
    for title, *cells in zip_longest(header, *(row for row in rows if row[1:]), fillvalue=""):
        longest = max(8, min(len(title) * 0.6, 15), *map(len, [*re.split("[ /-]", title), *cells]))
        yield min(longest + 4, 60)


def _cell(target: Any, text: str) -> Any:
    """Return a number or a plain text where that is safe, since a cell object is slower to write."""
    if isinstance(text, Figure):
        return float(text)
    if isinstance(text, Title) or text.startswith(("=", "+", "-", "@", "#")):
        return _text_cell(target, text)
    return without_controls(text)[:_MAX_CELL]


def _text_cell(target: Any, text: str) -> Any:
    """Return a cell that holds text, even if the text begins like a formula."""
    cell = WriteOnlyCell(target, without_controls(text)[:_MAX_CELL] or None)
    if text:
        cell.data_type = "s"
    if isinstance(text, Title):
        cell.font = Font("Calibri", 11, bold=True)
    return cell


def _boxed(target: Any, text: str, colour: str) -> Any:
    cell = _text_cell(target, text)
    cell.alignment = Alignment(wrap_text=True, vertical="top")
    if colour:
        cell.fill = PatternFill("solid", start_color=colour)
    return cell


def _colour_outcomes(target: Any, corner: str) -> None:
    """Add a filter to the table that ends in the cell `corner`, and colour the outcomes in it."""
    target.auto_filter.ref = f"A1:{corner}"
    for word, colour in _COLOURS.items():
        style = DifferentialStyle(fill=PatternFill(bgColor=colour))
        rule = Rule("cellIs", operator="equal", formula=[f'"{word}"'], dxf=style)
        target.conditional_formatting.add(f"B2:{corner}", rule)


def _drop_downs(choices: Sequence[Sequence[str]], first_list: int) -> Iterator[DataValidation]:
    """Yield the rule for each column with choices. They stand in the sheet "Lists", from `first_list` on."""
    for index, own in enumerate(choices):
        if own:
            column, source = column_letters(index), column_letters(first_list + index)
            yield DataValidation(
                type="list",
                formula1=f"Lists!${source}$1:${source}${len(own)}",
                allow_blank=True,
                sqref=f"{column}2:{column}{_LAST_ROW}",
            )
