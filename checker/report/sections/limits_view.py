"""Charge and room limits as text, tables and JSON."""

from collections.abc import Iterator, Sequence

from checker.engine.results import Result
from checker.evaluation.rules import Outcome
from checker.report.blocks import Table
from checker.report.json.json_values import Json
from checker.report.wording import with_math_signs
from checker.search.limits import Limit, Limits
from checker.search.ranges import End, Range
from checker.units.dimensions import AREA, MASS, Dimension
from checker.units.display import Rounding, as_json, format_number, format_quantity

_NO_VALUE = {
    "unlimited": "no limit",
    "none_passes": "none passes",
    "unknown": "not known",
    "out_of_scope": "out of scope",
}


def limit_text(limit: Limit, units: str) -> str:
    """Return the value of a limit, rounded to its safe side, or the reason why it has no value."""
    if limit.value is None:
        return _NO_VALUE[limit.status]
    return format_quantity(limit.value, units, limit.rounding)


def _explanation(limit: Limit, units: str) -> str:
    """Say which rule sets the limit, and how far the reader can rely on the limit."""
    sentences: list[str] = []
    if limit.governing and limit.beyond:
        sentences += _governing_sentences(limit.governing, limit.beyond, bool(limit.value))
    sentences += _caveats(limit, units)
    return " ".join(filter(None, sentences))


def _governing_sentences(rule: Result, beyond: Result, has_value: bool) -> Iterator[str]:
    """Describe the governing rule at the limit, and its result just `beyond` the limit."""
    yield _named(rule)
    if "scope" in rule.tags:
        yield beyond.remedy
    elif rule.outcome == Outcome.NOT_APPLICABLE:
        yield f"Exempt up to here. {with_math_signs(rule.reason)}"
    elif rule.route and has_value:
        yield f"Route: {rule.route}."
    if beyond.outcome == Outcome.REVIEW:
        yield "Beyond it, a person's confirmation is needed."
    elif beyond.outcome == Outcome.INCOMPLETE:
        yield beyond.reason


def _caveats(limit: Limit, units: str) -> Iterator[str]:
    if limit.missing:
        opening = "Give" if limit.status == "unknown" else "It may change given"
        yield f"{opening} {', '.join(limit.missing)}."
    if doubts := dict.fromkeys(f"{doubt.standard} {doubt.rule}" for doubt in limit.doubts):
        yield f"In doubt until this is met or confirmed: {', '.join(doubts)}."
    if limit.gap:
        yield f"Not every value within it passes: {format_quantity(limit.gap, units)} does not."
    if limit.provisional:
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
            rows.append([name, what, limit_text(limit, units), _explanation(limit, units)])
            name = ""
    return Table("Charge and room limits", ["Standard", "Limit", "Value", "Set by"], rows)


def ranges_table(ranges: Sequence[Range], units: str) -> Table:
    """Return the range of each input that was solved for."""
    rows = [
        [
            each.field.path,
            each.subject or "",
            _range_text(each, units),
            " ".join(_range_notes(each)),
        ]
        for each in ranges
    ]
    return Table(
        "Ranges in which no rule that reads the input fails",
        ["Input", "Of", "Range", "Set by"],
        rows,
    )


def _range_text(found: Range, units: str) -> str:
    def shown(end: End, rounding: Rounding) -> str:
        if found.field.type_name == "fraction":
            return f"{format_number(100 * end.value.value, rounding)} %"
        return format_quantity(end.value, units, rounding)

    if found.status != "limited":
        return _NO_VALUE[found.status]
    lowest = [f"at least {shown(found.lowest, 'up')}"] if found.lowest else []
    highest = [f"at most {shown(found.highest, 'down')}"] if found.highest else []
    return ", ".join([*lowest, *highest])


def _range_notes(found: Range) -> Iterator[str]:
    for end in filter(None, (found.lowest, found.highest)):
        yield _named(end.beyond) if end.beyond else f"Beyond that, {end.conflict}."
    if found.obstacle:
        yield _named(found.obstacle)
    opening = "Give" if found.status == "unknown" else "It may change given"
    notes = {
        'It takes more than this input; "flamecheck check" lists the fixes.': found.status
        == "none_passes",
        f"It takes more than this input, since in this range {found.conflict}.": found.conflict,
        f"It holds only if it also counts in {', '.join(found.overriding)}, in place of what is "
        "given there.": found.overriding,
        f"{opening} {', '.join(found.missing)}.": found.missing,
        "Some values outside it pass too.": found.has_others,
        "Provisional.": found.provisional,
    }
    yield from (note for note, is_needed in notes.items() if is_needed)


def _named(rule: Result) -> str:
    clause = f" ({rule.clause})" if rule.clause else ""
    return f"{rule.standard} {rule.rule}{clause}{f', {rule.subject}' if rule.subject else ''}."


def range_json(found: Range) -> Json:
    """Return a range. An open end is null. If there is no range, both ends have a null value."""

    def end_json(end: End | None) -> Json | None:
        if found.status in ("none_passes", "unknown"):
            return {"value": None, "unit": found.field.dimension.si_unit}
        return as_json(end.value) if end else None

    rules = (found.obstacle, *(end.beyond for end in (found.lowest, found.highest) if end))
    return {
        "field": found.field.path,
        "subject": found.subject,
        "status": found.status,
        "min": end_json(found.lowest),
        "max": end_json(found.highest),
        "governing": [f"{each.standard}/{each.rule}" for each in rules if each],
        "conflict": found.conflict or None,
        "missing": list(found.missing),
        "provisional": found.provisional,
    }


def limits_json(all_limits: Sequence[Limits]) -> Json:
    """Return the limits of all standards together, with those of each one under "standards"."""
    return _limits(all_limits[0]) | {
        "standards": [{"id": each.standard} | _limits(each) for each in all_limits[1:]]
    }


def _limits(limits: Limits) -> Json:
    both = {"max_charge": limits.max_charge, "min_area": limits.min_area}
    return {
        "max_charge": limit_json(limits.max_charge, MASS),
        "min_area": limit_json(limits.min_area, AREA),
        "status": {key: limit.status for key, limit in both.items()},
        "governing": {key: _governing(limit) for key, limit in both.items()},
        "missing": limits.missing,
        "provisional": any(limit.provisional for limit in both.values()),
        "doubts": list(
            dict.fromkeys(f"{d.standard}/{d.rule}" for limit in both.values() for d in limit.doubts)
        ),
        "gaps": {key: as_json(limit.gap) for key, limit in both.items() if limit.gap},
    }


def limit_json(limit: Limit, dimension: Dimension) -> Json | None:
    """Return the value of a limit.

    Null means that there is no limit. If no value passes or the limit is not known, the result is
    therefore an object, with a charge of 0 or an area of null.
    """
    if limit.value or limit.status == "unlimited":
        return as_json(limit.value)
    return {"value": 0.0 if dimension == MASS else None, "unit": dimension.si_unit}


def _governing(limit: Limit) -> Json | None:
    if not (limit.governing and limit.beyond):
        return None
    rule = limit.governing
    reason = limit.beyond.remedy if "scope" in rule.tags else rule.reason
    return {
        "standard": rule.standard,
        "rule": rule.rule,
        "clause": rule.clause,
        "subject": rule.subject,
        "route": rule.route,
        "reason": reason or None,
    }
