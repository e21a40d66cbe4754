"""Put parts of a rule into words: a comparison, a condition that is false, a quoted value, a duty.

A duty informs, and neither passes nor fails.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from checker.engine.decision import Decision
from checker.engine.results import Comparison, Duty
from checker.evaluation.rules import Judgement, Outcome, judge
from checker.evaluation.scope import Scope
from checker.evaluation.subjects import subject_of
from checker.language.evaluator import evaluate
from checker.language.facts import Fact
from checker.language.syntax import Name, Node, Operation
from checker.language.tracing import Trace
from checker.language.values import Mask, at
from checker.language.working import reading_of
from checker.packs.pack import QUOTED_NAME, Pack
from checker.packs.symbols import Definition, Parameter, Reference
from checker.units.display import format_quantity
from checker.units.quantities import Quantity


def comparison_at(node: Operation, scope: Scope, entry: int) -> Comparison:
    """Read both sides of a comparison. For an unknown side, take the bound that decided."""
    holds = reading_of(node, scope, entry).value
    assert holds is None or isinstance(holds, bool)
    left_is_high = node.operator.startswith("<") == holds
    value = _side(node.operands[0], scope, entry, holds is not None, left_is_high)
    limit = _side(node.operands[1], scope, entry, holds is not None, not left_is_high)
    if value and limit:
        # `unlimited` and a bare ratio take their dimension, and how it prints, from the value.
        shown_in = value.dimension.shown_in or limit.dimension.shown_in
        value, limit = (
            Quantity(s.value, replace(value.dimension, shown_in=shown_in)) for s in (value, limit)
        )
    left = node.operands[0]
    target = scope.symbols.resolve(left.name, scope.bindings) if isinstance(left, Name) else None
    if not isinstance(target, Reference):
        return Comparison(value, node.operator, limit, holds, _in_words(left, target))
    field = target.field
    is_fraction = field.type_name == "fraction"
    return Comparison(value, node.operator, limit, holds, field.label, is_fraction, field.share_of)


def _side(node: Node, scope: Scope, entry: int, decided: bool, take_high: bool) -> Quantity | None:
    side = reading_of(node, scope, entry)
    if isinstance(side.value, Quantity):
        return side.value
    if not decided:
        return None
    return side.at_most if take_high else side.at_least


def _in_words(node: Node, target: Parameter | Definition | None) -> str:
    if isinstance(target, Definition) and target.label:
        return target.label
    return node.name.replace("_", " ") if isinstance(node, Name) else node.text


def why_not_applicable(judgement: Judgement, entry: int) -> str:
    """Name the first condition of `applies`, or part of one, that is false."""
    scope = judgement.scope
    for part in _conditions(judgement):
        if part in scope.evaluated and not at(scope.evaluated[part].high, entry):
            target = (
                scope.symbols.resolve(part.name, scope.bindings) if isinstance(part, Name) else None
            )
            meaning = target.description if isinstance(target, Definition) else ""
            return f"Applies only where {part.text}. {meaning}".strip()
    return ""


def _conditions(judgement: Judgement) -> Iterator[Node]:
    for node in judgement.rule.applies:
        if isinstance(node, Operation) and node.operator == "and":
            yield from node.operands
        else:
            yield node


def quoted_in(text: str, judgement: Judgement) -> dict[str, Node]:
    """Return the names that one of the rule's sentences quotes in braces, each with its formula."""
    quoted = judgement.rule.quoted
    return {name: quoted[name] for name in QUOTED_NAME.findall(text) if name in quoted}


def with_values(
    text: str, judgement: Judgement, entry: int, unknown: str = "an unknown value"
) -> str:
    """Put the value of each quoted name in the text. Other braces stay as they are."""
    scope, quoted = judgement.scope, quoted_in(text, judgement)

    def shown(match: re.Match[str]) -> str:
        if (node := quoted.get(match[1])) is None:
            return match[0]
        evaluate(node, scope)
        reading = reading_of(node, scope, entry)
        if not isinstance(reading.value, Quantity):
            return reading.written or (unknown if reading.value is None else str(reading.value))
        units = "ip" if scope.inputs.inch_pound[scope.rows[entry]] else "si"
        # What a rule works out for its advice is a round figure. Data and duties get a digit more.
        digits = 3 if match[1] in judgement.rule.let and not judgement.rule.duty else 4
        return reading.written or format_quantity(reading.value, units, digits=digits)

    return QUOTED_NAME.sub(shown, text)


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
