"""What the markets chose, how long a design may be sold, and its duties, as tables and as JSON."""

from collections.abc import Sequence
from dataclasses import replace

from checker.engine.results import Assessment, Duty, LastDate
from checker.evaluation.rules import Outcome
from checker.packs.markets import markets
from checker.report.blocks import Table
from checker.report.naming import Names
from checker.report.sections.standards_view import References
from checker.report.wording import Json, attributes

_WITHOUT_DATE = {
    Outcome.PASS: "no end",
    Outcome.NOT_APPLICABLE: "not covered",
    Outcome.REVIEW: "needs a review",
    Outcome.INCOMPLETE: "not known",
    Outcome.FAIL: "banned",
}


def last_date_text(found: LastDate) -> str:
    """Return the last lawful day. Where no ban is sure to follow it, it is only the earliest."""
    if found.until is None:
        return _WITHOUT_DATE[found.after]
    return str(found.until) if found.after == Outcome.FAIL else f"at least {found.until}"


def ending_text(found: LastDate) -> str:
    """Return the rule that ends the time, or the inputs that are needed to find it."""
    if found.missing:
        return f"give {', '.join(found.missing)}"
    rule = f"{found.rule} ({found.clause})" if found.clause else found.rule
    return (
        f"{rule}, which needs a review" if found.after == Outcome.REVIEW and found.until else rule
    )


def market_tables(assessment: Assessment, words: Names, references: References) -> list[Table]:
    """Return the tables that have rows. In a project, systems with the same row share it."""
    names = {pack.id: pack.name for pack in assessment.packs}
    chosen = [
        [markets()[each.market]["name"].text, names[each.standard], each.why]
        for each in assessment.markets
    ]
    dates = [
        (d.system, (names[d.standard], last_date_text(d), _ending_in_words(d, words)))
        for d in assessment.timeline
    ]
    duties = [
        (d.system, (_duty_title(d, words), f"{words.text(d.text)} {references.cite([d.citation])}"))
        for d in assessment.duties
    ]
    count = len(assessment.systems)
    tables = [
        Table("Chosen for the market", ["Market", "Standard", "Why"], chosen),
        _by_system(
            "Until when it may be placed on the market",
            ["Law", "Last day", "Ended by"],
            dates,
            count,
        ),
        _by_system("Duties, which neither pass nor fail", ["Duty", "What to do"], duties, count),
    ]
    return [each for each in tables if each]


def _ending_in_words(found: LastDate, words: Names) -> str:
    if found.missing:
        return (
            f"It depends on: {', '.join(f'{words.input(name)} ({name})' for name in found.missing)}"
        )
    return ending_text(replace(found, rule=words.rule(found.standard, found.rule)))


def _duty_title(duty: Duty, words: Names) -> str:
    title = f"{duty.title}: {words.text(duty.subject)}" if duty.subject else duty.title
    return f"{title}\n({', '.join(filter(None, (words.standard(duty.standard), duty.clause)))})"


def _by_system(
    title: str, columns: list[str], rows: Sequence[tuple[str | None, tuple[str, ...]]], count: int
) -> Table:
    systems: dict[tuple[str, ...], list[str]] = {}
    for system, row in rows:
        systems.setdefault(row, []).append(system or "")
    if not count:
        return Table(title, columns, list(map(list, systems)))
    shared = [
        ["all" if len(own) == count else ", ".join(own), *row] for row, own in systems.items()
    ]
    return Table(title, ["Systems", *columns], shared)


def last_date_json(found: LastDate) -> Json:
    return {
        "standard": found.standard,
        "system": found.system,
        "until": found.until and str(found.until),
        "after": str(found.after),
        "rule": found.rule or None,
        "clause": found.clause or None,
        "missing": list(found.missing),
    }


def markets_json(assessment: Assessment) -> Json:
    return {
        "markets": [dict(vars(each)) for each in assessment.markets],
        "timeline": list(map(last_date_json, assessment.timeline)),
        "duties": [
            {
                **attributes(
                    duty,
                    "rule",
                    "standard",
                    "clause",
                    "title",
                    "subject",
                    "system",
                    "text",
                    "certain",
                    "missing",
                ),
                "basis": str(duty.citation.basis),
                "source": duty.citation.source,
            }
            for duty in assessment.duties
        ],
    }
