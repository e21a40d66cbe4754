"""Offer the risk results to formulas as `risk.*` fields. They are computed only when they are needed."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

from checker import progress
from checker.evaluation.field_values import Inputs
from checker.evaluation.scope import Scope
from checker.inputs.fields import Field
from checker.language.values import Indices, Value
from checker.packs.library import Library

# Most checks assess no risk, so the risk core is imported only where it is used.
if TYPE_CHECKING:
    from checker.risk.copies import Frequencies
    from checker.risk.results import RiskResult


@dataclass(frozen=True)
class RiskFields:
    """The computed `risk.*` fields of a batch of designs. `results` caches the result of each row."""

    inputs: Inputs
    library: Library
    results: "dict[int, RiskResult]" = field(default_factory=dict)

    def has_risk_inputs(self, row: int) -> bool:
        """Return whether the design in this row gives any `risk.*` input."""
        return self.inputs.batch.design(row).describes_risk

    def result(self, row: int) -> "RiskResult":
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
        from checker.risk.field_values import value_of

        return value_of(self, declared, rows)

    @cached_property
    def of_copies(self) -> "Frequencies | None":
        """The frequencies of all rows, where they are copies of one design that can be run together."""
        from checker.risk.copies import can_assess_together, frequencies_of

        symbols = self.library.symbols
        if self.inputs.batch.size > 2 and can_assess_together(self.inputs, symbols):
            return frequencies_of(self.inputs, symbols)
        return None
