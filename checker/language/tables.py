"""Decision tables and look-ups, from their cells."""

import re
from collections.abc import Sequence
from itertools import pairwise

from checker.language.parser import parse
from checker.language.syntax import Literal, Lookup, Node, Operation, Table, TableRow
from checker.problems import Invalid
from checker.units.quantities import parse_quantity

Cell = str | Sequence[str]

_COMPARISON = re.compile(r"(<=|>=|<|>|==)(.+)", re.DOTALL)


def table_row(keys: Sequence[Node], cells: Sequence[Cell]) -> TableRow:
    """A test for each key, then the result."""
    if len(cells) != len(keys) + 1 or not isinstance(cells[-1], str):
        raise Invalid(
            f"has {len(cells)} cells; expected one for each of the {len(keys)} keys and then the "
            "result (put quotes around a formula that holds a comma)"
        )
    tests = tuple(_test(key, cell) for key, cell in zip(keys, cells, strict=False))
    shown = (cell if isinstance(cell, str) else " or ".join(cell) for cell in cells[:-1])
    return TableRow(tests, parse(cells[-1]), " | ".join(shown))


def decision_table(keys: Sequence[Node], rows: Sequence[TableRow]) -> Table:
    return Table(tuple(keys), tuple(rows), text=f"table by {', '.join(key.text for key in keys)}")


def _test(key: Node, cell: Cell) -> Node | None:
    if cell == "any":
        return None
    if isinstance(cell, str) and (comparison := _COMPARISON.fullmatch(cell.strip())):
        return Operation(comparison[1], (key, parse(comparison[2])), text=f"{key.text} {cell}")
    words = [cell] if isinstance(cell, str) else cell
    values = (Literal({"true": True, "false": False}.get(w, w), text=w) for w in words)
    return Operation("in", (key, *values), text=f"{key.text} in [{', '.join(words)}]")


def lookup(key: Node, points: Sequence[Sequence[str]], hold: Sequence[str]) -> Lookup:
    parsed = tuple((parse_quantity(at), parse_quantity(value)) for at, value in points)
    if any(before[0].value >= after[0].value for before, after in pairwise(parsed)):
        raise Invalid("the points must be in rising order, each once")
    return Lookup(key, parsed, "below" in hold, "above" in hold, text=f"look-up by {key.text}")
