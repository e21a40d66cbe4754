"""Write the sheet on which a person with the standards checks the unconfirmed items of a design."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import yaml

from checker.engine.results import Assessment
from checker.inputs.documents import in_words
from checker.language.facts import Fact
from checker.language.syntax import DecisionTable, Lookup, Node
from checker.packs.confirmations import check_code, routes_named, rule_named
from checker.packs.library import Library
from checker.packs.pack import Pack, Route, Rule
from checker.packs.sheets import COLUMNS, ITEMS_TAB, TABLE_KEYS, TITLES, value_code
from checker.packs.symbols import Definition, Parameter
from checker.report.formats.rows import Title
from checker.report.naming import Names, capitalised
from checker.report.output_files import write_file
from checker.report.sections.registers import described
from checker.report.wording import reading_text, with_math_signs
from checker.units.display import format_quantity

_HOW = (
    "Look each item up in your own copy of the standard. "
    'If it is right, write "confirmed" as its finding. For a model or an estimate, write "accepted". '
    "If a value is wrong, leave the finding empty and give the right value with its unit.",
    "Give your name, the date, and the edition or document that you used. "
    "An item that is left blank stays unconfirmed.",
    'Leave the item and its check code as they are. Then add "--rules" with this file to any command.',
)
_HOW_TO_PASTE = (
    "To supply a table, paste its numbers with their headings, and correct the units. "
    "The first cell is empty."
)
_NAME, _QUOTED = re.compile(r'(?<![\w."-])[a-z]\w*(?![\w."-])'), re.compile(r"\{([\w.]+)\}")
_FILLED_IN = ("standard", "clause", "what", "value", "item", "code")
_WIDTHS = (20, 10, 55, 55, 12, 14, 18, 12, 22, 24, 16)


class _LineByLine(yaml.SafeDumper):
    """Writes a text of several lines as those lines."""

    def represent_scalar(self, tag: str, value: str, style: str | None = None) -> yaml.ScalarNode:
        return super().represent_scalar(tag, value, "|" if "\n" in value else style)


@dataclass(frozen=True)
class ConfirmationSheet:
    """The items to check, and the tables that may be supplied, each as the cells of its entry."""

    items: list[dict[str, str]]
    tables: list[dict[str, str]]

    def save(self, path: Path, inputs: Iterable[Path]) -> None:
        is_workbook = path.suffix.lower() == ".xlsx"
        write_file(path, self._as_workbook() if is_workbook else self._as_yaml(), inputs)

    def _as_yaml(self) -> str:
        """The name, the date and the edition stand once at the top. An item may give its own."""
        signature = dict.fromkeys(("by", "date", "edition"), "")
        items, tables = (
            [{key: cell for key, cell in each.items() if key not in signature} for each in own]
            for own in (self.items, self.tables)
        )
        data, notes = signature | {"items": items}, list(_HOW)
        if tables:
            data["tables"] = [each | {"rows": ""} for each in tables]
            notes.append(f'{_HOW_TO_PASTE} Write "rows: |", and below it a line for each row.')
        lines = (line for note in notes for line in note.replace(". ", ".\n").splitlines())
        body = yaml.dump(data, Dumper=_LineByLine, sort_keys=False, allow_unicode=True, width=110)
        return "".join(f"# {line}\n" for line in lines) + body

    def _as_workbook(self) -> bytes:
        from checker.report.formats.workbook import Sheet, workbook

        rows = [[item[key] for key in COLUMNS] for item in self.items]
        blanks = [number for number, key in enumerate(COLUMNS) if key not in _FILLED_IN]
        sheets = [Sheet(ITEMS_TAB, rows, list(COLUMNS.values()), _WIDTHS, blanks)]
        for number, entry in enumerate(self.tables, start=1):
            rows = [[Title(TITLES[key]), entry[key]] for key in TABLE_KEYS]
            rows.append([f"{_HOW_TO_PASTE} Start in the next row."])
            sheets.append(Sheet(f"Table {number}", rows, widths=[22]))
        return workbook([*sheets, Sheet("How to fill it in", [[note] for note in _HOW])])


def confirmation_sheet(assessment: Assessment, library: Library) -> ConfirmationSheet:
    """List the unconfirmed items that the verdict rests on, and the missing tables that a rule read."""
    names = Names(library, assessment.design, assessment.packs)
    packs = {pack.id: pack for pack in assessment.packs}
    items: dict[tuple[str, ...], dict[str, str]] = {}
    tables: dict[tuple[str, ...], dict[str, str]] = {}
    for result in assessment.results:
        pack = packs[result.standard]
        for fact in result.unconfirmed:
            lines = _in_words(pack, fact, names, assessment.units)
            value = _QUOTED.sub(lambda name: f"[{names.text(name[1])}]", "\n".join(lines))
            cells = {
                "standard": pack.id,
                "clause": result.clause,
                "what": described(fact, names),
                "value": value,
                "item": fact.name,
                "code": f"{check_code(pack, fact)}-{value_code(value)}",
            }
            key = pack.id, fact.name, cells["code"]
            items.setdefault(key, dict.fromkeys(COLUMNS, "") | cells)
        for name in pack.tables_to_paste.keys() & {step.name for step in result.working}:
            node = pack.tables_to_paste[name]
            cells = {
                "standard": pack.id,
                "item": name,
                "what": in_words(node["description"]),
                "units": node["units"].text,
            }
            tables[pack.id, name] = dict.fromkeys(TABLE_KEYS, "") | cells
    return ConfirmationSheet(list(items.values()), list(tables.values()))


def _in_words(pack: Pack, fact: Fact, names: Names, units: str) -> Iterator[str]:
    """Yield the value of an item, or the parts of its formula."""

    def said(node: Node) -> str:
        return with_math_signs(names.text(_with_figures(node, pack, units)))

    named, rule = pack.symbols.names.get(fact.name), rule_named(pack, fact.name)
    if isinstance(named, Definition) and isinstance(named.node, DecisionTable):
        yield f"The first row that fits counts. Its columns: {' | '.join(map(said, named.node.keys))}"
        yield from (f"{row.text} gives {said(row.result)}" for row in named.node.rows)
    elif isinstance(named, Definition) and isinstance(named.node, Lookup):
        for x, y in named.node.points:
            yield f"{format_quantity(x, units)} gives {format_quantity(y, units)}"
    elif isinstance(named, Definition):
        yield said(named.node)
    elif rule:
        yield from _rule_in_words(rule, names, said)
    else:
        yield from (_route(route, said) for route in routes_named(pack, fact.name))
        yield from filter(None, [reading_text(fact.reading, units)])


def _rule_in_words(rule: Rule, names: Names, said: Callable[[Node], str]) -> Iterator[str]:
    yield from (f"It applies if {said(node)}." for node in rule.applies)
    for name, each in rule.let.items():
        yield f"{capitalised(names.text(name))} = {said(each.node)}"
    yield from (_route(route, said) for route in rule.routes if route.name or route.require)
    if rule.confirm:
        yield f"A person confirms: {rule.confirm}"


def _with_figures(node: Node, pack: Pack, units: str) -> str:
    """Return a formula with the value of each parameter in the place of its name."""

    def figure(name: re.Match[str]) -> str:
        found = pack.symbols.names.get(name[0])
        return found.written[units == "ip"] if isinstance(found, Parameter) else name[0]

    return _NAME.sub(figure, " ".join(node.text.split()))


def _route(route: Route, said: Callable[[Node], str]) -> str:
    parts = (
        f"if {said(route.when)}" if route.when else "",
        f"it requires {said(route.require)}" if route.require else "",
        route.confirm and f"a person confirms: {route.confirm}",
    )
    text = ", ".join(filter(None, parts)).replace("it requires false", "it fails").removesuffix(".")
    return f"{route.name}: {text}." if route.name else f"{capitalised(text)}."
