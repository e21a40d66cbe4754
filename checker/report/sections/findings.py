"""The result of one rule as text. Users' own templates read the attributes of these dataclasses."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace

from checker.engine.results import Result
from checker.evaluation.rules import Outcome
from checker.inputs.designs import Evidence
from checker.language.facts import Fact, Step
from checker.report.blocks import Formula, Table
from checker.report.naming import SHOWN
from checker.report.sections.fixes_view import advice_text
from checker.report.sections.formulas import formula_of
from checker.report.wording import (
    LABELS,
    against_limit,
    comparison_text,
    reading_text,
    substituted_text,
    with_math_signs,
)

_ORIGINS = {"input": "the design", "default": "assumed"}
# A limit is printed rounded to its safe side. With more digits, the working does not seem to differ from it.
_WORKING_DIGITS = 6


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
    # The formulas behind the value and the limit, and the numbers of the sources, such as "[2, 5]".
    formulas: list[Formula] = field(default_factory=list)
    references: str = ""
    # The working of this row's subjects, without what an earlier finding has shown. `earlier` names that.
    annex: "list[Finding]" = field(default_factory=list)
    earlier: list[str] = field(default_factory=list)

    @property
    def summary(self) -> str:
        """The value, the limit, the margin and the route on one line."""
        parts = [f"{self.quantity} {self.value}, limit {self.limit}"] if self.limit else []
        if self.margin:
            parts.append(self.margin if self.margin_is_multiple else f"margin {self.margin}")
        parts += filter(None, (self.route, "attested" if self.attested else ""))
        if parts and self.basis == "unconfirmed":
            parts.append("unconfirmed")
        return "; ".join(parts)


ResultsWithFindings = Sequence[tuple[Result, Finding]]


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
    if any(fact.name.startswith(SHOWN["of_the_risk"]) for fact in facts):
        facts = tuple(fact for fact in facts if fact not in risk_facts)
    is_met = result.outcome in (Outcome.PASS, Outcome.REVIEW)
    route = result.route if is_met and not (has_deviation(result) or result.remedy) else None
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
        routes=list(_routes(result)),
        working=[_line(step, units) for step in result.working if is_worked],
        used=facts_table("Values used", facts, units),
        attested=_is_attested(result),
        margin_is_multiple=compared.margin_is_multiple,
        quantity=result.comparison.name if result.comparison else "",
        shortfall=_shortfall(result, units),
        notice=result.reason if result.outcome == Outcome.PASS else "",
        exempt="exemption" in result.tags,
    )


def _routes(result: Result) -> Iterator[tuple[str, str]]:
    """Yield the routes that were tried. Of those that are met, only the one that was taken counts."""
    for each in result.routes:
        if each.state != "not open" and (each.state != "met" or each.name == result.route):
            yield each.name, each.state


def with_formulas(finding: Finding, result: Result, units: str) -> Finding:
    """Add the formulas that decided a finding. A side that is only a bound has none."""
    printed = (finding.value, finding.limit.partition(" ")[2])
    found = [
        formula_of(each, printed[each.is_limit], units)
        for each in result.derive()
        if finding.margin
    ]
    return replace(finding, formulas=found)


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
        with_math_signs(substituted_text(step, units, _WORKING_DIGITS)),
        reading_text(step.result, units, _WORKING_DIGITS),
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
    # The reason for a recorded failure already says who found it, and what.
    is_in_reason = evidence.outcome == "fail" and not evidence.deviation
    if not is_in_reason:
        yield f"{verb} by {evidence.by}{when}, in {evidence.document}. {claim}".strip()
    if evidence.sha256:
        yield f"Attachment {evidence.file}, SHA-256 {evidence.sha256}"
    if evidence.note and not is_in_reason:
        yield evidence.note
