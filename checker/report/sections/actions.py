"""The list "What to do next": the failed rules, then the missing inputs, then the items to review."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.engine.results import Result
from checker.evaluation.rules import Outcome
from checker.report.sections.findings import Finding, has_deviation

_CONFIRM = "Confirm"
ResultsWithFindings = Sequence[tuple[Result, Finding]]


@dataclass(frozen=True)
class Action:
    """One thing for the user to do. Users' own templates read these attributes.

    `kind` is the outcome that makes the action necessary.
    """

    kind: str
    heading: str
    text: str
    anchor: str = ""
    asks_for_input: bool = False
    asks_for_confirmation: bool = False
    # Whether it can only be done on site.
    at_installation: bool = False


def next_actions(pairs: ResultsWithFindings) -> list[Action]:
    """Return what the user must do to reach a pass, with the most serious action first."""
    reviews = sorted(_reviews(pairs), key=lambda action: action.at_installation)
    return [*_failures(pairs), *_missing_inputs(pairs), *_not_decided(pairs), *reviews]


def _failures(pairs: ResultsWithFindings) -> Iterator[Action]:
    for result, finding in pairs:
        if result.outcome != Outcome.FAIL:
            continue
        subject = f"{finding.subject}: " if finding.subject else ""
        heading = f"{subject}{result.standard} {result.rule} is not met"
        parts = (finding.shortfall, result.reason, finding.advice)
        text = " ".join(filter(None, parts)) or result.title
        yield Action("fail", heading, text, finding.anchor)


def _missing_inputs(pairs: ResultsWithFindings) -> Iterator[Action]:
    """Ask for the missing inputs. Inputs that have the same description share one action."""
    by_note: dict[str, dict[str, dict[str, None]]] = {}
    for result, finding in pairs:
        for fact in result.facts_of("missing"):
            # The places in a system's lists are not those in the project, so the subject is named.
            name = re.sub(r"\[\d+\]", "", fact.name) if result.system else fact.name
            is_own = f"[{result.item}]" in fact.name or "[" not in fact.name
            places = by_note.setdefault(fact.note, {}).setdefault(name, {})
            if result.system:
                places[finding.subject if is_own and name != fact.name else result.system] = None
    for note, names in by_note.items():
        wanted = (
            f"{name} for {', '.join(places)}" if places else name for name, places in names.items()
        )
        yield Action("incomplete", f"Give {', '.join(wanted)}", note, asks_for_input=True)


def _not_decided(pairs: ResultsWithFindings) -> Iterator[Action]:
    """Say why a rule could not be decided, or why the design is outside the scope of a standard."""
    for result, finding in pairs:
        if result.outcome == Outcome.REVIEW or not result.reason:
            continue
        if result.outcome == Outcome.INCOMPLETE or "scope" in result.tags:
            heading = (
                f"{result.system + ': ' if result.system else ''}{result.standard} {result.rule}"
            )
            yield Action(finding.outcome, heading, result.reason, finding.anchor)


def _reviews(pairs: ResultsWithFindings) -> Iterator[Action]:
    """Ask for a person's review. Subjects that need the same review share one action."""
    groups: dict[tuple[str, str, str], list[tuple[Result, Finding]]] = {}
    for result, finding in pairs:
        if result.outcome == Outcome.REVIEW:
            groups.setdefault(
                (result.standard, result.rule, _review_text(result, finding)), []
            ).append((result, finding))
    for (standard, rule, text), group in groups.items():
        first_result, first_finding = group[0]
        verb = _review_verb(first_result)
        heading = f"{verb} {standard} {rule}"
        if subjects := [finding.subject for _, finding in group if finding.subject]:
            heading += f" for {', '.join(subjects)}"
        yield Action(
            "review",
            heading,
            text,
            first_finding.anchor,
            asks_for_confirmation=verb == _CONFIRM,
            at_installation=first_result.is_for_installation,
        )


def _review_verb(result: Result) -> str:
    if has_deviation(result):
        return "Judge the deviation from"
    return "Correct the inputs for" if result.remedy else _CONFIRM


def _review_text(result: Result, finding: Finding) -> str:
    if result.evidence:
        return result.reason
    return " ".join(filter(None, (finding.shortfall, result.reason, result.confirm, result.remedy)))
