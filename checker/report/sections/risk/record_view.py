"""The field record: a fleet's size by year, and its incidents beside predictions and a threshold."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from checker.models.arrays import YEAR
from checker.report.blocks import Block, Table, Text, warning_texts
from checker.report.wording import Json, counted, frequency_text, quantity
from checker.risk.field_record import FieldRecord
from checker.units.dimensions import FREQUENCY
from checker.units.display import format_number

if TYPE_CHECKING:
    from checker.models.fleets import Fleet
    from checker.studies.fleet_table import Years

Predictions = Sequence[tuple[str, float]]


def unit_years(seconds: float) -> Json:
    """Return a usage, given in unit-seconds, as a JSON quantity in years."""
    return {"value": float(f"{seconds / YEAR:.15g}"), "unit": "year"}


def record_lines(record: FieldRecord, threshold: float | None) -> Iterator[str]:
    """Yield sentences that give the bounds on the frequency, and say whether they meet `threshold`."""
    usage = format_number(record.usage / YEAR, "down", 3)
    upper = format_number(record.upper_bound * YEAR, "up", 3)
    above = ""
    if record.incidents:
        above = f", and above {format_number(record.lower_bound * YEAR, 'down', 3)} /year"
    yield (
        f"With {counted(record.incidents, 'reported incident')} in {usage} unit-years, the frequency is "
        f"below {upper} /year{above}, at {100 * record.confidence:g} % confidence."
    )
    if threshold and record.lower_bound > threshold:
        yield f"The record shows a frequency above {frequency_text(threshold)}."
    elif threshold and record.upper_bound > threshold:
        needed = format_number(record.usage_needed(threshold) / YEAR, "up", 3)
        yield (
            f"The record is too short to show {frequency_text(threshold)}. "
            f"That takes {needed} unit-years with no further incident."
        )
    elif threshold:
        yield f"The record shows {frequency_text(threshold)}, if every incident was reported."


def _judgement(record: FieldRecord, frequency: float) -> str:
    if frequency < record.lower_bound:
        return "too low"
    if frequency > record.upper_bound:
        return "too high"
    return "consistent"


def predictions_table(record: FieldRecord, predictions: Predictions) -> Table:
    """Say for each predicted frequency whether it agrees with the record."""

    def chance(value: float) -> str:
        return format_number(value, digits=2) if value > 1e-300 else "below 10⁻³⁰⁰"

    rows = (
        {
            "Prediction": name,
            "Frequency": frequency_text(frequency),
            "Incidents expected": format_number(frequency * record.usage, digits=3),
            "Chance of so few": chance(record.chances(frequency)[0]),
            "Chance of so many": chance(record.chances(frequency)[1]),
            "By the record": _judgement(record, frequency),
        }
        for name, frequency in predictions
    )
    return Table.of("Predictions beside the field record", rows)


def record_json(record: FieldRecord, predictions: Predictions, threshold: float | None) -> Json:
    """Return the record, its bounds and the comparison with each prediction."""
    return {
        "usage": unit_years(record.usage),
        "incidents": record.incidents,
        "confidence": record.confidence,
        "lower_bound": quantity(record.lower_bound, FREQUENCY),
        "upper_bound": quantity(record.upper_bound, FREQUENCY),
        "threshold": quantity(threshold, FREQUENCY),
        "usage_needed": unit_years(record.usage_needed(threshold)) if threshold else None,
        "predictions": [_prediction_json(record, *each) for each in predictions],
    }


def _prediction_json(record: FieldRecord, name: str, frequency: float) -> Json:
    at_most, at_least = record.chances(frequency)
    return {
        "name": name,
        "frequency": quantity(frequency, FREQUENCY),
        "expected": frequency * record.usage,
        "chance_at_most": at_most,
        "chance_at_least": at_least,
        "judgement": _judgement(record, frequency),
    }


@dataclass(frozen=True)
class FleetView:
    """The result of `flamecheck fleet`. `record` is None if no number of incidents was given."""

    years: "Years"
    fleet: "Fleet"
    record: FieldRecord | None
    predictions: Predictions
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
            yield from map(Text, record_lines(self.record, self.threshold))
            if fleet.usage_uncertainty < 1:
                cautious = frequency_text(self.record.upper_bound / (1 - fleet.usage_uncertainty))
                yield Text(f"At the low end of the usage, the upper bound is {cautious}.")
            yield predictions_table(self.record, self.predictions)
        else:
            yield Text("Give --incidents for the bounds on the frequency.")
        rows = [[year, *(f"{n:,.0f}" for n in numbers)] for year, *numbers in self._by_year()]
        yield Table("By year", ["Year", "Charged", "In service at its end", "Unit-years"], rows)

    def to_dict(self) -> Json:
        record = self.record and record_json(self.record, self.predictions, self.threshold)
        return {
            "units_in_service": float(self.fleet.units[-1]),
            "units_uncertainty": self.fleet.units_uncertainty,
            "usage": unit_years(float(self.fleet.usage[-1]) * YEAR),
            "usage_uncertainty": self.fleet.usage_uncertainty,
            "upper_bound": None,
            **(record or {}),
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
