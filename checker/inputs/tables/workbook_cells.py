"""Read the sheets of an .xlsx file as the text that a person sees in their cells."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import repeat
from typing import Any

import openpyxl
from openpyxl.utils.cell import range_boundaries

from checker.inputs.tables.cells import NO_STORED_VALUE, DateCell
from checker.inputs.tables.number_formats import shown
from checker.inputs.tables.splitting import MAX_COLUMNS, MergedText
from checker.problems import InputError, file_error

MAX_UNPACKED_BYTES = 300_000_000
MAX_CELLS = 20_000_000

_TAG = rb"<(?:\w+:)?"
_FORMULA = re.compile(_TAG + rb"f[ >/]")
_MERGED = re.compile(_TAG + rb"""mergeCell\s[^>]*?ref\s*=\s*["']([^"']+)""")
_ARRAY = re.compile(_TAG + rb"""f\s(?=[^>]*?t=["']array)[^>]*?ref=["']([^"']+)""")
_HIDDEN = re.compile(_TAG + rb"""(row|col)\s[^>]*?hidden=["'](?:1|true)""")
_CALCULATION = re.compile(_TAG + rb"calcPr\s[^>]*")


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
