"""Read a schedule as a project: each row is a room, and one column says which system it belongs to."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from checker.designs.assembly import holds_only_pipes, project_of, with_only_pipes
from checker.designs.sharing import check_shared_findings, check_sources_of_rooms
from checker.inputs.designs import Design, Entry, Record
from checker.inputs.field_paths import ROOM_NAME, ROOMS
from checker.inputs.tables.cells import as_seen
from checker.inputs.tables.headers import key_of
from checker.inputs.tables.sheets import Chunk
from checker.problems import InputError, Location, Problem, Problems
from checker.studies.catalogue.layout import Layout, Slot
from checker.studies.catalogue.opening import Layouts
from checker.studies.catalogue.reading import stand_in_remark

MAX_ROWS = 50_000


@dataclass(frozen=True)
class _Row:
    number: int
    cells: list[str]

    def as_chunk(self) -> Chunk:
        return Chunk([self.number], [[cell] for cell in self.cells])


def project_in(layouts: Layouts, header: str) -> Design:
    """Return the project whose systems are named in the column `header`."""
    first, problems = layouts.each[0], Problems()
    file = Location(first.sheet.location.file)
    for remark in layouts.unread:
        problems.add(file, f"a project is read whole: {remark}")
    systems = [
        _system(layout, name, rows, problems)
        for layout in layouts.each
        for name, rows in _groups(layout, header, problems).items()
    ]
    if not (systems or problems.found):
        problems.add(first.sheet.location, "has no rows below its header")
    problems.raise_if_any()
    check_shared_findings(first.base, systems, first.library, problems)
    check_sources_of_rooms(first.base, systems, problems)
    problems.raise_if_any()
    remarks = (*layouts.remarks, *(remark for layout in layouts.each for remark in layout.remarks))
    shared = replace(first.base, location=file, lists={}, remarks=tuple(dict.fromkeys(remarks)))
    return project_of(shared, systems, first.library)


def _groups(layout: Layout, header: str, problems: Problems) -> dict[str, list[_Row]]:
    sheet, groups = layout.sheet, dict[str, list[_Row]]()
    columns = [n for n, title in enumerate(sheet.header) if key_of(title) == key_of(header)]
    if len(columns) != 1 or sheet.size > MAX_ROWS:
        wanted = f"at most {MAX_ROWS:,} rows" if len(columns) == 1 else f'one column "{header}"'
        raise InputError(Problem(sheet.location, f"--group needs a table with {wanted}"))
    for chunk in sheet.chunks():
        problems.found += chunk.errors.values()
        for number, *cells in zip(chunk.numbers, *chunk.columns, strict=True):
            if name := as_seen(cells[columns[0]]).strip():
                groups.setdefault(name, []).append(_Row(number, cells))
            else:
                problems.add(
                    sheet.cell(columns[0], number), f"{header}: is empty; name the room's system"
                )
    return groups


def _system(layout: Layout, name: str, rows: Sequence[_Row], problems: Problems) -> Design:
    """Join the rows of one system. What is not about the room need stand in only one of them."""
    shared = dict(_shared_cells(layout, name, rows, problems))
    rooms: list[Record] = []
    for row in rows:
        filled = replace(row, cells=[shared.get(n, cell) for n, cell in enumerate(row.cells)])
        design = layout.design(filled.as_chunk(), 0, problems)
        rooms += (own := _rooms_of(design, layout))
        for slot in layout.slots_with_stand_ins:
            is_spared = all(map(holds_only_pipes, own)) and _is_of_unit(slot, layout)
            if slot.is_empty(filled.cells[slot.column]) and not is_spared:
                problems.add(
                    layout.sheet.cell(slot.column, row.number), stand_in_remark(slot.label)
                )
    of_rooms = {slot.field.path for slot in layout.slots if _is_of_room(slot, layout)}
    entries = {path: entry for path, entry in design.entries.items() if path not in of_rooms}
    location = Location(design.location.file, rows[0].number)
    return replace(
        design,
        location=location,
        entries=entries | {"name": Entry(name, name, location)},
        lists=design.lists | {ROOMS: rooms},
        remarks=(),
    )


def _is_of_unit(slot: Slot, layout: Layout) -> bool:
    return bool(slot.field.overrides or layout.library.fields.override_of(slot.field.path))


def _is_of_room(slot: Slot, layout: Layout) -> bool:
    return slot.field.parent == ROOMS or slot.field.path == "name" or _is_of_unit(slot, layout)


def _shared_cells(
    layout: Layout, name: str, rows: Sequence[_Row], problems: Problems
) -> Iterator[tuple[int, str]]:
    """Yield the one cell that the rows have in each column that is about the whole system."""
    slots = {slot.column: slot for slot in layout.slots if not _is_of_room(slot, layout)}
    others = (layout.standards_column, *layout.none_columns.values())
    for column in (*slots, *(each for each in others if each is not None)):
        by_value: dict[object, _Row] = {}
        for row in rows:
            with problems.at(
                location := layout.sheet.cell(column, row.number), layout.sheet.header[column]
            ):
                value = _value(slots.get(column), row.cells[column], location, layout)
                if (
                    value is not None
                    and by_value.setdefault(value, row) is row
                    and len(by_value) > 1
                ):
                    earlier = next(iter(by_value.values()))
                    message = f'is not as in row {earlier.number}, although both are of the system "{name}"'
                    problems.add(location, f"{layout.sheet.header[column]}: {message}")
        yield column, next((row.cells[column] for row in by_value.values()), "")


def _value(slot: Slot | None, cell: str, location: Location, layout: Layout) -> object:
    """Return what a cell says, in a form that does not depend on how it is spelt."""
    if slot is None:
        return cell.strip() or None
    entry = slot.reader.entry(cell, location)
    if entry is None or entry.uncertain:
        return entry and entry.text
    if isinstance(entry.value, str):
        return layout.library.refrigerants.find(entry.value) or entry.value
    return f"{entry.value:.9g}"


def _rooms_of(design: Design, layout: Layout) -> list[Record]:
    """Return the room of one row, with the row's own mounting, release height and the like."""
    fields, own = layout.library.fields, dict[str, Entry]()
    for slot in layout.slots:
        if (override := fields.override_of(slot.field.path)) and slot.field.path in design.entries:
            own[override.path] = design.entries[slot.field.path]
    # What the row keeps of the base, such as a release height, must not be displaced by its own cells.
    displaced = (path for each in own for path in fields[each].displaces if path in design.entries)
    kept = {to.path: design.entries[path] for path in displaced if (to := fields.override_of(path))}
    named = design.entries.get("name") if layout.name_column is not None else None
    label = f"Row {design.location.line}"
    name = {ROOM_NAME: named or Entry(label, label, design.location)}
    # Of what is said of a unit, only the row's own cells can hold for its pipes.
    in_row = {slot.field.path for slot in layout.slots}
    return [
        name
        | with_only_pipes(room, fields)
        | own
        | {path: room[path] for path in room.keys() & in_row}
        if holds_only_pipes(room)
        else name | kept | own | room
        for room in design.lists.get(ROOMS, [{}])
    ]
