"""A pack and its rules in words, for the command line, the web page and the docs."""

from collections.abc import Iterator

from checker.engine.packs import Pack, Rule
from checker.engine.vocabulary import Definition, Parameter
from checker.language.facts import Basis
from checker.language.syntax import Name, Node
from checker.report.tables import Table


def formulas(rule: Rule) -> Iterator[tuple[str, Node]]:
    """Each of the rule's formulas, with the word that introduces it."""
    yield from (("applies", node) for node in rule.applies)
    yield from ((f"let {name}", definition.node) for name, definition in rule.let.items())
    for route in rule.routes:
        prefix = f"{route.name}: " if route.name else ""
        for word, node in (("when", route.when), ("require", route.require)):
            if node:
                yield prefix + word, node


def named_in(pack: Pack, rule: Rule) -> list[Parameter | Definition]:
    """The parameters, definitions and tables that the rule can use, directly or through others."""
    found: dict[str, Parameter | Definition] = {}
    pending = [node for _, node in formulas(rule)][::-1]
    while pending:
        node = pending.pop()
        pending += node.children[::-1]
        if isinstance(node, Name) and node.name not in found and node.name in pack.vocabulary.names:
            found[node.name] = named = pack.vocabulary.names[node.name]
            pending += [named.node] if isinstance(named, Definition) else []
    return list(found.values())


def unconfirmed_parts(pack: Pack, rule: Rule) -> list[str]:
    parts = [(named.name, named.citation) for named in named_in(pack, rule)]
    parts += [(f'route "{route.name}"', route.citation) for route in rule.routes]
    return [name for name, cited in parts if cited and cited.basis == Basis.UNCONFIRMED]


def kind_of_rule(rule: Rule) -> str:
    if rule.is_scope:
        return "scope"
    confirmed = [bool(rule.confirm or route.confirm) for route in rule.routes]
    if not any(route.require for route in rule.routes):
        return "checklist"
    return "computed, or confirmed" if any(confirmed) else "computed"


def rules_table(pack: Pack) -> Table:
    rows = [
        [rule.clause, rule.id, rule.title, kind_of_rule(rule), str(rule.citation.basis)]
        for rule in (*pack.scope, *pack.rules)
    ]
    return Table(f"{pack.name} [{pack.id}]", ["Clause", "Rule", "Title", "Kind", "Basis"], rows)
