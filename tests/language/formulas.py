"""Evaluate formulas on a few invented fields, with the scopes that the engine itself uses."""

import json

from checker.evaluation.field_values import Inputs
from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch
from checker.inputs.designs import read_design
from checker.inputs.documents import parse_document
from checker.inputs.field_index import Fields
from checker.language.evaluator import evaluate
from checker.language.facts import Fact
from checker.language.parser import parse
from checker.language.tracing import Trace
from checker.language.working import reading_of, step
from checker.packs.library import open_library
from checker.packs.symbols import Symbols
from checker.problems import Problems
from checker.units.quantities import Quantity

DECLARED = """
units: {type: choice, choices: [si, ip], default: si}
p: {type: boolean}
q: {type: boolean}
x: {type: number, min: -100, max: 100}
y: {type: number, min: -100, max: 100}
mass: {type: mass}
heat: {type: temperature}
colour: {type: choice, choices: [red, green, blue]}
extra: {type: mass, if_absent: There is none.}
boxes: {type: list, item: box, may_be_empty: true}
boxes.size: {type: number}
boxes.double: {type: number, formula: 2 * box.size}
boxes.open: {type: boolean}
"""
FIELDS = Fields(parse_document(DECLARED, "fields", Problems()).entries.items(), Problems())


class Evaluated:
    def __init__(self, formula, *designs):
        problems = Problems()
        rows = [
            read_design(
                parse_document(json.dumps({"format": 1} | design), "d", problems), FIELDS, problems
            )
            for design in designs or [{}]
        ]
        problems.raise_if_any()
        symbols = Symbols(FIELDS)
        self.node = parse(formula) if isinstance(formula, str) else formula
        self.type = symbols.checker().check(self.node)
        self.scope = Scope.of(Inputs(Batch(rows, FIELDS), open_library().refrigerants), symbols)
        self.value = evaluate(self.node, self.scope)

    def at(self, row=0):
        found = reading_of(self.node, self.scope, row).value
        return found.value if isinstance(found, Quantity) else found

    def lacking(self, kind="missing", row=0):
        found = Trace(self.value, self.scope.size, only_unknown=True).of(row)
        return sorted(f.name for f in found if isinstance(f, Fact) and f.kind == kind)

    def step(self):
        return step("it", self.node, self.scope, 0)


def value_of(formula, **design):
    return Evaluated(formula, design).at()
