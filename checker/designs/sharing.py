"""Make the systems of a project agree on the rooms that they share."""

from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace

from checker.designs.merging import Changes, merge
from checker.designs.rooms import is_of_room, paths_of_unit
from checker.designs.values import either, meaning, meanings, with_origin
from checker.inputs.designs import Design, Entry, Record
from checker.inputs.evidence import Evidence
from checker.inputs.field_paths import (
    FLOOR_AREA,
    PIPES_ONLY,
    ROOM_HEIGHT,
    ROOM_NAME,
    ROOM_VOLUME,
    ROOMS,
    SOURCE_NAME,
    SOURCE_ROOM,
    SOURCES,
)
from checker.packs.library import Library

_SIZE = (FLOOR_AREA, ROOM_HEIGHT, ROOM_VOLUME)
# What the systems say of each room: by its name and the path, each different value.
_Said = dict[str, dict[str, dict[Hashable, Entry]]]


def with_shared_rooms(
    systems: Sequence[Design], shared: Mapping[str, Record], library: Library
) -> Iterator[Design]:
    """Let each system pass only if it does with all that is said of the `shared` rooms."""
    fields, said = library.fields, _Said()
    of_system = {ROOM_NAME, PIPES_ONLY, *paths_of_unit(fields)}
    of_system |= {field.path for field in fields.children(ROOMS).values() if field.valid_for}
    for name, room in (*shared.items(), *(pair for system in systems for pair in _rooms(system))):
        for path in room.keys() - of_system if name in shared else ():
            values = said.setdefault(name, {}).setdefault(path, {})
            values.setdefault(meaning(path, room[path], library), room[path])
    for system in systems:
        rooms = [dict(_doubts(room, said.get(name, {}), library)) for name, room in _rooms(system)]
        if any(rooms):
            given = replace(system, entries={}, lists={ROOMS: rooms}, evidence={}, remarks=())
            changes = Changes(given, [ROOMS], what_if={path for room in rooms for path in room})
            remarks = tuple(_remarks(system, rooms, said))
            system = merge(replace(system, remarks=(*system.remarks, *remarks)), changes, library)
        yield system


def _rooms(system: Design) -> Iterator[tuple[str, Record]]:
    return zip(system.item_names(ROOMS), system.lists.get(ROOMS, ()), strict=True)


def _doubts(
    room: Record, said: dict[str, dict[Hashable, Entry]], library: Library
) -> Iterator[tuple[str, Entry]]:
    """Yield each input of a room for which another system has a value that may be worse."""
    for path, values in said.items():
        field, location = library.fields[path], room[ROOM_NAME].location
        own = room.get(path)
        if own is None and field.default is not None:
            own = Entry(field.default, field.default_text, location)
        if own is None:
            if field.may_be_unknown:
                yield path, Entry.unknown(location)
            continue
        found = own
        for other in (e for key, e in values.items() if key != meaning(path, own, library)):
            found = either(field, found, other)
        if found is not own and field.shape != "text":
            yield path, found


def _remarks(system: Design, doubts: Sequence[Record], said: _Said) -> Iterator[str]:
    for (name, _), own in zip(_rooms(system), doubts, strict=True):
        for path in sorted(own):
            values = list(said[name][path].values())[:3]
            named = " and ".join(with_origin(each.text, each.location) for each in values)
            named += "" if values[1:] else ", or none"
            yield (
                f'There are several values for {path} of "{name}": {named}. '
                "The system must pass with each. If these are different rooms, name them differently."
            )


def unlike_rooms(
    systems: Sequence[Design], shared: Collection[str], library: Library
) -> Iterator[str]:
    """Yield a warning if systems have rooms of their own with one name, but of different sizes."""
    sizes: dict[str, set[Hashable]] = {}
    for name, room in (pair for system in systems for pair in _rooms(system)):
        if ROOM_NAME in room and name not in shared:
            sizes.setdefault(name, set()).add(meanings(room, library, _SIZE))
    if names := [name for name, own in sizes.items() if len(own) > 1]:
        yield (
            "These rooms have different sizes in different systems, so they are taken to be different "
            f"rooms: {', '.join(names)}. List a shared room once, under the project."
        )


def with_shared_sources(
    systems: Sequence[Design], shared: Collection[str], library: Library
) -> Iterator[Design]:
    """Give a source in a room to every system that reaches the room.

    Rooms that are not named in `shared` are the same if they have the same name and size.
    """

    def rooms_of(system: Design) -> dict[str, Hashable]:
        named = ((name, room) for name, room in _rooms(system) if ROOM_NAME in room)
        return {n: (n, n in shared or meanings(room, library, _SIZE)) for n, room in named}

    in_rooms: dict[Hashable, dict[Hashable, Record]] = {}
    for system in systems:
        rooms = rooms_of(system)
        for source in system.lists.get(SOURCES, ()):
            names = [source[SOURCE_ROOM].text] if SOURCE_ROOM in source else rooms
            for name in names if is_of_room(library.fields[SOURCES], source) else ():
                own = in_rooms.setdefault(rooms.get(name), {})
                own.setdefault(_identity(source, library), source)
    for system in systems:
        sources = {_identity(each, library): each for each in system.lists.get(SOURCES, ())}
        found = (in_rooms.get(room, {}).items() for room in rooms_of(system).values())
        added = {key: each for own in found for key, each in own if key not in sources}
        yield _with_sources(system, added.values()) if added and SOURCES in system.lists else system


def _identity(source: Record, library: Library) -> Hashable:
    name = source[SOURCE_NAME].text.partition(" (")[0] if SOURCE_NAME in source else ""
    return name, meanings(source, library, source.keys() - {SOURCE_NAME})


def _with_sources(system: Design, added: Collection[Record]) -> Design:
    sources, taken, names = list(system.lists[SOURCES]), set(system.item_names(SOURCES)), []
    for source in added:
        first = source.get(SOURCE_NAME) or next(iter(source.values()))
        name = first.text if SOURCE_NAME in source else ""
        while name in taken:
            name += " (shared)"
        taken.add(name or f"{SOURCES}[{len(sources)}]")
        sources.append(
            source | {SOURCE_NAME: Entry(name, name, first.location)} if name else source
        )
        names.append(with_origin(f'"{name}"' if name else "one with no name", first.location))
    remark = f"These sources of other systems count too, as they are in a shared room: {', '.join(names)}."
    return replace(
        system, lists=system.lists | {SOURCES: sources}, remarks=(*system.remarks, remark)
    )


def with_own_subjects(systems: Sequence[Design], shared: Design) -> Iterator[Design]:
    """Leave out of each system the project's evidence about other systems, and their rooms and sources.

    A failure of something that no system has stays with all of them, so that it is not lost.
    """

    def subjects(design: Design) -> set[str]:
        return {name for path in design.lists for name in design.item_names(path)}

    of_project = {id(entry.origin or entry) for entry in shared.every_evidence}
    of_systems = set[str]().union(*map(subjects, systems))
    every_name = {system.text("name") for system in systems}
    known = of_systems | subjects(shared)
    for system in systems:
        own, evidence = subjects(system), {}
        for key, entries in system.evidence.items():
            kept = []
            for entry in (each for each in entries if _is_for(each, system, every_name)):
                elsewhere = of_systems if entry.outcome == "fail" else known
                names = tuple(
                    name for name in entry.subjects if name in own or name not in elsewhere
                )
                is_own = entry.systems or id(entry.origin or entry) not in of_project
                if is_own or names == entry.subjects:
                    kept.append(entry)
                elif names:
                    kept.append(replace(entry, subjects=names))
            evidence[key] = kept
        yield replace(system, evidence={key: kept for key, kept in evidence.items() if kept})


def _is_for(entry: Evidence, system: Design, every_name: set[str]) -> bool:
    """An entry that names an unknown system stays with all. It then counts only if it is a failure."""
    return system.text("name") in entry.systems or not (
        entry.systems and every_name.issuperset(entry.systems)
    )
