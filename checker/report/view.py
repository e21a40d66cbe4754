"""An assessment as plain text and tables, of which `contents.py` makes the sections of a report.

Users' own templates read the attributes of these dataclasses, so their names must not change.
"""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from checker.engine.results import Assessment, Result
from checker.evaluation.rules import Outcome
from checker.language.facts import Fact
from checker.packs.confirmations import as_confirmed
from checker.packs.library import Library
from checker.report.blocks import DISCLAIMER, Status, Table
from checker.report.naming import Names
from checker.report.sections import design_view, registers
from checker.report.sections.actions import Action, next_actions
from checker.report.sections.design_view import Cover, cover_of
from checker.report.sections.findings import Finding, facts_table, finding_of, has_deviation
from checker.report.sections.limits_view import JUDGED_ALONE, schedule_table
from checker.report.sections.markets_view import market_tables
from checker.report.sections.standards_view import References, Standard, StandardsWriter, tally
from checker.report.wording import LABELS
from checker.version import __version__

if TYPE_CHECKING:
    from checker.report.sections.risk.risk_view import RiskView

_MAX_ROWS_WORKED = 40
_NOT_ALL_WORKED = (
    "Only the rules that are not met show their working. --system gives all of it for one system."
)
_CLEAR_DESIGN = "The design itself is clear. What is left can only be confirmed at installation."

_MEANINGS = {
    Outcome.PASS: "Every rule that was checked, and that applies, is met.",
    Outcome.FAIL: "The design does not meet every rule that applies.",
    Outcome.INCOMPLETE: "No rule fails, but some cannot be decided from the inputs given.",
    Outcome.REVIEW: "No rule fails, but a person must confirm some items.",
    Outcome.NOT_APPLICABLE: "No rule applies to this design, so nothing has been shown to comply.",
}


@dataclass(frozen=True)
class Brief:
    """The closing sections in a reader's words. The tables of the view have them under their names."""

    assumptions: list[str]
    unconfirmed: Table
    estimates: list[str]
    overrides: Table
    inputs: list[tuple[str, str]]
    unused: list[str]
    missing_for_risk: list[str]


@dataclass(frozen=True)
class View:
    """Everything that a report says about one design, except its limits and charts."""

    name: str
    notes: str
    verdict: str
    label: str
    meaning: str
    provisional: bool
    tally: str
    actions: list[Action]
    warnings: list[str]
    standards: list[Standard]
    sources: Table
    risk: "RiskView | None"
    risk_data: Table
    assumptions: Table
    unconfirmed: Table
    overrides: Table
    design: list[Table]
    evidence: Table
    unused: list[str]
    # How the inputs that are given in parts add up.
    sums: list[str]
    # A project has a schedule, with sentences on how to read it.
    schedule: Table | None
    schedule_notes: list[str]
    # What the markets chose, the last lawful days, and the duties.
    markets: list[Table]
    cover: Cover
    brief: Brief
    # The sources that the findings cite by number, and the checks that a person made against the standards.
    references: list[str]
    confirmations: Table
    version: str = __version__
    disclaimer: str = DISCLAIMER

    @property
    def status(self) -> Status:
        label = f"{self.label}, provisional" if self.provisional else self.label
        return Status(self.verdict, label)


def view_of(assessment: Assessment, library: Library, is_brief: bool = False) -> View:
    """Turn an assessment into text, in the units that the design asks for.

    If it `is_brief`, only the rules that are not met have their working, as in a large project.
    """
    units, names = assessment.units, Names(library, assessment.design, assessment.packs)
    is_large, references = len(assessment.schedule) > _MAX_ROWS_WORKED, References()
    risk_facts = _risk_facts(assessment)
    pairs = list(_findings(assessment, names, risk_facts, is_large or is_brief))
    writer = StandardsWriter(names, references, units)
    standards = [
        writer.standard(pack, [p for p in pairs if p[0].standard == pack.id])
        for pack in assessment.packs
    ]
    cited = [fact for fact in risk_facts if fact.kind == "cited"]
    schedule = names.table(schedule_table(assessment.schedule, units))
    schedule_notes = [JUDGED_ALONE, _NOT_ALL_WORKED] if is_large else [JUDGED_ALONE]
    return View(
        name=assessment.name,
        notes=assessment.design.text("notes"),
        verdict=str(assessment.verdict),
        label=LABELS[assessment.verdict],
        meaning=_meaning(assessment),
        provisional=assessment.provisional,
        tally=tally(assessment.results),
        actions=next_actions(pairs, names),
        warnings=list(map(names.standards_in, assessment.warnings)),
        standards=standards,
        sources=names.table(design_view.source_table(assessment)),
        risk=_risk(assessment, names, references),
        risk_data=references.numbered(facts_table("Data used for the risk", cited, units)),
        assumptions=registers.assumption_table(assessment.assumptions, units),
        unconfirmed=registers.unconfirmed_table(assessment),
        overrides=registers.overrides_table(assessment.packs),
        design=design_view.design_tables(assessment.design),
        evidence=registers.evidence_table(assessment, names),
        unused=registers.unused_inputs(assessment.unused),
        sums=design_view.sum_lines(assessment, units),
        schedule=schedule if assessment.systems else None,
        schedule_notes=schedule_notes if assessment.systems else [],
        markets=market_tables(assessment, names, references),
        cover=cover_of(assessment, names),
        brief=_brief(assessment, names),
        references=references.sources,
        confirmations=registers.confirmations_table(assessment, names),
    )


def _risk(assessment: Assessment, names: Names, references: References) -> "RiskView | None":
    if not assessment.risk:
        return None
    from checker.report.sections.risk.risk_view import risk_view

    return risk_view(assessment.risk, assessment.units, names, assessment.results, references)


def _risk_facts(assessment: Assessment) -> dict[Fact, None]:
    facts = assessment.risk.facts if assessment.risk else ()
    for pack in assessment.packs:
        facts = tuple(as_confirmed(pack, fact) for fact in facts)
    return dict.fromkeys(facts)


def _findings(
    assessment: Assessment, names: Names, risk_facts: Collection[Fact], is_large: bool
) -> Iterator[tuple[Result, Finding]]:
    for number, result in enumerate(assessment.results, start=1):
        is_worked = not is_large or result.is_unmet
        finding = finding_of(result, f"result-{number}", assessment.units, risk_facts, is_worked)
        if "ignition-kind" in result.tags:
            finding = replace(finding, subject=finding.subject.replace("-", " "))
        # An item with no name is known by its place in its list.
        if finding.subject.endswith("]") and not result.system:
            finding = replace(finding, subject=names.text(finding.subject))
        yield result, finding


def _brief(assessment: Assessment, names: Names) -> Brief:
    unconfirmed = [fact for _, fact in assessment.unconfirmed]
    unused = [re.sub(r"\[\d+\]", "", name) for name in assessment.unused]
    missing = assessment.risk.missing if assessment.risk else ()
    return Brief(
        assumptions=registers.assumption_lines(assessment.assumptions, names, assessment.units),
        unconfirmed=registers.unconfirmed_in_brief(assessment, names),
        estimates=registers.estimate_lines(unconfirmed, names, assessment.units),
        overrides=registers.overrides_in_brief(assessment.packs),
        inputs=design_view.inputs_in_brief(assessment.design, names),
        unused=list(dict.fromkeys(map(names.input, unused))),
        missing_for_risk=list(dict.fromkeys(names.input(fact.name) for fact in missing)),
    )


def _meaning(assessment: Assessment) -> str:
    """Say what the verdict means. A rule with a deviation is still a rule that is not met."""
    if assessment.verdict == Outcome.REVIEW and assessment.design_verdict == Outcome.PASS:
        return _CLEAR_DESIGN
    if assessment.verdict == Outcome.NOT_APPLICABLE and assessment.systems:
        return "No rule applies to some of the systems, so they have not been shown to comply."
    if assessment.verdict == Outcome.FAIL or not any(map(has_deviation, assessment.results)):
        return _MEANINGS[assessment.verdict]
    meaning = "The design does not meet every rule. The certifying body must judge the deviations."
    if assessment.verdict == Outcome.INCOMPLETE:
        return f"{meaning} Some other rules cannot be decided from the inputs given."
    return meaning
