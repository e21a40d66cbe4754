"""The risk core's results as `risk.*` in formulas, computed only when a rule or a report asks."""

from dataclasses import dataclass, field

import numpy as np

from checker.engine.field_values import Input, Inputs
from checker.engine.frames import Frame
from checker.engine.library import Library
from checker.engine.risk_assessment import assess_risk
from checker.engine.risk_results import RiskResult
from checker.inputs.fields import Field
from checker.language.values import Indices, Value
from checker.units.quantities import LARGEST


@dataclass(frozen=True)
class RiskNames:
    inputs: Inputs
    library: Library
    _results: dict[int, RiskResult] = field(default_factory=dict)

    @property
    def was_asked(self) -> bool:
        return bool(self._results)

    def is_described(self, row: int) -> bool:
        design = self.inputs.batch.design(row)
        return any(path.startswith("risk.") for path in (*design.entries, *design.lists))

    def result(self, row: int) -> RiskResult:
        if row not in self._results:
            inputs = Inputs(self.inputs.batch.single(row), self.inputs.refrigerants)
            self._results[row] = assess_risk(Frame.of(inputs, self.library.vocabulary))
        return self._results[row]

    def __call__(self, declared: Field, rows: Indices) -> Value:
        if declared.path not in ("risk.ignition_frequency", "risk.outside_checked_range"):
            return Input(self.inputs, declared, rows, rows).value()
        results = [self.result(int(row)) for row in rows]
        if declared.key == "outside_checked_range":
            outside = np.array([result.outside_checked_range for result in results], dtype=np.bool_)
            return Value(outside, outside)
        # What was assessed is a lower bound, which is enough to fail a rule but not to pass one.
        low = np.array([result.at_least for result in results])
        complete = np.array([result.ignition_frequency is not None for result in results])
        return Value(
            low, np.where(complete, low, LARGEST), origin=lambda entry: results[entry].facts
        )
