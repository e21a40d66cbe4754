"""Compile the named values of a pack: parameters, definitions, lists, tables and look-ups."""

from collections.abc import Iterable
from dataclasses import replace

from checker.inputs.documents import YamlNode, in_words
from checker.language.decision_tables import curve, decision_table, lookup, period_test, table_row
from checker.language.parser import parse
from checker.language.syntax import Literal, Node, TableRow, TextList
from checker.packs.citations import citation_of
from checker.packs.compiling.overlays import Merged
from checker.packs.compiling.rule_compiler import require_keys
from checker.packs.symbols import Definition, Parameter
from checker.problems import InvalidValue, Problems, suggestion
from checker.units.literals import parse_literal
from checker.units.quantities import parse_quantity
from checker.units.spellings import parse_unit

# This is the text of the table that stands for a parameter with periods.
DATED_VALUES = "values by date"


def compile_named(name: str, merged: Merged, problems: Problems) -> Parameter | Definition:
    """Compile one named value. Errors in the rows of a table are added to `problems`."""
    section, node = merged.named[name].section, merged.named[name].node
    description = in_words(node["description"])
    if section == "parameters" and not node.entries.keys() & {"values", "from", "until"}:
        return _parameter(name, node)
    is_cited = section not in ("definitions", "lists") or "source" in node or "basis" in node
    citation = citation_of(node) if is_cited else None
    if section == "definitions":
        require_keys(node, "formula")
    formula = {
        "parameters": lambda: _dated_values(node, merged.date_for(node)),
        "definitions": lambda: parse(node["formula"].text),
        "lists": lambda: _list(name, merged),
        "lookups": lambda: _lookup(node, problems),
        "tables": lambda: _table(name, node, problems),
    }[section]()
    location = node["formula"].location
    return Definition(
        name, formula, location, description, citation, node["label"].text, node["shown_in"].text
    )


def _parameter(name: str, node: YamlNode) -> Parameter:
    require_keys(node, "value")
    value = node["value"]
    si = parse_literal(value.text or value["si"].text)
    ip = parse_literal(value["ip"].text, si.dimension) if "ip" in value else si
    written = value.text or value["si"].text, value.text or value["ip"].text
    return Parameter(
        name, si, ip, written, in_words(node["description"]), citation_of(node), node.location
    )


def _dated_values(node: YamlNode, date: str) -> Node:
    """Compile a parameter that holds for some periods, as a table by the date.

    Where periods overlap, the one that starts last counts. So a value that only has `from` holds until
    the next one does.
    """
    key, rows = parse(date), []
    for each in node["values"].items or [node]:
        require_keys(each, "value")
        if not each["value"].text:
            raise InvalidValue("a value that depends on the date is the same in SI and inch-pound")
        first, last, text = each["from"].text, each["until"].text, each["value"].text
        test = period_test(key, first, last) if first or last else None
        period = " ".join(f"{word} {each[word].text}" for word in ("from", "until") if word in each)
        value = parse(text) if text == "unlimited" else Literal(parse_literal(text), text=text)
        rows.append(
            (
                parse_literal(first).value if first else 0.0,
                bool(last),
                TableRow((test,), value, period or "any"),
            )
        )
    ordered = [row for *_, row in sorted(rows, key=lambda each: each[:2], reverse=True)]
    return replace(decision_table([key], ordered), text=DATED_VALUES)


def _list(name: str, merged: Merged) -> Node:
    items = tuple(dict.fromkeys(_items(name, merged, ())))
    return TextList(items, text=f"[{', '.join(items)}]")


def _items(name: str, merged: Merged, outer: tuple[str, ...]) -> list[str]:
    """Return the items of a list, after those of the lists that it includes."""
    lists = [each for each, written in merged.named.items() if written.section == "lists"]
    if name not in lists or name in outer:
        raise InvalidValue(
            f'includes: "{name}" is no other list{suggestion(name, set(lists) - {name, *outer})}'
        )
    node = merged.named[name].node
    require_keys(node, "items")
    included = [
        item
        for other in node["includes"].items
        for item in _items(other.text, merged, (*outer, name))
    ]
    return list(dict.fromkeys([*included, *(item.text for item in node["items"].items)]))


def included_lists(names: Iterable[str], merged: Merged) -> set[str]:
    """Return the lists that those among the names include, directly or through others."""
    found, pending = set[str](), list(names)
    while pending:
        if written := merged.named.get(pending.pop()):
            new = {each.text for each in written.node["includes"].items} - found
            found |= new
            pending += new
    return found


def _table(name: str, node: YamlNode, problems: Problems) -> Node:
    require_keys(node, "by", "rows")
    keys, rows = [parse(key.text) for key in node["by"].items], []
    for number, row in enumerate(node["rows"].items, start=1):
        with problems.at(row.location, f"{name}: row {number}"):
            rows.append(table_row(keys, row.plain(), node["gives"].text == "text"))
    if len(rows) < len(node["rows"].items):
        raise Incomplete
    return decision_table(keys, rows)


class Incomplete(Exception):
    """A value cannot be compiled, for errors that have been recorded already."""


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
    if len(rows) < len(node["curves"].entries):
        raise Incomplete
    if "otherwise" in node:
        rows.append(table_row([select], ["any", node["otherwise"].text]))
    return decision_table([select], rows)
