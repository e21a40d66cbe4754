"""Find the fixes for every rule that a batch of designs does not meet, and put them into words.

Each is proved: the changed design is checked against every rule, to find what it would still need.
Some inputs must follow a change: those that grow with it, and those that it makes invalid.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from checker import progress
from checker.designs.checks import broken_constraints
from checker.distributions import Floats, Indices, Mask
from checker.engine.decision import Decision
from checker.engine.policy import decide
from checker.engine.results import Change, Fix, OpenRule, Result
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome, Outcomes
from checker.inputs.columns import Batch
from checker.inputs.designs import label
from checker.inputs.field_paths import CHARGE, FLOOR_AREA
from checker.inputs.fields import Field
from checker.packs.library import Library
from checker.packs.pack import Pack
from checker.risk.computed_fields import RiskFields
from checker.search.fixes.proposals import (
    DIGITS,
    Failures,
    Proposals,
    choice_of,
    code_of,
    failures_in,
    propose,
)
from checker.search.limits import batch_search
from checker.search.passing import standing
from checker.search.trials import EVERY_ITEM, Trials
from checker.units.display import format_quantity, round_quantity, typed_quantity
from checker.units.quantities import Quantity

# The proof of a fix finds the risk again, which takes long. So a design with a risk gets only a few.
_MAX_FIXES_WITH_RISK = 6
_SIDE_EFFECT_DIGITS = 4


@dataclass
class Advice:
    """The fixes for one result, and the charge and the floor area at which its rule alone is met."""

    fixes: list[Fix] = field(default_factory=list)
    passing: dict[str, Quantity] = field(default_factory=dict)


# The row of the design, the ids of the pack and the rule, and the item.
Key = tuple[int, str, str, int]


def with_advice(result: Result, row: int, found: Mapping[Key, Advice]) -> Result:
    """Return a result of the design in `row` with its fixes."""
    if not (advice := found.get((row, result.standard, result.rule, result.item))):
        return result
    return replace(
        result,
        fixes=tuple(advice.fixes),
        passing_charge=advice.passing.get(CHARGE),
        passing_area=advice.passing.get(FLOOR_AREA),
    )


def find_advice(
    decisions: Sequence[Decision], packs: Sequence[Pack], library: Library
) -> dict[Key, Advice]:
    """Return the advice for each result that is not met, with the least effort first."""
    found: dict[Key, Advice] = {}
    if not any((each.judgement.outcomes == Outcome.FAIL).any() for each in decisions):
        return found
    batch = decisions[0].judgement.scope.inputs.batch
    evidence = batch_search(batch, library, packs).evidence
    every = list(failures_in(decisions, packs, library, evidence))
    has_risk = every and any(pack.reads_risk(rule) for pack in packs for rule in pack.rules)
    left = np.full(batch.size, _MAX_FIXES_WITH_RISK if has_risk else np.inf)
    for done, failures in enumerate(every, start=1):
        proposals, limits = propose(failures)
        _add_passing_values(failures, limits, found)
        _add_fixes(failures, proposals, packs, left, found)
        if batch.size > 1:
            progress.advance("Finding fixes", done, len(every))
    return found


def _key(failures: Failures, failure: int) -> Key:
    row, item = int(failures.cases.rows[failure]), max(int(failures.cases.items[failure]), 0)
    return row, failures.pack.id, failures.decision.rule.id, item


def _add_passing_values(failures: Failures, limits: Proposals, found: dict[Key, Advice]) -> None:
    for position, column in np.argwhere(~np.isnan(limits.values)).tolist():
        declared, value = failures.fields[column], float(limits.values[position, column])
        advice = found.setdefault(_key(failures, limits.failures[position]), Advice())
        advice.passing[declared.path] = Quantity(value, declared.dimension)


def _add_fixes(
    failures: Failures,
    proposals: Proposals,
    packs: Sequence[Pack],
    left: Floats,
    found: dict[Key, Advice],
) -> None:
    """Add the proposals that are proved. `left` holds how many more each design may have proved."""
    efforts = np.array([choice_of(each).effort for each in failures.fields])
    efforts = np.where(np.isnan(proposals.values), 0, efforts)
    chosen = []
    for position in np.lexsort((efforts.sum(axis=1), efforts.max(axis=1))):
        row = failures.cases.rows[proposals.failures[position]]
        left[row] -= 1
        if left[row] >= 0:
            chosen.append(position)
    if not chosen:
        return
    proposals = proposals.only(np.array(chosen))
    proofs = _proofs(failures, failures.trials(proposals.failures, proposals.values), packs)
    for failure, values, proof in zip(
        proposals.failures.tolist(), proposals.values, proofs, strict=True
    ):
        if proof.holds:
            changes = (*_changes(failures, failure, values), *dict.fromkeys(proof.side_effects))
            fix = Fix(changes, tuple(proof.to_confirm), tuple(proof.undecided))
            found.setdefault(_key(failures, failure), Advice()).fixes.append(fix)


def _changes(failures: Failures, failure: int, values: Floats) -> Iterator[Change]:
    """Yield the changes in the order in which their fields are declared, but hardware first."""
    fields, item = failures.library.fields, int(failures.cases.items[failure])
    units = "ip" if failures.is_inch_pound[failure] else "si"
    columns = np.flatnonzero(~np.isnan(values))[::-1].tolist()
    for column in sorted(columns, key=lambda column: -choice_of(failures.fields[column]).effort):
        declared = failures.fields[column]
        text, words = _in_words(declared, float(values[column]), units)
        if failures.is_for_item[failure, column]:
            declared = fields.override_of(declared.path) or declared
        name = declared.path if item == EVERY_ITEM else label(declared, fields, item)
        yield Change(name, text, words)


def _in_words(declared: Field, value: float, units: str) -> tuple[str, str]:
    """Return a value as it is typed into a design, and as part of a sentence."""
    choice = choice_of(declared)
    if choice.options:
        return next(option for option in choice.options if code_of(declared, option[0]) == value)
    quantity = Quantity(value, declared.dimension)
    typed = typed_quantity(quantity, units, DIGITS)
    shown = format_quantity(quantity, units, digits=DIGITS)
    if declared.type_name == "fraction":
        typed = shown = f"{100 * value:.{DIGITS}g} %"
    return typed, choice.says.replace("{value}", shown)


@dataclass
class Proof:
    """Whether a change meets its rule and breaks no other rule, and the rules that it leaves open."""

    holds: bool = True
    side_effects: list[Change] = field(default_factory=list)
    to_confirm: list[OpenRule] = field(default_factory=list)
    undecided: list[OpenRule] = field(default_factory=list)


def _proofs(failures: Failures, trials: Trials, packs: Sequence[Pack]) -> Iterator[Proof]:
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
        value = round_quantity(
            Quantity(float(now[entry]), field.dimension), units, "up", _SIDE_EFFECT_DIGITS
        )
        quantity = Quantity(value, field.dimension)
        words = f"a {field.label} of {format_quantity(quantity, units, digits=_SIDE_EFFECT_DIGITS)}"
        yield (
            int(rows[entry]),
            Change(name, typed_quantity(quantity, units, _SIDE_EFFECT_DIGITS), words),
        )
