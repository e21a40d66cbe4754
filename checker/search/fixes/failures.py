"""The failures of one rule, and the design choices that could mend them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.distributions import Floats, Indices, Mask
from checker.engine.decision import Cause, Decision
from checker.engine.evidence.matching import MatchedEvidence
from checker.evaluation.rules import Outcome, Outcomes
from checker.inputs.field_paths import ROOMS
from checker.inputs.fields import DesignChoice, Field
from checker.language.values import Value, at
from checker.packs.library import Library
from checker.packs.pack import Pack
from checker.packs.symbols import Reference
from checker.search.limits import can_fail
from checker.search.trials import EVERY_ITEM, Tester, Trials

# The proof of each fix checks every item of the design, so a huge one gets fixes for its first failures.
_MAX_ITEMS_PROVED = 20_000
# Up to this many trials, the time of a round goes to reading the rules and not to the arithmetic.
CHEAP_ROUND = 1000


def choice_of(field: Field) -> DesignChoice:
    assert field.design_choice
    return field.design_choice


def code_of(field: Field, text: str) -> float:
    """Return the number that stands for a value in the field's column."""
    value = field.read(text)
    return float(field.choices.index(value) if isinstance(value, str) else value)


def standing(decision: Decision) -> Outcomes:
    """Return the outcomes, with every rule that is not met as a failure, even if it gives a review."""
    is_review = decision.outcomes == Outcome.REVIEW
    is_unmet = (is_review & ~decision.judgement.needs_confirming) | (
        decision.causes == Cause.OUT_OF_SCOPE
    )
    return np.where(is_unmet, np.int8(Outcome.FAIL), decision.outcomes)


@dataclass(frozen=True)
class Failures:
    """Some `entries` at which the rule of `decision` is not met.

    A proposal for one of them is a row of values, one for each of the `fields`, with NaN for an input
    that stays as it is.
    """

    decision: Decision
    entries: Indices
    pack: Pack
    library: Library
    evidence: MatchedEvidence

    @cached_property
    def cases(self) -> Trials:
        """The unchanged designs, with the item that fails in each."""
        scope, owner = self.decision.judgement.scope, self.decision.rule.for_each
        rows = scope.rows[self.entries]
        if not owner:
            return Trials(rows, np.full(len(rows), EVERY_ITEM))
        items = self.entries - scope.inputs.items(self.library.fields[owner]).start[rows]
        return Trials(rows, items, owner=owner)

    @cached_property
    def fields(self) -> list[Field]:
        """The design choices that the rule reads, with the greatest effort first."""
        rule, fields = self.decision.rule, self.library.fields
        read = self.pack.inputs_read(rule)
        # A rule about the whole design may still be mended by the size of all its rooms.
        found = [
            field
            for field in reversed(list(fields.values()))
            if field.design_choice
            and field.path in read
            and (not fields.list_of(field) or field.parent == (rule.for_each or ROOMS))
        ]
        return sorted(found, key=lambda field: -choice_of(field).effort)

    @cached_property
    def current(self) -> Floats:
        """The value that each failure has for each field, or NaN."""
        values = np.full((len(self.entries), len(self.fields)), np.nan)
        for column, field in enumerate(self.fields):
            if (value := self._value_of(field)) is not None:
                values[:, column] = [
                    _code_at(value, field, entry) for entry in self.entries.tolist()
                ]
        return values

    def _value_of(self, field: Field) -> Value | None:
        scope, owner = self.decision.judgement.scope, self.library.fields.list_of(field)
        if owner is None:
            return scope.lookup(field.path)
        return scope.lookup(f"{owner.item}.{field.key}") if self.decision.rule.for_each else None

    @cached_property
    def is_for_item(self) -> Mask:
        """Where a field of the design is changed for the failing item alone, by overriding it."""
        fields, scope = self.library.fields, self.decision.judgement.scope
        found = np.zeros(self.current.shape, np.bool_)
        for column, field in enumerate(self.fields):
            own = fields.override_of(field.path)
            if own and own.parent == self.decision.rule.for_each:
                owner = fields[own.parent]
                has_others = scope.inputs.items(owner).count[self.cases.rows] > 1
                found[:, column] = has_others & choice_of(field).is_alone
                for other in fields.overriders(field.path):
                    found[:, column] |= scope.is_given(Reference(other, owner.item))[self.entries]
        return found

    def trials(self, failures: Indices, proposals: Floats) -> Trials:
        """Return the designs of these failures, each changed by its proposal."""
        values = {}
        for column, field in enumerate(self.fields):
            for_item, own = self.is_for_item[failures, column], proposals[:, column]
            values[field.path] = np.where(for_item, np.nan, own)
            if for_item.any() and (override := self.library.fields.override_of(field.path)):
                values[override.path] = np.where(for_item, own, np.nan)
        return self.cases.only(failures).with_values(values)

    @cached_property
    def _tester(self) -> Tester:
        """A credit counts only through the rules that rely on it, so they are applied too."""
        id_ = self.decision.rule.id
        users = [rule.id for rule in self.pack.rules if id_ in rule.needed_rules]
        batch = self.decision.judgement.scope.inputs.batch
        return Tester(batch, self.library, [self.pack.with_only([id_, *users])], self.evidence)

    @cached_property
    def _undecided_credits(self) -> dict[str, Mask]:
        """The designs in which each credit already lacks an input. A fix need not supply that."""
        rows = np.arange(self._tester.batch.size)
        return {
            each.rule.id: each.judgement.any_by_design(each.outcomes == Outcome.INCOMPLETE)
            for each in self._tester.decide(Trials(rows, np.full(len(rows), EVERY_ITEM)))
        }

    def are_mended(self, failures: Indices, proposals: Floats) -> Mask:
        """Return the proposals with which the rule is met, and the credits that it relies on are."""
        if self.are_known(failures, proposals):
            return np.array([self._answers[key] for key in _keys(failures, proposals)], np.bool_)
        return self._tester.passes(self.trials(failures, proposals), self._is_met)

    def look_ahead(self, failures: Indices, proposals: Floats) -> None:
        """Check the proposals that the next steps of a search may ask about, and keep the answers.

        A round of checks costs about as much for one proposal as for `CHEAP_ROUND` of them.
        """
        answers = self.are_mended(failures, proposals).tolist()
        self._answers.update(zip(_keys(failures, proposals), answers, strict=True))

    def are_known(self, failures: Indices, proposals: Floats) -> bool:
        """Return whether `look_ahead` has checked all these proposals."""
        return all(key in self._answers for key in _keys(failures, proposals))

    @cached_property
    def _answers(self) -> dict[tuple[int, bytes], bool]:
        return {}

    def _is_met(self, decision: Decision, trials: Trials) -> Mask:
        rule, own = decision.rule, self.decision.rule
        if not (rule.is_scope or rule.id == own.id or rule.id in own.needed_rules):
            return np.ones(len(trials), np.bool_)
        outcomes = trials.outcomes(decision, standing(decision))
        if rule.id == own.id:
            return outcomes <= Outcome.REVIEW
        if rule.id in own.needed_rules:
            was_undecided = self._undecided_credits[rule.id][trials.rows]
            return np.asarray((outcomes != Outcome.INCOMPLETE) | was_undecided)
        return outcomes < Outcome.FAIL


def _keys(failures: Indices, proposals: Floats) -> Iterator[tuple[int, bytes]]:
    return zip(failures.tolist(), (row.tobytes() for row in proposals), strict=True)


def _code_at(value: Value, field: Field, entry: int) -> float:
    if not at(value.known, entry):
        return np.nan
    known = at(value.low, entry)
    return float(field.choices.index(value.labels[known]) if value.is_text else known)


def failures_in(
    decisions: Sequence[Decision],
    packs: Sequence[Pack],
    library: Library,
    evidence: MatchedEvidence,
) -> Iterator[Failures]:
    """Yield the failures of each rule that a design choice could mend."""
    by_id = {pack.id: pack for pack in packs}
    for decision in decisions:
        rule, judgement, pack = decision.rule, decision.judgement, by_id[decision.pack.id]
        is_unmet = (decision.outcomes == Outcome.FAIL) & (decision.causes == Cause.RULE)
        is_unmet |= (decision.causes == Cause.DEVIATION) & (judgement.outcomes == Outcome.FAIL)
        if not is_unmet.any() or not can_fail(rule, pack) or pack.reads_risk(rule):
            continue
        if rule.for_each:
            items = judgement.scope.inputs.items(library.fields[rule.for_each])
            earlier = np.cumsum(is_unmet) - is_unmet
            rank = earlier - earlier[items.start[items.rows]]
            is_unmet &= rank <= _MAX_ITEMS_PROVED // items.count[items.rows]
        failures = Failures(decision, np.flatnonzero(is_unmet), pack, library, evidence)
        if failures.fields:
            yield failures
