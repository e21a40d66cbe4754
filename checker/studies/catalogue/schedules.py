"""Read a schedule as a project: each row is a room, and one column says which system it belongs to."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.designs.assembly import project_of
from checker.designs.rooms import holds_only_pipes, with_only_pipes
from checker.designs.values import with_origin
from checker.inputs.designs import Design, Entry, Record
from checker.inputs.field_paths import FLOOR_AREA, ROOM_NAME, ROOMS
from checker.inputs.tables.cells import as_seen
from checker.inputs.tables.headers import key_of
from checker.inputs.tables.words import has_word, is_only_word, is_word_at_end
from checker.problems import InputError, Location, Problem, Problems
from checker.studies.catalogue.layout import Layout, Row, Slot
from checker.studies.catalogue.opening import Layouts

MAX_ROWS = 50_000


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
    remarks = (*layouts.remarks, *(remark for layout in layouts.each for remark in layout.remarks))
    remarks = tuple(dict.fromkeys([*first.base.remarks, *remarks]))
    rooms = {name: Record() for system in systems for name in system.item_names(ROOMS)}
    shared = replace(first.base, location=file, remarks=remarks)
    # The base's room is only a pattern for those of the rows.
    return replace(project_of(shared, systems, rooms, first.library), lists={})


def _groups(layout: Layout, header: str, problems: Problems) -> dict[str, list[Row]]:
    sheet, groups = layout.sheet, dict[str, list[Row]]()
    columns = [n for n, title in enumerate(sheet.header) if key_of(title) == key_of(header)]
    if len(columns) != 1 or sheet.size > MAX_ROWS:
        wanted = f"at most {MAX_ROWS:,} rows" if len(columns) == 1 else f'one column "{header}"'
        raise InputError(Problem(sheet.location, f"--group needs a table with {wanted}"))
    for chunk in sheet.chunks():
        problems.found += chunk.errors.values()
        for number, *cells in zip(chunk.numbers, *chunk.columns, strict=True):
            if name := as_seen(cells[columns[0]]).strip():
                groups.setdefault(name, []).append(Row(number, cells))
            else:
                problems.add(
                    sheet.cell(columns[0], number), f"{header}: is empty; name the room's system"
                )
    return groups


def _system(layout: Layout, name: str, rows: Sequence[Row], problems: Problems) -> Design:
    """Join the rows of one system. What is not about the room need stand in only one of them."""
    remarks: list[str] = []
    shared = dict(_shared_cells(layout, name, rows, problems, remarks))
    numbers = {column: row.number for column, row in shared.items()}
    designs, rooms, moved = [], [], _moved_to_rooms(layout)
    for row in rows:
        cells = [shared.get(column, row).cells[column] for column in range(len(row.cells))]
        designs.append(layout.design(Row(row.number, cells, numbers), problems))
        rooms.append(_rooms_of(designs[-1], moved, layout))
    totals = [n for n, own in enumerate(rooms) if len(rooms) > 1 and _is_total(own[0], rooms)]
    for position in reversed(totals if len(totals) < len(rooms) else []):
        total = rooms.pop(position)[0][ROOM_NAME]
        remarks.append(f"{with_origin(total.text, total.location)} is left out as a total.")
        del designs[position]
    design, location = _in_common(designs), Location(layout.sheet.location.file, rows[0].number)
    entries = {p: e for p, e in design.entries.items() if p not in moved}
    remarks += (r for each in designs for r in each.remarks if r not in layout.base.remarks)
    return replace(
        design,
        location=location,
        entries=entries | {"name": Entry(name, name, location)},
        lists=design.lists | {ROOMS: [room for own in rooms for room in own]},
        remarks=tuple(dict.fromkeys(remarks)),
    )


def _in_common(designs: Sequence[Design]) -> Design:
    """Return the first design without what the base has lost in any of the others."""

    def common(records: Sequence[Record]) -> Record:
        return {path: e for path, e in records[0].items() if all(path in each for each in records)}

    first = designs[0]
    return replace(
        first,
        entries=common([each.entries for each in designs]),
        lists={
            path: list(map(common, zip(*(each.lists[path] for each in designs), strict=False)))
            for path in first.lists.keys() - {ROOMS}
        },
    )


def _is_total(room: Record, rooms: Sequence[Sequence[Record]]) -> bool:
    """A gym may be called "Total Fitness". So such a name is a total only with the others' floor area."""
    name = room[ROOM_NAME].text
    if not has_word("total", name):
        return False
    area, *areas = (
        float(each[FLOOR_AREA].value) if FLOOR_AREA in each else 0.0
        for each in (room, *(own[0] for own in rooms if own[0] is not room))
    )
    is_sum = abs(area - sum(areas)) <= 0.02 * area
    return (
        is_only_word("total", name)
        or is_sum
        or (is_word_at_end("total", name) and area >= min(areas))
    )


def _is_of_room(slot: Slot, layout: Layout) -> bool:
    path = slot.field.path
    return (
        slot.field.parent == ROOMS
        or path == "name"
        or bool(layout.library.fields.override_of(path))
    )


def _shared_cells(
    layout: Layout, name: str, rows: Sequence[Row], problems: Problems, remarks: list[str]
) -> Iterator[tuple[int, Row]]:
    """Yield the row that fills in each column that is about the whole system."""
    slots = {slot.column: slot for slot in layout.slots if not _is_of_room(slot, layout)}
    others = (layout.standards_column, *layout.none_columns.values())
    for column in (*slots, *(each for each in others if each is not None)):
        title, slot = layout.sheet.header[column], slots.get(column)
        filled = [row for row in rows if row.cells[column].strip()]
        by_value: dict[object, Row] = {}
        for row in filled:
            cell = row.cells[column]
            by_value.setdefault(
                slot.meaning_of(cell, layout.library) if slot else cell.strip(), row
            )
        # An invalid cell comes first, so that it is read and reported.
        first, *differing = [by_value[None]] if None in by_value else by_value.values() or rows[:1]
        for row in differing:
            message = f'is not as in row {first.number}, although both are of the system "{name}"'
            problems.add(layout.sheet.cell(column, row.number), f"{title}: {message}")
        if slot and slot.field.adds_up and len(filled) > 1:
            remarks.append(
                f'"{title}" is in several rows. It counts once for the whole system, and is not added '
                "up. If each row gives its own share, give their sum in one row."
            )
        yield column, first


def _moved_to_rooms(layout: Layout) -> dict[str, str]:
    """Return the inputs about the unit that differ from row to row, with the room's key for each."""
    fields = layout.library.fields
    own = [each for slot in layout.slots if (each := fields.override_of(slot.field.path))]
    paths = (path for each in own for path in (each.overrides, *each.displaces))
    return {path: to.path for path in paths if (to := fields.override_of(path))}


def _rooms_of(design: Design, moved: dict[str, str], layout: Layout) -> list[Record]:
    """Return the room of one row, with the mounting, release height and the like of its unit."""
    unit = {to: design.entries[path] for path, to in moved.items() if path in design.entries}
    named = design.entries.get("name") if layout.name_column is not None else None
    label = f"Row {design.location.line}"
    name = {ROOM_NAME: named or Entry(label, label, design.location)}
    rooms = [name | unit | room for room in design.lists.get(ROOMS, [{}])]
    of_base = {id(entry) for record in layout.base.records for entry in record.values()}
    return [
        # Of what is said of a unit, only the row's own cells can hold for its pipes.
        with_only_pipes(
            room, {p: e for p, e in room.items() if id(e) not in of_base}, layout.library.fields
        )
        if holds_only_pipes(room)
        else room
        for room in rooms
    ]
