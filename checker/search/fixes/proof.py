"""Check each changed design against every rule, and find what it would still need.

Some inputs must follow a change: those that grow with it, and those that it makes invalid.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.designs.checks import broken_constraints
from checker.distributions import Indices, Mask
from checker.engine.decision import Decision
from checker.engine.policy import decide
from checker.engine.results import Change, OpenRule
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome, Outcomes
from checker.inputs.columns import Batch
from checker.inputs.designs import label
from checker.inputs.fields import Field
from checker.packs.pack import Pack
from checker.risk.computed_fields import RiskFields
from checker.search.fixes.proposals import Failures
from checker.search.passing import standing
from checker.search.trials import EVERY_ITEM, Trials
from checker.units.display import format_quantity, round_quantity, typed_quantity
from checker.units.quantities import Quantity

_DIGITS = 4


@dataclass
class Proof:
    """Whether a change meets its rule and breaks no other rule, and the rules that it leaves open."""

    holds: bool = True
    side_effects: list[Change] = field(default_factory=list)
    to_confirm: list[OpenRule] = field(default_factory=list)
    undecided: list[OpenRule] = field(default_factory=list)


def prove(failures: Failures, trials: Trials, packs: Sequence[Pack]) -> Iterator[Proof]:
    """Yield the proof of each trial."""
    for part in trials.in_parts(failures.tester.batch):
        yield from _prove(failures, trials.only(part), packs)


def _prove(failures: Failures, trials: Trials, packs: Sequence[Pack]) -> list[Proof]:
    # The unchanged designs follow the changed ones in the same batch, so that the same rules see both.
    _, first, unchanged = np.unique(trials.rows, return_index=True, return_inverse=True)
    both = trials.only(np.concatenate([np.arange(len(trials)), first]))
    for values in both.values.values():
        values[len(trials) :] = np.nan
    library, proofs = failures.library, [Proof() for _ in range(len(trials))]
    batch = failures.tester.batch
    inputs = both.inputs(batch, library)
    for row, _, _ in broken_constraints(inputs, library):
        if row < len(trials):
            proofs[row].holds = False
    originals = np.concatenate([unchanged, np.arange(len(first))]) + len(trials)
    for row, change in _side_effects(both, batch, inputs, originals):
        proofs[row].side_effects.append(change)
    for decision in decide(inputs, packs, RiskFields(inputs, library), failures.evidence, False):
        if (after := standing(decision)).max(initial=0) > Outcome.PASS:
            before = _for_originals(decision, after, originals)
            _compare(failures, decision, both, after, before, proofs)
    return proofs


def _for_originals(decision: Decision, outcomes: Outcomes, originals: Indices) -> Outcomes:
    """Return for each entry the outcome of the same entry in the unchanged design."""
    scope = decision.judgement.scope
    if not decision.rule.for_each:
        return outcomes[originals]
    return outcomes[
        scope.inputs.items(scope.symbols.fields[decision.rule.for_each]).positions(originals)
    ]


def _compare(
    failures: Failures,
    decision: Decision,
    trials: Trials,
    after: Outcomes,
    before: Outcomes,
    proofs: list[Proof],
) -> None:
    rule, target = decision.rule, failures.decision.rule
    is_same_pack = decision.pack.id == failures.pack.id

    def of(designs: Mask) -> Iterator[Proof]:
        return (proofs[row] for row in np.flatnonzero(designs[: len(proofs)]))

    anywhere, own = decision.judgement.any_by_design, trials.outcomes(decision, after)
    was_met = (before == Outcome.PASS) | (before == Outcome.REVIEW)
    is_broken = anywhere(
        ((after == Outcome.FAIL) & (before < after)) | ((after == Outcome.INCOMPLETE) & was_met)
    )
    to_confirm = anywhere((after == Outcome.REVIEW) & (before != after))
    if is_same_pack and rule.id == target.id:
        is_broken = is_broken | (own > Outcome.REVIEW)
    if is_same_pack and rule.id in target.needed_rules:
        to_confirm = to_confirm | (own == Outcome.REVIEW)
    named = OpenRule(decision.pack.id, rule.id, rule.title)
    for proof in of(is_broken):
        proof.holds = False
    for proof in of(to_confirm):
        proof.to_confirm.append(named)
    for proof in of(anywhere((after == Outcome.INCOMPLETE) & (before != after))):
        proof.undecided.append(named)


def _side_effects(
    trials: Trials, before: Batch, inputs: Inputs, originals: Indices
) -> Iterator[tuple[int, Change]]:
    """Yield the position of a trial, and an input that differs in it without being one of its values.

    `inputs` are the designs of the trials, and `originals` holds the row of each one's unchanged design.
    """
    fields = before.fields
    changed = [path for path, own in trials.values.items() if not np.isnan(own).all()]
    touched = {*changed, *(each.path for path in changed for each in fields.set_aside_by(path))}
    for each in fields.values():
        if not touched.isdisjoint([each.path, *each.depends_on]) and before.gives(each):
            yield from _of_field(each, trials, inputs, originals)


def _of_field(
    field: Field, trials: Trials, inputs: Inputs, originals: Indices
) -> Iterator[tuple[int, Change]]:
    fields, now = inputs.batch.fields, inputs.batch.column(field).values
    owner = fields.list_of(field)
    items = inputs.items(owner) if owner else None
    rows = items.rows if items else np.arange(len(now))
    indices = items.indices if items else np.zeros(len(now), np.intp)
    old = now[items.positions(originals) if items else originals]
    is_set = ~np.isnan(trials.values.get(field.path, np.full(len(trials), np.nan)))[rows]
    if owner and owner.path == trials.owner:
        is_set &= (trials.items[rows] == EVERY_ITEM) | (trials.items[rows] == indices)
    for entry in np.flatnonzero(~np.isnan(old) & (now != old) & ~is_set).tolist():
        name = label(field, fields, int(indices[entry]))
        units = "ip" if inputs.inch_pound[rows[entry]] else "si"
        if np.isnan(now[entry]):
            # A list that is a part of a whole goes with all its items.
            is_part = any(field.parent in each.parts for each in fields.values())
            yield int(rows[entry]), Change(field.parent if is_part else name, None, "")
            continue
        value = round_quantity(Quantity(float(now[entry]), field.dimension), units, "up", _DIGITS)
        quantity = Quantity(value, field.dimension)
        words = f"a {field.label} of {format_quantity(quantity, units, digits=_DIGITS)}"
        yield int(rows[entry]), Change(name, typed_quantity(quantity, units, _DIGITS), words)
