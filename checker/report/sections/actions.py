"""The list "What must be done": the failed rules, then the missing inputs, then the items to review."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from checker.engine.results import Result
from checker.evaluation.rules import Outcome
from checker.report.naming import Names
from checker.report.sections.findings import Finding, ResultsWithFindings, has_deviation

_CONFIRM = "Confirm"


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
    # The names of the inputs to type, and the standard and the id of the rule.
    inputs: str = ""
    rule: str = ""
    # For a rule that is not met, the text without the advice.
    problem: str = ""


def next_actions(pairs: ResultsWithFindings, names: Names) -> list[Action]:
    """Return what the user must do to reach a pass, with the most serious action first."""
    reviews = sorted(_reviews(pairs, names), key=lambda action: action.at_installation)
    found = [
        *_failures(pairs, names),
        *_missing_inputs(pairs, names),
        *_not_decided(pairs, names),
        *reviews,
    ]
    return [replace(action, text=names.text(action.text)) for action in found]


def _about(result: Result, subjects: Sequence[str], names: Names) -> str:
    """Name a requirement by its title, its standard and its clause."""
    place = ", ".join(filter(None, (names.standard(result.standard), result.clause)))
    named = ", ".join(filter(None, subjects))
    return f"“{result.title}”{f' for {named}' if named else ''} ({place})"


def _key(result: Result) -> str:
    return f"{result.standard}/{result.rule}"


def _failures(pairs: ResultsWithFindings, names: Names) -> Iterator[Action]:
    for result, finding in pairs:
        if result.outcome == Outcome.FAIL:
            problem = " ".join(filter(None, (finding.shortfall, result.reason)))
            text = f"{problem} {finding.advice}".strip()
            heading = f"Not met: {_about(result, [finding.subject], names)}"
            rule, problem = _key(result), names.text(problem)
            yield Action("fail", heading, text, finding.anchor, rule=rule, problem=problem)


def _missing_inputs(pairs: ResultsWithFindings, names: Names) -> Iterator[Action]:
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
    for note, inputs in by_note.items():
        wanted = (
            names.input(name) + (f" for {', '.join(places)}" if places else "")
            for name, places in inputs.items()
        )
        heading = f"Missing: {', '.join(wanted)}"
        yield Action("incomplete", heading, note, asks_for_input=True, inputs=", ".join(inputs))


def _not_decided(pairs: ResultsWithFindings, names: Names) -> Iterator[Action]:
    """Say why a rule could not be decided, or why the design is outside the scope of a standard."""
    for result, finding in pairs:
        if result.outcome == Outcome.REVIEW or not result.reason:
            continue
        if result.outcome == Outcome.INCOMPLETE or "scope" in result.tags:
            opening = "Not decided" if result.outcome == Outcome.INCOMPLETE else "Out of scope"
            heading = f"{opening}: {_about(result, [result.system or ''], names)}"
            yield Action(finding.outcome, heading, result.reason, finding.anchor, rule=_key(result))


def _reviews(pairs: ResultsWithFindings, names: Names) -> Iterator[Action]:
    """Ask for a person's review. Subjects that need the same review share one action."""
    groups: dict[tuple[str, str], list[tuple[Result, Finding]]] = {}
    for result, finding in pairs:
        if result.outcome == Outcome.REVIEW:
            review = _key(result), _review_text(result, finding)
            groups.setdefault(review, []).append((result, finding))
    for (key, text), group in groups.items():
        first_result, first_finding = group[0]
        verb = _review_verb(first_result)
        yield Action(
            "review",
            f"{verb} {_about(first_result, [finding.subject for _, finding in group], names)}",
            text,
            first_finding.anchor,
            asks_for_confirmation=bool(first_result.confirm) and not first_result.evidence,
            at_installation=first_result.is_for_installation,
            rule=key,
        )


def _review_verb(result: Result) -> str:
    if has_deviation(result):
        return "Judge the deviation from"
    if "scope" in result.tags:
        return "Out of scope:"
    if result.evidence:
        return "Judge the recorded failure for"
    return "Correct the inputs for" if result.remedy else _CONFIRM


def _review_text(result: Result, finding: Finding) -> str:
    if result.evidence:
        return result.reason
    return " ".join(filter(None, (finding.shortfall, result.reason, result.confirm, result.remedy)))
