"""Explain outcomes: turn the columns of a decision into results that a person can follow."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from checker.engine.decision import Cause, Decision
from checker.engine.evidence.matching import MatchedEvidence
from checker.engine.evidence.outcomes import beyond_the_limit
from checker.engine.margins import Derivation, derivations
from checker.engine.phrases import (
    comparison_at,
    quoted_in,
    why_not_applicable,
    with_values,
)
from checker.engine.results import Comparison, Result, RouteResult, Uncounted
from checker.evaluation.rules import Attempt, Judgement, Outcome
from checker.evaluation.subjects import subject_of
from checker.inputs.evidence import Evidence
from checker.language.evaluator import evaluate
from checker.language.facts import Fact, Step
from checker.language.syntax import Node
from checker.language.values import at
from checker.language.working import step
from checker.packs.confirmations import as_confirmed
from checker.packs.pack import CHARGE_LIMIT, IGNITION_SOURCE, NO_BAN

# A result of a rule with this tag says why the standards skipped its subject.
_NOT_JUDGED = "not-judged"


def explain(decisions: Sequence[Decision], row: int = 0, is_brief: bool = False) -> list[Result]:
    """Return the results of the design in one row."""
    results: list[Result] = []
    for decision in decisions:
        for result in Explainer(decision, is_brief=is_brief).results(row):
            if _NOT_JUDGED in result.tags:
                entry = Explainer(decision).entries(row)[result.item]
                reasons = " ".join(_why_skipped(decisions, decision.rule.for_each, entry))
                result = replace(result, reason=f"{reasons} {result.reason}".strip())
            results.append(result)
    return results


def uncounted_evidence(
    decisions: Sequence[Decision], evidence: MatchedEvidence, row: int
) -> Iterator[Uncounted]:
    """Yield each entry of evidence that does not count for the design in one row."""
    for decision in decisions:
        about = partial(Uncounted, decision.pack.id, decision.rule.id, decision.rule.title)
        for entry, reason in evidence.for_rule(decision.pack, decision.rule).void:
            if entry.outcome != "fail":
                yield about(entry, entry.subjects, reason)
        for where, entry, changes in decision.outdated:
            subjects: dict[str, list[str | None]] = {}
            for position in np.flatnonzero(where & (decision.judgement.scope.rows == row)).tolist():
                subjects.setdefault(changes(position), []).append(
                    subject_of(decision.judgement, position)
                )
            for reason, own in subjects.items():
                yield about(entry, tuple(filter(None, own)), reason, is_outdated=True)


def _why_skipped(decisions: Sequence[Decision], path: str, entry: int) -> list[str]:
    """Say why each rule that limits the items of this list did not apply to one of them."""
    rules: dict[str, list[str]] = {}
    for decision in decisions:
        rule = decision.rule
        is_limit = {CHARGE_LIMIT, IGNITION_SOURCE} & {*rule.tags} and not decision.pack.is_companion
        if is_limit and rule.for_each == path and decision.causes[entry] == Cause.RULE:
            reason = why_not_applicable(decision.judgement, entry)
            rules.setdefault(reason, []).append(f"{decision.pack.id} {rule.id}")
    reasons = [f"Skipped by {' and '.join(names)}. {reason}" for reason, names in rules.items()]
    return reasons or ["None of the standards that were checked has a rule for it."]


@dataclass(frozen=True)
class Explainer:
    """Turns the entries of one decision into results."""

    decision: Decision
    # A notice is about the design as it is, so a search over changed designs leaves it out.
    with_notices: bool = True
    # Whether to leave out the working of a rule that does not apply, as the report on a project does.
    is_brief: bool = False

    @property
    def judgement(self) -> Judgement:
        return self.decision.judgement

    def results(self, row: int) -> list[Result]:
        """Return the results that a report shows for the design in `row`."""
        rule, entries = self.decision.rule, self.entries(row)
        if (
            rule.is_scope
            or rule.is_exemption
            or NO_BAN in rule.tags
            or self.decision.pack.is_companion
        ):
            shown = (self.decision.causes.item(entry) != Cause.HIDDEN for entry in entries)
            return [
                self._final(entries[item], item) for item, is_shown in enumerate(shown) if is_shown
            ]
        if self.judgement.out_of_scope[row] and not self.decision.outcomes[entries].any():
            return [self._not_applicable("The design is outside the scope of this standard.")]
        return self.every_result(row)

    def every_result(self, row: int, only: int | None = None) -> list[Result]:
        """Return a result for each entry of the design or for `only` one item, or one if it has none."""
        entries = enumerate(self.entries(row))
        found = [self._final(entry, item) for item, entry in entries if only in (None, item)]
        return found or [self._not_applicable(f"The design has no {self.decision.rule.for_each}.")]

    def entries(self, row: int) -> range:
        """Return the entries that belong to one design."""
        return range(*np.searchsorted(self.judgement.scope.rows, [row, row + 1]).tolist())

    def _final(self, entry: int, item: int) -> Result:
        """Give the rule's own result the outcome that the verdict policy decided, and say why."""
        decision = self.decision
        if decision.causes.item(entry) == Cause.NOT_NEEDED:
            reason = "The design does not rely on this to meet a limit."
            return self._result(
                Outcome.NOT_APPLICABLE, reason, subject_of(self.judgement, entry), item
            )
        evidence = [found for where, found in decision.evidence if where[entry]]
        result, outcome = self._own_result(entry, item), Outcome(decision.outcomes.item(entry))
        # A building has many results, and copying one takes long. So it is done only for a change.
        if evidence or outcome != result.outcome:
            result = replace(result, outcome=outcome, evidence=evidence[-1] if evidence else None)
        # Figures that meet their limit are no ground for a failure that an inspection has found.
        if (
            decision.causes[entry] == Cause.RECORDED_FAILURE
            and self.judgement.outcomes[entry] != outcome
        ):
            result = replace(
                result, comparison=None, beyond=None, derive=tuple, route=None, routes=()
            )
            result = replace(result, title=decision.rule.title)
        result = _with_cause(result, Cause(decision.causes[entry]))
        result = replace(result, confirm="") if decision.cannot_be_confirmed[entry] else result
        reasons = [result.reason, *self._notices(entry)]
        if result.outcome > Outcome.PASS and not result.evidence:
            reasons += dict.fromkeys(text for where, text in decision.refusals if where[entry])
            reasons += dict.fromkeys(
                f"The evidence in {found.document} is out of date: {changes(entry)}."
                for where, found, changes in decision.outdated
                if where[entry]
            )
        if decision.review_under_strict[entry]:
            names = ", ".join(fact.name for fact in result.unconfirmed)
            opening = "Met, but --strict accepts no unconfirmed value. Check against the standard"
            reasons.append(f"{opening}: {names}.")
        reason = " ".join(filter(None, reasons))
        return result if reason == result.reason else replace(result, reason=reason)

    def _notices(self, entry: int) -> Iterator[str]:
        """Yield the rule's notices. One that quotes a value which is not known is left out."""
        scope = self.judgement.scope
        for notice in self.decision.rule.notices if self.with_notices else ():
            if self.decision.noticed(notice)[entry]:
                quoted = quoted_in(notice.text, self.judgement)
                if all(at(evaluate(each, scope).known, entry) for each in quoted.values()):
                    yield with_values(notice.text, self.judgement, entry)

    def _not_applicable(self, reason: str) -> Result:
        return self._result(Outcome.NOT_APPLICABLE, reason)

    def _result(
        self,
        outcome: Outcome,
        reason: str,
        subject: str | None = None,
        item: int = 0,
        found: tuple[tuple[Fact, ...], tuple[Step, ...]] = ((), ()),
    ) -> Result:
        """`found` holds the facts and the steps of the working."""
        rule = self.judgement.rule
        return Result(
            rule=rule.id,
            standard=self.judgement.pack.id,
            clause=rule.clause,
            title=rule.title,
            tags=rule.tags,
            subject=subject,
            item=item,
            outcome=outcome,
            facts=found[0],
            working=found[1],
            citation=rule.citation,
            reason=reason,
            note=rule.note,
        )

    def _own_result(self, entry: int, item: int) -> Result:
        """Return the rule's own result, before the verdict policy."""
        judgement, rule = self.judgement, self.judgement.rule
        outcome = Outcome(judgement.outcomes[entry])
        is_worked = not self.is_brief or outcome != Outcome.NOT_APPLICABLE
        used = self.decision.trace.of(entry, is_worked)
        missing = self.decision.missing_trace.of(entry, with_steps=False)
        facts = [f for f in used if isinstance(f, Fact) and not f.explains_unknown]
        facts += [f for f in missing if isinstance(f, Fact) and f.explains_unknown]
        steps = [each for each in used if isinstance(each, Step)]
        cited = (
            [as_confirmed(judgement.pack, f) for f in facts]
            if judgement.pack.confirmations
            else facts
        )
        found = tuple(cited), (*steps, *self._steps(entry)) if is_worked else ()
        reason = why_not_applicable(judgement, entry) if outcome == Outcome.NOT_APPLICABLE else ""
        result = self._result(outcome, reason, subject_of(judgement, entry), item, found)
        if outcome == Outcome.NOT_APPLICABLE:
            return result

        governing = self.decision.governing
        index = governing.attempt[entry]
        route = judgement.attempts[index].route if index >= 0 else None
        taken = route if route and at(judgement.attempts[index].met.low, entry) else None
        confirming = bool(judgement.needs_confirming[entry])
        is_unmet = outcome == Outcome.FAIL or (outcome == Outcome.REVIEW and not confirming)
        to_confirm = (route.confirm, rule.confirm) if route and confirming else ()
        is_beyond = confirming and beyond_the_limit(judgement)[entry]
        return replace(
            result,
            title=(taken and taken.title) or rule.title,
            reason=" ".join(f"{f.name} {f.note}." for f in facts if f.kind == "error"),
            comparison=self._comparison(governing.comparison[entry], entry),
            derive=partial(self._derivations, governing.comparison[entry], entry),
            beyond=self._comparison(governing.nearest_unmet[entry], entry) if is_beyond else None,
            route=(route.name or None) if route else None,
            clause=(route and not is_unmet and route.clause) or rule.clause,
            routes=tuple(_route_result(a, entry) for a in judgement.attempts if a.route.name),
            confirm=with_values(" ".join(filter(None, to_confirm)), judgement, entry),
            remedy=with_values(rule.remedy, judgement, entry) if is_unmet else "",
        )

    def _steps(self, entry: int) -> Iterator[Step]:
        """Yield the working of the rule's own conditions that contributed to the outcome."""
        named: list[tuple[str, Node | None]] = [("applies", n) for n in self.decision.rule.applies]
        if self.judgement.outcomes.item(entry) != Outcome.NOT_APPLICABLE:
            for route in (attempt.route for attempt in self.judgement.attempts):
                prefix = f"{route.name}: " if route.name else ""
                named += [(f"{prefix}when", route.when), (f"{prefix}require", route.require)]
        for name, node in named:
            value = self.judgement.scope.evaluated.get(node) if node else None
            if node and value is not None and self.decision.trace.contributed(value, entry):
                yield step(name, node, self.judgement.scope, entry)

    def _derivations(self, index: int, entry: int) -> Iterable[Derivation]:
        comparisons = self.decision.governing.comparisons
        return derivations(comparisons[index], self.judgement.scope, entry) if index >= 0 else ()

    def _comparison(self, index: int, entry: int) -> Comparison | None:
        if index < 0:
            return None
        return comparison_at(
            self.decision.governing.comparisons[index], self.judgement.scope, entry
        )


def _with_cause(result: Result, cause: Cause) -> Result:
    """Say why the verdict policy changed the rule's own outcome."""
    if cause == Cause.OUT_OF_SCOPE:
        reason = f"Outside the scope of {result.standard}. {result.remedy}".strip()
        is_asked = result.outcome != Outcome.NOT_APPLICABLE or result.evidence
        confirm = f"The design need not meet {result.standard}, which was not checked."
        return replace(result, reason=reason, remedy="", confirm=confirm if is_asked else "")
    if cause == Cause.EXEMPT:
        return replace(result, reason="An exemption of the standard decides this.")
    if cause == Cause.RECORDED_FAILURE and result.evidence:
        return _with_recorded_failure(result, result.evidence)
    if cause == Cause.DEVIATION and result.evidence:
        opening = "Not met. A deviation is recorded, for the certifying body to judge"
        return replace(result, reason=f"{opening}: {result.evidence.deviation}")
    if result.evidence and result.outcome == Outcome.NOT_APPLICABLE:
        return replace(result, reason="The evidence records that this does not apply.")
    return result


def _with_recorded_failure(result: Result, entry: Evidence) -> Result:
    """Give the inspection as the ground for the failure."""
    where = f" in {entry.document}" if entry.document else ""
    when = f" on {entry.date}" if entry.date else ""
    sentences = [
        f"{entry.by or 'The evidence'} recorded{when}{where} that this is not met.",
        entry.note,
    ]
    if entry.subjects and result.subject not in (None, *entry.subjects):
        names = ", ".join(entry.subjects)
        sentences.append(
            f"It names {names}. Since the design does not list that, it counts for all."
        )
    if entry.systems:
        sentences.append(f"It was recorded for the system {', '.join(entry.systems)}.")
    reason = " ".join(filter(None, sentences))
    return replace(result, reason=reason, confirm="")


def _route_result(attempt: Attempt, entry: int) -> RouteResult:
    if not at(attempt.open.high, entry):
        state = "not open"
    elif at(attempt.met.known, entry):
        state = "met" if at(attempt.met.low, entry) else "not met"
    else:
        state = "unknown"
    return RouteResult(attempt.route.name, state)
