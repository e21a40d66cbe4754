"""Get the product's verdicts on many drawn designs at once."""

from functools import lru_cache

import numpy as np

from checker.designs.checks import broken_constraints, check_references
from checker.engine.evidence.matching import evidence_for
from checker.engine.pack_choice import packs_named, with_companions
from checker.engine.policy import decide
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome
from checker.inputs.columns import Batch
from checker.inputs.designs import Design, Entry
from checker.inputs.evidence import Evidence
from checker.problems import Location, Problems
from checker.risk.computed_fields import RiskFields
from checker.studies.catalogue.screening import screen
from tests.false_passes.drawing import LIBRARY, as_text

REFUSED = "refused"
LOCATION = Location("drawn")


def evidence_data(rules):
    return {rule: {"by": "A. Tester", "document": "Test report 12"} for rule in rules}


def every_rule(standards):
    """Return the rules of the standards themselves, without those of a companion pack."""
    packs = packs_named(LIBRARY, standards)
    return [f"{pack.id}/{rule.id}" for pack in packs for rule in pack.judging_rules]


@lru_cache(maxsize=20_000)
def _entry(path, value):
    text = str(as_text(path, value))
    return Entry(LIBRARY.fields[path].read(text), text, LOCATION)


def _records(path, items):
    if LIBRARY.fields[path].shape == "checklist":
        answers = {item["name"]: {"reason": item["reason"]} for item in items}
        items = [answers.get(name, {}) for name in LIBRARY.fields[f"{path}.name"].choices]
    return [{f"{path}.{k}": _entry(f"{path}.{k}", v) for k, v in item.items()} for item in items]


def _read(drawn, problems):
    """Read a drawn design. The designs share most values, so each value is parsed only once."""
    design = Design(LOCATION)
    with problems.at(LOCATION):
        for path, value in drawn.items():
            if isinstance(value, list):
                design.lists[path] = _records(path, value)
            else:
                design.entries[path] = _entry(path, value)
    check_references(design, LIBRARY, problems)
    return design


def _evidence(rules, packs):
    evidence = {rule: [Evidence(**entry)] for rule, entry in evidence_data(rules).items()}
    return evidence_for(Design(LOCATION, evidence=evidence), LIBRARY, packs)


class Checker:
    """Drawn designs that are read once, and can then be checked with different evidence."""

    def __init__(self, designs, standards, has_companions=True):
        self.packs = packs_named(LIBRARY, standards)
        if has_companions:
            self.packs = with_companions(self.packs, LIBRARY)
        problems = [Problems() for _ in designs]
        self.batch = Batch(list(map(_read, designs, problems)), LIBRARY.fields)
        self.refused = {row for row, each in enumerate(problems) if each.found}
        self.refused |= {row for row, _, _ in broken_constraints(self._inputs(), LIBRARY)}

    def _inputs(self):
        return Inputs(self.batch, LIBRARY.refrigerants)

    def verdicts(self, confirmed_rules=()):
        """Return each design's verdict, or `REFUSED` where its inputs are an error."""
        inputs, worst = self._inputs(), np.zeros(self.batch.size, np.int8)
        evidence = _evidence(confirmed_rules, self.packs)
        for decision in decide(inputs, self.packs, RiskFields(inputs, LIBRARY), evidence, False):
            if not decision.rule.is_exemption:
                worst = np.maximum(worst, decision.judgement.by_design(decision.outcomes))
        return [
            REFUSED if row in self.refused else str(Outcome(outcome))
            for row, outcome in enumerate(worst.tolist())
        ]

    def missing_inputs(self):
        """Return the names of the inputs that each design is asked for."""
        found = screen(self._inputs(), LIBRARY, self.packs, _evidence((), self.packs), False)
        return [
            [name for name, where in found.missing.items() if where[row]]
            for row in range(self.batch.size)
        ]
