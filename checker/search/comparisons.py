"""Follow the comparisons in the rules from trial to trial. They tell the solver where to look closer."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.engine.decision import Decision
from checker.evaluation.rules import Outcome
from checker.language.evaluator import evaluate
from checker.language.syntax import COMPARISONS, Aggregate, Name, Node, Operation
from checker.packs.pack import Pack, Rule
from checker.search.solver import States
from checker.search.trials import Trials

# The state of a comparison counts the items for which it holds, in this many steps.
_SHARES = 8

# The ids of a pack and of one of its rules.
RuleKey = tuple[str, str]


@dataclass
class Comparison:
    """One comparison, with the `uses` that rules make of it or of its opposite.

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
