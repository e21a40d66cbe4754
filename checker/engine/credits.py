"""Credits: the rules that size or confirm a fan, a valve or another measure that a route needs.

A credit counts only where a route in use relies on it. So a design is never worse off for a
protection that it has but does not need.
"""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from checker.engine.decision import Cause, Decision
from checker.evaluation.rules import Attempt, Outcome
from checker.language.evaluator import evaluate
from checker.language.values import Indices, Mask

# A route that needs its own confirmation costs more than any credit, as it does without credits.
_CONFIRMING_COST, _NOT_MET_COST = 10, 100


def settle_credits(decisions: Sequence[Decision]) -> None:
    """Choose each entry's route, and set aside the credits of one pack that no such route needs."""
    credits = {each.rule.id: each for each in decisions if each.rule.id in each.pack.credits}
    relied_on = {id_: _mandatory(credit) for id_, credit in credits.items()}
    for user in decisions:
        if not any(attempt.needs for attempt in user.judgement.attempts):
            continue
        for attempt, in_use in _routes_in_use(user, credits):
            for id_, is_needed in attempt.needs.items():
                relied_on[id_] |= _entries_of(credits[id_], user, in_use & is_needed)
    for id_, credit in credits.items():
        is_spare = ~relied_on[id_] & (credit.judgement.outcomes > Outcome.NOT_APPLICABLE.value)
        credit.is_met_but_spare = is_spare & (credit.outcomes == Outcome.PASS.value)
        credit.change(is_spare, Outcome.NOT_APPLICABLE, Cause.NOT_NEEDED)


def _mandatory(credit: Decision) -> Mask:
    """Return the entries at which a credit counts in any case."""
    found: Mask = credit.causes == Cause.RECORDED_FAILURE
    if credit.rule.mandatory_when:
        found |= evaluate(credit.rule.mandatory_when, credit.judgement.scope).high
    return found


def _routes_in_use(
    user: Decision, credits: Mapping[str, Decision]
) -> Iterator[tuple[Attempt, Mask]]:
    """Yield each route with the entries that use it.

    An entry that meets some route uses only the best one. One that is undecided uses each route
    that it may still meet, and one that fails uses each route that is open to it.
    """
    attempts, outcomes = user.judgement.attempts, user.judgement.outcomes
    user.choose_routes(chosen := _best_routes(user, credits))
    may_be_met = np.any(np.broadcast_arrays(*(attempt.met.high for attempt in attempts)), axis=0)
    for index, attempt in enumerate(attempts):
        is_candidate = np.where(may_be_met, attempt.met.high, attempt.open.high)
        yield attempt, (outcomes > 0) & np.where(chosen < 0, is_candidate, chosen == index)


def _best_routes(user: Decision, credits: Mapping[str, Decision]) -> Indices:
    """Return the first route that is met and whose credits have the best outcome, or else -1."""
    scope = user.judgement.scope
    chosen, least = np.full(scope.size, -1, np.intp), np.full(scope.size, _NOT_MET_COST)
    for index, attempt in enumerate(user.judgement.attempts):
        cost = np.full(scope.size, Outcome.PASS)
        for id_, is_needed in attempt.needs.items():
            outcomes = credits[id_].judgement.for_entries_of(scope, credits[id_].outcomes)
            cost = np.maximum(cost, np.where(is_needed, outcomes, 0))
        if attempt.route.confirm:
            cost += _CONFIRMING_COST
        is_better = attempt.met.low & user.judgement.applies.low & (cost < least)
        chosen[is_better], least[is_better] = index, cost[is_better]
    return chosen


def _entries_of(credit: Decision, user: Decision, entries: Mask) -> Mask:
    """Return the credit's entries that belong to these entries of the rule that uses it."""
    if credit.rule.for_each == user.rule.for_each:
        return entries
    return user.judgement.any_by_design(entries)[credit.judgement.scope.rows]
