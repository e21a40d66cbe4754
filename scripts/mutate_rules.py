"""Change each threshold and comparison of the shipped packs, and see if an inline example fails.

    python -m scripts.mutate_rules [PACK]...

Each number is raised and then lowered by 3 % of its SI value, each date is moved by a day, and each
comparison is reversed. The changes are made one at a time, in memory. A zero is skipped. The
examples of an edition also count for what it inherits, since only an edition may reach a formula.
The exit code is 1 if no example detects a change and HARMLESS gives no reason for that.
"""

import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from checker.language.syntax import DecisionTable, Literal, Lookup, Node, Operation
from checker.packs.library import Library
from checker.packs.pack import Example, Pack, Rule
from checker.packs.symbols import Parameter
from checker.problems import InputError
from checker.report.sections.packs.rules_view import formulas, symbols_used_by
from checker.studies.authoring.examples import run_example
from checker.units.dates import DAY
from checker.units.dimensions import DATE
from checker.units.quantities import Quantity

STEPS = {"up": 1.03, "down": 0.97}
FLIPS = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "=="}
# This file is not changed, because a test compares it with CoolProp.
GENERATED = "saturation.yaml"

_TIGHTNESS = "room-charge, Enhanced tightness: needs"
_INTEGER_BOUND = "the value is a whole number, and none lies between the old bound and the new"
# The changes that cannot alter the result of any design, by pack and label, each with the reason.
HARMLESS = {
    **{
        (pack, f"{table}, row {row}: {bound} down in measures >= {bound}"): _INTEGER_BOUND
        for pack, table, bounds in (
            ("en-378", "allowed_concentration", {1: 2, 2: 1, 4: 2, 5: 1}),
            ("iec-60335-2-40", "tight_share", {1: 2, 2: 1, 3: 2}),
        )
        for row, bound in bounds.items()
    },
    **{
        ("iec-60335-2-40", f"{_TIGHTNESS} {label}"): _INTEGER_BOUND
        for label in (
            "valve-construction when: 1 down in measures - 1",
            "leak-detector when: 1 up in if exhaust_is_a_measure then 1 else 0",
        )
    },
    **{
        ("plausibility", label): _INTEGER_BOUND
        for label in (
            "type-and-construction, require: 1 up in equipment.indoor_units > 1",
            "like-units, applies: 1 up in equipment.quantity > 1",
        )
    },
    ("eu-ped", "group_1_category, row 1: 200 bar down in vessel_pressure <= 200 bar"): (
        "a vessel of 50 bar·L or less at such a pressure is too small to have a category"
    ),
    **{
        ("eu-f-gas", f"has_one_indoor_unit: 2 {word} in given_or(equipment.indoor_units, 2)"): (
            "it stands for any number but 1"
        )
        for word in STEPS
    },
    ("eu-f-gas", "exemption_end, row 4: 2024-12-31 down"): "it stands for any day before the ban",
    **{
        ("us-aim", f"subsector_day, row 5: 2025-01-01 {word}"): "the other subsectors have no limit"
        for word in STEPS
    },
}


@dataclass(frozen=True)
class Change:
    """New values for some attributes of one node or parameter."""

    label: str
    target: Node | Parameter
    attributes: Mapping[str, object]


def scaled(quantity: Quantity, factor: float) -> Quantity:
    if quantity.dimension == DATE:
        return replace(quantity, value=quantity.value + (DAY if factor > 1 else -DAY))
    return replace(quantity, value=quantity.value * factor)


def parameter_changes(parameter: Parameter) -> Iterator[Change]:
    groups = [("si",), ("ip",)] if parameter.si != parameter.ip else [("si", "ip")]
    for keys, written in zip(groups, parameter.written, strict=False):
        for word, factor in STEPS.items():
            values = {key: scaled(getattr(parameter, key), factor) for key in keys}
            yield Change(f"{parameter.name}: {written} {word}", parameter, values)


def point_changes(where: str, lookup: Lookup) -> Iterator[Change]:
    for index, (x, y) in enumerate(lookup.points):
        for word, factor in STEPS.items():
            for axis, point in (("x", (scaled(x, factor), y)), ("y", (x, scaled(y, factor)))):
                points = (*lookup.points[:index], point, *lookup.points[index + 1 :])
                label = f"{where}: {axis} of point {index + 1} {word}"
                yield Change(label, lookup, {"points": points})


def own_changes(where: str, node: Node, parent_text: str) -> Iterator[Change]:
    """Yield the changes to the node itself, without those to its children."""
    match node:
        case Literal(Quantity() as value) if value.value:
            context = f" in {parent_text}" if parent_text else ""
            for word, factor in STEPS.items():
                label = f"{where}: {node.text} {word}{context}"
                yield Change(label, node, {"value": scaled(value, factor)})
        case Operation(operator) if operator in FLIPS:
            label = f"{where}: {node.text or 'si_or_ip'} flipped"
            yield Change(label, node, {"operator": FLIPS[operator]})
        case Lookup():
            yield from point_changes(where, node)


def table_changes(where: str, table: DecisionTable, seen: set[Node]) -> Iterator[Change]:
    """Yield the changes to a table's keys, and then to its cells with their row numbers."""
    for key in table.keys:
        yield from node_changes(where, key, seen)
    for number, row in enumerate(table.rows, start=1):
        for cell in filter(None, (*row.tests, row.result)):
            yield from node_changes(f"{where}, row {number}", cell, seen)


def node_changes(
    where: str, node: Node, seen: set[Node], parent_text: str = ""
) -> Iterator[Change]:
    """Yield the changes to a node and to all the nodes below it.

    `seen` prevents duplicates, because the tests of a table share the nodes of its keys.
    """
    if node in seen:
        return
    seen.add(node)
    yield from own_changes(where, node, parent_text)
    if isinstance(node, DecisionTable):
        yield from table_changes(where, node, seen)
    for child in node.children:
        yield from node_changes(where, child, seen, node.text)


def changes(library: Library, pack: Pack, owner: Pack) -> Iterator[tuple[Change, Sequence[Rule]]]:
    """Yield each change to what `owner` defines, with the rules of `pack` that could detect it.

    `owner` is the pack itself, or the pack that it extends.
    """
    seen: set[Node] = set()
    yield from named_changes(library, pack, owner, seen)
    yield from rule_changes(library, pack, owner, seen)


def named_changes(
    library: Library, pack: Pack, owner: Pack, seen: set[Node]
) -> Iterator[tuple[Change, Sequence[Rule]]]:
    """Yield the changes to the parameters, definitions, tables and look-ups that `owner` defines."""
    rules = pack.every_rule
    names_used = {rule.id: symbols_used_by(pack, rule) for rule in rules}
    for name, named in pack.symbols.names.items():
        file = Path(named.location.file)
        if file.parent == library.stack(owner.id)[-1].folder and file.name != GENERATED:
            users = [rule for rule in rules if named in names_used[rule.id]]
            if isinstance(named, Parameter):
                yield from ((change, users) for change in parameter_changes(named))
            else:
                yield from ((change, users) for change in node_changes(name, named.node, seen))


def rule_changes(
    library: Library, pack: Pack, owner: Pack, seen: set[Node]
) -> Iterator[tuple[Change, Sequence[Rule]]]:
    """Yield the changes to the formulas of rules that `owner` defines."""
    base = library.pack(pack.family)
    base_rules = () if base is pack else base.every_rule
    inherited = {(rule.id, word, node.text) for rule in base_rules for word, node in formulas(rule)}
    # A file's own `applies` is parsed again for each of its rules, but is written only once.
    shared: dict[tuple[str, str], list[tuple[Rule, Node]]] = {}
    for rule in pack.every_rule:
        for word, node in formulas(rule):
            defined_by = base if (rule.id, word, node.text) in inherited else pack
            if defined_by is not owner:
                continue
            if word == "applies":
                shared.setdefault((rule.location.file, node.text), []).append((rule, node))
            else:
                yield from ((c, [rule]) for c in node_changes(f"{rule.id}, {word}", node, seen))
    for copies in shared.values():
        node = copies[0][1]
        users = [
            replace(rule, applies=tuple(node if own is copy else own for own in rule.applies))
            for rule, copy in copies
        ]
        yield from ((c, users) for c in node_changes(f"{users[0].id}, applies", node, seen))


def is_caught(
    library: Library, pack: Pack, change: Change, rules: Sequence[Rule], recent: list[Example]
) -> bool:
    """Apply the change, return whether an example of `rules` fails, and undo the change.

    `recent` holds the examples that caught earlier changes. The latest ones are tried first.
    """
    rank = {id(example): position for position, example in enumerate(recent[-2:], start=1)}
    trials = [(rule, example) for rule in rules for example in rule.examples]
    trials.sort(key=lambda trial: -rank.get(id(trial[1]), 0))
    before = {key: getattr(change.target, key) for key in change.attributes}
    _set(change.target, change.attributes)
    try:
        for rule, example in trials:
            if fails(library, pack, rule, example):
                recent.append(example)
                return True
        return False
    finally:
        _set(change.target, before)


def fails(library: Library, pack: Pack, rule: Rule, example: Example) -> bool:
    try:
        return bool(run_example(library, pack, rule, example).differences)
    except InputError:
        # Another comparison now governs, so the expected limit has the wrong dimension.
        return True


def _set(target: Node | Parameter, attributes: Mapping[str, object]) -> None:
    for key, value in attributes.items():
        object.__setattr__(target, key, value)


def check_examples(library: Library, pack: Pack) -> None:
    """Stop if an example fails without any change, since it would seem to catch every change."""
    for rule in pack.every_rule:
        for example in rule.examples:
            if differences := run_example(library, pack, rule, example).differences:
                raise SystemExit(f"{example.expect.location}: {'; '.join(differences)}")


def caught_by_edition(library: Library, edition: Pack, labels: Sequence[str]) -> set[str]:
    """Return those of the base pack's changes that the edition inherits and its examples detect."""
    check_examples(library, edition)
    caught: set[str] = set()
    missed: set[str] = set()
    for change, rules in changes(library, edition, library.pack(edition.family)):
        if change.label in labels:
            found = caught if is_caught(library, edition, change, rules, []) else missed
            found.add(change.label)
    # Two changes can have the same label.
    return caught - missed


def survivors(library: Library, pack: Pack) -> tuple[list[str], int]:
    """Return the labels of the changes that no example detects, and the number of changes tried."""
    check_examples(library, pack)
    tried = list(changes(library, pack, pack))
    recent: list[Example] = []
    left = [c.label for c, rules in tried if not is_caught(library, pack, c, rules, recent)]
    for id_ in library.ids:
        if left and id_.startswith(f"{pack.id}:"):
            caught = caught_by_edition(library, library.pack(id_), left)
            left = [label for label in left if label not in caught]
    return left, len(tried)


def main(ids: Sequence[str]) -> int:
    library = Library()
    caught = total = unexplained = 0
    for pack in map(library.pack, ids or library.ids):
        left, tried = survivors(library, pack)
        caught += tried - len(left)
        total += tried
        print(f"{pack.id}: {_share(tried - len(left), tried)}", flush=True)
        for label in left:
            if reason := HARMLESS.get((pack.id, label)):
                print(f"  harmless: {label} ({reason})")
            else:
                unexplained += 1
                print(f"  SURVIVES: {label}")
    print(f"All: {_share(caught, total)}; {unexplained} survive without a reason")
    return 1 if unexplained else 0


def _share(caught: int, tried: int) -> str:
    return f"{caught} of {tried} caught ({caught / max(tried, 1):.1%})"


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
