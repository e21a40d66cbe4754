"""Read a value as a rule file writes it: a date, or a quantity that may keep its unit."""

import re
from dataclasses import replace

from checker.units.dimensions import DATE, Dimension
from checker.units.quantities import Quantity, parse_quantity
from checker.units.spellings import UNIT_REMARK

ISO_DATE = r"[0-9]{4}-[0-9][0-9]?-[0-9][0-9]?(?![0-9.])"
CALENDAR_UNITS = ("month", "months", "year", "years", "yr", "y")

# These units are the same in SI and inch-pound reports, so a value keeps them.
_KEPT_UNITS = (
    *CALENDAR_UNITS,
    "day",
    "days",
    "week",
    "weeks",
    "t",
    "tonne",
    "tonnes",
    "%",
    "bar*L",
)
_NUMBER_AND_UNIT = re.compile(r"[-+0-9.eE]+ ?(.*)")


def parse_literal(text: str, expected: Dimension | None = None) -> Quantity:
    """Read `2029-01-01`, `12 months`, `5 t CO2e`, `25 % of the LFL` or any other quantity."""
    text = " ".join(text.split())
    if re.fullmatch(ISO_DATE, text):
        return parse_quantity(text, expected or DATE)
    plain = re.sub(f"{UNIT_REMARK}$", "", text)
    found, match = parse_quantity(plain, expected), _NUMBER_AND_UNIT.fullmatch(text)
    if match and (plain != text or match[1] in _KEPT_UNITS):
        return Quantity(found.value, replace(found.dimension, shown_in=match[1]))
    return found
