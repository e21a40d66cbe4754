"""How uncertain the ignition frequency is, as text and tables."""

from collections.abc import Iterator

from checker.problems import first_few
from checker.report.sections.references import References
from checker.report.text_table import Table
from checker.report.wording import counted, frequency_text
from checker.risk.data import published_leaks
from checker.risk.results import RiskResult
from checker.risk.stages import USE

_MAX_NAMED = 4


def uncertainty_lines(risk: RiskResult) -> Iterator[str]:
    """Say what the headline and the band are, and what the band leaves out."""
    if band := risk.band:
        driver = (
            f", driven most by {band.drivers[0].name.rpartition(': ')[2]}"
            if band.low != band.high
            else ""
        )
        low, high = frequency_text(band.low), frequency_text(band.high)
        part = "" if risk.ignition_frequency is not None else " of the part that was assessed"
        yield f"Nine draws in ten{part} lie between {low} and {high}{driver}."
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


def band_tables(risk: RiskResult) -> Iterator[Table]:
    """Yield the percentiles of the draws, and the effect of each input that has a range."""
    if band := risk.band:
        values = [frequency_text(value) for value in (band.mean, band.low, band.median, band.high)]
        title = f"Uncertainty, from {band.samples:,} draws with seed {band.seed}"
        yield Table(title, ["Mean", "5th percentile", "Median", "95th percentile"], [values])
        rows = [
            [d.name, d.written, frequency_text(d.at_low), frequency_text(d.at_high)]
            for d in band.drivers
        ]
        yield Table(
            "What drives the band", ["Input", "As given", "At its low end", "At its high end"], rows
        )


def published_leaks_table(risk: RiskResult, references: References | None) -> Table:
    """Set the design's leak frequencies in use among the published ones, from low to high."""
    rows = [
        (leak.frequency, f"This design: {leak.name}", "")
        for leak in risk.leaks
        if leak.stage == USE and leak.frequency is not None and risk.model == "encounter"
    ]
    if rows:
        for each in published_leaks():
            source = references.cite([each.citation]) if references else each.citation.source
            rows.append(
                (each.frequency, each.description, f"{source} ({each.citation.basis})".strip())
            )
    return Table(
        "Leak frequencies in use, beside published ones",
        ["Leaks", "Frequency", "Source"],
        [[name, frequency_text(frequency), source] for frequency, name, source in sorted(rows)],
    )
