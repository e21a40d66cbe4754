"""Run the search for one seed: draw, check, and hold the verdicts to the oracle."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from random import Random
from typing import NamedTuple

import yaml

from checker.packs.pack import CHARGE_LIMIT, IGNITION_SOURCE
from tests.false_passes import oracle, worsening
from tests.false_passes.drawing import LIBRARY, as_data, draw_design
from tests.false_passes.verdicts import REFUSED, Checker, every_rule

CHARGE_STANDARDS = [id_ for id_ in LIBRARY.standard_ids if LIBRARY.pack(id_).has_tag(CHARGE_LIMIT)]
STANDARDS = [
    id_
    for id_ in LIBRARY.standard_ids
    if id_ in CHARGE_STANDARDS or LIBRARY.pack(id_).has_tag(IGNITION_SOURCE)
]
# The seed and the designs per batch of the search that every test run makes.
QUICK_SEED, QUICK_SIZE = 1, 100
# A long search leaves its size and its result here, for the validation page.
LONG_RUN_RECORD = Path(__file__).with_name("long-run.txt")


class Finding(NamedTuple):
    """A design that breaks a property. `before` is the better design that it was made from."""

    seed: int
    standards: tuple
    confirmed_rules: tuple
    reason: str
    design: dict
    before: dict | None = None

    def __str__(self):
        evidence = ", ".join(self.confirmed_rules) or "no rule"
        if list(self.confirmed_rules) == every_rule(self.standards):
            evidence = "every rule of the standards"
        designs = [
            {"standards": list(self.standards), **as_data(design)}
            for design in (self.before, self.design)
            if design
        ]
        text = yaml.safe_dump_all(designs, sort_keys=False, allow_unicode=True)
        return f"# Seed {self.seed}, with evidence for {evidence}: {self.reason}\n{text}"


@dataclass
class Result:
    """What a search tried and found. The keys of `verdicts` are (standards, evidence, verdict)."""

    designs: int = 0
    verdicts: Counter = field(default_factory=Counter)
    # The checks that the oracle would not let pass, and the passes that it would not let pass with
    # four times the charge.
    unsafe: int = 0
    passes_near_limit: int = 0
    # The pairs of verdicts that were compared, by kind of change, and the listed steps that were met.
    comparisons: Counter = field(default_factory=Counter)
    steps: Counter = field(default_factory=Counter)
    false_passes: list = field(default_factory=list)
    improvements: list = field(default_factory=list)

    def count(self, verdict):
        return sum(n for (_, _, each), n in self.verdicts.items() if each == verdict)

    def __str__(self):
        return (
            f"{self.designs:,} designs, each checked with and without evidence: "
            f"{self.count('pass'):,} passes, of which {len(self.false_passes):,} are false; "
            f"{self.comparisons.total():,} comparisons with a worse design, of which "
            f"{len(self.improvements):,} improve the verdict outside the listed steps"
        )


def choices_of_standards(seed):
    """Return each standard alone, two that limit charge, and one of those with one that does not."""
    rng = Random(seed)
    first = rng.choice(CHARGE_STANDARDS)
    family = LIBRARY.pack(first).family
    second = rng.choice([id_ for id_ in CHARGE_STANDARDS if LIBRARY.pack(id_).family != family])
    other = rng.choice([id_ for id_ in STANDARDS if id_ not in CHARGE_STANDARDS])
    return [*((id_,) for id_ in STANDARDS), (first, second), (other, rng.choice(CHARGE_STANDARDS))]


def search(seed=QUICK_SEED, size=QUICK_SIZE, result=None):
    """Search one batch for each choice of standards, and add what is found to `result`."""
    result = result or Result()
    for standards in choices_of_standards(seed):
        search_batch(seed, size, standards, result)
    return result


def search_batch(seed, size, standards, result, has_companions=True):
    """Draw `size` designs, make each worse in every way, and check them all."""
    rng = Random(f"{seed} {standards}")
    drawn = [draw_design(rng, standards) for _ in range(size)]
    changes = [(row, c) for row, each in enumerate(drawn) for c in worsening.changes(rng, each)]
    designs = drawn + [change.after for _, change in changes]
    checker = Checker(designs, standards, has_companions)
    result.designs += len(designs) - len(checker.refused)
    for confirmed_rules in (), tuple(every_rule(standards)):
        verdicts, case = checker.verdicts(confirmed_rules), (seed, standards, confirmed_rules)
        result.verdicts.update((standards, bool(confirmed_rules), verdict) for verdict in verdicts)
        for design, verdict in zip(designs, verdicts, strict=True):
            _hold_to_oracle(case, design, verdict, result)
        for (row, change), after in zip(changes, verdicts[len(drawn) :], strict=True):
            _compare(case, change, verdicts[row], after, result)


def _hold_to_oracle(case, design, verdict, result):
    standards, has_evidence = case[1], bool(case[2])
    if verdict == REFUSED:
        return
    reason = oracle.objection(design, standards, has_evidence)
    result.unsafe += bool(reason)
    if verdict == "pass" and reason:
        result.false_passes.append(Finding(*case, f"passes, but {reason}", design))
    elif verdict == "pass":
        larger = design | {"equipment.charge": 4 * design.get("equipment.charge", 0)}
        result.passes_near_limit += bool(oracle.objection(larger, standards, has_evidence))


def _compare(case, change, before, after, result):
    if REFUSED in (before, after):
        return
    result.comparisons[change.kind] += 1
    if not worsening.is_better(before, after):
        return
    if step := worsening.step_at(change, case[1]):
        result.steps[step] += 1
    else:
        reason = f"{change.kind} ({change.path}) turns {before} into {after}"
        result.improvements.append(Finding(*case, reason, change.after, change.before))
