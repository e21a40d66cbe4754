"""Check the names, types and dimensions in formulas. This is done once, when a rule file loads."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Protocol

from checker.language.coverage import Coverage, coverage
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
from checker.language.types import CONDITION, UNLIMITED, Type, common, quantity
from checker.problems import InvalidValue, suggestion
from checker.units.dimensions import DATE, NUMBER, Dimension
from checker.units.quantities import Quantity

MAX_CHAIN_DEPTH = 80
MAX_NESTED_LISTS = 2
_TOO_DEEP = "is nested too deeply, counting the definitions that it uses"

# The list items that a formula can use: the name of each item, and the path of its list.
Bindings = Mapping[str, str]


class Names(Protocol):
    """Gives the meaning of the names in a formula. A wrong name raises `InvalidValue`."""

    def type_of(self, name: str, checker: "Checker") -> Type: ...

    def formulas_of(self, name: str, bindings: Bindings) -> tuple[Node, ...]: ...

    def type_of_inquiry(self, node: Inquiry, checker: "Checker") -> Type: ...

    def list_path(self, node: Aggregate) -> str: ...


@dataclass
class TypeInfo:
    """What the type checker found out about each node. Evaluation and explanation use it."""

    types: dict[Node, Type] = field(default_factory=dict)
    coverage: dict[DecisionTable, Coverage] = field(default_factory=dict)
    # How many nodes, and how many lists, are nested one inside another in each node.
    nesting: dict[Node, tuple[int, int]] = field(default_factory=dict)
    # Returns one text for all the names and spellings of a refrigerant.
    refrigerant_key: Callable[[str], str] = str


@dataclass(frozen=True)
class Checker:
    """Checks formulas, and records the results in `type_info`."""

    names: Names
    type_info: TypeInfo
    bindings: Bindings
    depth: int = 0

    def check(self, node: Node) -> Type:
        """Return the type of a node, or raise `InvalidValue`."""
        if self.depth > MAX_CHAIN_DEPTH:
            raise InvalidValue(_TOO_DEEP)
        found = Checker(self.names, self.type_info, self.bindings, self.depth + 1)._infer(node)
        self.type_info.types[node] = found
        self._check_nesting(node)
        return found

    def _check_nesting(self, node: Node) -> None:
        """Limit the evaluator's recursion, and the size of the columns for nested lists."""
        inside = self.names.formulas_of(node.name, self.bindings) if isinstance(node, Name) else ()
        nodes, lists = 1, 0
        for child in (*node.children, *inside):
            nodes_below, lists_below = self.type_info.nesting[child]
            nodes, lists = max(nodes, 1 + nodes_below), max(lists, lists_below)
        if isinstance(node, Aggregate):
            lists += 1
        if nodes > MAX_CHAIN_DEPTH:
            raise InvalidValue(_TOO_DEEP)
        if lists > MAX_NESTED_LISTS:
            raise InvalidValue(
                f"goes through more than {MAX_NESTED_LISTS} lists, one inside another"
            )
        self.type_info.nesting[node] = nodes, lists

    def condition(self, node: Node) -> Type:
        """Check that a node is a condition, or raise `InvalidValue`."""
        if (found := self.check(node)) != CONDITION:
            raise InvalidValue(
                f'"{node.text}" is {found}; expected a condition, such as a comparison'
            )
        return CONDITION

    def _infer(self, node: Node) -> Type:
        match node:
            case Literal() | Unlimited() | TextList():
                return _constant_type(node)
            case Name(name):
                return self.names.type_of(name, self)
            case Inquiry():
                return self.names.type_of_inquiry(node, self)
            case Aggregate():
                return self._aggregate(node)
            case DecisionTable():
                return self._table(node)
            case Lookup():
                return self._lookup(node)
        assert isinstance(node, Operation)
        return self._operation(node)

    def _common(self, *nodes: Node) -> Type:
        return common([(node.text, self.check(node)) for node in nodes])

    def _ordered(self, *nodes: Node) -> Type:
        """Return the common type of nodes that are compared by size."""
        if (found := self._common(*nodes)).kind not in ("quantity", "unlimited"):
            raise InvalidValue(f'"{nodes[0].text}" is {found}; expected a quantity')
        return found

    def _dimension(self, node: Node) -> Dimension:
        if (found := self.check(node)).kind != "quantity":
            raise InvalidValue(f'"{node.text}" is {found}; expected a quantity')
        return found.dimension

    def _scalable(self, node: Node) -> Dimension:
        """Return the dimension of a node that is multiplied or summed. It must not be a level."""
        if (dimension := self._dimension(node)) == DATE:
            raise InvalidValue(
                f'"{node.text}" is a date; a time can be added to it, or another date taken from it'
            )
        if dimension.level:
            raise InvalidValue(
                f'"{node.text}" is a {dimension}, which cannot be scaled or summed; first subtract '
                'the zero that is meant, as in "(t - 0 °C)" or "(p - 0 psia)"'
            )
        return dimension

    def _operation(self, node: Operation) -> Type:
        operator, operands = node.operator, node.operands
        if operator in ("and", "or", "not"):
            for operand in operands:
                self.condition(operand)
            return CONDITION
        if operator == "if":
            self.condition(operands[0])
            return self._common(*operands[1:])
        if operator in ("in", IN_LIST, *COMPARISONS):
            return self._comparison(node)
        if operator in ("min", "max"):
            return self._extreme(node)
        return quantity(self._sum(node) if operator in ("+", "-") else self._product(node))

    def _comparison(self, node: Operation) -> Type:
        if node.operator == IN_LIST:
            self._check_list(*node.operands)
        elif node.operator in ("==", "!=", "in"):
            if self._common(*node.operands).kind == "list":
                raise InvalidValue(f'"{node.text}" compares a list; write "x in name"')
            self._check_choices(node.operands)
        else:
            self._ordered(*node.operands)
        return CONDITION

    def _check_list(self, subject: Node, name: Node) -> None:
        own, listed = self.check(subject), self.check(name)
        if (own.kind, listed.kind) != ("text", "list"):
            raise InvalidValue(
                f'"in {name.text}" needs a text and a list, but "{subject.text}" is {own} and '
                f'"{name.text}" is {listed}'
            )
        for item in listed.choices if own.choices and not own.is_refrigerant else ():
            if item not in own.choices and not isinstance(subject, Literal):
                raise InvalidValue(
                    f'{subject.text} is never "{item}"{suggestion(item, own.choices)}'
                )

    def _extreme(self, node: Operation) -> Type:
        if len(node.operands) < 2:
            raise InvalidValue(f'{node.operator} needs two values or more, or "x for item in list"')
        return self._ordered(*node.operands)

    def _check_choices(self, operands: tuple[Node, ...]) -> None:
        """Refuse a misspelt choice, which would silently make its test always false."""
        for subject in operands:
            choices = self.type_info.types[subject].choices
            if not choices or isinstance(subject, Literal):
                continue
            for other in operands:
                if isinstance(other, Literal) and other.value not in choices:
                    nearest = suggestion(str(other.value), choices)
                    raise InvalidValue(f'{subject.text} is never "{other.value}"{nearest}')

    def _sum(self, node: Operation) -> Dimension:
        left, right = map(self._dimension, node.operands)
        texts = [operand.text for operand in node.operands]
        if left.difference != right.difference:
            # This raises the usual error for two types that differ.
            common([(texts[0], quantity(left)), (texts[1], quantity(right))])
        if node.operator == "+" and left.level and right.level:
            hint = (
                "add days, months or years"
                if left == DATE
                else "a difference is in K, Δ°F, psi or Pa"
            )
            raise InvalidValue(f'"{node.text}" adds two {left}s; {hint}')
        if node.operator == "-" and right.level and not left.level:
            raise InvalidValue(f'"{node.text}" takes a {right} from a {left}')
        if left.level and right.level:
            return left.difference
        return right if right.level else left

    def _product(self, node: Operation) -> Dimension:
        dimensions = [self._scalable(operand) for operand in node.operands]
        if node.operator == "*":
            return dimensions[0] * dimensions[1]
        if node.operator == "/":
            return dimensions[0] / dimensions[1]
        if node.operator == "**":
            if dimensions[1] != NUMBER:
                raise InvalidValue(f'the power in "{node.text}" must be a plain number')
            return (
                NUMBER
                if dimensions[0] == NUMBER
                else dimensions[0] ** _constant_power(node.operands[1])
            )
        if len(dimensions) != 1:
            raise InvalidValue(f"{node.operator} takes one value")
        if node.operator in ("ln", "exp") and dimensions[0] != NUMBER:
            raise InvalidValue(
                f'"{node.text}" needs a plain number; divide by a unit, as in "x / 1 kg"'
            )
        return dimensions[0] ** Fraction(1, 2 if node.operator == "sqrt" else 1)

    def _aggregate(self, node: Aggregate) -> Type:
        inner = replace(self, bindings={**self.bindings, node.item: self.names.list_path(node)})
        if node.condition:
            inner.condition(node.condition)
        if node.function in ("any", "all"):
            return inner.condition(node.term)
        if node.function == "sum":
            return quantity(inner._scalable(node.term))
        return inner._ordered(node.term)

    def _table(self, node: DecisionTable) -> Type:
        for key in node.keys:
            self.check(key)
        for number, row in enumerate(node.rows, start=1):
            try:
                for test in filter(None, row.tests):
                    self.condition(test)
                self._common(node.rows[0].result, row.result)
            except InvalidValue as error:
                raise InvalidValue(
                    f"row {number}: {error}", error.kind, error.unknown_name
                ) from None
        self.type_info.coverage[node] = coverage(node, self.type_info.types)
        return common([(row.result.text, self.type_info.types[row.result]) for row in node.rows])

    def _lookup(self, node: Lookup) -> Type:
        keys = [("a point's key", quantity(key.dimension)) for key, _ in node.points]
        common([(node.key.text, self.check(node.key)), *keys])
        return common([("a point's value", quantity(value.dimension)) for _, value in node.points])


def _constant_type(node: Literal | Unlimited | TextList) -> Type:
    if isinstance(node, TextList):
        return Type("list", choices=node.items)
    if isinstance(node, Unlimited):
        return UNLIMITED
    if isinstance(node.value, Quantity):
        return quantity(node.value.dimension)
    if isinstance(node.value, str):
        return Type("text", choices=(node.value,))
    return CONDITION


def _constant_power(power: Node) -> Fraction:
    """Return the value of a power, which must be a constant.

    The power of a quantity decides the dimension of the result, so it must be known when the rule
    file loads.
    """
    match power:
        case Literal(Quantity(value=value)):
            return Fraction(value).limit_denominator(1_000_000)
        case Operation("negate", (operand,)):
            return -_constant_power(operand)
        case Operation("/", (numerator, denominator)) if _constant_power(denominator):
            return _constant_power(numerator) / _constant_power(denominator)
    raise InvalidValue(
        f'the power "{power.text}" of a quantity must be written out, as 1.25 or (2 / 3)'
    )
