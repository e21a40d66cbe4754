"""The items that wait for a person's confirmation, and a block of YAML in which to record it."""

import json
from textwrap import wrap

from checker.engine.results import Assessment, Result
from checker.evaluation.rules import Outcome


def open_items(assessment: Assessment) -> dict[str, list[Result]]:
    """Return the results that evidence can turn into a pass, by their key under `evidence`."""
    items: dict[str, list[Result]] = {}
    for result in assessment.results:
        if result.outcome == Outcome.REVIEW and result.confirm and not result.evidence:
            items.setdefault(f"{result.standard}/{result.rule}", []).append(result)
    return items


def open_items_block(assessment: Assessment) -> str:
    """Return an `evidence` block for the user to fill in and add to the design."""
    items = open_items(assessment)
    if not items:
        return "# No item is waiting for evidence.\n"
    lines = ["evidence:"]
    for key, results in items.items():
        for text in dict.fromkeys(f"{result.title}. {result.confirm}" for result in results):
            lines += wrap(text, 100, initial_indent="  # ", subsequent_indent="  # ")
        lines.append(f'  "{key}":')
        if subjects := list(dict.fromkeys(result.subject for result in results if result.subject)):
            lines.append(f"    subjects: {json.dumps(subjects, ensure_ascii=False)}")
        lines += ["    by:", "    date:", "    document:", "    file:"]
    return "\n".join(lines) + "\n"
