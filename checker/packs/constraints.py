"""Compile the `must` conditions of fields, which detect inputs that contradict one another."""

from dataclasses import dataclass

from checker.inputs.fields import Field
from checker.language.parser import parse
from checker.language.syntax import Node
from checker.language.types import common
from checker.packs.symbols import Symbols, field_type
from checker.problems import InvalidValue, Problems, suggestion


@dataclass(frozen=True)
class Constraint:
    """A condition that a valid design meets, and the error message for a design that does not."""

    field: Field
    condition: Node
    message: str


def compile_constraints(symbols: Symbols, problems: Problems) -> list[Constraint]:
    """Check every formula in the declarations, and return the constraints among them."""
    constraints = []
    for field in symbols.fields.values():
        owner = symbols.fields.list_of(field)
        checker = symbols.checker(owner.path if owner else "")
        with problems.at(field.location, field.path):
            for path in field.depends_on:
                if path not in symbols.fields or not symbols.fields[path].is_value:
                    raise InvalidValue(f'"{path}" is not a field{suggestion(path, symbols.fields)}')
            if field.formula:
                symbols.type_of_field(field, checker)
            for must in field.must:
                condition = parse(must.formula)
                checker.condition(condition)
                constraints.append(Constraint(field, condition, must.message))
    return constraints


def compile_project_totals(symbols: Symbols, problems: Problems) -> list[tuple[Field, Node]]:
    """Return each field that a project fills in, with the formula for what one system adds to it."""
    totals = []
    for field in symbols.fields.values():
        if field.in_project:
            with problems.at(field.location, field.path):
                formula = parse(field.in_project[1])
                common(
                    [
                        (field.path, field_type(field)),
                        (formula.text, symbols.checker().check(formula)),
                    ]
                )
                totals.append((field, formula))
    return totals
