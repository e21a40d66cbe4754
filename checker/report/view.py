"""An assessment as plain text, in rows and sections. The terminal, HTML and PDF all show this view.

Users' own templates read the attributes of these dataclasses, so their names must not change.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from checker.engine.results import Assessment, Result, worst
from checker.evaluation.rules import Outcome
from checker.inputs.evidence import Evidence
from checker.language.facts import Fact
from checker.packs.pack import Pack
from checker.report.sections.actions import Action, next_actions
from checker.report.sections.design_view import design_tables, source_table, sum_lines
from checker.report.sections.findings import Finding, facts_table, finding_of, has_deviation
from checker.report.sections.markets_view import market_tables
from checker.report.sections.project_view import JUDGED_ALONE, schedule_table
from checker.report.sections.risk_view import RiskView, risk_view
from checker.report.text_table import Table
from checker.report.wording import LABELS, reading_text, with_math_signs
from checker.version import __version__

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
class Standard:
    """The results under one standard.

    `findings` are the rows of the table of results, and `worked` are the findings whose working is
    shown. `ruled_out` lists the rules that do not apply. `tally` counts the results by outcome.
    """

    id: str
    name: str
    title: str
    note: str
    outcome: str
    label: str
    tally: str
    findings: list[Finding]
    worked: list[Finding]
    ruled_out: Table
    not_covered: list[str]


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
    risk: RiskView | None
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


def view_of(assessment: Assessment) -> View:
    """Turn an assessment into text, in the units that the design asks for."""
    units = assessment.units
    risk_facts = dict.fromkeys(assessment.risk.facts if assessment.risk else ())
    is_large = len(assessment.schedule) > _MAX_ROWS_WORKED
    pairs = [
        (
            result,
            finding_of(
                result, f"result-{number}", units, risk_facts, not is_large or result.is_unmet
            ),
        )
        for number, result in enumerate(assessment.results, start=1)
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
        tally=_tally(assessment.results),
        actions=next_actions(pairs),
        warnings=list(assessment.warnings),
        standards=[
            _standard(
                pack, [(result, finding) for result, finding in pairs if result.standard == pack.id]
            )
            for pack in assessment.packs
        ],
        sources=source_table(assessment),
        risk=risk_view(assessment.risk, units, assessment.results) if assessment.risk else None,
        risk_data=facts_table(
            "Data used for the risk", [f for f in risk_facts if f.kind == "cited"], units
        ),
        assumptions=assumption_table(assessment.assumptions, units),
        unconfirmed=Table(
            "Unconfirmed values", ["Standard", "Item", "Value", "About"], unconfirmed
        ),
        overrides=Table(
            "Overrides", ["Standard", "Item", "Was", "Is", "Source", "Where"], overrides
        ),
        design=design_tables(assessment.design),
        evidence=_evidence_table(assessment.results),
        unused=_unused_inputs(assessment.unused),
        sums=sum_lines(assessment, units),
        markets=market_tables(assessment),
        schedule=schedule_table(assessment.schedule, units) if assessment.systems else None,
        schedule_notes=[JUDGED_ALONE, *([_NOT_ALL_WORKED] if is_large else [])]
        if assessment.systems
        else [],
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


def _evidence_table(results: Sequence[Result]) -> Table:
    """List each entry of evidence that decided something, with the subjects that it covered."""
    covered: dict[tuple[str, Evidence], list[str]] = {}
    for result in results:
        if result.evidence:
            key = f"{result.standard} {result.rule}", result.evidence
            covered.setdefault(key, []).append(
                ": ".join(filter(None, (result.system, result.subject))) or "the design"
            )
    rows = [
        [
            rule,
            ", ".join(subjects),
            "deviation" if entry.deviation else (entry.outcome or "pass").replace("_", " "),
            ", ".join(filter(None, (entry.by, entry.document, entry.date))),
        ]
        for (rule, entry), subjects in covered.items()
    ]
    return Table("Evidence", ["Rule", "Covers", "Records", "From"], rows)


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


def _tally(results: Sequence[Result]) -> str:
    counts = Counter(result.outcome for result in results)
    return ", ".join(f"{counts[o]} {LABELS[o].lower()}" for o in sorted(counts, reverse=True))


def _standard(pack: Pack, pairs: Sequence[tuple[Result, Finding]]) -> Standard:
    outcome = worst(result for result, _ in pairs)
    shown = [(result, finding) for result, finding in pairs if _is_shown(result)]
    not_applicable = [finding for result, finding in pairs if not _is_shown(result)]
    return Standard(
        id=pack.id,
        name=pack.name + ("" if pack.shipped else " (the user's own rules)"),
        title=pack.title,
        note=pack.note,
        outcome=str(outcome),
        label=LABELS[outcome],
        tally=_tally([result for result, _ in pairs]),
        findings=_merged([finding for _, finding in shown]),
        # A rule about a kind of ignition source shows its working in the table of ignition sources.
        worked=[
            finding
            for result, finding in shown
            if "ignition-kind" not in result.tags and (finding.working or not result.system)
        ],
        ruled_out=_not_applicable_table(not_applicable),
        not_covered=[f"{o.topic} ({o.clause})" if o.clause else o.topic for o in pack.not_covered],
    )


def _is_shown(result: Result) -> bool:
    return result.outcome != Outcome.NOT_APPLICABLE or bool(
        result.evidence or {"scope", "exemption"} & set(result.tags)
    )


def _merged(findings: Sequence[Finding]) -> list[Finding]:
    """Merge the findings of a rule that differ only in their subject. Those with a limit stay apart."""
    groups: dict[object, list[Finding]] = {}
    for finding in findings:
        if finding.limit:
            key: object = finding.anchor
        else:
            key = (finding.rule, finding.label, finding.route, finding.basis)
        groups.setdefault(key, []).append(finding)
    return [
        replace(group[0], subject=", ".join(finding.subject for finding in group))
        for group in groups.values()
    ]


def _not_applicable_table(findings: Sequence[Finding]) -> Table:
    subjects: dict[tuple[str, ...], list[str]] = {}
    for finding in findings:
        reason = with_math_signs(" ".join(finding.remarks))
        key = (finding.clause, f"{finding.title} ({finding.rule})", reason)
        subjects.setdefault(key, []).append(finding.subject)
    rows = [[*key, ", ".join(filter(None, names))] for key, names in subjects.items()]
    return Table("Rules that do not apply", ["Clause", "Rule", "Why not", "Ruled out for"], rows)
