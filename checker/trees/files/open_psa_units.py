"""The units of time in Open-PSA expressions.

A value keeps the number that the file gives. It is converted only where a failure law takes rates
and times in different units. Arithmetic converts nothing, because a plain factor in it may already
be the author's own conversion, and converting twice would make a probability far too small. What is
in doubt is refused.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from checker.models.arrays import YEAR
from checker.problems import InvalidValue

HOUR = 3600.0
# A rate in FIT counts the failures in 10⁹ hours.
_HOURS_IN = {"hours": 1.0, "years": YEAR / HOUR, "fit": 1e9}


@dataclass(frozen=True)
class TimeUnit:
    """A power of a unit of time, or no unit if `base` is empty.

    A `scaled` value went through arithmetic with a number that has no unit, so its unit is not sure.
    """

    base: str = ""
    power: int = 0
    scaled: bool = False

    @property
    def in_hours(self) -> float:
        """Return the factor that converts a value in this unit to hours, or to a rate per hour."""
        return float(_HOURS_IN.get(self.base, 1.0) ** self.power)

    def __str__(self) -> str:
        return self.base + ("-1" if self.power == -1 and self.base != "fit" else "")


PLAIN = TimeUnit()
UNITS = {
    "hours": TimeUnit("hours", 1),
    "years": TimeUnit("years", 1),
    "hours-1": TimeUnit("hours", -1),
    "years-1": TimeUnit("years", -1),
    "fit": TimeUnit("fit", -1),
    **dict.fromkeys(("bool", "int", "float", "demands"), PLAIN),
}


def declared_unit(declared: TimeUnit, found: TimeUnit) -> TimeUnit:
    """Return the unit of a parameter, from its `unit` attribute and the unit of its expression."""
    if not declared.base:
        return found
    if found.base and not found.scaled and found != declared:
        raise InvalidValue(f"has the unit {declared}, but its value is in {found}")
    return declared


def unit_of_result(operator: str, units: Sequence[TimeUnit]) -> TimeUnit:
    """Return the unit of an arithmetic operation or a deviate."""
    timed = [unit for unit in units if unit.base]
    if not timed or operator in ("exp", "log"):
        return PLAIN
    if other := next((unit for unit in timed if unit.base != timed[0].base), None):
        raise InvalidValue(
            f"<{operator}> mixes {timed[0]} and {other}; give both in hours, or both in years"
        )
    scaled = len(timed) < len(units) or any(unit.scaled for unit in timed)
    if operator not in ("mul", "div"):
        changes_power = operator in ("pow", "sqrt") or len(set(timed)) > 1
        return replace(timed[0], scaled=scaled or changes_power)
    sign = 1 if operator == "mul" else -1
    power = units[0].power + sign * sum(unit.power for unit in units[1:])
    return TimeUnit(timed[0].base, power, scaled) if power else PLAIN


def conversions(law: str, powers: Sequence[int], units: Sequence[TimeUnit | None]) -> list[float]:
    """Return the factor that brings each argument of a failure law to one unit of time.

    `powers` has 1 for a time, -1 for a rate and 0 for a number. A unit is None for a zero, which
    needs none.
    """
    timed = [(p, unit) for p, unit in zip(powers, units, strict=True) if p and unit is not None]
    bases = {unit.base or "hours" for _, unit in timed}
    if bases <= {"hours"}:
        return [1.0] * len(units)
    for power, unit in timed:
        if doubt := _doubt(power, unit, bases):
            raise InvalidValue(f"<{law}> {doubt}")
    if len(bases) == 1:
        return [1.0] * len(units)
    return [unit.in_hours if p and unit else 1.0 for p, unit in zip(powers, units, strict=True)]


def _doubt(power: int, unit: TimeUnit, bases: set[str]) -> str:
    """Return why the unit of an argument is not sure, or "" if it is."""
    kind = "time" if power > 0 else "rate"
    mend = 'make it a parameter with a "unit"'
    if not unit.base:
        return (
            f"has a {kind} with no unit beside a value in years; {mend}" if "years" in bases else ""
        )
    if unit.scaled and len(bases) > 1:
        return f"has mixed units, and a factor in its {kind} may already convert it; {mend}"
    if unit.power != power:
        return f"has a value in {unit} where it needs a {kind}"
    return ""


def check_probability(unit: TimeUnit) -> None:
    """Refuse a time or a rate as a probability. A frequency per year may stand for one, as is usual."""
    if unit.base and not unit.scaled and unit != UNITS["years-1"]:
        raise InvalidValue(
            f"a value in {unit} is not a probability; use it in a law such as <exponential>"
        )
