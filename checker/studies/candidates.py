"""Compare refrigerants: assess one design with each of several candidates."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

from checker.designs.checks import check_constraints, inputs_of, require_one_system
from checker.designs.merging import Changes, merge
from checker.engine.pack_choice import choose_packs
from checker.engine.results import Assessment
from checker.evaluation.scope import Scope
from checker.inputs.designs import Design, Entry, Record
from checker.inputs.field_paths import (
    CHARGE,
    COMPOSITION,
    GWP,
    REFRIGERANT,
    REFRIGERANT_NAME,
    SAFETY_GROUP,
)
from checker.models.cycles import Conditions, Cycle, cycle
from checker.models.fluids import CoolPropFluid
from checker.packs.blends import gwp_data
from checker.packs.library import Library
from checker.problems import InputError, Location, Problem, Problems
from checker.risk.design_reader import DesignReader
from checker.search.assessing import assess_and_search
from checker.search.limits import Limit, charge_search, find_limit

_OPTION = Location("--refrigerant")


@dataclass(frozen=True)
class Candidate:
    """The results for one refrigerant.

    A result that could not be found is None. `notes` say why, and which inputs were kept or left
    out.
    """

    refrigerant: str
    safety_group: str | None
    gwp: float | None
    charge: float | None
    charge_kept: bool
    assessment: Assessment | None
    max_charge: Limit | None
    cycle: Cycle | None
    notes: list[str]
    # The GWP under each law that lists one, by the id of its regime.
    gwps: dict[str, float]


def compare(
    design: Design, library: Library, standards: Sequence[str], typed: Sequence[str]
) -> tuple[Candidate, list[Candidate]]:
    """Assess the design as it is, and then with each `NAME` or `NAME=CHARGE` in `typed`.

    Without `standards`, the design's markets choose the packs for each candidate afresh.
    """
    if REFRIGERANT_NAME not in require_one_system(design).entries:
        raise InputError(Problem(design.location, f"{REFRIGERANT}: is needed, as the baseline"))
    changes = _read_changes(typed, library)
    conditions = _conditions(design, library)
    baseline = _candidate(design, library, standards, conditions, False, [])
    found = []
    for entries in changes:
        if (
            entries.keys() == {REFRIGERANT_NAME}
            and entries[REFRIGERANT_NAME].text == baseline.refrigerant
        ):
            found.append(baseline)
            continue
        given = replace(design, entries=entries, lists={}, evidence={}, remarks=())
        other = merge(replace(design, remarks=()), Changes(given, what_if=entries), library)
        found.append(
            _candidate(
                other, library, standards, conditions, CHARGE not in entries, list(other.remarks)
            )
        )
    return baseline, found


def _read_changes(typed: Sequence[str], library: Library) -> list[Record]:
    """Return each candidate's designation, and its own charge if one is given."""
    problems, changes = Problems(), list[Record]()
    for text in typed:
        with problems.at(_OPTION):
            name, *rest = (part.strip() for part in re.split("[=:]", text, maxsplit=1))
            name = library.refrigerants.require(name)
            changes.append({REFRIGERANT_NAME: Entry(name, name, _OPTION)})
            if rest:
                changes[-1][CHARGE] = Entry(library.fields[CHARGE].read(rest[0]), rest[0], _OPTION)
    problems.raise_if_any()
    return changes


def _reader(design: Design, library: Library) -> DesignReader:
    return DesignReader.of(Scope.of(inputs_of(design, library), library.symbols))


def _conditions(design: Design, library: Library) -> Conditions | None:
    if not any(path.startswith("cycle.") for path in design.entries):
        return None
    own = _reader(design, library).section("cycle")
    values = {field.name: own.number(field.name) for field in fields(Conditions)}
    known = {key: value for key, value in values.items() if value is not None}
    if missing := [key for key in values if key not in known]:
        raise InputError(
            Problem(design.location, f"cycle: needs one value each for {', '.join(missing)}")
        )
    economizer = bool(known.pop("economizer"))
    return Conditions(**known, economizer=economizer)


def _candidate(
    design: Design,
    library: Library,
    standards: Sequence[str],
    conditions: Conditions | None,
    charge_kept: bool,
    notes: list[str],
) -> Candidate:
    reader = _reader(design, library)
    is_checked = standards or design.standards or design.markets
    packs = choose_packs(design, library, standards) if is_checked else []
    assessment = limit = performance = None
    name = reader.text(REFRIGERANT_NAME) or ""
    if charge_kept and reader.number(CHARGE):
        notes.append("The design's charge was kept.")
    try:
        check_constraints(design, library, problems := Problems())
        problems.raise_if_any()
        assessment = assess_and_search(design, library, packs) if packs else None
        search = charge_search(design, library, packs)
        limit = find_limit(search, CHARGE) if search.packs else None
    except InputError as error:
        notes += [f"It cannot be checked: {problem.message}." for problem in error.problems]
    notes += (u.warning for u in (assessment.uncounted if assessment else ()) if u.is_outdated)
    if assessment and assessment.missing:
        notes.append(f"Missing: {', '.join(assessment.missing)}.")
    try:
        performance = cycle(CoolPropFluid(name), conditions) if conditions else None
    except (ValueError, InputError) as error:
        notes.append(f"It has no cycle: {error}.")
    if performance and conditions and performance.kind == "transcritical":
        expander = f"{100 * conditions.expander_efficiency:g} %"
        notes.append(
            f"Transcritical, at its best pressure, with an expander of {expander} and no economizer."
        )
    group, gwp = reader.text(SAFETY_GROUP), reader.number(GWP)
    by_law = gwp_data(library.refrigerants, name, design.text(COMPOSITION))
    gwps = {datum.regime: float(datum.text) for datum in by_law}
    return Candidate(
        name,
        group,
        gwp,
        reader.number(CHARGE),
        charge_kept,
        assessment,
        limit,
        performance,
        notes,
        gwps,
    )
