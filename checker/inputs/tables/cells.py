"""Convert a column of text to a column of values. Each distinct text is read only once."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from dataclasses import field as attribute
from functools import cache, cached_property

import numpy as np
from numpy.typing import NDArray

from checker.inputs.columns import Column, distinct
from checker.inputs.designs import Entry
from checker.inputs.documents import YamlNode
from checker.inputs.fields import Field
from checker.inputs.tables.headers import Heading
from checker.inputs.tables.sheets import Sheet
from checker.inputs.tables.words import is_error
from checker.inputs.uncertain import is_uncertain, read_uncertain
from checker.problems import InvalidValue, Location
from checker.units.quantities import LARGEST, PLAIN_SIGNS, has_inch_pound_unit, unit_for

NO_STORED_VALUE, UNKNOWN_FORMAT = "#NO-STORED-VALUE!", "#UNKNOWN-FORMAT!"
_MARKERS = {
    NO_STORED_VALUE: "is a formula with no stored value; open the workbook, recalculate it and save it",
    UNKNOWN_FORMAT: "has a number format that hides or rearranges its digits; set it to General",
}
_GRAMS = re.compile(r"(?<![a-z])(g|gm|grams?)\.?$", re.IGNORECASE)

_SIMPLE = re.compile(
    r"([0-9]{1,15}(?:([.,])[0-9]{1,17})?(?:[eE][-+]?[0-9]{1,2})?)(?: ?([a-zA-Z°%/][a-zA-Z/²³]*[23]?))?"
)
_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d{0,2})([.,])(\d{3})(?![\d.,eE])")
_NO_UNIT = re.compile(
    r"[-+\d.,' ]*\d([eE][-+]?\d+)?|[-+\d., ]*[×x*·]? ?10(\^[-+]?\d+|[⁻⁺⁰¹²³⁴-⁹]+)|.* to [-+\d.,eE]+"
)


class DateCell(str):
    """The text of a workbook's cell that holds a date or a time of day."""


class StoredNumber(str):
    """A workbook's number, with a digit added so that it has one meaning. It is shown as `seen`."""

    seen: str

    @staticmethod
    def of(text: str, seen: str) -> "StoredNumber":
        number = StoredNumber(text)
        number.seen = seen
        return number


def as_seen(cell: str) -> str:
    return cell.seen if isinstance(cell, StoredNumber) else cell


def _decimal_pattern(mark: str, other: str) -> re.Pattern[str]:
    """Return a pattern for numbers in which `mark` can only be the decimal mark."""
    m, o = re.escape(mark), re.escape(other)
    return re.compile(
        rf"(?<![\d.,])(\d+{m}(\d\d?|\d{{4,}})|(0|\d{{4,}}){m}\d+|\d+({o}\d{{3}})+{m}\d+)(?![\d.,])"
    )


_DECIMAL_PATTERNS = {".": _decimal_pattern(".", ","), ",": _decimal_pattern(",", ".")}


@dataclass(frozen=True)
class DecimalMark:
    """Decides from the table's other numbers whether 1,200 and 1.200 are thousands or decimals."""

    sheet: Sheet
    columns: Sequence[int]
    is_inch_pound: bool = False
    # In a table that uses both marks, the numbers of this column decide alone.
    own_column: int | None = None
    # The marks that the cells of each column clearly use. Copies for single columns share this.
    _found: dict[int, set[str]] = attribute(default_factory=dict)

    @cached_property
    def _marks_in_use(self) -> set[str]:
        """Return the marks that some cell of `columns` clearly uses as a decimal mark."""
        for chunk in () if self._found else self.sheet.chunks():
            for index in self.columns:
                text = "\n".join(set(chunk.columns[index]))
                marks = (
                    mark for mark, pattern in _DECIMAL_PATTERNS.items() if pattern.search(text)
                )
                self._found.setdefault(index, set()).update(marks)
        every = set[str]().union(*self._found.values())
        own = self._found.get(-1 if self.own_column is None else self.own_column)
        return own if own and len(every) > 1 else every

    def is_decimal(self, mark: str) -> bool | None:
        """Return whether `mark` is the decimal mark, or None if the table does not show it."""
        if self.sheet.decimal in _DECIMAL_PATTERNS:
            return mark == self.sheet.decimal
        if self.sheet.decimal == "stored":
            # The numbers that a workbook stores do not show which mark its text cells use.
            return True if mark == "." and "," not in self._marks_in_use else None
        in_use = self._marks_in_use
        if len(in_use) == 1:
            return mark in in_use
        if not in_use and mark == self.sheet.default_decimal:
            return True
        return None

    @property
    def of_results(self) -> str:
        """Return the decimal mark with which to write numbers beside the table's own."""
        if self.sheet.separator in ("", ","):
            return "."
        is_comma = self.is_decimal(",")
        return "," if is_comma or (is_comma is None and self.sheet.separator == ";") else "."

    def is_decimal_in(self, mark: str, unit: str) -> bool | None:
        """Return the same as `is_decimal`, for a number that ends with three digits and has this unit.

        Nobody gives a charge to a milligram, so under grams only the user can say that it is decimal.
        """
        found = self.is_decimal(mark)
        if found and _GRAMS.search(unit) and not self.sheet.is_decimal_given:
            return None
        if found is None and mark == "," and self.is_inch_pound and has_inch_pound_unit(unit):
            return False
        return found

    def without_thousands_separators(self, text: str, unit: str) -> str:
        """Rewrite numbers such as 1,200 so that they have only one meaning. `unit` ends with their unit.

        Raise `InvalidValue` if the table does not show which meaning is intended.
        """

        def plain(match: re.Match[str]) -> str:
            integer = match[1] + match[3]
            decimal = f"{match[1]}.{match[3]}"
            if (is_decimal := self.is_decimal_in(match[2], unit)) is None:
                raise InvalidValue(
                    f'"{text}" could mean {integer} or {decimal}; give --decimal point or --decimal comma'
                )
            return decimal if is_decimal else integer

        text = _THOUSANDS.sub(plain, re.sub(r"(?<=\d)['’](?=\d{3}(?!\d))", "", text))
        return re.sub(
            r"^[1-9]\d{0,2}(\.\d{3}){2,}(?![\d.])", lambda match: match[0].replace(".", ""), text
        )


@dataclass(frozen=True)
class Cells:
    """The values of a column of cells, and the error messages by position.

    `is_range` is true for a cell that holds a range. Its value in `column` is the mean of the range.
    """

    column: Column
    errors: dict[int, str]
    is_range: NDArray[np.bool_]


@dataclass(frozen=True)
class CellReader:
    """Reads the cells of one column. `check` may refuse a text that the field would accept."""

    heading: Heading
    mark: DecimalMark
    check: Callable[[str], object] | None = None

    def entry(self, cell: str, location: Location) -> Entry | None:
        """Read one cell. Return None if it is empty, and raise `InvalidValue` if it is invalid."""
        field = self.heading.field
        text = cell.strip()
        if not text:
            return None
        if is_error(text):
            raise InvalidValue(_MARKERS.get(text, f"holds the spreadsheet error {text}"))
        if isinstance(cell, DateCell) and field.shape != "text" and not field.is_date:
            raise InvalidValue(
                f"is a date or a time ({text}). A spreadsheet turns entries such as 1.5 or 1/5 into "
                "one; format the cell as a number and type it again"
            )
        text = self._quantity_text(cell) if field.is_amount else as_seen(cell).strip()
        if is_uncertain(field, node := YamlNode(text, location)):
            uncertain = read_uncertain(field, node)
            return Entry(uncertain.mean, text, location, uncertain)
        if self.check:
            self.check(text)
        return Entry(field.read(text), text, location)

    def _quantity_text(self, cell: str) -> str:
        """Normalise a quantity's text, and add the unit of the header if the text has none."""
        text = " ".join(cell[:300].translate(PLAIN_SIGNS).split())
        unit = self.heading.unit if _NO_UNIT.fullmatch(text.replace("’", "'")) else ""
        if isinstance(cell, StoredNumber) and _GRAMS.search(unit or text):
            text = cell.seen
        return f"{self.mark.without_thousands_separators(text, unit or text)} {unit}".strip()

    def read(self, cells: Sequence[str]) -> Cells:
        """Read a column. Simple cells take a fast path, and `entry` reads all the others."""
        texts, positions = distinct(cells)
        labels = {choice: code for code, choice in enumerate(self.heading.field.choices)}
        values = self._simple_values(texts, labels)
        is_range = np.zeros(len(texts), np.bool_)
        errors = {}
        for index in np.flatnonzero(np.isnan(values)).tolist():
            try:
                entry = self.entry(texts[index], self.mark.sheet.location)
            except InvalidValue as error:
                errors[index] = str(error)
                continue
            if entry is None:
                continue
            is_range[index] = entry.uncertain is not None
            if isinstance(entry.value, str):
                values[index] = labels.setdefault(entry.value, len(labels))
            else:
                values[index] = entry.value
        invalid = np.flatnonzero(np.isin(positions, list(errors))).tolist() if errors else []
        return Cells(
            Column(values[positions], tuple(labels)),
            {position: errors[int(positions[position])] for position in invalid},
            is_range[positions],
        )

    def _simple_values(self, texts: Sequence[str], labels: dict[str, int]) -> NDArray[np.float64]:
        """Return the values of the simple cells and NaN for the others. Add new labels."""
        field = self.heading.field
        if field.shape == "quantity":
            return self._simple_numbers(field, texts)
        if field.shape == "text" and not self.check:
            # A text that starts with "#" or "E" could be a spreadsheet error: #N/A or Err:502.
            codes = (
                labels.setdefault(text, len(labels)) if text and text[0] not in "#E" else np.nan
                for text in (as_seen(each).strip() for each in texts)
            )
            return np.fromiter(codes, np.float64, len(texts))
        return np.full(len(texts), np.nan)

    def _simple_numbers(self, field: Field, texts: Sequence[str]) -> NDArray[np.float64]:
        """Return the values of clearly valid cells, such as 0.3 and 300 g, and NaN for others."""
        units: dict[str | None, tuple[float, float]] = {}
        is_decimal = cache(self.mark.is_decimal_in)
        values = []
        for text in texts:
            if type(text) is not str or (match := _SIMPLE.fullmatch(text)) is None:
                values.append(np.nan)
                continue
            number, mark, spelled = match.groups()
            if spelled not in units:
                try:
                    unit = unit_for(spelled or self.heading.unit, field.dimension)
                    units[spelled] = unit.offset, unit.factor
                except InvalidValue:
                    units[spelled] = np.nan, np.nan
            if (
                mark
                and number[-4:-3] == mark
                and not is_decimal(mark, spelled or self.heading.unit)
            ):
                number = "nan"
            offset, factor = units[spelled]
            values.append(offset + float(number.replace(",", ".")) * factor)
        found = np.array(values)
        fits = (
            (found >= field.minimum)
            & (found <= field.maximum)
            & ((found == 0) | (np.abs(found) >= 1 / LARGEST))
        )
        if field.integer:
            fits &= found % 1 == 0
        return np.where(fits, found, np.nan)
