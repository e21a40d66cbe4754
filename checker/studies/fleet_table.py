"""Read a table of yearly consumption or sales as the number of units charged in each year."""

import re
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np

from checker.inputs.declarations import declare
from checker.inputs.documents import node_of
from checker.inputs.field_index import Fields
from checker.inputs.tables.cells import CellReader, DecimalMark
from checker.inputs.tables.files import TableOptions, open_tables
from checker.inputs.tables.headers import Headers, Heading, name_and_unit
from checker.inputs.tables.sheets import Sheet
from checker.models.arrays import Floats
from checker.problems import InputError, InvalidValue, Location, Problem, Problems

_MAX_YEARS = 500
_COLUMNS = {
    "year": {"type": "number"},
    "consumption": {"type": "mass"},
    "charge": {"type": "mass", "above": "0 g"},
    "sales": {"type": "number"},
}
_TONNES = re.compile(r"(?<![a-zA-Z])(Mg|t)$")
_A_YEAR = re.compile(r"\s*(/|per )\s*(a|y|yr|year)$", re.IGNORECASE)


@dataclass(frozen=True)
class Years:
    """The years of a fleet.

    `charged` is the sales, or the consumption divided by the average charge.
    """

    labels: list[str]
    charged: Floats
    from_sales: bool
    remarks: tuple[str, ...]


def read_years(path: Path, options: TableOptions) -> Years:
    """Read the table. Its years may come in any order, but must have no gap."""
    sheet, remarks = _open(path, options)
    columns, problems = _columns(sheet), Problems()
    mark = DecimalMark(sheet, [n for name, n in columns.items() if name != "year"])
    rows = _rows(sheet, problems)
    values = {name: np.zeros(len(rows)) for name in columns}
    for position, (number, cells) in enumerate(rows):
        for name, column in columns.items():
            with problems.at(location := sheet.cell(column, number), name):
                read = (
                    _year(cells[column])
                    if name == "year"
                    else _value(name, sheet.header[column], cells[column], mark, location)
                )
                values[name][position] = read
    problems.raise_if_any()
    labels = [cells[columns["year"]].strip() for _, cells in rows]
    order = np.argsort(values["year"], kind="stable")
    for earlier, later in pairwise(order):
        if (step := values["year"][later] - values["year"][earlier]) != 1:
            gap = f"follows a gap after {labels[earlier]}; give every year"
            message = f"year: {labels[later]} {gap if step else 'is repeated'}"
            problems.add(sheet.cell(columns["year"], rows[later][0]), message)
    problems.raise_if_any()
    charged = values["sales"] if "sales" in values else values["consumption"] / values["charge"]
    return Years([labels[n] for n in order], charged[order], "sales" in values, remarks)


def _open(path: Path, options: TableOptions) -> tuple[Sheet, tuple[str, ...]]:
    """Return the table with the most known columns, and the remarks on the file."""
    nodes = [(name, node_of(each, Location(str(path)))) for name, each in _COLUMNS.items()]
    headers = Headers(Fields(nodes, Problems()))
    tables = open_tables(path, headers, options)
    sheet = max(tables.sheets, key=lambda each: sum(bool(headers.field_of(t)) for t in each.header))
    others = [each for each in tables.sheets if each is not sheet]
    for other in (other for other in others if other.title == sheet.title):
        raise InputError(
            Problem(other.location, "starts a second table; keep one in a file or a sheet")
        )
    unread = (
        f'{path}: the sheet "{each.title}" was not read; --sheet chooses one' for each in others
    )
    return sheet, (*tables.remarks, *unread)


def _rows(sheet: Sheet, problems: Problems) -> list[tuple[int, tuple[str, ...]]]:
    """Return the number and the cells of each row."""
    rows: list[tuple[int, tuple[str, ...]]] = []
    for chunk in sheet.chunks():
        problems.found += chunk.errors.values()
        rows += zip(chunk.numbers, zip(*chunk.columns, strict=True), strict=True)
        if len(rows) > _MAX_YEARS:
            raise InputError(Problem(sheet.location, f"has more than {_MAX_YEARS} years"))
    if not rows:
        raise InputError(Problem(sheet.location, "has no rows below its header"))
    return rows


def _columns(sheet: Sheet) -> dict[str, int]:
    names = [name_and_unit(cell)[0] for cell in sheet.header]
    wanted = (
        ("year", "sales")
        if "sales" in names and "consumption" not in names
        else ("year", "consumption", "charge")
    )
    if any(names.count(name) != 1 for name in wanted) or {"sales", "consumption"} <= set(names):
        message = (
            "needs the columns year, consumption and charge, or else year and sales, once each"
        )
        raise InputError(Problem(sheet.location, message))
    return {name: names.index(name) for name in wanted}


def _year(cell: str) -> int:
    """Read a year. A financial year, such as 1995/96 or 95/96, counts as the year of its start."""
    if not (match := re.fullmatch(r"(\d{1,4})(?:\.0|\s*[/–-]\s*(\d\d|\d{4}))?", cell.strip())):
        raise InvalidValue(f'"{cell}" is not a year such as 1995 or 1995/96')
    year = int(match[1])
    return year + (1900 if year >= 50 else 2000) if match[2] and year < 100 else year


def _value(name: str, header: str, cell: str, mark: DecimalMark, location: Location) -> float:
    field = declare(name, node_of(_COLUMNS[name], location))
    unit, text = (
        _TONNES.sub("tonne", _A_YEAR.sub("", part.strip()[:300]))
        for part in (name_and_unit(header)[1], cell)
    )
    entry = CellReader(Heading(field, unit.removesuffix("units")), mark).entry(text, location)
    if entry is None or entry.uncertain:
        raise InvalidValue("takes one value, not a range" if entry else "is empty")
    return float(entry.value)
