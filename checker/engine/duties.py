"""Find the duties that hold for a design. A duty informs, and neither passes nor fails."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.engine.decision import Decision
from checker.engine.phrases import quoted_in, with_values
from checker.engine.results import Duty
from checker.evaluation.rules import Judgement, Outcome, judge
from checker.evaluation.scope import Scope
from checker.evaluation.subjects import subject_of
from checker.language.evaluator import evaluate
from checker.language.facts import Fact
from checker.language.tracing import Trace
from checker.language.values import Mask, at
from checker.packs.pack import Pack


def duties_of(
    designs: Scope, pack: Pack, decisions: Sequence[Decision]
) -> Iterator[tuple[int, Duty]]:
    """Yield each duty of the pack with the row of its design, unless that is outside the pack's scope."""
    outside: Mask = np.zeros(designs.size, np.bool_)
    for decision in (each for each in decisions if each.pack.id == pack.id and each.rule.is_scope):
        outside |= decision.judgement.by_design() == Outcome.FAIL
    for rule in pack.duties:
        judgement = judge(pack, pack.spread(rule, designs.overridden()), designs)
        rows = judgement.scope.rows
        for entry in np.flatnonzero(
            (judgement.outcomes > Outcome.NOT_APPLICABLE) & ~outside[rows]
        ).tolist():
            yield int(rows[entry]), duty_at(judgement, entry)


def duty_at(judgement: Judgement, entry: int) -> Duty:
    """Return a duty that holds or may hold. If anything about it is not known, it says what is missing."""
    rule, scope = judgement.rule, judgement.scope
    values = [
        judgement.applies,
        *(evaluate(node, scope) for node in quoted_in(rule.duty, judgement).values()),
    ]
    unknown = [value for value in values if not at(value.known, entry)]
    facts = [
        f
        for value in unknown
        for f in Trace(value, scope.size, True).of(entry, False)
        if isinstance(f, Fact)
    ]
    missing = tuple(dict.fromkeys(fact.name for fact in facts if fact.kind == "missing"))
    errors = " ".join(f"{fact.name} {fact.note}." for fact in facts if fact.kind == "error")
    is_certain = bool(at(judgement.applies.known, entry))
    parts = [
        with_values(rule.duty, judgement, entry, "[not known]")
        if is_certain
        else "This may be due.",
        errors,
    ]
    parts += [f"Give {', '.join(missing)} to find out."] if missing else []
    text = " ".join(filter(None, parts))
    subject = subject_of(judgement, entry)
    return Duty(
        rule.id,
        judgement.pack.id,
        rule.clause,
        rule.title,
        subject,
        text,
        is_certain,
        missing,
        rule.citation,
    )
