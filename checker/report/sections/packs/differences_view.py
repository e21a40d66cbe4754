"""The differences between two packs, for `flamecheck rules diff`."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from checker.models.arrays import YEAR
from checker.report.blocks import Block, Section, Table, Text, warning_texts
from checker.report.wording import counted, frequency_text, percent_text
from checker.risk.data import constant
from checker.studies.authoring.differences import Change, Effect, Standing

_MAX_SHOWN = 200


def _change_text(change: Change) -> str:
    if change.part in ("added", "removed"):
        return f"{change.part}: {change.before or change.after}"
    if change.before and change.after:
        between = "\n  to " if len(change.before) > 40 else " to "
        return f"{change.part}: from {change.before}{between}{change.after}"
    done = "added" if change.after else "removed"
    return f"{change.part} {done}: {change.before or change.after}"


def _verdict_and_margin(standing: Standing) -> str:
    parts = [standing.verdict]
    if standing.margin is not None:
        sign = "+" if standing.margin >= 0 else ""
        parts.append(f"{sign}{percent_text(standing.margin, rounding='down')}")
    return ", ".join([*parts, *(f"last day {day}" for day in standing.last_days)])


def _risk_of_admitted(effect: Effect) -> Iterator[str]:
    """Say how the risk of the newly admitted designs compares with the tolerable frequency."""
    admitted = [each for each in effect.moved if each.is_newly_admitted]
    risks = [m.ignitions_per_year / YEAR for m in admitted if m.ignitions_per_year is not None]
    if risks:
        tolerable = constant("tolerable frequency")
        yield (
            f"The change admits {counted(len(admitted), 'design')}. The highest ignition frequency "
            f"among them is {frequency_text(max(risks))}, and the number above "
            f"{frequency_text(tolerable)} is {sum(risk > tolerable for risk in risks):,}."
        )
    if unknown := len(admitted) - len(risks):
        yield (
            f"The risk is not known for {counted(unknown, 'newly admitted design')}. It needs "
            "risk.surroundings and risk.life_cycle, the mounting, and each room's area and height."
        )


def difference_parts(
    changes: Sequence[Change], effect: Effect | None, warnings: Sequence[str]
) -> Iterator[Block]:
    """Yield what to print: the changes, and then the designs whose verdict they change."""
    yield Text(counted(len(changes), "change"), "strong")
    for item, own in groupby(changes, lambda change: change.item):
        yield Section(item, [Text(_change_text(change)) for change in own])
    if not effect:
        return
    rows = (
        {
            "Where": m.origin,
            "Name": m.name,
            "Before": _verdict_and_margin(m.before),
            "After": _verdict_and_margin(m.after),
            "Governing rule": m.after.governing or "",
            "Ignitions": ""
            if m.ignitions_per_year is None
            else frequency_text(m.ignitions_per_year / YEAR),
        }
        for m in effect.moved[:_MAX_SHOWN]
    )
    what = "verdict or the last day" if any(m.after.last_days for m in effect.moved) else "verdict"
    title = f"The {what} changes for {len(effect.moved):,} of {counted(effect.designs, 'design')}"
    if len(effect.moved) > _MAX_SHOWN:
        title += f"; the first {_MAX_SHOWN} follow, and --format json has all"
    yield Table.of(title, rows) or Text(title, "strong")
    yield from map(Text, _risk_of_admitted(effect))
    yield from warning_texts(warnings)
    yield from (Text(f"Not compared: {error}", "warning") for error in effect.errors[:20])
