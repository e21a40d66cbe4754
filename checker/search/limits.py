"""Find the largest charge and the smallest room.

A limit is the end of the first stretch that passes, counted from the safe end. So no value that
fails lies between a limit and the values that are safer than it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from checker.designs.checks import broken_constraints, inputs_of
from checker.designs.ties import without_room_assessments
from checker.distributions import Floats
from checker.engine.decision import Decision
from checker.engine.evidence.matching import MatchedEvidence, evidence_for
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
from checker.search.grid import FEW_FIGURES, FIGURES, span_of
from checker.search.passing import Tester, can_fail, sets_limit
from checker.search.solver import Goal, Stretches
from checker.search.trials import EVERY_ITEM, Trials
from checker.units.display import Rounding
from checker.units.quantities import Quantity

Status = Literal["limited", "unlimited", "none_passes", "unknown", "out_of_scope"]


@dataclass(frozen=True)
class Search:
    """Designs that share their evidence, and the packs whose rules are searched.

    A rule that reads the risk is searched only `by_risk`, since that takes seconds.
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

    def tester(self, path: str, is_limit: bool = True) -> Tester:
        """Return the tester of the rules that read a field and can fail, and of their credits.

        If the field `is_limit`, the charge rules and the other rules on the charge count too, whether
        they read it or not: no room is large enough for a charge that is too large in any room.
        """
        names = self.library.fields.read_as(path)

        def counts(pack: Pack, rule: Rule) -> bool:
            if is_limit and (CHARGE_LIMIT in rule.tags or (self.by_risk and RISK in rule.tags)):
                return True
            if pack.reads_risk(rule):
                return self.by_risk and can_fail(rule, pack) and CHARGE_PREMISE not in rule.tags
            is_on_charge = is_limit and (pack.is_companion or pack.has_tag(CHARGE_LIMIT))
            read = pack.inputs_read(rule)
            return can_fail(rule, pack) and bool(names & read or (is_on_charge and CHARGE in read))

        packs = [
            pack.with_only(ids)
            for pack in (*self.packs, *self.companions)
            if (ids := [rule.id for rule in pack.judging_rules if counts(pack, rule)])
        ]
        return Tester(self.batch, self.library, packs, self.evidence, [path])


def charge_search(
    design: Design, library: Library, packs: Sequence[Pack], by_risk: bool = False
) -> Search:
    """Prepare a search over those of the packs that limit the charge, or with `by_risk` the risk."""
    return batch_search(inputs_of(design, library).batch, library, packs, by_risk)


def batch_search(
    batch: Batch, library: Library, packs: Sequence[Pack], by_risk: bool = False
) -> Search:
    """Prepare the same search for many designs.

    The evidence that holds only for a design's own charge and rooms is left out.
    """
    limiting = [p for p in packs if p.has_tag(CHARGE_LIMIT) or (by_risk and p.has_tag(RISK))]
    design = without_room_assessments(batch.design(0), library)
    evidence = evidence_for(design, library, packs, batch.date)
    return Search(batch, library, limiting, library.companions_of(limiting), evidence, by_risk)


def limit_figures(
    search: Search, cases: Trials, path: str, figures: int = FEW_FIGURES, tolerance: float = 0.0
) -> Floats:
    """Return the limit of a field for each case, which is a design or one of its rooms.

    Where there is no limit, the charge is infinite and any other field is 0. NaN means that no value
    is shown to pass.
    """
    if not (search.packs and len(cases)):
        return np.full(len(cases), np.nan)
    found = search.tester(path).solve(cases, Goal(is_first_only=True, tolerance=tolerance), figures)
    return _figures(found.first_of_each(len(cases)), path)


def _figures(found: Stretches, path: str) -> Floats:
    is_unlimited = np.isnan(found.beyond) & ~np.isnan(found.last)
    return np.where(is_unlimited, np.inf if path == CHARGE else 0.0, found.last)


@dataclass(frozen=True)
class Edge:
    """What the rules find at a value that passes, and `past` it at the next value.

    `governing` is the rule that ends the stretch, as it stands at the value, and `beyond` is the same
    rule past it. If another input ends it instead, `conflict` says so.
    """

    at: Sequence[Result] = ()
    past: Sequence[Result] = ()
    governing: Result | None = None
    beyond: Result | None = None
    conflict: str = ""


def edges_at(tester: Tester, cases: Trials, inside: Floats, outside: Floats) -> list[Edge]:
    """Explain two values for each case, by the rules that set a limit or that are not met.

    Where the two are the same value, the governing rule is the one that most stands in its way.
    """
    twice = cases.only(np.arange(len(cases)).repeat(2))
    trials = twice.with_values({tester.paths[0]: np.column_stack([inside, outside]).ravel()})
    decisions = tester.decide(trials)
    broken = broken_constraints(decisions[0].judgement.scope.inputs, tester.library)
    conflicts = {row: f"{each.field.path} {each.message}" for row, _, each in broken}
    worst = [trials.outcomes(each, each.outcomes).reshape(-1, 2).max(axis=1) for each in decisions]
    credits = {id_ for pack in tester.packs for id_ in pack.credits}
    rooms = tester.batch.design(0).lists.get(ROOMS, ())

    def rank(pair: tuple[Result, Result]) -> tuple[int, bool, float]:
        before, after = pair
        is_new_in_room = after.subject and after.item < len(rooms) and not _severity(before)
        room = rooms[after.item] if is_new_in_room else {}
        return (
            _severity(after),
            # A charge rule that fails only with the credit that it needs does not set the limit.
            after.rule in credits and before.outcome != Outcome.FAIL,
            # Of rooms that all need the same area, the smallest is the one that this matters to.
            -float(room[FLOOR_AREA].value) if FLOOR_AREA in room else -np.inf,
        )

    edges = []
    for case in range(len(cases)):
        telling = [
            each
            for each, outcomes in zip(decisions, worst, strict=True)
            if sets_limit(each.rule.tags) or outcomes[case] > Outcome.REVIEW
        ]
        at_value, past = (results_in(telling, trials, 2 * case + n) for n in (0, 1))
        pairs = [
            (before, after)
            for before, after in zip(at_value, past, strict=True)
            if _severity(after) > (_severity(before) if inside[case] != outside[case] else 0)
        ]
        governing, beyond = max(pairs, key=rank) if pairs else (None, None)
        edges.append(Edge(at_value, past, governing, beyond, conflicts.get(2 * case + 1, "")))
    return edges


def results_in(decisions: Sequence[Decision], trials: Trials, row: int) -> list[Result]:
    """Return what the rules find for the item of one trial, and for its design as a whole."""
    item = int(trials.items[row])
    return [
        result
        for each in decisions
        for result in Explainer(each, with_notices=False).every_result(
            row, item if item != EVERY_ITEM and each.rule.for_each == trials.owner else None
        )
    ]


def _severity(result: Result) -> int:
    """Rank how surely a result ends a stretch, with 0 if it does not. To be out of scope ranks highest."""
    if result.outcome == Outcome.FAIL:
        return Outcome.FAIL + ("scope" in result.tags)
    return result.outcome if sets_limit(result.tags) and result.outcome > Outcome.PASS else 0


@dataclass(frozen=True)
class Limit:
    """The limit of the charge or of the floor area, with what it rests on.

    `figure` is as `limit_figures` gives it. `gap` is a value on the safe side of the whole stretch that
    does not pass, and `windows` are further stretches that pass beyond the limit.
    """

    path: str
    figure: float
    value: Quantity | None = None
    edge: Edge = Edge()
    gap: Quantity | None = None
    windows: Sequence[tuple[Quantity, Quantity | None]] = ()
    # The premises and credits that are not settled at the limit, and what a companion pack says.
    doubts: Sequence[Result] = ()

    @property
    def status(self) -> Status:
        if not np.isnan(self.figure):
            return "limited" if self.value else "unlimited"
        if self.edge.beyond and "scope" in self.edge.beyond.tags:
            return "out_of_scope"
        is_undecided = self.edge.beyond and self.edge.beyond.outcome == Outcome.INCOMPLETE
        return "unknown" if is_undecided else "none_passes"

    @property
    def rounding(self) -> Rounding:
        return "down" if self.path == CHARGE else "up"

    @property
    def is_final(self) -> bool:
        """Whether the design fails beyond the limit. If not, more inputs or evidence may move it."""
        return not self.edge.beyond or self.edge.beyond.outcome == Outcome.FAIL

    @property
    def missing(self) -> tuple[str, ...]:
        """The inputs that could move the limit further out. If a rule fails, only its scope can."""
        if self.status in ("none_passes", "out_of_scope"):
            return ()
        fails = any(each.outcome == Outcome.FAIL for each in self.edge.past)
        own = (r for r in self.edge.past if "scope" in r.tags or (sets_limit(r.tags) and not fails))
        return tuple(dict.fromkeys(name for result in own for name in result.missing))

    @property
    def provisional(self) -> bool:
        results = (*self.edge.at, *self.edge.past)
        return any(r.unconfirmed for r in results if sets_limit(r.tags) or r is self.edge.beyond)


def find_limit(search: Search, path: str) -> Limit:
    """Find the limit of the charge or of the floor area, for all the rooms of the first design."""
    return room_limits(search, [EVERY_ITEM], path, FIGURES)[0]


def room_limits(
    search: Search, rooms: Sequence[int], path: str, figures: int = FEW_FIGURES
) -> list[Limit]:
    """Find the limit for each of these rooms of the first design."""
    if not (search.packs and rooms):
        return [Limit(path, np.nan)] * len(rooms)
    tester, field = search.tester(path), search.library.fields[path]
    cases = Trials(np.zeros(len(rooms), np.intp), np.array(rooms, np.intp))
    every = tester.solve(cases, Goal(), figures)
    found = every.first_of_each(len(cases))
    inside = np.nan_to_num(found.last, nan=span_of(field)[0])
    edges = edges_at(tester, cases, inside, np.where(np.isnan(found.beyond), inside, found.beyond))
    doubts = _doubts(search, cases.with_values({path: inside}))

    def quantity(value: float) -> Quantity | None:
        return None if np.isnan(value) else Quantity(float(value), field.dimension)

    def limit_of(case: int, figure: float) -> Limit:
        if np.isnan(figure):
            return Limit(path, figure, edge=edges[case])
        windows = [
            (Quantity(first, field.dimension), quantity(beyond) and quantity(last))
            for own, _, first, last, beyond in zip(*every, strict=True)
            if own == case
        ]
        gap = quantity(found.before[case])
        return Limit(path, figure, windows[0][1], edges[case], gap, windows[1:], doubts[case])

    return [limit_of(case, figure) for case, figure in enumerate(_figures(found, path).tolist())]


def _doubts(search: Search, trials: Trials) -> list[list[Result]]:
    """Check each trial in full, and return the premises and credits that it does not pass."""
    inputs, packs = trials.inputs(search.batch, search.library), [*search.packs, *search.companions]
    decisions = decide(inputs, packs, RiskFields(inputs, search.library), search.evidence, False)
    unsettled = [
        each
        for each in decisions
        if (CHARGE_PREMISE in each.rule.tags or each.rule.id in each.pack.credits)
        and (each.outcomes > Outcome.PASS).any()
    ]
    results = (results_in(unsettled, trials, row) for row in range(len(trials)))
    return [[each for each in own if each.outcome > Outcome.PASS] for own in results]


@dataclass(frozen=True)
class Limits:
    """Both limits under one standard, or under all standards together if `standard` is None."""

    standard: str | None
    max_charge: Limit
    min_area: Limit


def find_limits(search: Search) -> list[Limits]:
    """Return the limits under all the packs together and then under each, or none if there is no pack."""

    def both(standard: str | None, packs: Sequence[Pack]) -> Limits:
        own = replace(search, packs=packs)
        return Limits(standard, find_limit(own, CHARGE), find_limit(own, FLOOR_AREA))

    each = [both(pack.id, [pack]) for pack in search.packs]
    if len(each) > 1:
        return [both(None, search.packs), *each]
    return [*(replace(only, standard=None) for only in each), *each]
