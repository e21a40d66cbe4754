"""Keep what was found for one refrigerant, charge or room from counting for another.

A field says with `valid_for`, `valid_up_to`, `goes_with` and `scales_with` which other fields its value
is tied to. `findings.py` does the same for evidence.
"""

from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from zlib import crc32

import numpy as np

from checker.designs.findings import dependencies, is_for_one_charge
from checker.designs.values import bounds, meanings, with_origin
from checker.distributions import Floats, Mask
from checker.inputs.columns import Batch
from checker.inputs.designs import Design, Record
from checker.inputs.evidence import Evidence
from checker.inputs.field_index import Fields
from checker.inputs.field_paths import CHARGE, REFRIGERANT_NAME, ROOMS
from checker.inputs.fields import Field
from checker.inputs.found_for import LEAK_TEST, declared
from checker.packs.library import Library


def is_left_open(field: Field, base: Design, fields: Fields) -> bool:
    """Return whether only a design over the base gives this input. One with a default is not left open.

    What the base has found is then taken to be found for that design.
    """
    if (owner := fields.list_of(field)) and not base.lists.get(owner.path):
        return not field.overrides or is_left_open(fields[field.overrides], base, fields)
    same = fields.same_fact(field.path)
    is_given = any(not same.isdisjoint(record) for record in base.records)
    return not (is_given or all(fields[each].has_stand_in for each in same))


def left_open(base: Design, fields: Fields) -> set[str]:
    """Return the inputs that values of the base are tied to, and that it leaves open."""
    ties = {tie for path in base.given_paths for tie in fields[path].depends_on}
    return {tie for tie in ties if is_left_open(fields[tie], base, fields)}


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


def without_room_assessments(design: Design, library: Library) -> Design:
    """For a search that varies the charge and the room, remove the assessments that do not say of which."""
    kept = {
        key: [
            each
            for each in entries
            if each.found_for or not (each.confirms and is_for_one_charge(key, library))
        ]
        for key, entries in design.evidence.items()
    }
    return replace(design, evidence={key: entries for key, entries in kept.items() if entries})


def ambiguous_findings(
    base: Design, designs: Sequence[Design], library: Library, is_project: bool = False
) -> dict[int, str]:
    """Find the base's values and evidence that several designs would each take as found for them.

    Return a warning for each, by the `id` of its entry. A deviation is for one system of a project.
    """
    own = {id(entry) for record in base.records for entry in record.values()}
    own |= {id(entry.origin or entry) for entry in base.every_evidence}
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
                users = "systems" if is_project else "designs"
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
        for entry in (each for each in entries if each.outcome != "fail" and not each.systems):
            title = with_origin(f"evidence for {key}", entry.location)
            for tie, value in _open_values(design, key, entry, library, is_project):
                yield id(entry.origin or entry), title, tie, value


def _open_values(
    design: Design, key: str, entry: Evidence, library: Library, is_project: bool
) -> Iterator[tuple[tuple[str, str], Hashable]]:
    """Yield what a design says of each input or subject that the entry does not record."""
    items = [
        (path, name, record)
        for path, records in design.lists.items()
        for name, record in zip(design.item_names(path), records, strict=True)
        if name in entry.subjects
    ]
    if entry.subjects and not items:
        return
    for field in open_inputs(design, key, entry, library, is_project):
        same = library.fields.same_fact(field.path)
        value = frozenset(meanings(record, library, same) for record in design.records) - {
            frozenset()
        }
        yield (_label(field.path, library.fields), ""), value
    for path, name, record in items:
        if path != ROOMS and path not in dict(entry.found_for.items):
            yield (f'item called "{name}"', path), meanings(record, library)
    for path in () if entry.subjects or is_project else open_lists(design, key, entry, library):
        records = design.lists.get(path, ())
        yield (f"set of {path}", ""), frozenset(meanings(each, library) for each in records)
    if entry.deviation and is_project:
        yield ("system", ""), design.text("name")


def open_lists(design: Design, key: str, entry: Evidence, library: Library) -> set[str]:
    """Return the lists other than the rooms whose items an entry depends on, but does not record."""
    fields = library.fields
    named = (fields[p] for p in dependencies(design, key, entry.subjects, library) if p in fields)
    owners = (each if each.holds_items else fields.list_of(each) for each in named)
    return {each.path for each in owners if each} - {ROOMS, *dict(entry.found_for.items)}


def open_inputs(
    design: Design, key: str, entry: Evidence, library: Library, is_project: bool
) -> list[Field]:
    """Return the inputs in which all who share an entry must agree, unless its `found_for` gives them.

    A project's evidence stands in the file of all its systems, so it covers their several rooms.
    """
    paths = [*declared("always"), *([CHARGE] if is_for_one_charge(key, library) else [])]
    if not is_project and LEAK_TEST in dependencies(design, key, entry.subjects, library):
        paths += declared(LEAK_TEST)
    return [f for f in map(library.fields.__getitem__, paths) if not entry.found_for.says(f)]


def _label(path: str, fields: Fields) -> str:
    same = [fields[each] for each in sorted(fields.same_fact(path))]
    field = next((each for each in same if each.parts), fields[path])
    return "refrigerant" if path == REFRIGERANT_NAME else field.label


def without_findings(design: Design, found: Mapping[int, str]) -> Design:
    """Return the design without the entries that `ambiguous_findings` found, and with their warnings."""
    if not found:
        return design
    identities = [id(each) for record in design.records for each in record.values()]
    identities += [id(each.origin or each) for each in design.every_evidence]

    def kept(record: Record) -> Record:
        return {path: entry for path, entry in record.items() if id(entry) not in found}

    evidence = {
        key: [e for e in own if id(e.origin or e) not in found]
        for key, own in design.evidence.items()
    }
    return replace(
        design,
        entries=kept(design.entries),
        lists={path: list(map(kept, records)) for path, records in design.lists.items()},
        evidence={key: own for key, own in evidence.items() if own},
        remarks=(*design.remarks, *(found[each] for each in identities if each in found)),
    )
