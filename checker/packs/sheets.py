"""Read a sheet of confirmations that a person has filled in, from a workbook or from YAML."""

import datetime
import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from checker.inputs.documents import YamlNode, read_document
from checker.inputs.placeholders import is_placeholder
from checker.inputs.text import read_bytes
from checker.packs.pack import Confirmation
from checker.problems import InputError, InvalidValue, Location, Problems, file_error
from checker.units.dates import date_of, parse_date

CONFIRMATION_ENDINGS = (".xlsx", ".yaml", ".yml")
ITEMS_TAB = "Values"
# The keys of an item, with the titles that they have in a workbook.
COLUMNS = {
    "standard": "Standard",
    "clause": "Clause",
    "what": "What",
    "value": "Value or formula",
    "finding": "Finding",
    "right_value": "Right value",
    "by": "Checked by",
    "date": "Date",
    "edition": "Edition or document",
    "item": "Item",
    "code": "Check code",
}
TABLE_KEYS = ("standard", "item", "what", "units", "by", "date", "edition")
TITLES = COLUMNS | {"units": "Units"}
PASTED = "pasted table"

_MAX_BYTES, _MAX_CELLS = 2_000_000, 2500
_CONFIRMING = ("confirmed", "accepted", "yes", "x")
_SIGNATURE = ("by", "date", "edition")


def is_sheet(path: Path) -> bool:
    return path.suffix.lower() in CONFIRMATION_ENDINGS and not path.is_dir()


def value_code(text: str) -> str:
    """Return the end of a check code, which shows whether the value on the sheet was typed over."""
    return hashlib.sha256("".join(text.split()).encode("utf-8", "replace")).hexdigest()[:4]


def read_sheet(path: Path, problems: Problems) -> list[tuple[str, Confirmation]]:
    """Return each item and table that was filled in, with its standard as that was typed."""
    confirmations = []
    entries = _of_workbook(path) if path.suffix.lower() == ".xlsx" else _of_yaml(path, problems)
    for location, cells, grid in entries:
        with problems.at(location, cells.get("item", "")):
            if found := _confirmation(cells, grid, location):
                confirmations.append((cells.get("standard", ""), found))
    return confirmations


_Entries = Iterator[tuple[Location, Mapping[str, str], Sequence[Sequence[str]]]]


def _of_yaml(path: Path, problems: Problems) -> _Entries:
    root = read_document(path, problems)
    if not root.entries.keys() & {"items", "tables"} or root.entries.keys() & {"id", "overlay"}:
        raise _no_sheet(path)

    def cells(node: YamlNode) -> dict[str, str]:
        for key in node.entries.keys() - {*COLUMNS, *TABLE_KEYS, "rows"}:
            problems.add(node[key].location, f'unknown key "{key}"')
        for key, each in node.entries.items():
            if isinstance(each.content, dict | list):
                problems.add(
                    each.location, f'"{key}" takes one text, such as a number with its unit'
                )
        own = {key: each.text.strip() for key, each in node.entries.items()}
        return own | {key: own.get(key) or root[key].text.strip() for key in _SIGNATURE}

    for node in (*root["items"].items, *root["tables"].items):
        lines = (line for line in node["rows"].text.splitlines() if line.strip())
        yield (
            node.location,
            cells(node),
            [re.split(r" *[\t;|] *", line.strip(" ")) for line in lines],
        )


def _of_workbook(path: Path) -> _Entries:
    from checker.inputs.tables.cells import as_seen
    from checker.inputs.tables.workbooks import Workbook

    book = Workbook(read_bytes(path, _MAX_BYTES), str(path))
    if ITEMS_TAB not in book.titles:
        raise _no_sheet(path)
    keys = {title: key for key, title in TITLES.items()}
    for title in book.titles:
        rows = [[as_seen(cell).strip() for cell in row] for row in book.sheet(title)[0]]
        file = f"{path}[{title}]"
        if title == ITEMS_TAB:
            for number, row in enumerate(rows[1:], start=2):
                yield (
                    Location(file, number),
                    {keys.get(k, k): c for k, c in zip(rows[0], row, strict=False)},
                    (),
                )
        elif rows and rows[0][:1] == [COLUMNS["standard"]]:
            head, grid = rows[: len(TABLE_KEYS)], rows[len(TABLE_KEYS) + 1 :]
            cells = {keys.get(row[0], ""): row[1] for row in head if row[1:]}
            yield Location(file), cells, [row for row in grid if any(row)]


def _no_sheet(path: Path) -> InputError:
    message = 'is neither a folder of rules nor a sheet that "flamecheck rules confirm" wrote'
    return file_error(path, message)


def _confirmation(
    cells: Mapping[str, str], grid: Sequence[Sequence[str]], location: Location
) -> Confirmation | None:
    finding, right_value = cells.get("finding", "").casefold(), cells.get("right_value", "")
    if not (finding or right_value or grid):
        return None
    if finding not in (("", "changed") if right_value or grid else _CONFIRMING):
        raise InvalidValue(
            'write "confirmed" as the finding, or else give the right value; not both'
        )
    if empty := [COLUMNS[key].lower() for key in _SIGNATURE if is_placeholder(cells.get(key, ""))]:
        raise InvalidValue(
            f"a check counts only with a name, a date and an edition; fill in: {', '.join(empty)}"
        )
    day = date_of(parse_date(cells["date"]))
    # A day ahead is allowed for, since the two machines may be in different time zones.
    if day > datetime.date.today() + datetime.timedelta(days=1):
        raise InvalidValue(f"{day} is in the future")
    code, _, of_value = cells.get("code", "").partition("-")
    if of_value and cells.get("value") and of_value != value_code(cells["value"]):
        raise InvalidValue(
            "the built-in value was typed over; put it back, and give yours as the right value"
        )
    if sum(map(len, grid)) > _MAX_CELLS:
        raise InvalidValue(f"the table has more than {_MAX_CELLS:,} cells")
    return Confirmation(
        item=cells.get("item", ""),
        code=code,
        by=cells["by"],
        date=str(day),
        edition=cells["edition"],
        right_value=PASTED if grid else right_value,
        location=location,
        grid=tuple(map(tuple, grid)),
        units=tuple(unit.strip() for unit in cells.get("units", "").split(",")),
    )
