"""The risk core's results as `risk.*` in formulas, computed only when a rule or a report asks."""

from dataclasses import dataclass, field

import numpy as np

from checker.engine.field_values import Input, Inputs
from checker.engine.frames import Frame
from checker.engine.library import Library
from checker.engine.risk_assessment import assess_risk
from checker.engine.risk_results import RiskResult
from checker.engine.room_gas import longest_flammable_time
from checker.inputs.fields import Field
from checker.language.tracing import Trace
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
            self._results[row] = assess_risk(self._frame(row))
        return self._results[row]

    def _frame(self, row: int) -> Frame:
        return Frame.of(
            Inputs(self.inputs.batch.single(row), self.inputs.refrigerants), self.library.vocabulary
        )

    def _flammable_times(self, declared: Field, rows: Indices) -> Value:
        each = [longest_flammable_time(self._frame(int(row)), declared) for row in rows]
        low, high = (
            np.array([value.low for value in each]),
            np.array([value.high for value in each]),
        )
        return Value(low, high, origin=lambda entry: Trace(each[entry], 1).of(0))

    def __call__(self, declared: Field, rows: Indices) -> Value:
        if declared.key.endswith("flammable_time"):
            return self._flammable_times(declared, rows)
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
