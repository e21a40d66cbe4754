"""The one definition of passing, for every search.

A trial passes if no rule that is searched fails, if each rule that sets a limit passes outright,
and if its inputs do not contradict each other.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from checker.designs.checks import broken_constraints
from checker.distributions import Floats, Indices
from checker.engine.decision import Cause, Decision
from checker.engine.evidence.matching import MatchedEvidence
from checker.engine.policy import decide_pack
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome, Outcomes
from checker.inputs.columns import Batch
from checker.language.evaluator import evaluate
from checker.language.syntax import COMPARISONS, Aggregate, Name, Node, Operation
from checker.packs.library import Library
from checker.packs.pack import CHARGE_LIMIT, RISK, Pack, Rule
from checker.risk.computed_fields import RiskFields
from checker.search.grid import FEW_FIGURES, FIGURES, Grid
from checker.search.solver import Goal, States, Stretches, solve
from checker.search.trials import EVERY_ITEM, Trials

# Reading the rules for one round takes about as long as the arithmetic of this many trials.
_TRIALS_AT_ONCE, _TRIALS_OF_RISK_AT_ONCE = 4000, 6
# The state of a comparison counts the items for which it holds, in this many steps.
_SHARES = 8


def sets_limit(tags: Sequence[str]) -> bool:
    return CHARGE_LIMIT in tags or RISK in tags


def can_fail(rule: Rule, pack: Pack) -> bool:
    """Return whether any design can fail the rule.

    A companion's rule about a room or a source asks what the standards found, and never fails.
    """
    if rule.unmet_is_review or (pack.is_companion and rule.for_each and not rule.is_spread):
        return False
    return all(route.when or route.require or route.needs for route in rule.routes)


def standing(decision: Decision) -> Outcomes:
    """Return the outcomes, with every rule that is not met as a failure, even if it gives a review."""
    is_unmet = (decision.outcomes == Outcome.REVIEW) & ~decision.judgement.needs_confirming
    is_unmet |= decision.causes == Cause.OUT_OF_SCOPE
    return np.where(is_unmet, np.int8(Outcome.FAIL), decision.outcomes)


@dataclass(frozen=True)
class Tester:
    """Applies all the rules of `packs` to trials that change the fields `paths` of the designs in `batch`.

    The rules in `deciding` must pass outright, as those that set a limit must.
    """

    batch: Batch
    library: Library
    packs: Sequence[Pack]
    evidence: MatchedEvidence
    paths: Sequence[str]
    deciding: Sequence[str] = ()
    with_constraints: bool = True
    # The lists of which a rule has been seen to read all the items together.
    _surveyed: set[str] = field(default_factory=set)
    # The comparisons that some trial has needed. The others are not worth evaluating.
    _needed: set[Node] = field(default_factory=set)

    def solve(
        self,
        cases: Trials,
        goal: Goal,
        figures: int = FIGURES,
        also: Floats | None = None,
    ) -> Stretches:
        """Find where each case passes, with the same value in each of the `paths`.

        `also` has a row of values for each case, which are tried beside those of the grid.
        """

        def test(positions: Indices, values: Floats) -> tuple[Outcomes, States]:
            return self.test(cases.only(positions).with_values(dict.fromkeys(self.paths, values)))

        grid = Grid.of(
            self.library.fields[self.paths[0]],
            min(figures, FEW_FIGURES) if self.reads_risk else figures,
            Inputs(self.batch, self.library.refrigerants).inch_pound[cases.rows],
        )
        return solve(test, grid, goal, self.trials_at_once(cases), also)

    def trials_at_once(self, cases: Trials) -> int:
        """Return how many trials of these cases are worth making in one round."""
        if self.reads_risk:
            return _TRIALS_OF_RISK_AT_ONCE
        items = self.batch.items(self.library.fields[cases.owner]).count[cases.rows]
        return _TRIALS_AT_ONCE // (1 if self._is_narrowed(cases) else int(items.max(initial=1)))

    def decide(self, trials: Trials, is_narrowed: bool = False) -> list[Decision]:
        inputs = trials.inputs(self.batch, self.library, is_narrowed)
        risk = RiskFields(inputs, self.library)
        return [d for pack in self.packs for d in decide_pack(inputs, pack, risk, self.evidence)]

    def test(self, trials: Trials) -> tuple[Outcomes, States]:
        """Return the outcome of each trial, and how the comparisons stand in it.

        A trial about one room is checked without the other rooms, unless that turns out to matter.
        So the work grows with the number of rooms, and not with its square.
        """
        outcomes = np.zeros(len(trials), np.int8)
        states = np.zeros((len(trials), 1 + len(self._comparisons)), np.int8)
        is_narrowed = self._is_narrowed(trials)
        for part in trials.in_parts(self.batch, is_narrowed):
            outcomes[part], states[part] = self._test_part(trials.only(part), is_narrowed)
            if is_narrowed and trials.owner in self._surveyed:
                return self.test(trials)
        return outcomes, states

    def _test_part(self, trials: Trials, is_narrowed: bool) -> tuple[Outcomes, States]:
        decisions = {(d.pack.id, d.rule.id): d for d in self.decide(trials, is_narrowed)}
        inputs = next(iter(decisions.values())).judgement.scope.inputs
        conflicts = np.zeros(len(trials), np.int8)
        if self.with_constraints:
            conflicts[[row for row, _, _ in broken_constraints(inputs, self.library)]] = (
                Outcome.FAIL
            )
        outcomes = [conflicts, *(self.outcomes(each, trials) for each in decisions.values())]
        states = [self._state(decisions[key], node, trials) for key, node in self._comparisons]
        self._surveyed.update(inputs.surveyed)
        return np.max(outcomes, axis=0), np.column_stack([conflicts, *states])

    def outcomes(self, decision: Decision, trials: Trials) -> Outcomes:
        """Return what one rule means for each trial. Most rules count only where they fail."""
        if sets_limit(decision.rule.tags) or decision.rule.id in self.deciding:
            return trials.outcomes(decision, standing(decision))
        outcomes = trials.outcomes(decision, decision.outcomes)
        return np.where(outcomes == Outcome.FAIL.value, outcomes, 0)

    def _state(self, decision: Decision, node: Node | None, trials: Trials) -> States:
        """Return how one comparison stands in each trial. None stands for the whole rule."""
        if node is None:
            return (self.outcomes(decision, trials) > Outcome.PASS).astype(np.int8)
        scope = decision.judgement.scope
        if node not in self._needed and node not in scope.evaluated:
            return np.zeros(len(trials), np.int8)
        self._needed.add(node)
        holds = np.broadcast_to(evaluate(node, scope).low, scope.size)
        share = np.bincount(scope.rows, holds, len(trials)) / np.maximum(
            np.bincount(scope.rows, minlength=len(trials)), 1
        )
        of_designs = np.ceil(share * _SHARES) + (share == 1)
        return trials.own(decision.judgement, holds.astype(np.int8), of_designs.astype(np.int8))

    @cached_property
    def _comparisons(self) -> list[tuple[tuple[str, str], Node | None]]:
        """Each comparison that the changed fields can move, with the ids of a rule that makes it.

        A trial of the risk takes long, so such a rule counts as one comparison.
        """
        names = {name for path in self.paths for name in self.library.fields.read_as(path)}
        found: dict[object, tuple[tuple[str, str], Node | None]] = {}
        for pack, rule in ((p, rule) for p in self.packs for rule in p.judging_rules):
            if pack.reads_risk(rule):
                found[pack.id, rule.id] = (pack.id, rule.id), None
                continue
            for node, meaning in _comparisons_in(rule, pack):
                if names & (used := pack.names_used(rule, [node])):
                    key = pack.id, meaning, rule.id if used & rule.let.keys() else ""
                    found.setdefault(key, ((pack.id, rule.id), node))
        return list(found.values())

    @cached_property
    def reads_risk(self) -> bool:
        return any(pack.reads_risk(rule) for pack in self.packs for rule in pack.judging_rules)

    def _is_narrowed(self, trials: Trials) -> bool:
        """Evidence may name an item by its place in the list, and the risk depends on every room."""
        entries = (each for own in self.evidence.by_rule.values() for each in own.every_entry)
        names_place = (
            e.outcome == "fail" or "[" in "".join(e.subjects) for e in entries if e.subjects
        )
        needs_others = trials.owner in self._surveyed or self.reads_risk or any(names_place)
        return not needs_others and bool((trials.items != EVERY_ITEM).all())


def _comparisons_in(rule: Rule, pack: Pack) -> Iterator[tuple[Node, object]]:
    """Yield the comparisons behind a rule, each with a key that its opposite has too."""
    symbols = pack.symbols.with_let(rule.let)
    bindings = symbols.checker(rule.for_each).bindings
    pending, seen = list(rule.formulas), set[Node]()
    while pending:
        if (node := pending.pop()) in seen:
            continue
        seen.add(node)
        # What is inside belongs to the items of another list, so `all` or `any` counts as one.
        if isinstance(node, Aggregate):
            if node.function in ("all", "any"):
                yield node, node.text
            continue
        if isinstance(node, Operation) and node.operator in COMPARISONS:
            yield node, (node.operator in ("<=", ">"), *(each.text for each in node.operands))
        pending += (
            symbols.formulas_of(node.name, bindings) if isinstance(node, Name) else node.children
        )
