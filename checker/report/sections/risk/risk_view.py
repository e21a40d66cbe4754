"""The result of the risk model as text and tables."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from checker.engine.results import Result
from checker.models.arrays import YEAR
from checker.packs.pack import RISK
from checker.report.naming import Names
from checker.report.sections.references import References
from checker.report.sections.risk.consequences_view import consequence_tables
from checker.report.sections.risk.record_view import predictions_table, record_lines
from checker.report.sections.risk.uncertainty_view import (
    band_tables,
    published_leaks_table,
    uncertainty_lines,
)
from checker.report.text_table import Table
from checker.report.wording import frequency_text, quantity_text
from checker.risk.data import measures
from checker.risk.results import RiskResult
from checker.units.dimensions import FREQUENCY, LENGTH, MASS_FLOW, TIME, VOLUME
from checker.units.display import format_number

_MAX_BARS = 8


@dataclass(frozen=True)
class RiskView:
    """The risk section of a report. Users' own templates read these attributes.

    `bars`, `thresholds` and `others` are the names and the values for the frequency chart, in
    1/year. The last bar is the total, and `others` are frequencies to compare it with.
    """

    total: str
    summary: list[str]
    notes: list[str]
    missing: list[str]
    tables: list[Table]
    bars: list[tuple[str, float]]
    thresholds: list[tuple[str, float]]
    others: list[tuple[str, float]]
    # What the total is, and the tables that a report shows outside its annex.
    heading: str = "Ignition frequency for each unit"
    main_tables: list[Table] = field(default_factory=list)


def _thresholds(results: Sequence[Result]) -> list[tuple[str, float]]:
    limits = [(r.title, r.comparison.limit) for r in results if RISK in r.tags and r.comparison]
    return [(rule, limit.value) for rule, limit in limits if limit and limit.dimension == FREQUENCY]


def threshold_of(results: Sequence[Result]) -> float | None:
    """Return the lowest limit that a rule sets on the ignition frequency, in 1/s."""
    return min((value for _, value in _thresholds(results)), default=None)


def risk_view(
    risk: RiskResult,
    units: str,
    names: Names,
    results: Sequence[Result] = (),
    references: References | None = None,
) -> RiskView:
    """Turn a risk into text and tables. The thresholds come from the rules in `results`."""
    stages, leaks, *details = _frequency_tables(risk, units)
    main, summary = [leaks], list(_summary(risk, threshold_of(results)))
    if any(leak.imported for leak in risk.leaks):
        from checker.report.sections.risk.cfd_view import imported_lines, imported_table

        summary += imported_lines(risk.leaks, units)
        main.append(imported_table(risk.leaks, units))
    main += [_measures_table(risk), published_leaks_table(risk, references)]
    others = []
    if risk.record:
        main.append(predictions_table(risk.record, risk.predictions))
        others = [*risk.record.predictions, ("Field record, upper bound", risk.record.upper_bound)]
    if risk.tree:
        from checker.report.sections.trees.tree_section import summary_tables

        main += summary_tables(risk.tree)
    details += [stages, *band_tables(risk), *consequence_tables(risk, units)]
    main, details = (
        [names.table(t.without_empty_columns()) for t in own if t] for own in (main, details)
    )
    subject = "the whole installation" if risk.model == "chiller" else "each unit"
    return RiskView(
        total=frequency_text(risk.ignition_frequency, risk.at_least),
        summary=list(map(names.text, summary)),
        notes=list(map(names.text, risk.notes)),
        missing=list(dict.fromkeys(fact.name for fact in risk.missing)),
        tables=[*main, *details],
        bars=[(name, value * YEAR) for name, value in _bars(risk) if value > 0],
        others=[(name, value * YEAR) for name, value in others if value > 0],
        thresholds=[(rule, value * YEAR) for rule, value in _thresholds(results)],
        heading=f"Ignition frequency for {subject}",
        main_tables=main,
    )


def _bars(risk: RiskResult) -> list[tuple[str, float]]:
    """Return the largest contributions to the ignition frequency, and then the total."""
    parts = sorted(_by_stage_and_source(risk).items(), key=lambda part: -part[1])[:_MAX_BARS]
    bars = []
    # A single contribution would only repeat the total.
    if len(parts) > 1:
        bars = [(name, value) for name, value in parts if value > 1e-6 * risk.at_least]
    total_name = "This design" if risk.ignition_frequency is not None else "This design, at least"
    return [*bars, (total_name, risk.at_least)]


def _measure_titles(names: Sequence[str]) -> str:
    return " and ".join(measures()[name].title.lower() for name in names)


def _summary(risk: RiskResult, threshold: float | None) -> Iterator[str]:
    yield from uncertainty_lines(risk)
    if risk.record:
        yield from record_lines(risk.record, threshold)
    if unexplained := [name for name in risk.not_assessed if name not in risk.left_out]:
        yield f"Life stages not assessed: {', '.join(unexplained)}."
    for reason in dict.fromkeys(risk.left_out.values()):
        stages = ", ".join(name for name, own in risk.left_out.items() if own == reason)
        yield f"Life stages left out ({stages}): {reason}"
    if (
        threshold
        and risk.model == "encounter"
        and risk.ignition_frequency
        and risk.ignition_frequency > threshold
    ):
        if sets := risk.smallest_sets(threshold):
            yield f"The threshold would be met with {'; or with '.join(map(_measure_titles, sets))}."
        else:
            yield "No set of further measures with a credit meets the threshold."


def _by_stage_and_source(risk: RiskResult) -> dict[str, float]:
    parts: dict[str, float] = {}
    for leak in risk.leaks:
        for encounter in leak.encounters:
            name = f"{leak.stage.capitalize()}: {encounter.source}"
            parts[name] = parts.get(name, 0.0) + encounter.ignition_frequency
    return parts


def _frequency_tables(risk: RiskResult, units: str) -> Iterator[Table]:
    stages = [
        [stage.name, frequency_text(stage.ignition_frequency, stage.at_least)]
        for stage in risk.stages
    ]
    yield Table(
        "Life stages, each spread over the whole life",
        ["Stage", "Ignitions"],
        stages if len(stages) > 1 else [],
    )
    leaks = [
        [
            f"{leak.name} ({leak.stage}, {leak.space})"
            if leak.space
            else f"{leak.name} ({leak.stage})",
            frequency_text(leak.frequency),
            leak.model,
            quantity_text(leak.rate, MASS_FLOW, units),
            quantity_text(leak.release_height, LENGTH, units),
            quantity_text(leak.flammable_time, TIME, units),
            quantity_text(leak.flammable_volume, VOLUME, units),
            frequency_text(leak.ignition_frequency, leak.at_least),
        ]
        for leak in risk.leaks
    ]
    yield Table(
        "Leaks",
        [
            "Leak",
            "Frequency",
            "Cloud",
            "Rate",
            "Height",
            "Flammable time",
            "Mean volume",
            "Ignitions",
        ],
        leaks,
    )
    branches = [
        [
            leak.name,
            branch.name,
            format_number(branch.probability, digits=3),
            quantity_text(branch.flammable_time, TIME, units),
            quantity_text(branch.flammable_volume, VOLUME, units),
            format_number(branch.ignition_chance, digits=3),
        ]
        for leak in risk.leaks
        for branch in leak.branches
        if len(leak.branches) > 1
    ]
    yield Table(
        "Protection",
        ["Leak", "Branch", "Probability", "Flammable time", "Mean volume", "Chance of ignition"],
        branches,
    )
    encounters = [
        [
            f"{leak.name} ({leak.stage})",
            encounter.source,
            format_number(encounter.in_cloud, digits=3),
            quantity_text(encounter.time, TIME, units),
            _measure_titles(encounter.measures),
            frequency_text(encounter.ignition_frequency),
        ]
        for leak in risk.leaks
        for encounter in leak.encounters
        if encounter.ignition_frequency
    ]
    yield Table(
        "Encounters",
        ["Leak", "Source", "Chance of being in the cloud", "For", "Credits", "Ignitions"],
        encounters,
    )


def _measures_table(risk: RiskResult) -> Table:
    rows = [
        [measures()[name].title, "taken; without it", frequency_text(total)]
        for name, total in risk.without_measure.items()
    ]
    single = [(extra[0], total) for extra, total in risk.with_measures.items() if len(extra) == 1]
    rows += [
        [measures()[name].title, "not taken; with it", frequency_text(total)]
        for name, total in single
    ]
    return Table("The effect of each measure", ["Measure", "State", "Total"], rows)
