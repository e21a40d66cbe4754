"""The parts of the page below the questions: ignition sources, the risk, and the systems of a building."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Any

from checker.inputs.field_paths import ABSENT_SOURCES, CHARGE, MOUNTING, ROOMS, SOURCES, SYSTEMS
from checker.packs.pack import RISK
from checker.packs.parts import catalogue
from checker.web.controls import Change, Control, Controls, Option
from checker.web.drafts import as_list, as_mapping, keys_of, value_at
from checker.web.forms import Form, FormPart
from checker.web.panel import Equipment, equipment_of
from checker.web.words import choice_label, library_titles

_NOT_EDITED = ("standards", "markets")


@dataclass(frozen=True)
class Sources:
    """The listed sources, the kinds that are absent, and the catalogue's entries by where they are found."""

    listed: FormPart
    absent: FormPart
    offered: dict[str, list[dict[str, Any]]]


def sources_of(controls: Controls, used: Collection[str]) -> Sources:
    fields, form = controls.names.library.fields, Form(controls, used, "source:")
    offered: dict[str, list[dict[str, Any]]] = {}
    for part in catalogue().values():
        item = {"name": choice_label("", part.name), "part": part.name, "type": part.type}
        item |= {} if part.found_in == "equipment" else {"part_of_equipment": "false"}
        offered.setdefault(f"In the {part.found_in.replace('-', ' ')}", []).append(item)
    offered["Not in the catalogue"] = [{"name": "Other source"}]
    return Sources(
        form.part(fields[SOURCES], (SOURCES,)),
        form.part(fields[ABSENT_SOURCES], (ABSENT_SOURCES,)),
        offered,
    )


def risk_choices(controls: Controls, applied: Sequence[str]) -> list[Control]:
    """Return a drop-down for each library. Choosing an entry also adds the rules on the risk."""
    library, standards = controls.names.library, as_list(controls.data.get("standards"))
    judging = [id_ for id_ in library.standard_ids if library.pack(id_).has_tag(RISK)]
    added: list[Change] = (
        [] if set(judging) & set(applied) else [(("standards",), [*standards, *judging[:1]])]
    )
    found = []
    for path, title in library_titles().items():
        control = controls.control(library.fields[path], keys_of(path), title=title)
        options = [
            replace(each, changes=[(control.keys, each.value), *added]) for each in control.options
        ]
        none = Option("", "None", [(control.keys, None)])
        found.append(replace(control, keys=(), options=[none, *options]))
    return found


@dataclass(frozen=True)
class System:
    """One system of a building. `rooms` holds the name of each room, and the key of the list that has it."""

    name: Control
    equipment: Equipment
    mounting: Control
    rooms: list[tuple[str, str]]
    error: str
    # What the system has of its own, and the page cannot edit.
    unshown: list[str]


def systems_of(controls: Controls) -> list[System]:
    fields, found = controls.names.library.fields, []
    rooms = [
        str(name)
        for room in as_list(controls.data.get(ROOMS))
        if (name := as_mapping(room).get("name"))
    ]
    for index, system in enumerate(as_list(controls.data.get(SYSTEMS))):
        own = (SYSTEMS, index)
        reached = {
            str(as_mapping(item).get("name", item)): key
            for key in ("serves", "pipes_through")
            for item in _items(as_mapping(system).get(key))
        }
        found.append(
            System(
                controls.control(fields["name"], (*own, "name")),
                equipment_of(controls, own),
                controls.control(fields[MOUNTING], (*own, *keys_of(MOUNTING))),
                [(name, reached.get(name, "")) for name in dict.fromkeys([*rooms, *reached])],
                controls.errors.get(f"{SYSTEMS}[{index}]", ""),
                [
                    controls.names.input(key)
                    for key, value in as_mapping(system).items()
                    if key in _NOT_EDITED
                    or (key in fields and fields[key].holds_items and value is not None)
                ],
            )
        )
    return found


def _items(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] if value else []


def changes_to_add_system(controls: Controls) -> list[Change]:
    """A single design becomes the first system, with its charge and its rooms. An empty system follows it."""
    data, systems = controls.data, as_list(controls.data.get(SYSTEMS))
    changes: list[Change] = []
    if not systems:
        rooms = [
            as_mapping(room).get("name") or f"Room {n + 1}"
            for n, room in enumerate(as_list(data.get(ROOMS)))
        ]
        moved = [keys_of(path) for path in (CHARGE, *controls.names.library.fields[CHARGE].parts)]
        equipment = {
            keys[-1]: value for keys in moved if (value := value_at(data, keys)) is not None
        }
        # How a unit is mounted belongs to its system, and must not hold for the next one.
        mountings = [value_at(data, (ROOMS, n, "mounting")) for n in range(len(rooms))]
        serves = [
            {"name": name, "mounting": own} if own else name
            for name, own in zip(rooms, mountings, strict=True)
        ]
        if mountings and all(each == mountings[0] for each in mountings) and mountings[0]:
            equipment["mounting"], serves = mountings[0], list(rooms)
        systems = [{"name": "System 1", "equipment": equipment, "serves": serves}]
        changes += [((ROOMS, n, "mounting"), None) for n in range(len(rooms))]
        changes += [((ROOMS, n, "name"), name) for n, name in enumerate(rooms)]
        changes += [(keys, None) for keys in moved]
    taken = [as_mapping(each).get("name") for each in systems]
    names = (f"System {len(taken) + n + 1}" for n in range(len(taken) + 1))
    name = next(each for each in names if each not in taken)
    return [*changes, ((SYSTEMS,), [*systems, {"name": name}])]
