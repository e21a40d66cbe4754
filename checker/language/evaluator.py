"""Evaluate type-checked nodes, for all the entries of a column at once."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from checker.language import arithmetic, logic
from checker.language.facts import Fact
from checker.language.lists import aggregate
from checker.language.syntax import (
    COMPARISONS,
    IN_LIST,
    Aggregate,
    DecisionTable,
    Inquiry,
    Literal,
    Lookup,
    Name,
    Node,
    Operation,
    TextList,
    Unlimited,
)
from checker.language.type_checker import TypeInfo
from checker.language.values import Indices, Value, anywhere, at, constant, everywhere, text
from checker.units.dimensions import DATE
from checker.units.literals import CALENDAR_UNITS
from checker.units.quantities import Quantity


@dataclass(frozen=True)
class Expansion:
    """The items of a list, ready to be evaluated.

    `environment` has one entry for each item. `owners` gives the outer entry that each item belongs
    to, and `listed` says whether each outer entry gives the list.
    """

    environment: "Environment"
    owners: Indices
    listed: Value


class Evaluation(Protocol):
    """The values of the nodes that have been evaluated, and their types."""

    @property
    def type_info(self) -> TypeInfo: ...

    @property
    def evaluated(self) -> dict[Node, Value]: ...


class Environment(Evaluation, Protocol):
    """The entries to evaluate (designs, or items of their lists), and the values of names."""

    @property
    def size(self) -> int: ...

    def lookup(self, name: str) -> Value: ...

    def inquire(self, function: str, name: str) -> Value: ...

    def expand(self, items: str, item: str) -> Expansion: ...


def evaluate(node: Node, environment: Environment) -> Value:
    """Return the value of a node. An operand that no entry needs is not evaluated."""
    if (value := environment.evaluated.get(node)) is None:
        value = environment.evaluated[node] = _evaluate(node, environment)
    return value


def _evaluate(node: Node, environment: Environment) -> Value:
    match node:
        case Operation():
            return _operation(node, environment)
        case Name(name):
            return environment.lookup(name)
        case Literal() | Unlimited() | TextList():
            return _constant(node)
        case Inquiry(function, name):
            return environment.inquire(function, name)
        case Aggregate():
            return _aggregate(node, environment)
        case DecisionTable():
            return _table(node, environment)
    assert isinstance(node, Lookup)
    return _lookup(node, environment)


def _constant(node: Literal | Unlimited | TextList) -> Value:
    if isinstance(node, TextList):
        return text(np.asarray(0), node.items)
    if isinstance(node, Unlimited):
        return constant(np.inf)
    return constant(node.value.value if isinstance(node.value, Quantity) else node.value)


def _lookup(node: Lookup, environment: Environment) -> Value:
    key = evaluate(node.key, environment)
    points = np.array([(x.value, y.value) for x, y in node.points])
    found = arithmetic.interpolate(
        key, points[:, 0], points[:, 1], node.hold_below, node.hold_above
    )
    return _with_error_note(found, [key], node, "is outside the range of its points")


def _operation(node: Operation, environment: Environment) -> Value:
    operator, operands = node.operator, node.operands
    if operator in ("and", "or"):
        return _and_or(node, environment)
    if operator == "if":
        return _conditional(node, environment)
    if operator in ("in", IN_LIST, *COMPARISONS):
        return _comparison(node, environment)
    values = [evaluate(operand, environment) for operand in operands]
    if operator == "not":
        return logic.negate(values[0])
    result = arithmetic.calculate(_by_calendar(node, environment) or operator, values)
    return _with_error_note(result, values, node, "has no finite value")


def _by_calendar(node: Operation, environment: Environment) -> str:
    """Return the operator that moves a date by months or years, if that is what the node does."""
    types = environment.type_info.types
    if node.operator not in ("+", "-") or types[node].dimension != DATE:
        return ""
    by_months = any(types[each].dimension.shown_in in CALENDAR_UNITS for each in node.operands)
    return f"{node.operator} months" if by_months else ""


def _comparison(node: Operation, environment: Environment) -> Value:
    operator, (first, *others) = node.operator, node.operands
    subject = evaluate(first, environment)
    if subject.is_text:
        return _text_comparison(node, subject, environment)
    return _compared(operator, subject, [evaluate(each, environment) for each in others])


def _text_comparison(node: Operation, subject: Value, environment: Environment) -> Value:
    """Compare texts. The names of a refrigerant are equal in all their spellings."""
    others, info = node.operands[1:], environment.type_info
    is_refrigerant = any(info.types[each].is_refrigerant for each in node.operands)
    key = info.refrigerant_key if is_refrigerant else str
    subject = logic.relabelled(subject, key) if is_refrigerant else subject
    words = [key(str(each.value)) for each in others if isinstance(each, Literal)]
    if node.operator in ("in", "==") and len(words) == len(others):
        return logic.one_of(subject, words)
    values = [evaluate(each, environment) for each in others]
    if is_refrigerant:
        values = [logic.relabelled(value, key) for value in values]
    if node.operator == IN_LIST:
        return logic.one_of(subject, values[0].labels, values[0])
    return _compared(node.operator, subject, values)


def _compared(operator: str, subject: Value, others: list[Value]) -> Value:
    if operator == "in":
        return logic.any_of([logic.compare("==", subject, other) for other in others])
    return logic.compare(operator, subject, others[0])


def _and_or(node: Operation, environment: Environment) -> Value:
    is_and = node.operator == "and"
    values = []
    for operand in node.operands:
        value = evaluate(operand, environment)
        values.append(value)
        # Stop when this operand decides the result for every entry.
        if is_and and not anywhere(value.high):
            break
        if not is_and and everywhere(value.low):
            break
    return logic.all_of(values) if is_and else logic.any_of(values)


def _conditional(node: Operation, environment: Environment) -> Value:
    condition = evaluate(node.operands[0], environment)
    branches = [(condition, node.operands[1]), (logic.negate(condition), node.operands[2])]
    possible = [branch for branch in branches if anywhere(branch[0].high)] or branches
    results = [evaluate(result, environment) for _, result in possible]
    return logic.first_match([test for test, _ in possible], results, complete=True)


def _aggregate(node: Aggregate, environment: Environment) -> Value:
    inner = environment.expand(node.items, node.item)
    included = evaluate(node.condition, inner.environment) if node.condition else None
    term = evaluate(node.term, inner.environment)
    result = aggregate(node.function, term, included, inner.owners, environment.size, inner.listed)
    if node.function not in ("min", "max"):
        return result

    def origin(entry: int) -> Iterator[Fact]:
        candidates = (inner.owners == entry) & (included.high if included else True)
        if not anywhere(candidates):
            yield Fact("error", node.text, note="has no items to choose from")

    return result.explained_by(origin)


def row_matches(table: DecisionTable, environment: Environment) -> Iterator[Value]:
    """Yield, for each row of the table, the condition that all its tests hold."""
    for row in table.rows:
        tests = [evaluate(test, environment) for test in row.tests if test]
        yield logic.all_of(tests or [constant(True)])


def _table(node: DecisionTable, environment: Environment) -> Value:
    matches = zip(row_matches(node, environment), node.rows, strict=True)
    rows = [(match, row.result) for match, row in matches]
    conditions = [match for match, _ in rows]
    # The result of a row that no entry matches is not evaluated; another row's result fills its
    # position. Its tests are kept, because they explain why the row was not used.
    used = next((result for match, result in rows if anywhere(match.high)), rows[0][1])
    results = [
        evaluate(result if anywhere(match.high) else used, environment) for match, result in rows
    ]
    complete = not environment.type_info.coverage[node].gaps
    found = logic.first_match(conditions, results, complete)

    def origin(entry: int) -> Iterator[Fact]:
        if not any(at(condition.high, entry) for condition in conditions):
            yield Fact("error", node.text, note="has no row for this design")

    return found.explained_by(origin)


def _with_error_note(result: Value, operands: list[Value], node: Node, note: str) -> Value:
    """Explain with `note` each entry whose result is unknown although its operands are known."""

    def origin(entry: int) -> Iterator[Fact]:
        if not at(result.known, entry) and all(at(value.known, entry) for value in operands):
            yield Fact("error", node.text, note=note)

    return Value(result.low, result.high, reasons=result.reasons, origin=origin)
