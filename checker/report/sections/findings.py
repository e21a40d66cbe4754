"""The result of one rule as text. Users' own templates read the attributes of these dataclasses."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from checker.engine.results import Result
from checker.evaluation.rules import Outcome
from checker.inputs.designs import Evidence
from checker.language.facts import Fact, Step
from checker.report.sections.fixes_view import advice_text
from checker.report.text_table import Table
from checker.report.wording import (
    LABELS,
    against_limit,
    comparison_text,
    reading_text,
    substituted_text,
    with_math_signs,
)

_ORIGINS = {"input": "the design", "default": "assumed"}


@dataclass(frozen=True)
class Line:
    """One step of a calculation: the formula, the formula with its values put in, and the result."""

    name: str
    formula: str
    substituted: str
    result: str


@dataclass(frozen=True)
class Finding:
    """The result of one rule for one subject, as it is printed.

    `anchor` is the id of the HTML element that shows the working. `route` is the way in which the
    rule is met, and `routes` gives the name and the state of each route that is open to the design.
    """

    anchor: str
    rule: str
    clause: str
    title: str
    subject: str
    outcome: str
    label: str
    value: str
    limit: str
    margin: str
    route: str
    basis: str
    source: str
    remarks: list[str]
    advice: str
    note: str
    routes: list[tuple[str, str]]
    working: list[Line]
    used: Table
    attested: bool
    margin_is_multiple: bool
    # What `value` is, such as "charge", and the comparison as a sentence.
    quantity: str = ""
    shortfall: str = ""
    # What the reader should know about a pass.
    notice: str = ""
    exempt: bool = False


def finding_of(
    result: Result, anchor: str, units: str, risk_facts: Collection[Fact], is_worked: bool = True
) -> Finding:
    """Put a result into words.

    `risk_facts` are the values that the risk model read. The report lists them once, in its risk
    section, so they are left out of the values that a rule about the risk used. Unless it `is_worked`,
    the finding has no working.
    """
    compared = comparison_text(result.comparison, units)
    facts = result.facts if is_worked else ()
    if any(fact.name.startswith("risk.") for fact in facts):
        facts = tuple(fact for fact in facts if fact not in risk_facts)
    met_by_route = result.outcome in (Outcome.PASS, Outcome.REVIEW) and not (
        has_deviation(result) or result.remedy
    )
    route = result.route if met_by_route else None
    return Finding(
        anchor="sources" if "ignition-kind" in result.tags else anchor,
        rule=result.rule,
        clause=result.clause,
        title=result.title,
        subject=": ".join(filter(None, (result.system, result.subject))),
        outcome=str(result.outcome),
        label=_label(result),
        value=compared.value,
        limit=compared.limit,
        margin=compared.margin,
        route=route or "",
        basis=str(result.basis),
        source=result.citation.source,
        remarks=list(_remarks(result, units)),
        advice=_advice(result),
        note=result.note,
        routes=[(each.name, each.state) for each in result.routes if each.state != "not open"],
        working=[_line(step, units) for step in result.working if is_worked],
        used=facts_table("Values used", facts, units),
        attested=_is_attested(result),
        margin_is_multiple=compared.margin_is_multiple,
        quantity=result.comparison.name if result.comparison else "",
        shortfall=_shortfall(result, units),
        notice=result.reason if result.outcome == Outcome.PASS else "",
        exempt="exemption" in result.tags,
    )


def facts_table(title: str, facts: Sequence[Fact], units: str) -> Table:
    """List the inputs, the defaults and the cited values among `facts`, with their origins."""
    rows = [
        [
            fact.name,
            reading_text(fact.reading, units),
            fact.citation.source if fact.citation else _ORIGINS[fact.kind],
            str(fact.citation.basis) if fact.citation else "",
            fact.note,
        ]
        for fact in facts
        if fact.kind == "cited" or (fact.kind in _ORIGINS and fact.reading)
    ]
    return Table(title, ["Name", "Value", "From", "Basis", "Note"], rows)


def has_deviation(result: Result) -> bool:
    """Return whether the design records a deviation from the rule."""
    return result.evidence is not None and bool(result.evidence.deviation)


def _shortfall(result: Result, units: str) -> str:
    """Say which figure is beyond its limit, if one is."""
    unmet = result.beyond or result.comparison
    if unmet is None or unmet.holds is not False or unmet.margin is None:
        return ""
    return f"The {against_limit(unmet, units)}."


def _is_attested(result: Result) -> bool:
    return result.evidence is not None and result.outcome == Outcome.PASS


def _label(result: Result) -> str:
    label = LABELS[result.outcome]
    if "exemption" in result.tags:
        return "Exempt"
    if _is_attested(result):
        return f"{label} (attested)"
    if has_deviation(result):
        return f"{label} (deviation)"
    return label


def _line(step: Step, units: str) -> Line:
    return Line(
        step.name,
        with_math_signs(step.formula),
        with_math_signs(substituted_text(step, units)),
        reading_text(step.result, units),
    )


def _advice(result: Result) -> str:
    return advice_text(result.fixes) if result.fixes else result.remedy


def _remarks(result: Result, units: str) -> Iterator[str]:
    if result.reason:
        yield result.reason
    if result.beyond:
        yield _shortfall(result, units)
    if result.missing:
        yield f"Missing: {', '.join(result.missing)}."
    if result.evidence:
        yield from _evidence_remarks(result.evidence, result.confirm)
    elif result.confirm:
        yield f"To confirm: {result.confirm}"
    if advice := _advice(result):
        yield advice


def _evidence_remarks(evidence: Evidence, statement: str) -> Iterator[str]:
    when = f" on {evidence.date}" if evidence.date else ""
    verb = "Attested" if evidence.confirms else "Recorded"
    claim = statement if evidence.confirms and evidence.outcome != "not_applicable" else ""
    yield f"{verb} by {evidence.by}{when}, in {evidence.document}. {claim}".strip()
    if evidence.sha256:
        yield f"Attachment {evidence.file}, SHA-256 {evidence.sha256}"
    if evidence.note:
        yield evidence.note
