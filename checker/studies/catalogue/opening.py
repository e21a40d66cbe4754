"""Open a file's tables with the user's choice of columns, and lay each over the base design."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from checker.designs.ties import ambiguous_findings, without_findings
from checker.inputs.designs import Design
from checker.inputs.field_paths import ROOM_NAME
from checker.inputs.tables.headers import Headers, key_of
from checker.inputs.tables.sheets import Tables, column_letters
from checker.inputs.tables.sweeps import with_sweeps
from checker.inputs.tables.words import table_words
from checker.packs.library import Library
from checker.problems import Location, Problems, suggestion
from checker.studies.catalogue.layout import Layout

_OPTION = Location("--column")


@dataclass(frozen=True)
class Layouts:
    """The layout of each table in a file. While some of it is `unread`, the file cannot pass."""

    each: list[Layout]
    remarks: list[str]
    unread: list[str]


def layouts_of(
    open_tables: Callable[[Headers], Tables],
    base: Design,
    library: Library,
    columns: Sequence[str] = (),
    sweeps: Sequence[str] = (),
    group: str = "",
) -> Layouts:
    """Open the tables. Each of `columns` is `HEADER=FIELD`, and overrides the base design's `columns`.

    In a schedule, which has a `group` column, a header such as "Room" is the name of the room.
    """
    own = _own_columns(columns) | ({group: ("", Location("--group"))} if group else {})
    usual = {word.text: ROOM_NAME for word in table_words()["room_name"].items} if group else {}
    mapped = {
        key: each for key, each in base.columns.items() if key_of(key) not in map(key_of, own)
    } | own
    headers = Headers(
        library.fields,
        usual | {header: target for header, (target, _) in mapped.items()},
        library.refrigerants.is_named,
    )
    problems = Problems()
    for header, (target, location) in mapped.items():
        with problems.at(location, header):
            if target:
                headers.named(target).check_unit()
    problems.raise_if_any()

    tables = open_tables(headers)
    sheets = [with_sweeps(sheet, sweeps, headers) if sweeps else sheet for sheet in tables.sheets]
    titles = [title for sheet in tables.sheets for title in sheet.header]
    found = {headers.chosen_for(title) for title in titles} | {
        key_of(f"Column {column_letters(n)}")
        for sheet in tables.sheets
        for n in range(len(sheet.header))
    }
    remarks = list(tables.remarks)
    for header, (_, location) in mapped.items():
        message = f'the table has no column "{header}"{suggestion(header, filter(None, titles))}'
        if key_of(header) not in found and header in own:
            problems.add(location, message)
        elif key_of(header) not in found and titles:
            remarks.append(f"{location}: columns: {message}")
    problems.raise_if_any()

    layouts = [Layout(sheet, replace(base, columns={}), library, headers) for sheet in sheets]
    # A schedule compares its systems, and not its rows.
    samples = [] if group else [design for layout in layouts for design in layout.samples()]
    ambiguous = ambiguous_findings(base, samples, library)
    for layout in layouts:
        layout.base = without_findings(layout.base, ambiguous)
    return Layouts(layouts, remarks, list(tables.unread))


def _own_columns(columns: Sequence[str]) -> dict[str, tuple[str, Location]]:
    problems, found = Problems(), dict[str, tuple[str, Location]]()
    for written in columns:
        header, _, target = (part.strip() for part in written.rpartition("="))
        if not header:
            problems.add(_OPTION, f'"{written}" should be HEADER=FIELD, such as "Qty=charge (g)"')
        elif key_of(header) in map(key_of, found):
            problems.add(_OPTION, f'"{header}" is given twice; keep one')
        found[header] = (target, _OPTION)
    problems.raise_if_any()
    return found
