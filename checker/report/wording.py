"""Turn outcomes, values, limits and margins into text, and values into JSON."""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any

from checker.engine.results import Comparison, OpenRule, Result
from checker.evaluation.rules import Outcome
from checker.language.facts import Reading, Step
from checker.problems import InvalidValue
from checker.units.dimensions import FREQUENCY, NUMBER, Dimension
from checker.units.display import Rounding, as_json, display_unit, format_number, format_quantity
from checker.units.quantities import Quantity, parse_quantity

Json = dict[str, Any]

LABELS = {
    Outcome.PASS: "Pass",
    Outcome.FAIL: "Fail",
    Outcome.INCOMPLETE: "Incomplete",
    Outcome.REVIEW: "Review",
    Outcome.NOT_APPLICABLE: "Not applicable",
}

_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

_OPERATORS = {"**": "^", " * ": " × ", "<=": "≤", ">=": "≥", "!=": "≠", "==": "="}


def reading_text(reading: Reading | None, units: str, digits: int = 4) -> str:
    """Return a value as it was written, or else formatted in `units`."""
    if reading is None:
        return ""
    if reading.written:
        return reading.written
    if isinstance(reading.value, Quantity):
        return format_quantity(reading.value, units, digits=digits)
    if isinstance(reading.value, bool):
        return str(reading.value).lower()
    if reading.value is not None:
        return reading.value
    return _bounds_text(reading, units)


def _bounds_text(reading: Reading, units: str) -> str:
    """Describe a value of which only the bounds are known."""
    low = format_quantity(reading.at_least, units, "down") if reading.at_least else ""
    high = format_quantity(reading.at_most, units, "up") if reading.at_most else ""
    if low and high:
        return f"{low} to {high}"
    if low:
        return f"at least {low}"
    if high:
        return f"at most {high}"
    return "unknown"


def _digits_to_tell_apart(step: Step, units: str, least: int) -> int:
    """Return enough digits that no two different values of a step print the same."""
    values = {part.value for part in step.substituted if isinstance(part, Reading)}
    values |= set(_numbers_in(step))
    quantities = [each for each in values if isinstance(each, Quantity)]

    def count(digits: int) -> int:
        return len({format_quantity(each, units, digits=digits) for each in quantities})

    return next((digits for digits in range(least, 9) if count(digits) == count(9)), 9)


def _numbers_in(step: Step) -> Iterator[Quantity]:
    """Yield the quantities that the formula itself compares with."""
    for text in re.findall(r"[<>]=? ?([0-9.]+ [^\s()]+)", step.formula):
        with suppress(InvalidValue):
            yield parse_quantity(text)


def substituted_text(step: Step, units: str, least_digits: int = 4) -> str:
    """Return the formula with its values put in. A value gets brackets if its unit could be misread."""
    text, digits = "", _digits_to_tell_apart(step, units, least_digits) if step.substituted else 0
    for part, following in zip_longest(step.substituted, step.substituted[1:]):
        if isinstance(part, str):
            text += part
            continue
        value = reading_text(part, units, digits)
        if isinstance(part.value, str):
            value = f'"{value}"'
        elif " " in value:
            has_exponent = isinstance(following, str) and following.startswith(" **")
            if part.value is None or has_exponent or re.search(r"[/×]", value):
                value = f"({value})"
        text += value
    return text


def with_math_signs(formula: str) -> str:
    """Replace the operators of a formula by printed signs, such as ≤ and ×, except in quoted text."""
    parts = re.split(r'("[^"]*")', formula)
    for plain, printed in _OPERATORS.items():
        parts[::2] = [part.replace(plain, printed) for part in parts[::2]]
    return "".join(parts)


@dataclass(frozen=True)
class ComparisonText:
    """The value, the limit and the margin of a comparison, as they are printed."""

    value: str = ""
    limit: str = ""
    margin: str = ""
    # A value far beyond its limit is given as a multiple of the limit, and not as a percentage.
    margin_is_multiple: bool = False


def comparison_text(comparison: Comparison | None, units: str) -> ComparisonText:
    """Format a comparison.

    The limit is rounded to its safe side. The value and the limit get enough digits to show which
    of them is larger.
    """
    if comparison is None:
        return ComparisonText()
    return (_as_percentages if comparison.is_fraction else _as_quantities)(comparison, units)


def _as_quantities(comparison: Comparison, units: str) -> ComparisonText:
    value, limit, margin = comparison.value, comparison.limit, comparison.margin
    sign = with_math_signs(comparison.sign)
    safe: Rounding = "down" if comparison.is_upper_limit else "up"
    if value is None or limit is None or margin is None:
        return ComparisonText(
            format_quantity(value, units) if value else "unknown",
            f"{sign} {format_quantity(limit, units, safe)}" if limit else "unknown",
        )
    if margin.value == float("inf"):
        return ComparisonText(format_quantity(value, units), "no limit")

    # The value and the limit share a unit if they are close enough to be compared by eye.
    smaller = min(abs(value.value), abs(limit.value))
    is_close = limit.dimension == FREQUENCY or abs(margin.value) <= 3 * smaller
    unit = display_unit(limit, units) if is_close else None
    digits = 4
    while digits < 11 and 0 < abs(margin.value) < 2 * 10 ** (1 - digits) * abs(limit.value):
        digits += 1
    relative = comparison.relative_margin
    is_multiple = relative is not None and relative <= -9
    if relative is None:
        margin_text = format_quantity(margin, units, "down", 3)
    elif is_multiple:
        margin_text = f"{format_number(1 - relative, 'up', 2)} times the limit"
    else:
        margin_text = percent_text(relative, rounding="down")
    return ComparisonText(
        format_quantity(value, units, "nearest" if margin.value else safe, digits, unit),
        f"{sign} {format_quantity(limit, units, safe, digits, unit)}",
        ("+" if margin.value > 0 else "") + margin_text.replace("-", "−"),
        is_multiple,
    )


def _as_percentages(comparison: Comparison, units: str) -> ComparisonText:
    """Format a comparison of fractions, such as "20 % of the LFL"."""
    value, limit = (
        side and Quantity(100 * side.value, NUMBER) for side in (comparison.value, comparison.limit)
    )
    plain = _as_quantities(replace(comparison, value=value, limit=limit), units)
    unit = f" % of {comparison.share_of}" if comparison.share_of else " %"
    return replace(
        plain,
        value=plain.value + unit if value else plain.value,
        limit=plain.limit + unit if limit and math.isfinite(limit.value) else plain.limit,
    )


def against_limit(comparison: Comparison, units: str) -> str:
    """Return a comparison as words, such as "charge is 3 kg against a limit of 2 kg"."""
    compared = comparison_text(comparison, units)
    _sign, _, limit = compared.limit.partition(" ")
    return f"{comparison.name} is {compared.value} against a limit of {limit}"


def number_text(value: float, digits: int = 3) -> str:
    """Format a number. Infinity is printed as "infinite", and NaN as "none"."""
    if not math.isfinite(value):
        return "infinite" if value > 0 else "none"
    return format_number(value, digits=digits)


def percent_text(share: float, digits: int = 3, rounding: Rounding = "nearest") -> str:
    return f"{format_number(100 * share, rounding, digits)} %"


def frequency_text(frequency: float | None, at_least: float = 0.0) -> str:
    """Format a frequency, given in 1/s, as a yearly one. An unknown frequency is never shown as 0."""
    if frequency is None:
        return f"at least {frequency_text(at_least)}" if at_least else "not known"
    return format_quantity(Quantity(frequency, FREQUENCY), digits=3, unit="/year")


def counted(number: int, noun: str) -> str:
    """Return a number with its noun, such as "1 design" or "2 designs"."""
    return f"{number} {noun}{'' if number == 1 else 's'}"


def joined(words: Sequence[str]) -> str:
    """Return the words as a list in a sentence, such as "a, b and c"."""
    return " and ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def quoted_titles(rules: Sequence[OpenRule | Result]) -> str:
    """Return the title of each rule once, in quotes."""
    return ", ".join(dict.fromkeys(f"“{each.title}”" for each in rules))


def quantity_text(value: float | None, dimension: Dimension, units: str) -> str:
    """Format an SI value in `units` with three digits. Return empty text for None."""
    return "" if value is None else format_quantity(Quantity(value, dimension), units, digits=3)


def without_controls(text: str) -> str:
    """Replace control characters by "?", because XML cannot hold them even when they are escaped."""
    return _CONTROL_CHARACTERS.sub("?", text)


def with_raised_powers(text: str) -> str:
    """Return a value as it was typed, with m2 as m² and the like."""
    return re.sub(
        r"(?<![A-Za-z])(m|cm|mm|ft|in)([23])\b", lambda m: m[1] + "²³"[int(m[2]) - 2], text
    )


def quantity(value: float | None, dimension: Dimension) -> Json | None:
    """Return an SI value as a JSON object with its unit, or None if there is no value."""
    return None if value is None else as_json(Quantity(value, dimension))


def attributes(source: object, *names: str) -> Json:
    """Return some attributes as JSON, under their own names."""
    values = {name: getattr(source, name) for name in names}
    return {name: list(each) if isinstance(each, tuple) else each for name, each in values.items()}
