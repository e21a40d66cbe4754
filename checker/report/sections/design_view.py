"""What a report says of the design itself: its first page, its inputs and its ignition sources.

The first page says what was checked, for whom, and on what conditions the verdict holds.
standards/report.yaml says which fields it shows.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from checker.engine.results import Assessment, Result
from checker.evaluation.rules import Outcome
from checker.inputs.designs import Design, Entry, Record
from checker.inputs.field_paths import ABSENT_SOURCES, REFRIGERANT_NAME, ROOM_NAME, ROOMS, SOURCES
from checker.report.blocks import Table
from checker.report.naming import SHOWN, Names, capitalised
from checker.report.wording import (
    LABELS,
    comparison_text,
    counted,
    joined,
    reading_text,
    with_raised_powers,
)

_MAX_NAMED, _MAX_CHANGE = 8, 60
_FIELD = re.compile(r"\{(.+?)\}")
NO_SOURCES = "The design declares that there are no ignition sources. That was not checked."


@dataclass(frozen=True)
class Cover:
    """`heading` and `subject` hold labels with their texts. Users' own templates read these attributes."""

    heading: list[tuple[str, str]]
    subject: list[tuple[str, str]]
    conditions: list[str]
    conclusion: str
    # The number and the revision in a few characters, for the top of each page.
    reference: str
    paper: str


def cover_of(assessment: Assessment, names: Names) -> Cover:
    design = assessment.design
    heading = [(capitalised(names.input(path)), design.text(path)) for path in SHOWN["heading"]]
    values = _values_of(assessment, names)
    return Cover(
        heading=[(label, text) for label, text in heading if text],
        subject=[(label, text) for label, text in _subject(assessment, names) if text],
        conditions=list(_conditions(assessment)),
        conclusion=design.text(SHOWN["conclusion"]),
        reference=_line(SHOWN["reference"], values),
        paper=values.get(SHOWN["paper"], "letter" if assessment.units == "ip" else "a4"),
    )


def _subject(assessment: Assessment, names: Names) -> Iterator[tuple[str, str]]:
    if assessment.systems:
        systems = [
            _line(SHOWN["system"], _values_of(each, names), each.name)
            for each in assessment.systems
        ]
        yield "Systems", _shortened(systems)
    else:
        for label, phrases in SHOWN["subject"].items():
            yield label, capitalised(_line(phrases, _values_of(assessment, names)))
    # The systems of a project may share a room, which is then known by its name.
    rooms = {
        room[ROOM_NAME].text if ROOM_NAME in room else capitalised(names.item(ROOMS, index)): room
        for each in assessment.systems or (assessment,)
        for index, room in enumerate(each.design.lists.get(ROOMS, ()))
        if ROOM_NAME in room or not assessment.systems
    }
    lines = [_line(SHOWN["room"], _in_words(room, names), name) for name, room in rooms.items()]
    yield "Rooms", _shortened(lines)


def _line(phrases: Sequence[str | list[str]], values: Mapping[str, str], name: str = "") -> str:
    """Return the name, and each phrase whose fields all have values."""
    parts = [name]
    for phrase in phrases:
        options = [phrase] if isinstance(phrase, str) else phrase
        complete = (each for each in options if all(map(values.get, _FIELD.findall(each))))
        parts.append(_FIELD.sub(lambda field: values[field[1]], next(complete, "")))
    return ", ".join(filter(None, parts))


def _values_of(assessment: Assessment, names: Names) -> dict[str, str]:
    """Return the text of each input, also of one that is given in parts."""
    sums = {each.path: reading_text(each.total, assessment.units) for each in assessment.sums}
    return sums | _in_words(assessment.design.entries, names)


def _in_words(record: Record, names: Names) -> dict[str, str]:
    found = {}
    for path, entry in record.items():
        if path == REFRIGERANT_NAME:
            found[path] = names.library.refrigerants.find(entry.text) or entry.text
        elif isinstance(entry.value, float):
            found[path] = with_raised_powers(entry.text)
        elif entry.value in names.library.fields[path].choices:
            found[path] = SHOWN["abbreviations"].get(
                entry.value, str(entry.value).replace("-", " ")
            )
        else:
            found[path] = entry.text
    return found


def _shortened(texts: list[str]) -> str:
    more = f"; and {len(texts) - _MAX_NAMED} more" if len(texts) > _MAX_NAMED else ""
    return "; ".join(texts[:_MAX_NAMED]) + more


def declares_no_sources(assessment: Assessment) -> bool:
    """Return whether the design, or one of its systems, says that there are no ignition sources."""
    return any(each.design.lists.get(SOURCES) == [] for each in assessment.systems or (assessment,))


def _conditions(assessment: Assessment) -> Iterator[str]:
    yield (
        "The verdict holds only for the equipment, the charge and the rooms that are described here. "
        "It rests on the inputs as given, and on the assumptions that are listed."
    )
    if declares_no_sources(assessment):
        yield NO_SOURCES
    results = assessment.results
    if attested := {(r.standard, r.rule) for r in results if r.evidence and r.evidence.confirms}:
        yield f"It relies on a person's evidence for {counted(len(attested), 'requirement')}."
    if assessment.unconfirmed:
        items = counted(len(assessment.unconfirmed), "item")
        yield f"It is provisional, since no source can be cited for {items} that it rests on."
    if assessment.confirmations:
        items = counted(len(assessment.confirmations), "item")
        yield f"It relies on a person's check or acceptance of {items} that had no source."
    if changes := [change for pack in assessment.packs for change in pack.overrides]:
        values = [f"{each.after} in place of {each.before}" for each in changes if each.before]
        shown = _shortened([each for each in values if len(each) <= _MAX_CHANGE])
        such_as = f", such as {shown}" if shown else ""
        yield f"It was reached with {counted(len(changes), 'change')} to the built-in rules{such_as}."
    if omitted := sum(len(pack.not_covered) for pack in assessment.packs):
        topics = counted(omitted, "topic")
        yield f"The standards were not applied in full. The report lists {topics} that it leaves out."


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
