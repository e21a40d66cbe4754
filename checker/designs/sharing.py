"""Check that what the systems of a project share is true of each of them."""

from collections.abc import Collection, Hashable, Iterator, Sequence

from checker.designs.base_design import values_of
from checker.inputs.declarations import Fields
from checker.inputs.designs import Design, Record
from checker.inputs.documents import YamlNode
from checker.inputs.evidence import Evidence
from checker.inputs.field_paths import (
    CHARGE,
    PIPES_ONLY,
    REFRIGERANT,
    REFRIGERANT_NAME,
    ROOM_NAME,
    ROOMS,
    SOURCES,
)
from checker.inputs.fields import Field
from checker.packs.library import Library
from checker.problems import Location, Problems

_SIZES = ("spaces.area", "spaces.height", "spaces.volume")


def check_shared_findings(
    shared: Design, systems: Sequence[Design], library: Library, problems: Problems
) -> None:
    """Refuse a test result or evidence that would count for systems which differ in what it is tied to."""
    written = {entry.location for record in shared.records for entry in record.values()}
    written |= {entry.location for entries in shared.evidence.values() for entry in entries}
    first_users: dict[tuple[Location, str, str], tuple[Hashable, str]] = {}
    for system in systems:
        for location, key, tie, value in _findings(system, library):
            if location in written:
                first, name = first_users.setdefault(
                    (location, key, tie), (value, system.text("name"))
                )
                if value != first:
                    written.remove(location)
                    problems.add(
                        location,
                        f'{key}: holds for one {tie}, but would count for the systems "{name}" and '
                        f'"{system.text("name")}", which differ in that; give it under each system',
                    )


def _findings(system: Design, library: Library) -> Iterator[tuple[Location, str, str, Hashable]]:
    """Yield the place and the key of each finding, with an input that it is tied to and its value."""
    typed = system.text(REFRIGERANT_NAME)
    refrigerant = library.refrigerants.find(typed) or typed
    for key, entries in system.evidence.items():
        for each in entries:
            ties = _ties(system, key, each, library) | (
                {"refrigerant": refrigerant} if each.confirms else {}
            )
            yield from ((each.location, key, tie, value) for tie, value in ties.items())
    for record in system.records:
        for path, entry in record.items():
            field = library.fields[path]
            if field.of_refrigerant:
                yield entry.location, field.key, "refrigerant", refrigerant
            for other in (library.fields[tied] for tied in field.valid_for):
                values = _values_for(record, other, field, system, library)
                tie = f"{other.label} ({other.path})"
                yield entry.location, field.key, tie, values


def _ties(system: Design, key: str, entry: Evidence, library: Library) -> dict[str, Hashable]:
    """Return what one entry of evidence is about in this system. A failure may count for any."""
    if entry.outcome == "fail" and not entry.deviation:
        return {}
    items = {
        name: _size(record) if path == ROOMS else values_of(record)
        for path, records in system.lists.items()
        for record in records
        for name in _texts([record], f"{path}.name")
        if name in entry.subjects
    }
    if entry.subjects and not items:
        return {}
    ties: dict[str, Hashable] = {f'item called "{name}"': value for name, value in items.items()}
    if entry.deviation:
        ties["system"] = system.text("name")
    if key.rpartition("/")[2] in library.rules_for_one_charge:
        paths = (CHARGE, *library.fields[CHARGE].parts)
        ties["charge"] = values_of(
            {path: system.entries[path] for path in paths if path in system.entries}
        )
    return ties


def _size(room: Record) -> Hashable:
    return values_of({path: room[path] for path in _SIZES if path in room})


def _values_for(
    record: Record, field: Field, tied: Field, system: Design, library: Library
) -> Hashable:
    """Return the values of `field` that hold for the record in which `tied` is given."""
    fields = library.fields
    own, owner = fields.override_of(field.path) or field, fields.list_of(field)
    is_of_other_list = owner and owner is not fields.list_of(tied)
    records = system.lists.get(owner.path, ()) if owner and is_of_other_list else [record]
    entries = (
        [
            each.get(own.path) or system.entries.get(field.path),
            *map(system.entries.get, field.parts),
        ]
        for each in records
    )
    return frozenset(tuple(entry and entry.value for entry in each) for each in entries)


def check_empty_keys(
    own: YamlNode, base: YamlNode, fields: Fields, problems: Problems, path: str = ""
) -> None:
    """Refuse an empty key that would drop the project's markets, or put a default for its value."""
    for key, node in own.entries.items():
        inner = f"{path}.{key}".lstrip(".")
        field = fields.get(inner)
        is_section = bool(field and field.shape == "section" and inner != REFRIGERANT)
        is_guarded = is_section or inner == "markets" or (field and field.has_stand_in)
        if is_guarded and node.content in (None, {}) and key in base:
            message = "is empty, so it is not clear whether the project's value counts"
            problems.add(node.location, f"{inner}: {message}; give a value, or remove the key")
        elif is_section:
            check_empty_keys(node, base[key], fields, problems, inner)


def check_failures_count(shared: Design, systems: Sequence[Design], problems: Problems) -> None:
    """Refuse a recorded failure of a room or a source that no system has, since it would be lost."""
    counted = {
        (entry.location, subject)
        for system in systems
        for entries in system.evidence.values()
        for entry in entries
        for subject in entry.subjects
    }
    for key, entries in shared.evidence.items():
        for entry in (each for each in entries if each.outcome == "fail"):
            for subject in (s for s in entry.subjects if (entry.location, s) not in counted):
                problems.add(
                    entry.location,
                    f'evidence.{key}: records a failure of "{subject}", which none of the systems has; '
                    "give it to its system, or remove the entry",
                )


def check_sources_of_rooms(shared: Design, systems: Sequence[Design], problems: Problems) -> None:
    """Refuse a room's source that only one system lists, where another system reaches that room.

    Rooms that the project does not list are the same if they have the same name and size.
    """
    listed = _texts(shared.lists.get(ROOMS, ()), ROOM_NAME)

    def rooms_of(system: Design) -> dict[str, Hashable]:
        named = (
            (name, room)
            for room in system.lists.get(ROOMS, ())
            for name in _texts([room], ROOM_NAME)
        )
        return {name: (name, name in listed or _size(room)) for name, room in named}

    users: dict[Hashable, list[Design]] = {}
    for system in systems:
        for room in rooms_of(system).values():
            users.setdefault(room, []).append(system)
    for system in systems:
        rooms = rooms_of(system)
        for source in filter(_is_of_room, system.lists.get(SOURCES, ())):
            own = _texts([source], f"{SOURCES}.space") or rooms
            others = (
                o for name in own for o in users.get(rooms.get(name), ()) if not _lists(o, source)
            )
            if source not in shared.lists.get(SOURCES, ()) and (other := next(others, None)):
                problems.add(
                    next(iter(source.values())).location,
                    f'{SOURCES}: the system "{other.text("name")}" reaches the room of this source too; '
                    "list it under the project with its space, or say that it is part of the equipment",
                )


def _is_of_room(source: Record) -> bool:
    part = source.get(f"{SOURCES}.part_of_equipment")
    return not part.value if part else f"{SOURCES}.space" in source


def _texts(records: Sequence[Record], path: str) -> list[str]:
    return [record[path].text for record in records if path in record]


def _lists(system: Design, source: Record) -> bool:
    return values_of(source) in map(values_of, system.lists.get(SOURCES, ()))


def overridden_by_rooms(
    own: Design, rooms: Sequence[Record], library: Library, problems: Problems
) -> Iterator[str]:
    """Yield a warning for each input of a system that one of the project's rooms replaces.

    If every room replaces it, the two simply disagree, and that is an error.
    """
    for path, entry in own.entries.items():
        for field in library.fields.overriders(path) if path in library.fields.overridable else ():
            differing = [
                (room[ROOM_NAME].text, room[field.path].text)
                for room in rooms
                if field.path in room
                and (field.overrides, room[field.path].value) != (path, entry.value)
            ]
            if differing and len(differing) == len(rooms):
                problems.add(
                    entry.location,
                    f"{path}: would count in no room, since each room of {own.text('name')} has its own "
                    f"{field.label}; leave out one of the two",
                )
            yield from (
                f"{own.text('name')}: in {name}, the room's {field.key} ({text}) counts, "
                f"and not the system's {path} ({entry.text})."
                for name, text in differing
            )


def paths_of_unit(fields: Fields) -> set[str]:
    """Return the paths of what a room can say of the unit in it."""
    overriding = (field for field in fields.children(ROOMS).values() if field.overrides)
    return {path for field in overriding for path in (field.path, *field.parts)}


def rooms_that_differ(
    systems: Sequence[Design], listed: Collection[str], fields: Fields
) -> Iterator[str]:
    """Yield a warning if systems say different things of rooms of the same name.

    What is about a system's unit may differ. So may all but the size of a room that is `listed`.
    """
    of_units = paths_of_unit(fields)
    by_name: dict[str, list[Record]] = {}
    for room in (room for system in systems for room in system.lists.get(ROOMS, ())):
        for name in _texts([room], ROOM_NAME):
            by_name.setdefault(name, []).append(room)
    found = []
    for name, rooms in by_name.items():
        paths = set(_SIZES) if name in listed else set().union(*rooms) - of_units - {PIPES_ONLY}
        if keys := [
            fields[p].key for p in sorted(paths) if len({_said(r, fields[p]) for r in rooms}) > 1
        ]:
            found.append(f"{name} ({', '.join(keys)})")
    if found:
        yield (
            "The systems say different things of these rooms, so each was judged on its own figures, "
            f"as if they were different rooms: {', '.join(found)}."
        )


def _said(room: Record, field: Field) -> Hashable:
    value = room[field.path].value if field.path in room else field.default
    return f"{value:.3g}" if isinstance(value, float) else value
