"""Check changed copies of designs, many at a time. Every search is made of such trials."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from checker.designs.carried_inputs import carried_between
from checker.distributions import Floats, Indices, Mask
from checker.engine.decision import Decision
from checker.engine.evidence.matching import MatchedEvidence
from checker.engine.policy import decide_pack
from checker.evaluation.field_values import Inputs
from checker.evaluation.memory import automatic_collection_off, free_columns
from checker.evaluation.rules import Outcomes
from checker.inputs.columns import Batch, Column
from checker.inputs.designs import Record
from checker.inputs.field_paths import ROOMS
from checker.inputs.fields import Field
from checker.packs.library import Library
from checker.packs.pack import Pack
from checker.risk.computed_fields import RiskFields

# A trial with this item is about the whole design, and changes every item.
EVERY_ITEM = -1
_ITEMS_AT_ONCE = 100_000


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

    def at_points(self, path: str, points: Floats) -> "Trials":
        """Return each trial once for each value of the field in its row of `points`."""
        repeated = self.only(np.repeat(np.arange(len(self)), points.shape[1]))
        return repeated.with_values({path: points.ravel()})

    def outcomes(self, decision: Decision, outcomes: Outcomes) -> Outcomes:
        """Return a rule's outcome for each trial: that of the trial's item, or else the design's worst."""
        judgement = decision.judgement
        if judgement.rule.for_each != self.owner or (self.items == EVERY_ITEM).all():
            return judgement.by_design(outcomes)
        if judgement.scope.inputs.batch.narrowed:
            return outcomes
        start = judgement.scope.inputs.items(judgement.scope.symbols.fields[self.owner]).start
        own = outcomes[start + np.maximum(self.items, 0)]
        return np.where(self.items == EVERY_ITEM, judgement.by_design(outcomes), own)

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
        changed = [fields[path] for path, own in self.values.items() if not np.isnan(own).all()]
        batch = _with_lists(batch, {each.parent for each in changed if fields.list_of(each)})
        if is_narrowed:
            before = batch.only_items(self.rows, fields[self.owner], self.items)
        else:
            before = batch.only(self.rows)
        editor = _Editor(self, before, dict(before.replaced or {}))
        for each in changed:
            editor.clear_for(each)
        places = {each.path: editor.set(each) for each in changed}
        after = replace(before, replaced=editor.columns)
        return Inputs(carried_between(before, after, places, library), library.refrigerants)


def _with_lists(batch: Batch, paths: set[str]) -> Batch:
    """Give one empty item to each design that lacks one of these lists."""
    if all(batch.items(batch.fields[path]).given.all() for path in paths):
        return batch
    blank: dict[str, list[Record]] = {path: [{}] for path in paths}
    return batch.with_designs([replace(each, lists=blank | each.lists) for each in batch.designs])


@dataclass(frozen=True)
class _Editor:
    """Changes the `columns` of the rows `before`, which are the designs of the trials."""

    trials: Trials
    before: Batch
    columns: dict[str, Column]

    def set(self, changed: Field) -> Mask:
        """Put in the values of the trials, and return where that was done."""
        values = self._for_entries(self.trials.values[changed.path], changed)
        self._put(changed, ~np.isnan(values), values)
        return ~np.isnan(values)

    def clear_for(self, changed: Field) -> None:
        """Remove the inputs that would hide the change, or that cannot follow it."""
        fields, values = self.before.fields, self.trials.values[changed.path]
        wholes = [fields[path] for path in fields.changed_with([changed.path]) - {changed.path}]
        for other in (*wholes, *fields.part_values(changed)):
            self._clear(other, values, own_item=changed.parent == other.parent)
        for other in fields.overriders(changed.path):
            for each in (other, *fields.part_values(other)):
                self._clear(each, np.where(self.trials.items == EVERY_ITEM, values, np.nan), False)
        # A room that is given by its volume alone cannot be resized, so it loses that volume.
        for other in fields.children(changed.parent).values():
            if changed.path in other.scales_with and self.before.gives(other):
                was_absent = np.isnan(self.before.column(changed).values)
                self._put(other, was_absent & ~np.isnan(self._for_entries(values, other)), np.nan)

    def _clear(self, other: Field, values: Floats, own_item: bool) -> None:
        if self.before.gives(other):
            self._put(other, ~np.isnan(self._for_entries(values, other, own_item)), np.nan)

    def _put(self, declared: Field, where: Mask, values: Floats | float) -> None:
        column = self.columns.get(declared.path) or self.before.column(declared)
        self.columns[declared.path] = column.with_values(where, values)

    def _for_entries(self, values: Floats, declared: Field, own_item: bool = True) -> Floats:
        """Return the value of each trial for each entry of the field's column that it changes."""
        owner = self.before.fields.list_of(declared)
        if owner is None:
            return values
        items = self.before.items(owner)
        if owner.path != self.trials.owner or not own_item or self.before.narrowed:
            return values[items.rows]
        wanted = self.trials.items[items.rows]
        return np.where(
            (wanted == EVERY_ITEM) | (wanted == items.indices), values[items.rows], np.nan
        )


# Takes one rule's decision on some trials, and returns which of them that rule lets pass.
Criterion = Callable[[Decision, Trials], Mask]


@dataclass(frozen=True)
class Tester:
    """Applies some rules to trials of the designs in `batch`."""

    batch: Batch
    library: Library
    packs: Sequence[Pack]
    evidence: MatchedEvidence
    # The lists of which a rule has been seen to read all the items together.
    _surveyed: set[str] = field(default_factory=set)

    def decide(self, trials: Trials, is_narrowed: bool = False) -> list[Decision]:
        inputs = trials.inputs(self.batch, self.library, is_narrowed)
        risk = RiskFields(inputs, self.library)
        found = [d for pack in self.packs for d in decide_pack(inputs, pack, risk, self.evidence)]
        self._surveyed.update(inputs.surveyed)
        return found

    def passes(self, trials: Trials, criterion: Criterion) -> Mask:
        """Return the trials that every rule lets pass.

        A trial about one room is checked without the other rooms, unless that turns out to matter.
        So the work grows with the number of rooms, and not with its square.
        """
        passes = np.ones(len(trials), np.bool_)
        is_narrowed = self._can_narrow and trials.owner not in self._surveyed
        is_narrowed = is_narrowed and bool((trials.items != EVERY_ITEM).all())
        with automatic_collection_off():
            for part in trials.in_parts(self.batch, is_narrowed):
                passes[part] = self._part_passes(trials.only(part), criterion, is_narrowed)
                free_columns()
                if is_narrowed and trials.owner in self._surveyed:
                    return self.passes(trials, criterion)
        return passes

    def _part_passes(self, trials: Trials, criterion: Criterion, is_narrowed: bool) -> Mask:
        passes = np.ones(len(trials), np.bool_)
        for decision in self.decide(trials, is_narrowed):
            passes &= criterion(decision, trials)
        return passes

    @cached_property
    def _can_narrow(self) -> bool:
        """Evidence may name an item by its place in the list, and the risk depends on every room."""
        entries = (each for own in self.evidence.by_rule.values() for each in own.every_entry)
        reads_risk = (pack.reads_risk(rule) for pack in self.packs for rule in pack.judging_rules)
        names_place = (
            e.outcome == "fail" or "[" in "".join(e.subjects) for e in entries if e.subjects
        )
        return not (any(names_place) or any(reads_risk))
