"""Find problems that do not stop a pack from loading, such as gaps in tables or unused names."""

import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from checker.engine.coverage import credit_tags
from checker.inputs.field_paths import REFRIGERANT_NAME
from checker.language.parser import DECIMAL_COMMA
from checker.language.syntax import DecisionTable, Node, Operation
from checker.packs.blends import components_of, is_known_name
from checker.packs.compiling.named_values import DATED_VALUES
from checker.packs.compiling.overlays import RULE_SECTIONS
from checker.packs.library import Library
from checker.packs.pack import ENGINE_TAGS, QUOTED_NAME, Pack, Rule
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
        for folder in below
        for file in folder.files
        for key in RULE_SECTIONS
        for rule in file[key].items
        if "examples" in rule
    }
    tags = [*ENGINE_TAGS, *credit_tags(target.library.fields)]
    for rule in pack.every_rule:
        if not rule.examples and rule.id not in tested:
            yield Problem(rule.location, f'rule {rule.id}: has no "examples"')
        yield from (
            Problem(rule.location, f"rule {rule.id}: {each}")
            for each in _wording_errors(rule, tags)
        )
    yield from _formula_errors(pack, target.library)


def _wording_errors(rule: Rule, tags: Sequence[str]) -> Iterator[str]:
    for tag in (each for each in rule.tags if each not in tags):
        for meant in get_close_matches(tag.lower(), tags, 1, 0.85):
            yield f'the tag "{tag}" has no effect; did you mean "{meant}"?'
    routes, notices = (
        (route.confirm for route in rule.routes),
        (notice.text for notice in rule.notices),
    )
    for name in QUOTED_NAME.findall(
        " ".join([rule.confirm, rule.remedy, rule.duty, *routes, *notices])
    ):
        if name not in rule.quoted:
            yield f"{{{name}}} is no name that the rule knows, so it is printed as it stands"


def _formula_errors(pack: Pack, library: Library) -> Iterator[Problem]:
    written: list[tuple[str, Location, Node]] = [
        (name, named.location, named.node)
        for name, named in pack.symbols.names.items()
        if isinstance(named, Definition)
    ]
    for rule in pack.every_rule:
        own = (*rule.formulas, *(definition.node for definition in rule.let.values()))
        written += [(f"rule {rule.id}", rule.location, node) for node in own]
    for label, location, formula in written:
        yield from (
            Problem(location, f"{label}: {each}")
            for each in _comparison_errors(formula, pack, library)
        )
        if number := DECIMAL_COMMA.search(re.sub(r"\"[^\"]*\"|'[^']*'", "", formula.text)):
            yield Problem(
                location,
                f"{label}: {number[0]} is read as two numbers; write a point, or add a space",
            )


def _comparison_errors(node: Node, pack: Pack, library: Library) -> Iterator[str]:
    """Yield the comparisons in a formula that cannot mean what they say."""
    types = pack.symbols.type_info.types
    if isinstance(node, Operation) and node in types and types[node].kind == "condition":
        operands = [each for each in node.operands if each in types]
        if named := [each for each in operands if types[each].is_refrigerant]:
            is_component = all(_names_a_component(each, library) for each in named)
            for name in (name for each in operands for name in types[each].choices):
                yield from _name_errors(name, is_component, library)
        if any(
            types[each].dimension.shown_in.endswith("e") and "CO" in each.text for each in operands
        ):
            masses = (each.text for each in operands if each.text in library.fields)
            yield from (f"{text} is a mass of refrigerant, and not of CO2e" for text in masses)
    for child in node.children:
        yield from _comparison_errors(child, pack, library)


def _names_a_component(node: Node, library: Library) -> bool:
    """Return whether a formula for a refrigerant's name reads an item, and not the design's own."""
    paths = {library.fields.path_of(name) for name in re.findall(r"\w+(?:\.\w+)+", node.text)}
    return bool(paths) and REFRIGERANT_NAME not in paths


def _name_errors(name: str, is_component: bool, library: Library) -> Iterator[str]:
    if not is_known_name(library.refrigerants, name):
        yield f'"{name}" is no refrigerant that flamecheck knows'
    elif is_component and len(components_of(library.refrigerants, name) or ()) > 1:
        yield f'"{name}" is a blend, so it is never the name of a component'


def _table_problems(node: Node, pack: Pack) -> Iterator[str]:
    if isinstance(node, DecisionTable) and (coverage := pack.symbols.type_info.coverage.get(node)):
        # A parameter need not have a value on every day.
        yield from (
            f"a gap: no row for {gap}" for gap in coverage.gaps if node.text != DATED_VALUES
        )
        yield from (f"row {row} is never reached" for row in coverage.unreachable)
        yield from (f"rows {first} and {second} overlap" for first, second in coverage.overlaps)
