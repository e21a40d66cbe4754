"""Find the largest charge and the smallest room, by searching the rules themselves."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from checker.designs.carried_inputs import without_room_assessments
from checker.designs.checks import inputs_of
from checker.distributions import Floats, Mask
from checker.engine.decision import Decision
from checker.engine.evidence.matching import (
    MatchedEvidence,
    evidence_for,
)
from checker.engine.explain import Explainer
from checker.engine.policy import decide
from checker.engine.results import Result
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome
from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch
from checker.inputs.designs import Design
from checker.inputs.field_paths import CHARGE, FLOOR_AREA, ROOMS
from checker.language.values import at
from checker.packs.library import Library
from checker.packs.pack import CHARGE_LIMIT, CHARGE_PREMISE, RISK, Pack, Rule
from checker.risk.computed_fields import RiskFields
from checker.search.boundaries import Boundaries, Test, find_boundaries
from checker.search.trials import Tester, Trials
from checker.units.dimensions import AREA, MASS
from checker.units.display import Rounding, rounded
from checker.units.quantities import Quantity

# Each grid runs from its safe end, in steps of 6 %. If its far end passes, there is no limit.
_GRIDS = {CHARGE: np.geomspace(1e-6, 1e7, 521), FLOOR_AREA: np.geomspace(1e8, 1e-6, 561)}
# A risk takes much longer to find than a formula, so its search tests fewer points.
_RISK_GRIDS = {CHARGE: np.geomspace(1e-3, 1e4, 16), FLOOR_AREA: np.geomspace(1e6, 0.1, 16)}
_POINTS, _ROUNDS, _RISK_POINTS, _RISK_ROUNDS = 39, 6, 6, 4
_ROUGH_STEP, _ROUGH_POINTS, _ROUGH_ROUNDS = 40, 21, 2
# A search of a few rooms is as fine with more points in fewer rounds, and each round has a fixed cost.
_FEW_ROOMS, _MANY_POINTS, _FEW_ROUNDS = 4, 255, 4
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
    """Designs under the charge rules of some packs.

    With `by_risk`, the rules on the ignition frequency count as charge rules.
    """

    batch: Batch
    library: Library
    packs: Sequence[Pack]
    companions: Sequence[Pack]
    evidence: MatchedEvidence
    by_risk: bool = False

    @property
    def design(self) -> Design:
        return self.batch.design(0)

    @property
    def charge(self) -> float | None:
        """The charge of the first design, whether it is given or worked out."""
        inputs = Inputs(replace(self.batch, with_ranges=False), self.library.refrigerants)
        value = Scope.of(inputs, self.library.symbols).lookup(CHARGE)
        return float(at(value.low, 0)) if at(value.known, 0) else None

    @cached_property
    def _tester(self) -> Tester:
        packs = [
            _with_searched_rules(pack, self.by_risk) for pack in (*self.packs, *self.companions)
        ]
        return Tester(self.batch, self.library, packs, self.evidence)

    def decide(self, values: Mapping[str, Floats]) -> list[Decision]:
        """Apply the searched rules to copies of the first design, each with its own `values`."""
        return self._tester.decide(Trials.of(values))

    def inputs(self, values: Mapping[str, Floats]) -> Inputs:
        """Return copies of the first design, each with its own `values`."""
        return Trials.of(values).inputs(self.batch, self.library)

    def test_of(self, path: str, cases: Trials) -> Test:
        """Return the test of whether each case passes with some values of the field `path`."""
        return lambda points: self._tester.passes(cases.at_points(path, points), _passes).reshape(
            points.shape
        )

    def boundaries(
        self, path: str, cases: Mapping[str, Floats] | None = None, is_rough: bool = False
    ) -> Boundaries:
        """Search the field `path` of the first design, once for each case of values of other fields.

        A search that `is_rough` is good to 0.5 %, which is enough for a chart.
        """
        trials, grid, rounds, points = Trials.of(cases or {}), self._grid(path), _ROUNDS, _POINTS
        if self._is_by_risk:
            rounds, points = _RISK_ROUNDS, _RISK_POINTS
        elif is_rough:
            grid, rounds, points = grid[::_ROUGH_STEP], _ROUGH_ROUNDS, _ROUGH_POINTS
        elif len(trials) * len(self.design.lists.get(ROOMS, ((),))) <= _FEW_ROOMS:
            rounds, points = _FEW_ROUNDS, _MANY_POINTS
        return find_boundaries(self.test_of(path, trials), grid, len(trials), rounds, points)

    @property
    def _is_by_risk(self) -> bool:
        return any(pack.has_tag(RISK) for pack in self._tester.packs)

    def _grid(self, path: str) -> Floats:
        if path in _GRIDS:
            return np.asarray((_RISK_GRIDS if self._is_by_risk else _GRIDS)[path], dtype=np.float64)
        # Any other input that is searched is better for being larger.
        return _GRIDS[FLOOR_AREA][::4]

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
        credits = {id_ for pack in self.packs for id_ in pack.credits}
        index = max(
            range(len(past)),
            key=lambda index: (
                _severity(past[index]),
                # A charge rule that fails only with the credit that it needs does not set the limit.
                past[index].rule in credits and at_limit[index].outcome != Outcome.FAIL,
                -self._own_area(past[index]),
            ),
        )
        value = rounded_to_safe_side(inside, path)
        return replace(
            limit,
            status="limited",
            value=Quantity(value, dimension),
            governing=at_limit[index],
            beyond=past[index],
        )

    def _own_area(self, result: Result) -> float:
        """Of rooms that all need the same area, the smallest is the one that this matters to."""
        rooms = self.design.lists.get("spaces", ())
        room = rooms[result.item] if result.subject and result.item < len(rooms) else {}
        return float(room[FLOOR_AREA].value) if FLOOR_AREA in room else np.inf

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
            if (decision.outcomes > Outcome.PASS).any() and is_premise(decision)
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
    by_risk: bool = False,
) -> Search:
    """Prepare a search over those of the packs that limit the charge, or with `by_risk` the risk."""
    return batch_search(inputs_of(design, library).batch, library, packs, by_risk=by_risk)


def batch_search(
    batch: Batch,
    library: Library,
    packs: Sequence[Pack],
    date: datetime.date | None = None,
    by_risk: bool = False,
) -> Search:
    """Prepare the same search for designs that share their evidence."""
    limiting = [p for p in packs if p.has_tag(CHARGE_LIMIT) or (by_risk and p.has_tag(RISK))]
    evidence = evidence_for_changes(batch.design(0), library, packs, date)
    return Search(batch, library, limiting, library.companions_of(limiting), evidence, by_risk)


def evidence_for_changes(
    design: Design, library: Library, packs: Sequence[Pack], date: datetime.date | None
) -> MatchedEvidence:
    """Return the design's evidence, without what holds only for its own charge and rooms."""
    design, _ = without_room_assessments(design, library, (CHARGE, FLOOR_AREA))
    return evidence_for(design, library, packs, date)


def is_premise(decision: Decision) -> bool:
    """Return whether a limit holds only if this rule is met, although the rule sets none."""
    return CHARGE_PREMISE in decision.rule.tags or decision.rule.id in decision.pack.credits


def _passes(decision: Decision, trials: Trials) -> Mask:
    """A charge rule must pass. Any other rule that is searched must not fail."""
    worst = Outcome.PASS if _is_limit(decision.rule.tags) else Outcome.INCOMPLETE
    return trials.outcomes(decision, decision.outcomes) <= worst


def _with_searched_rules(pack: Pack, by_risk: bool) -> Pack:
    """Return the pack with the rules that can set a limit, and the credits that they need.

    Those are the charge rules, and every other rule that reads the charge and can fail. Without
    the latter, a limit could be one at which a check fails.
    """
    return pack.with_only(
        [
            rule.id
            for rule in pack.rules
            if CHARGE_LIMIT in rule.tags
            or (by_risk and RISK in rule.tags)
            or _can_fail_by_charge(rule, pack)
        ]
    )


def can_fail(rule: Rule, pack: Pack) -> bool:
    """Return whether any design can fail the rule.

    A companion's rule about a room or a source asks what the standards found, and never fails.
    """
    if rule.unmet_is_review or (pack.is_companion and rule.for_each and not rule.is_spread):
        return False
    return all(route.when or route.require or route.needs for route in rule.routes)


def _can_fail_by_charge(rule: Rule, pack: Pack) -> bool:
    return can_fail(rule, pack) and CHARGE in pack.names_used(
        rule, [*rule.applies, *rule.requirements]
    )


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


def find_limit(search: Search, path: str) -> Limit:
    """Find the limit of the charge or of the floor area, and the rule that sets it."""
    return search.limit(path)
