"""What is true of a room whichever design or system speaks of it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from checker.designs.values import bounds, with_origin
from checker.inputs.columns import Batch
from checker.inputs.designs import Design, Entry, Record
from checker.inputs.field_index import Fields
from checker.inputs.field_paths import PIPES_ONLY, ROOM_RELEASE_HEIGHT, ROOMS
from checker.inputs.fields import Field
from checker.packs.library import Library


def holds_only_pipes(room: Record) -> bool:
    return PIPES_ONLY in room and room[PIPES_ONLY].value is True


def paths_of_unit(fields: Fields) -> set[str]:
    """Return the paths of what a room can say of the unit in it."""
    overriding = (field for field in fields.children(ROOMS).values() if field.overrides)
    return {path for field in overriding for path in (field.path, *field.parts)}


def with_only_pipes(room: Record, of_pipes: Record, fields: Fields) -> Record:
    """Return a room that holds only pipes. They leak at the floor, unless `of_pipes` says otherwise.

    What else the room says of a unit does not hold for a pipe.
    """
    of_unit, floor = paths_of_unit(fields), Entry(0.0, "0 m", room[PIPES_ONLY].location)
    kept = {path: entry for path, entry in room.items() if path not in of_unit}
    own = {path: entry for path, entry in of_pipes.items() if path in of_unit and entry.has_value}
    return kept | {ROOM_RELEASE_HEIGHT: floor} | own


def _marks(owner: Field, item: Record) -> list[bool]:
    """For each key in the list's `keeps` that the item gives, return whether it has the value for it."""
    given = ((item.get(f"{owner.path}.{key}"), wanted) for key, wanted in owner.keeps or ())
    return [
        wanted in ("any", str(each.value).lower()) for each, wanted in given if each and each.text
    ]


def is_kept(owner: Field, item: Record) -> bool:
    """Return whether an item of a base stays beside a design's own list."""
    return owner.keeps is None or any(_marks(owner, item))


def is_of_room(owner: Field, item: Record) -> bool:
    """Return whether an item belongs to a room, and nothing says that it is part of the equipment."""
    return any(marks := _marks(owner, item)) and all(marks)


def without_implied(
    design: Design, others: Mapping[str, Sequence[Record]], library: Library
) -> Design:
    """Keep a formula from singling out an item of the design, if one of the `others` is singled out.

    The only room of a system is not the machinery room merely because the system lacks the real one.
    """
    for field in library.fields.singling_out:
        items = design.lists.get(field.parent, [])
        marks = (r[field.path] for r in others.get(field.parent, ()) if field.path in r)
        mark = next((each for each in marks if each.value is True), None)
        if mark and not all(field.path in item for item in items):
            _, may_hold = bounds(field, Batch([design], library.fields), library)
            unknown = {field.path: Entry.unknown(mark.location)}
            own = [
                unknown | item if holds else item
                for item, holds in zip(items, may_hold, strict=True)
            ]
            remark = (
                f"Another room has {with_origin(field.path, mark.location)}, so it is not taken "
                "for granted here. Give it for this room, or give the design a location of its own."
            )
            if own != items:
                lists = design.lists | {field.parent: own}
                design = replace(design, lists=lists, remarks=(*design.remarks, remark))
    return design
