"""Find problems that do not stop a pack from loading, such as gaps in tables or unused names."""

import re
from collections.abc import Iterator

from checker.language.parser import DECIMAL_COMMA
from checker.language.syntax import DecisionTable, Node, Operation
from checker.packs.blends import is_known_name
from checker.packs.library import Library
from checker.packs.overlays import RULE_SECTIONS
from checker.packs.pack import Pack, Rule
from checker.packs.rule_compiler import QUOTED_NAME
from checker.packs.symbols import Definition
from checker.problems import Location, Problem
from checker.studies.authoring.targets import PackSelection


def lint(target: PackSelection) -> list[Problem]:
    """Return the problems in the folders that the author is responsible for."""
    found = (problem for pack in target.packs for problem in _problems(pack, target))
    return [problem for problem in dict.fromkeys(found) if target.owns(problem.location)]


def _problems(pack: Pack, target: PackSelection) -> Iterator[Problem]:
    for name, named in pack.symbols.names.items():
        if name not in pack.symbols.used:
            yield Problem(named.location, f"{name}: no rule uses it")
        if isinstance(named, Definition):
            yield from (
                Problem(named.location, f"{name}: {problem}")
                for problem in _table_problems(named.node, pack)
            )
    # An edition's rule may rely on the examples of the edition that it extends.
    below = target.library.stack(pack.id)[:-1]
    tested = {
        rule["id"].text
        for layer in below
        for file in layer.files
        for key in RULE_SECTIONS
        for rule in file[key].items
        if "examples" in rule
    }
    for rule in pack.every_rule:
        if not rule.examples and rule.id not in tested:
            yield Problem(rule.location, f'rule {rule.id}: has no "examples"')
        yield from (
            Problem(rule.location, f"rule {rule.id}: {each}") for each in _unknown_quotes(rule)
        )
    yield from _slips_in_formulas(pack, target.library)


def _unknown_quotes(rule: Rule) -> Iterator[str]:
    routes, notices = (
        (route.confirm for route in rule.routes),
        (notice.text for notice in rule.notices),
    )
    for name in QUOTED_NAME.findall(
        " ".join([rule.confirm, rule.remedy, rule.duty, *routes, *notices])
    ):
        if name not in rule.quoted:
            yield f"{{{name}}} is no name that the rule knows, so it is printed as it stands"


def _slips_in_formulas(pack: Pack, library: Library) -> Iterator[Problem]:
    written: list[tuple[str, Location, Node]] = [
        (name, named.location, named.node)
        for name, named in pack.symbols.names.items()
        if isinstance(named, Definition)
    ]
    for rule in pack.every_rule:
        own = (*rule.formulas, *(definition.node for definition in rule.let.values()))
        written += [(f"rule {rule.id}", rule.location, node) for node in own]
    for label, location, formula in written:
        for name in _refrigerants_named(formula, pack):
            if not is_known_name(library.refrigerants, name):
                yield Problem(
                    location, f'{label}: "{name}" is no refrigerant that flamecheck knows'
                )
        if number := DECIMAL_COMMA.search(re.sub(r"\"[^\"]*\"|'[^']*'", "", formula.text)):
            yield Problem(
                location,
                f"{label}: {number[0]} is read as two numbers; write a point, or add a space",
            )


def _refrigerants_named(node: Node, pack: Pack) -> Iterator[str]:
    """Yield the texts that a formula compares with the name of a refrigerant."""
    types = pack.symbols.type_info.types
    operands = (
        [each for each in node.operands if each in types] if isinstance(node, Operation) else []
    )
    if any(types[each].is_refrigerant for each in operands) and types[node].kind == "condition":
        for each in operands:
            yield from types[each].choices
    for child in node.children:
        yield from _refrigerants_named(child, pack)


def _table_problems(node: Node, pack: Pack) -> Iterator[str]:
    if isinstance(node, DecisionTable) and (coverage := pack.symbols.type_info.coverage.get(node)):
        yield from (f"a gap: no row for {gap}" for gap in coverage.gaps)
        yield from (f"row {row} is never reached" for row in coverage.unreachable)
        yield from (f"rows {first} and {second} overlap" for first, second in coverage.overlaps)
