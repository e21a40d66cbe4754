"""The limit of each room of one design, with what the limit rests on."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.engine.decision import Decision
from checker.engine.explain import Explainer
from checker.engine.policy import decide
from checker.engine.results import Result
from checker.evaluation.rules import Outcome
from checker.inputs.field_paths import CHARGE, FLOOR_AREA, ROOMS
from checker.packs.pack import CHARGE_LIMIT
from checker.risk.computed_fields import RiskFields
from checker.search.limits import Search, is_premise
from checker.search.schedules import limits_of
from checker.search.trials import Trials

# A limit has four figures, so this is just beyond it.
_BEYOND = {CHARGE: 1.002, FLOOR_AREA: 0.998}


@dataclass(frozen=True)
class RoomLimit:
    """The allowed charge or the least floor area, as in `Allowances`.

    `at_limit` are the results of the charge rules at the limit, and `doubts` the premises and credits
    that are not settled there. Unless the limit `is_final`, `beyond` are those results just past it.
    """

    value: float
    at_limit: Sequence[Result] = ()
    beyond: Sequence[Result] = ()
    doubts: Sequence[Result] = ()
    # Whether a further rule fails beyond the limit. If none does, more inputs or evidence may move it.
    is_final: bool = False


def room_limits(search: Search, rooms: Sequence[int], path: str) -> list[RoomLimit]:
    """Find the limit of the charge or of the floor area for each of these rooms, or for `EVERY_ITEM`."""
    if not (search.packs and rooms):
        return [RoomLimit(np.nan)] * len(rooms)
    cases = Trials(np.zeros(len(rooms), np.intp), np.array(rooms, np.intp))
    values = limits_of(search, cases, path)
    is_bounded = np.isfinite(values) & (values > 0)
    points = np.where(is_bounded, values, np.nan)[:, None] * [1, _BEYOND[path]]
    inputs = cases.at_points(path, points).inputs(search.batch, search.library)
    packs = [*search.packs, *search.companions]
    decisions = decide(inputs, packs, RiskFields(inputs, search.library), search.evidence, False)
    limiting = [each for each in decisions if CHARGE_LIMIT in each.rule.tags or each.rule.is_scope]
    premises = [
        each for each in decisions if is_premise(each) and (each.outcomes > Outcome.PASS).any()
    ]
    failing = [each for each in decisions if (each.outcomes == Outcome.FAIL).any()]

    def limit_of(row: int, room: int, value: float) -> RoomLimit:
        is_final = any(
            _worst(d, row + 1, room) == Outcome.FAIL > _worst(d, row, room) for d in failing
        )
        return RoomLimit(
            value,
            list(_results(limiting, row, room)),
            [] if is_final else list(_results(limiting, row + 1, room)),
            [each for each in _results(premises, row, room) if each.outcome > Outcome.PASS],
            is_final,
        )

    return [limit_of(2 * n, room, float(values[n])) for n, room in enumerate(rooms)]


def _own_item(decision: Decision, room: int) -> int | None:
    return room if decision.rule.for_each == ROOMS and room >= 0 else None


def _worst(decision: Decision, row: int, room: int) -> int:
    """Return a rule's worst outcome for one room of a design, or for the design as a whole."""
    outcomes, item = (
        decision.outcomes[decision.judgement.scope.rows == row],
        _own_item(decision, room),
    )
    return int((outcomes if item is None else outcomes[item : item + 1]).max(initial=0))


def _results(decisions: Sequence[Decision], row: int, room: int) -> Iterator[Result]:
    """Yield the results that apply to one room of a design, or to the design as a whole."""
    for decision in (
        each for each in decisions if _worst(each, row, room) != Outcome.NOT_APPLICABLE
    ):
        yield from Explainer(decision, with_notices=False).every_result(
            row, _own_item(decision, room)
        )
