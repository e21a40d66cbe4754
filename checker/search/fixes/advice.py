"""Find the fixes for every rule that a batch of designs does not meet, and put them into words."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from checker import progress
from checker.distributions import Floats
from checker.engine.decision import Decision
from checker.engine.results import Change, Fix, Result
from checker.evaluation.rules import Outcome
from checker.inputs.designs import label
from checker.inputs.field_paths import CHARGE, FLOOR_AREA
from checker.inputs.fields import Field
from checker.packs.library import Library
from checker.packs.pack import Pack
from checker.search.fixes.proof import prove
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
from checker.search.trials import EVERY_ITEM
from checker.units.display import format_quantity, typed_quantity
from checker.units.quantities import Quantity

# The proof of a fix finds the risk again, which takes long. So a design with a risk gets only a few.
_MAX_FIXES_WITH_RISK = 6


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
    proofs = prove(failures, failures.trials(proposals.failures, proposals.values), packs)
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
