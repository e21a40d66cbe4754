"""The failures of one rule, and the design choices that could meet it."""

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
from checker.search.passing import Tester, can_fail, standing
from checker.search.solver import States
from checker.search.trials import EVERY_ITEM, Trials, value_in

# The proof of each fix checks every item of the design, so a huge one gets fixes for its first failures.
_MAX_ITEMS_PROVED = 20_000


def choice_of(field: Field) -> DesignChoice:
    assert field.design_choice
    return field.design_choice


def code_of(field: Field, text: str) -> float:
    """Return the number that stands for a value in the field's column."""
    value = field.read(text)
    return float(field.choices.index(value) if isinstance(value, str) else value)


@dataclass(frozen=True)
class _FixTester(Tester):
    """Asks only that one rule is met, and that the fix supplies what the credits that it adds need."""

    def outcomes(self, decision: Decision, trials: Trials) -> Outcomes:
        outcomes, id_ = super().outcomes(decision, trials), decision.rule.id
        if decision.rule.is_scope or id_ in self.deciding:
            return outcomes
        if id_ not in self._complete_credits:
            return np.zeros_like(outcomes)
        own = trials.outcomes(decision, standing(decision))
        is_new = (own == Outcome.INCOMPLETE) & self._complete_credits[id_][trials.rows]
        return np.where(is_new, own, 0)

    @cached_property
    def _complete_credits(self) -> dict[str, Mask]:
        """The designs in which each credit lacks no input. A fix need not supply one that is lacking."""
        decisions = self.decide(Trials.of_designs(self.batch.size))
        needed = {
            id_ for d in decisions if d.rule.id in self.deciding for id_ in d.rule.needed_rules
        }
        return {
            each.rule.id: ~each.judgement.any_by_design(each.outcomes == Outcome.INCOMPLETE)
            for each in decisions
            if each.rule.id in needed
        }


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
        # A rule about the whole design may still be met through the size of all its rooms.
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
            if self.decision.rule.for_each or not self.library.fields.list_of(field):
                value = value_in(self.decision.judgement.scope, field)
                values[:, column] = [_code_at(value, field, n) for n in self.entries.tolist()]
        return values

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
    def is_inch_pound(self) -> Mask:
        return self.decision.judgement.scope.inputs.inch_pound[self.cases.rows]

    @cached_property
    def tester(self) -> Tester:
        """A credit counts only through the rules that rely on it, so they are applied too.

        A proposal starts out bolder than the other inputs may allow, so only the proof checks those.
        """
        id_, batch = self.decision.rule.id, self.decision.judgement.scope.inputs.batch
        users = [rule.id for rule in self.pack.rules if id_ in rule.needed_rules]
        packs, paths = [self.pack.with_only([id_, *users])], [each.path for each in self.fields]
        return _FixTester(batch, self.library, packs, self.evidence, paths, [id_], False)

    def test(self, failures: Indices, proposals: Floats) -> tuple[Outcomes, States]:
        return self.tester.test(self.trials(failures, proposals))

    def are_met(self, failures: Indices, proposals: Floats) -> Mask:
        """Return the proposals with which the rule is met, at least once there is evidence for it."""
        return self.test(failures, proposals)[0] <= Outcome.REVIEW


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
    """Yield the failures of each rule that a design choice could meet."""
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
