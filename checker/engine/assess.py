"""The main job: assess a design or a project against its standards."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from checker import progress
from checker.designs.assembly import unreached_rooms
from checker.engine.decision import Decision
from checker.engine.evidence.matching import MatchedEvidence, evidence_for
from checker.engine.explain import explain, uncounted_evidence
from checker.engine.given_inputs import sums_of, unused_inputs
from checker.engine.pack_choice import (
    choose_packs,
    market_choices,
    outdated_laws,
    unapplied_choices,
)
from checker.engine.phrases import duties_of
from checker.engine.policy import decide
from checker.engine.results import Assessment, Duty, Result
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome
from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch
from checker.inputs.designs import Design
from checker.packs.library import Library
from checker.packs.pack import Pack
from checker.risk.computed_fields import RiskFields


@dataclass(frozen=True)
class AssessedBatch:
    """Designs that were assessed together, with the columns that their outcomes were found on.

    `positions` are their places among the systems of a project.
    """

    positions: Sequence[int]
    inputs: Inputs
    packs: Sequence[Pack]
    evidence: MatchedEvidence
    decisions: Sequence[Decision]
    assessments: Sequence[Assessment]


def assess(
    design: Design,
    library: Library,
    packs: Sequence[Pack],
    strict: bool = False,
    date: datetime.date | None = None,
) -> Assessment:
    """Apply the packs to the design, and explain each outcome.

    The risk core runs only if a rule reads one of its results, or the design describes its risk.
    With `strict`, a pass that rests on an unconfirmed value is a review. `date` is the report's
    date, if that is not today. Fixes, last dates and schedules are added by `search/assessing.py`.
    """
    date = date or datetime.date.today()
    batches = assess_batches(design, library, packs, strict, date)
    return combined(design, library, packs, date, batches)


def assess_batches(
    design: Design, library: Library, packs: Sequence[Pack], strict: bool, date: datetime.date
) -> Iterator[AssessedBatch]:
    """Assess a design, or each system of a project under its own standards, which together are `packs`."""
    if not design.systems:
        yield _assess_together(Batch([design], library.fields, date=date), library, packs, strict)
    for positions in _alike(design.systems, library):
        batch = Batch([design.systems[each] for each in positions], library.fields, date=date)
        own = choose_packs(batch.design(0), library)
        yield replace(_assess_together(batch, library, own, strict, True), positions=positions)


def _assess_together(
    batch: Batch, library: Library, packs: Sequence[Pack], strict: bool, is_brief: bool = False
) -> AssessedBatch:
    """Assess designs that share their standards and their evidence."""
    inputs = Inputs(batch, library.refrigerants)
    evidences = [evidence_for(design, library, packs, batch.date) for design in batch.designs]
    risk = RiskFields(inputs, library)
    decisions = decide(inputs, packs, risk, evidences[0], strict)
    explained = []
    for row in range(batch.size):
        results, has_risk = (
            explain(decisions, row, is_brief),
            risk.results or risk.has_risk_inputs(row),
        )
        explained.append((results, risk.result(row) if has_risk else None))
        if batch.size > 1:
            progress.advance("Checking systems", row + 1, batch.size)
    duties = _duties(inputs, packs, decisions)
    read, sums = frozenset(inputs.read), sums_of(inputs, library)
    assessments = []
    for row, (results, risk_result) in enumerate(explained):
        design = batch.design(row)
        # A companion pack is listed only if it has something to say.
        heard = {result.standard for result in results}
        # What a companion read counts as used only where the report shows it.
        unused = list(unused_inputs(design, library.fields, read))
        shown = {f.name for result in results for f in result.facts_of("input")} if unused else ()
        chosen, applied = market_choices(design, library), {pack.id for pack in packs}
        uncounted = tuple(uncounted_evidence(decisions, evidences[row], row))
        assessment = Assessment(
            design=design,
            uncounted=uncounted,
            packs=tuple(p for p in packs if not p.is_companion or p.id in heard or p.overrides),
            results=tuple(results),
            risk=risk_result,
            warnings=(
                *design.remarks,
                *evidences[row].warnings,
                *(each.warning for each in uncounted if each.is_outdated),
                *unapplied_choices(
                    [library.known_id(id_) or id_ for id_ in design.standards], chosen, packs
                ),
                *_lapsed(packs, results),
            ),
            strict=strict,
            unused=tuple(name for name in unused if name not in shown),
            sums=tuple(sums[row]),
            markets=tuple(each for each in chosen if each.standard in applied),
            duties=tuple(duties[row]),
        )
        assessments.append(assessment)
    return AssessedBatch(range(batch.size), inputs, packs, evidences[0], decisions, assessments)


def _lapsed(packs: Sequence[Pack], results: Sequence[Result]) -> Iterator[str]:
    """Yield a warning for each standard with items that were checked, but do not count as checked."""
    for pack in (each for each in packs if each.confirmations):
        facts = (
            fact for result in results if result.standard == pack.id for fact in result.unconfirmed
        )
        applied = {(each.name, each.location) for each in pack.overrides}
        corrections = {
            item: (item, checks[-1].location) in applied
            for item, checks in pack.confirmations.items()
            if checks[-1].right_value
        }
        still_open = dict.fromkeys(fact.name for fact in facts if fact.name in pack.confirmations)
        if outweighed := [name for name in still_open if corrections.get(name)]:
            yield (
                f"These corrections for {pack.name} do not count, since another source gives a safer "
                f"value: {', '.join(outweighed)}."
            )
        if names := [name for name in still_open | corrections if not corrections.get(name)]:
            opening = f"These items of {pack.name} have changed since they were checked"
            yield f"{opening}, so their confirmations have lapsed: {', '.join(names)}."


def _duties(
    inputs: Inputs, packs: Sequence[Pack], decisions: Sequence[Decision]
) -> list[list[Duty]]:
    """Return the duties of each design."""
    found: list[list[Duty]] = [[] for _ in range(inputs.batch.size)]
    for pack in (each for each in packs if each.duties):
        for row, duty in duties_of(Scope.of(inputs, pack.symbols), pack, decisions):
            found[row].append(duty)
    return found


def combined(
    design: Design,
    library: Library,
    packs: Sequence[Pack],
    date: datetime.date,
    batches: Iterable[AssessedBatch],
) -> Assessment:
    """Return the assessment of a design or a project, from the batches of `assess_batches`."""
    found: dict[int, Assessment] = {}
    for batch in batches:
        found.update(zip(batch.positions, batch.assessments, strict=True))
    systems = [found[position] for position in sorted(found)]
    whole = _of_project(design, packs, systems) if design.systems else systems[0]
    remarks = (*outdated_laws(packs, date), *unused_folders(library, packs))
    return replace(whole, warnings=(*whole.warnings, *remarks))


def _of_project(
    project: Design, packs: Sequence[Pack], systems: Sequence[Assessment]
) -> Assessment:
    listed = {pack.id for system in systems for pack in system.packs}
    warnings = [warning for system in systems for warning in system.warnings]
    if unjudged := [each.name for each in systems if each.verdict == Outcome.NOT_APPLICABLE]:
        warnings.append(
            f"No rule of their standards applies to these systems: {', '.join(unjudged)}."
        )
    return Assessment(
        design=project,
        packs=tuple(pack for pack in packs if pack.id in listed),
        results=tuple(replace(r, system=system.name) for system in systems for r in system.results),
        risk=None,
        warnings=tuple(dict.fromkeys((*project.remarks, *unreached_rooms(project), *warnings))),
        strict=systems[0].strict,
        unused=tuple(dict.fromkeys(name for system in systems for name in system.unused)),
        systems=tuple(replace(system, schedule=()) for system in systems),
        markets=tuple(dict.fromkeys(each for system in systems for each in system.markets)),
        timeline=tuple(
            replace(d, system=system.name) for system in systems for d in system.timeline
        ),
        duties=tuple(replace(d, system=system.name) for system in systems for d in system.duties),
        schedule=tuple(row for system in systems for row in system.schedule),
    )


def _alike(systems: Sequence[Design], library: Library) -> list[list[int]]:
    """Group the positions of the systems that have the same standards and the same evidence.

    Their rooms must also override the same inputs, since that decides which rules are for each room.
    """
    fields = library.fields
    overriders = [
        (path, {p for f in fields.overriders(path) for p in (f.path, *f.parts)})
        for path in fields.overridable
    ]
    groups: dict[object, list[int]] = {}
    for position, system in enumerate(systems):
        evidence = tuple((key, *entries) for key, entries in system.evidence.items())
        given = system.given_paths
        overridden = tuple(path for path, own in overriders if not own.isdisjoint(given))
        ids = (*system.standards, *(each.standard for each in market_choices(system, library)))
        groups.setdefault((ids, evidence, overridden), []).append(position)
    return list(groups.values())


def unused_folders(library: Library, packs: Sequence[Pack]) -> Iterator[str]:
    """Yield a warning for each of the user's rule folders that belongs to none of the packs."""
    in_use = [folder for pack in packs for folder in library.stack(pack.id)]
    for own in library.folders:
        if not own.shipped and own not in in_use:
            yield f"{own.folder}: not used, since its standard is not among those checked"
