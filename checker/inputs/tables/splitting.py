"""Find the tables in the rows of a file or a sheet: their headers, and the rows that are no designs."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice, zip_longest
from typing import Protocol

from checker.inputs.field_paths import REFRIGERANT_NAME
from checker.inputs.fields import Field
from checker.inputs.tables.header_rows import joined_header, with_units
from checker.inputs.tables.words import (
    STARTS_WITH_NUMBER,
    has_word,
    is_error,
    is_only_word,
    is_word_at_end,
)

MAX_COLUMNS = 1000
MAX_TABLES = 100
# The first header may be below some titles, so this many rows are searched for it.
HEADER_DEPTH = 50
# This many rows of each table are kept, to judge its columns by.
FIRST_ROWS = 200

_FOOTNOTE = re.compile(r"(?i)[*※†]|\(?\d\)\s|(notes?|hinweis|remarque|nota|注)\s?\d?[:：]")

Row = Sequence[str]


class MergedText(str):
    """The text that a cell has from a merged cell to its left."""


class Vocabulary(Protocol):
    """What is known of the columns that a table may have."""

    def field_of(self, header: str) -> Field | None:
        """Return the field that a header most likely means."""

    def fits(self, field: Field, cell: str) -> bool:
        """Return whether a cell is plainly a value of the field. Free text is never that."""

    def is_refrigerant(self, cell: str) -> bool:
        """Return whether a cell is the name of a refrigerant."""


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


def split(rows: Iterable[Row], vocabulary: Vocabulary, whole: bool = True) -> Split:
    """Find the tables. Without `whole`, only the first rows are searched, and the last table goes on."""
    splitter = _Splitter(vocabulary)
    for number, row in enumerate(rows if whole else islice(rows, HEADER_DEPTH + FIRST_ROWS), 1):
        splitter.add(number, row[: MAX_COLUMNS + 1])
        if len(splitter.found.places) > MAX_TABLES:
            break
    places = splitter.found.places
    if len(places) > 1 and not places[-1].first_rows:
        splitter.found.titles.extend(places.pop().header)
    return splitter.found


class _Splitter:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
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
        return list(filter(None, map(self._vocabulary.field_of, words)))

    def _is_design(self, row: Row) -> bool:
        """Return whether a row holds a refrigerant and a number, whatever its header is."""
        has_number = any(map(STARTS_WITH_NUMBER.match, row))
        return has_number and any(map(self._vocabulary.is_refrigerant, row))

    def _is_title(self, row: Row) -> bool:
        """Return whether a row is one text from its start, or has a value, as "Refrigerant: R32" has."""
        is_one_text = len(set(filter(None, row))) == 1 and bool(row[0])
        return is_one_text or any(map(self._vocabulary.is_refrigerant, row))

    def _with_row_above(self, row: Row, is_free: bool = True) -> list[str]:
        """A row above the header is its upper half, unless it is a title or holds numbers."""
        above = [cell.strip() for cell in self._above]
        if self._is_title(above) or not is_free or any(map(STARTS_WITH_NUMBER.match, above)):
            above = []
        return joined_header(above, row, self._vocabulary.field_of)[: len(row)]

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
        places.append(Place(number, number, header, list(map(self._vocabulary.field_of, header))))

    def _add_below(self, place: Place, number: int, row: Row) -> None:
        pairs = zip(place.fields, row, strict=False)
        fitting = sum(self._vocabulary.fits(each, cell) for each, cell in pairs if each and cell)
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
            place.fields = list(map(self._vocabulary.field_of, header))
            return True
        # A line such as "Notes" under a table starts no other table.
        has_one_name = is_words and any(_is_typed(each) or not has_rows for each in known)
        if not header and (len(known) > max(fitting, 1) or has_one_name):
            header = self._with_row_above(row, is_free=not place.has_designs)
        if header:
            self._start(number, header)
        return bool(header)

    def _with_lower_half(self, place: Place, row: Row, known: list[Field]) -> list[str] | None:
        header = joined_header(place.header, row, self._vocabulary.field_of)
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
