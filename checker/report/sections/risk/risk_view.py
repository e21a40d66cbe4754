"""The result of the risk model, and the consequences of an ignition, as text and tables."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.engine.results import Result, risk_thresholds
from checker.models import explosion
from checker.models.arrays import YEAR
from checker.problems import first_few
from checker.report.blocks import Section, Table, Text
from checker.report.naming import Names
from checker.report.sections.risk.record_view import predictions_table, record_lines
from checker.report.sections.standards_view import References
from checker.report.wording import counted, frequency_text, number_text, percent_text, quantity_text
from checker.risk.data import data_file, measures, published_leaks
from checker.risk.results import Band, Consequences, RiskResult
from checker.risk.stages import USE
from checker.units.dimensions import LENGTH, MASS, MASS_FLOW, PRESSURE, TIME, VOLUME
from checker.units.quantities import parse_quantity

_MAX_BARS, _MAX_NAMED = 8, 4
# This is the thermal dose unit, 1 s (kW/m²)^(4/3), expressed in s (W/m²)^(4/3).
DOSE_UNIT = 1e4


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
    heading: str
    main_tables: list[Table]

    @property
    def headline(self) -> str:
        return f"{self.heading}: {self.total}"

    def cautions(self, missing: Sequence[str]) -> list[Text]:
        """Return the notes, and a line on the inputs that are `missing`."""
        lines = [*self.notes, f"Missing: {', '.join(missing)}."] if missing else self.notes
        return [Text(line, "warning") for line in lines]

    def section(self, with_tables: bool) -> Section:
        """Return what to print on a terminal."""
        texts = [*map(Text, self.summary), *self.cautions(self.missing)]
        return Section(self.headline, [*texts, *self.tables] if with_tables else texts)


def threshold_of(results: Sequence[Result]) -> float | None:
    """Return the lowest limit that a rule sets on the ignition frequency, in 1/s."""
    return min((value for _, value in risk_thresholds(results)), default=None)


def risk_view(
    risk: RiskResult,
    units: str,
    names: Names,
    results: Sequence[Result] = (),
    references: References | None = None,
) -> RiskView:
    """Turn a risk into text and tables. The thresholds come from the rules in `results`."""
    main = [_leaks_table(risk, units)]
    summary = [*_uncertainty_lines(risk), *_summary(risk, threshold_of(results))]
    if any(leak.imported for leak in risk.leaks):
        from checker.report.sections.risk.cfd_view import imported_lines, imported_table

        summary += imported_lines(risk.leaks, units)
        main.append(imported_table(risk.leaks, units))
    main += [_measures_table(risk), _published_leaks_table(risk, references)]
    others = []
    if risk.record:
        main.append(predictions_table(risk.record, risk.predictions))
        others = [*risk.record.predictions, ("Field record, upper bound", risk.record.upper_bound)]
    if risk.tree:
        from checker.report.sections.tree_view import summary_tables

        main += summary_tables(risk.tree)
    details = [*_detail_tables(risk, units), *consequence_tables(risk, units)]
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
        thresholds=[(rule, value * YEAR) for rule, value in risk_thresholds(results)],
        heading=f"Ignition frequency for {subject}",
        main_tables=main,
    )


def _bars(risk: RiskResult) -> list[tuple[str, float]]:
    """Return the largest contributions to the ignition frequency, and then the total."""
    parts: dict[str, float] = {}
    for leak in risk.leaks:
        for encounter in leak.encounters:
            name = f"{leak.stage.capitalize()}: {encounter.source}"
            parts[name] = parts.get(name, 0.0) + encounter.ignition_frequency
    # A single contribution would only repeat the total.
    largest = sorted(parts.items(), key=lambda part: -part[1])[:_MAX_BARS] if len(parts) > 1 else []
    total_name = "This design" if risk.ignition_frequency is not None else "This design, at least"
    return [*(bar for bar in largest if bar[1] > 1e-6 * risk.at_least), (total_name, risk.at_least)]


def _measure_titles(names: Sequence[str]) -> str:
    return " and ".join(measures()[name].title.lower() for name in names)


def _uncertainty_lines(risk: RiskResult) -> Iterator[str]:
    """Say what the headline and the band are, and what the band leaves out."""
    if band := risk.band:
        low, high = frequency_text(band.low), frequency_text(band.high)
        if band.low != band.high:
            high += f", driven most by {band.drivers[0].name.rpartition(': ')[2]}"
        part = "" if risk.ignition_frequency is not None else " of the part that was assessed"
        yield f"Nine draws in ten{part} lie between {low} and {high}."
        if band.mean > band.at_means:
            at_means = frequency_text(band.at_means)
            yield f"The result is the mean of the draws. With every input at its mean it is {at_means}."
        covered = counted(len(band.drivers), "input")
        yield f"The band covers the ranges of {covered}. It does not cover the error of the models."
    if (found := risk.credibility) and risk.at_least and found.single_value_share >= 0.005:
        names = first_few(found.single_values, _MAX_NAMED)
        share = f"{100 * found.single_value_share:.0f} %"
        opening = f"Leaks and sources whose frequency is a single value give {share} of the result"
        yield f"{opening}: {names}." if names else f"{opening}."


def _summary(risk: RiskResult, threshold: float | None) -> Iterator[str]:
    if risk.record:
        yield from record_lines(risk.record, threshold)
    if unexplained := [name for name in risk.not_assessed if name not in risk.left_out]:
        yield f"Life stages not assessed: {', '.join(unexplained)}."
    for reason in dict.fromkeys(risk.left_out.values()):
        stages = ", ".join(name for name, own in risk.left_out.items() if own == reason)
        yield f"Life stages left out ({stages}): {reason}"
    if threshold and risk.model == "encounter" and (risk.ignition_frequency or 0) > threshold:
        if sets := risk.smallest_sets(threshold):
            yield f"The threshold would be met with {'; or with '.join(map(_measure_titles, sets))}."
        else:
            yield "No set of further measures with a credit meets the threshold."


def _leaks_table(risk: RiskResult, units: str) -> Table:
    rows = (
        {
            "Leak": f"{leak.name} ({', '.join(filter(None, (leak.stage, leak.space)))})",
            "Frequency": frequency_text(leak.frequency),
            "Cloud": leak.model,
            "Rate": quantity_text(leak.rate, MASS_FLOW, units),
            "Height": quantity_text(leak.release_height, LENGTH, units),
            "Flammable time": quantity_text(leak.flammable_time, TIME, units),
            "Mean volume": quantity_text(leak.flammable_volume, VOLUME, units),
            "Ignitions": frequency_text(leak.ignition_frequency, leak.at_least),
        }
        for leak in risk.leaks
    )
    return Table.of("Leaks", rows)


def _measures_table(risk: RiskResult) -> Table:
    totals = [(name, "taken; without it", total) for name, total in risk.without_measure.items()]
    totals += [
        (extra[0], "not taken; with it", total)
        for extra, total in risk.with_measures.items()
        if len(extra) == 1
    ]
    rows = [[measures()[name].title, state, frequency_text(total)] for name, state, total in totals]
    return Table("The effect of each measure", ["Measure", "State", "Total"], rows)


def _published_leaks_table(risk: RiskResult, references: References | None) -> Table:
    """Set the design's leak frequencies in use among the published ones, from low to high."""
    leaks = [
        (leak.frequency, f"This design: {leak.name}", "")
        for leak in risk.leaks
        if leak.stage == USE and leak.frequency is not None and risk.model == "encounter"
    ]
    for each in published_leaks() if leaks else ():
        source = references.cite([each.citation]) if references else each.citation.source
        leaks.append(
            (each.frequency, each.description, f"{source} ({each.citation.basis})".strip())
        )
    rows = [[name, frequency_text(frequency), source] for frequency, name, source in sorted(leaks)]
    title = "Leak frequencies in use, beside published ones"
    return Table(title, ["Leaks", "Frequency", "Source"], rows)


def _detail_tables(risk: RiskResult, units: str) -> Iterator[Table]:
    branches = (
        {
            "Leak": leak.name,
            "Branch": branch.name,
            "Probability": number_text(branch.probability),
            "Flammable time": quantity_text(branch.flammable_time, TIME, units),
            "Mean volume": quantity_text(branch.flammable_volume, VOLUME, units),
            "Chance of ignition": number_text(branch.ignition_chance),
        }
        for leak in risk.leaks
        for branch in leak.branches
        if len(leak.branches) > 1
    )
    yield Table.of("Protection", branches)
    encounters = (
        {
            "Leak": f"{leak.name} ({leak.stage})",
            "Source": encounter.source,
            "Chance of being in the cloud": number_text(encounter.in_cloud),
            "For": quantity_text(encounter.time, TIME, units),
            "Credits": _measure_titles(encounter.measures),
            "Ignitions": frequency_text(encounter.ignition_frequency),
        }
        for leak in risk.leaks
        for encounter in leak.encounters
        if encounter.ignition_frequency
    )
    yield Table.of("Encounters", encounters)
    if len(risk.stages) > 1:
        rows = [[s.name, frequency_text(s.ignition_frequency, s.at_least)] for s in risk.stages]
        yield Table("Life stages, each spread over the whole life", ["Stage", "Ignitions"], rows)
    if risk.band:
        yield from _band_tables(risk.band)


def _band_tables(band: Band) -> Iterator[Table]:
    """Yield the percentiles of the draws, and the effect of each input that has a range."""
    values = [frequency_text(value) for value in (band.mean, band.low, band.median, band.high)]
    title = f"Uncertainty, from {band.samples:,} draws with seed {band.seed}"
    yield Table(title, ["Mean", "5th percentile", "Median", "95th percentile"], [values])
    rows = [[d.name, d.written, *map(frequency_text, (d.at_low, d.at_high))] for d in band.drivers]
    columns = ["Input", "As given", "At its low end", "At its high end"]
    yield Table("What drives the band", columns, rows)


def worst_consequences(risk: RiskResult) -> Consequences | None:
    """Return the consequences of the leak that gives the highest overpressure in a closed space."""
    found = [
        leak.consequences for leak in risk.leaks if leak.consequences and leak.consequences.mass
    ]
    return max(found, key=lambda consequences: consequences.blasts[0].closed, default=None)


def harm_at(scale: str, load: float) -> str:
    """Return the worst harm that `load` causes, on one of the scales in the data file "harm"."""
    reached = [
        node.text
        for threshold, node in data_file("harm")[scale].entries.items()
        if load >= parse_quantity(threshold).value
    ]
    return reached[-1] if reached else "below every threshold"


def _percent(coefficients: tuple[float, float], load: float) -> str:
    chance = explosion.chance(explosion.probit(coefficients, load))
    return percent_text(chance, 2) if chance >= 1e-4 else "under 0.01 %"


def consequence_tables(risk: RiskResult, units: str) -> Iterator[Table]:
    """Yield the tables of overpressure and of heat for the worst leak, if any leak can burn."""
    worst = worst_consequences(risk)
    if worst is None:
        return
    loads = []
    for blast in worst.blasts:
        loads.append((f"{blast.location}, closed", blast.closed))
        if blast.vented is not None:
            loads.append((f"{blast.location}, vented", blast.vented))
        loads += [
            (f"{quantity_text(distance, LENGTH, units)} outside its vent", pressure)
            for distance, pressure in blast.outside
        ]
    rows = (
        {
            "Where": where,
            "Overpressure": quantity_text(pressure, PRESSURE.difference, units),
            "People": harm_at("people", pressure),
            "Structures": harm_at("structures", pressure),
            "Burst eardrum": _percent(explosion.EARDRUM, pressure),
            "Death (HSE probit)": _percent(explosion.LUNG_HSE, pressure),
        }
        for where, pressure in loads
    )
    burning = f"{worst.leak}, burning as {quantity_text(worst.mass, MASS, units)} of propane"
    yield Table.of(f"Upper bounds on the overpressure: {burning}", rows)
    rows = (
        {
            "Distance": quantity_text(distance, LENGTH, units),
            "Dose, s (kW/m²)^(4/3)": number_text(dose / DOSE_UNIT),
            "Harm": harm_at("heat", dose / DOSE_UNIT),
            "Death (Tsao-Perry probit)": _percent(explosion.TSAO_PERRY, dose),
        }
        for distance, dose in worst.doses
    )
    yield Table.of("Its heat, as a fireball (extrapolated from far larger ones)", rows)
