"""Assess a design, and add what only a search can find: fixes, last dates and a project's schedule."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from checker.distributions import Floats
from checker.engine.assess import AssessedBatch, assess_batches, combined
from checker.engine.decision import Decision
from checker.engine.evidence.matching import MatchedEvidence
from checker.engine.given_inputs import unused_inputs
from checker.engine.results import Assessment, LastDate, Result, ScheduleRow, worst
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome
from checker.evaluation.scope import Scope
from checker.inputs.designs import Design
from checker.inputs.field_paths import CHARGE, FLOOR_AREA, PIPES_ONLY, ROOMS
from checker.language.syntax import Literal
from checker.language.working import MAX_REAL_BOUND
from checker.packs.library import Library
from checker.packs.pack import MARKET_BAN, Pack
from checker.packs.symbols import Parameter
from checker.search.fixes.advice import find_advice, with_advice
from checker.search.grid import search_data, span_of
from checker.search.limits import Search, batch_search, limit_figures
from checker.search.passing import Tester
from checker.search.solver import Goal
from checker.search.trials import EVERY_ITEM, Trials, value_in
from checker.units.dates import DAY, date_of
from checker.units.dimensions import DATE
from checker.units.quantities import Quantity


def assess_and_search(
    design: Design,
    library: Library,
    packs: Sequence[Pack],
    strict: bool = False,
    date: datetime.date | None = None,
) -> Assessment:
    """Return the whole result of a check. The arguments are those of the engine's `assess`."""
    date = date or datetime.date.today()
    batches = (
        _with_fixes(_with_last_dates(batch, library), library)
        for batch in assess_batches(design, library, packs, strict, date)
    )
    if design.systems:
        batches = (_with_schedule(batch, library) for batch in batches)
    return combined(design, library, packs, date, batches)


def _with_last_dates(batch: AssessedBatch, library: Library) -> AssessedBatch:
    """An input that only a later ban reads is no longer unused."""
    laws = [pack for pack in batch.packs if pack.has_tag(MARKET_BAN)]
    if not laws:
        return batch
    inputs = replace(batch.inputs, read=set())
    timelines = [last_dates(inputs, library, law, batch.evidence) for law in laws]
    assessments = []
    for each, *timeline in zip(batch.assessments, *timelines, strict=True):
        unread = set(unused_inputs(each.design, library.fields, inputs.read))
        unused = tuple(name for name in each.unused if name in unread)
        assessments.append(replace(each, timeline=tuple(timeline), unused=unused))
    return replace(batch, assessments=assessments)


def _with_fixes(batch: AssessedBatch, library: Library) -> AssessedBatch:
    advice = find_advice(batch.decisions, batch.packs, library)
    assessments = [
        replace(each, results=tuple(with_advice(result, row, advice) for result in each.results))
        for row, each in enumerate(batch.assessments)
    ]
    return replace(batch, assessments=assessments)


def _with_schedule(batch: AssessedBatch, library: Library) -> AssessedBatch:
    search = batch_search(batch.inputs.batch, library, batch.packs)
    found = zip(batch.assessments, schedules(search, batch.assessments), strict=True)
    return replace(batch, assessments=[replace(each, schedule=tuple(own)) for each, own in found])


def last_dates(
    inputs: Inputs, library: Library, pack: Pack, evidence: MatchedEvidence
) -> list[LastDate]:
    """Return for each design the end of the time in which it passes every ban of the pack.

    That is the time that holds the design's own date. If it is banned then, it is the time before.
    The design is taken to be installed when it is placed, and to keep a date of manufacture that it gives.
    """
    batch, paths = inputs.batch, search_data()["dates"]
    bans = pack.with_only([rule.id for rule in pack.rules if MARKET_BAN in rule.tags])
    deciding = [rule.id for rule in bans.judging_rules]
    # A design that is already banned was lawful until some day, perhaps before it was made.
    tester = Tester(batch, library, [bans], evidence, paths, deciding, with_constraints=False)
    cases, days = Trials.of_designs(batch.size), _days_in(pack)
    own = Scope.of(Inputs(batch, library.refrigerants), library.symbols).lookup(paths[0]).high
    own = np.broadcast_to(np.clip(own, *span_of(library.fields[paths[0]])), batch.size)
    found = tester.solve(cases, Goal(), also=np.column_stack([np.tile(days, (batch.size, 1)), own]))
    # The stretches come in their order, so each design is left with the last that has begun.
    has_begun = found.first <= own[found.cases]
    last_lawful, first_banned = np.full((2, batch.size), np.nan)
    last_lawful[found.cases[has_begun]] = found.last[has_begun]
    first_banned[found.cases[has_begun]] = found.beyond[has_begun]
    # Where no ban ends it, the last day still shows which inputs the later bans have read.
    endings, on_own_day = (
        _endings(tester, cases.with_values(dict.fromkeys(paths, each)), inputs.read)
        for each in (np.fmax(last_lawful, first_banned), np.full(batch.size, np.nan))
    )
    return [
        replace(ending, until=date_of(day))
        if not np.isnan(day) and _is_telling(ending, now)
        else now
        for ending, now, day in zip(endings, on_own_day, last_lawful.tolist(), strict=True)
    ]


def _is_telling(ending: LastDate, now: LastDate) -> bool:
    """Return whether an ending says more than the outcome on the design's own day, and does not hide it."""
    return (
        bool(ending.rule)
        and now.after != Outcome.INCOMPLETE
        and now.after in (Outcome.PASS, ending.after)
    )


def _days_in(pack: Pack) -> Floats:
    """Return each date that the pack names, and its neighbours. Trying them saves the solver rounds."""
    values = [node.value for node in pack.symbols.type_info.types if isinstance(node, Literal)]
    values += [each.si for each in pack.symbols.names.values() if isinstance(each, Parameter)]
    named = np.array([v.value for v in values if isinstance(v, Quantity) and v.dimension == DATE])
    return np.unique([named - DAY, named, named + DAY])


def _endings(tester: Tester, trials: Trials, read: set[str]) -> list[LastDate]:
    """Return the worst ban in each trial. The inputs that were used are added to `read`."""
    law, decisions = tester.packs[0].id, tester.decide(trials)
    read.update(decisions[0].judgement.scope.inputs.read)
    outcomes = np.array([each.judgement.by_design(each.outcomes) for each in decisions])
    # To be outside the law's scope is no ban, but it is no pass either.
    is_outside = np.any([each.judgement.out_of_scope for each in decisions], axis=0)
    missing = _missing(decisions, len(trials))
    found = []
    for row, position in enumerate(outcomes.argmax(axis=0).tolist()):
        outcome, rule = Outcome(outcomes[position, row]), decisions[position].rule
        if is_outside[row] or outcome <= Outcome.PASS:
            found.append(LastDate(law, Outcome.NOT_APPLICABLE if is_outside[row] else Outcome.PASS))
        else:
            needed = tuple(missing[row]) if outcome == Outcome.INCOMPLETE else ()
            found.append(LastDate(law, outcome, None, rule.id, rule.clause, needed))
    return found


def _missing(decisions: Sequence[Decision], size: int) -> list[dict[str, None]]:
    found: list[dict[str, None]] = [{} for _ in range(size)]
    for decision in decisions:
        for name, designs in decision.missing_by_design():
            for row in np.flatnonzero(designs).tolist():
                found[row][name] = None
    return found


def schedules(search: Search, systems: Sequence[Assessment]) -> Iterator[list[ScheduleRow]]:
    """Yield the rows of each system. `search` is for the same systems, in the same order."""
    scope = Scope.of(Inputs(search.batch, search.library.refrigerants), search.library.symbols)
    rooms, in_rooms = scope.inputs.items(search.library.fields[ROOMS]), scope.each(ROOMS)
    has_room = rooms.given[rooms.rows]
    charges, areas = np.full((2, len(has_room)), np.nan)
    cases = Trials(rooms.rows, np.where(has_room, rooms.indices, EVERY_ITEM))
    # Rooms are searched apart from whole designs, so that each can be checked without the others.
    for group in (np.flatnonzero(has_room), np.flatnonzero(~has_room)):
        charges[group] = limit_figures(search, cases.only(group), CHARGE)
    areas[has_room] = limit_figures(search, cases.only(np.flatnonzero(has_room)), FLOOR_AREA)
    own_charges, own_areas = _known(in_rooms, CHARGE, True), _known(in_rooms, FLOOR_AREA, False)
    has_only_pipes = _known(in_rooms, PIPES_ONLY, False) == 1
    for row, system in enumerate(systems):
        names = _room_names(system)
        by_room = results_by_room(system)
        yield [
            ScheduleRow(
                system=system.name,
                room=name,
                has_only_pipes=bool(has_only_pipes[entry]),
                charge=float(own_charges[entry]),
                allowed_charge=float(charges[entry]),
                area=float(own_areas[entry]),
                least_area=float(areas[entry]) if name else np.nan,
                verdict=worst(results),
                failure=next((each for each in results if each.outcome == Outcome.FAIL), None),
            )
            for entry, (name, results) in enumerate(
                zip(names, by_room, strict=True), int(rooms.start[row])
            )
        ]


def _known(scope: Scope, path: str, is_high_worse: bool) -> Floats:
    """Return an input for each room. A range gives its worse end, and an unknown value NaN."""
    value = value_in(scope, scope.symbols.fields[path])
    worse = np.asarray(value.high if is_high_worse else value.low, np.float64)
    is_open = (value.low < 1e-12) & ~value.known if not value.is_condition else ~value.known
    return np.broadcast_to(
        np.where(is_open | (value.high > MAX_REAL_BOUND), np.nan, worse), scope.size
    )


def _room_names(system: Assessment) -> list[str | None]:
    return [*system.design.item_names(ROOMS)] or [None]


def results_by_room(system: Assessment) -> list[list[Result]]:
    """Return each room's own results, followed by those of the system as a whole. With no room, one list."""
    of_rooms = {
        (p.id, rule.id)
        for p in system.packs
        for rule in p.every_rule
        if rule.for_each in (ROOMS, "")
    }
    own: list[list[Result]] = [[] for _ in _room_names(system)]
    of_system: list[Result] = []
    for result in system.results:
        is_for_room = result.subject is not None and (result.standard, result.rule) in of_rooms
        (own[result.item] if is_for_room else of_system).append(result)
    return [[*results, *of_system] for results in own]
