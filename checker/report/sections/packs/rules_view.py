"""A pack and its rules in words, and what differs between two packs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import PurePath

from checker.inputs.documents import in_words
from checker.language import syntax
from checker.language.facts import Basis
from checker.language.syntax import Name, Node
from checker.models.arrays import YEAR
from checker.packs.pack import Pack, Rule
from checker.packs.symbols import Definition, Parameter
from checker.problems import Location
from checker.report.blocks import Block, Facts, Section, Table, Text, warning_texts
from checker.report.wording import Json, attributes, counted, frequency_text, percent_text
from checker.risk.data import constant
from checker.studies.authoring.differences import Change, Effect, Standing

_MAX_SHOWN = 200


def formulas(rule: Rule) -> Iterator[tuple[str, Node]]:
    """Yield each formula of the rule, with the keyword that introduces it."""
    yield from (("applies", node) for node in rule.applies)
    yield from ((f"let {name}", definition.node) for name, definition in rule.let.items())
    for route in rule.routes:
        prefix = f"{route.name}: " if route.name else ""
        for word, node in (("when", route.when), ("require", route.require)):
            if node:
                yield prefix + word, node
        for need in route.needs or ():
            if need.when:
                yield f"{prefix}needs {need.rule} when", need.when
    if rule.mandatory_when:
        yield "mandatory when", rule.mandatory_when


def symbols_used_by(pack: Pack, rule: Rule) -> list[Parameter | Definition]:
    """Return the parameters, definitions and tables that the rule uses, directly or indirectly."""
    found: dict[str, Parameter | Definition] = {}
    pending = [*(node for _, node in formulas(rule)), *rule.quoted.values()][::-1]
    while pending:
        node = pending.pop()
        pending += node.children[::-1]
        if isinstance(node, Name) and node.name not in found and node.name in pack.symbols.names:
            symbol = pack.symbols.names[node.name]
            found[node.name] = symbol
            if isinstance(symbol, Definition):
                pending.append(symbol.node)
    return list(found.values())


def unconfirmed_parts(pack: Pack, rule: Rule) -> list[str]:
    """Return the names of the rule's values and routes that have no citable source."""
    parts = [(symbol.name, symbol.citation) for symbol in symbols_used_by(pack, rule)]
    parts += [(f'route "{route.name}"', route.citation) for route in rule.routes]
    return [name for name, cited in parts if cited and cited.basis == Basis.UNCONFIRMED]


def kind_of_rule(rule: Rule) -> str:
    """Say whether the rule is about scope, is computed, or needs a person's confirmation."""
    if rule.is_scope:
        return "scope"
    if rule.is_exemption:
        return "exemption"
    if rule.duty:
        return "duty"
    confirmed = [bool(rule.confirm or route.confirm) for route in rule.routes]
    if not any(route.require for route in rule.routes):
        return "checklist"
    return "computed, or confirmed" if any(confirmed) else "computed"


def rules_table(pack: Pack) -> Table:
    """List the rules of a pack, with one row for each rule."""
    rows = [
        [rule.clause, rule.id, rule.title, kind_of_rule(rule), str(rule.citation.basis)]
        for rule in pack.every_rule
    ]
    return Table(f"{pack.name} [{pack.id}]", ["Clause", "Rule", "Title", "Kind", "Basis"], rows)


def packs_json(packs: Sequence[Pack]) -> Json:
    keys = ("clause", "rule", "title", "kind", "basis")
    standards = [
        attributes(pack, "id", "standard", "edition", "title")
        | {"rules": [dict(zip(keys, row, strict=True)) for row in rules_table(pack).rows]}
        for pack in packs
    ]
    return {"standards": standards}


def packs_table(packs: Sequence[Pack]) -> Table:
    """List the packs, with one row for each pack."""
    rows = [[pack.id, pack.name, pack.title, str(len(pack.every_rule))] for pack in packs]
    return Table("Standards", ["Id", "Standard", "Title", "Rules"], rows)


@dataclass(frozen=True)
class RuleView:
    """One rule in full. `about` describes it, and `tables` hold its formulas, values and examples.

    The names of the attributes are also the JSON keys of `flamecheck rules show`.
    """

    rule: str
    standard: str
    clause: str
    title: str
    basis: str
    source: str
    about: list[str]
    tables: list[Table]

    def parts(self) -> Iterator[Section]:
        """Yield what to print on a terminal. The tables are too wide for it, so each row is a list."""
        clause = f", clause {self.clause}" if self.clause else ""
        about = list(map(Text, [f"Source: {self.source} ({self.basis})", *self.about]))
        yield Section(f"{self.standard}/{self.rule}{clause}: {self.title}", about)
        for table in self.tables:
            pairs = [(first[:32], "\n".join(filter(None, rest))) for first, *rest in table.rows]
            yield Section(table.title, [Facts(pairs)])

    def to_dict(self) -> Json:
        tables = [attributes(table, "title", "columns", "rows") for table in self.tables]
        return vars(self) | {"tables": tables}


def rule_view(pack: Pack, rule: Rule) -> RuleView:
    """Describe one rule of a pack in full."""
    values = (
        {
            "Name": symbol.name,
            "Value": _value_text(symbol),
            "Meaning": symbol.description,
            "Basis and source": _cited(symbol),
            "Defined in": _place(symbol.location),
        }
        for symbol in symbols_used_by(pack, rule)
    )
    examples = [[e.name, in_words(e.given), in_words(e.expect)] for e in rule.examples]
    tables = [
        Table("Formulas", ["Part", "Formula"], [[word, n.text] for word, n in formulas(rule)]),
        Table.of("Parameters and definitions", values),
        Table("Examples", ["Example", "Given", "Expected"], examples),
    ]
    cited = rule.citation
    return RuleView(
        rule.id,
        pack.id,
        rule.clause,
        rule.title,
        str(cited.basis),
        cited.source,
        list(_description(rule)),
        [t.without_empty_columns() for t in tables if t],
    )


def _cited(symbol: Parameter | Definition) -> str:
    return f"{symbol.citation.basis}: {symbol.citation.source}" if symbol.citation else ""


def _place(location: Location) -> str:
    """Return the file with its pack's folder, which is the same wherever the pack is installed."""
    return f"{'/'.join(PurePath(location.file).parts[-2:])}:{location.line}"


def _description(rule: Rule) -> Iterator[str]:
    if rule.for_each:
        yield f"It is checked for each of the {rule.for_each}."
    if len(rule.routes) > 1:
        yield "Any one route is enough."
    for route in (route for route in rule.routes if route.needs):
        credits = ", ".join(need.rule for need in route.needs or ())
        yield f"{route.name or 'It'} relies on: {credits}."
    statements = [rule.confirm, *(route.confirm for route in rule.routes)]
    for statement in dict.fromkeys(filter(None, statements)):
        yield f"A person confirms: {statement}"
    if rule.remedy:
        yield f"If it is not met: {rule.remedy}"
    yield from filter(None, (rule.duty, rule.note))


def _value_text(symbol: Parameter | Definition) -> str:
    if isinstance(symbol, Parameter):
        return symbol.text
    if isinstance(symbol.node, syntax.DecisionTable):
        return "\n".join(
            [symbol.node.text, *(f"{row.text} → {row.result.text}" for row in symbol.node.rows)]
        )
    return symbol.node.text


def _change_text(change: Change) -> str:
    if change.part in ("added", "removed"):
        return f"{change.part}: {change.before or change.after}"
    if change.before and change.after:
        between = "\n  to " if len(change.before) > 40 else " to "
        return f"{change.part}: from {change.before}{between}{change.after}"
    done = "added" if change.after else "removed"
    return f"{change.part} {done}: {change.before or change.after}"


def _verdict_and_margin(standing: Standing) -> str:
    parts = [standing.verdict]
    if standing.margin is not None:
        sign = "+" if standing.margin >= 0 else ""
        parts.append(f"{sign}{percent_text(standing.margin, rounding='down')}")
    return ", ".join([*parts, *(f"last day {day}" for day in standing.last_days)])


def _risk_of_admitted(effect: Effect) -> Iterator[str]:
    """Say how the risk of the newly admitted designs compares with the tolerable frequency."""
    admitted = [each for each in effect.moved if each.is_newly_admitted]
    risks = [m.ignitions_per_year / YEAR for m in admitted if m.ignitions_per_year is not None]
    if risks:
        tolerable = constant("tolerable frequency")
        yield (
            f"The change admits {counted(len(admitted), 'design')}. The highest ignition frequency "
            f"among them is {frequency_text(max(risks))}, and the number above "
            f"{frequency_text(tolerable)} is {sum(risk > tolerable for risk in risks):,}."
        )
    if unknown := len(admitted) - len(risks):
        yield (
            f"The risk is not known for {counted(unknown, 'newly admitted design')}. It needs "
            "risk.surroundings and risk.life_cycle, the mounting, and each room's area and height."
        )


def difference_parts(
    changes: Sequence[Change], effect: Effect | None, warnings: Sequence[str]
) -> Iterator[Block]:
    """Yield what to print: the changes, and then the designs whose verdict they change."""
    yield Text(counted(len(changes), "change"), "strong")
    for item, own in groupby(changes, lambda change: change.item):
        yield Section(item, [Text(_change_text(change)) for change in own])
    if not effect:
        return
    rows = (
        {
            "Where": m.origin,
            "Name": m.name,
            "Before": _verdict_and_margin(m.before),
            "After": _verdict_and_margin(m.after),
            "Governing rule": m.after.governing or "",
            "Ignitions": ""
            if m.ignitions_per_year is None
            else frequency_text(m.ignitions_per_year / YEAR),
        }
        for m in effect.moved[:_MAX_SHOWN]
    )
    what = "verdict or the last day" if any(m.after.last_days for m in effect.moved) else "verdict"
    title = f"The {what} changes for {len(effect.moved):,} of {counted(effect.designs, 'design')}"
    if len(effect.moved) > _MAX_SHOWN:
        title += f"; the first {_MAX_SHOWN} follow, and --format json has all"
    yield Table.of(title, rows) or Text(title, "strong")
    yield from map(Text, _risk_of_admitted(effect))
    yield from warning_texts(warnings)
    yield from (Text(f"Not compared: {error}", "warning") for error in effect.errors[:20])
