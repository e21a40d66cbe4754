"""Read the sheets of an .xlsx file as the text that a person sees in their cells, and find their tables.

Every visible sheet of designs is read, unless the user chooses one.
A number keeps all its digits. What matters of its format is the text beside it, and any scaling.
"""

import datetime
import io
import operator
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from itertools import repeat
from typing import Any

import openpyxl
from openpyxl.utils.cell import range_boundaries

from checker.inputs.field_paths import REFRIGERANT
from checker.inputs.tables.cells import NO_STORED_VALUE, UNKNOWN_FORMAT, DateCell, StoredNumber
from checker.inputs.tables.headers import Headers, unit_in
from checker.inputs.tables.sheets import (
    MAX_COLUMNS,
    MergedText,
    Place,
    Sheet,
    Split,
    Tables,
    no_header,
    sheets_in,
    split,
    unread_rows,
)
from checker.inputs.tables.words import STARTS_WITH_NUMBER, has_word, is_error
from checker.problems import InputError, file_error, suggestion

_TOKEN = re.compile(r'(?i)"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|standard|e[-+]0+|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_DIGITS = re.compile(r"(?i)[0#?]|general|standard|e[-+]0+|@")
_AMBIGUOUS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")

MAX_UNPACKED_BYTES = 300_000_000
MAX_CELLS = 20_000_000

_TAG = rb"<(?:\w+:)?"
_FORMULA = re.compile(_TAG + rb"f[ >/]")
_MERGED = re.compile(_TAG + rb"""mergeCell\s[^>]*?ref\s*=\s*["']([^"']+)""")
_ARRAY = re.compile(_TAG + rb"""f\s(?=[^>]*?t=["']array)[^>]*?ref=["']([^"']+)""")
_HIDDEN = re.compile(_TAG + rb"""(row|col)\s[^>]*?hidden=["'](?:1|true)""")
_CALCULATION = re.compile(_TAG + rb"calcPr\s[^>]*")

_NOT_CHECKED = (
    "{}: this sheet may hold designs, but no table of them was found, so it was not checked. "
    "Check it or another one alone with --sheet, or hide it"
)
# This is the header of the sheet that explains the columns of a blank table.
EXPLAINING_HEADER = ["Column", "Meaning", "If left empty"]


@dataclass(frozen=True)
class _Section:
    """One part of a format. `digits` is its pattern for the number, or None if that is not understood."""

    condition: tuple[str, float] | None
    before: str
    digits: str | None
    after: str
    scale: float


def shown(value: float, number_format: str) -> str:
    """Return a number with the text that its format shows, such as `0.9 kg` or `20 %`."""
    section = _section_for(value, _sections(number_format))
    if section is None or section.digits is None:
        return UNKNOWN_FORMAT
    before, after = section.before, section.after
    if not section.digits:
        return "0" if value == 0 and before in ("", "-", "–") else before or UNKNOWN_FORMAT
    if value < 0:
        before, after = before.strip("-(− "), after.strip(") ")
    if not after and unit_in(before.strip()):
        before, after = "", before.strip()
    number = f"{value * section.scale:.15g}"
    if re.fullmatch(r"0+", section.digits) and number.isdigit():
        number = number.zfill(len(section.digits))
    space = " " if unit_in(after) or " " in after or not after.isascii() else ""
    text = f"{before}{number}{space}{after}"
    padded = f"{value * section.scale:.3f}"
    as_seen = (
        padded if section.digits.endswith(".000") and float(padded) == float(number) else number
    )
    if not _AMBIGUOUS.fullmatch(as_seen):
        return text
    # As text, 1.234 could mean 1234. A fourth decimal shows that the point is a decimal mark.
    return StoredNumber.of(f"{before}{as_seen}0{space}{after}", f"{before}{as_seen}{space}{after}")


def _section_for(value: float, sections: tuple[_Section, ...]) -> _Section | None:
    """Choose as a spreadsheet does: by the conditions, or else by the sign."""
    if not any(each.condition for each in sections):
        wanted = 0 if value > 0 else 1 if value < 0 else 2
        return sections[wanted if wanted < len(sections) else 0]
    for position, section in enumerate(sections):
        # Of three sections, a middle one without a condition is for negative numbers.
        usual = ("<", 0.0) if position == 1 and len(sections) == 3 else None
        condition = section.condition or (usual if position else (">", 0.0))
        if condition is None or _COMPARISONS[condition[0]](value, condition[1]):
            return section
    return _sections("General")[0] if len(sections) == 1 else None


@lru_cache(maxsize=256)
def _sections(number_format: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format[:500] or "General"):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    # A last section with @ is for text.
    if len(parts) > 1 and "@" in parts[-1]:
        parts.pop()
    return tuple(map(_section, parts[:3]))


def _section(tokens: list[str]) -> _Section:
    conditions = [match for token in tokens if (match := _CONDITION.fullmatch(token))]
    condition = (conditions[0][1], float(conditions[0][2])) if conditions else None
    places = [n for n, token in enumerate(tokens) if _DIGITS.fullmatch(token)]
    if not places:
        return _Section(condition, _text(tokens).strip(), "", "", 1.0)
    start, end = places[0], places[-1] + 1
    start -= start > 0 and tokens[start - 1] == "."
    while tokens[end : end + 1] in ([","], ["."]):
        end += 1
    pattern = "".join(tokens[start:end])
    # A comma after the last digit of the whole part, or of the decimals, divides by a thousand.
    thousands = sum(map(len, re.findall(r",+(?![,0#?])", pattern)))
    scale = 100.0 ** min(tokens.count("%"), 9) / 1000.0 ** min(thousands, 9)
    is_plain = all(_DIGITS.fullmatch(token) or token in ",." for token in tokens[start:end])
    # Digits in groups, as in # ##0, and fractions, as in # ?/?, show the number as it is.
    is_known = is_plain or re.fullmatch(r"(#+\\?[ \xa0'])+#*0(\.[0#]*)?|[#0] \?+/\?+", pattern)
    before, after = _text(tokens[:start]).lstrip(), _text(tokens[end:]).strip()
    return _Section(
        condition, before if before.strip() else "", pattern if is_known else None, after, scale
    )


def _text(tokens: list[str]) -> str:
    """Return what the tokens show. Colours, conditions and padding show nothing."""
    parts = []
    for token in tokens:
        if token.startswith("[$"):
            parts.append(token[2:-1].partition("-")[0])
        elif token[0] in '"\\':
            parts.append(token[1:].removesuffix('"') if token[0] == '"' else token[1:])
        elif token[0] not in "[_*":
            parts.append(token)
    return "".join(parts)


@contextmanager
def _reading(file: str) -> Iterator[None]:
    """Convert any exception from openpyxl to `InputError`, and hide its warnings.

    openpyxl passes on whatever its parsers raise, and it warns about the features that it ignores.
    """
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except Exception as error:
        message = (
            f"cannot be read as a workbook ({error}); save it as .xlsx with no password, or as CSV"
        )
        raise file_error(file, message) from None


class Workbook:
    """An open workbook. What openpyxl does not tell in its fast mode is read from the XML itself."""

    def __init__(self, raw: bytes, file: str) -> None:
        self._raw, self._file = raw, file
        self._formulas: Any = None
        self._count = 0
        with _reading(file):
            self._archive = zipfile.ZipFile(io.BytesIO(raw))
            if sum(part.file_size for part in self._archive.infolist()) > MAX_UNPACKED_BYTES:
                raise self._too_large(f"unpacks to more than {MAX_UNPACKED_BYTES:,} bytes")
            self._values: Any = openpyxl.load_workbook(io.BytesIO(raw), True, data_only=True)
            self.titles = [sheet.title for sheet in self._values.worksheets]
            self.hidden = [s.title for s in self._values.worksheets if s.sheet_state != "visible"]
            books = (
                name for name in self._archive.namelist() if re.search(r"workbook\w*\.xml$", name)
            )
            settings = b" ".join(
                each for name in books for each in _CALCULATION.findall(self._archive.read(name))
            )
        # A writer that cannot calculate stores 0, and asks for everything to be calculated on loading.
        self._is_calculated = not re.search(rb"""fullCalcOnLoad=["'](1|true)""", settings)
        self._is_manual = bool(re.search(rb"""calcMode=["']manual""", settings))

    def _too_large(self, what: str) -> InputError:
        return file_error(self._file, f"{what}; save it as CSV")

    def sheet(self, title: str) -> tuple[list[list[str]], list[str]]:
        """Return the rows of a sheet, and a remark on each way in which they may not be what is seen."""
        with _reading(self._file):
            xml = self._archive.read(self._values[title]._worksheet_path)
            has_formulas = bool(_FORMULA.search(xml))
            rows = self._rows(title, has_formulas)
            for area in () if self._is_calculated else _ARRAY.findall(xml):
                self._fill(rows, area.decode())
            for area in _MERGED.findall(xml):
                self._fill(rows, area.decode())
        names = {b"row": "rows", b"col": "columns"}
        remarks = [
            f"its hidden {names[kind]} were read too" for kind in sorted(set(_HIDDEN.findall(xml)))
        ]
        if has_formulas and self._is_manual:
            remarks.append(
                "its formulas are calculated only by hand, so their values may be out of date"
            )
        return rows, remarks

    def _rows(self, title: str, has_formulas: bool) -> list[list[str]]:
        self._values[title].reset_dimensions()
        formula_rows: Iterator[Any] = repeat(None)
        if has_formulas:
            # openpyxl gives either the stored values or the formulas, so formulas need a second load.
            self._formulas = self._formulas or openpyxl.load_workbook(io.BytesIO(self._raw), True)
            self._formulas[title].reset_dimensions()
            formula_rows = self._formulas[title].iter_rows()
        rows, self._count = [], 0
        for cells, written in zip(self._values[title].iter_rows(), formula_rows, strict=False):
            row = list(map(self._text, cells[: MAX_COLUMNS + 1], written or repeat(None)))
            self._count_cells(len(row) + 1)
            while row and not row[-1]:
                row.pop()
            rows.append(row)
        return rows

    def _count_cells(self, more: int) -> None:
        self._count += more
        if self._count > MAX_CELLS:
            raise self._too_large(f"has a sheet of more than {MAX_CELLS:,} cells")

    def _text(self, cell: Any, written: Any) -> str:
        """Return a cell as text. `written` is the same cell in the workbook with the formulas."""
        value = cell.value
        # If the result of a formula is the empty text, the cell has no value and its type is "str".
        has_no_result = not self._is_calculated or (value is None and cell.data_type != "str")
        if written is not None and written.data_type == "f" and has_no_result:
            return NO_STORED_VALUE
        if isinstance(value, bool):
            return str(value).lower()
        if isinstance(value, int | float):
            return shown(value, cell.number_format or "")
        if isinstance(value, datetime.timedelta):
            return f"{value.total_seconds():g} s"
        if isinstance(value, datetime.date | datetime.time):
            return DateCell(str(value).removesuffix(" 00:00:00"))
        return "" if value is None else str(value)

    def _fill(self, rows: list[list[str]], area: str) -> None:
        """Give every cell of an area the text of its first cell. A row with nothing else stays blank."""
        left, top, right, bottom = (bound or 1 for bound in range_boundaries(area))
        right = min(right, MAX_COLUMNS)
        if top > len(rows) or left > right:
            return
        text = "".join(rows[top - 1][left - 1 : left])
        for row in rows[top - 1 : bottom]:
            self._count_cells(right)
            if row:
                row.extend([""] * (right - len(row)))
                row[left - 1 : right] = [
                    text,
                    *[MergedText(text) if type(text) is str else text] * (right - left),
                ]


def workbook_tables(raw: bytes, file: str, headers: Headers, name: str = "") -> Tables:
    """Open the tables of the sheet called `name`, or else those of all visible sheets."""
    book = Workbook(raw, file)
    if name and name not in book.titles:
        message = f'has no sheet "{name}"{suggestion(name, book.titles)}'
        raise file_error(file, message)
    titles = [name] if name else [title for title in book.titles if title not in book.hidden]
    contents = {title: book.sheet(title) for title in titles}
    contents = {
        title: each for title, each in contents.items() if each[0][:1] != [EXPLAINING_HEADER]
    }
    splits = {title: split(rows, headers) for title, (rows, _) in contents.items()}
    if not any(found.places for found in splits.values()):
        raise no_header(file)
    read = [title for title, found in splits.items() if any(map(_holds_designs, found.places))]
    read = read or [max(splits, key=lambda title: _known_names(splits[title]))]

    sheets: list[Sheet] = []
    remarks, unread = list[str](), list[str]()
    for title, (rows, own_remarks) in contents.items():
        label = file if read == [title] else f"{file}[{title}]"
        is_left = title not in read and _may_hold_designs(rows, splits[title], headers)
        unread += unread_rows(splits[title], label) or [_NOT_CHECKED.format(label)] * is_left
        if title in read:
            remarks += [f"{label}: {remark}" for remark in own_remarks]
            sheets += [
                replace(sheet, decimal="stored", title=title)
                for sheet in sheets_in(splits[title], partial(iter, rows), label, len(rows))
            ]
    if left := [title for title in splits if title not in read and splits[title].places]:
        names = ", ".join(f'"{title}"' for title in left)
        remarks.append(
            f"{file}: no designs were found in the sheets {names}; --sheet reads one all the same"
        )
    return Tables(sheets, tuple(remarks), tuple(unread))


def _known_names(found: Split) -> int:
    return max((place.known_names for place in found.places), default=0)


def _may_hold_designs(rows: list[list[str]], found: Split, headers: Headers) -> bool:
    """Return whether a sheet speaks of a refrigerant or a charge, and has a number, in any layout."""
    if (
        found.places
        and all(map(_is_lookup, found.places))
        and any(p.has_designs for p in found.places)
    ):
        return False
    cells = {cell for row in rows for cell in row}
    return any(STARTS_WITH_NUMBER.match(cell) or is_error(cell) for cell in cells) and any(
        has_word("charge", cell) or any(map(headers.is_refrigerant, cell[:200].split()))
        for cell in cells
    )


def _holds_designs(place: Place) -> bool:
    has_rows = place.has_designs or (place.known_names > 2 and bool(place.first_rows))
    return has_rows and not _is_lookup(place)


def _is_lookup(place: Place) -> bool:
    """A list of refrigerants with their properties is there to be looked up in."""
    known = [field for field in place.fields if field]
    others = (name for name, field in zip(place.header, place.fields, strict=True) if not field)
    is_about_refrigerants = len(known) > 1 and all(field.parent == REFRIGERANT for field in known)
    return is_about_refrigerants and not any(has_word("charge", name) for name in others)
