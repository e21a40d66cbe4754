"""The report of one design for a terminal. The verdict and what to do about it come first."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import TYPE_CHECKING

from rich.console import Group, RenderableType
from rich.text import Text

from checker.report.formats.console import STYLES, hanging, heading, indented, table, text
from checker.report.sections.actions import Action
from checker.report.sections.findings import Finding
from checker.report.sections.standards_view import Standard
from checker.report.text_table import Table
from checker.report.view import View
from checker.report.wording import counted

if TYPE_CHECKING:
    from checker.report.sections.risk.risk_view import RiskView

# Unless it is verbose, the report on a project prints this many failures, and rows of its schedule.
_MAX_SHOWN, _MAX_ROWS = 10, 60


def report_parts(view: View, verbose: bool = False) -> Iterator[RenderableType]:
    """Yield what to print. `verbose` adds the working, the assumptions and the other tables."""
    yield text(view.name, "bold")
    yield _verdict(view) + text(f"  {view.meaning}")
    if lines := [*view.cover.heading, *view.cover.subject]:
        yield hanging((text(label, "dim"), text(said)) for label, said in lines)
    for warning in view.warnings:
        yield text(f"Warning: {warning}", "yellow")
    yield from map(text, view.sums if verbose or len(view.sums) <= _MAX_SHOWN else ())
    if view.schedule:
        yield from table(view.schedule if verbose else _short_schedule(view.schedule))
        yield indented(text(view.schedule_notes[0]))
    yield from _actions(
        view.actions if verbose or not view.schedule else _first_failures(view.actions)
    )
    for standard in view.standards:
        # The schedule of a project takes the place of its findings.
        yield from _standard(replace(standard, findings=[]) if view.schedule else standard, verbose)
    yield from table(view.sources) if verbose else ()
    if view.risk:
        yield from risk_parts(view.risk, verbose)
    for content in (*view.markets, view.confirmations, view.overrides):
        yield from table(content) if content else ()
    yield from _inputs(view, verbose)
    yield (
        text("\nVerdict: ") + _verdict(view) + text(f" ({view.tally}). This is not a certificate.")
    )


def _short_schedule(schedule: Table) -> Table:
    """Of a long schedule, keep the first rows that fail or lack an input."""
    if len(schedule.rows) <= _MAX_ROWS:
        return schedule
    verdict = schedule.columns.index("Verdict")
    rows = [row for word in ("Fail", "Incomplete") for row in schedule.rows if row[verdict] == word]
    kept = (rows or schedule.rows)[:_MAX_ROWS]
    title = (
        f"Schedule: {len(kept)} of {len(schedule.rows):,} rows; {len(rows):,} fail or lack an input. "
        "--verbose and -o give all."
    )
    return Table(title, schedule.columns, kept)


def _first_failures(actions: Sequence[Action]) -> list[Action]:
    failures = [action for action in actions if action.kind == "fail"]
    if len(failures) <= _MAX_SHOWN:
        return list(actions)
    heading = f"{len(failures) - _MAX_SHOWN:,} more rules are not met"
    rest = Action("fail", heading, "--verbose and -o report.html list them with their fixes.")
    return [*failures[:_MAX_SHOWN], rest, *actions[len(failures) :]]


def _inputs(view: View, verbose: bool) -> Iterator[RenderableType]:
    """Yield what the reader should know about the inputs, the evidence and the assumptions."""
    if view.unused:
        yield text(f"\nGiven, but not used by any standard: {', '.join(view.unused)}.")
    if verbose:
        for content in (view.evidence, view.assumptions, view.unconfirmed):
            yield from table(content)
        return
    omitted = sum(len(standard.not_covered) for standard in view.standards)
    yield text(
        f"\n{counted(len(view.assumptions.rows), 'assumption')}, "
        f"{counted(len(view.unconfirmed.rows), 'unconfirmed value')} and "
        f"{counted(omitted, 'topic')} not checked: see --verbose, or -o report.html."
    )


def _actions(actions: Sequence[Action]) -> Iterator[RenderableType]:
    for on_site, group in groupby(
        enumerate(actions, start=1), lambda pair: pair[1].at_installation
    ):
        yield heading("At installation" if on_site else "What must be done")
        yield hanging((text(f"{number}."), _action(action)) for number, action in group)
    if any(action.asks_for_confirmation for action in actions):
        yield indented(text("--open-items prints a block to fill in and add to the design."))


def _action(action: Action) -> RenderableType:
    opening, *fixes = action.text.split("\n• ")
    words = text("") + text(action.heading, STYLES[action.kind])
    words += text(
        f" [{action.inputs or action.rule}]" if action.inputs or action.rule else "", "dim"
    )
    words += text(f"\n{opening}" if opening else "")
    return Group(words, hanging((text("•"), text(fix)) for fix in fixes)) if fixes else words


def _verdict(view: View) -> Text:
    # The empty text comes first, so that what is added later does not take the style of the label.
    verdict = text("") + text(view.label.upper(), f"bold {STYLES[view.verdict]}")
    return verdict + text(", provisional") if view.provisional else verdict


def _standard(standard: Standard, verbose: bool) -> Iterator[RenderableType]:
    yield heading(f"{standard.name} [{standard.id}]: {standard.label.lower()}")
    findings = standard.worked if verbose else standard.findings
    if findings:
        yield hanging((_outcome(f), Group(_title(f), *_details(f, verbose))) for f in findings)
    if verbose:
        yield from table(standard.ruled_out)
    if verbose and standard.not_covered:
        yield hanging([(text("Not checked"), text("\n".join(standard.not_covered)))])


def _outcome(finding: Finding) -> Text:
    word = finding.outcome.replace("not_applicable", "exempt" if finding.exempt else "n/a").upper()
    return text(word.ljust(len("incomplete")), STYLES[finding.outcome])


def _title(finding: Finding) -> Text:
    clause = f"{finding.clause}, " if finding.clause else ""
    title = text(f"{finding.title}: {finding.subject}" if finding.subject else finding.title)
    return title + text(f" ({clause}{finding.rule})", "dim")


def _summary_line(finding: Finding) -> str:
    parts = []
    if finding.limit:
        parts.append(f"{finding.quantity} {finding.value}, limit {finding.limit}")
    if finding.margin:
        parts.append(finding.margin if finding.margin_is_multiple else f"margin {finding.margin}")
    if finding.route:
        parts.append(finding.route)
    if finding.attested:
        parts.append("attested")
    if parts and finding.basis == "unconfirmed":
        parts.append("unconfirmed")
    return "; ".join(parts)


def _details(finding: Finding, verbose: bool) -> Iterator[RenderableType]:
    if summary := _summary_line(finding):
        yield text(summary)
    yield from (text(str(formula), "dim") for formula in finding.formulas)
    if finding.notice and not verbose:
        yield text(finding.notice)
    if verbose:
        yield from map(text, finding.remarks)
        for line in (line for each in finding.annex for line in each.working):
            sides = filter(None, (line.formula, line.substituted, line.result))
            yield indented(text(f"{line.name}: " + "\n  = ".join(sides), "dim"))


def risk_parts(risk: "RiskView", verbose: bool = True) -> Iterator[RenderableType]:
    """Yield the ignition frequency and its notes. `verbose` adds the tables."""
    yield heading(f"{risk.heading}: {risk.total}")
    for note in (*risk.summary, *risk.notes):
        yield indented(text(note))
    if risk.missing:
        yield indented(text(f"Missing: {', '.join(risk.missing)}", STYLES["incomplete"]))
    if verbose:
        for content in risk.tables:
            yield from table(content)
