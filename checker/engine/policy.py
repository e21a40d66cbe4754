"""The verdict policy: from what the rules found to the final outcomes.

It works on columns, so one design and a catalogue get the same answers.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from checker.engine.coverage import Coverage
from checker.engine.credits import settle_credits
from checker.engine.decision import Cause, Decision
from checker.engine.evidence.matching import MatchedEvidence
from checker.engine.evidence.outcomes import apply_deviations, apply_evidence
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome, Outcomes, judge_pack
from checker.evaluation.scope import Computed, Scope
from checker.language.column_trace import ColumnTrace
from checker.packs.pack import CHARGE_LIMIT, MARKET_BAN, NO_BAN, Pack

_NOTHING_ELSE = (
    "No standard that was checked limits the charge of this design, so evidence cannot settle this. "
    "Add a standard that covers it."
)


def decide(
    inputs: Inputs, packs: Sequence[Pack], risk: Computed, evidence: MatchedEvidence, strict: bool
) -> list[Decision]:
    """Apply every rule of the packs to a batch of designs that share their evidence.

    The standards come first. The companion packs then see what the standards judged.
    """
    standards = [pack for pack in packs if not pack.is_companion]
    decisions = [each for pack in standards for each in decide_pack(inputs, pack, risk, evidence)]
    worst = _worst_outcomes(decisions, inputs.batch.size)
    _settle_scope(decisions, evidence, worst)
    coverage = Coverage(inputs, decisions)
    companion_inputs = replace(inputs, read=set(), found_by_rules=coverage.computed_fields())
    coverage.settle_exemptions()
    for pack in (pack for pack in packs if pack.is_companion):
        for decision in decide_pack(companion_inputs, pack, risk, evidence):
            _hide_if_all_is_well(decision, worst)
            decisions.append(decision)
    for decision in decisions:
        apply_deviations(decision, evidence.for_rule(decision.pack, decision.rule))
        if strict:
            _apply_strict(decision)
    return decisions


def decide_pack(
    inputs: Inputs, pack: Pack, risk: Computed, evidence: MatchedEvidence
) -> list[Decision]:
    """Apply one pack with its evidence and its credits. A scope rule still fails if it is not met."""
    scope, column_trace = Scope.of(inputs, pack.symbols, risk), ColumnTrace()
    pack = pack.spread_over_items(scope.overridden())
    decisions = [Decision(judgement, column_trace) for judgement in judge_pack(pack, scope)]
    for decision in decisions:
        judgement = decision.judgement
        if decision.rule.is_scope:
            # A design must not pass only because it is in scope, so that result is hidden.
            decision.hide(judgement.outcomes < Outcome.INCOMPLETE)
        elif not decision.rule.is_exemption:
            is_skipped = judgement.out_of_scope[judgement.scope.rows]
            decision.change(is_skipped, Outcome.NOT_APPLICABLE, Cause.SKIPPED)
            apply_evidence(decision, evidence.for_rule(pack, decision.rule))
    settle_credits(decisions)
    _settle_no_ban(decisions)
    return decisions


def _settle_no_ban(decisions: Sequence[Decision]) -> None:
    """A design that no ban reaches passes. Where one does, that ban speaks for itself."""
    for no_ban in (each for each in decisions if NO_BAN in each.rule.tags):
        no_ban.hide(no_ban.judgement.out_of_scope)
        for ban in (each for each in decisions if MARKET_BAN in each.rule.tags):
            no_ban.hide(ban.judgement.by_design(ban.outcomes) > Outcome.NOT_APPLICABLE)


def _worst_outcomes(decisions: Sequence[Decision], size: int) -> Outcomes:
    """Return each design's worst outcome under the rules, without scope rules and exemptions."""
    worst = np.zeros(size, np.int8)
    for decision in decisions:
        if not (decision.rule.is_scope or decision.rule.is_exemption):
            np.maximum(worst, decision.judgement.by_design(decision.outcomes), out=worst)
    return worst


def _settle_scope(
    decisions: Sequence[Decision], evidence: MatchedEvidence, worst: Outcomes
) -> None:
    """A design outside a standard's scope does not fail, but other standards cannot make it pass.

    Where another standard applies, someone must confirm that this one need not be met. Nobody can
    confirm that of a limit on the charge, unless another standard takes its place.
    """
    is_limited = np.zeros(len(worst), np.bool_)
    for each in (d for d in decisions if d.pack.has_tag(CHARGE_LIMIT) and not d.rule.is_scope):
        is_limited |= ~each.judgement.out_of_scope
    for decision in (each for each in decisions if each.rule.is_scope):
        rows, is_outside = decision.judgement.scope.rows, decision.outcomes == Outcome.FAIL
        decision.change(is_outside, Outcome.NOT_APPLICABLE, Cause.OUT_OF_SCOPE)
        decision.change(is_outside & (worst[rows] > Outcome.NOT_APPLICABLE), Outcome.REVIEW)
        is_alone = is_outside & ~is_limited[rows] & decision.pack.has_tag(CHARGE_LIMIT)
        decision.cannot_be_confirmed = is_alone
        decision.refusals.append((is_alone & (decision.outcomes == Outcome.REVIEW), _NOTHING_ELSE))
        apply_evidence(decision, evidence.for_rule(decision.pack, decision.rule))


def _hide_if_all_is_well(decision: Decision, worst: Outcomes) -> None:
    """A companion pack speaks only when it has something to add to what the standards found.

    Its pass is shown only with a notice or with evidence, and never makes a verdict by itself. It
    asks for an input only if the standards have all that they need.
    """
    outcomes, worst = decision.outcomes, worst[decision.judgement.scope.rows]
    is_noted = np.zeros(len(outcomes), np.bool_)
    for where in (
        *map(decision.noticed, decision.rule.notices),
        *(w for w, _ in decision.evidence),
    ):
        is_noted |= where
    # NumPy compares with a number ten times as fast as with a member of an enumeration.
    passed, incomplete = Outcome.PASS.value, Outcome.INCOMPLETE.value
    is_silent = (outcomes <= passed) & ~(is_noted & (worst >= passed))
    decision.hide(is_silent | ((outcomes == incomplete) & (worst >= incomplete)))


def _apply_strict(decision: Decision) -> None:
    """Under `--strict`, a pass that rests on an unconfirmed value is a review."""
    decision.review_under_strict = (decision.outcomes == Outcome.PASS) & decision.unconfirmed()
    decision.change(decision.review_under_strict, Outcome.REVIEW)
