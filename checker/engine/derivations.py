"""Find the formula behind each side of a comparison, on the branch that one entry took."""

from collections.abc import Iterator
from dataclasses import dataclass

from checker.evaluation.scope import Scope
from checker.language.evaluator import evaluate, row_matches
from checker.language.facts import Reading
from checker.language.syntax import DecisionTable, Literal, Name, Node, Operation
from checker.language.values import at
from checker.language.working import reading_of
from checker.packs.symbols import Reference

_ARITHMETIC = ("+", "-", "*", "/", "**", "negate", "sqrt", "abs", "ln", "exp")


@dataclass(frozen=True)
class Term:
    """A part of a formula: an operator with its operands, or else a value.

    A value that has a name has a `label`, and may have a `symbol`. A number in the formula has neither.
    """

    reading: Reading
    operator: str = ""
    operands: tuple["Term", ...] = ()
    label: str = ""
    symbol: str = ""

    def values(self) -> Iterator["Term"]:
        """Yield the values that the formula is made of."""
        if not self.operator:
            yield self
        for operand in self.operands:
            yield from operand.values()


@dataclass(frozen=True)
class Derivation:
    """How the value or the limit of a comparison was worked out. `name` is that side as a value."""

    name: Term
    formula: Term
    is_limit: bool


def derivations(comparison: Operation, scope: Scope, entry: int) -> Iterator[Derivation]:
    """Yield a derivation for each side that is the result of arithmetic on known values."""
    reader = _Reader(scope, entry)
    for is_limit, side in zip((False, True), comparison.operands, strict=True):
        named = reader.on_branch(side)
        formula = reader.term(reader.behind_names(named))
        if formula.operator and all(each.reading.value is not None for each in formula.values()):
            name = reader.term(named) if isinstance(named, Name) else Term(formula.reading)
            yield Derivation(name, formula, is_limit)


@dataclass(frozen=True)
class _Reader:
    scope: Scope
    entry: int

    def _reading(self, node: Node) -> Reading:
        evaluate(node, self.scope)
        return reading_of(node, self.scope, self.entry)

    def on_branch(self, node: Node) -> Node:
        """Follow conditions, tables, minima and maxima to the part that gave the value."""
        taken: Node | None = None
        if isinstance(node, DecisionTable):
            rows = zip(row_matches(node, self.scope), node.rows, strict=True)
            taken = next((row.result for match, row in rows if at(match.high, self.entry)), None)
        elif isinstance(node, Operation) and node.operator == "if":
            taken = node.operands[1 if self._reading(node.operands[0]).value else 2]
        elif isinstance(node, Operation) and node.operator in ("min", "max"):
            taken = next((each for each in node.operands if self._are_equal(each, node)), None)
        return self.on_branch(taken) if taken and self._are_equal(taken, node) else node

    def _are_equal(self, one: Node, other: Node) -> bool:
        value = self._reading(one).value
        return value is not None and value == self._reading(other).value

    def behind_names(self, node: Node) -> Node:
        """Follow names that only stand for another formula."""
        formulas = (
            self.scope.symbols.formulas_of(node.name, self.scope.bindings)
            if isinstance(node, Name)
            else ()
        )
        for formula in formulas:
            if formula in self.scope.evaluated and self._are_equal(formula, node):
                return self.behind_names(self.on_branch(formula))
        return node

    def term(self, node: Node) -> Term:
        node, reading = self.on_branch(node), self._reading(node)
        if isinstance(node, Operation) and node.operator in _ARITHMETIC:
            return Term(reading, node.operator, tuple(map(self.term, node.operands)))
        if isinstance(node, Name):
            label, symbol = self._words_for(node)
            return Term(self._reading(node), label=label, symbol=symbol)
        is_number = isinstance(node, Literal)
        return Term(Reading(reading.value, written=node.text) if is_number else reading)

    def _words_for(self, node: Name) -> tuple[str, str]:
        symbols = self.scope.symbols
        target = symbols.resolve(node.name, self.scope.bindings)
        if isinstance(target, Reference):
            return target.field.label, target.field.symbol
        return symbols.label_of(target), symbols.notation.get(node.name, ("", ""))[1]
