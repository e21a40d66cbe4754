"""The size of a fleet by year, and the bounds that its incidents put on the ignition frequency."""

from collections.abc import Iterator
from dataclasses import dataclass

from checker.models.arrays import YEAR
from checker.models.fleets import Fleet
from checker.report.blocks import Block, Table, Text, warning_texts
from checker.report.sections.risk import record_view
from checker.report.wording import Json, frequency_text
from checker.risk.field_record import FieldRecord
from checker.studies.fleet_table import Years


@dataclass(frozen=True)
class FleetView:
    """The result of `flamecheck fleet`. `record` is None if no number of incidents was given."""

    years: Years
    fleet: Fleet
    record: FieldRecord | None
    predictions: record_view.Predictions
    threshold: float

    def _by_year(self) -> Iterator[tuple[str, float, float, float]]:
        """Return each year with its units charged, its units in service and its unit-years."""
        numbers = (
            each.tolist() for each in (self.years.charged, self.fleet.units, self.fleet.usage)
        )
        return zip(self.years.labels, *numbers, strict=True)

    def parts(self) -> Iterator[Block]:
        """Yield what to print on a terminal."""
        fleet = self.fleet
        yield Text(
            f"{fleet.units[-1]:,.0f} units in service (± {100 * fleet.units_uncertainty:.0f} %), and "
            f"{fleet.usage[-1]:,.0f} unit-years (± {100 * fleet.usage_uncertainty:.0f} %)",
            "strong",
        )
        yield from warning_texts(self.years.remarks)
        if self.record:
            yield from map(Text, record_view.record_lines(self.record, self.threshold))
            if fleet.usage_uncertainty < 1:
                cautious = frequency_text(self.record.upper_bound / (1 - fleet.usage_uncertainty))
                yield Text(f"At the low end of the usage, the upper bound is {cautious}.")
            yield record_view.predictions_table(self.record, self.predictions)
        else:
            yield Text("Give --incidents for the bounds on the frequency.")
        rows = [[year, *(f"{n:,.0f}" for n in numbers)] for year, *numbers in self._by_year()]
        yield Table("By year", ["Year", "Charged", "In service at its end", "Unit-years"], rows)

    def to_dict(self) -> Json:
        record = self.record and record_view.record_json(
            self.record, self.predictions, self.threshold
        )
        return {
            "units_in_service": float(self.fleet.units[-1]),
            "units_uncertainty": self.fleet.units_uncertainty,
            "usage": record_view.unit_years(float(self.fleet.usage[-1]) * YEAR),
            "usage_uncertainty": self.fleet.usage_uncertainty,
            "upper_bound": None,
            **(record or {}),
            "years": [
                {
                    "year": year,
                    "charged": charged,
                    "units_in_service": units,
                    "usage": record_view.unit_years(usage * YEAR),
                }
                for year, charged, units, usage in self._by_year()
            ],
            "warnings": list(self.years.remarks),
        }
