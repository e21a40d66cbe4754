"""An assessment as plain text, in rows and sections. The terminal, HTML and PDF all show this view.

Users' own templates read the attributes of these dataclasses, so their names must not change.
"""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from checker.engine.results import Assessment, Result
from checker.evaluation.rules import Outcome
from checker.language.facts import Fact
from checker.packs.confirmations import recited
from checker.packs.library import Library
from checker.report.naming import Names
from checker.report.sections.actions import Action, next_actions
from checker.report.sections.cover import Cover, cover_of
from checker.report.sections.design_view import (
    design_tables,
    inputs_in_brief,
    source_table,
    sum_lines,
)
from checker.report.sections.findings import Finding, facts_table, finding_of, has_deviation
from checker.report.sections.markets_view import market_tables
from checker.report.sections.project_view import JUDGED_ALONE, schedule_table
from checker.report.sections.references import References
from checker.report.sections.registers import (
    assumption_lines,
    confirmations_table,
    estimate_lines,
    evidence_table,
    unconfirmed_in_brief,
)
from checker.report.sections.standards_view import Standard, StandardsWriter, tally
from checker.report.text_table import Table
from checker.report.wording import LABELS, reading_text
from checker.version import __version__

if TYPE_CHECKING:
    from checker.report.sections.risk.risk_view import RiskView

DISCLAIMER = (
    "This report is not a certificate. It applies rule files, which restate parts of each standard, "
    "to the inputs as given. It does not replace the standards, testing, or a certification body."
)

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

    assumptions: list[str] = field(default_factory=list)
    unconfirmed: Table | None = None
    estimates: list[str] = field(default_factory=list)
    overrides: Table | None = None
    inputs: list[tuple[str, str]] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    missing_for_risk: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class View:
    """Everything that a report says about one design, except its limits and charts."""

    name: str
    notes: str
    version: str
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
    disclaimer: str = DISCLAIMER
    # How the inputs that are given in parts add up.
    sums: list[str] = field(default_factory=list)
    # A project has a schedule, with sentences on how to read it.
    schedule: Table | None = None
    schedule_notes: list[str] = field(default_factory=list)
    # What the markets chose, the last lawful days, and the duties.
    markets: list[Table] = field(default_factory=list)
    cover: Cover = field(default_factory=Cover)
    brief: Brief = field(default_factory=Brief)
    # The sources that the findings cite by number, and the checks that a person made against the standards.
    references: list[str] = field(default_factory=list)
    confirmations: Table | None = None


def view_of(assessment: Assessment, library: Library, is_brief: bool = False) -> View:
    """Turn an assessment into text, in the units that the design asks for.

    If it `is_brief`, only the rules that are not met have their working, as in a large project.
    """
    units, names = assessment.units, Names(library, assessment.design, assessment.packs)
    is_large, references = len(assessment.schedule) > _MAX_ROWS_WORKED, References()
    risk_facts = _risk_facts(assessment)
    pairs = _findings(assessment, names, risk_facts, is_large or is_brief)
    writer = StandardsWriter(names, references, units)
    standards = [
        writer.standard(pack, [p for p in pairs if p[0].standard == pack.id])
        for pack in assessment.packs
    ]
    unconfirmed = [
        [standard, fact.name, reading_text(fact.reading, units), fact.note]
        for standard, fact in assessment.unconfirmed
    ]
    overrides = [
        [pack.id, change.name, change.before, change.after, change.source, str(change.location)]
        for pack in assessment.packs
        for change in pack.overrides
    ]
    return View(
        name=assessment.name,
        notes=assessment.design.text("notes"),
        version=__version__,
        verdict=str(assessment.verdict),
        label=LABELS[assessment.verdict],
        meaning=_meaning(assessment),
        provisional=assessment.provisional,
        tally=tally(assessment.results),
        actions=next_actions(pairs, names),
        warnings=list(map(names.standards_in, assessment.warnings)),
        standards=standards,
        sources=names.table(source_table(assessment)),
        risk=_risk(assessment, names, references),
        risk_data=references.numbered(
            facts_table(
                "Data used for the risk", [f for f in risk_facts if f.kind == "cited"], units
            )
        ),
        assumptions=assumption_table(assessment.assumptions, units),
        unconfirmed=Table(
            "Unconfirmed values", ["Standard", "Item", "Value", "About"], unconfirmed
        ),
        overrides=Table(
            "Overrides", ["Standard", "Item", "Was", "Is", "Source", "Where"], overrides
        ),
        design=design_tables(assessment.design),
        evidence=evidence_table(assessment.results, names),
        unused=_unused_inputs(assessment.unused),
        sums=sum_lines(assessment, units),
        schedule=names.table(schedule_table(assessment.schedule, units))
        if assessment.systems
        else None,
        schedule_notes=[JUDGED_ALONE, *([_NOT_ALL_WORKED] if is_large else [])]
        if assessment.systems
        else [],
        markets=market_tables(assessment, names, references),
        cover=cover_of(assessment, names),
        brief=_brief(assessment, names, overrides),
        references=references.sources,
        confirmations=confirmations_table(assessment, names),
    )


def _risk(assessment: Assessment, names: Names, references: References) -> "RiskView | None":
    if not assessment.risk:
        return None
    from checker.report.sections.risk.risk_view import risk_view

    return risk_view(assessment.risk, assessment.units, names, assessment.results, references)


def _risk_facts(assessment: Assessment) -> dict[Fact, None]:
    facts = assessment.risk.facts if assessment.risk else ()
    for pack in assessment.packs:
        facts = tuple(recited(pack, fact) for fact in facts)
    return dict.fromkeys(facts)


def _findings(
    assessment: Assessment, names: Names, risk_facts: Collection[Fact], is_large: bool
) -> list[tuple[Result, Finding]]:
    pairs = []
    for number, result in enumerate(assessment.results, start=1):
        finding = finding_of(
            result,
            f"result-{number}",
            assessment.units,
            risk_facts,
            not is_large or result.is_unmet,
        )
        # An item with no name is known by its place in its list.
        is_placed = finding.subject.endswith("]") and not result.system
        if "ignition-kind" in result.tags:
            finding = replace(finding, subject=finding.subject.replace("-", " "))
        pairs.append(
            (
                result,
                replace(finding, subject=names.text(finding.subject)) if is_placed else finding,
            )
        )
    return pairs


def _brief(assessment: Assessment, names: Names, overrides: Sequence[Sequence[str]]) -> Brief:
    checked = {(pack.id, item) for pack in assessment.packs for item in pack.confirmations}
    changes = [
        [names.standard(row[0]), *row[1:5]] for row in overrides if (row[0], row[1]) not in checked
    ]
    missing = assessment.risk.missing if assessment.risk else ()
    return Brief(
        assumptions=assumption_lines(assessment.assumptions, names, assessment.units),
        unconfirmed=unconfirmed_in_brief(assessment, names),
        estimates=estimate_lines(
            (fact for _, fact in assessment.unconfirmed), names, assessment.units
        ),
        overrides=Table(
            "Changes to the rules", ["Standard", "Item", "Was", "Is", "Source"], changes
        ),
        inputs=inputs_in_brief(assessment.design, names),
        unused=list(
            dict.fromkeys(names.input(re.sub(r"\[\d+\]", "", name)) for name in assessment.unused)
        ),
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


def _unused_inputs(names: Sequence[str]) -> list[str]:
    """Shorten the names. An input that several items of a list give is named once."""
    alike: dict[str, list[str]] = {}
    for name in names:
        alike.setdefault(re.sub(r"\[\d+\]", "", name), []).append(name)
    return [_shortened_list(group) for group in alike.values()]


def assumption_table(defaults: Sequence[Fact], units: str) -> Table:
    """List the defaults that were used. A default used for several items of a list gets one row."""
    names: dict[tuple[str, str], list[str]] = {}
    for fact in defaults:
        key = reading_text(fact.reading, units), fact.note
        names.setdefault(key, []).append(fact.name)
    rows = [
        [_shortened_list(paths), value or "not given", note]
        for (value, note), paths in names.items()
    ]
    return Table("Assumptions", ["Input not given", "Taken as", "Meaning"], rows)


def _shortened_list(paths: Sequence[str]) -> str:
    return ", ".join(paths) if len(paths) < 4 else f"{paths[0]} and {len(paths) - 1} like it"
