"""Show a formula with its numbers substituted. The numbers come from the evaluation itself."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from checker.language.evaluator import Evaluation
from checker.language.facts import Reading, Step
from checker.language.syntax import DecisionTable, Lookup, Node
from checker.language.type_checker import TypeInfo
from checker.language.types import Type
from checker.language.values import Array, Mask, Value, at
from checker.units.dimensions import FREQUENCY, Dimension
from checker.units.quantities import LARGEST, Quantity

# A bound beyond these comes from the artificial bounds of a missing input, so it is not shown.
_MIN_REAL_BOUND = LARGEST ** (-1 / 2) * 10
MAX_REAL_BOUND = LARGEST ** (1 / 2) / 1e3
_SECONDS_IN_A_YEAR = 365 * 86_400


def is_real_bound(bound: Array | float, dimension: Dimension) -> Mask:
    """Return whether a bound says something. A frequency is judged per year, since per second it is tiny."""
    size = np.abs(bound) * (_SECONDS_IN_A_YEAR if dimension == FREQUENCY else 1)
    return np.asarray((size > _MIN_REAL_BOUND) & (np.abs(bound) < MAX_REAL_BOUND))


def reading(value: Value, type_: Type, entry: int) -> Reading:
    """Return the value of one entry, or its bounds if the value is unknown."""
    low, high = at(value.low, entry), at(value.high, entry)
    if type_.kind == "list":
        return Reading(None, written=f"[{', '.join(value.labels)}]")
    if value.written:
        return Reading(Quantity(low, type_.dimension), written=value.written(entry))
    if low == high:
        return Reading.of(value.labels[low] if value.is_text else low, type_.dimension)
    if type_.kind != "quantity":
        return Reading(None)

    def bound(end: float) -> Quantity | None:
        return Quantity(end, type_.dimension) if is_real_bound(end, type_.dimension) else None

    return Reading(None, bound(low), bound(high))


def reading_of(node: Node, environment: Evaluation, entry: int) -> Reading:
    """Return the value of an evaluated node for one entry."""
    return reading(environment.evaluated[node], environment.type_info.types[node], entry)


@dataclass(slots=True)
class _Excerpt:
    """The part of an evaluation that one formula shows."""

    evaluated: dict[Node, Value]
    type_info: TypeInfo


def steps(name: str, node: Node, environment: Evaluation) -> Callable[[int], Step]:
    """Return the function that gives the `step` of an evaluated node for an entry.

    It keeps only the values that it shows. If a value referred to the environment that holds it,
    their columns would stay in memory until the garbage collector found them.
    """
    evaluated = environment.evaluated
    shown = {each: evaluated[each] for each in _shown_nodes(node) if each in evaluated}
    return partial(step, name, node, _Excerpt(shown, environment.type_info))


def step(name: str, node: Node, environment: Evaluation, entry: int) -> Step:
    """Return the line that shows how an evaluated formula or table gave its result for an entry."""
    result = reading_of(node, environment, entry)
    if not isinstance(node, DecisionTable):
        return Step(name, node.text, _substituted(node, environment, entry), result)
    for number, row in enumerate(node.rows, start=1):
        tests = [environment.evaluated[test] for test in row.tests if test]
        if all(at(test.low, entry) for test in tests):
            formula = f"{row.result.text}  (row {number}: {row.text})"
            return Step(name, formula, _substituted(row.result, environment, entry), result)
        if all(at(test.high, entry) for test in tests):
            break
    return Step(name, node.text, (), result)


def _substituted(node: Node, environment: Evaluation, entry: int) -> tuple[str | Reading, ...]:
    """Return the text of a node with its variables replaced by their values.

    The result is empty if it would only repeat the formula or the formula's result.
    """
    if isinstance(node, Lookup):
        return "look-up at ", reading_of(node.key, environment, entry)
    parts: list[str | Reading] = []
    position = 0
    for variable in node.variables:
        if variable.text and variable is not node and variable in environment.evaluated:
            start = variable.start - node.start
            parts += [node.text[position:start], reading_of(variable, environment, entry)]
            position = start + len(variable.text)
    return (*parts, node.text[position:]) if parts else ()


def _shown_nodes(node: Node) -> Iterator[Node]:
    """Yield the nodes whose values `step` may read."""
    yield node
    if isinstance(node, DecisionTable | Lookup):
        for child in node.children:
            yield from _shown_nodes(child)
    else:
        yield from node.variables
