"""The schedule of a project: a row for each system and room, with its limits and its verdict."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.distributions import Floats
from checker.engine.results import Assessment, Result, ScheduleRow, worst
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome
from checker.evaluation.scope import Scope
from checker.inputs.field_paths import CHARGE, FLOOR_AREA, PIPES_ONLY, ROOMS
from checker.language.working import MAX_REAL_BOUND
from checker.search.limits import Search, limit_figures
from checker.search.trials import EVERY_ITEM, Trials, value_in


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
