"""Keep an input that was found for one room or charge from being carried over to another.

A search, a sweep or a table changes some inputs of a design and keeps the rest. A field says with
`valid_for`, `valid_up_to` and `scales_with` which other fields its value is tied to.
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

import numpy as np

from checker.distributions import Floats
from checker.inputs.columns import Batch, Column
from checker.inputs.designs import Design, Record
from checker.inputs.fields import Field, Fields, Scalar
from checker.packs.library import Library

# The evidence for a companion's rule with this tag holds only while these inputs stay as they are.
_ASSESSMENT = "room-assessment"
_ASSESSED_INPUTS = frozenset(
    (
        "equipment.charge",
        "spaces.area",
        "spaces.height",
        "spaces.volume",
        "mitigation.releasable_charge",
    )
)


def tied_inputs(design: Design, fields: Fields, changed: Collection[str]) -> list[Field]:
    """Return the fields that the design gives, and that are tied to one of the `changed` paths."""
    given = [*design.entries, *(p for items in design.lists.values() for i in items for p in i)]
    return [
        fields[path]
        for path in dict.fromkeys(given)
        if any(other in changed for other in fields[path].depends_on)
    ]


def carried_to_batch(original: Design, batch: Batch) -> Batch:
    """Return copies of `original` without the values that their changed inputs make invalid."""
    columns = dict(batch.replaced or {})
    for field, factors in _factors(original, batch):
        column, flat = batch.column(field), factors.ravel()
        ends = column.ends and (column.ends[0] * flat, column.ends[1] * flat)
        columns[field.path] = Column(column.values * flat, column.labels, ends)
    return replace(batch, replaced=columns)


def carried_to_design(original: Design, design: Design, fields: Fields) -> Design:
    """Return a changed copy of `original` without the values that the change makes invalid."""
    lists = {path: [dict(record) for record in items] for path, items in design.lists.items()}
    result = replace(design, entries=dict(design.entries), lists=lists)
    for field, factors in _factors(original, Batch([design], fields)):
        for record, factor in zip(_records(result, field, fields), factors[0], strict=True):
            if factor == 1:
                continue
            entry = record.pop(field.path)
            if not np.isnan(factor):
                value = factor * (entry.uncertain.low if entry.uncertain else float(entry.value))
                text = f"{value:.12g} {field.dimension.si_unit}"
                record[field.path] = replace(
                    entry, value=value, text=text, uncertain=None, keys=None
                )
    return result


def without_room_assessments(
    design: Design, library: Library, changed: Collection[str]
) -> tuple[Design, list[str]]:
    """Remove the evidence that assessed one charge in one room, if either is `changed`.

    Return the design that is left, and the keys of the evidence that was removed.
    """
    if not design.evidence or _ASSESSED_INPUTS.isdisjoint(changed):
        return design, []
    companions = (library.pack(id_) for id_ in library.ids if id_ not in library.standard_ids)
    ids = {rule.id for pack in companions for rule in pack.rules if _ASSESSMENT in rule.tags}
    removed = [
        key
        for key, entries in design.evidence.items()
        if key.rpartition("/")[2] in ids and all(entry.confirms for entry in entries)
    ]
    kept = {key: entries for key, entries in design.evidence.items() if key not in removed}
    return replace(design, evidence=kept), removed


def changed_paths(original: Design, design: Design) -> set[str]:
    """Return the paths of the inputs whose values differ between the two designs."""

    def values(one: Design) -> set[tuple[str, int, Scalar]]:
        lists = ([one.entries], *one.lists.values())
        return {
            (path, index, entry.value)
            for records in lists
            for index, record in enumerate(records)
            for path, entry in record.items()
        }

    return {path for path, _, _ in values(original) ^ values(design)}


def tie_remarks(fields: Iterable[Field], evidence_keys: Iterable[str]) -> list[str]:
    """Say what becomes of the base's tied inputs, and of its evidence about one room."""
    return [
        f"The base's {field.key} changes in proportion to the size of the room."
        if field.scales_with
        else f"The base's {field.key} is left out where it does not hold for the charge or the room."
        for field in fields
    ] + [
        f"The base's evidence for {key} is left out, since it is for one charge in one room."
        for key in evidence_keys
    ]


def _records(design: Design, field: Field, fields: Fields) -> list[Record]:
    owner = fields.list_of(field)
    return design.lists.get(owner.path, []) if owner else [design.entries]


def _factors(original: Design, batch: Batch) -> Iterator[tuple[Field, Floats]]:
    """Yield each tied field with a factor for each row and item: 1 keeps it, and NaN drops it."""
    fields, before = batch.fields, Batch([original], batch.fields)
    for field in tied_inputs(original, fields, fields):
        own = [record.get(field.path) for record in _records(original, field, fields)]
        is_carried = [
            index < len(own) and own[index] is not None and record.get(field.path) == own[index]
            for index, record in enumerate(_records(batch.design(0), field, fields))
        ]
        factors = np.ones((batch.size, len(is_carried)))
        for path in field.depends_on if any(is_carried) else ():
            factors = factors * _factor(field, fields[path], before, batch)
        if (factors != 1).any():
            yield field, np.where(is_carried, factors, 1.0)


def _factor(field: Field, other: Field, before: Batch, batch: Batch) -> Floats:
    """Return what the change of `other` does to the field, for each row, or each row and item."""
    now = _largest(batch.column(other)).reshape(batch.size, -1)
    old = np.full(now.shape[1], np.nan)
    known = _largest(before.column(other))[: len(old)]
    old[: len(known)] = known
    if other.path in field.scales_with:
        factor = np.nan_to_num(now / np.where(old > 0, old, np.nan), nan=1.0)
    else:
        holds = np.isclose(now, old, rtol=1e-9, atol=0, equal_nan=True)
        factor = np.where(holds | ((other.path in field.valid_up_to) & (now < old)), 1.0, np.nan)
    if other.parent == field.parent and batch.fields.list_of(field):
        return np.asarray(factor)
    return np.asarray(factor.prod(axis=1, keepdims=True))


def _largest(column: Column) -> Floats:
    return column.ends[1] if column.ends else column.values
