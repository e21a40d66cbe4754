"""Keep what was found for one refrigerant, charge or room from counting for another.

A field says with `valid_for`, `valid_up_to`, `goes_with` and `scales_with` which other fields its value
is tied to. Evidence is tied to the refrigerant and to its subjects.
"""

from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from zlib import crc32

import numpy as np

from checker.designs.values import bounds, meanings, with_origin
from checker.distributions import Floats, Mask
from checker.inputs.columns import Batch
from checker.inputs.declarations import Fields
from checker.inputs.designs import Design, Record
from checker.inputs.evidence import Evidence
from checker.inputs.field_paths import (
    CHARGE,
    FLOOR_AREA,
    REFRIGERANT_NAME,
    RELEASABLE_CHARGE,
    ROOM_HEIGHT,
    ROOM_VOLUME,
    ROOMS,
)
from checker.inputs.fields import Field
from checker.packs.library import Library

ROOM_SIZE = (FLOOR_AREA, ROOM_HEIGHT, ROOM_VOLUME)


def left_open(base: Design, fields: Fields) -> set[str]:
    """Return the inputs that values of the base are tied to, but that only a design over it gives.

    The value is then taken to be found for that design. An input with a default is not left open.
    """
    given = set(base.given_paths)

    def is_open(field: Field) -> bool:
        if (owner := fields.list_of(field)) and owner.path not in base.lists:
            return not (field.overrides and not is_open(fields[field.overrides]))
        same = fields.same_fact(field.path)
        return given.isdisjoint(same) and not all(fields[each].has_stand_in for each in same)

    ties = {tie for path in given for tie in fields[path].depends_on}
    return {tie for tie in ties if is_open(fields[tie])}


def tie_factors(
    before: Batch,
    after: Batch,
    changed: Mapping[str, Mask],
    library: Library,
    open_paths: Collection[str] = (),
) -> Iterator[tuple[Field, Floats]]:
    """Yield each tied field that is affected, with a factor for each value: 1 keeps it, and NaN drops it.

    `changed` says where each input was set on purpose. Such a value is always kept.
    """
    fields = library.fields
    moved = fields.changed_with(changed).difference(open_paths)
    for field in fields.tied:
        if (ties := moved.intersection(field.depends_on)) and before.gives(field):
            is_carried = ~np.isnan(after.column(field).values) & ~changed.get(field.path, np.False_)
            factors = np.ones(len(is_carried))
            for tie in sorted(ties) if is_carried.any() else ():
                factors *= _factors(field, fields[tie], before, after, library)
            if ((factors := np.where(is_carried, factors, 1.0)) != 1).any():
                yield field, factors


def _factors(field: Field, tie: Field, before: Batch, after: Batch, library: Library) -> Floats:
    old, new = (_ends(tie, batch, library) for batch in (before, after))
    if tie.path in field.scales_with:
        is_scaled = np.isfinite(old[0]) & (old[0] > 0) & ~np.isnan(new[0])
        factors: Floats = np.divide(new[0], old[0], out=np.ones(len(is_scaled)), where=is_scaled)
    else:
        holds = np.isclose(new, old, rtol=1e-9, atol=0, equal_nan=True).all(axis=0)
        holds |= (tie.path in field.goes_with) & np.isnan(old[0])
        holds |= (tie.path in field.valid_up_to) & (new[1] <= old[1]) & np.isfinite(old[1])
        factors = np.where(holds, 1.0, np.nan)
    owner, of_tie = library.fields.list_of(field), library.fields.list_of(tie)
    if of_tie is owner:
        return factors
    if of_tie:
        factors, of_items = np.ones(after.size), factors
        np.multiply.at(factors, after.items(of_tie).rows, of_items)
    return factors[after.items(owner).rows] if owner else factors


def _ends(field: Field, batch: Batch, library: Library) -> Floats:
    """Return the least and the most of each value, whether it is given or worked out from its parts."""
    column = batch.column(field)
    if field.path == REFRIGERANT_NAME:
        # Each batch numbers its names in its own way, so a number is made from the name itself.
        keys = [crc32(library.refrigerants.key(name).encode()) for name in column.labels]
        return np.array([column.recoded(keys)] * 2)
    found = np.array(column.ends or [column.values] * 2)
    if any(batch.gives(library.fields[path]) for path in field.parts):
        return np.where(np.isnan(found), bounds(field, batch, library), found)
    return found


def evidence_inputs(key: str, library: Library) -> set[str]:
    """Return the inputs, beside those of its subjects, that the evidence for a rule is tied to."""
    if key.rpartition("/")[2] not in library.rules_for_one_charge:
        return {REFRIGERANT_NAME}
    charges = (library.fields.same_fact(path) for path in (CHARGE, RELEASABLE_CHARGE))
    return {REFRIGERANT_NAME, *ROOM_SIZE}.union(*charges)


def _found_for(
    design: Design, key: str, entry: Evidence, library: Library
) -> dict[tuple[str, str], Hashable]:
    """Return what an entry is about in a design, by the path and the name of each input or item."""
    paths, fields = evidence_inputs(key, library), library.fields
    found = {
        (min(same := fields.same_fact(path)), ""): meanings(design.entries, library, same)
        for path in paths & design.entries.keys()
    }
    for path, records in design.lists.items():
        is_every_room = path == ROOMS and FLOOR_AREA in paths and not entry.subjects
        own = {*ROOM_SIZE, *paths} if path == ROOMS else None
        for name, record in zip(design.item_names(path), records, strict=True):
            if is_every_room or name in entry.subjects:
                found[path, name] = meanings(record, library, own)
    return found


def still_holding(
    key: str, entries: Sequence[Evidence], base: Design, design: Design, library: Library
) -> Iterator[Evidence]:
    """Yield the base's entries that hold for the design. No change mends a recorded failure."""
    for entry in entries:
        old, new = (_found_for(each, key, entry, library) for each in (base, design))
        said = {path for path, _ in old}
        lacks_input = any(not tie[1] and tie not in new for tie in old)
        if not (lacks_input or any(tie[0] in said and old.get(tie) != new[tie] for tie in new)):
            yield entry
        elif entry.outcome == "fail":
            yield replace(entry, deviation="") if entry.deviation else entry


def without_room_assessments(design: Design, library: Library) -> Design:
    """Remove the evidence that assessed one charge in one room, for a search that varies both."""
    kept = {
        key: entries
        for key, entries in design.evidence.items()
        if CHARGE not in evidence_inputs(key, library) or not all(e.confirms for e in entries)
    }
    return replace(design, evidence=kept)


def ambiguous_findings(
    base: Design, designs: Sequence[Design], library: Library, is_project: bool = False
) -> dict[int, str]:
    """Find the base's values and evidence that several designs would each take as found for them.

    Return a warning for each, by the `id` of its entry. A deviation is for one system of a project.
    """
    own = {id(entry) for record in base.records for entry in record.values()}
    own |= {id(entry) for entry in base.every_evidence}
    open_paths = left_open(base, library.fields)
    first: dict[tuple[int, Hashable], Hashable] = {}
    found = {}
    for design in designs:
        uses = (
            *_tied_values(design, open_paths, library),
            *_tied_evidence(design, library, is_project),
        )
        for identity, name, tie, value in uses:
            if identity in own and first.setdefault((identity, tie), value) != value:
                own.remove(identity)
                users = "systems" if is_project else "rows"
                found[identity] = (
                    f"The shared {name} is left out, since it holds for one {tie[0]}, and the {users} "
                    "differ in that. Give it for each of them."
                )
    return found


_Use = tuple[int, str, tuple[str, str], Hashable]


def _tied_values(design: Design, open_paths: set[str], library: Library) -> Iterator[_Use]:
    fields = library.fields
    for record in design.records:
        for path, entry in record.items():
            field = fields[path]
            # Below a largest value that the base gives, the designs may differ.
            for tie in (*field.valid_for, *(p for p in field.valid_up_to if p in open_paths)):
                is_in_list = record is not design.entries
                others = [record] if field.parent == ROOMS else design.lists.get(ROOMS, [])
                records: list[Record] = [design.entries, *others, *([record] if is_in_list else [])]
                value = frozenset(meanings(r, library, fields.same_fact(tie)) for r in records)
                name = with_origin(field.key, entry.location, entry.text)
                yield id(entry), name, (_label(tie, fields), ""), value


def _tied_evidence(design: Design, library: Library, is_project: bool) -> Iterator[_Use]:
    for key, entries in design.evidence.items():
        for entry in (each for each in entries if each.outcome != "fail"):
            ties = _found_for(design, key, entry, library)
            if entry.subjects and not any(name in entry.subjects for _, name in ties):
                continue
            name = with_origin(f"evidence for {key}", entry.location)
            for (path, item), value in ties.items():
                what = f'item called "{item}"' if item else _label(path, library.fields)
                yield id(entry), name, (what, path), value
            if entry.deviation and is_project:
                yield id(entry), name, ("system", ""), design.text("name")


def _label(path: str, fields: Fields) -> str:
    same = [fields[each] for each in sorted(fields.same_fact(path))]
    field = next((each for each in same if each.parts), fields[path])
    return "refrigerant" if path == REFRIGERANT_NAME else field.label


def without_findings(design: Design, found: Mapping[int, str]) -> Design:
    """Return the design without the entries that `ambiguous_findings` found, and with their warnings."""
    if not found:
        return design
    entries = (
        *(each for record in design.records for each in record.values()),
        *design.every_evidence,
    )

    def kept(record: Record) -> Record:
        return {path: entry for path, entry in record.items() if id(entry) not in found}

    evidence = {key: [e for e in own if id(e) not in found] for key, own in design.evidence.items()}
    return replace(
        design,
        entries=kept(design.entries),
        lists={path: list(map(kept, records)) for path, records in design.lists.items()},
        evidence={key: own for key, own in evidence.items() if own},
        remarks=(*design.remarks, *(found[id(each)] for each in entries if id(each) in found)),
    )
