"""Find the route and the comparison that govern each entry of a judgement.

`derivations` then finds the formula behind each side of a comparison, on the branch that one entry took.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from checker.distributions import Floats
from checker.evaluation.rules import Attempt, Judgement
from checker.evaluation.scope import Scope
from checker.language.evaluator import evaluate, row_matches
from checker.language.facts import Reading
from checker.language.syntax import DecisionTable, Literal, Name, Node, Operation
from checker.language.values import Array, Indices, Mask, Value, at
from checker.language.working import is_real_bound, reading_of
from checker.packs.symbols import Reference

_INEQUALITIES = ("<", "<=", ">", ">=")
# The states of a route, from worst to best.
_CLOSED, _NOT_MET, _UNKNOWN, _MET, _CHOSEN = (np.int8(number) for number in range(5))

_ARITHMETIC = ("+", "-", "*", "/", "**", "negate", "sqrt", "abs", "ln", "exp")


@dataclass(frozen=True)
class Governing:
    """What governs each entry. An index is -1 where there is nothing to point to."""

    # An index into the judgement's attempts.
    attempt: Indices
    # Indices into `comparisons`: of the governing route, and of the nearest route that is not met.
    comparison: Indices
    nearest_unmet: Indices
    comparisons: list[Operation]
    # The margin as a share of the limit. It is NaN where that has no meaning, as for a temperature.
    margin: Floats


@dataclass(frozen=True)
class _Choice:
    """For each entry, the comparison that decides a condition. An array may be 0-d.

    `rank` orders conditions from far from being met (negative) to easily met (positive). A
    condition that no comparison decides has an infinite rank. `margin` is the comparison's own, or
    else, for a temperature, that of the next comparison that has one.
    """

    comparison: Array
    rank: Array
    margin: Array

    def replaced(self, where: Mask, other: "_Choice") -> "_Choice":
        """Return this choice, with the other one at the entries `where`."""
        if where.all() or not where.any():
            return other if where.all() else self
        return _Choice(
            np.where(where, other.comparison, self.comparison),
            np.where(where, other.rank, self.rank),
            np.where(where, other.margin, self.margin),
        )

    def with_margin_of(
        self, where: Mask, pair: "tuple[_Choice, _Choice]", pick: np.ufunc
    ) -> "_Choice":
        """Return this choice with the margin that `pick` takes from the pair, at some entries."""
        has_comparison = where & (self.comparison >= 0)
        if not has_comparison.any():
            return self
        margin = np.where(has_comparison, pick(pair[0].margin, pair[1].margin), self.margin)
        return _Choice(self.comparison, self.rank, margin)


def _no_comparison(holds: Value) -> _Choice:
    return _Choice(np.asarray(-1), np.where(holds.high, np.inf, -np.inf), np.asarray(np.nan))


def find_governing(judgement: Judgement, chosen: Indices | None = None) -> Governing:
    """Choose a route for each entry, and the comparison that decides it.

    The `chosen` route governs, or else the first that is met. If none is met, the first that may
    still be met governs, and otherwise the open route that comes nearest.
    """
    size, search = judgement.scope.size, _ComparisonSearch(judgement.scope)
    attempt, best_state = np.full(size, -1, np.intp), np.zeros(size, np.int8)
    best = unmet = _Choice(np.asarray(-1), np.asarray(-np.inf), np.asarray(np.nan))
    for index, tried in enumerate(judgement.attempts):
        own = search.of_route(tried)
        state = _state(tried, np.asarray(False) if chosen is None else chosen == index)
        is_unmet = state == _NOT_MET
        both_unmet = is_unmet & (best_state == _NOT_MET)
        wins = (state > best_state) | (both_unmet & (own.rank > best.rank))
        best = best.replaced(wins, own).with_margin_of(both_unmet, (best, own), np.fmax)
        unmet = unmet.replaced(is_unmet & (own.rank > unmet.rank), own)
        np.copyto(attempt, index, where=wins)
        np.maximum(best_state, state, out=best_state)
    comparison, nearest_unmet, margin = (
        np.broadcast_to(array, size) for array in (best.comparison, unmet.comparison, best.margin)
    )
    return Governing(attempt, comparison, nearest_unmet, search.comparisons, margin)


def _state(attempt: Attempt, is_chosen: Mask) -> Array:
    conditions = [is_chosen, attempt.met.low, attempt.met.high, attempt.open.high]
    return np.select(conditions, [_CHOSEN, _MET, _UNKNOWN, _NOT_MET], _CLOSED)


@dataclass(frozen=True)
class _ComparisonSearch:
    """Follows a requirement through its definitions and its logic, down to its comparisons."""

    scope: Scope
    comparisons: list[Operation] = field(default_factory=list)

    def of_route(self, attempt: Attempt) -> _Choice:
        found = _no_comparison(attempt.met)
        if attempt.route.require is None or not attempt.open.high.any():
            return found
        return self._or_part(found, attempt.met, attempt.route.require, np.asarray(True))

    def _or_part(self, found: _Choice, whole: Value, part: Node, where: Mask) -> _Choice:
        """Take the part's choice where the part has the same truth as the whole."""
        where = where & _agrees(evaluate(part, self.scope), whole)
        return found.replaced(where, self._of(part)) if where.any() else found

    def _of(self, node: Node) -> _Choice:
        holds = evaluate(node, self.scope)
        found = _no_comparison(holds)
        if isinstance(node, Name):
            for formula in self.scope.symbols.formulas_of(node.name, self.scope.bindings):
                if formula in self.scope.evaluated:
                    found = self._or_part(found, holds, formula, np.asarray(True))
        elif isinstance(node, Operation) and node.operator in _INEQUALITIES:
            self.comparisons.append(node)
            found = _Choice(np.asarray(len(self.comparisons) - 1), *_margins(node, self.scope))
        elif isinstance(node, Operation) and node.operator in ("and", "or"):
            found = self._of_connective(node, holds)
        elif isinstance(node, Operation) and node.operator == "if":
            test = evaluate(node.operands[0], self.scope)
            found = self._or_part(found, holds, node.operands[2], ~test.low)
            found = self._or_part(found, holds, node.operands[1], test.high)
        return found

    def _of_connective(self, node: Operation, holds: Value) -> _Choice:
        """Choose among the parts that have the same truth as the whole.

        All the parts of an `and` must be met, so the one with the least margin decides, even if
        evaluation stopped before it. For an `or`, the first part that holds decides, or else the
        one that comes nearest.
        """
        found, is_set = _no_comparison(holds), np.asarray(False)
        for part in node.operands:
            if node.operator == "or" and (is_set & holds.low).all():
                break
            agrees = _agrees(evaluate(part, self.scope), holds)
            if not agrees.any():
                continue
            own = self._of(part)
            is_tighter = (own.rank < found.rank) | (holds.high & (found.comparison < 0))
            is_nearer = np.where(holds.known, ~holds.low & (own.rank > found.rank), is_tighter)
            is_better = is_tighter if node.operator == "and" else is_nearer
            before, found = found, found.replaced(agrees & (is_better | ~is_set), own)
            if node.operator == "and":
                found = found.with_margin_of(agrees & is_set, (before, own), np.fmin)
            is_set = is_set | agrees
        return found


def _agrees(part: Value, whole: Value) -> Mask:
    return np.asarray(part is whole or (part.low == whole.low) & (part.high == whole.high))


def _margins(node: Operation, scope: Scope) -> tuple[Array, Array]:
    """Return a comparison's rank, and its margin as a share of its limit.

    The two differ where a share has no meaning: for a limit of zero, no limit, a temperature, or a
    side that is not known.
    """
    holds, is_upper = scope.evaluated[node], node.operator.startswith("<")
    value, limit = deciding_sides(node, scope)
    with np.errstate(all="ignore"):
        margin = limit - value if is_upper else value - limit
        share = np.where(
            np.abs(margin) <= 1e-9 * np.minimum(np.abs(value), np.abs(limit)), 0.0, margin
        ) / np.abs(limit)
    has_share = np.isfinite(share) & holds.known
    rank = share
    if not has_share.all():
        # Such a comparison ranks just inside a condition that has no comparison at all.
        rank = np.where(has_share, share, np.where(holds.high, 1e300, -1e300))
        share = np.where(has_share, share, np.nan)
    if scope.type_info.types[node.operands[0]].dimension.level:
        return np.asarray(rank), np.asarray(np.nan)
    return np.asarray(rank), np.asarray(share)


def _deciding_side(operand: Node, scope: Scope, take_high: Mask) -> Array:
    """Return a side's value. Where it is unknown, return the bound that decided, if that is real."""
    value = scope.evaluated[operand]
    if value.low is value.high:
        return value.low
    bound = np.where(take_high, value.high, value.low)
    is_real = is_real_bound(bound, scope.type_info.types[operand].dimension)
    return np.where(value.known | is_real, bound, np.nan)


def deciding_sides(node: Operation, scope: Scope) -> tuple[Array, Array]:
    """Return the value and the limit of a comparison, as they decided it."""
    left_is_high = scope.evaluated[node].low == node.operator.startswith("<")
    value, limit = node.operands
    return _deciding_side(value, scope, left_is_high), _deciding_side(limit, scope, ~left_is_high)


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
