"""The first page of a report: what was checked, for whom, and on what conditions the verdict holds."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from checker.engine.results import Assessment
from checker.inputs.designs import Design, Record
from checker.inputs.field_paths import CHARGE
from checker.report.naming import Names, capitalised
from checker.report.wording import counted, reading_text, with_raised_powers

_HEADING = ("number", "revision", "client", "manufacturer", "model", "site")
_MAX_NAMED, _MAX_CHANGE = 8, 60
NO_SOURCES = "The design declares that there are no ignition sources. That was not checked."


@dataclass(frozen=True)
class Cover:
    """`heading` and `subject` hold labels with their texts. Users' own templates read these attributes."""

    heading: list[tuple[str, str]] = field(default_factory=list)
    subject: list[tuple[str, str]] = field(default_factory=list)
    conditions: list[str] = field(default_factory=list)
    conclusion: str = ""
    # The number and the revision in a few characters, for the top of each page.
    reference: str = ""
    paper: str = "a4"


def cover_of(assessment: Assessment, names: Names) -> Cover:
    design = assessment.design
    given = {key: design.text(f"report.{key}") for key in _HEADING}
    subject = _project(assessment, names) if assessment.systems else _equipment(assessment, names)
    paper = design.entries.get("report.paper")
    return Cover(
        heading=[
            (capitalised(names.input(f"report.{key}")), text) for key, text in given.items() if text
        ],
        subject=[(label, text) for label, text in subject if text],
        conditions=list(_conditions(assessment)),
        conclusion=design.text("report.conclusion"),
        reference=", revision ".join(filter(None, (given["number"], given["revision"]))),
        paper=str(paper.value) if paper else "letter" if assessment.units == "ip" else "a4",
    )


def _choices(design: Design, *paths: str) -> list[str]:
    return [
        str(design.entries[path].value)
        .replace("-", " ")
        .replace("vrf", "VRF")
        .replace("ptac", "PTAC")
        for path in paths
        if path in design.entries
    ]


def _shortened(texts: list[str]) -> str:
    more = f"; and {len(texts) - _MAX_NAMED} more" if len(texts) > _MAX_NAMED else ""
    return "; ".join(texts[:_MAX_NAMED]) + more


def _equipment(assessment: Assessment, names: Names) -> Iterator[tuple[str, str]]:
    design = assessment.design
    parts = _choices(design, "equipment.type", "equipment.application")
    parts += [f"{each} mounting" for each in _choices(design, "equipment.mounting")]
    parts += filter(None, [_typed(design.entries, "equipment.rated_capacity")])
    yield "Equipment", capitalised(", ".join(parts))
    yield "Refrigerant", _refrigerant(assessment, names)
    places = _choices(design, "installation.location")
    places += [f"{each} occupancy" for each in _choices(design, "installation.occupancy")]
    yield "Installation", capitalised(", ".join(places))
    rooms = enumerate(design.lists.get("spaces", ()))
    yield (
        "Rooms",
        _shortened(
            [
                _room(
                    capitalised(names.item("spaces", n))
                    if "spaces.name" not in room
                    else room["spaces.name"].text,
                    room,
                )
                for n, room in rooms
            ]
        ),
    )


def _refrigerant(assessment: Assessment, names: Names) -> str:
    typed = assessment.design.text("equipment.refrigerant.name")
    summed = (each.total for each in assessment.sums if each.path == CHARGE)
    charge = _typed(assessment.design.entries, CHARGE) or reading_text(
        next(summed, None), assessment.units
    )
    return " of ".join(filter(None, (charge, names.library.refrigerants.find(typed) or typed)))


def _typed(record: Record, path: str) -> str:
    return with_raised_powers(record[path].text) if path in record else ""


def _room(name: str, room: Record) -> str:
    size = " × ".join(filter(None, (_typed(room, "spaces.area"), _typed(room, "spaces.height"))))
    return ", ".join(filter(None, (name, size or _typed(room, "spaces.volume"))))


def _project(assessment: Assessment, names: Names) -> Iterator[tuple[str, str]]:
    systems = [
        f"{each.name}, {_refrigerant(each, names)}".rstrip(", ") for each in assessment.systems
    ]
    rooms = {
        name: _room(name, room)
        for each in assessment.systems
        for room in each.design.lists.get("spaces", ())
        if (name := room["spaces.name"].text if "spaces.name" in room else "")
    }
    yield "Systems", _shortened(systems)
    yield "Rooms", _shortened(list(rooms.values()))


def declares_no_sources(assessment: Assessment) -> bool:
    """Return whether the design, or one of its systems, says that there are no ignition sources."""
    return any(
        each.design.lists.get("ignition_sources") == []
        for each in assessment.systems or (assessment,)
    )


def _conditions(assessment: Assessment) -> Iterator[str]:
    yield (
        "The verdict holds only for the equipment, the charge and the rooms that are described here. "
        "It rests on the inputs as given, and on the assumptions that are listed."
    )
    if declares_no_sources(assessment):
        yield NO_SOURCES
    attested = {
        (r.standard, r.rule) for r in assessment.results if r.evidence and r.evidence.confirms
    }
    omitted = sum(len(pack.not_covered) for pack in assessment.packs)
    changes = [change for pack in assessment.packs for change in pack.overrides]
    values = [f"{each.after} in place of {each.before}" for each in changes if each.before]
    shown = (
        _shortened([each for each in values if len(each) <= _MAX_CHANGE])
        .replace("{", "{{")
        .replace("}", "}}")
    )
    for count, noun, sentence in (
        (len(attested), "requirement", "It relies on a person's evidence for {}."),
        (
            len(assessment.unconfirmed),
            "item",
            "It is provisional, since no source can be cited for {} that it rests on.",
        ),
        (
            len(assessment.confirmations),
            "item",
            "It relies on a person's check or acceptance of {} that had no source.",
        ),
        (
            len(changes),
            "change",
            f"It was reached with {{}} to the built-in rules{shown and f', such as {shown}'}.",
        ),
        (
            omitted,
            "topic",
            "The standards were not applied in full. The report lists {} that it leaves out.",
        ),
    ):
        yield from [sentence.format(counted(count, noun))] if count else ()
