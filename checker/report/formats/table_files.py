"""Write a few tables with their notes as a workbook, as CSV, as HTML or as a PDF."""

import datetime
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from checker.inputs.tables.sheets import column_letters
from checker.report.formats.results_csv import escaped
from checker.report.output_files import SHEET_ENDINGS, replacing
from checker.report.text_table import Table
from checker.report.view import DISCLAIMER
from checker.version import __version__

TABLE_ENDINGS = (*SHEET_ENDINGS, ".html", ".pdf")
_FIGURE = re.compile(r"\d+(\.\d+)?")


@dataclass(frozen=True)
class Page:
    """Tables under a title. The first `text_columns` of each hold names, even if they look like numbers."""

    name: str
    kind: str
    tables: Sequence[Table]
    notes: Sequence[str]
    text_columns: int = 1
    # A chart, which only the HTML page shows.
    svg: str = ""

    @property
    def footer(self) -> str:
        return f"Written by flamecheck {__version__}. {DISCLAIMER}"


def write_page(path: Path, page: Page, inputs: Iterable[Path]) -> None:
    """Write the kind of file that the ending names. None of the `inputs` is written over."""
    ending = path.suffix.lower()
    with replacing(path, inputs) as draft:
        if ending == ".xlsx":
            _write_workbook(draft, page)
        elif ending == ".pdf":
            from checker.report.formats.pdf import plain_data, typeset

            data = plain_data(page) | {"footer": page.footer, "date": str(datetime.date.today())}
            draft.write_bytes(typeset("tables.typ", data, data["notes"]))
        elif ending == ".html":
            from checker.report.formats.html import environment

            draft.write_text(
                environment().get_template("tables.html").render(page=page), "utf-8", "replace"
            )
        else:
            separator = "\t" if ending == ".tsv" else ","
            lines = (separator.join(escaped(row, separator)) + "\r\n" for row in _lines(page))
            draft.write_bytes("".join(lines).encode("utf-8-sig", "replace"))


def _lines(page: Page) -> Iterator[Sequence[str]]:
    """Yield the rows of all the tables. A single table has no title, so that a program can read it."""
    for table in page.tables:
        yield from [[table.title]] if page.tables[1:] else []
        yield from (table.columns, *table.rows)
        yield from [[]] if page.tables[1:] else []
    yield from ([note] for note in (*page.notes, page.footer) if page.tables[1:])


def _write_workbook(path: Path, page: Page) -> None:
    from openpyxl import Workbook

    from checker.report.formats.results_workbook import colour_outcomes, start_sheet, text_cell

    book = Workbook(write_only=True)
    sheet, [first, *others] = book.create_sheet(page.kind), page.tables
    cells = [[row[n] for row in first.rows[:500]] for n in range(len(first.columns))]
    widths = [min(max(12, *map(len, column)) + 2, 70) for column in cells]
    if others:
        for number, width in enumerate(widths):
            sheet.column_dimensions[column_letters(number)].width = width
    else:
        start_sheet(sheet, first.columns, widths)
        colour_outcomes(sheet, f"{column_letters(len(widths) - 1)}{len(first.rows) + 1}")
    for table in page.tables:
        for titles in ([], [table.title], table.columns)[table is first :] if others else ():
            sheet.append([text_cell(sheet, title, bold=True) for title in titles])
        for row in table.rows:
            is_figure = (n >= page.text_columns and _FIGURE.fullmatch(c) for n, c in enumerate(row))
            sheet.append(
                [
                    float(c) if f else text_cell(sheet, c)
                    for c, f in zip(row, is_figure, strict=True)
                ]
            )
    notes = book.create_sheet("Notes")
    for line in (page.name, *page.notes, *page.footer.split(". ")):
        notes.append([text_cell(notes, line)])
    book.save(path)
