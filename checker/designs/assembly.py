"""Put the designs of several systems together into a project, and take one out again."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from checker.designs.checks import broken_constraints, check_references, contradiction
from checker.designs.rooms import without_implied
from checker.designs.sharing import (
    unlike_rooms,
    with_own_subjects,
    with_shared_rooms,
    with_shared_sources,
)
from checker.designs.ties import ambiguous_findings, without_findings
from checker.evaluation.field_values import Inputs
from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch
from checker.inputs.designs import Design, Entry, Record
from checker.inputs.field_paths import ROOM_NAME, ROOMS
from checker.language.evaluator import evaluate
from checker.language.working import MAX_REAL_BOUND
from checker.packs.library import Library
from checker.problems import Location, Problems, file_error, first_few, suggestion

MAX_SYSTEMS = 5000
_OF_THE_REPORT = ("name", "notes", "units", "report")


def project_of(
    shared: Design, systems: Sequence[Design], rooms: Mapping[str, Record], library: Library
) -> Design:
    """Check the systems, and return their project.

    `shared` is the base of all systems. A name in `rooms` means the same room in each of them, and has
    what the project says of it.
    """
    problems, names = Problems(), set[str]()
    if len(systems) > MAX_SYSTEMS:
        problems.add(shared.location, f"has more than {MAX_SYSTEMS:,} systems; split the project")
        problems.raise_if_any()
    for system in systems:
        check_references(system, library, problems)
        if (name := system.text("name")) in names:
            problems.add(system.location, f'systems: "{name}" is used twice; tell them apart')
        names.add(name)
    problems.raise_if_any()
    systems = _in_one_building(shared, systems, rooms, library)
    inputs = Inputs(Batch(systems, library.fields), library.refrigerants)
    for row, index, constraint in broken_constraints(inputs, library):
        problem = contradiction(systems[row], library, index, constraint)
        problems.add(problem.location, f"{systems[row].text('name')}: {problem.message}")
    problems.raise_if_any()
    reached = {r[ROOM_NAME].text for s in systems for r in s.lists.get(ROOMS, ()) if ROOM_NAME in r}
    others = [
        r
        for r in shared.lists.get(ROOMS, ())
        if ROOM_NAME not in r or r[ROOM_NAME].text not in reached
    ]
    return replace(
        shared,
        entries={
            path: entry
            for path, entry in shared.entries.items()
            if path.partition(".")[0] in _OF_THE_REPORT
        },
        lists={ROOMS: others} if others else {},
        evidence={},
        remarks=(*shared.remarks, *unlike_rooms(systems, rooms, library)),
        systems=tuple(_with_totals(systems, inputs, library)),
    )


def _in_one_building(
    shared: Design, systems: Sequence[Design], rooms: Mapping[str, Record], library: Library
) -> list[Design]:
    """Return the systems with what follows for each from the others."""
    ambiguous = ambiguous_findings(shared, systems, library, is_project=True)
    every_room = {ROOMS: [r for each in (shared, *systems) for r in each.lists.get(ROOMS, ())]}
    marked = {
        ROOMS: [
            r for r in every_room[ROOMS] if any(f.path in r for f in library.fields.singling_out)
        ]
    }
    systems = [without_implied(without_findings(s, ambiguous), marked, library) for s in systems]
    systems = list(with_shared_sources(systems, rooms, library))
    systems = list(with_shared_rooms(systems, rooms, library))
    systems = list(with_own_subjects(systems, shared))
    # A remark is given once, with the names of all the systems that it is about.
    about: dict[str, dict[str, None]] = {}
    for system in systems:
        for remark in system.remarks:
            about.setdefault(remark, {})[system.text("name")] = None
    named = {remark: f"{first_few(list(names), 5)}: {remark}" for remark, names in about.items()}
    return [
        replace(s, remarks=tuple(named[each] for each in dict.fromkeys(s.remarks))) for s in systems
    ]


def _with_totals(systems: Sequence[Design], inputs: Inputs, library: Library) -> Iterator[Design]:
    """Fill in the inputs that are about all the systems of a site, where the others add to them."""
    scope, added = Scope.of(inputs, library.symbols), [dict[str, Entry]() for _ in systems]
    for field, formula in library.project_totals:
        # A range counts at its upper end. A system whose charge is not known cannot pass in any case.
        found = evaluate(formula, scope)
        most = np.where(found.high < MAX_REAL_BOUND, found.high, found.low)
        own = np.nan_to_num(np.broadcast_to(most, len(systems)))
        total = float(own.sum() if field.in_project and field.in_project[0] == "sum" else own.max())
        given = np.nan_to_num(inputs.column(field).values, posinf=np.inf)
        for row in np.flatnonzero(
            (own > 0) & (np.maximum(own, given) < total * (1 - 1e-9))
        ).tolist():
            text = f"{total:.12g} {field.dimension.si_unit}"
            added[row][field.path] = Entry(field.read(text), text, systems[row].location)
    for system, entries in zip(systems, added, strict=True):
        yield replace(system, entries=system.entries | entries)


def system_named(design: Design, name: str) -> Design:
    """Return one system of a project as a design of its own, or the design itself if `name` is empty."""
    systems = {each.text("name"): each for each in design.systems}
    if name and name not in systems:
        reason = (
            f'has no system "{name}"{suggestion(name, systems)}' if systems else "has no systems"
        )
        raise file_error(design.location.file, reason)
    return (
        replace(systems[name], remarks=(*design.remarks, *systems[name].remarks))
        if name
        else design
    )


def with_standards(project: Design, ids: Sequence[str]) -> Design:
    """Return the project with these standards in place of each system's own."""
    standards = dict.fromkeys(ids, Location("--standard"))
    systems = tuple(replace(each, standards=standards, markets={}) for each in project.systems)
    return replace(project, standards=standards, markets={}, systems=systems)


def unreached_rooms(design: Design) -> Iterator[str]:
    """Yield a warning if a project lists rooms that none of its systems reaches."""
    if design.systems and (rooms := design.lists.get(ROOMS)):
        names = ", ".join(
            r[ROOM_NAME].text if ROOM_NAME in r else "one with no name" for r in rooms
        )
        yield f"No system serves or pipes through these rooms, so they were not checked: {names}."
