"""Merge many rows at once, on columns. Each row comes out as `merge` would give it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from checker.designs.merging import Changes, Merge
from checker.designs.rooms import is_kept
from checker.designs.ties import tie_factors
from checker.distributions import Floats, Indices, Mask
from checker.inputs.columns import Batch, Column
from checker.inputs.designs import Design
from checker.inputs.fields import Field
from checker.packs.library import Library

# A trial with this item is about the whole design, and changes every item.
EVERY_ITEM = -1


def needs_merging_alone(base: Design, path: str, library: Library) -> bool:
    """Return whether a value at this path meets a second value of the base, so that the value decides."""
    field, fields = library.fields[path], library.fields
    rivals = {each for own in fields.overriders(path) for each in (own.path, *own.parts)}
    if field.key == "name" and (owner := fields.list_of(field)):
        return any(is_kept(owner, item) for item in base.lists.get(owner.path, ()))
    return not rivals.union(field.parts[:1]).isdisjoint(base.given_paths)


def merge_rows(
    base: Design,
    changes: Changes,
    columns: Mapping[tuple[str, int], Column],
    size: int,
    library: Library,
) -> Batch:
    """Return `size` rows that are like `changes`, but have their own values of some inputs.

    `columns` has these values by the path and the index of the item. The rows must have the same items,
    and leave the same inputs of the base empty.
    """
    fields = library.fields
    varying = {path for (path, _), own in columns.items() if own.has_values and _varies(own)}
    merging = Merge(base, changes, library, varying)
    design = merging.combined()
    rows, replaced = Batch([design], fields, size), dict[str, Column]()
    for (path, index), own in columns.items():
        if own.has_values:
            column = replaced.get(path) or rows.column(fields[path])
            replaced[path] = _overlaid(column, own, slice(index, None, len(column.values) // size))
    rows = rows.repeated(size, replaced)
    if merging.has_ties:
        rows = _scaled(rows, merging.tie_factors(design, rows))
    # The design keeps only what all rows share.
    for path, index in (place for place, own in columns.items() if own.has_values):
        owner = fields.list_of(fields[path])
        (design.lists[owner.path][index] if owner else design.entries).pop(path, None)
    return rows.with_designs([replace(design, remarks=(*design.remarks, *merging.remarks()))])


def _varies(column: Column) -> bool:
    return bool((column.values != column.values[0]).any())


def _overlaid(column: Column, part: Column, where: slice) -> Column:
    labels = {text: code for code, text in enumerate(column.labels)}
    values = part.values
    if part.labels:
        values = part.recoded([labels.setdefault(text, len(labels)) for text in part.labels])
    for array in (column.values, *(column.ends or ())):
        array[where] = values
    return replace(column, labels=tuple(labels))


def _scaled(batch: Batch, factors: Iterable[tuple[Field, Floats]]) -> Batch:
    columns = dict(batch.replaced or {})
    for field, factor in factors:
        column = batch.column(field)
        ends = column.ends and (column.ends[0] * factor, column.ends[1] * factor)
        columns[field.path] = Column(column.values * factor, column.labels, ends)
    return replace(batch, replaced=columns)


def merge_trials(
    before: Batch, values: Mapping[str, Floats], owner: str, items: Indices, library: Library
) -> Batch:
    """Return the rows `before` with values that are tried, as `merge` does with `what_if`.

    `values` has one value for each row, or NaN to keep the row's own. A field of the list `owner` changes
    only in the row's item in `items`, unless that is `EVERY_ITEM`.
    """
    fields, trial = library.fields, _Trial(before, owner, items, dict(before.replaced or {}))
    for path, own in values.items():
        trial.set_aside(fields[path], own)
    changed = {path: trial.put(fields[path], own) for path, own in values.items()}
    after = replace(before, replaced=trial.columns)
    return _scaled(after, tie_factors(before, after, changed, library))


@dataclass(frozen=True)
class _Trial:
    before: Batch
    owner: str
    items: Indices
    columns: dict[str, Column]

    def put(self, field: Field, values: Floats) -> Mask:
        """Put in the values, and return where that was done."""
        where = ~np.isnan(values := self._spread(values, field))
        self._set(field, where, values)
        return where

    def set_aside(self, field: Field, values: Floats) -> None:
        """Remove the inputs that would hide the change, or that cannot follow it."""
        fields = self.before.fields
        of_design = np.where(self.items == EVERY_ITEM, values, np.nan)
        for other in filter(self.before.gives, fields.set_aside_by(field.path)):
            # A trial about one item leaves alone what the other items give for themselves.
            is_of_items = (
                other.parent == self.owner != field.parent
                and other not in fields.part_values(field)
            )
            self._set(other, ~np.isnan(self._spread(of_design if is_of_items else values, other)))
        # A room that is given by its volume alone cannot be resized, so it loses that volume.
        for other in fields.children(field.parent).values():
            if field.path in other.scales_with and self.before.gives(other):
                was_absent = np.isnan(self.before.column(field).values)
                self._set(other, was_absent & ~np.isnan(self._spread(values, other)))

    def _set(self, field: Field, where: Mask, values: Floats | float = np.nan) -> None:
        column = self.columns.get(field.path) or self.before.column(field)
        self.columns[field.path] = column.with_values(where, values)

    def _spread(self, values: Floats, field: Field) -> Floats:
        """Return the value of each row for each value in the field's column that it changes."""
        if (owner := self.before.fields.list_of(field)) is None:
            return values
        items = self.before.items(owner)
        if owner.path != self.owner or self.before.narrowed:
            return values[items.rows]
        wanted = self.items[items.rows]
        is_wanted = (wanted == EVERY_ITEM) | (wanted == items.indices)
        return np.where(is_wanted, values[items.rows], np.nan)
