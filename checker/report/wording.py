"""Values, limits and margins in words."""

import re
from dataclasses import dataclass

from checker.engine.results import Comparison
from checker.language.facts import Reading, Step
from checker.units.dimensions import FREQUENCY, Dimension
from checker.units.display import Rounding, display_unit, format_number, format_quantity
from checker.units.quantities import Quantity

_CONTROLS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

_SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">"}


def reading_text(reading: Reading | None, units: str) -> str:
    if reading is None or reading.written:
        return reading.written if reading else ""
    if isinstance(reading.value, Quantity):
        return format_quantity(reading.value, units)
    if isinstance(reading.value, bool):
        return str(reading.value).lower()
    if reading.value is not None:
        return reading.value
    low = reading.at_least and format_quantity(reading.at_least, units, "down")
    high = reading.at_most and format_quantity(reading.at_most, units, "up")
    if low and high:
        return f"{low} to {high}"
    return f"at least {low}" if low else f"at most {high}" if high else "unknown"


def substituted_text(step: Step, units: str) -> str:
    """The formula with its numbers put in, bracketed where a unit could be misread."""
    text = ""
    for index, part in enumerate(step.substituted):
        if isinstance(part, str):
            text += part
            continue
        shown = reading_text(part, units)
        if isinstance(part.value, str):
            shown = f'"{shown}"'
        elif " " in shown:
            raised = str(step.substituted[index + 1 :][:1]).startswith("(' **")
            if part.value is None or raised or re.search(r"[/×]", shown):
                shown = f"({shown})"
        text += shown
    return text


def signs(formula: str) -> str:
    """A formula with the signs of print."""
    parts = re.split(r'("[^"]*")', formula)
    for plain, printed in (
        ("**", "^"),
        (" * ", " × "),
        ("<=", "≤"),
        (">=", "≥"),
        ("!=", "≠"),
        ("==", "="),
    ):
        parts[::2] = [part.replace(plain, printed) for part in parts[::2]]
    return "".join(parts)


@dataclass(frozen=True)
class ComparisonText:
    value: str = ""
    limit: str = ""
    margin: str = ""


def comparison_text(comparison: Comparison | None, units: str) -> ComparisonText:
    """The limit is rounded to its safe side, with as many digits as keep the outcome visible."""
    if comparison is None:
        return ComparisonText()
    value, limit, margin = comparison.value, comparison.limit, comparison.margin
    sign = _SIGNS[comparison.sign]
    safe: Rounding = "down" if comparison.is_upper_limit else "up"
    if value is None or limit is None or margin is None:
        return ComparisonText(
            format_quantity(value, units) if value else "unknown",
            f"{sign} {format_quantity(limit, units, safe)}" if limit else "unknown",
        )
    if margin.value == float("inf"):
        return ComparisonText(format_quantity(value, units), "no limit")

    # One unit for both where they are close enough to be compared by eye.
    near = limit.dimension == FREQUENCY or abs(margin.value) <= 3 * min(
        abs(value.value), abs(limit.value)
    )
    unit = display_unit(limit, units) if near else None
    digits = 4
    while digits < 11 and 0 < abs(margin.value) < 2 * 10 ** (1 - digits) * abs(limit.value):
        digits += 1
    if comparison.relative_margin is None:
        room = format_quantity(margin, units, "down", 3)
    elif comparison.relative_margin <= -9:
        room = f"{format_number(1 - comparison.relative_margin, 'up', 2)} times the limit"
    else:
        room = f"{format_number(100 * comparison.relative_margin, 'down', 3)} %"
    return ComparisonText(
        format_quantity(value, units, safe if not margin.value else "nearest", digits, unit),
        f"{sign} {format_quantity(limit, units, safe, digits, unit)}",
        ("+" if margin.value > 0 else "") + room.replace("-", "−"),
    )


def frequency_text(frequency: float | None, at_least: float = 0.0) -> str:
    """A yearly frequency. One that is not known never reads as zero."""
    if frequency is None:
        return f"at least {frequency_text(at_least)}" if at_least else "not known"
    return format_quantity(Quantity(frequency, FREQUENCY), digits=3, unit="/year")


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def quantity_text(value: float | None, dimension: Dimension, units: str) -> str:
    return "" if value is None else format_quantity(Quantity(value, dimension), units, digits=3)


def without_controls(text: str) -> str:
    """XML cannot hold control characters, even escaped."""
    return _CONTROLS.sub("?", text)
