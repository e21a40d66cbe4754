"""The nodes that a formula or a table is made of. Nodes compare by identity."""

from dataclasses import dataclass, field
from functools import cached_property

from checker.units.quantities import Quantity


@dataclass(frozen=True, eq=False)
class Node:
    """A part of a formula. It is written as `text`, at the offset `start` of the formula."""

    text: str = field(kw_only=True, default="")
    start: int = field(kw_only=True, default=0)

    @property
    def children(self) -> "tuple[Node, ...]":
        return ()

    @property
    def variables(self) -> "tuple[Node, ...]":
        """The parts of the formula that are shown as values: names, inquiries and aggregates."""
        return (self,) if isinstance(self, Name | Inquiry | Aggregate) else self._inner_variables

    @cached_property
    def _inner_variables(self) -> "tuple[Node, ...]":
        return tuple(dict.fromkeys(each for child in self.children for each in child.variables))


@dataclass(frozen=True, eq=False)
class Literal(Node):
    """A quantity, a boolean or a text that is written in the formula."""

    value: Quantity | bool | str


@dataclass(frozen=True, eq=False)
class Unlimited(Node):
    """The word `unlimited`. It is larger than any quantity, and it fits any dimension."""


@dataclass(frozen=True, eq=False)
class TextList(Node):
    """A named list of texts, for `x in name`."""

    items: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Name(Node):
    """The name of a field, a parameter or a definition."""

    name: str


@dataclass(frozen=True, eq=False)
class Inquiry(Node):
    """A call of `given`, `stated`, `published`, `count` or `as_given`, or the test in `given_or`.

    It asks a question about an input, and does not use the formula that the input may have.
    """

    function: str
    name: str


@dataclass(frozen=True, eq=False)
class Operation(Node):
    """An operator or a function, applied to operands."""

    operator: str
    operands: tuple[Node, ...]

    @property
    def children(self) -> tuple[Node, ...]:
        return self.operands


@dataclass(frozen=True, eq=False)
class Aggregate(Node):
    """A reduction over a list: `function(term for item in items if condition)`."""

    function: str
    term: Node
    item: str
    items: str
    condition: Node | None

    @property
    def children(self) -> tuple[Node, ...]:
        return (self.term, self.condition) if self.condition else (self.term,)


@dataclass(frozen=True, eq=False)
class TableRow:
    """One test for each of the table's keys (None matches anything), and the row's result."""

    tests: tuple[Node | None, ...]
    result: Node
    text: str


@dataclass(frozen=True, eq=False)
class DecisionTable(Node):
    """A decision table. The first row that matches gives the result."""

    keys: tuple[Node, ...]
    rows: tuple[TableRow, ...]

    @property
    def children(self) -> tuple[Node, ...]:
        tests = (test for row in self.rows for test in row.tests if test)
        return (*self.keys, *tests, *(row.result for row in self.rows))


@dataclass(frozen=True, eq=False)
class Lookup(Node):
    """A linear interpolation between points.

    Beyond the first or last point there is no value, unless `hold_below` or `hold_above` extends
    the value of that point.
    """

    key: Node
    points: tuple[tuple[Quantity, Quantity], ...]
    hold_below: bool
    hold_above: bool

    @property
    def children(self) -> tuple[Node, ...]:
        return (self.key,)


COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
# The operator of `x in name`, where the name is that of a list.
IN_LIST = "in list"
