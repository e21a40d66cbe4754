"""Find the cases for which a decision table has no row, and the rows that overlap."""

import operator
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from math import prod

from checker.language.syntax import IN_LIST, DecisionTable, Literal, Node, Operation
from checker.language.types import Type
from checker.units.dates import DAY
from checker.units.dimensions import DATE
from checker.units.display import format_quantity
from checker.units.quantities import Quantity

_MAX_CASES = 20_000
_SIGNS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
}
_OTHER_TEXT = "any other text"


@dataclass(frozen=True)
class Coverage:
    """The result of checking a decision table. Rows are numbered from 1.

    `gaps` describes the cases that match no row. `unreachable` lists the rows that are never the
    first match. `overlaps` lists the pairs of rows that share only some of their cases.

    It is normal for a general row to take the cases that the more specific rows above it leave, so
    that is not counted as an overlap.
    """

    gaps: tuple[str, ...]
    unreachable: tuple[int, ...] = ()
    overlaps: tuple[tuple[int, int], ...] = ()


def coverage(table: DecisionTable, types: Mapping[Node, Type]) -> Coverage:
    """Try every combination of sample values of the keys against the rows of the table."""
    columns = [[row.tests[k] for row in table.rows] for k in range(len(table.keys))]
    samples = [
        _samples(types[key], tests, types) for key, tests in zip(table.keys, columns, strict=True)
    ]
    if prod(map(len, samples)) > _MAX_CASES:
        catches_all = any(not any(row.tests) for row in table.rows)
        return Coverage(() if catches_all else ("too many cases to tell; end with a row of any",))

    gaps: list[str] = []
    cases: dict[int, set[int]] = {number: set() for number in range(1, len(table.rows) + 1)}
    reached: set[int] = set()
    for index, case in enumerate(product(*samples)):
        for number, row in enumerate(table.rows, start=1):
            found = [
                _matches(test, value, types) for test, value in zip(row.tests, case, strict=True)
            ]
            if all(found):
                cases[number].add(index)
        matching = [number for number, indices in cases.items() if index in indices]
        reached.update(matching[:1])
        if not matching:
            pairs = zip(table.keys, case, strict=True)
            gaps.append(", ".join(f"{key.text} = {_shown(value)}" for key, value in pairs))

    unreachable = tuple(number for number in cases if cases[number] and number not in reached)
    overlaps = tuple(
        (first, second)
        for first, second in product(cases, cases)
        if first < second
        and second not in unreachable
        and cases[first] & cases[second]
        and not cases[first] <= cases[second]
        and all(table.rows[second - 1].tests)
    )
    return Coverage(tuple(gaps), unreachable, overlaps)


def _samples(
    type_: Type, tests: Sequence[Node | None], types: Mapping[Node, Type]
) -> Sequence[Quantity | bool | str]:
    """Return values of one key that together give every combination of its tests' results."""
    if type_.kind == "condition":
        return (True, False)
    written = [value for test in tests if test for value in _written(test, types)]
    if type_.kind == "text":
        return type_.choices or (*dict.fromkeys(written), _OTHER_TEXT)
    edges = sorted({value.value for value in written if isinstance(value, Quantity)}) or [1.0]
    between = [(low + high) / 2 for low, high in pairwise(edges)]
    outside = [edges[0] - (abs(edges[0]) / 2 or 1), edges[-1] + (abs(edges[-1]) or 1)]
    if type_.dimension == DATE:
        between, outside = [day + DAY for day in edges], [day - DAY for day in edges]
    return [Quantity(value, type_.dimension) for value in sorted({*edges, *between, *outside})]


def _written(test: Node, types: Mapping[Node, Type]) -> list[Quantity | bool | str]:
    """Return the values that a test compares its key with."""
    if isinstance(test, Operation) and test.operator == "and":
        return [value for part in test.operands for value in _written(part, types)]
    if isinstance(test, Operation) and test.operator == IN_LIST:
        return list(types[test.operands[1]].choices)
    return [node.value for node in test.children[1:] if isinstance(node, Literal)]


def _matches(test: Node | None, value: Quantity | bool | str, types: Mapping[Node, Type]) -> bool:
    """Return whether a value passes the test of a cell.

    A test against a name depends on the design, so it is taken not to match.
    """
    if not isinstance(test, Operation):
        return True
    if test.operator == "and":
        return all(_matches(part, value, types) for part in test.operands)
    literals = _written(test, types)
    if not isinstance(value, Quantity):
        return value in literals
    sign = _SIGNS[test.operator]
    return any(isinstance(edge, Quantity) and sign(value.value, edge.value) for edge in literals)


def _shown(value: Quantity | bool | str) -> str:
    if isinstance(value, Quantity):
        return format_quantity(value)
    return str(value).lower() if isinstance(value, bool) else value
