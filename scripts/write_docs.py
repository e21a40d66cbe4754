"""Write the docs pages that are made from the rule files and the field declarations."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from checker.inputs.fields import Field
from checker.language.facts import Basis
from checker.packs.citations import bibliography
from checker.packs.library import open_library
from checker.packs.pack import Pack
from checker.packs.parts import IgnitionAbility, catalogue
from checker.packs.symbols import Parameter
from checker.report.blocks import Table
from checker.report.sections.packs.rules_view import rules_table, unconfirmed_parts

DOCS = Path(__file__).parent.parent / "docs"
GENERATED = (
    "<!-- Written by `make docs`. Edit the rule files or the field declarations instead. -->"
)
LIBRARY = open_library()


def markdown(table: Table) -> str:
    rows = [table.columns, ["---"] * len(table.columns), *table.rows]
    return "\n".join(
        "| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |" for row in rows
    )


def page(title: str, *blocks: str) -> str:
    return "\n\n".join([f"# {title}", GENERATED, *filter(None, blocks)]) + "\n"


def page_name(pack: Pack) -> str:
    return pack.id.replace(":", "-") + ".md"


def _rules(pack: Pack, exemptions: bool) -> str:
    """Return a table of the pack's exemptions, or else of its other rules. It may be empty."""
    table = rules_table(pack)
    rows = [
        [*row, rule.citation.source, ", ".join(unconfirmed_parts(pack, rule))]
        for row, rule in zip(table.rows, pack.every_rule, strict=True)
        if rule.is_exemption == exemptions
    ]
    columns = [*table.columns, "Source", "Unconfirmed values that it may use"]
    return markdown(Table("", columns, rows).without_empty_columns()) if rows else ""


def _exemptions(pack: Pack) -> Iterator[str]:
    if pack.exemptions:
        yield "## Exemptions"
        yield "In these cases, the standard [asks for no check](../reports.md#exemptions) of an item."
        yield _rules(pack, exemptions=True)


def pack_page(pack: Pack) -> str:
    parameters = [
        [
            name,
            named.text,
            named.description,
            str(named.citation.basis),
        ]
        for name, named in pack.symbols.names.items()
        if isinstance(named, Parameter) and name in pack.symbols.used
    ]
    omitted = [[omission.clause, omission.topic] for omission in pack.not_covered]
    return page(
        pack.name,
        f"Pack id: `{pack.id}`. {pack.title}. {pack.note}",
        f"The law was read to {pack.read_to}." if pack.read_to else "",
        "## Checks" if pack.is_companion else "## Clauses covered",
        _rules(pack, exemptions=False),
        *_exemptions(pack),
        "## Not covered",
        markdown(Table("", ["Clause", "Topic"], omitted).without_empty_columns()),
        "## Parameters" if parameters else "",
        markdown(Table("", ["Name", "Value", "Meaning", "Basis"], parameters))
        if parameters
        else "",
    )


def index_page(packs: list[Pack]) -> str:
    rows = []
    for pack in (pack for pack in packs if not pack.is_companion):
        counts = Counter(rule.citation.basis for rule in pack.every_rule)
        rows.append(
            [
                f"[`{pack.id}`]({page_name(pack)})",
                pack.name,
                *(str(counts[basis]) for basis in Basis),
            ]
        )
    companions = [
        f"The pack [`{pack.id}`]({page_name(pack)}) is not a standard, and you do not select it.\n"
        "flamecheck applies it together with the standards."
        for pack in packs
        if pack.is_companion
    ]
    sources = [
        [f"`{key}`", node["title"].text, node["address"].text]
        for key, node in bibliography().items()
        if key != "none"
    ]
    return page(
        "The built-in standards",
        "A pack id without an edition will mean the same edition in later releases of flamecheck.",
        "The table counts the rules and exemptions of each pack by their own\n"
        "[basis](../glossary.md#sources-of-values). A result can have a weaker basis than its rule,\n"
        "because it also depends on the values that it uses.",
        markdown(Table("", ["Pack id", "Standard", "Primary", "Secondary", "Unconfirmed"], rows)),
        *companions,
        "## Sources",
        "In a rule file, `source` can name one or more of these keys.",
        markdown(Table("", ["Key", "Document", "Address"], sources)),
    )


def _values(field: Field) -> str:
    if field.choices:
        return ", ".join(field.choices) if field.key != "part" else "see the catalogue below"
    return field.type_name


def _left_out(field: Field) -> str:
    if field.computed:
        return "flamecheck computes it. Only rules can use it."
    if field.default is not None:
        return f"`{field.default_text}`"
    if field.parts and not field.if_absent:
        return "It is worked out from its parts, if they are given."
    if "as_given(" in field.formula:
        return "It follows from the type and the application, where they tell it."
    return field.if_absent or (f"`{' '.join(field.formula.split())}`" if field.formula else "")


def _field_sections() -> Iterator[str]:
    groups: dict[str, list[Field]] = {}
    for field in LIBRARY.fields.values():
        if field.shape != "section":
            groups.setdefault(field.path if field.holds_items else field.parent, []).append(field)
    alike: dict[object, list[str]] = {}
    for path, fields in groups.items():
        alike.setdefault(tuple((f.key, f.help) for f in fields), []).append(path)
    for path, *others in alike.values():
        fields = groups[path]
        yield f"## {path or 'The top level'}"
        yield LIBRARY.fields[path].help if path else ""
        if others:
            yield f"The same keys apply to {', '.join(f'`{other}`' for other in others)}."
        rows = [
            [f"`{f.key}`", _values(f), f.help, _left_out(f)] for f in fields if not f.holds_items
        ]
        yield markdown(Table("", ["Key", "Values", "Meaning", "If left out"], rows))


def _ability(ability: IgnitionAbility) -> str:
    if ability.citation is None:
        return "yes (assumed)"
    return f"{'yes' if ability.ignites else 'no'} ({ability.citation.basis})"


def fields_page() -> str:
    parts = [
        [f"`{p.name}`", p.type, p.found_in, _ability(p.class_2l), _ability(p.class_3), p.note]
        for p in catalogue().values()
    ]
    return page(
        "Field reference",
        'If the column "If left out" is empty, the field has no default. A rule that needs such a field\n'
        "is `incomplete` until the design gives it.",
        *_field_sections(),
        "## The catalogue of ignition sources",
        markdown(
            Table(
                "", ["`part`", "Kind", "Found in", "Ignites 2L", "Ignites 2 and 3", "Note"], parts
            )
        ),
    )


def pages() -> dict[Path, str]:
    packs = [LIBRARY.pack(id_) for id_ in LIBRARY.ids]
    return {
        DOCS / "fields.md": fields_page(),
        DOCS / "standards" / "README.md": index_page(packs),
        **{DOCS / "standards" / page_name(pack): pack_page(pack) for pack in packs},
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
