"""The size of a fleet by year, and the bounds that its incidents put on the ignition frequency."""

from collections.abc import Iterator
from dataclasses import dataclass

from rich.console import RenderableType

from checker.models.arrays import YEAR
from checker.models.fleets import Fleet
from checker.report.formats.console import table, text
from checker.report.json.json_values import Json
from checker.report.sections.risk.record_view import (
    Predictions,
    predictions_table,
    record_json,
    record_lines,
    unit_years,
)
from checker.report.text_table import Table
from checker.report.wording import frequency_text
from checker.risk.field_record import FieldRecord
from checker.studies.fleet_table import Years


@dataclass(frozen=True)
class FleetView:
    """The result of `flamecheck fleet`. `record` is None if no number of incidents was given."""

    years: Years
    fleet: Fleet
    record: FieldRecord | None
    predictions: Predictions
    threshold: float

    def _by_year(self) -> Iterator[tuple[str, float, float, float]]:
        """Return each year with its units charged, its units in service and its unit-years."""
        return zip(
            self.years.labels,
            self.years.charged.tolist(),
            self.fleet.units.tolist(),
            self.fleet.usage.tolist(),
            strict=True,
        )

    def parts(self) -> Iterator[RenderableType]:
        """Yield what to print on a terminal."""
        fleet = self.fleet
        yield text(
            f"{fleet.units[-1]:,.0f} units in service (± {100 * fleet.units_uncertainty:.0f} %), and "
            f"{fleet.usage[-1]:,.0f} unit-years (± {100 * fleet.usage_uncertainty:.0f} %)",
            "bold",
        )
        yield from (text(f"Warning: {remark}", "yellow") for remark in self.years.remarks)
        if self.record:
            yield from map(text, record_lines(self.record, self.threshold))
            if fleet.usage_uncertainty < 1:
                cautious = self.record.upper_bound / (1 - fleet.usage_uncertainty)
                yield text(
                    f"At the low end of the usage, the upper bound is {frequency_text(cautious)}."
                )
            yield from table(predictions_table(self.record, self.predictions))
        else:
            yield text("Give --incidents for the bounds on the frequency.")
        rows = [[year, *(f"{n:,.0f}" for n in numbers)] for year, *numbers in self._by_year()]
        yield from table(
            Table("By year", ["Year", "Charged", "In service at its end", "Unit-years"], rows)
        )

    def as_json(self) -> Json:
        return {
            "units_in_service": float(self.fleet.units[-1]),
            "units_uncertainty": self.fleet.units_uncertainty,
            "usage": unit_years(float(self.fleet.usage[-1]) * YEAR),
            "usage_uncertainty": self.fleet.usage_uncertainty,
            "upper_bound": None,
            **(record_json(self.record, self.predictions, self.threshold) if self.record else {}),
            "years": [
                {
                    "year": year,
                    "charged": charged,
                    "units_in_service": units,
                    "usage": unit_years(usage * YEAR),
                }
                for year, charged, units, usage in self._by_year()
            ],
            "warnings": list(self.years.remarks),
        }
