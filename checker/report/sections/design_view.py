"""The inputs of a design as they were written, and the table of its ignition sources."""

from collections.abc import Sequence
from dataclasses import replace

from checker.engine.results import Assessment, Result
from checker.evaluation.rules import Outcome
from checker.inputs.designs import Design, Entry, Record
from checker.inputs.field_paths import ABSENT_SOURCES, SOURCES
from checker.report.blocks import Table
from checker.report.naming import SHOWN, Names, capitalised
from checker.report.sections.cover import NO_SOURCES, declares_no_sources
from checker.report.wording import LABELS, comparison_text, joined, reading_text, with_raised_powers


def design_tables(design: Design) -> list[Table]:
    """Return one table of the single inputs, and one table for each list of the design."""
    if design.systems:
        own = (
            (each.text("name"), table) for each in design.systems for table in design_tables(each)
        )
        return [replace(table, title=f"{name}: {table.title}") for name, table in own]
    rows = [[path, e.text] for path, e in design.entries.items() if path not in ("name", "notes")]
    tables = [Table("Equipment and installation", ["Input", "As given"], rows)]
    for path, records in design.lists.items():
        if path != ABSENT_SOURCES:
            named = zip(design.item_names(path), records, strict=True)
            items = [[name, _details(path, record)] for name, record in named]
            tables.append(Table(path, ["Item", "As given"], items))
    return [table for table in tables if table]


def inputs_in_brief(design: Design, names: Names) -> list[tuple[str, str]]:
    """Return the inputs under their labels: a line for each section, and one for each item of a list."""
    if design.systems:
        own = (
            (each.text("name"), inputs_in_brief(each, replace(names, design=each)))
            for each in design.systems
        )
        return [(f"{name}, {title}", text) for name, lines in own for title, text in lines]
    fields, sections = names.library.fields, dict[str, list[str]]()
    for path in fields:
        head, dot, _ = path.partition(".")
        if not dot or path not in design.entries or path.startswith(SHOWN["on_first_page"]):
            continue
        section = capitalised(fields[head].label or head.replace("_", " "))
        words = names.input(path).removesuffix(f" ({section.lower()})")
        sections.setdefault(section, []).append(f"{words}: {_as_given(design.entries[path])}")
    lines = [(section, "; ".join(texts)) for section, texts in sections.items()]
    for path, records in design.lists.items():
        for index, record in enumerate(records if path != ABSENT_SOURCES else ()):
            texts = [
                f"{fields[key].label}: {_as_given(e)}"
                for key, e in record.items()
                if key != f"{path}.name"
            ]
            lines.append((capitalised(names.input(f"{path}[{index}]")), "; ".join(texts)))
    return lines


def _as_given(entry: Entry) -> str:
    if isinstance(entry.value, bool):
        return "yes" if entry.value else "no"
    return with_raised_powers(entry.text) if isinstance(entry.value, float) else entry.text


def sum_lines(assessment: Assessment, units: str) -> list[str]:
    """Say how each input that is given in parts adds up."""
    lines = []
    for own in assessment.systems or (assessment,):
        for each in own.sums:
            place = ": ".join(filter(None, (own.name if assessment.systems else "", each.subject)))
            terms = joined([f"{name} {reading_text(value, units)}" for name, value in each.terms])
            line = f"The {each.label} is {reading_text(each.total, units)}, from {terms or 'no value'}."
            lines.append(f"{place}: {line}" if place else line)
    return lines


def _details(path: str, record: Record) -> str:
    keys = {key.removeprefix(f"{path}."): entry.text for key, entry in record.items()}
    return "; ".join(f"{key}: {text}" for key, text in keys.items() if key != "name")


def source_table(assessment: Assessment) -> Table:
    """List each kind of ignition source that was checked, with its sources or why it has none."""
    if assessment.systems:
        rows = [[each.name, *row] for each in assessment.systems for row in source_table(each).rows]
        return Table("Ignition sources", ["System", "Kind", "Source", "Grounds", "Outcome"], rows)
    applied = [result for result in assessment.results if result.outcome != Outcome.NOT_APPLICABLE]
    sources = _source_rows(assessment.design, applied, assessment.units)
    rows = [["any", "None", NO_SOURCES, "Declared"]] if declares_no_sources(assessment) else []
    for result in applied:
        if "ignition-kind" not in result.tags:
            continue
        kind = result.subject or ""
        reasons = [
            f.reading.value
            for f in result.facts
            if f.name == f"{ABSENT_SOURCES}.{kind}" and f.reading
        ]
        if reasons:
            rows.append([kind, "None", str(reasons[0]), LABELS[result.outcome]])
        elif result.outcome != Outcome.PASS:
            rows.append([kind, "", "Neither listed nor declared absent", LABELS[result.outcome]])
        rows += sources.pop(kind, [])
    rows += [row for remaining in sources.values() for row in remaining]
    rows = [[capitalised(kind.replace("-", " ")), *cells] for kind, *cells in rows]
    return Table("Ignition sources", ["Kind", "Source", "Grounds", "Outcome"], rows)


def _source_rows(
    design: Design, results: Sequence[Result], units: str
) -> dict[str, list[list[str]]]:
    """Return a row with the worst result of each listed source, grouped by the kind of source."""
    type_path = SHOWN["kind_of_source"]
    by_kind: dict[str, list[list[str]]] = {}
    for name, record in zip(design.item_names(SOURCES), design.lists.get(SOURCES, ()), strict=True):
        kind = str(record[type_path].value) if type_path in record else "not given"
        of_source = [r for r in results if "ignition-source" in r.tags and r.subject == name]
        if of_source:
            worst = max(of_source, key=lambda result: result.outcome)
            row = [kind, name, _grounds(worst, units), LABELS[worst.outcome]]
            by_kind.setdefault(kind, []).append(row)
    return by_kind


def _grounds(result: Result, units: str) -> str:
    parts = []
    if result.is_unmet:
        parts.append("Not met" if result.outcome == Outcome.FAIL else "Not met, with a deviation")
    elif result.route and result.outcome <= Outcome.REVIEW:
        parts.append(result.route)
    compared = comparison_text(result.comparison, units)
    if compared.margin:
        parts.append(f"{compared.value}, limit {compared.limit}")
    if result.missing:
        parts.append(f"Missing: {', '.join(result.missing)}")
    return ": ".join(parts)
