"""Read the numerical expressions of an Open-PSA file: operators, parameters, laws and deviates."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import NormalDist

import numpy as np

from checker.distributions import Z95
from checker.problems import InvalidValue
from checker.trees.files import open_psa_units as units
from checker.trees.files.open_psa_elements import (
    OpenPsaDefinition,
    OpenPsaNames,
    choice,
    error_at,
    number_attribute,
    only_child,
    required_content,
    unsupported,
)
from checker.trees.files.open_psa_units import PLAIN, UNITS, TimeUnit
from checker.trees.files.tree_file import check_fraction, distribution
from checker.trees.files.xml_files import Element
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

_DEVIATES = {f"{kind}-deviate": kind for kind in ("uniform", "normal", "beta", "gamma")}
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
class _ReadExpression:
    """An expression, its number of levels including those of its parameters, and its unit."""

    expression: Expression
    levels: int
    unit: TimeUnit = PLAIN


class OpenPsaExpressions:
    """Reads expressions. Each parameter is read once, so all its uses share one node."""

    def __init__(self, parameter_names: OpenPsaNames, mission_hours: float) -> None:
        self.caveats: dict[str, None] = {}
        self.has_rate_as_probability = self.has_law_of_no_year = self.has_yearly_event = False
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
        found = self._read(only_child(parent), namespace, 0)
        self._check_unit_of_probability(found.unit)
        check_fraction(self._value(found.expression))
        return found.expression

    def factor(self, parent: Element) -> tuple[Expression, TimeUnit]:
        """Return an expression that an event tree collects, and its unit if it is a rate."""
        found = self._read(only_child(parent), (), 0)
        if not 0 <= (value := self._value(found.expression)) < float("inf"):
            raise error_at(parent, f"the collected value {value:g} must be finite, and 0 or more")
        if found.unit.power == -1 and not found.unit.scaled:
            return found.expression, found.unit
        self._check_unit_of_probability(found.unit)
        return found.expression, PLAIN

    def _check_unit_of_probability(self, unit: TimeUnit) -> None:
        units.check_probability(unit)
        self.has_rate_as_probability |= unit.power < 0 and unit.base != "years"
        self.has_yearly_event |= unit.power == -1 and unit.base == "years"

    def check_parameter(self, definition: OpenPsaDefinition) -> None:
        """Read a parameter, so that its errors are reported even if nothing uses it."""
        self._parameter(definition, 0)

    def _value(self, expression: Expression) -> float:
        return float(self._point(expression))

    def _parameter(self, definition: OpenPsaDefinition, depth: int) -> _ReadExpression:
        name = definition.name
        if name in self._being_read:
            raise error_at(definition.element, f'the parameter "{name}" depends on itself')
        if name not in self._parameters:
            self._being_read.add(name)
            try:
                found = self._read(only_child(definition.element), definition.namespace, depth + 1)
            finally:
                self._being_read.remove(name)
            unit = units.declared_unit(choice(definition.element, "unit", UNITS, PLAIN), found.unit)
            self._parameters[name] = _ReadExpression(
                named(name, found.expression), found.levels + 1, unit
            )
        return self._parameters[name]

    def _read(self, element: Element, namespace: tuple[str, ...], depth: int) -> _ReadExpression:
        if element.tag in ("float", "int", "bool"):
            return _ReadExpression(constant(number_attribute(element, "value")), 1)
        if element.tag == "system-mission-time":
            return self._mission_time_in(element)
        if element.tag not in (*OPERATORS, *LAWS, *_DEVIATES, "lognormal-deviate", "parameter"):
            raise unsupported(element)
        _check_depth(depth)
        if element.tag == "parameter":
            return self._reference(element, namespace, depth)
        children = required_content(element, _operand_count(element.tag))
        operands = [self._read(child, namespace, depth + 1) for child in children]
        if element.tag in LAWS:
            return self._law(element.tag, operands)
        return self._apply(element.tag, operands)

    def _mission_time_in(self, element: Element) -> _ReadExpression:
        times = {name: unit for name, unit in UNITS.items() if unit.power == 1}
        unit = choice(element, "unit", times, UNITS["hours"])
        if unit.in_hours == 1:
            return _ReadExpression(self.mission_time, 1, unit)
        return _ReadExpression(applied("div", self.mission_time, constant(unit.in_hours)), 2, unit)

    def _reference(
        self, element: Element, namespace: tuple[str, ...], depth: int
    ) -> _ReadExpression:
        definition = self._parameter_names.resolve(element, namespace)
        found = self._parameter(definition, depth)
        _check_depth(depth + found.levels)
        declared = choice(definition.element, "unit", UNITS, PLAIN)
        if choice(element, "unit", UNITS, declared) != declared:
            raise error_at(
                element,
                f'"{definition.name}" is used in {element.attributes["unit"]}, but its definition at '
                f"{definition.element.location} has {str(declared) or 'no unit of time'}",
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
        factors = units.conversions(law, list(form.values()), given)
        arguments = [
            one.expression if factor == 1 else applied("mul", one.expression, constant(factor))
            for one, factor in zip(operands, factors, strict=True)
        ]
        hours = self._value(operands[-1].expression) * operands[-1].unit.in_hours
        self.has_law_of_no_year |= (
            law in _UNAVAILABILITIES or hours < 0.999 * UNITS["years"].in_hours
        )
        if law == "periodic-test":
            self._note_time_since_test(*map(self._value, arguments[-3:]))
        levels = max(one.levels for one in operands) + _LEVELS_OF_A_LAW
        return _ReadExpression(applied(law, *arguments), levels)

    def _note_time_since_test(self, interval: float, first_test: float, time: float) -> None:
        with np.errstate(all="ignore"):
            tests, elapsed = tests_so_far(interval, first_test, time)
        if tests and elapsed < interval / 2:
            self.caveats[_SOON_AFTER_A_TEST] = None

    def _apply(self, tag: str, children: Sequence[_ReadExpression]) -> _ReadExpression:
        """Return the operator or the deviate `tag`, applied to the children."""
        operands = [child.expression for child in children]
        levels = max(child.levels for child in children)
        # The other arguments of these deviates are pure numbers.
        measured = {"lognormal-deviate": children[:1], "gamma-deviate": children[1:]}
        unit = units.unit_of_result(tag, [child.unit for child in measured.get(tag, children)])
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


def _operand_count(tag: str) -> int | None:
    """Return how many operands an operator or a deviate takes, or None if the number can vary."""
    if tag in UNARY:
        return 1
    if tag in (*_DEVIATES, "pow"):
        return 2
    return None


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
