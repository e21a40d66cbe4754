"""Read the numerical expressions of an Open-PSA file, with their units of time.

A value keeps the number that the file gives. It is converted only where a failure law takes rates
and times in different units. Arithmetic converts nothing, because a plain factor in it may already
be the author's own conversion, and converting twice would make a probability far too small. What is
in doubt is refused.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from statistics import NormalDist

import numpy as np

from checker.distributions import Z95
from checker.models.arrays import YEAR
from checker.problems import InvalidValue
from checker.trees.files.open_psa_elements import Element, OpenPsaDefinition, OpenPsaNames
from checker.trees.files.tree_file import TreeFile, check_fraction, distribution
from checker.trees.solver.expressions import (
    LAWS,
    OPERATORS,
    UNARY,
    Evaluation,
    Expression,
    applied,
    constant,
    named,
)
from checker.trees.solver.failure_laws import tests_so_far

HOUR = 3600.0
# A rate in FIT counts the failures in 10⁹ hours.
_HOURS_IN = {"hours": 1.0, "years": YEAR / HOUR, "fit": 1e9}
_DEVIATES = {f"{kind}-deviate": kind for kind in ("uniform", "normal", "beta", "gamma")}
# Any other operator or deviate takes a varying number of operands.
_OPERAND_COUNTS = dict.fromkeys(UNARY, 1) | dict.fromkeys((*_DEVIATES, "pow"), 2)
# The arguments of each form of each law, with the power of time in their units.
_ARGUMENTS = {
    "exponential": [{"failure rate": -1, "time": 1}],
    "GLM": [{"probability on demand": 0, "failure rate": -1, "repair rate": -1, "time": 1}],
    "Weibull": [{"scale": 1, "shape": 0, "time shift": 1, "time": 1}],
    "periodic-test": [
        {"failure rate": -1, "test interval": 1, "first test": 1, "time": 1},
        {"failure rate": -1, "repair rate": -1, "test interval": 1, "first test": 1, "time": 1},
    ],
}
_UNAVAILABILITIES = ("GLM", "periodic-test")
_ABOVE_ZERO = ("scale", "shape", "test interval")
_SOON_AFTER_A_TEST = (
    "A <periodic-test> is evaluated soon after a test, when its probability is below its mean over "
    "time. Choose a time in the second half of the test interval."
)
_MAX_DEPTH = 100
# A deviate or a law counts as this many levels, because converting its arguments can add some.
_LEVELS_OF_A_DEVIATE = 4
_LEVELS_OF_A_LAW = 2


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
    remedy = 'make it a parameter with a "unit"'
    if not unit.base:
        return (
            f"has a {kind} with no unit beside a value in years; {remedy}"
            if "years" in bases
            else ""
        )
    if unit.scaled and len(bases) > 1:
        return f"has mixed units, and a factor in its {kind} may already convert it; {remedy}"
    if unit.power != power:
        return f"has a value in {unit} where it needs a {kind}"
    return ""


@dataclass(frozen=True)
class _ReadExpression:
    """An expression, its number of levels including those of its parameters, and its unit."""

    expression: Expression
    levels: int
    unit: TimeUnit = PLAIN


class OpenPsaExpressions:
    """Reads expressions. Each parameter is read once, so all its uses share one node."""

    def __init__(self, file: TreeFile, parameter_names: OpenPsaNames, mission_hours: float) -> None:
        self._file = file
        self._parameter_names = parameter_names
        self._mission_hours = mission_hours
        self._parameters: dict[str, _ReadExpression] = {}
        self._being_read: set[str] = set()
        self._point = Evaluation()

    @cached_property
    def mission_time(self) -> Expression:
        """Return the mission time, in hours, under a name that no parameter of the model has."""
        is_taken = "mission_time" in self._parameter_names
        name = "system-mission-time" if is_taken else "mission_time"
        return named(name, constant(self._mission_hours))

    def probability(self, parent: Element, namespace: tuple[str, ...]) -> Expression:
        """Return the single expression that `parent` contains, which must be a probability."""
        found = self._read(parent.only_child(), namespace, 0)
        self._check_unit_of_probability(found.unit)
        check_fraction(self._value(found.expression))
        return found.expression

    def factor(self, parent: Element) -> tuple[Expression, TimeUnit]:
        """Return an expression that an event tree collects, and its unit if it is a rate."""
        found = self._read(parent.only_child(), (), 0)
        if not 0 <= (value := self._value(found.expression)) < float("inf"):
            raise parent.error(f"the collected value {value:g} must be finite, and 0 or more")
        if found.unit.power == -1 and not found.unit.scaled:
            return found.expression, found.unit
        self._check_unit_of_probability(found.unit)
        return found.expression, PLAIN

    def _check_unit_of_probability(self, unit: TimeUnit) -> None:
        """Refuse a time or a rate as a probability. A frequency per year may stand for one, as is usual."""
        if unit.base and not unit.scaled and unit != UNITS["years-1"]:
            raise InvalidValue(
                f"a value in {unit} is not a probability; use it in a law such as <exponential>"
            )
        self._file.has_rate_as_probability |= unit.power < 0 and unit.base != "years"
        self._file.has_yearly_event |= unit.power == -1 and unit.base == "years"

    def _value(self, expression: Expression) -> float:
        return float(self._point(expression))

    def parameter(self, definition: OpenPsaDefinition, depth: int = 0) -> _ReadExpression:
        name = definition.name
        if name in self._being_read:
            raise definition.element.error(f'the parameter "{name}" depends on itself')
        if name not in self._parameters:
            self._being_read.add(name)
            try:
                found = self._read(definition.element.only_child(), definition.namespace, depth + 1)
            finally:
                self._being_read.remove(name)
            unit = declared_unit(definition.element.choice("unit", UNITS, PLAIN), found.unit)
            self._parameters[name] = _ReadExpression(
                named(name, found.expression), found.levels + 1, unit
            )
        return self._parameters[name]

    def _read(self, element: Element, namespace: tuple[str, ...], depth: int) -> _ReadExpression:
        if element.tag in ("float", "int", "bool"):
            return _ReadExpression(constant(element.number("value")), 1)
        if element.tag == "system-mission-time":
            return self._mission_time_in(element)
        if element.tag not in (*OPERATORS, *LAWS, *_DEVIATES, "lognormal-deviate", "parameter"):
            raise element.unsupported()
        _check_depth(depth)
        if element.tag == "parameter":
            return self._reference(element, namespace, depth)
        children = element.required_content(_OPERAND_COUNTS.get(element.tag))
        operands = [self._read(child, namespace, depth + 1) for child in children]
        if element.tag in LAWS:
            return self._law(element.tag, operands)
        return self._apply(element.tag, operands)

    def _mission_time_in(self, element: Element) -> _ReadExpression:
        times = {name: unit for name, unit in UNITS.items() if unit.power == 1}
        unit = element.choice("unit", times, UNITS["hours"])
        if unit.in_hours == 1:
            return _ReadExpression(self.mission_time, 1, unit)
        return _ReadExpression(applied("div", self.mission_time, constant(unit.in_hours)), 2, unit)

    def _reference(
        self, element: Element, namespace: tuple[str, ...], depth: int
    ) -> _ReadExpression:
        definition = self._parameter_names.resolve(element, namespace)
        found = self.parameter(definition, depth)
        _check_depth(depth + found.levels)
        declared = definition.element.choice("unit", UNITS, PLAIN)
        if element.choice("unit", UNITS, declared) != declared:
            raise element.error(
                f'"{definition.name}" is used in {element.attributes["unit"]}, but its definition at '
                f"{definition.element.location} has {str(declared) or 'no unit of time'}"
            )
        return found

    def _law(self, law: str, operands: Sequence[_ReadExpression]) -> _ReadExpression:
        """Return a failure law, with its rates and times in one unit."""
        forms = {len(form): form for form in _ARGUMENTS[law]}
        if len(operands) not in forms:
            raise InvalidValue(
                f"<{law}> with {len(operands)} arguments is not supported; "
                f"give {' or '.join(map(str, forms))}"
            )
        form = forms[len(operands)]
        for name, operand in zip(form, operands, strict=True):
            _check_argument(law, name, self._value(operand.expression))
        given = [None if _is_zero(one.expression) else one.unit for one in operands]
        factors = conversions(law, list(form.values()), given)
        arguments = [
            one.expression if factor == 1 else applied("mul", one.expression, constant(factor))
            for one, factor in zip(operands, factors, strict=True)
        ]
        hours = self._value(operands[-1].expression) * operands[-1].unit.in_hours
        self._file.has_law_of_no_year |= (
            law in _UNAVAILABILITIES or hours < 0.999 * UNITS["years"].in_hours
        )
        if law == "periodic-test":
            self._note_time_since_test(*map(self._value, arguments[-3:]))
        levels = max(one.levels for one in operands) + _LEVELS_OF_A_LAW
        return _ReadExpression(applied(law, *arguments), levels)

    def _note_time_since_test(self, interval: float, first_test: float, time: float) -> None:
        with np.errstate(all="ignore"):
            tests, elapsed = tests_so_far(interval, first_test, time)
        if tests and elapsed < interval / 2 and _SOON_AFTER_A_TEST not in self._file.caveats:
            self._file.caveats.append(_SOON_AFTER_A_TEST)

    def _apply(self, tag: str, children: Sequence[_ReadExpression]) -> _ReadExpression:
        """Return the operator or the deviate `tag`, applied to the children."""
        operands = [child.expression for child in children]
        levels = max(child.levels for child in children)
        # The other arguments of these deviates are pure numbers.
        measured = {"lognormal-deviate": children[:1], "gamma-deviate": children[1:]}
        unit = unit_of_result(tag, [child.unit for child in measured.get(tag, children)])
        if tag in OPERATORS:
            return _ReadExpression(applied(tag, *operands), levels + 1, unit)
        if tag in _DEVIATES:
            deviate = distribution(_DEVIATES[tag], operands, self._point)
        else:
            arguments = _lognormal_arguments(operands, self._point)
            deviate = distribution("lognormal", arguments, self._point)
        return _ReadExpression(deviate, levels + _LEVELS_OF_A_DEVIATE, unit)


def _is_zero(expression: Expression) -> bool:
    return expression.operator == "constant" and not expression.value


def _check_argument(law: str, name: str, value: float) -> None:
    if name == "probability on demand":
        check_fraction(value)
    elif name in _ABOVE_ZERO and not value > 0:
        raise InvalidValue(f"in <{law}>, the {name} must be above zero, not {value:g}")
    elif not 0 <= value < float("inf"):
        raise InvalidValue(f"in <{law}>, the {name} must be finite, and 0 or more, not {value:g}")


def _check_depth(depth: int) -> None:
    if depth > _MAX_DEPTH:
        raise InvalidValue(f"is nested more than {_MAX_DEPTH} levels deep, counting its parameters")


def _lognormal_arguments(operands: Sequence[Expression], point: Evaluation) -> list[Expression]:
    """Return the mean and the 95 % error factor of a lognormal deviate.

    The file gives either μ and σ, or a mean, an error factor and the confidence level of that factor.
    """
    if len(operands) == 2:
        mu, sigma = operands
        half_variance = applied("mul", sigma, sigma, constant(0.5))
        return [
            applied("exp", applied("add", mu, half_variance)),
            applied("exp", applied("mul", sigma, constant(Z95))),
        ]
    level = float(point(operands[-1]))
    if len(operands) != 3 or not 0.5 < level < 1:
        raise InvalidValue(
            "<lognormal-deviate> takes a mean, an error factor and a level between 0.5 and 1"
        )
    mean, factor, _ = operands
    power = Z95 / NormalDist().inv_cdf(level)
    if power != 1:
        factor = applied("pow", factor, constant(power))
    return [mean, factor]
