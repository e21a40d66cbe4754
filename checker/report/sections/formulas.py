"""Lay out the formula that decided a result, once with its symbols and once with its numbers."""

import re
from collections.abc import Callable
from itertools import groupby

from checker.engine.margins import Derivation, Term
from checker.report.blocks import Formula, Math
from checker.report.wording import reading_text, with_raised_powers

_SIGNS = {"+": " + ", "-": " − ", "*": " × "}
# How tightly each operator binds. A fraction and a root need no brackets.
_BINDING = {"+": 1, "-": 1, "negate": 1, "*": 2, "/": 3, "**": 4}


def formula_of(derivation: Derivation, result: str, units: str) -> Formula:
    """Lay out a derivation. `result` is its value as the finding prints it, so that the two agree."""

    def number(term: Term) -> Math:
        return _number(with_raised_powers(reading_text(term.reading, units)))

    def symbol(term: Term) -> Math:
        return _symbol(term) if term.label else number(term)

    name, formula = derivation.name, derivation.formula
    steps = [*([_symbol(name)] if name.label else []), _laid_out(formula, symbol)]
    steps += [_laid_out(formula, number), Math("text", result)]
    named = {
        term.symbol: term
        for term in (name, *formula.values())
        if term.symbol != term.label and term.symbol
    }
    key = [(_symbol(term), term.label) for term in named.values()]
    # A step that only repeats the one before it is left out.
    return Formula([step for step, _ in groupby(steps)], key)


def _number(text: str) -> Math:
    """Lay out a value. Its unit may have powers, and one with a power of ten gets brackets."""
    parts = re.split(r"([A-Za-z]+)\^(-?[0-9.]+)", f"({text})" if "×" in text else text)
    row = [Math("text", parts[0])]
    for base, power, rest in zip(parts[1::3], parts[2::3], parts[3::3], strict=True):
        row += [Math("power", parts=[Math("text", base), Math("text", power)]), Math("text", rest)]
    return (
        Math("row", parts=[part for part in row if part.text or part.parts]) if row[1:] else row[0]
    )


def _symbol(term: Term) -> Math:
    base, _, subscript = term.symbol.partition("_")
    return Math("symbol", base, subscript) if base else Math("text", term.label)


def _laid_out(term: Term, leaf: Callable[[Term], Math]) -> Math:
    if not term.operator:
        return leaf(term)
    parts = [_laid_out(each, leaf) for each in term.operands]
    binding = _BINDING.get(term.operator, 0)
    if term.operator in ("/", "sqrt"):
        return Math("fraction" if term.operator == "/" else "root", parts=parts)
    if term.operator == "**":
        is_plain = not term.operands[0].operator and " " not in str(parts[0])
        return Math("power", parts=[parts[0] if is_plain else _bracketed(parts[0]), parts[1]])
    if not binding:
        return Math("row", parts=[Math("text", term.operator), _bracketed(parts[0])])
    row = [Math("text", "−")] if term.operator == "negate" else []
    for number, (operand, part) in enumerate(zip(term.operands, parts, strict=True)):
        is_subtracted = term.operator == "negate" or (term.operator == "-" and number > 0)
        is_loose = _BINDING.get(operand.operator, 9) < binding + is_subtracted
        row += [Math("text", _SIGNS[term.operator])] if number else []
        row.append(_bracketed(part) if is_loose else part)
    return Math("row", parts=row)


def _bracketed(math: Math) -> Math:
    return Math("row", parts=[Math("text", "("), math, Math("text", ")")])
