"""Read CSV and TSV files. The header row shows which separator a file uses."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace

from checker.inputs.tables.headers import Headers, text_and_unit
from checker.inputs.tables.sheets import (
    FIRST_ROWS,
    HEADER_DEPTH,
    MAX_ROWS,
    Place,
    Row,
    Split,
    Tables,
    no_header,
    sheets_in,
    split,
    unread_rows,
)
from checker.inputs.tables.words import table_words
from checker.inputs.text import decoded
from checker.problems import InputError, Location, Problem, file_error

_SEPARATORS = ",;\t|"


def delimited_tables(raw: bytes, file: str, headers: Headers, encoding: str = "") -> Tables:
    """Open a CSV or TSV file. A first line such as `sep=;` may declare the separator."""
    text, remark = decoded(raw, file, encoding)
    declared = re.match(r'"?sep=(.)"?[,;\t]*(?:\r\n?|\n)', text, re.IGNORECASE)
    content = text[declared.end() if declared else 0 :].encode()
    del text
    if (lines := max(content.count(b"\n"), content.count(b"\r"))) > MAX_ROWS + HEADER_DEPTH:
        raise file_error(file, f"has more than {MAX_ROWS:,} rows; split it")

    has_quotes = b'"' in content

    def rows(separator: str, strict: bool = True) -> Iterator[Row]:
        stream = io.TextIOWrapper(io.BytesIO(content), "utf-8", newline="")
        reader = csv.reader(stream, delimiter=separator, skipinitialspace=True, strict=strict)
        try:
            yield from (
                _without_swallowed_rows(reader, separator) if strict and has_quotes else reader
            )
        except csv.Error as error:
            message = (
                f"is not a valid table ({error}); look for a stray quote at or above this line"
            )
            raise InputError(Problem(Location(file, reader.line_num), message)) from None

    candidates = declared[1] if declared and declared[1] in _SEPARATORS else _SEPARATORS
    separator, found = _best_split(lambda each: rows(each, strict=False), candidates, headers)
    if not found.places:
        raise no_header(file)
    if lines >= HEADER_DEPTH + FIRST_ROWS and not _has_only_designs(
        content, separator, found.places
    ):
        found = split(rows(separator, strict=False), headers)
    sheets = [
        replace(
            sheet,
            decimal="." if separator == "," and not has_quotes else "",
            default_decimal="" if separator == ";" else ".",
            is_ascii=content.isascii(),
        )
        for sheet in sheets_in(found, lambda: rows(separator), file, lines + 1, separator)
    ]
    return Tables(sheets, (remark,) if remark else (), tuple(unread_rows(found, file)))


def _without_swallowed_rows(rows: Iterator[Row], separator: str) -> Iterator[Row]:
    """Raise `csv.Error` at a cell that holds whole rows, as the text between two stray quotes does."""
    for row in rows:
        lines = (line for cell in row if "\n" in cell for line in cell.splitlines())
        if any(
            line.count(separator) == len(row) - 1 > 1 and re.search(r"\d", line) for line in lines
        ):
            raise csv.Error("a cell holds whole rows")
        yield row


def _best_split(
    rows: Callable[[str], Iterator[Row]], separators: str, headers: Headers
) -> tuple[str, Split]:
    """Return the separator with which the first header has the most known names, and the first tables."""
    splits = {separators[0]: Split([], [], [])}
    for separator in separators:
        with suppress(InputError):
            splits[separator] = split(rows(separator), headers, whole=False)
    return max(
        splits.items(), key=lambda pair: sum(each.known_names for each in pair[1].places[:1])
    )


def _has_only_designs(content: bytes, separator: str, places: list[Place]) -> bool:
    """Return whether a long file can hold no second header and no total, so that it need not be searched.

    That is so if every line below the header has a number, and none has a header's or a total's word.
    """
    first = places[0]
    if len(places) > 1 or not content.isascii() or content.count(b"\r") > content.count(b"\n"):
        return False
    body = content.split(b"\n", first.start)[-1].lower()
    names = (
        text_and_unit(name)[0]
        for name, field in zip(first.header, first.fields, strict=True)
        if field
    )
    mark = re.escape(separator).encode()
    if any(word.text.encode() in body for word in table_words()["total"].items):
        return False
    if any(f"{separator}{name.lower()}".encode() in body for name in names):
        return False
    return not re.search(rb'(?m)^(?!(?:.*?%b)?[" ]{0,3}\d|\r?$)' % mark, body)
