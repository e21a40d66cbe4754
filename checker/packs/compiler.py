"""Compile merged rule files into a pack in which every formula is parsed and checked."""

from dataclasses import replace

from checker.inputs.declarations import Fields
from checker.inputs.documents import YamlNode
from checker.language.decision_tables import curve, decision_table, lookup, table_row
from checker.language.parser import parse
from checker.language.syntax import Node
from checker.packs.citations import citation_of
from checker.packs.overlays import Declaration, Merged, in_words
from checker.packs.pack import Omission, Pack
from checker.packs.rule_compiler import RuleCompiler, require_free_name, require_keys
from checker.packs.symbols import Definition, Parameter, Regimes, Symbols
from checker.problems import Problems, suggestion
from checker.units.quantities import parse_quantity
from checker.units.spellings import parse_unit


def compile_pack(id_: str, merged: Merged, fields: Fields, regimes: Regimes, shipped: bool) -> Pack:
    """Compile a pack, or raise `InputError` with every error in it."""
    problems = Problems()
    header = YamlNode(merged.header, merged.header["id"].location)
    names: dict[str, Parameter | Definition] = {}
    for name, written in merged.named.items():
        with problems.at(written.node.location, name):
            require_free_name(name, Symbols(fields))
            names[name] = _compile_named(name, written, problems)
    problems.raise_if_any()

    accompanies = tuple(tag.text for tag in header["accompanies"].items)
    symbols = Symbols(fields, names, regimes, inputs_are_optional=bool(accompanies))
    rules = []
    for rule_id, written in merged.rules.items():
        with problems.at(written.node.location, f"rule {rule_id}"):
            rules.append(RuleCompiler(written, merged, symbols, problems).rule())
    used = set(symbols.used)
    _check_unused_definitions(symbols, problems)
    problems.raise_if_any()
    _check_added_names(id_, merged, used, problems)
    if all(rule.is_scope or rule.is_exemption for rule in rules):
        problems.add(header.location, f"{id_} has no rules; add a file with a `rules:` list")
    problems.raise_if_any()
    symbols.used.intersection_update(used)

    return Pack(
        id=id_,
        standard=header["standard"].text or id_,
        edition=header["edition"].text,
        title=in_words(header["title"]),
        note=in_words(header["note"]),
        symbols=symbols,
        scope_rules=tuple(rule for rule in rules if rule.is_scope),
        rules=tuple(rule for rule in rules if not (rule.is_scope or rule.is_exemption)),
        exemptions=tuple(rule for rule in rules if rule.is_exemption),
        accompanies=accompanies,
        not_covered=tuple(
            Omission(node["clause"].text, in_words(node["topic"])) for node in merged.not_covered
        ),
        overrides=tuple(merged.overrides),
        shipped=shipped,
    )


def _check_added_names(id_: str, merged: Merged, used: set[str], problems: Problems) -> None:
    """Report each name that an overlay adds but no rule uses. It is probably misspelt."""
    existing = [name for name in merged.named if name not in merged.added]
    for name, node in merged.added.items():
        if name not in used:
            nearest = suggestion(name, existing)
            problems.add(
                node.location, f'no rule of {id_} uses "{name}", so it changes nothing{nearest}'
            )


def _check_unused_definitions(symbols: Symbols, problems: Problems) -> None:
    """Check the types of the definitions that no rule uses, so that their errors are found too."""
    every_item = {item: owner.path for item, owner in symbols.fields.lists.items()}
    checker = replace(symbols.checker(), bindings=every_item)
    for name, named in symbols.names.items():
        if isinstance(named, Definition) and name not in symbols.used:
            with problems.at(named.location):
                symbols.check_definition(named, checker)


def _compile_named(name: str, written: Declaration, problems: Problems) -> Parameter | Definition:
    """Compile a parameter, a definition, a table or a look-up."""
    node = written.node
    description = in_words(node["description"])
    if written.section == "parameters":
        require_keys(node, "value")
        value = node["value"]
        si = parse_quantity(value.text or value["si"].text)
        ip = parse_quantity(value["ip"].text, si.dimension) if "ip" in value else si
        written_as = value.text or value["si"].text, value.text or value["ip"].text
        return Parameter(name, si, ip, written_as, description, citation_of(node), node.location)
    if written.section == "definitions":
        require_keys(node, "formula")
        citation = citation_of(node) if "source" in node or "basis" in node else None
        formula = node["formula"]
        label = node["label"].text
        return Definition(name, parse(formula.text), formula.location, description, citation, label)
    if written.section == "lookups":
        body = _lookup(node, problems)
    else:
        require_keys(node, "by", "rows")
        keys = [parse(key.text) for key in node["by"].items]
        rows = []
        for number, row in enumerate(node["rows"].items, start=1):
            with problems.at(row.location, f"{name}: row {number}"):
                rows.append(table_row(keys, row.plain()))
        body = decision_table(keys, rows)
    return Definition(name, body, node.location, description, citation_of(node))


def _lookup(node: YamlNode, problems: Problems) -> Node:
    """Compile one curve through `points`, or a table that selects one of several `curves`."""
    if "curves" in node:
        require_keys(node, "by", "select", "at", "unit")
    else:
        require_keys(node, "by", "points")
    key = parse(node["by"].text)
    hold = [end.text for end in node["hold"].items]
    if "curves" not in node:
        return lookup(key, node["points"].plain(), hold)
    select = parse(node["select"].text)
    at = [parse_quantity(point.text) for point in node["at"].items]
    unit = parse_unit(node["unit"].text)
    rows = []
    for name, values in node["curves"].entries.items():
        with problems.at(values.location, name):
            line = curve(key, at, [value.text for value in values.items], unit, hold)
            rows.append(table_row([select], [name, line]))
    if "otherwise" in node:
        rows.append(table_row([select], ["any", node["otherwise"].text]))
    return decision_table([select], rows)
