"""An open table, which gives its rows in chunks. A cell is text until a field reads it."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import islice, zip_longest

from checker.inputs.tables.splitting import HEADER_DEPTH, MAX_COLUMNS, MAX_TABLES, Place, Row, Split
from checker.problems import InputError, Location, Problem, file_error

CHUNK = 25_000
MAX_ROWS = 2_000_000

SWEEP = Location("--sweep")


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
