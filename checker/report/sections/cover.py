"""The first page of a report: what was checked, for whom, and on what conditions the verdict holds.

standards/report.yaml says which fields it shows.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from checker.engine.results import Assessment
from checker.inputs.designs import Record
from checker.inputs.field_paths import REFRIGERANT_NAME, ROOM_NAME, ROOMS, SOURCES
from checker.report.naming import SHOWN, Names, capitalised
from checker.report.wording import counted, reading_text, with_raised_powers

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
