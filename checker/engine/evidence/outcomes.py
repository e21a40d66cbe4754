"""Apply the evidence that confirms a rule, sets it aside, or records that it is not met."""

import numpy as np

from checker.engine.decision import Cause, Decision
from checker.engine.evidence.matching import RuleEvidence
from checker.evaluation.rules import Judgement, Outcome
from checker.evaluation.subjects import entries_named, has_subject
from checker.inputs.evidence import Evidence
from checker.language.values import Mask
from checker.packs.pack import OTHER_EDITION

_UNNAMED = (
    "The evidence names no subjects, so it cannot clear one whose own figures are beyond the limit."
)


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


def _waiting(decision: Decision) -> Mask:
    """Return the reviews that evidence can settle."""
    can_be_confirmed = decision.judgement.needs_confirming | (decision.causes == Cause.OUT_OF_SCOPE)
    return np.asarray((decision.outcomes == Outcome.REVIEW) & can_be_confirmed)


def _confirm(decision: Decision, entry: Evidence) -> None:
    where = _waiting(decision) & covered_by(entry, decision.judgement)
    if not entry.subjects:
        is_beyond = where & beyond_the_limit(decision.judgement)
        decision.refusals.append((is_beyond, _UNNAMED))
        where &= ~is_beyond
    is_set_aside = entry.outcome == "not_applicable"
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
    where &= decision.causes < Cause.SKIPPED
    outcome = Outcome.REVIEW if OTHER_EDITION in judgement.rule.tags else Outcome.FAIL
    decision.change(where, outcome, Cause.RECORDED_FAILURE)
    decision.evidence.append((where, entry))
