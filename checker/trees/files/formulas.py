"""Convert the formulas of a tree from the rule language to `Expression` nodes.

A part of a formula that depends only on the design is evaluated once, by the rule language. A part
that depends on the tree's own parameters stays an expression, so that they can be drawn or varied.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from checker.evaluation.scope import Scope
from checker.language.evaluator import evaluate
from checker.language.facts import Fact
from checker.language.parser import parse
from checker.language.syntax import Literal, Name, Node, Operation
from checker.language.tracing import Trace
from checker.language.types import CONDITION, Type, common, quantity
from checker.language.values import Value, at
from checker.packs.symbols import Definition
from checker.problems import InvalidValue, Location
from checker.trees.solver.expressions import Expression, applied, constant
from checker.units.dimensions import NUMBER, Dimension
from checker.units.quantities import Quantity

_OPERATORS = {
    "+": "add",
    "-": "sub",
    "*": "mul",
    "/": "div",
    "**": "pow",
    "negate": "neg",
    "ln": "log",
}
_SAME_NAME = ("min", "max", "abs", "exp", "sqrt")
MAX_PARAMETER_LEVELS = 30


@dataclass(frozen=True)
class Term:
    """An expression and its dimension. `levels` is the length of its longest chain of parameters."""

    expression: Expression
    dimension: Dimension = NUMBER
    levels: int = 0


@dataclass(frozen=True)
class Formulas:
    """Converts formulas that can read a design (`scope`) and the tree's `parameters`."""

    scope: Scope
    facts: dict[Fact, None]
    parameters: Mapping[str, Term]

    def with_parameter(self, name: str, term: Term, location: Location) -> "Formulas":
        """Return a converter that also knows this parameter.

        The rule language sees a placeholder with the same dimension, which is enough to check types.
        """
        if term.levels > MAX_PARAMETER_LEVELS:
            raise InvalidValue(
                f"rests on more than {MAX_PARAMETER_LEVELS} parameters, one behind another"
            )
        placeholder = Definition(name, Literal(Quantity(1.0, term.dimension), text=name), location)
        scope = self.scope.with_let({**self.scope.symbols.let, name: placeholder})
        return replace(self, scope=scope, parameters={**self.parameters, name: term})

    def term(self, formula: str, expected: Dimension | None = NUMBER) -> Term:
        """Convert a formula for a quantity. If `expected` is None, it may have any dimension."""
        node = parse(formula)
        found = self._type(node, None if expected is None else quantity(expected))
        if found.kind != "quantity":
            raise InvalidValue(f'"{formula}" is {found}; expected a number')
        levels = max(
            (self.parameters[name].levels + 1 for name in self._parameters_in(node)), default=0
        )
        return Term(self._expression(node), found.dimension, levels)

    def condition(self, formula: str) -> bool | None:
        """Evaluate a condition on the design. Return None if its value is unknown."""
        node = parse(formula)
        self._type(node, CONDITION)
        return self._truth(node)

    def number(self, formula: str) -> float:
        """Evaluate a formula for a plain number that depends only on the design."""
        node = parse(formula)
        self._type(node, quantity(NUMBER))
        return self._constant(node)

    def _type(self, node: Node, expected: Type | None) -> Type:
        found = self.scope.symbols.checker().check(node)
        return common([(node.text, found), ("what is needed here", expected or found)])

    def _parameters_in(self, node: Node) -> set[str]:
        if isinstance(node, Name):
            return {node.name} & self.parameters.keys()
        return {name for child in node.children for name in self._parameters_in(child)}

    def _value(self, node: Node) -> Value:
        if names := self._parameters_in(node):
            raise InvalidValue(
                f'the parameter {min(names)} can only go through arithmetic, not into "{node.text}"'
            )
        value = evaluate(node, self.scope)
        is_unknown = not at(value.known, 0)
        for each in Trace(value, self.scope.size, only_unknown=is_unknown).of(0):
            if isinstance(each, Fact) and each.explains_unknown == is_unknown:
                self.facts[each] = None
        return value

    def _truth(self, node: Node) -> bool | None:
        value = self._value(node)
        return bool(at(value.low, 0)) if at(value.known, 0) else None

    def _constant(self, node: Node) -> float:
        """Return the value of a node. If an input is missing, return its lower bound, but at least 0."""
        value = self._value(node)
        low = float(at(value.low, 0))
        return low if at(value.known, 0) or low > 0 else 0.0

    def _expression(self, node: Node) -> Expression:
        if isinstance(node, Name) and node.name in self.parameters:
            return self.parameters[node.name].expression
        if isinstance(node, Operation) and self._parameters_in(node):
            if node.operator == "if":
                return self._conditional(*node.operands)
            if node.operator in (*_OPERATORS, *_SAME_NAME):
                return applied(
                    _OPERATORS.get(node.operator, node.operator),
                    *map(self._expression, node.operands),
                )
        return constant(self._constant(node))

    def _conditional(self, condition: Node, if_true: Node, if_false: Node) -> Expression:
        """Return the branch that applies. If the condition is unknown, return the smaller branch."""
        holds = self._truth(condition)
        if holds is None:
            return applied("min", self._expression(if_true), self._expression(if_false))
        return self._expression(if_true if holds else if_false)
