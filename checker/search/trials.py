"""Check changed copies of designs, many at a time. Every search is made of such trials."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from checker.designs.columns import EVERY_ITEM as EVERY_ITEM
from checker.designs.columns import merge_trials
from checker.distributions import Floats, Indices
from checker.engine.decision import Decision
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Judgement, Outcomes
from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch
from checker.inputs.designs import Record
from checker.inputs.field_paths import ROOMS
from checker.inputs.fields import Field
from checker.language.values import Value
from checker.packs.library import Library

_ITEMS_AT_ONCE = 50_000


@dataclass(frozen=True)
class Trials:
    """Changed copies of the designs of a batch.

    Each trial has the row of its design, and the item of the list `owner` that it is about. `values`
    holds the changed inputs by path, with NaN for a trial that keeps the design's own.
    """

    rows: Indices
    items: Indices
    values: Mapping[str, Floats] = field(default_factory=dict)
    owner: str = ROOMS

    @staticmethod
    def of_designs(count: int) -> "Trials":
        """Return the first designs of a batch, each as a whole and unchanged."""
        return Trials(np.arange(count), np.full(count, EVERY_ITEM))

    @staticmethod
    def of(values: Mapping[str, Floats]) -> "Trials":
        """Return copies of the first design, each with its own `values`."""
        count = max(map(len, values.values()), default=1)
        return Trials(np.zeros(count, np.intp), np.full(count, EVERY_ITEM), values)

    def __len__(self) -> int:
        return len(self.rows)

    def only(self, positions: Indices) -> "Trials":
        values = {path: own[positions] for path, own in self.values.items()}
        return Trials(self.rows[positions], self.items[positions], values, self.owner)

    def with_values(self, values: Mapping[str, Floats]) -> "Trials":
        return replace(self, values={**self.values, **values})

    def own(self, judgement: Judgement, of_entries: Outcomes, of_designs: Outcomes) -> Outcomes:
        """Return for each trial what a rule found for its item, or else for its whole design."""
        inputs = judgement.scope.inputs
        is_whole = self.items == EVERY_ITEM
        if judgement.rule.for_each != self.owner or is_whole.all() or inputs.batch.narrowed:
            return of_designs
        start = inputs.items(inputs.batch.fields[self.owner]).start
        return np.where(is_whole, of_designs, of_entries[start + np.maximum(self.items, 0)])

    def outcomes(self, decision: Decision, outcomes: Outcomes) -> Outcomes:
        """Return a rule's outcome for each trial: that of the trial's item, or else the design's worst."""
        return self.own(decision.judgement, outcomes, decision.judgement.by_design(outcomes))

    def in_parts(self, batch: Batch, is_narrowed: bool = False) -> list[Indices]:
        """Return the positions of as many trials at a time as fit in memory."""
        sizes = np.ones(len(self), np.intp)
        for owner in batch.fields.lists.values():
            if (
                owner.shape == "list"
                and batch.gives(owner)
                and not (is_narrowed and owner.path == self.owner)
            ):
                sizes += batch.items(owner).count[self.rows]
        ends = np.flatnonzero(np.diff(np.cumsum(sizes) // _ITEMS_AT_ONCE)) + 1
        return np.split(np.arange(len(self)), ends) if len(self) else []

    def inputs(self, batch: Batch, library: Library, is_narrowed: bool = False) -> Inputs:
        """Return the changed designs. With `is_narrowed`, each has only the item that it is about."""
        fields = library.fields
        values = {path: own for path, own in self.values.items() if not np.isnan(own).all()}
        batch = _with_lists(batch, {fields[p].parent for p in values if fields.list_of(fields[p])})
        if is_narrowed:
            before = batch.only_items(self.rows, fields[self.owner], self.items)
        else:
            before = batch.only(self.rows)
        after = merge_trials(before, values, self.owner, self.items, library)
        return Inputs(after, library.refrigerants)


def _with_lists(batch: Batch, paths: set[str]) -> Batch:
    """Give one empty item to each design that lacks one of these lists."""
    if all(batch.items(batch.fields[path]).given.all() for path in paths):
        return batch
    blank: dict[str, list[Record]] = {path: [{}] for path in paths}
    return batch.with_designs([replace(each, lists=blank | each.lists) for each in batch.designs])


def value_in(scope: Scope, declared: Field) -> Value:
    """Return the value of a field. For a field of a list, the scope must be that of its items."""
    owner = scope.symbols.fields.list_of(declared)
    return scope.lookup(f"{owner.item}.{declared.key}" if owner else declared.path)
