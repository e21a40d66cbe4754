"""The types of formulas: a quantity of some dimension, a condition, or text."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from checker.problems import InvalidValue
from checker.units.dimensions import DATE, NUMBER, Dimension
from checker.units.literals import CALENDAR_UNITS


@dataclass(frozen=True)
class Type:
    """The type of a formula. `choices` are the values that a text can have, if they are known."""

    kind: Literal["quantity", "condition", "text", "unlimited", "list"]
    dimension: Dimension = NUMBER
    choices: tuple[str, ...] = ()
    # Whether a text is the name of a refrigerant, which is the same in all its spellings.
    is_refrigerant: bool = False

    def __str__(self) -> str:
        name = str(self.dimension) if self.kind == "quantity" else self.kind
        if name in ("text", "unlimited"):
            return name
        return f"{'an' if name[0] in 'aeiou' else 'a'} {name}"


CONDITION = Type("condition")
UNLIMITED = Type("unlimited")


def quantity(dimension: Dimension) -> Type:
    """Return the type of a quantity with this dimension."""
    return Type("quantity", dimension)


def common(parts: Sequence[tuple[str, Type]]) -> Type:
    """Return the type that all the parts share, or raise `InvalidValue`.

    Each part comes with its text, which the error message quotes.
    """
    parts = sorted(parts, key=lambda part: part[1] == UNLIMITED)
    first_text, first = parts[0]
    for text, other in parts[1:]:
        if other == UNLIMITED and first.kind == "quantity":
            continue
        if (other.kind, other.dimension) != (first.kind, first.dimension):
            raise InvalidValue(
                f'"{first_text}" is {first} but "{text}" is {other}{_hint(first, other)}'
            )
    if first.kind != "text":
        units = {part.dimension.shown_in for _, part in parts} - {""}
        # Months and years are both added by the calendar, so they can share a unit.
        is_one = len(units) == 1 or units <= set(CALENDAR_UNITS)
        return replace(
            first,
            dimension=replace(first.dimension, shown_in=min(units, default="") if is_one else ""),
        )
    choices = dict.fromkeys(choice for _, part in parts for choice in part.choices)
    is_refrigerant = any(part.is_refrigerant for _, part in parts)
    return Type(
        "text", NUMBER, tuple(choices) if all(p.choices for _, p in parts) else (), is_refrigerant
    )


def _hint(one: Type, other: Type) -> str:
    """Return the end of the message about two types that differ, with the likely correction."""
    if one.kind != other.kind:
        return ""
    if DATE in (one.dimension, other.dimension):
        return '; a date is written as 2029-01-01, and its field has "type: date"'
    if one.dimension.difference == other.dimension.difference:
        return "; write levels in °C, °F, psig, psia, bar(g) or bar(a), differences in K, psi or Pa"
    return "; is a unit missing?" if NUMBER in (one.dimension, other.dimension) else ""
