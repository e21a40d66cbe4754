"""Apply rules to columns. Each design, or each item of its list, gets an outcome."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from checker.evaluation.scope import Scope
from checker.language.evaluator import evaluate
from checker.language.facts import Fact
from checker.language.logic import all_of, any_of, negate
from checker.language.values import (
    Indices,
    Mask,
    Reason,
    Value,
    anywhere,
    constant,
    everywhere,
    from_all,
)
from checker.packs.pack import CHARGE_PREMISE, MARKET_BAN, Pack, Route, Rule

Outcomes = NDArray[np.int8]


class Outcome(IntEnum):
    """The outcomes from best to worst, so that a verdict is the largest of its outcomes."""

    NOT_APPLICABLE = 0
    PASS = 1
    REVIEW = 2
    INCOMPLETE = 3
    FAIL = 4

    def __str__(self) -> str:
        return self.name.lower()


# NumPy takes several times as long over a member of an enumeration as over a number of its own.
_NOT_APPLICABLE, _PASS, _REVIEW, _INCOMPLETE, _FAIL = np.array(list(Outcome), np.int8)


@dataclass(frozen=True)
class Attempt:
    """A route as it was tried: whether it is open to each entry, and whether it is also met."""

    route: Route
    open: Value
    met: Value
    # The credits that the route relies on, each with the entries at which it may do so.
    needs: Mapping[str, Mask] = field(default_factory=dict)


@dataclass(frozen=True)
class Judgement:
    """What one rule found for each entry.

    `grounds` is known except where the outcome is incomplete. A trace of it explains each outcome.
    """

    pack: Pack
    rule: Rule
    scope: Scope
    outcomes: Outcomes
    applies: Value
    attempts: tuple[Attempt, ...]
    needs_confirming: Mask
    grounds: Value
    # For each design, whether it is outside the scope of the pack.
    out_of_scope: Mask

    def for_entries_of(self, other: Scope, outcomes: Outcomes) -> Outcomes:
        """Return outcomes of this rule for the entries of another rule.

        Two rules about the same list share their entries. Otherwise the design's worst counts.
        """
        return outcomes if other.rows is self.scope.rows else self.by_design(outcomes)[other.rows]

    def with_routes(self, chosen: Indices) -> "Judgement":
        """Return the judgement as it rests on the `chosen` attempts. -1 leaves an entry as it is."""

        def reasons() -> Iterator[Reason]:
            yield Reason(self.applies)
            yield Reason(self.grounds, chosen < 0)
            for index, attempt in enumerate(self.attempts):
                yield Reason(attempt.met, chosen == index)

        return replace(self, grounds=Value(self.grounds.low, self.grounds.high, reasons=reasons))

    def any_by_design(self, entries: Mask) -> Mask:
        """Return the designs that have at least one of these entries."""
        if not self.rule.for_each:
            return entries
        return np.bincount(self.scope.rows[entries], minlength=self.scope.inputs.batch.size) > 0

    def by_design(self, outcomes: Outcomes | None = None) -> Outcomes:
        """Return each design's worst outcome, of the rule's own outcomes unless others are given."""
        outcomes = self.outcomes if outcomes is None else outcomes
        if not self.rule.for_each:
            return outcomes
        worst = np.zeros(self.scope.inputs.batch.size, dtype=np.int8)
        for outcome in range(Outcome.PASS, Outcome.FAIL + 1):
            worst[self.scope.rows[outcomes == outcome]] = outcome
        return worst


def judge_pack(pack: Pack, scope: Scope) -> list[Judgement]:
    """Apply every rule of a pack, and return the judgements in the pack's order.

    For a design outside the pack's scope, the other rules are not applicable.
    """
    judgements = [judge(pack, rule, scope) for rule in pack.scope_rules]
    outside = np.zeros(scope.size, dtype=np.bool_)
    for judgement in judgements:
        outside |= judgement.by_design() == _FAIL
    credits = {rule.id: judge(pack, rule, scope) for rule in pack.rules if rule.id in pack.credits}
    for rule in (*pack.exemptions, *pack.rules):
        judgement = credits.get(rule.id) or judge(pack, rule, scope, credits)
        if anywhere(outside):
            outcomes = np.where(outside[judgement.scope.rows], 0, judgement.outcomes)
            judgement = replace(judgement, outcomes=outcomes, out_of_scope=outside)
        judgements.append(judgement)
    return judgements


def judge(
    pack: Pack, rule: Rule, designs: Scope, credits: Mapping[str, Judgement] | None = None
) -> Judgement:
    """Apply one rule, without regard to evidence. A route is not met if a credit it needs fails."""
    scope = (designs.each(rule.for_each) if rule.for_each else designs).with_let(rule.let)
    applies = _applies(rule, scope)
    out_of_scope = np.zeros(designs.size, dtype=np.bool_)
    if not anywhere(applies.high):
        outcomes, to_confirm = np.zeros(scope.size, np.int8), np.zeros(scope.size, np.bool_)
        grounds = Value(~to_confirm, np.asarray(True), reasons=from_all(applies))
        return Judgement(
            pack, rule, scope, outcomes, applies, (), to_confirm, grounds, out_of_scope
        )
    # A route that needs nobody's confirmation is preferred to one that does.
    routes = sorted(rule.routes, key=lambda route: bool(route.confirm))
    attempts = tuple(_attempt(route, scope, credits or {}) for route in routes)
    met = any_of([attempt.met for attempt in attempts] or [constant(False)])
    is_met = applies.low & met.low
    to_confirm = _to_confirm(rule, attempts, is_met) & np.ones(scope.size, np.bool_)
    if {CHARGE_PREMISE, MARKET_BAN} & {*rule.tags} and not everywhere(applies.known):
        # A premise or a ban earns nothing by itself, so one that is met need not be known to apply.
        holds = applies.high & met.low
        is_met = is_met | (holds & ~_to_confirm(rule, attempts, holds))
    unmet = _REVIEW if rule.unmet_is_review else _FAIL

    # Outcomes are reached by adding differences, which is many times faster than masked copies.
    outcomes = np.full(scope.size, _INCOMPLETE)
    for where, step in (
        (~applies.high, _NOT_APPLICABLE - _INCOMPLETE),
        (applies.low & ~met.high, unmet - _INCOMPLETE),
        (is_met, _PASS - _INCOMPLETE),
        (to_confirm, _REVIEW - _PASS),
    ):
        if anywhere(where):
            outcomes += where * step

    def reasons() -> Iterator[Reason]:
        yield Reason(applies)
        yield Reason(met, applies.high)

    grounds = Value(np.asarray(outcomes != _INCOMPLETE), np.asarray(True), reasons=reasons)
    return Judgement(
        pack, rule, scope, outcomes, applies, attempts, to_confirm, grounds, out_of_scope
    )


def _applies(rule: Rule, scope: Scope) -> Value:
    """Evaluate the conditions in their order, and stop at one that holds for no entry."""
    conditions = [constant(True)] if not rule.applies else []
    for condition in rule.applies:
        conditions.append(evaluate(condition, scope))
        if not anywhere(conditions[-1].high):
            break
    return all_of(conditions) if conditions[1:] else conditions[0]


def _to_confirm(rule: Rule, attempts: Sequence[Attempt], is_met: Mask) -> Mask:
    """Return the entries that meet the rule only if a person confirms something."""
    if rule.confirm:
        return is_met
    if not any(attempt.route.confirm for attempt in attempts):
        return np.asarray(False)
    for attempt in attempts:
        if not attempt.route.confirm:
            is_met = is_met & ~attempt.met.low
    return is_met


def _attempt(route: Route, scope: Scope, credits: Mapping[str, Judgement]) -> Attempt:
    is_open = evaluate(route.when, scope) if route.when else constant(True)
    if not anywhere(is_open.high):
        return Attempt(route, is_open, is_open)
    met = evaluate(route.require, scope) if route.require else constant(True)
    if route.citation:
        fact = Fact("cited", f'route "{route.name}"', citation=route.citation)
        met = met.explained_by(lambda _: [fact])
    conditions = [is_open, met] if route.when else [met]
    needs = {}
    for id_, is_needed in credits_needed(route, scope, credits):
        needs[id_] = is_needed.high
        if route.needs is not None:
            holds = credits[id_].for_entries_of(scope, credits[id_].outcomes) != _FAIL
            if not everywhere(holds):
                conditions.append(any_of([Value(holds, holds), negate(is_needed)]))
    return Attempt(route, is_open, all_of(conditions) if conditions[1:] else met, needs)


def credits_needed(
    route: Route, scope: Scope, credits: Collection[str]
) -> Iterator[tuple[str, Value]]:
    """Yield each of the `credits` that the route can rely on, with the entries at which it does."""
    if route.needs is None:
        yield from ((id_, constant(True)) for id_ in credits)
    for need in route.needs or ():
        if need.rule in credits:
            yield need.rule, evaluate(need.when, scope) if need.when else constant(True)
