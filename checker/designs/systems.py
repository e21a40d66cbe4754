"""Read a project into one whole design for each of its systems."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from checker.designs.assembly import holds_only_pipes, project_of, with_only_pipes
from checker.designs.base_design import (
    check_base_refrigerant,
    left_out_remarks,
    lost_inputs,
    merged_with_base,
    nested,
    sources_of_rooms,
    values_of,
    without_invalid_inheritance,
)
from checker.designs.carried_inputs import without_inputs
from checker.designs.checks import check_references
from checker.designs.sharing import (
    check_empty_keys,
    check_failures_count,
    check_shared_findings,
    check_sources_of_rooms,
    overridden_by_rooms,
)
from checker.inputs.designs import Design, Entry, Record, read_design
from checker.inputs.documents import YamlNode
from checker.inputs.evidence import Evidence
from checker.inputs.field_paths import PIPES_ONLY, ROOM_NAME, ROOMS, SOURCES, SYSTEMS
from checker.packs.library import Library
from checker.problems import Location, Problems, suggestion

_SERVES, _PIPES_THROUGH = "serves", "pipes_through"


def read_project(
    root: YamlNode,
    library: Library,
    problems: Problems,
    folder: Path | None,
    attached: Mapping[str, Path] | None,
) -> Design:
    """Lay each system's keys over the project's, and give it the rooms that it reaches."""
    shared = read_design(root, library.fields, problems, folder, attached)
    check_references(shared, library, problems)
    root = nested(root, library.fields)
    nodes = root[SYSTEMS].content
    if not (isinstance(nodes, list) and nodes and all(node.entries for node in nodes)):
        message = 'systems: expected a list, such as "- {name: AC-1, serves: [Study]}"'
        problems.add(root.entries[SYSTEMS].location, message)
    problems.raise_if_any()
    common = {
        key: node for key, node in root.entries.items() if key not in (SYSTEMS, ROOMS, "name")
    }
    rooms = {
        room[ROOM_NAME].text: room for room in shared.lists.get(ROOMS, ()) if ROOM_NAME in room
    }
    reader = _SystemReader(shared, YamlNode(common, root.location), rooms, library, problems)
    systems = [reader.system(nested(node, library.fields)) for node in root[SYSTEMS].items]
    problems.raise_if_any()
    check_shared_findings(shared, systems, library, problems)
    check_sources_of_rooms(shared, systems, problems)
    check_failures_count(shared, systems, problems)
    problems.raise_if_any()
    return project_of(shared, systems, library)


@dataclass(frozen=True)
class _SystemReader:
    """`common` is the document of the project, without its name, its rooms and its systems."""

    shared: Design
    common: YamlNode
    rooms: Mapping[str, Record]
    library: Library
    problems: Problems

    def system(self, node: YamlNode) -> Design:
        keys = {
            key: value
            for key, value in node.entries.items()
            if key not in (_SERVES, _PIPES_THROUGH)
        }
        if not node["name"].text.strip() or SYSTEMS in node:
            self.problems.add(
                node.location, "systems: each needs a name, and holds no further systems"
            )
            return self.shared
        own_node, errors = YamlNode(keys, node.location), len(self.problems.found)
        own = self._read(own_node)
        check_base_refrigerant(own, self.shared, self.library, self.problems)
        check_empty_keys(own_node, self.common, self.library.fields, self.problems)
        pairs = [
            *self._rooms(node[_SERVES], _SERVES),
            *self._rooms(node[_PIPES_THROUGH], _PIPES_THROUGH),
        ]
        if len(self.problems.found) > errors:
            return own
        design = self._read(merged_with_base(own_node, self.common, self.library.fields, ""))
        listed_rooms = [
            {path: entry for path, entry in room.items() if listed.get(path) == entry}
            | {ROOM_NAME: listed[ROOM_NAME]}
            for listed, room in pairs
        ]
        remarks = tuple(overridden_by_rooms(own, listed_rooms, self.library, self.problems))
        # The sources have a merge of their own, which keeps those of the rooms.
        lost = lost_inputs(without_inputs(self.shared, [SOURCES]), design)
        remarks += tuple(f"{own.text('name')}: {text}" for text in left_out_remarks(lost))
        design = replace(design, location=node.location, remarks=remarks)
        # What the project gives holds for a system's own inputs, unless the project has other ones.
        base = replace(
            _with_rooms(design, [listed for listed, _ in pairs]), evidence=self.shared.evidence
        )
        base = replace(
            base, entries=design.entries | self.shared.entries | {"name": design.entries["name"]}
        )
        design = self._for_its_rooms(_with_rooms(design, [room for _, room in pairs]), own)
        if (base.entries, base.lists.get(ROOMS)) == (design.entries, design.lists.get(ROOMS)):
            return design
        return without_invalid_inheritance(design, base, self.library)

    def _read(self, node: YamlNode) -> Design:
        return read_design(
            node, self.library.fields, self.problems, self.shared.folder, self.shared.attached
        )

    def _rooms(self, node: YamlNode, key: str) -> Iterator[tuple[Record, Record]]:
        """Yield each room as the project lists it, and as it is for this system.

        An item is a room's name, or its name with the keys that differ for this system.
        """
        for item in node.items:
            name = (item.text or item["name"].text).strip()
            if name not in self.rooms:
                message = f'{key}: "{name}" is not the name of any of the spaces'
                self.problems.add(item.location, message + suggestion(name, self.rooms))
                continue
            as_list = YamlNode({ROOMS: YamlNode([item], item.location)}, item.location)
            own = self._read(as_list).lists[ROOMS][0] if item.entries else {}
            room, fields = self.rooms[name], self.library.fields
            if key == _PIPES_THROUGH and holds_only_pipes(room):
                # What such a room says of a height or of a charge is about its pipes.
                room = with_only_pipes(room, fields) | room
            elif key == _PIPES_THROUGH:
                room = with_only_pipes(
                    room | {PIPES_ONLY: Entry(True, "true", item.location)}, fields
                )
            elif holds_only_pipes(room | own):
                message = (
                    f'{key}: "{name}" is said to hold only pipes; list it under {_PIPES_THROUGH}'
                )
                self.problems.add(item.location, message)
            gone = {
                *self._displaced(self.rooms[name], own, item.location),
                *fields.displaced_by(own),
            }
            yield self.rooms[name], {path: e for path, e in room.items() if path not in gone} | own

    def _displaced(self, room: Record, own: Record, location: Location) -> Iterator[str]:
        """Yield what a room says that a system's own keys for it set aside, such as its release height."""
        fields = self.library.fields
        for path in own:
            others = map(fields.override_of, fields[path].displaces)
            for other in (
                each for each in others if each and each.path in room.keys() - own.keys()
            ):
                if path not in room:
                    self.problems.add(
                        location,
                        f"{path}: it is not clear whether the room's {other.key} holds for this; "
                        f"give the {other.key} here too",
                    )
                elif room[path].value != own[path].value:
                    yield other.path

    def _for_its_rooms(self, design: Design, own: Design) -> Design:
        """Leave out the project's sources and evidence for the rooms that the system does not reach."""
        elsewhere = set(self.rooms) - _names(design.lists.get(ROOMS, ()), ROOMS)
        lists, shared = dict(design.lists), self.shared.lists.get(SOURCES, [])
        away = [
            s for s in shared if (space := s.get(f"{SOURCES}.space")) and space.text in elsewhere
        ]
        if SOURCES in self.shared.lists:
            lists[SOURCES] = _sources([s for s in shared if s not in away], own.lists.get(SOURCES))
            elsewhere |= _names(shared, SOURCES) - _names(lists[SOURCES], SOURCES)
        evidence = {
            key: [
                *own.evidence.get(key, ()),
                *_without_subjects(entries[len(own.evidence.get(key, ())) :], elsewhere),
            ]
            for key, entries in design.evidence.items()
        }
        return replace(design, lists=lists, evidence={key: e for key, e in evidence.items() if e})


def _with_rooms(design: Design, rooms: list[Record]) -> Design:
    rooms = [*rooms, *design.lists.get(ROOMS, ())]
    return replace(design, lists=design.lists | {ROOMS: rooms}) if rooms else design


def _names(records: Sequence[Record], path: str) -> set[str]:
    return {record[f"{path}.name"].text for record in records if f"{path}.name" in record}


def _sources(shared: list[Record], own: list[Record] | None) -> list[Record]:
    """A system's own list replaces the project's parts of the equipment, but not what is in the rooms.

    A source of the same name does not replace one of those either. The two are refused later.
    """
    if own is None:
        return shared
    return [*own, *(s for s in sources_of_rooms(shared) if values_of(s) not in map(values_of, own))]


def _without_subjects(entries: Sequence[Evidence], names: set[str]) -> Iterator[Evidence]:
    for entry in entries:
        subjects = tuple(subject for subject in entry.subjects if subject not in names)
        if subjects or not entry.subjects:
            yield replace(entry, subjects=subjects)
