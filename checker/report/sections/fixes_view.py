"""A fix as a sentence, and as JSON."""

from collections.abc import Sequence
from dataclasses import replace

from checker.engine.results import Fix
from checker.report.wording import Json, joined, quoted_titles


def changes_text(fix: Fix) -> str:
    """Return what the fix changes, such as "a wall unit and an alarm"."""
    return joined([change.words for change in fix.changes if change.words])


def fix_text(fix: Fix) -> str:
    """Return the changes, and what the changed design would still need."""
    needs = [
        f"{what} for {quoted_titles(rules)}"
        for what, rules in (("evidence", fix.to_confirm), ("more inputs", fix.undecided))
        if rules
    ]
    return changes_text(fix) + (f" (then needs {'; '.join(needs)})" if needs else "")


def advice_text(fixes: Sequence[Fix]) -> str:
    """Return all the fixes of a result, each on a line of its own if there are several."""
    if len(fixes) == 1:
        return f"The rule would be met with {fix_text(fixes[0])}."
    shared = tuple(
        rule for rule in fixes[0].to_confirm if all(rule in fix.to_confirm for fix in fixes)
    )
    own = (
        replace(fix, to_confirm=tuple(r for r in fix.to_confirm if r not in shared))
        for fix in fixes
    )
    opening = f", and evidence for {quoted_titles(shared)}" if shared else ""
    return "\n".join(
        [
            f"The rule would be met with any one of these{opening}:",
            *(f"• {fix_text(f)}" for f in own),
        ]
    )


def fix_json(fix: Fix) -> Json:
    return {
        "text": changes_text(fix),
        "changes": [{"field": each.name, "value": each.value} for each in fix.changes],
        "evidence": list(map(vars, fix.to_confirm)),
        "undecided": list(map(vars, fix.undecided)),
    }
