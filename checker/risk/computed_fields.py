"""Offer the risk results to formulas as `risk.*` fields. They are computed only when they are needed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np

from checker import progress
from checker.evaluation.field_values import Input, Inputs
from checker.evaluation.scope import Scope
from checker.inputs.columns import distinct
from checker.inputs.fields import Field
from checker.language.tracing import Trace
from checker.language.values import Indices, Value, text
from checker.packs.library import Library
from checker.risk.field_record import RECORD, recorded_lower_bound
from checker.risk.room_gas import longest_flammable_time
from checker.units.quantities import LARGEST

# Most checks assess no risk, so the risk core is imported only where it is used.
if TYPE_CHECKING:
    from checker.risk.assessment import Frequencies
    from checker.risk.results import Credibility, RiskResult

_IGNITION_FREQUENCY = "risk.ignition_frequency"
_DOUBTS = "risk.doubts"
_FREQUENCIES: dict[str, Callable[[RiskResult], float]] = {
    _IGNITION_FREQUENCY: lambda result: result.at_least,
    "risk.death_frequency": lambda result: result.death_frequency,
    "risk.upper_frequency": lambda risk: max(risk.band.high if risk.band else 0.0, risk.at_least),
    "risk.richer_layer_frequency": lambda result: max(result.with_richer_layers, result.at_least),
}
_CONDITIONS: dict[str, Callable[[RiskResult], bool]] = {
    "risk.outside_checked_range": lambda result: result.outside_checked_range,
    "risk.is_uncertain": lambda result: result.band is not None,
    "risk.has_listed_leaks": lambda result: result.credibility is not None,
}
# These are known only where the design lists its leaks.
_CREDIBILITY: dict[str, Callable[[Credibility], float]] = {
    "risk.fast_leak_frequency": lambda found: found.fast_leak_frequency,
    "risk.single_value_share": lambda found: found.single_value_share,
}


@dataclass(frozen=True)
class RiskFields:
    """The computed `risk.*` fields of a batch of designs. `results` caches the result of each row."""

    inputs: Inputs
    library: Library
    results: dict[int, RiskResult] = field(default_factory=dict)

    def has_risk_inputs(self, row: int) -> bool:
        """Return whether the design in this row gives any `risk.*` input."""
        return self.inputs.batch.design(row).describes_risk

    def result(self, row: int) -> RiskResult:
        """Return the risk of the design in this row, and assess it first if that is needed."""
        from checker.risk.assessment import assess_risk

        if row not in self.results:
            if (designs := self.inputs.batch.size) > 1:
                progress.advance("Assessing risk", len(self.results) + 1, designs)
            self.results[row] = assess_risk(self.scope(row))
        return self.results[row]

    def scope(self, row: int) -> Scope:
        """Return the scope of the design in this row alone, with each range at its mean."""
        batch = replace(self.inputs.batch.single(row), with_ranges=False)
        return Scope.of(self.inputs.for_batch(batch), self.library.symbols)

    def __call__(self, declared: Field, rows: Indices) -> Value:
        """Return the value of a computed field for these rows."""
        if declared.key.endswith("flammable_time"):
            return self._of_each(partial(longest_flammable_time, declared=declared), rows)
        if declared.path == f"{RECORD}.lower_bound":
            return self._of_each(recorded_lower_bound, rows)
        if declared.path in _FREQUENCIES:
            return _frequency(self, declared, rows)
        if declared.path in _CONDITIONS:
            results = map(self.result, rows.tolist())
            holds = np.fromiter(map(_CONDITIONS[declared.path], results), np.bool_)
            return Value(holds, holds)
        if declared.parent == _DOUBTS or declared.path in _CREDIBILITY:
            return _credibility(self, declared, rows)
        return Input(self.inputs, declared, rows, rows).value()

    def _of_each(self, value_of: Callable[[Scope], Value], rows: Indices) -> Value:
        """Return a value that is found for one design at a time."""
        values = [value_of(self.scope(row)) for row in rows.tolist()]
        return Value(
            np.array([value.low for value in values]),
            np.array([value.high for value in values]),
            origin=lambda entry: Trace(values[entry], 1).of(0),
            groups=lambda: rows,
        )

    @cached_property
    def of_copies(self) -> Frequencies | None:
        """The frequencies of all rows, where they are copies of one design that can be run together."""
        from checker.risk.assessment import can_assess_together, frequencies_of

        symbols = self.library.symbols
        if self.inputs.batch.size > 2 and can_assess_together(self.inputs, symbols):
            return frequencies_of(self.inputs, symbols)
        return None


def _frequency(risk: RiskFields, declared: Field, rows: Indices) -> Value:
    """An incomplete assessment gives a lower bound. That can fail a rule, but cannot pass one."""
    if declared.path == _IGNITION_FREQUENCY and risk.of_copies:
        low, complete = risk.of_copies.headline[rows], risk.of_copies.is_complete[rows]
    else:
        results = [risk.result(row) for row in rows.tolist()]
        low = np.array(list(map(_FREQUENCIES[declared.path], results)), np.float64)
        complete = np.array([result.ignition_frequency is not None for result in results])
    return Value(
        low,
        np.where(complete, low, LARGEST),
        origin=lambda entry: risk.result(int(rows[entry])).facts,
        groups=lambda: rows,
    )


def _credibility(risk: RiskFields, declared: Field, rows: Indices) -> Value:
    found = [risk.result(row).credibility for row in rows.tolist()]
    if declared.parent == _DOUBTS:
        names = [each.about(declared.key) if each else () for each in found]
        labels, codes = distinct([", ".join(own) for own in names])
        return text(codes, labels)
    values = np.array(
        [_CREDIBILITY[declared.path](each) if each else np.nan for each in found], np.float64
    )
    return Value(np.nan_to_num(values), np.nan_to_num(values, nan=declared.maximum))
