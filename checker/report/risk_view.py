"""The risk core's result as text and tables."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.engine.results import Result
from checker.engine.risk_results import RiskResult
from checker.report.tables import Table
from checker.report.wording import frequency_text
from checker.risk.arrays import YEAR
from checker.units.dimensions import FREQUENCY, MASS_FLOW, TIME, VOLUME, Dimension
from checker.units.display import format_number, format_quantity
from checker.units.quantities import Quantity


@dataclass(frozen=True)
class RiskView:
    """`bars` and `thresholds` are the chart's numbers, a year: those that the tables print."""

    total: str
    notes: list[str]
    missing: list[str]
    tables: list[Table]
    bars: list[tuple[str, float]]
    thresholds: list[tuple[str, float]]


def risk_view(risk: RiskResult, units: str, results: Sequence[Result] = ()) -> RiskView:
    def shown(value: float | None, dimension: Dimension) -> str:
        return "" if value is None else format_quantity(Quantity(value, dimension), units, digits=3)

    leaks = [
        [
            leak.name,
            leak.space or "",
            frequency_text(leak.frequency),
            leak.model,
            shown(leak.rate, MASS_FLOW),
            shown(leak.flammable_time, TIME),
            shown(leak.flammable_volume, VOLUME),
            frequency_text(leak.ignition_frequency, leak.at_least),
        ]
        for leak in risk.leaks
    ]
    encounters = [
        [
            leak.name,
            encounter.source,
            format_number(leak.spatial or 0.0, digits=3),
            format_number(encounter.temporal, digits=3),
            frequency_text(encounter.ignition_frequency),
        ]
        for leak in risk.leaks
        for encounter in leak.encounters
    ]
    leak_columns = ["Leak", "Room", "Frequency", "Cloud", "Rate", "Flammable time", "Mean volume"]
    tables = [
        Table("Leaks", [*leak_columns, "Ignitions"], leaks),
        Table(
            "Encounters", ["Leak", "Source", "In space, Ps", "In time, Pt", "Ignitions"], encounters
        ),
    ]
    if risk.tree:
        from checker.report.tree_document import summary_tables

        tables += summary_tables(risk.tree)
    total = "This design" if risk.ignition_frequency is not None else "This design, at least"
    bars = [(leak.name, leak.at_least) for leak in risk.leaks if risk.leaks[1:]]
    limits = [(r.rule, r.comparison.limit) for r in results if "risk" in r.tags and r.comparison]
    return RiskView(
        total=frequency_text(risk.ignition_frequency, risk.at_least),
        notes=list(risk.notes),
        missing=list(dict.fromkeys(fact.name for fact in risk.missing)),
        tables=[table.without_empty_columns() for table in tables if table],
        bars=[(name, value * YEAR) for name, value in [*bars, (total, risk.at_least)] if value > 0],
        thresholds=[
            (rule, limit.value * YEAR)
            for rule, limit in limits
            if limit and limit.dimension == FREQUENCY
        ],
    )
