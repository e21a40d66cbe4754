"""The sections of the report on a design, in their order. Every format shows these blocks."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from checker.report.blocks import (
    Block,
    Chart,
    Facts,
    Findings,
    Items,
    Section,
    Signatures,
    Status,
    Table,
    Text,
    Verdict,
    Working,
    warning_texts,
)
from checker.report.sections.actions import Action
from checker.report.view import View
from checker.report.wording import counted

if TYPE_CHECKING:
    from checker.report.charts.tree_chart import DiagramNode

# Unless it is verbose, a terminal shows this many failures and sums of a project, and rows of its schedule.
_MAX_SHOWN, _MAX_ROWS = 10, 60
_CHECK_THEM = "No source can be cited for these. Check them against your own copy of each standard."
_CARRIES_JSON = (
    'This file carries its result as JSON, which "flamecheck verify" calculates again. '
    "That is no signature, and the pages of a PDF are not compared."
)


@dataclass(frozen=True)
class Paper:
    """What an HTML or PDF report has beside the view. Users' own templates read these attributes."""

    limits: Table | None
    charts: list[Chart]
    risk_tables: list[Table]
    diagram: "list[DiagramNode]"
    date: str
    assessor: str
    # The hashes in this table tie the document to its JSON report.
    record: Table
    annex: bool

    def charts_of(self, section: str, is_detail: bool = False) -> list[Chart]:
        return [c for c in self.charts if (c.section, c.is_detail) == (section, is_detail)]


def report_blocks(view: View, paper: Paper | None = None, verbose: bool = False) -> Iterator[Block]:
    """Yield the report. The verdict and what to do about it come first.

    Without `paper` it is for a terminal, whose reader gets the names to type and not the labels.
    That is a summary unless it is `verbose`.
    """
    is_short = not (paper or verbose)
    yield from _opening(view, paper)
    yield _actions(view, paper, is_short)
    if paper:
        yield _conditions(view, paper)
    yield _schedule(view, is_short)
    yield Section("Findings", list(_findings(view, paper, is_short)), "results")
    if paper and paper.limits:
        yield Section(paper.limits.title, [*paper.charts_of("limits"), paper.limits], "limits")
    if not is_short:
        yield Section(view.sources.title, [view.sources], "sources")
    yield from _risk(view, paper, verbose)
    yield Section("Markets and duties", view.markets, "markets")
    if not is_short:
        yield Section(view.evidence.title, [view.evidence], "evidence")
        yield _assumptions(view) if paper else view.assumptions
        yield _unconfirmed(view) if paper else view.unconfirmed
    yield Section(view.confirmations.title, [view.confirmations], "confirmations")
    overrides = view.brief.overrides if paper else view.overrides
    yield Section(overrides.title, [overrides], "overrides")
    if not is_short:
        yield _not_checked(view)
    if paper:
        yield Section("Inputs", list(_inputs(view)), "inputs")
        yield Section("References", [_in_columns(view.references, first_number=1)], "references")
        record = [paper.record, Text(_CARRIES_JSON, "note")]
        yield Section("Record", record, "record", place="unbroken")
        yield from _annexes(view, paper)
    else:
        yield from _closing(view, is_short)


def _in_columns(lines: Iterable[str], first_number: int | None = None) -> Items:
    return Items(list(map(Text, lines)), first_number, in_columns=True)


def _opening(view: View, paper: Paper | None) -> Iterator[Block]:
    facts = Facts([*view.cover.heading, *view.cover.subject])
    standards = [(each.name, Status(each.outcome, each.label)) for each in view.standards]
    verdict = Verdict(view.status, view.meaning, standards)
    yield from (facts, verdict) if paper else (verdict, facts)
    yield from warning_texts(view.warnings)
    if paper and view.cover.conclusion:
        yield Text(view.cover.conclusion, lead="The assessor's conclusion.")


def _actions(view: View, paper: Paper | None, is_short: bool) -> Section:
    actions = _first_failures(view.actions) if is_short and view.schedule else view.actions
    now = [_action(each, paper) for each in actions if not each.at_installation]
    on_site = [_action(each, paper) for each in actions if each.at_installation]
    blocks = [Items(now, 1), Section("At installation", [Items(on_site, len(now) + 1)])]
    if paper and not actions:
        blocks.append(Text("No rule calls for a change.", "strong"))
    if not paper and any(action.asks_for_confirmation for action in actions):
        blocks.append(Text("--open-items prints a block to fill in and add to the design."))
    return Section("What must be done", blocks, "next")


def _action(action: Action, paper: Paper | None) -> Text:
    if paper:
        aside = f"Give it as {action.inputs}." if action.inputs else ""
    else:
        aside = f"[{action.inputs or action.rule}]" if action.inputs or action.rule else ""
    return Text(action.text, "", action.heading, aside, action.kind, action.anchor)


def _first_failures(actions: list[Action]) -> list[Action]:
    failures = [action for action in actions if action.kind == "fail"]
    if len(failures) <= _MAX_SHOWN:
        return actions
    heading = f"{len(failures) - _MAX_SHOWN:,} more rules are not met"
    rest = Action("fail", heading, "--verbose and -o report.html list them with their fixes.")
    return [*failures[:_MAX_SHOWN], rest, *actions[len(failures) :]]


def _conditions(view: View, paper: Paper) -> Section:
    conditions = Items(list(map(Text, [*view.cover.conditions, view.disclaimer])))
    blocks = [conditions, Signatures(paper.assessor)]
    return Section("Conditions of validity", blocks, "conditions", place="foot")


def _schedule(view: View, is_short: bool) -> Section:
    """Of a long schedule, a short report keeps the first rows that fail or lack an input."""
    table = view.schedule or Table("Schedule", [], [])
    if is_short and len(table.rows) > _MAX_ROWS:
        verdict = table.columns.index("Verdict")
        rows = [
            row for word in ("Fail", "Incomplete") for row in table.rows if row[verdict] == word
        ]
        kept = (rows or table.rows)[:_MAX_ROWS]
        title = (
            f"Schedule: {len(kept)} of {len(table.rows):,} rows; {len(rows):,} fail or lack an input. "
            "--verbose and -o give all."
        )
        table = replace(table, title=title, rows=kept)
    notes = view.schedule_notes[:1] if is_short else view.schedule_notes
    return Section(table.title, [table, *(Text(each, "note") for each in notes)], "schedule")


def _findings(view: View, paper: Paper | None, is_short: bool) -> Iterator[Block]:
    if not (is_short and len(view.sums) > _MAX_SHOWN):
        yield from map(Text, view.sums)
    for standard in view.standards:
        title, blocks = f"{standard.name} [{standard.id}]", list[Block]()
        if paper:
            about = f"{standard.title}. {standard.note}" if standard.title else standard.note
            findings = Findings(standard.findings) or Text("No rule applies.")
            title, blocks = standard.name, [Text(about, "note"), findings]
        elif not is_short:
            blocks = [Working(standard.worked), standard.ruled_out]
        elif not view.schedule:
            # The schedule of a project takes the place of its findings.
            blocks = [Findings(standard.findings)]
        yield Section(title, blocks, status=Status(standard.outcome, standard.label))


def _risk(view: View, paper: Paper | None, verbose: bool) -> Iterator[Block]:
    if view.risk and paper:
        blocks = [
            Text(view.risk.headline, "strong"),
            *([Text(" ".join(view.risk.summary))] if view.risk.summary else []),
            *view.risk.cautions(view.brief.missing_for_risk),
            *paper.charts_of("risk"),
            *view.risk.main_tables,
        ]
        yield Section("Risk", blocks, "risk")
    elif view.risk:
        yield view.risk.section(verbose)


def _assumptions(view: View) -> Section:
    lines = _in_columns(view.brief.assumptions) or Text("No default was used.")
    return Section("Assumptions", [lines], "assumptions")


def _unconfirmed(view: View) -> Section:
    opening = _CHECK_THEM if view.unconfirmed else "No outcome rests on an unconfirmed value."
    blocks = [Text(opening, "note"), view.brief.unconfirmed, *map(Text, view.brief.estimates)]
    return Section(view.unconfirmed.title, blocks, "unconfirmed")


def _not_checked(view: View) -> Section:
    silent = "The pack does not say what it leaves out"
    texts = [
        Text(f"{'. '.join(each.not_covered) or silent}.", lead=f"{each.name}.")
        for each in view.standards
    ]
    return Section("What was not checked", texts, "not-checked")


def _inputs(view: View) -> Iterator[Block]:
    if view.notes:
        yield Text(view.notes, lead="Notes from the design.")
    yield Facts(view.brief.inputs)
    yield from _unused(view.brief.unused)


def _unused(names: list[str]) -> Iterator[Text]:
    if names:
        yield Text(f"{', '.join(names)}.", lead="Given, but not used by any standard:")


def _annexes(view: View, paper: Paper) -> Iterator[Section]:
    working = [
        Section(each.name, [Working(each.worked), each.ruled_out]) for each in view.standards
    ]
    yield Section("Annex: the working", working, "working", place="annex")
    if view.risk:
        tables = [
            *view.risk.tables[len(view.risk.main_tables) :],
            *paper.risk_tables,
            view.risk_data,
        ]
        blocks = [*paper.charts_of("risk", is_detail=True), *tables]
        yield Section("Annex: the risk in detail", blocks, place="annex")
    title = "Annex: the inputs, assumptions and values under their names in the files"
    tables = [*view.design, view.assumptions, view.unconfirmed, view.overrides]
    yield Section(title, tables, place="annex")


def _closing(view: View, is_short: bool) -> Iterator[Block]:
    yield from _unused(view.unused)
    if is_short:
        omitted = sum(len(standard.not_covered) for standard in view.standards)
        yield Text(
            f"{counted(len(view.assumptions.rows), 'assumption')}, "
            f"{counted(len(view.unconfirmed.rows), 'unconfirmed value')} and "
            f"{counted(omitted, 'topic')} not checked: see --verbose, or -o report.html."
        )
    verdict = f"Verdict: {view.label.upper()}{', provisional' if view.provisional else ''}"
    yield Text(f"({view.tally}). This is not a certificate.", lead=verdict, outcome=view.verdict)
