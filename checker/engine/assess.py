"""The main job: assess a design or a project against its standards."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker import progress
from checker.designs.assembly import unreached_rooms
from checker.engine.decision import Decision
from checker.engine.evidence.matching import evidence_for
from checker.engine.explain import explain
from checker.engine.markets.duties import duties_of
from checker.engine.markets.remarks import outdated_laws, unapplied_choices
from checker.engine.pack_choice import choose_packs, market_choices
from checker.engine.policy import decide
from checker.engine.results import Assessment, Duty, Result, ScheduleRow
from checker.engine.sums import sums_of
from checker.engine.unused_inputs import unused_inputs
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome
from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch
from checker.inputs.designs import Design
from checker.packs.library import Library
from checker.packs.pack import MARKET_BAN, Pack
from checker.risk.computed_fields import RiskFields
from checker.search.fixes.advice import find_advice, with_advice
from checker.search.search import batch_search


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
    date, if that is not today.
    """
    date = date or datetime.date.today()
    if design.systems:
        return _assess_project(design, library, packs, strict, date)
    [found] = _assess_together(
        Batch([design], library.fields, date=date), library, packs, strict, date
    )
    return replace(
        found,
        warnings=(*found.warnings, *outdated_laws(packs, date), *unused_folders(library, packs)),
    )


def _assess_together(
    batch: Batch,
    library: Library,
    packs: Sequence[Pack],
    strict: bool,
    date: datetime.date,
    is_brief: bool = False,
) -> Iterator[Assessment]:
    """Assess designs that share their standards and their evidence."""
    inputs = Inputs(batch, library.refrigerants)
    evidences = [evidence_for(design, library, packs, date) for design in batch.designs]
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
    timelines = []
    for law in (pack for pack in packs if pack.has_tag(MARKET_BAN)):
        from checker.search.timeline import last_dates

        timelines.append(last_dates(inputs, library, law, evidences[0]))
    # The search for fixes reads inputs too, and that is no use of them.
    read, sums = frozenset(inputs.read), sums_of(inputs, library)
    advice = find_advice(decisions, packs, library, date)
    for row, (results, risk_result) in enumerate(explained):
        design = batch.design(row)
        # A companion pack is listed only if it has something to say.
        heard = {result.standard for result in results}
        # What a companion read counts as used only where the report shows it.
        unused = list(unused_inputs(design, library.fields, read))
        shown = {f.name for result in results for f in result.facts_of("input")} if unused else ()
        chosen, applied = market_choices(design, library), {pack.id for pack in packs}
        yield Assessment(
            design=design,
            packs=tuple(p for p in packs if not p.is_companion or p.id in heard or p.overrides),
            results=tuple(with_advice(result, row, advice) for result in results),
            risk=risk_result,
            warnings=(
                *design.remarks,
                *evidences[row].warnings,
                *unapplied_choices(
                    [library.known_id(id_) or id_ for id_ in design.standards], chosen, packs
                ),
                *_lapsed(packs, results),
            ),
            strict=strict,
            unused=tuple(name for name in unused if name not in shown),
            sums=tuple(sums[row]),
            markets=tuple(each for each in chosen if each.standard in applied),
            timeline=tuple(each[row] for each in timelines),
            duties=tuple(duties[row]),
        )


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


def _assess_project(
    project: Design,
    library: Library,
    packs: Sequence[Pack],
    strict: bool,
    date: datetime.date,
) -> Assessment:
    """Assess each system under its own standards, which together are `packs`."""
    from checker.search.project_schedule import schedules

    found: dict[int, tuple[Assessment, list[ScheduleRow]]] = {}
    for positions in _alike(project.systems, library):
        batch = Batch(
            [project.systems[position] for position in positions], library.fields, date=date
        )
        own = choose_packs(batch.design(0), library)
        systems = list(_assess_together(batch, library, own, strict, date, is_brief=True))
        rows = schedules(batch_search(batch, library, own, date), systems)
        found.update(zip(positions, zip(systems, rows, strict=True), strict=True))
    systems = [found[position][0] for position in sorted(found)]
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
        warnings=tuple(
            dict.fromkeys(
                (
                    *project.remarks,
                    *unreached_rooms(project),
                    *warnings,
                    *outdated_laws(packs, date),
                    *unused_folders(library, packs),
                )
            )
        ),
        strict=strict,
        unused=tuple(dict.fromkeys(name for system in systems for name in system.unused)),
        systems=tuple(systems),
        markets=tuple(dict.fromkeys(each for system in systems for each in system.markets)),
        timeline=tuple(
            replace(d, system=system.name) for system in systems for d in system.timeline
        ),
        duties=tuple(replace(d, system=system.name) for system in systems for d in system.duties),
        schedule=tuple(row for position in sorted(found) for row in found[position][1]),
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
