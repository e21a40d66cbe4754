"""Bounds on the incident frequency from a record of incidents in the field. All values are in SI units."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.evaluation.scope import Scope
from checker.language.values import Value
from checker.models import poisson
from checker.risk.design_reader import DesignReader
from checker.units.quantities import LARGEST

RECORD = "risk.record"


@dataclass(frozen=True)
class FieldRecord:
    """A count of incidents during a `usage`, which is the summed time in service of all units.

    `predictions` holds the name and the frequency of each estimate to compare with the record.
    """

    usage: float
    incidents: int
    confidence: float
    predictions: tuple[tuple[str, float], ...] = ()

    @cached_property
    def lower_bound(self) -> float:
        return poisson.lower_mean(self.incidents, self.confidence) / self.usage

    @cached_property
    def upper_bound(self) -> float:
        return poisson.upper_mean(self.incidents, self.confidence) / self.usage

    def chances(self, frequency: float) -> tuple[float, float]:
        """Return P(N ≤ incidents) and P(N ≥ incidents), if the true frequency is `frequency`."""
        mean = frequency * self.usage
        return poisson.at_most(self.incidents, mean), poisson.at_least(self.incidents, mean)

    def usage_needed(self, threshold: float) -> float:
        """Return the total usage at which the upper bound falls to `threshold`, with no further incident."""
        return self.upper_bound * self.usage / threshold


def record_of(design: DesignReader) -> FieldRecord | None:
    """Return the design's field record, or None if any part of it is missing."""
    section = design.section(RECORD)
    usage, incidents, confidence = map(section.number, ("usage", "incidents", "confidence"))
    if usage is None or incidents is None or confidence is None:
        return None
    items = section.unrecorded().items("predictions")
    others = tuple(
        (item.names[0], value) for item in items if (value := item.number("frequency")) is not None
    )
    return FieldRecord(usage, int(incidents), confidence, others)


def recorded_lower_bound(scope: Scope) -> Value:
    """Return `risk.record.lower_bound` for the single design in `scope`."""
    record = record_of(design := DesignReader.of(scope))
    low, high = (record.lower_bound, record.lower_bound) if record else (0.0, LARGEST)
    return Value(np.asarray(low), np.asarray(high), origin=lambda _: design.facts)
