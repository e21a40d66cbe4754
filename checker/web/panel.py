"""The first panel, which always has the same controls: market, equipment, charge and rooms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from checker.engine.pack_choice import MarketChoice
from checker.inputs.field_paths import CHARGE, MOUNTING, REFRIGERANT_NAME, ROOMS
from checker.packs.library import Library
from checker.packs.markets import markets
from checker.web.controls import Change, Control, Controls, Option, text_and_options
from checker.web.drafts import Keys, as_list, as_mapping, keys_of, label_of, value_at
from checker.web.words import EquipmentKind, choice_label, equipment_kinds, panel_paths

_TYPE = panel_paths("kind")[0]
_LINE_SET = panel_paths("line_set")
OF_A_ROOM = [path.rpartition(".")[2] for path in panel_paths("room")]


@dataclass(frozen=True)
class Equipment:
    """The controls of the equipment, or of one system. `charge` is one control, or those of a line set."""

    kind: Control
    refrigerant: Control
    safety_group: str
    charge_form: Control
    charge: list[Control]


@dataclass(frozen=True)
class OfferedStandard:
    """A standard with a box to tick. One that a market chose has the reason as its `purpose`."""

    id: str
    name: str
    purpose: str
    is_named: bool
    is_by_market: bool


@dataclass(frozen=True)
class Panel:
    market: Control
    equipment: Equipment
    rooms: list[list[Control]]
    # Without a room, the table has one empty row, which cannot be removed.
    has_rooms: bool
    standards: list[OfferedStandard]


def panel_of(controls: Controls, named: Sequence[str], chosen: Sequence[MarketChoice]) -> Panel:
    """`named` are the standards that the design names, and `chosen` those of its markets."""
    count = len(as_list(controls.data.get(ROOMS)))
    return Panel(
        _market(controls, bool(named)),
        equipment_of(controls, ()),
        [_room(controls, index) for index in range(max(count, 1))],
        bool(count),
        list(_standards(controls.names.library, named, chosen)),
    )


def _market(controls: Controls, has_standards: bool) -> Control:
    offered = {id_: node["name"].text for id_, node in markets().items()}
    own = ", ".join(map(str, as_list(controls.data.get("markets"))))
    offered[", ".join(markets())] = " and ".join(offered.values())
    offered |= {own: own} if own and own not in offered else {}
    options = [
        Option(ids, name, [(("markets",), ids.split(", "))]) for ids, name in offered.items()
    ]
    none = Option(
        "",
        "None: my own choice of standards" if has_standards else "Choose…",
        [(("markets",), None)],
    )
    return Control(
        "market", "Market", value=own, options=[none, *options], needed=not (own or has_standards)
    )


def equipment_of(controls: Controls, owner: Keys) -> Equipment:
    """Return the controls of the design's equipment, or of that of the system at `owner`."""
    library = controls.names.library

    def control(path: str) -> Control:
        found = controls.control(library.fields[path], (*owner, *keys_of(path)))
        shared = value_at(controls.data, keys_of(path)) if owner else None
        return replace(found, hint=f"{shared} (shared)") if shared else found

    given = as_mapping(value_at(controls.data, (*owner, "equipment")))
    has_line_set = "factory_charge" in given and not given.get("charge")
    charge, parts = (
        (*owner, *keys_of(CHARGE)),
        [(*owner, *keys_of(p)) for p in library.fields[CHARGE].parts],
    )
    forms = [
        Option("whole", "Whole charge", [(keys, None) for keys in parts] if has_line_set else ()),
        Option(
            "line-set",
            "Factory and line set",
            [(charge, None), (parts[0], given.get("factory_charge", ""))],
        ),
    ]
    refrigerant, prefix = control(REFRIGERANT_NAME), "".join(f"{key}:" for key in owner)
    return Equipment(
        _kind(controls, owner, prefix),
        refrigerant,
        safety_group(library, library.refrigerants.find(refrigerant.value) or ""),
        Control(
            f"{prefix}charge-form",
            "Charge given as",
            value=forms[has_line_set].value,
            options=forms,
        ),
        list(map(control, _LINE_SET if has_line_set else [CHARGE])),
    )


def safety_group(library: Library, name: str) -> str:
    """Return the safety group of a known refrigerant, or nothing."""
    found = (
        each.text
        for each in library.refrigerants.data.get(name, ())
        if each.property == "safety_group"
    )
    return next(found, "")


def _kind(controls: Controls, owner: Keys, prefix: str) -> Control:
    """A design whose type and application are those of no kind gets an entry of its own."""

    def own(path: str) -> str:
        declared = controls.names.library.fields[path]
        return text_and_options(declared, value_at(controls.data, (*owner, *keys_of(path))))[0]

    def changes(kind: EquipmentKind) -> list[Change]:
        values = dict.fromkeys(sorted(suggested), "") | {
            p: v for p, v in kind.usual.items() if p in suggested
        }
        return [
            ((*owner, *keys_of(path)), value or None)
            for path, value in (values | kind.values).items()
        ]

    kinds = equipment_kinds()
    given = {path: own(path) for kind in kinds for path in (*kind.values, *kind.usual)}
    current = next((kind for kind in kinds if kind.values.items() <= given.items()), None)
    for path in (
        path for path in (current.values if current else [_TYPE]) if given[path] or path == _TYPE
    ):
        controls.placed[label_of((*owner, *keys_of(path)))] = f"{prefix}kind"
    # A kind sets what is not given, and takes back what the kind before it set.
    suggested = {
        path
        for kind in kinds
        for path in kind.usual
        if not (owner and value_at(controls.data, keys_of(path)))
        and given[path] in ("", current.usual.get(path) if current else "")
    }
    options = [Option(kind.label, kind.label, changes(kind)) for kind in kinds]
    first = choice_label(_TYPE, given[_TYPE]) or ("As shared" if owner else "Choose…")
    return Control(
        f"{prefix}kind",
        "Kind of equipment",
        value=current.label if current else "",
        options=options if current else [Option("", first), *options],
        needed=not (given[_TYPE] or owner),
    )


def _room(controls: Controls, index: int) -> list[Control]:
    fields = controls.names.library.fields
    name, area, height, mounting = (
        controls.control(fields[f"{ROOMS}.{key}"], (ROOMS, index, key)) for key in OF_A_ROOM
    )
    shared = value_at(controls.data, keys_of(MOUNTING))
    mounting = replace(
        mounting,
        hint=f"{choice_label(MOUNTING, str(shared))} (shared)" if shared else "",
        needed=MOUNTING in controls.missing and not mounting.value,
    )
    return [
        replace(each, title=f"{each.title}, room {index + 1}")
        for each in (replace(name, hint=f"Room {index + 1}"), area, height, mounting)
    ]


def _standards(
    library: Library, named: Sequence[str], chosen: Sequence[MarketChoice]
) -> Iterator[OfferedStandard]:
    reasons = {each.standard: each.why for each in chosen}
    for id_ in library.standard_ids:
        pack = library.pack(id_)
        purpose = " ".join(filter(None, (pack.title and f"{pack.title}.", reasons.get(id_))))
        yield OfferedStandard(
            id_, pack.name, purpose, id_ in map(library.known_id, named), id_ in reasons
        )
    for id_ in (each for each in named if not library.known_id(each)):
        yield OfferedStandard(id_, id_, "flamecheck does not know this standard.", True, False)
