"""Charge and room limits, of one design or in the schedule of a project, as text, tables and JSON."""

import math
from collections.abc import Iterator, Sequence

from checker.engine.results import Assessment, ScheduleRow
from checker.evaluation.rules import Outcome
from checker.report.blocks import Table
from checker.report.sections.fixes_view import changes_text
from checker.report.wording import LABELS, Json, attributes, quantity, with_math_signs
from checker.search.grid import FEW_FIGURES, FIGURES
from checker.search.limits import Edge, Limit, Limits
from checker.search.ranges import Range
from checker.units.dimensions import AREA, MASS, Dimension
from checker.units.display import (
    Rounding,
    as_json,
    format_number,
    format_quantity,
    in_unit,
    rounded,
)
from checker.units.quantities import Quantity

_NO_VALUE = {
    "unlimited": "no limit",
    "none_passes": "none passes",
    "unknown": "not known",
    "out_of_scope": "out of scope",
}
JUDGED_ALONE = (
    "Each circuit is judged alone, as if only one leaks at a time. The charges of systems that share a "
    "room are not added."
)
UNITS = {"si": ("kg", "m²"), "ip": ("lb", "ft²")}


def limit_text(limit: Limit, units: str) -> str:
    """Return the value of a limit, rounded to its safe side, or the reason why it has no value."""
    if limit.value is None:
        return _NO_VALUE[limit.status]
    return format_quantity(limit.value, units, limit.rounding, _digits(limit.value, limit.gap))


def _digits(end: Quantity | None, other: Quantity | None) -> int:
    """A stretch is rounded inwards. One that is too narrow for that is shown with all its figures."""
    is_narrow = end and other and abs(end.value - other.value) < 2e-3 * abs(end.value)
    return FIGURES if is_narrow else FEW_FIGURES


def _limit_notes(limit: Limit, units: str) -> Iterator[str]:
    """Say which rule sets the limit, and how far the reader can rely on the limit."""
    yield from _set_by(limit.edge, bool(limit.value))
    if doubts := dict.fromkeys(f"{doubt.standard} {doubt.rule}" for doubt in limit.doubts):
        yield f"In doubt until this is met or confirmed: {', '.join(doubts)}."
    if limit.gap:
        failing = format_quantity(limit.gap, units, limit.rounding)
        yield f"Not every value within it passes: {failing} does not."
    for first, last in limit.windows:
        digits = _digits(first, last)
        start = format_quantity(first, units, "up" if limit.rounding == "down" else "down", digits)
        end = f"to {format_quantity(last, units, limit.rounding, digits)}" if last else "on"
        yield f"After a gap, it passes again from {start} {end}."
    yield from _caveats(limit)


def _set_by(edge: Edge, has_value: bool) -> Iterator[str]:
    """Describe the governing rule at the end of a stretch, and its result just beyond that."""
    rule, beyond = edge.governing, edge.beyond
    if not (rule and beyond):
        yield edge.conflict and f"Beyond that, {edge.conflict}."
        return
    clause = f" ({rule.clause})" if rule.clause else ""
    yield f"{rule.standard} {rule.rule}{clause}{f', {rule.subject}' if rule.subject else ''}."
    if "scope" in rule.tags:
        yield beyond.remedy
    elif rule.outcome == Outcome.NOT_APPLICABLE:
        yield f"Exempt up to here. {with_math_signs(rule.reason)}"
    elif rule.route and has_value:
        yield f"Route: {rule.route}."
    if beyond.outcome == Outcome.REVIEW:
        yield "Beyond it, a person's confirmation is needed."
    elif beyond.outcome == Outcome.INCOMPLETE:
        yield beyond.reason or ("Beyond it, the rule cannot be decided." if has_value else "")


def _caveats(found: Limit | Range) -> Iterator[str]:
    if found.missing:
        opening = "Give" if found.status == "unknown" else "It may change given"
        yield f"{opening} {', '.join(found.missing)}."
    if found.provisional:
        yield "Provisional."


def limits_table(all_limits: Sequence[Limits], units: str) -> Table:
    """Return the largest charge and the smallest room, for all standards together and for each one."""
    # With one standard, the limits of all standards together would only repeat its own.
    if len(all_limits) == 2:
        all_limits = all_limits[1:]
    rows = []
    for limits in all_limits:
        name = limits.standard or "All together"
        for what, limit in (
            ("Largest charge", limits.max_charge),
            ("Smallest room", limits.min_area),
        ):
            notes = " ".join(filter(None, _limit_notes(limit, units)))
            rows.append([name, what, limit_text(limit, units), notes])
            name = ""
    return Table("Charge and room limits", ["Standard", "Limit", "Value", "Set by"], rows)


def ranges_table(ranges: Sequence[Range], units: str) -> Table:
    """Return the range of each input that was solved for."""
    rows = [
        [
            each.field.path,
            each.subject or "",
            _range_text(each, units),
            " ".join(filter(None, _range_notes(each))),
        ]
        for each in ranges
    ]
    return Table(
        "Ranges in which the rules that read the input are met",
        ["Input", "Of", "Range", "Set by"],
        rows,
    )


def _range_text(found: Range, units: str) -> str:
    digits = _digits(found.lowest, found.highest)

    def shown(end: Quantity, rounding: Rounding) -> str:
        if found.field.type_name == "fraction":
            return f"{format_number(100 * end.value, rounding, digits)} %"
        return format_quantity(end, units, rounding, digits)

    if found.status != "limited":
        return _NO_VALUE[found.status]
    lowest = [f"at least {shown(found.lowest, 'up')}"] if found.lowest else []
    highest = [f"at most {shown(found.highest, 'down')}"] if found.highest else []
    return ", ".join([*lowest, *highest])


def _range_notes(found: Range) -> Iterator[str]:
    # The rule fails beyond an end, unless the notes say otherwise. They must then say of which end.
    outcomes = {edge.beyond.outcome for edge in found.edges if edge.beyond}
    for opening, edge in zip(("Lower end:", "Upper end:"), found.edges, strict=False):
        yield opening if len(outcomes) > 1 else ""
        yield from _set_by(edge, found.status == "limited")
    if found.status == "none_passes":
        yield 'It takes more than this input; "flamecheck check" says what must be done.'
    if found.conflict:
        yield f"It takes more than this input, since in this range {found.conflict}."
    if found.needs_evidence:
        yield "It holds only with a person's confirmation."
    if rooms := ", ".join(found.overriding):
        yield f"It holds only if it also counts in {rooms}, in place of what is given there."
    if found.has_others:
        yield "Some values outside it pass too."
    yield from _caveats(found)


def range_json(found: Range) -> Json:
    """Return a range. An open end is null. If there is no range, both ends have a null value."""

    def end_json(end: Quantity | None) -> Json | None:
        if found.status in ("none_passes", "unknown"):
            return {"value": None, "unit": found.field.dimension.si_unit}
        return as_json(end)

    rules = (edge.beyond for edge in found.edges)
    return {
        "field": found.field.path,
        "subject": found.subject,
        "status": found.status,
        "min": end_json(found.lowest),
        "max": end_json(found.highest),
        "governing": [f"{each.standard}/{each.rule}" for each in rules if each],
        "conflict": found.conflict or None,
        **attributes(found, "missing", "needs_evidence", "provisional"),
    }


def limits_json(all_limits: Sequence[Limits]) -> Json:
    """Return the limits of all standards together, with those of each one under "standards"."""
    return _limits(all_limits[0]) | {
        "standards": [{"id": each.standard} | _limits(each) for each in all_limits[1:]]
    }


def _limits(limits: Limits) -> Json:
    both = {"max_charge": limits.max_charge, "min_area": limits.min_area}
    return {
        **allowance_json(limits.max_charge.figure, limits.min_area.figure),
        "status": {key: limit.status for key, limit in both.items()},
        "governing": {key: _governing(limit) for key, limit in both.items()},
        "missing": list(dict.fromkeys(limits.max_charge.missing + limits.min_area.missing)),
        "provisional": any(limit.provisional for limit in both.values()),
        "doubts": list(
            dict.fromkeys(f"{d.standard}/{d.rule}" for limit in both.values() for d in limit.doubts)
        ),
        "gaps": {key: as_json(limit.gap) for key, limit in both.items() if limit.gap},
        "windows": {
            key: [{"from": as_json(first), "to": as_json(last)} for first, last in limit.windows]
            for key, limit in both.items()
            if limit.windows
        },
    }


def limit_json(figure: float, dimension: Dimension) -> Json | None:
    """Return a limit, which is given as `limit_figures` finds it.

    Null means that there is no limit. If no value passes or the limit is not known, the result is
    therefore an object, with a charge of 0 or an area of null.
    """
    if math.isnan(figure):
        return {"value": 0.0 if dimension == MASS else None, "unit": dimension.si_unit}
    return quantity(figure or None, dimension)


def allowance_json(charge: float, area: float) -> Json:
    return {"max_charge": limit_json(charge, MASS), "min_area": limit_json(area, AREA)}


def _governing(limit: Limit) -> Json | None:
    rule, beyond = limit.edge.governing, limit.edge.beyond
    if not (rule and beyond):
        return None
    reason = beyond.remedy if "scope" in rule.tags else rule.reason
    named = attributes(rule, "standard", "rule", "clause", "subject", "route")
    return named | {"reason": reason or None}


def figure_text(value: float, unit: str, rounding: Rounding = "nearest") -> str:
    """Return an SI value as a bare number in `unit`. An area of 0 and an infinite charge are no limit."""
    if math.isnan(value):
        return ""
    return f"{rounded(in_unit(value, unit), 4, rounding):f}" if 0 < value < math.inf else "no limit"


def _fix(row: ScheduleRow) -> str:
    if row.failure and row.failure.fixes:
        return changes_text(row.failure.fixes[0])
    return row.failure.remedy or row.failure.reason if row.failure else ""


def schedule_table(schedule: Sequence[ScheduleRow], units: str) -> Table:
    mass, area = UNITS[units]
    rows = (
        {
            "System": row.system,
            "Room": (row.room or "") + (", pipes only" if row.has_only_pipes else ""),
            f"Charge ({mass})": figure_text(row.charge, mass),
            f"Allowed charge ({mass})": figure_text(row.allowed_charge, mass, "down")
            or "not found",
            f"Area ({area})": figure_text(row.area, area),
            f"Least area ({area})": figure_text(row.least_area, area, "up")
            or ("not found" if row.room else ""),
            "Verdict": LABELS[row.verdict],
            "Fix": _fix(row),
        }
        for row in schedule
    )
    return Table.of("Schedule", rows, text_columns=2)


def schedule_json(project: Assessment) -> list[Json]:
    return [
        {
            "system": row.system,
            "room": row.room,
            "pipes_only": row.has_only_pipes,
            "charge": quantity(row.charge, MASS),
            "area": quantity(row.area, AREA),
            **allowance_json(row.allowed_charge, row.least_area),
            "verdict": str(row.verdict),
            "fix": _fix(row) or None,
        }
        for row in project.schedule
    ]
