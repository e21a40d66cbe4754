"""Read a project into one whole design for each of its systems."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from checker.designs.assembly import project_of
from checker.designs.merging import Changes, merge
from checker.designs.rooms import holds_only_pipes, with_only_pipes
from checker.inputs.designs import Design, Entry, Record, read_design
from checker.inputs.documents import YamlNode
from checker.inputs.field_paths import PIPES_ONLY, ROOM_NAME, ROOMS, SOURCE_ROOM, SOURCES, SYSTEMS
from checker.inputs.fields import folded_key
from checker.packs.library import Library
from checker.problems import Problems, suggestion

SERVES, PIPES_THROUGH = "serves", "pipes_through"


def read_project(shared: Design, systems: YamlNode, library: Library, problems: Problems) -> Design:
    """Lay each of the `systems` over what they share, and give it the rooms that it reaches."""
    nodes = systems.content
    if not (isinstance(nodes, list) and nodes and all(node.entries for node in nodes)):
        message = 'systems: expected a list, such as "- {name: AC-1, serves: [Study]}"'
        problems.add(systems.location, message)
    problems.raise_if_any()
    rooms = {r[ROOM_NAME].text: r for r in shared.lists.get(ROOMS, ()) if ROOM_NAME in r}
    designs = [_system(node, shared, rooms, library, problems) for node in systems.items]
    problems.raise_if_any()
    return project_of(shared, designs, rooms, library)


def _system(
    node: YamlNode,
    shared: Design,
    rooms: Mapping[str, Record],
    library: Library,
    problems: Problems,
) -> Design:
    def read(keys: dict[str, YamlNode]) -> Design:
        own = YamlNode(keys, node.location)
        return read_design(own, library.fields, problems, shared.folder, shared.attached, shared)

    folded = YamlNode({folded_key(key): own for key, own in node.entries.items()}, node.location)
    if not folded["name"].text.strip() or SYSTEMS in folded:
        problems.add(node.location, "systems: each needs a name, and holds no further systems")
        return shared
    reaches = (SERVES, PIPES_THROUGH)
    given = read({k: own for k, own in node.entries.items() if folded_key(k) not in reaches})
    listed, changed = [], []
    for key, item, room in _reached(folded, rooms, problems):
        as_list = {ROOMS: YamlNode([item], item.location)}
        own = read(as_list).lists[ROOMS][0] if item.entries else {}
        if key == PIPES_THROUGH:
            mark = {PIPES_ONLY: Entry(True, "true", item.location)}
            room = with_only_pipes(
                room | mark, own | room if holds_only_pipes(room) else own, library.fields
            )
        elif holds_only_pipes(room | own):
            message = f'"{room[ROOM_NAME].text}" is said to hold only pipes; list it under {PIPES_THROUGH}'
            problems.add(item.location, f"{key}: {message}")
        listed.append(room)
        changed.append(own)
    # A room that the project lists is that room, also where a system lists it again.
    own_rooms = list(zip(given.item_names(ROOMS), given.lists.get(ROOMS, ()), strict=True))
    listed += (rooms[name] for name, _ in own_rooms if name in rooms)
    changed += (room for name, room in sorted(own_rooms, key=lambda pair: pair[0] not in rooms))
    given = replace(
        given,
        location=node.location,
        entries={path: entry for path, entry in given.entries.items() if path != ROOMS},
        lists=given.lists | ({ROOMS: changed} if changed else {}),
        remarks=(),
    )
    base = _in_rooms(shared, listed, rooms, given.item_names(ROOMS))
    return merge(base, Changes(given, by_position=[ROOMS]), library)


def _reached(
    system: YamlNode, rooms: Mapping[str, Record], problems: Problems
) -> Iterator[tuple[str, YamlNode, Record]]:
    """Yield the key, the item and the room of each. An item is a name, or has further keys of the room."""
    for key in (SERVES, PIPES_THROUGH):
        for item in system[key].items:
            keys = {folded_key(written): own for written, own in item.entries.items()}
            name = keys.get("name", item).text.strip()
            if name in rooms:
                yield key, item, rooms[name]
            else:
                message = f'{key}: "{name}" is not the name of any of the spaces'
                problems.add(item.location, message + suggestion(name, rooms))


def _in_rooms(
    shared: Design, listed: list[Record], rooms: Mapping[str, Record], own: Sequence[str]
) -> Design:
    """Return what the systems share, with only these rooms and the sources that may be in them."""
    reached = {*own, *(room[ROOM_NAME].text for room in listed)}
    lists = {path: items for path, items in shared.lists.items() if path != ROOMS}
    if SOURCES in lists:
        lists[SOURCES] = [
            source
            for source in lists[SOURCES]
            if not (room := source.get(SOURCE_ROOM))
            or room.text in reached
            or room.text not in rooms
        ]
    return replace(shared, lists=lists | ({ROOMS: listed} if listed else {}), remarks=())
