"""Keep an input that was found for one room or charge from being carried over to another.

A search, a sweep or a table changes some inputs of a design and keeps the rest. A field says with
`valid_for`, `valid_up_to`, `goes_with` and `scales_with` which other fields its value is tied to.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from zlib import crc32

import numpy as np

from checker.distributions import Floats, Mask
from checker.evaluation.field_values import Inputs
from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch, Column
from checker.inputs.declarations import Fields
from checker.inputs.designs import Design, Record
from checker.inputs.field_paths import CHARGE, REFRIGERANT_NAME
from checker.inputs.fields import Field, Scalar
from checker.packs.library import Library

# The evidence for a rule that its pack lists as `for_one_charge` holds while these stay as they are.
_ASSESSED_INPUTS = frozenset(
    (
        CHARGE,
        "spaces.area",
        "spaces.height",
        "spaces.volume",
        "mitigation.releasable_charge",
        "spaces.releasable_charge",
    )
)


def tied_inputs(design: Design, fields: Fields, changed: Collection[str]) -> list[Field]:
    """Return the fields that the design gives, and that are tied to one of the `changed` paths."""
    changed = fields.changed_with(changed)
    return [
        fields[path]
        for path in design.given_paths
        if any(other in changed for other in fields[path].depends_on)
    ]


def carried_to_batch(original: Design, batch: Batch, library: Library) -> Batch:
    """Return copies of `original` without the values that their changed inputs make invalid."""
    return _scaled(batch, _factors_from(original, batch, library))


def carried_between(
    before: Batch, after: Batch, kept: Mapping[str, Mask], library: Library
) -> Batch:
    """Return the rows `after` without the values that are invalid for what has changed in each row.

    `kept` says, for each field that was changed on purpose, where that was done.
    """
    fields = library.fields
    changed = fields.changed_with(kept)
    tied = [f for f in fields.tied if changed.intersection(f.depends_on) and before.gives(f)]
    factors = ((field, _factors(field, before, after, library)) for field in tied)
    return _scaled(after, ((f, np.where(kept.get(f.path, False), 1.0, own)) for f, own in factors))


def _scaled(batch: Batch, factors: Iterable[tuple[Field, Floats]]) -> Batch:
    columns = dict(batch.replaced or {})
    for field, factor in factors:
        column = batch.column(field)
        ends = column.ends and (column.ends[0] * factor, column.ends[1] * factor)
        columns[field.path] = Column(column.values * factor, column.labels, ends)
    return replace(batch, replaced=columns)


def carried_to_design(original: Design, design: Design, library: Library) -> Design:
    """Return a changed copy of `original` without the values that the change makes invalid."""
    fields = library.fields
    if not (found := list(_factors_from(original, Batch([design], fields), library))):
        return design
    lists = {path: [dict(record) for record in items] for path, items in design.lists.items()}
    result = replace(design, entries=dict(design.entries), lists=lists)
    for field, factors in found:
        for record, factor in zip(_records(result, field, fields), factors, strict=True):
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


def without_inputs(design: Design, paths: Collection[str]) -> Design:
    """Return the design without the values and the lists at these paths."""

    def kept(record: Record) -> Record:
        return {path: entry for path, entry in record.items() if path not in paths}

    if not paths:
        return design
    lists = {path: [*map(kept, items)] for path, items in design.lists.items() if path not in paths}
    return replace(design, entries=kept(design.entries), lists=lists)


def without_room_assessments(
    design: Design, library: Library, changed: Collection[str]
) -> tuple[Design, list[str]]:
    """Remove the evidence that assessed one charge in one room, if either is `changed`.

    Return the design that is left, and the keys of the evidence that was removed.
    """
    if not design.evidence or _ASSESSED_INPUTS.isdisjoint(library.fields.changed_with(changed)):
        return design, []
    ids = library.rules_for_one_charge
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
        else f"The base's {field.key} is left out where it does not hold for the unit or the room."
        for field in fields
    ] + [
        f"The base's evidence for {key} is left out, since it is for one charge in one room."
        for key in evidence_keys
    ]


def _records(design: Design, field: Field, fields: Fields) -> list[Record]:
    owner = fields.list_of(field)
    return design.lists.get(owner.path, []) if owner else [design.entries]


def _factors_from(
    original: Design, batch: Batch, library: Library
) -> Iterator[tuple[Field, Floats]]:
    """Yield the factors of each tied field that a batch of one design has taken from `original`."""
    fields, design = batch.fields, batch.design(0)
    # The items of the two are compared by their places in the lists.
    lists: dict[str, list[Record]] = {
        path: [*original.lists.get(path, ()), *[{}] * len(items)][: len(items)]
        for path, items in design.lists.items()
    }
    aligned = replace(original, lists=lists)
    before = Batch([aligned], fields, batch.size)
    for field in (fields[path] for path in original.given_paths if fields[path].depends_on):
        pairs = zip(_records(aligned, field, fields), _records(design, field, fields), strict=True)
        is_carried = [
            field.path in old and old[field.path] == new.get(field.path) for old, new in pairs
        ]
        if any(is_carried):
            factors = _factors(field, before, batch, library)
            factors = np.where(np.tile(is_carried, batch.size), factors, 1.0)
            if (factors != 1).any():
                yield field, factors


def _factors(field: Field, before: Batch, after: Batch, library: Library) -> Floats:
    """Return a factor for each value of a tied field: 1 keeps it, and NaN drops it."""
    fields = library.fields
    owner = fields.list_of(field)
    rows = after.items(owner).rows if owner else np.arange(after.size)
    factors = np.ones(len(rows))
    for other in (fields[path] for path in field.depends_on):
        old, now = (_largest(other, batch, library) for batch in (before, after))
        if other.path in field.scales_with:
            factor = np.nan_to_num(now / np.where(old > 0, old, np.nan), nan=1.0)
        else:
            holds = np.isclose(now, old, rtol=1e-9, atol=0, equal_nan=True)
            holds |= (other.path in field.goes_with) & np.isnan(old)
            factor = np.where(
                holds | ((other.path in field.valid_up_to) & (now < old)), 1.0, np.nan
            )
        others = fields.list_of(other)
        if others and others is not owner:
            factor, of_items = np.ones(after.size), factor
            np.multiply.at(factor, after.items(others).rows, of_items)
        factors *= factor if others is owner else factor[rows]
    return factors


def _largest(field: Field, batch: Batch, library: Library) -> Floats:
    """Return the most that each value can be, whether it is given or worked out from its parts."""
    column = batch.column(field)
    if field.path == REFRIGERANT_NAME:
        # Each batch numbers its names in its own way, so a number is made from the name itself.
        return column.recoded(
            [crc32(library.refrigerants.key(name).encode()) for name in column.labels]
        )
    values = column.ends[1] if column.ends else column.values
    if not any(batch.gives(library.fields[path]) for path in field.parts):
        return values
    scope, owner = (
        Scope.of(Inputs(batch, library.refrigerants), library.symbols),
        library.fields.list_of(field),
    )
    found = (
        scope.each(owner.path).lookup(f"{owner.item}.{field.key}")
        if owner
        else scope.lookup(field.path)
    )
    return np.where(np.isnan(values), found.high, values)


def kept_remarks(base: Design, changed: Collection[str], fields: Fields) -> Iterator[str]:
    """Name what the base keeps in every row, although it may hold only for the base's own inputs."""
    changed = fields.changed_with(changed)
    confirming = [key for key, own in base.evidence.items() if any(each.confirms for each in own)]
    if confirming and CHARGE in changed:
        yield f"The base's evidence counts in every row, whatever its charge: {', '.join(confirming)}."
    if (tree := Path(base.text("risk.model"))).suffix and {CHARGE, REFRIGERANT_NAME} & changed:
        yield f"The tree {tree.name} counts in every row, whatever its charge and refrigerant."
