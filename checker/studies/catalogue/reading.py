"""Say how a table was read: what each column became, and what its rows take from the base design."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import PurePath

from checker.inputs.designs import Design, label
from checker.inputs.field_index import Fields
from checker.inputs.tables.headers import STANDARDS, Headers
from checker.inputs.tables.sheets import Sheet
from checker.problems import first_few
from checker.studies.catalogue.columns import ColumnUse

_MAX_NAMED = 5


@dataclass(frozen=True)
class TableReading:
    """How one table was read. `fields` has the name of each column's input, or None if it is carried.

    `from_base` holds the text of each input that every row takes from the base design, by its name.
    """

    sheet: Sheet
    uses: Sequence[ColumnUse]
    fields: Sequence[str | None]
    from_base: dict[str, str]


def reading_of(
    sheet: Sheet, uses: Sequence[ColumnUse], base: Design, fields: Fields
) -> TableReading:
    names = [
        label(use.heading.field, fields, use.heading.item or 0) if use.heading else None
        for use in uses
    ]
    inputs = {STANDARDS.path: ", ".join(base.standards)} if base.standards else {}
    inputs |= {"markets": ", ".join(base.markets)} if base.markets else {}
    for records in ([base.entries], *base.lists.values()):
        for index, record in enumerate(records):
            inputs |= {
                label(fields[path], fields, index): entry.text for path, entry in record.items()
            }
    inputs |= {path: "none" for path, records in base.lists.items() if not records}
    return TableReading(
        sheet, uses, names, {k: text for k, text in inputs.items() if k not in names}
    )


def listed(names: Sequence[str]) -> str:
    """Join the first few names, and count the others."""
    return first_few(names, _MAX_NAMED)


def _place(sheet: Sheet) -> str:
    """Return the place of a table's header, without the folders of its file."""
    return f"{PurePath(sheet.location.file).name}:{sheet.location.line}"


def empty_cells_remark(sheet: Sheet, names: Sequence[str]) -> str:
    return (
        f"{_place(sheet)}: empty cells are missing values, not the base design's: {listed(names)}"
    )


def remarks_on(sheet: Sheet, uses: Sequence[ColumnUse], headers: Headers) -> Iterator[str]:
    """Yield one remark for all unknown columns, one for those that may be fields, and one for other rows."""
    unknown = [
        use.title
        for use in uses
        if use.title and not (use.heading or use.reason) and use.key is None
    ]
    slips = {title: name for title in unknown if (name := headers.misspelt(title))}
    # The headers that may be slips, and the columns with no header, must not be among "and 9 more".
    unknown.sort(key=lambda title: title not in slips and not title.startswith("Column "))
    if unknown:
        names = [f'"{t}" (did you mean "{slips[t]}"?)' if t in slips else f'"{t}"' for t in unknown]
        yield f"{_place(sheet)}: only copied to the results: {listed(names)}"
    if doubtful := [use for use in uses if use.reason]:
        reasons = "; ".join(f'"{use.title}" ({use.reason.format(use.other)})' for use in doubtful)
        example = f"{doubtful[0].title}={doubtful[0].other}"
        yield f'{_place(sheet)}: not read: {reasons}. To read one, add --column "{example}"'
    for kind in dict.fromkeys(sheet.skipped.values()):
        numbers = [str(number) for number, own in sheet.skipped.items() if own == kind]
        yield f"{sheet.location.file}: left out as a {kind}: row {listed(numbers)}"
