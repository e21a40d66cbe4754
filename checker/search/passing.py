"""The one definition of passing, for every search.

A trial passes if no rule that is searched fails, if each rule that sets a limit passes outright,
and if its inputs do not contradict each other.
"""

from collections.abc import Iterator, Mapping, Sequence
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
from checker.search.grid import FEW_FIGURES, FIGURES, Grid, search_data
from checker.search.solver import Goal, States, Stretches, solve
from checker.search.trials import EVERY_ITEM, Trials

# Reading the rules for one round takes about as long as the arithmetic of this many trials.
_TRIALS_AT_ONCE, _TRIALS_OF_RISK_AT_ONCE = 4000, 6
# The state of a comparison counts the items for which it holds, in this many steps.
_SHARES = 8

# The ids of a pack and of one of its rules.
RuleKey = tuple[str, str]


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


@dataclass
class Comparison:
    """One comparison, with the `uses` that rules make of it or of its opposite.

    It is followed from trial to trial, which tells the solver where to look closer.
    A trial of the risk takes long, so a rule that reads it counts as one comparison, with no node.
    """

    uses: list[tuple[RuleKey, Node | None]] = field(default_factory=list)
    # The use that a trial first needed. It is then evaluated for every trial, so that all can be compared.
    followed: tuple[RuleKey, Node | None] | None = None

    def state(self, decisions: Mapping[RuleKey, Decision], trials: Trials) -> States:
        """Return how the comparison stands in each trial."""
        needed = (
            (key, node)
            for key, node in self.uses
            if node is None or node in decisions[key].judgement.scope.evaluated
        )
        self.followed = self.followed or next(needed, None)
        if self.followed is None:
            return np.zeros(len(trials), np.int8)
        decision, node = decisions[self.followed[0]], self.followed[1]
        scope = decision.judgement.scope
        holds = evaluate(node, scope).low if node else decision.outcomes <= Outcome.PASS
        holds = np.broadcast_to(holds, scope.size).astype(np.int8)
        if not decision.rule.for_each:
            return holds
        counts = np.maximum(np.bincount(scope.rows, minlength=len(trials)), 1)
        share = np.bincount(scope.rows, holds, len(trials)) / counts
        of_designs = np.ceil(share * _SHARES) + (share == 1)
        return trials.own(decision.judgement, holds, of_designs.astype(np.int8))


def comparisons_on(names: set[str], packs: Sequence[Pack]) -> list[Comparison]:
    """Return the comparisons that the inputs with these names can move."""
    found: dict[object, Comparison] = {}
    for pack in packs:
        for rule in pack.judging_rules:
            own = [(None, rule.id)] if pack.reads_risk(rule) else _comparisons_in(pack, rule, names)
            for node, meaning in own:
                uses = found.setdefault((pack.id, meaning), Comparison()).uses
                uses.append(((pack.id, rule.id), node))
    return list(found.values())


def _comparisons_in(pack: Pack, rule: Rule, names: set[str]) -> Iterator[tuple[Node, object]]:
    """Yield each such comparison behind a rule, with a key that is the same wherever it means the same."""
    pending = [each for each in rule.formulas if names & pack.names_used(rule, [each])]
    symbols, seen = pack.symbols.with_let(rule.let), set[Node]()
    bindings = symbols.checker(rule.for_each).bindings if pending else {}
    while pending:
        if (node := pending.pop()) in seen:
            continue
        seen.add(node)
        if meaning := _meaning(node):
            if not names & (used := pack.names_used(rule, [node])):
                continue
            yield node, (meaning, rule.id if used & rule.let.keys() else "")
        if isinstance(node, Name):
            pending += symbols.formulas_of(node.name, bindings)
        elif not isinstance(node, Aggregate):
            pending += node.children


def _meaning(node: Node) -> object:
    """What is inside `all` or `any` belongs to the items of another list, so it counts as one comparison."""
    if isinstance(node, Operation) and node.operator in COMPARISONS:
        return node.operator in ("<=", ">"), *(each.text for each in node.operands)
    return node.text if isinstance(node, Aggregate) and node.function in ("all", "any") else None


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

    def solve(
        self, cases: Trials, goal: Goal, figures: int = FIGURES, also: Floats | None = None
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
        # The ends of a grid may be beyond the arithmetic of a model. What is not a number cannot pass.
        with np.errstate(all="ignore"):
            return [d for p in self.packs for d in decide_pack(inputs, p, risk, self.evidence)]

    def test(self, trials: Trials) -> tuple[Outcomes, States]:
        """Return the outcome of each trial, and how the comparisons stand in it.

        A trial about one room is checked without the other rooms, unless that turns out to matter.
        So the work grows with the number of rooms, and not with its square.
        """
        is_narrowed = self._is_narrowed(trials)
        outcomes = [np.zeros(0, np.int8)]
        states = [np.zeros((0, 1 + len(self._comparisons)), np.int8)]
        parts = trials.in_parts(self.batch, is_narrowed)
        if self.reads_risk and not {*trials.values} <= {*search_data()["assessed_together"]}:
            parts = list(np.arange(len(trials))[:, None])
        for part in parts:
            found = self._test_part(trials.only(part), is_narrowed)
            if is_narrowed and trials.owner in self._surveyed:
                return self.test(trials)
            outcomes.append(found[0])
            states.append(found[1])
        return np.concatenate(outcomes), np.concatenate(states)

    def _test_part(self, trials: Trials, is_narrowed: bool) -> tuple[Outcomes, States]:
        decisions = self.decide(trials, is_narrowed)
        inputs = decisions[0].judgement.scope.inputs
        broken = broken_constraints(inputs, self.library) if self.with_constraints else ()
        conflicts = np.zeros(len(trials), np.int8)
        conflicts[[row for row, _, _ in broken]] = Outcome.FAIL
        outcomes = [self.outcomes(each, trials) for each in decisions]
        by_id = {(each.pack.id, each.rule.id): each for each in decisions}
        states = [each.state(by_id, trials) for each in self._comparisons]
        self._surveyed.update(inputs.surveyed)
        return np.max([conflicts, *outcomes], axis=0), np.column_stack([conflicts, *states])

    def outcomes(self, decision: Decision, trials: Trials) -> Outcomes:
        """Return what one rule means for each trial. Most rules count only where they fail."""
        if sets_limit(decision.rule.tags) or decision.rule.id in self.deciding:
            return trials.outcomes(decision, standing(decision))
        outcomes = trials.outcomes(decision, decision.outcomes)
        return np.where(outcomes == Outcome.FAIL.value, outcomes, 0)

    @cached_property
    def _comparisons(self) -> list[Comparison]:
        names = {name for path in self.paths for name in self.library.fields.read_as(path)}
        return comparisons_on(names, self.packs)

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
