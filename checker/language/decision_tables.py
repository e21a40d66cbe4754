"""Build the nodes of decision tables and look-ups from their cells."""

import re
from collections.abc import Sequence
from itertools import pairwise

from checker.language.parser import parse
from checker.language.syntax import (
    IN_LIST,
    DecisionTable,
    Literal,
    Lookup,
    Name,
    Node,
    Operation,
    TableRow,
)
from checker.problems import InvalidValue
from checker.units.dimensions import DATE
from checker.units.literals import ISO_DATE
from checker.units.quantities import Quantity, parse_quantity
from checker.units.spellings import Unit

Cell = str | Sequence[str] | Node

_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]+)?")
_PERIOD = re.compile(rf"(?:from ({ISO_DATE}))? ?(?:until ({ISO_DATE}))?")
_IN_LIST = re.compile(r"in ([A-Za-z_]\w*)")
# YAML needs quotes around a cell that starts with ">", so each sign can also be written in words.
_SIGNS = {"at least": ">=", "at most": "<=", "above": ">", "below": "<"}
_COMPARISON = re.compile(rf"(<=|>=|<|>|==|(?:{'|'.join(_SIGNS)})(?= -?[0-9]))(.+)", re.DOTALL)


def table_row(keys: Sequence[Node], cells: Sequence[Cell], gives_text: bool = False) -> TableRow:
    """Build a row from its cells: one test for each key, and then the result, a formula or a text."""
    *tested, result = cells or [""]
    if len(tested) != len(keys) or not isinstance(result, str | Node):
        raise InvalidValue(
            f"has {len(cells)} cells; expected one for each of the {len(keys)} keys and then the "
            "result (put quotes around a formula that holds a comma)"
        )
    words = [
        [cell] if isinstance(cell, str) else cell for cell in tested if not isinstance(cell, Node)
    ]
    tests = tuple(_test(key, cell) for key, cell in zip(keys, words, strict=True))
    shown = " | ".join(" or ".join(cell) for cell in words)
    if isinstance(result, str):
        result = Literal(result, text=f'"{result}"') if gives_text else parse(result)
    return TableRow(tests, result, shown)


def decision_table(keys: Sequence[Node], rows: Sequence[TableRow]) -> DecisionTable:
    """Build a table that chooses a row by the values of `keys`."""
    return DecisionTable(
        tuple(keys), tuple(rows), text=f"table by {', '.join(key.text for key in keys)}"
    )


def _test(key: Node, words: Sequence[str]) -> Node | None:
    """Return the condition that a cell puts on its key, or None for `any`."""
    if list(words) == ["any"]:
        return None
    if len(words) == 1 and (comparison := _COMPARISON.fullmatch(words[0].strip())):
        sign = _SIGNS.get(comparison[1], comparison[1])
        return Operation(
            sign, (key, parse(comparison[2])), text=f"{key.text} {sign}{comparison[2]}"
        )
    if len(words) == 1 and (period := _PERIOD.fullmatch(words[0].strip())) and period[0]:
        return period_test(key, period[1] or "", period[2] or "")
    if len(words) == 1 and (listed := _IN_LIST.fullmatch(words[0].strip())):
        return Operation(
            IN_LIST, (key, Name(listed[1], text=listed[1])), text=f"{key.text} {words[0]}"
        )
    if not words:
        raise InvalidValue('a cell is empty; write "any" to match everything')
    values = (Literal({"true": True, "false": False}.get(w, w), text=w) for w in words)
    return Operation("in", (key, *values), text=f"{key.text} in [{', '.join(words)}]")


def period_test(date: Node, first: str, last: str) -> Node:
    """Return the condition that a date is from the `first` day until the `last`. One may be empty."""
    days = [
        (sign, parse_quantity(day, DATE), day) for sign, day in ((">=", first), ("<=", last)) if day
    ]
    if days[0][1].value > days[-1][1].value:
        raise InvalidValue(f'"from" is {first}, which is after "until"')
    tests = [
        Operation(sign, (date, Literal(value, text=day)), text=f"{date.text} {sign} {day}")
        for sign, value, day in days
    ]
    return (
        Operation("and", tuple(tests), text=f"{first} <= {date.text} <= {last}")
        if tests[1:]
        else tests[0]
    )


def lookup(key: Node, points: Sequence[Sequence[str]], hold: Sequence[str]) -> Lookup:
    """Build a look-up from pairs of quantities. `hold` names the ends that extend as constants."""
    return _lookup_through(
        key, [(parse_quantity(at), parse_quantity(value)) for at, value in points], hold
    )


def curve(
    key: Node, at: Sequence[Quantity], numbers: Sequence[str], unit: Unit, hold: Sequence[str]
) -> Lookup:
    """Build a look-up from plain numbers in `unit`, one for each of the first points of `at`."""
    if len(numbers) > len(at) or not all(map(_PLAIN_NUMBER.fullmatch, numbers)):
        raise InvalidValue(f"expected up to {len(at)} plain numbers")
    values = (
        Quantity(float(number) * unit.factor + unit.offset, unit.dimension) for number in numbers
    )
    return _lookup_through(key, list(zip(at, values, strict=False)), hold)


def _lookup_through(
    key: Node, points: Sequence[tuple[Quantity, Quantity]], hold: Sequence[str]
) -> Lookup:
    if any(before[0].value >= after[0].value for before, after in pairwise(points)):
        raise InvalidValue("the points must be in rising order, each once")
    return Lookup(
        key, tuple(points), "below" in hold, "above" in hold, text=f"look-up by {key.text}"
    )
