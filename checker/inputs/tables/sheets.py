"""Find the tables in the rows of a file or a sheet, and give the rows of each in chunks.

Titles, totals and notes are no designs. A cell is text until a field reads it.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import islice, zip_longest

from checker.inputs.field_paths import REFRIGERANT_NAME
from checker.inputs.fields import Field
from checker.inputs.tables.headers import Headers, joined_header, with_units
from checker.inputs.tables.words import (
    STARTS_WITH_NUMBER,
    has_word,
    is_error,
    is_only_word,
    is_word_at_end,
)
from checker.problems import InputError, Location, Problem, file_error

MAX_COLUMNS = 1000
MAX_TABLES = 100
# The first header may be below some titles, so this many rows are searched for it.
HEADER_DEPTH = 50
# This many rows of each table are kept, to judge its columns by.
FIRST_ROWS = 200

_FOOTNOTE = re.compile(r"(?i)[*※†]|\(?\d\)\s|(notes?|hinweis|remarque|nota|注)\s?\d?[:：]")

Row = Sequence[str]

CHUNK = 25_000
MAX_ROWS = 2_000_000

SWEEP = Location("--sweep")


class MergedText(str):
    """The text that a cell has from a merged cell to its left."""


@dataclass
class Place:
    """Where a table is. Its rows come after the row `start` and end with the row `end`, or at the end.

    `skipped` says for each row in between that is no design, by its number, what it is.
    """

    number: int
    start: int
    header: list[str]
    fields: list[Field | None]
    end: int | None = None
    skipped: dict[int, str] = field(default_factory=dict)
    first_rows: list[Row] = field(default_factory=list)
    has_designs: bool = False

    @property
    def known_names(self) -> int:
        return sum(each is not None for each in self.fields)


@dataclass(frozen=True)
class Split:
    """The tables, and the text of the titles and headings around them.

    `unread` holds the numbers of the rows that look like designs, but are under no known header.
    """

    places: list[Place]
    titles: list[str]
    unread: list[int]


def split(rows: Iterable[Row], headers: Headers, whole: bool = True) -> Split:
    """Find the tables. Without `whole`, only the first rows are searched, and the last table goes on."""
    splitter = _Splitter(headers)
    for number, row in enumerate(rows if whole else islice(rows, HEADER_DEPTH + FIRST_ROWS), 1):
        splitter.add(number, row[: MAX_COLUMNS + 1])
        if len(splitter.found.places) > MAX_TABLES:
            break
    places = splitter.found.places
    if len(places) > 1 and not places[-1].first_rows:
        splitter.found.titles.extend(places.pop().header)
    return splitter.found


class _Splitter:
    def __init__(self, headers: Headers) -> None:
        self._headers = headers
        self.found = Split([], [], [])
        self._above: Row = ()

    def add(self, number: int, row: Row) -> None:
        places = self.found.places
        if not "".join(row).strip():
            row = ()
        elif places:
            self._add_below(places[-1], number, row)
        elif number <= HEADER_DEPTH and self._known(row):
            self._start(number, self._with_row_above(row))
        else:
            if number <= HEADER_DEPTH:
                self.found.titles.extend(row)
            if self._is_design(row):
                self.found.unread.append(number)
        self._above = row

    def _known(self, row: Row) -> list[Field]:
        words = (cell for cell in row if cell and not cell[0].isdigit())
        return list(filter(None, map(self._headers.field_of, words)))

    def _is_design(self, row: Row) -> bool:
        """Return whether a row holds a refrigerant and a number, whatever its header is."""
        has_number = any(map(STARTS_WITH_NUMBER.match, row))
        return has_number and any(map(self._headers.is_refrigerant, row))

    def _is_title(self, row: Row) -> bool:
        """Return whether a row is one text from its start, or has a value, as "Refrigerant: R32" has."""
        is_one_text = len(set(filter(None, row))) == 1 and bool(row[0])
        return is_one_text or any(map(self._headers.is_refrigerant, row))

    def _with_row_above(self, row: Row, is_free: bool = True) -> list[str]:
        """A row above the header is its upper half, unless it is a title or holds numbers."""
        above = [cell.strip() for cell in self._above]
        if self._is_title(above) or not is_free or any(map(STARTS_WITH_NUMBER.match, above)):
            above = []
        return joined_header(above, row, self._headers.field_of)[: len(row)]

    def _start(self, number: int, header: list[str]) -> None:
        """Start a table. One before it that has no designs was a title."""
        places = self.found.places
        if places and not places[-1].has_designs:
            title = places.pop()
            self.found.titles.extend(
                cell for row in (title.header, *title.first_rows) for cell in row
            )
        if places and places[-1].end is None:
            if _trimmed(places[-1].header) == _trimmed(header):
                places[-1].skipped[number] = "repeated header"
                return
            places[-1].end = number - 1
        places.append(Place(number, number, header, list(map(self._headers.field_of, header))))

    def _add_below(self, place: Place, number: int, row: Row) -> None:
        pairs = zip(place.fields, row, strict=False)
        fitting = sum(self._headers.fits(each, cell) for each, cell in pairs if each and cell)
        known = self._known(row)
        if (known or not fitting) and self._takes_as_header(place, number, row, known, fitting):
            return
        if kind := _no_design(place, row, fitting):
            place.skipped[number] = kind
            self.found.titles.extend({cell for cell in row if kind == "heading"})
            return
        place.has_designs = (
            place.has_designs or bool(fitting) or self._is_design(row) or any(map(is_error, row))
        )
        if len(place.first_rows) < FIRST_ROWS:
            place.first_rows.append(row)

    def _takes_as_header(
        self, place: Place, number: int, row: Row, known: list[Field], fitting: int
    ) -> bool:
        """Use the row as the rest of this table's header, or as the next table's, if it is that."""
        is_words = not fitting and not any(map(STARTS_WITH_NUMBER.match, row))
        has_rows = bool(place.first_rows)
        header = with_units(place.header, place.fields, row, has_rows) if is_words else None
        if (
            not header
            and is_words
            and number == place.start + 1
            and not self._is_title(place.header)
        ):
            header = self._with_lower_half(place, row, known)
        if header and not has_rows:
            self.found.titles.extend(place.header)
            place.header, place.start = header, number
            place.fields = list(map(self._headers.field_of, header))
            return True
        # A line such as "Notes" under a table starts no other table.
        has_one_name = is_words and any(_is_typed(each) or not has_rows for each in known)
        if not header and (len(known) > max(fitting, 1) or has_one_name):
            header = self._with_row_above(row, is_free=not place.has_designs)
        if header:
            self._start(number, header)
        return bool(header)

    def _with_lower_half(self, place: Place, row: Row, known: list[Field]) -> list[str] | None:
        header = joined_header(place.header, row, self._headers.field_of)
        return header if known or len(self._known(header)) > place.known_names else None


def _is_typed(declared: Field) -> bool:
    return declared.shape != "text" or declared.path == REFRIGERANT_NAME


def _trimmed(header: list[str]) -> str:
    return "\n".join(header).rstrip("\n")


def _no_design(place: Place, row: Row, fitting: int) -> str:
    """Return "total", "note" or "heading" if the row is one, and else nothing.

    A product may be called "Total Comfort 35". So a row is a total only if it has no refrigerant,
    mounting or other such value. Its label is just the word, or is like "Block A total" in a table
    whose designs have such a value.
    """
    filled = [cell.strip() for cell in row if cell.strip()]
    is_alone = len(set(filled)) == 1 and not fitting and not is_error(filled[0])
    if is_alone and _FOOTNOTE.match(filled[0]):
        return "note"
    if is_alone and any(isinstance(cell, MergedText) for cell in row):
        return "heading"
    if not has_word("total", filled[0]):
        return ""
    due = [
        (cell or "").strip() not in ("", filled[0], "-")
        for each, cell in zip_longest(place.fields, row)
        if each and _is_typed(each) and each.shape != "quantity"
    ]
    has_sum = any(map(STARTS_WITH_NUMBER.match, filled))
    is_total = is_only_word("total", filled[0]) or (
        has_sum and is_word_at_end("total", filled[0]) and bool(due)
    )
    return "total" if is_total and not any(due) else ""


@dataclass(frozen=True)
class Chunk:
    """Some rows of a table, stored as columns.

    `numbers` are the row numbers that a spreadsheet shows. The keys of `errors` are positions in
    the chunk.
    """

    numbers: Sequence[int]
    columns: list[Sequence[str]]
    errors: dict[int, Problem] = field(default_factory=dict)


@dataclass(frozen=True)
class Sheet:
    """An open table.

    Each call of `chunks` reads the rows again. `size` is the number of rows, or a little more.

    `decimal` is the decimal mark, if the kind of file or the user decides it. If it is "", the
    cells decide, and if it is "stored", the numbers come from a workbook. `default_decimal` is the
    mark to assume if no cell decides it either.
    """

    location: Location
    header: list[str]
    chunks: Callable[[], Iterator[Chunk]]
    size: int
    decimal: str = ""
    default_decimal: str = "."
    is_ascii: bool = False
    # These say how the file was written: the name of a workbook's sheet, or the separator of the cells.
    title: str = ""
    separator: str = ""
    is_decimal_given: bool = False
    # These are the first rows, the text around the table, and what each row that was left out is.
    first_rows: Sequence[Row] = ()
    titles: Sequence[str] = ()
    skipped: dict[int, str] = field(default_factory=dict)
    # The number of columns that are in the file. Any further columns come from a sweep.
    stored_columns: int = MAX_COLUMNS

    def cell(self, column: int, number: int) -> Location:
        """Return the location of the cell in this column and row."""
        if column >= self.stored_columns:
            return SWEEP
        return Location(self.location.file, number, column_letters(column))


@dataclass(frozen=True)
class Tables:
    """The tables of one file. Each of `unread` is a sentence about designs that none of them holds."""

    sheets: list[Sheet]
    remarks: tuple[str, ...] = ()
    unread: tuple[str, ...] = ()


def column_letters(index: int) -> str:
    """Return the letters that a spreadsheet shows for a column: A for 0, and AA for 26."""
    before, letter = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + letter)


def sheets_in(
    found: Split, rows: Callable[[], Iterator[Row]], file: str, size: int, separator: str = ""
) -> list[Sheet]:
    """Return a sheet for each table that was found in the `size` rows of a file or of a workbook's sheet."""
    if len(found.places) > MAX_TABLES:
        raise file_error(file, f"has more than {MAX_TABLES} tables; split it")
    return [
        Sheet(
            Location(file, place.number),
            place.header,
            partial(_in_chunks, rows, file, place, comma_separated=separator == ","),
            max((place.end or size) - place.start, 1),
            separator=separator,
            first_rows=place.first_rows,
            titles=found.titles,
            skipped=place.skipped,
        )
        for place in found.places
    ]


def no_header(file: str) -> InputError:
    message = (
        f"has no header row: none of its first {HEADER_DEPTH} rows names a known column. "
        'To name one, add --column "HEADER=FIELD"'
    )
    return file_error(file, message)


def _in_chunks(
    all_rows: Callable[[], Iterator[Row]], file: str, place: Place, comma_separated: bool
) -> Iterator[Chunk]:
    """Yield the rows of a table in chunks, without those that are blank or are no designs."""
    location, width, skipped = Location(file, place.number), len(place.header), place.skipped
    if width > MAX_COLUMNS:
        raise InputError(Problem(location, f"has more than {MAX_COLUMNS:,} columns"))
    rows = islice(all_rows(), place.start, place.end)
    next_number = place.start + 1
    while part := list(islice(rows, min(CHUNK, 1_000_000 // width))):
        first_number = next_number
        next_number += len(part)
        if next_number > MAX_ROWS + HEADER_DEPTH + 1:
            raise InputError(Problem(location, f"has more than {MAX_ROWS:,} rows; split it"))
        numbers = [
            number
            for number, row in enumerate(part, first_number)
            if row and (row[0].strip() or "".join(row).strip()) and number not in skipped
        ]
        part = [part[number - first_number] for number in numbers]
        if not part:
            continue
        hint = "; put quotes around a value that holds a comma" if comma_separated else ""
        errors = {
            position: Problem(
                Location(location.file, numbers[position]), f"has more cells than the header{hint}"
            )
            for position in _rows_with_extra_cells(part, width, comma_separated)
        }
        columns: list[Sequence[str]] = list(islice(zip_longest(*part, fillvalue=""), width))
        yield Chunk(numbers, columns + [[""] * len(part)] * (width - len(columns)), errors)


def _rows_with_extra_cells(rows: Sequence[Row], width: int, comma_separated: bool) -> list[int]:
    """Return the positions of the rows that have more cells than the header.

    Blank extra cells are usually harmless. But in a comma-separated file, a number such as 1,5
    without quotes shifts the rest of its row. There, a row is also wrong if it is longer than the
    usual row.
    """
    lengths = Counter(map(len, rows))
    if max(lengths) <= width:
        return []
    usual = lengths.most_common(1)[0][0] if len(rows) > 2 else width
    return [
        position
        for position, row in enumerate(rows)
        if "".join(row[width:]).strip() or (comma_separated and len(row) > max(usual, width))
    ]


def unread_rows(found: Split, file: str) -> list[str]:
    """Return a sentence if some rows look like designs, but are under no header that is known."""
    if not found.unread:
        return []
    return [
        f"{Location(file, found.unread[0])}: this row looks like a design, but is under no known "
        'header, so it was not checked. Name its columns with --column "HEADER=FIELD"'
    ]
