"""Find the design choices whose change meets a failed rule, and how little each must change."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.distributions import Floats, Indices, Mask
from checker.engine.decision import Cause, Decision
from checker.engine.evidence.matching import MatchedEvidence
from checker.evaluation.rules import Outcome, Outcomes
from checker.inputs.field_paths import CHARGE, FLOOR_AREA, ROOMS
from checker.inputs.fields import DesignChoice, Field
from checker.language.values import Value, at
from checker.packs.library import Library
from checker.packs.pack import CHARGE_LIMIT, Pack, Route
from checker.packs.symbols import Reference
from checker.search.grid import FIGURES, Grid
from checker.search.passing import Tester, can_fail, standing
from checker.search.solver import Goal, States, solve
from checker.search.trials import EVERY_ITEM, Trials, value_in

# The proof of each fix checks every item of the design, so a huge one gets fixes for its first failures.
_MAX_ITEMS_PROVED = 20_000
DIGITS = 3
# An input that the design lacks is searched over this ratio, from the furthest that it may go.
_SPAN = 1e7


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


@dataclass(frozen=True)
class Proposals:
    """Each proposal has the failure that it is for, and a value or NaN for each field."""

    failures: Indices
    values: Floats

    def only(self, positions: Indices | Mask) -> "Proposals":
        return Proposals(self.failures[positions], self.values[positions])

    def with_values(self, columns: Indices, values: Floats | float) -> "Proposals":
        """Return the proposals, each with another value in one of its fields."""
        changed = self.values.copy()
        changed[np.arange(len(changed)), columns] = values
        return Proposals(self.failures, changed)


def propose(failures: Failures) -> tuple[Proposals, Proposals]:
    """Return the smallest changes that meet the rule, and for a charge rule its own exact limits.

    Each input is changed by itself, and all the inputs of each route together.
    """
    boldest = _boldest_values(failures)
    is_quantity = np.array([choice_of(field).end is not None for field in failures.fields])
    is_limit = np.array([field.path in (CHARGE, FLOOR_AREA) for field in failures.fields])
    is_limit &= CHARGE_LIMIT in failures.decision.rule.tags
    groups = [
        _alone(boldest[:, 0], is_limit),
        _alone(boldest[:, 0], is_quantity),
        _distinct(_needed_changes(failures, boldest)),
    ]
    # The limits are sized in the same rounds as the fixes, since each round has a fixed cost.
    every = Proposals(
        np.concatenate([each.failures for each in groups]), np.vstack([e.values for e in groups])
    )
    is_exact = np.arange(len(every.failures)) < len(groups[0].failures)
    sized = _sized(failures, every, is_quantity, np.where(is_exact, FIGURES, DIGITS))
    return _distinct(sized.only(~is_exact)), sized.only(is_exact)


def _boldest_values(failures: Failures) -> Floats:
    """Return for each failure each option of each field, or a quantity's end. What a design has is NaN."""
    count = max(1, *(len(choice_of(field).options) for field in failures.fields))
    values = np.full((len(failures.entries), count, len(failures.fields)), np.nan)
    for column, field in enumerate(failures.fields):
        choice, own = choice_of(field), failures.current[:, column, None]
        if choice.end is not None:
            is_there = own >= choice.end if choice.is_raised else own <= choice.end
            values[:, :, column] = np.where(is_there, np.nan, choice.end)
        else:
            codes = np.array([code_of(field, text) for text, _ in choice.options])
            codes = codes[np.minimum(np.arange(count), len(codes) - 1)]
            values[:, :, column] = np.where(codes == own, np.nan, codes)
    return values


def _alone(values: Floats, is_wanted: Mask) -> Proposals:
    """Return a proposal for each failure and each wanted field, which changes only that field."""
    own, columns = np.nonzero(~np.isnan(values) & is_wanted)
    unchanged = Proposals(own, np.full((len(own), len(is_wanted)), np.nan))
    return unchanged.with_values(columns, values[own, columns])


def _needed_changes(failures: Failures, boldest: Floats) -> Proposals:
    """Make each set of changes boldly. Where that meets the rule, give up what is not needed.

    The changes of the greatest effort are given up first, and those that open the route last.
    """
    starts, columns = list(dict.fromkeys(_starts(failures))), range(len(failures.fields))
    is_changed = np.array([[column in changed for column in columns] for changed, _ in starts])
    is_favoured = np.array([[column in kept for column in columns] for _, kept in starts])
    # The four axes are the failures, the starts, the options in their order, and the fields.
    values = np.where(is_changed[None, :, None, :], boldest[:, None], np.nan)
    is_met = np.asarray(~np.isnan(values).all(axis=3))
    is_met[:, :, 1:] &= np.diff(np.nan_to_num(values, nan=-1), axis=2).any(axis=3)
    is_met[is_met.copy()] = failures.are_met(np.nonzero(is_met)[0], values[is_met])
    own, start = np.nonzero(is_met.any(axis=2))
    proposals = Proposals(own, values[own, start, is_met.argmax(axis=2)[own, start]])
    turns = is_favoured[start] * len(columns) + np.array(columns)
    pending = ~np.isnan(proposals.values)
    while (pending := pending & (pending.sum(axis=1, keepdims=True) > 1)).any():
        positions, column = np.nonzero(pending)
        without = proposals.only(positions).with_values(column, np.nan)
        pending[positions, column] = failures.are_met(without.failures, without.values)
        nothing = np.full(pending.shape, np.nan)
        proposals, taken = _take_in_turn(failures, proposals, nothing, pending, turns)
        # What only those changes needed can go next.
        pending = ~np.isnan(proposals.values) & taken.any(axis=1, keepdims=True)
    return proposals


def _starts(failures: Failures) -> Iterator[tuple[frozenset[int], frozenset[int]]]:
    """Yield sets of fields to change, each with those that are the last to be given up."""
    fields, rule, pack = failures.fields, failures.decision.rule, failures.pack
    for column, field in enumerate(fields):
        if choice_of(field).options:
            yield frozenset([column]), frozenset()
    for route in rule.routes:
        changed = _columns(fields, _read_by(failures, route))
        opening = _columns(fields, pack.names_used(rule, [route.when] if route.when else []))
        yield changed, opening
        for column in changed if not opening else ():
            if choice_of(fields[column]).options and choice_of(fields[column]).effort > 2:
                yield changed, frozenset([column])


def _read_by(failures: Failures, route: Route) -> frozenset[str]:
    pack, rule = failures.pack, failures.decision.rule
    needed = rule.needed_rules if route.needs is None else {need.rule for need in route.needs}
    of_credits = (
        pack.names_used(each, each.requirements) for each in pack.rules if each.id in needed
    )
    own = [node for node in (route.when, route.require) if node]
    return pack.names_used(rule, own).union(*of_credits)


def _columns(fields: list[Field], names: frozenset[str]) -> frozenset[int]:
    return frozenset(
        n for n, f in enumerate(fields) if f.path in names and not choice_of(f).is_alone
    )


def _sized(
    failures: Failures, proposals: Proposals, is_quantity: Mask, figures: Indices
) -> Proposals:
    """Size all the quantities at once. Those that do not pass together are sized again, in turn."""
    pending = ~np.isnan(proposals.values) & is_quantity
    turns = np.broadcast_to(np.arange(len(is_quantity)), pending.shape)
    while pending.any():
        positions, columns = np.nonzero(pending)
        wanted = proposals.values.copy()
        wanted[pending] = _least(failures, proposals.only(positions), columns, figures[positions])
        proposals, taken = _take_in_turn(failures, proposals, wanted, pending, turns)
        # The first was sized beside the very values that it was tried with, so it has no figure.
        cannot_pass = np.asarray(pending.any(axis=1) & ~taken.any(axis=1))
        proposals.values[cannot_pass] = np.nan
        pending &= ~taken & ~cannot_pass[:, None]
    return proposals


def _least(failures: Failures, proposals: Proposals, columns: Indices, figures: Indices) -> Floats:
    """Return how near to the design's own value one field of each proposal can stay, or NaN."""

    def test(cases: Indices, values: Floats) -> tuple[Outcomes, States]:
        tried = proposals.only(cases).with_values(columns[cases], values)
        return failures.test(tried.failures, tried.values)

    is_raised = np.array([choice_of(field).is_raised for field in failures.fields])[columns]
    end = proposals.values[np.arange(len(columns)), columns]
    own = failures.current[proposals.failures, columns]
    far = np.where(is_raised, np.fmax(own, end / _SPAN), np.fmin(own, end * _SPAN))
    is_inch_pound = failures.is_inch_pound[proposals.failures]
    grid = Grid(failures.fields, columns, end, far, figures, is_inch_pound)
    goal = Goal(is_first_only=True, worst=Outcome.REVIEW)
    found = solve(test, grid, goal, failures.tester.trials_at_once(failures.cases))
    found = found.first_of_each(len(columns))
    # If an input that the design lacks passes even at its worst, no figure for it is a fix.
    return np.where(np.isnan(own) & np.isnan(found.beyond), np.nan, found.last)


def _take_in_turn(
    failures: Failures, proposals: Proposals, wanted: Floats, pending: Mask, turns: Indices
) -> tuple[Proposals, Mask]:
    """Put in the `wanted` values of the `pending` fields, one after another, while the rule stays met.

    Return the proposals, and the fields that were taken.
    """
    positions, last = np.nonzero(pending)
    turn = turns[positions, last]
    is_taken = pending[positions] & (turns[positions] <= turn[:, None])
    tried = np.where(is_taken, wanted[positions], proposals.values[positions])
    spoils = ~failures.are_met(proposals.failures[positions], tried)
    first_refused = np.full(len(pending), np.inf)
    np.minimum.at(first_refused, positions[spoils], turn[spoils])
    taken = pending & (turns < first_refused[:, None])
    return Proposals(proposals.failures, np.where(taken, wanted, proposals.values)), taken


def _distinct(proposals: Proposals) -> Proposals:
    """Keep one proposal for each set of fields, and none that holds all the fields of another."""
    sets = [frozenset(np.flatnonzero(~np.isnan(row)).tolist()) for row in proposals.values]
    kept: dict[int, list[int]] = {}
    for position in sorted(range(len(sets)), key=lambda position: len(sets[position])):
        own = kept.setdefault(int(proposals.failures[position]), [])
        if sets[position] and not any(sets[other] <= sets[position] for other in own):
            own.append(position)
    return proposals.only(np.array(sorted(each for own in kept.values() for each in own), np.intp))
