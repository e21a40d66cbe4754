"""Apply the evidence for a rule: confirmations, recorded failures and deviations.

A failure with a recorded deviation is for the certifying body to judge.
"""

import numpy as np

from checker.engine.decision import Cause, Decision
from checker.engine.evidence.matching import RuleEvidence
from checker.engine.evidence.outdated import outdated
from checker.engine.margins import deciding_sides
from checker.evaluation.rules import Judgement, Outcome
from checker.evaluation.subjects import entries_named, has_subject
from checker.inputs.evidence import Evidence
from checker.language.values import Array, Mask
from checker.packs.pack import OTHER_EDITION
from checker.problems import InvalidValue
from checker.units.dimensions import Dimension
from checker.units.quantities import parse_quantity

_UNNAMED = (
    "The evidence names no subjects, so it cannot clear one whose own figures are beyond the limit."
)
# An accepted value is copied from a report, which prints four significant figures.
_TOLERANCE = 1e-3
_SEVERAL = "The deviation names no subject, and more than one fails. Name those that it is for."


def apply_evidence(decision: Decision, evidence: RuleEvidence) -> None:
    """Settle the reviews that the evidence covers. A recorded failure outranks all else."""
    if not (evidence.entries or evidence.void):
        return
    judgement = decision.judgement
    confirming = [entry for entry in evidence.entries if entry.confirms]
    # An entry that names a subject comes before one that names none.
    for entry in sorted(confirming, key=lambda entry: not entry.subjects):
        _confirm(decision, entry)
    for entry, reason in evidence.void:
        if entry.confirms:
            where = _waiting(decision) & covered_by(entry, judgement)
            decision.refusals.append((where, f"The evidence does not count: {reason}."))
    for entry in evidence.every_entry:
        if entry.outcome == "fail":
            _record_failure(decision, entry)


def covered_by(entry: Evidence, judgement: Judgement) -> Mask:
    """Return the entries that the evidence names, or all of them if it names none."""
    if entry.subjects and judgement.rule.for_each:
        return entries_named(judgement, entry.subjects)
    return np.ones(judgement.scope.size, np.bool_)


def _still_covered(decision: Decision, entry: Evidence) -> Mask:
    """Return the entries that the evidence covers, and note those for which it is out of date."""
    covered = covered_by(entry, decision.judgement)
    is_outdated, changes = outdated(entry, decision.judgement)
    if (is_outdated := is_outdated & covered & (decision.causes != Cause.SKIPPED)).any():
        decision.outdated.append((is_outdated, entry, changes))
    return np.asarray(covered & ~is_outdated)


def _waiting(decision: Decision) -> Mask:
    """Return the reviews that evidence can settle."""
    can_be_confirmed = decision.judgement.needs_confirming | (decision.causes == Cause.OUT_OF_SCOPE)
    return np.asarray(
        (decision.outcomes == Outcome.REVIEW) & can_be_confirmed & ~decision.cannot_be_confirmed
    )


def _confirm(decision: Decision, entry: Evidence) -> None:
    where = _waiting(decision) & _still_covered(decision, entry)
    if not entry.subjects:
        is_beyond = where & beyond_the_limit(decision.judgement)
        decision.refusals.append((is_beyond, _UNNAMED))
        where &= ~is_beyond
    # Evidence cannot say that a design is within a scope. It can only say that the standard is not needed.
    is_set_aside = entry.outcome == "not_applicable" or decision.rule.is_scope
    decision.change(where, Outcome.NOT_APPLICABLE if is_set_aside else Outcome.PASS)
    decision.evidence.append((where, entry))


def beyond_the_limit(judgement: Judgement) -> Mask:
    """Return the subjects that fail a route's requirement, and meet only a route that has none."""
    fails_one, meets_one = np.asarray(False), np.asarray(False)
    for attempt in judgement.attempts:
        if attempt.route.require:
            fails_one = fails_one | (attempt.open.low & ~attempt.met.high)
            meets_one = meets_one | attempt.met.low
    return np.asarray(has_subject(judgement) & fails_one & ~meets_one)


def _record_failure(decision: Decision, entry: Evidence) -> None:
    """Fail the subjects that were found not to meet the rule, even if the inputs say otherwise.

    A misspelt name must not lose a failure. So if a design lacks one of the subjects, all fail.
    """
    judgement = decision.judgement
    where = covered_by(entry, judgement)
    for subject in entry.subjects if judgement.rule.for_each else ():
        is_listed = judgement.any_by_design(entries_named(judgement, [subject]))
        where |= ~is_listed[judgement.scope.rows]
    if not entry.subjects or not judgement.rule.for_each:
        # Where the rule applies to some subject, the failure is taken to be about those.
        applies = judgement.outcomes > Outcome.NOT_APPLICABLE
        where &= applies | ~judgement.any_by_design(applies)[judgement.scope.rows]
    outcome = Outcome.REVIEW if OTHER_EDITION in judgement.rule.tags else Outcome.FAIL
    decision.change(where, outcome, Cause.RECORDED_FAILURE)
    decision.evidence.append((where, entry))


def apply_deviations(decision: Decision, evidence: RuleEvidence) -> None:
    """Turn each failure that a deviation still covers into a review."""
    for entry in (entry for entry in evidence.entries if entry.deviation):
        judgement = decision.judgement
        failing = (decision.outcomes == Outcome.FAIL) | (decision.causes == Cause.DEVIATION)
        where = (decision.outcomes == Outcome.FAIL) & _still_covered(decision, entry)
        if not entry.subjects:
            rows = judgement.scope.rows
            is_one_of_several = np.bincount(rows[failing], minlength=rows.max(initial=0) + 1) > 1
            decision.refusals.append((where & is_one_of_several[rows], _SEVERAL))
            where &= ~is_one_of_several[rows]
        if (entry.accepted or entry.accepted_limit) and where.any():
            has_lapsed = where & ~_is_no_worse(decision, entry)
            decision.refusals.append((has_lapsed, _lapsed(entry)))
            where &= ~has_lapsed
        decision.change(where, Outcome.REVIEW, Cause.DEVIATION)
        decision.evidence.append((where, entry))
    for entry, reason in evidence.void:
        if entry.deviation:
            where = (decision.outcomes == Outcome.FAIL) & covered_by(entry, decision.judgement)
            decision.refusals.append((where, f"The deviation does not count: {reason}."))


def _lapsed(entry: Evidence) -> str:
    limit = f"a limit of {entry.accepted_limit}" if entry.accepted_limit else ""
    accepted = " against ".join(filter(None, (entry.accepted, limit)))
    return f"The deviation has lapsed: it was recorded for {accepted}, and the design is now worse."


def _is_no_worse(decision: Decision, entry: Evidence) -> Mask:
    """Return the entries whose governing comparison is no further from being met than it was."""
    scope, governing = decision.judgement.scope, decision.governing
    found = np.zeros(scope.size, np.bool_)
    for index, node in enumerate(governing.comparisons):
        dimension = scope.type_info.types[node.operands[0]].dimension
        value, limit = deciding_sides(node, scope)
        # Under an upper limit, a larger value is worse, and so is a smaller limit.
        sign = 1 if node.operator.startswith("<") else -1
        found |= (
            (governing.comparison == index)
            & _is_within(value, entry.accepted, dimension, sign)
            & _is_within(limit, entry.accepted_limit, dimension, -sign)
        )
    return found


def _is_within(now: Array, accepted: str, dimension: Dimension, worse_sign: int) -> Mask:
    if not accepted:
        return np.asarray(True)
    try:
        before = parse_quantity(accepted, dimension).value
    except InvalidValue:
        # Another quantity governs now than the one that was accepted.
        return np.asarray(False)
    return np.asarray(worse_sign * (now - before) <= _TOLERANCE * abs(before))
