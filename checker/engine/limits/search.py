"""Find the largest charge and the smallest room, by searching the rules themselves."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from checker.distributions import Floats, Mask
from checker.engine.carried_inputs import carried_to_batch, without_room_assessments
from checker.engine.decision import Decision
from checker.engine.evidence.matching import (
    MatchedEvidence,
    evidence_for,
)
from checker.engine.explain import Explainer
from checker.engine.limits.boundaries import Boundaries, find_boundaries
from checker.engine.policy import decide, decide_pack
from checker.engine.results import Result
from checker.evaluation.field_values import Inputs
from checker.evaluation.memory import free_columns
from checker.evaluation.rules import Outcome
from checker.inputs.columns import Batch, Column
from checker.inputs.designs import Design
from checker.packs.library import Library
from checker.packs.pack import CHARGE_LIMIT, CHARGE_PREMISE, RISK, Pack, Rule
from checker.risk.computed_fields import RiskFields
from checker.units.dimensions import AREA, MASS
from checker.units.display import Rounding, rounded
from checker.units.quantities import Quantity

CHARGE, FLOOR_AREA, VOLUME = "equipment.charge", "spaces.area", "spaces.volume"

# Each grid runs from its safe end, in steps of 6 %. If its far end passes, there is no limit.
_GRIDS = {CHARGE: np.geomspace(1e-6, 1e7, 521), FLOOR_AREA: np.geomspace(1e8, 1e-6, 561)}
# A risk takes much longer to find than a formula, so its search tests fewer points.
_RISK_GRIDS = {CHARGE: np.geomspace(1e-3, 1e4, 16), FLOOR_AREA: np.geomspace(1e6, 0.1, 16)}
_POINTS, _RISK_POINTS, _RISK_ROUNDS = 41, 8, 4
_ITEMS_AT_ONCE = 100_000
_DIGITS = 8

Status = Literal["limited", "unlimited", "none_passes", "unknown", "out_of_scope"]


@dataclass(frozen=True)
class Limit:
    """The result of one search.

    `value` is set if the status is "limited", and is rounded to its safe side. `governing` is the
    rule that stops the search, as it stands at the limit. `beyond` is the same rule just past the
    limit. `missing` lists the inputs that could move the limit further out.
    """

    status: Status
    value: Quantity | None = None
    governing: Result | None = None
    beyond: Result | None = None
    missing: tuple[str, ...] = ()
    gap: Quantity | None = None
    provisional: bool = False
    # The premises and credits that are not settled at the limit, and what a companion pack says.
    doubts: tuple[Result, ...] = ()

    @property
    def rounding(self) -> Rounding:
        return "up" if self.value and self.value.dimension == AREA else "down"


@dataclass(frozen=True)
class Limits:
    """Both limits under one standard, or under all standards together if `standard` is None."""

    standard: str | None
    max_charge: Limit
    min_area: Limit

    @property
    def missing(self) -> list[str]:
        return list(dict.fromkeys(self.max_charge.missing + self.min_area.missing))


@dataclass(frozen=True)
class Search:
    """A design under the charge rules of some packs.

    If `only` is set, only that rule counts. If `room` is set, only that room counts. With
    `by_risk`, the rules on the ignition frequency count as charge rules.
    """

    design: Design
    library: Library
    packs: Sequence[Pack]
    companions: Sequence[Pack]
    evidence: MatchedEvidence
    only: str | None = None
    room: int | None = None
    by_risk: bool = False

    @cached_property
    def _searched_packs(self) -> list[Pack]:
        packs = self.packs if self.only else [*self.packs, *self.companions]
        return [_with_searched_rules(pack, self.only, self.by_risk) for pack in packs]

    def decide(self, values: Mapping[str, Floats]) -> list[Decision]:
        """Apply the searched rules to copies of the design, each with its own `values`."""
        inputs = self.inputs(values)
        risk = RiskFields(inputs, self.library)
        return [
            decision
            for pack in self._searched_packs
            for decision in decide_pack(inputs, pack, risk, self.evidence)
            if self.only in (None, decision.rule.id) or decision.rule.is_scope
        ]

    def inputs(self, values: Mapping[str, Floats]) -> Inputs:
        """Return copies of the design, each with its own `values`."""
        copies = len(next(iter(values.values())))
        design, fields = self.design, self.library.fields
        if FLOOR_AREA in values:
            # A room that is given by its volume alone cannot be resized, so it loses that volume.
            rooms = [
                room if FLOOR_AREA in room else {p: e for p, e in room.items() if p != VOLUME}
                for room in design.lists.get("spaces", [{}])
            ]
            design = replace(design, lists=design.lists | {"spaces": rooms})
        batch = Batch([design], fields)
        columns = {path: Column(column, fields[path].choices) for path, column in values.items()}
        if FLOOR_AREA in values:
            own = batch.column(fields[FLOOR_AREA]).values
            is_resized = self.room is None or np.arange(len(own)) == self.room
            areas = np.where(is_resized, values[FLOOR_AREA][:, None], own)
            columns[FLOOR_AREA] = Column(areas.ravel())
        batch = carried_to_batch(self.design, batch.repeated(copies, columns))
        return Inputs(batch, self.library.refrigerants)

    def _passes(self, decision: Decision) -> Mask:
        """A charge rule must pass. Any other rule that is searched must not fail."""
        worst = Outcome.PASS if _is_limit(decision.rule.tags) else Outcome.INCOMPLETE
        outcomes = decision.outcomes
        if self.room is not None and decision.rule.for_each == "spaces":
            copies = decision.judgement.scope.inputs.batch.size
            return np.asarray(outcomes.reshape(copies, -1)[:, self.room] <= worst)
        return decision.judgement.by_design(outcomes) <= worst

    def boundaries(
        self, path: str, cases: Mapping[str, Floats] | None = None, rounds: int = 6
    ) -> Boundaries:
        """Search the field `path`, once for each case of values of other fields."""
        others = cases or {}
        copies = _ITEMS_AT_ONCE // (1 + sum(map(len, self.design.lists.values()))) + 1

        def test(points: Floats) -> Mask:
            values = {other: np.repeat(own, points.shape[1]) for other, own in others.items()}
            values[path] = points.ravel()
            passes = np.ones(points.size, dtype=np.bool_)
            for start in range(0, points.size, copies):
                part = slice(start, start + copies)
                for decision in self.decide({key: own[part] for key, own in values.items()}):
                    passes[part] &= self._passes(decision)
                if start:
                    free_columns()
            return passes.reshape(points.shape)

        count = max(map(len, others.values()), default=1)
        if self._is_by_risk:
            return find_boundaries(test, self._grid(path), count, _RISK_ROUNDS, _RISK_POINTS)
        return find_boundaries(test, self._grid(path), count, rounds, _POINTS)

    @property
    def _is_by_risk(self) -> bool:
        return any(pack.has_tag(RISK) for pack in self._searched_packs)

    def _grid(self, path: str) -> Floats:
        return np.asarray((_RISK_GRIDS if self._is_by_risk else _GRIDS)[path], dtype=np.float64)

    def limit(self, path: str) -> Limit:
        """Find the limit of the charge or of the floor area, and the rule that sets it."""
        boundaries = self.boundaries(path)
        inside, outside, gap = (
            float(boundaries.inside[0]),
            float(boundaries.outside[0]),
            float(boundaries.gap[0]),
        )
        if np.isnan(inside):
            return self._why_none_passes(path)
        dimension = MASS if path == CHARGE else AREA
        limit = Limit("unlimited", gap=None if np.isnan(gap) else Quantity(gap, dimension))
        decisions = self.decide(
            {path: np.array([inside, inside if np.isnan(outside) else outside])}
        )
        at_limit, past = (self._results(decisions, row) for row in (0, 1))
        limit = replace(
            limit,
            missing=_missing(past),
            provisional=any(r.unconfirmed for r in _charge_rules(at_limit + past)),
        )
        limit = replace(limit, doubts=self._doubts(path, inside))
        if np.isnan(outside):
            return limit
        index = max(range(len(past)), key=lambda index: _severity(past[index]))
        value = rounded_to_safe_side(inside, path)
        return replace(
            limit,
            status="limited",
            value=Quantity(value, dimension),
            governing=at_limit[index],
            beyond=past[index],
        )

    def _why_none_passes(self, path: str) -> Limit:
        results = self._results(self.decide({path: self._grid(path)[:1]}), 0)
        worst = max(results, key=_severity)
        status: Status = "unknown" if worst.outcome == Outcome.INCOMPLETE else "none_passes"
        if "scope" in worst.tags:
            status = "out_of_scope"
        missing = _missing(results) if status == "unknown" else ()
        return Limit(status, None, worst, worst, missing, provisional=bool(worst.unconfirmed))

    def _doubts(self, path: str, value: float) -> tuple[Result, ...]:
        """Check the design at the limit, and return what keeps the limit from being certain."""
        inputs = self.inputs({path: np.array([value])})
        packs = [*self.packs, *self.companions]
        decisions = decide(inputs, packs, RiskFields(inputs, self.library), self.evidence, False)
        return tuple(
            result
            for decision in decisions
            if (decision.outcomes > Outcome.PASS).any()
            and (CHARGE_PREMISE in decision.rule.tags or decision.rule.id in decision.pack.credits)
            for result in Explainer(decision).results(0)
            if result.outcome > Outcome.PASS
        )

    @staticmethod
    def _results(decisions: Sequence[Decision], row: int) -> list[Result]:
        explainers = (Explainer(each, with_notices=False) for each in decisions)
        return [result for each in explainers for result in each.every_result(row)]


def charge_search(
    design: Design,
    library: Library,
    packs: Sequence[Pack],
    date: datetime.date | None = None,
    by_risk: bool = False,
) -> Search:
    """Prepare a search over those of the packs that limit the charge, or with `by_risk` the risk."""
    limiting = [p for p in packs if p.has_tag(CHARGE_LIMIT) or (by_risk and p.has_tag(RISK))]
    companions = library.companions_of(limiting)
    design, _ = without_room_assessments(design, library, (CHARGE, FLOOR_AREA))
    evidence = evidence_for(design, library, packs, date)
    return Search(design, library, limiting, companions, evidence, by_risk=by_risk)


def _with_searched_rules(pack: Pack, only: str | None, by_risk: bool) -> Pack:
    """Return the pack with the rules that can set a limit, and the credits that they need.

    Those are the charge rules, and every other rule that reads the charge and can fail. Without
    the latter, a limit could be one at which a check fails.
    """
    searched = [
        rule
        for rule in pack.rules
        if (
            rule.id == only
            if only
            else CHARGE_LIMIT in rule.tags
            or (by_risk and RISK in rule.tags)
            or _can_fail_by_charge(rule, pack)
        )
    ]
    ids = {id_ for rule in searched for id_ in (rule.id, *rule.needed_rules)}
    return replace(pack, rules=tuple(rule for rule in pack.rules if rule.id in ids), exemptions=())


def _can_fail_by_charge(rule: Rule, pack: Pack) -> bool:
    # A companion's rule about a room or a source asks what the standards found, and never fails.
    if rule.unmet_is_review or not rule.requirements or (pack.is_companion and rule.for_each):
        return False
    return CHARGE in pack.names_used(rule, [*rule.applies, *rule.requirements])


def _is_limit(tags: Sequence[str]) -> bool:
    return CHARGE_LIMIT in tags or RISK in tags


def _charge_rules(results: Sequence[Result]) -> list[Result]:
    return [result for result in results if _is_limit(result.tags)]


def _severity(result: Result) -> int:
    """Rank how surely a result ends the search. To be outside the scope ranks highest."""
    if "scope" in result.tags:
        return Outcome.FAIL + 1 if result.outcome == Outcome.FAIL else 0
    is_decisive = _is_limit(result.tags) or result.outcome == Outcome.FAIL
    return result.outcome if is_decisive else 0


def _missing(results: Sequence[Result]) -> tuple[str, ...]:
    """Return the missing inputs that matter. If a rule fails, no input to the others can help."""
    if any(result.outcome == Outcome.FAIL for result in results):
        results = [result for result in results if "scope" in result.tags]
    decisive = (result for result in results if "scope" in result.tags or _is_limit(result.tags))
    return tuple(dict.fromkeys(name for result in decisive for name in result.missing))


def rounded_to_safe_side(value: float, path: str) -> float:
    """Round a charge down, or an area up."""
    return float(rounded(value, _DIGITS, "down" if path == CHARGE else "up"))


def find_limits(search: Search) -> list[Limits]:
    """Return the limits under all the packs together, and then under each pack."""
    each = [_limits(pack.id, replace(search, packs=[pack])) for pack in search.packs]
    return [replace(each[0], standard=None) if len(each) == 1 else _limits(None, search), *each]


def _limits(standard: str | None, search: Search) -> Limits:
    return Limits(standard, search.limit(CHARGE), search.limit(FLOOR_AREA))
