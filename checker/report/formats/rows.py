"""Lay out blocks as the rows of a spreadsheet, and write rows as CSV or TSV."""

import re
from collections.abc import Iterable, Iterator, Sequence

from checker.report.blocks import Block, Document, Facts, Formula, Items, Section, Table, Text

_FIGURE = re.compile(r"\d+(\.\d+)?")
_FORMULA = re.compile(r"\s*(?![-+]?[\d.,]+([eE][-+]?\d+)?$)[-=+@]")
_POSSIBLE_FORMULA = re.compile(r"\0(?!-[\d.]+\0)[-=+@\s]")


class Title(str):
    """A cell that is bold in a workbook."""


class Figure(str):
    """A cell that is a number in a workbook. Any other cell is text, whatever it looks like."""


def rows_of(blocks: Iterable[Block]) -> Iterator[Sequence[str]]:
    """Return the rows of the tables and the lines of the texts. A chart or a verdict has no rows."""
    return (row for block in blocks if block for row in _rows(block))


def _rows(block: Block) -> Iterable[Sequence[str]]:
    match block:
        case Section(title, inner):
            return [[Title(title)], *rows_of(inner)]
        case Table(title, columns):
            return [[Title(title)], list(map(Title, columns)), *body_of(block), []]
        case Text():
            line = " ".join(filter(None, (block.lead, block.text, block.aside)))
            return [[Title(line) if block.style == "strong" else line]]
        case Items(items):
            return rows_of(items)
        case Facts(pairs):
            return [[Title(label), text] for label, text in pairs]
    return [[str(block)]] if isinstance(block, Formula) else []


def body_of(table: Table) -> Iterator[list[str]]:
    """Yield the rows of a table, with its figures marked."""
    for row in table.rows:
        names, others = row[: table.text_columns], row[table.text_columns :]
        yield [*names, *(Figure(cell) if _FIGURE.fullmatch(cell) else cell for cell in others)]


def tables_and_notes(document: Document) -> tuple[list[Block], list[Block]]:
    """Split a document, so that no note stands in the way of its first table."""
    blocks = list(filter(None, document.blocks))
    footer = Text(f"Written by flamecheck {document.version}. {document.disclaimer}")
    return (
        [each for each in blocks if isinstance(each, Table | Section)],
        [*(each for each in blocks if not isinstance(each, Table | Section)), footer],
    )


def to_delimited(document: Document, separator: str) -> bytes:
    """Return CSV or TSV. A single table has no title and no notes, so that a program can read it."""
    match tables_and_notes(document):
        case [Table() as table], _:
            return delimited([table.columns, *table.rows], separator)
        case tables, notes:
            return delimited(rows_of([*tables, *notes]), separator)


def delimited(rows: Iterable[Sequence[str]], separator: str) -> bytes:
    """Return the rows as a file, with the byte-order mark that Excel needs."""
    lines = (separator.join(escaped(row, separator)) + "\r\n" for row in rows)
    return "".join(lines).encode("utf-8-sig", "replace")


def escaped(cells: Sequence[str], separator: str) -> Sequence[str]:
    """Quote the cells that need it. Put an apostrophe before text that a spreadsheet would run."""
    specials = (separator, '"', "\n", "\r", ";")
    # Most columns need no change, and one search of the joined cells shows that quickly.
    everything = "\0" + "\0".join(cells)
    if not any(special in everything for special in specials) and not _POSSIBLE_FORMULA.search(
        everything
    ):
        return cells
    changed = {}
    for text in set(cells):
        safe = f"'{text}" if _FORMULA.match(text) else text
        if any(special in safe for special in specials):
            safe = '"' + safe.replace('"', '""') + '"'
        if safe != text:
            changed[text] = safe
    return list(map(changed.get, cells, cells)) if changed else cells
