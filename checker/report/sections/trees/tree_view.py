"""The analysis of a fault tree or an event tree as tables."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from checker.report.text_table import Table
from checker.trees.files.tree_file import TreeFile
from checker.trees.solver.analysis import Analysis, Importance, Swing, Uncertainty
from checker.trees.solver.cut_sets import CutSets
from checker.trees.solver.expressions import Evaluation
from checker.units.display import format_number

# A function of this type formats a value of the tree's measure: a probability or a frequency.
MeasureText = Callable[[float], str]


def number_text(value: float, digits: int = 3) -> str:
    """Format a number. Infinity is printed as "infinite", and NaN as "none"."""
    if not math.isfinite(value):
        return "infinite" if value > 0 else "none"
    return format_number(value, digits=digits)


def events_table(file: TreeFile, analysis: Analysis) -> Table:
    """List the inputs that have a rationale or a source. If none has one, list all the inputs."""
    inputs = {name: about for name, about in file.about.items() if name in analysis.inputs}
    explained = {name: about for name, about in inputs.items() if about.rationale or about.citation}
    point_value = Evaluation()
    rows = []
    for name, about in (explained or inputs).items():
        value = number_text(float(point_value(analysis.inputs[name])))
        source = f"{about.citation.source} ({about.citation.basis})" if about.citation else ""
        rows.append([name, about.label, value, about.rationale, source])
    columns = ["Name", "Event", "Value", "Rationale", "Source"]
    sources = {row[-1] for row in rows}
    if len(sources) == 1 and (source := sources.pop()):
        title = f"Events and parameters, from {source}"
        return Table(title, columns[:-1], [row[:-1] for row in rows])
    return Table("Events and parameters", columns, rows)


def by_state(file: TreeFile, analysis: Analysis) -> list[tuple[str, float, float]]:
    """Return the name, the fraction of time and the measure of each operating state.

    Only the first group of states that the measure depends on is used. The measure is the value
    while the system is in that state.
    """
    states = next((group for group in file.tree.states.values() if group[0] in analysis.inputs), ())
    if not states:
        return []
    in_state = analysis.measure_with_values(dict(zip(states, np.eye(len(states)), strict=True)))
    return [
        (state, analysis.chances[state], float(value))
        for state, value in zip(states, in_state, strict=True)
    ]


def states_table(file: TreeFile, analysis: Analysis, measure_text: MeasureText) -> Table:
    rows = [
        [
            file.label(state),
            number_text(fraction),
            measure_text(in_state),
            measure_text(fraction * in_state),
            _percent(fraction * in_state, analysis.measure),
        ]
        for state, fraction, in_state in by_state(file, analysis)
        if fraction
    ]
    return Table(
        "By operating state",
        ["State", "Share of time", "While in it", "Contribution", "Share"],
        rows,
    )


def _percent(part: float, total: float) -> str:
    return f"{format_number(100 * part / total, digits=2)} %" if total else ""


def sequences_table(analysis: Analysis, measure_text: MeasureText) -> Table:
    values = analysis.each(Evaluation())[:, 0]
    rows = [
        [target.gate.partition("#")[0], ", ".join(target.path), target.outcome, measure_text(value)]
        for target, value in zip(analysis.targets, values, strict=True)
        if target.frequency
    ]
    measure = "Frequency" if analysis.is_frequency else "Probability"
    return Table("Sequences", ["Event tree", "Path", "Outcome", measure], rows)


def cut_sets_table(file: TreeFile, cut_sets: CutSets) -> Table:
    rows = [
        [number_text(chance), "; ".join(map(file.label, events)) or "(always)"]
        for events, chance in cut_sets.likeliest
    ]
    return Table(
        f"Minimal cut sets: the likeliest {len(rows)} of {cut_sets.count:,}",
        ["Probability", "Events"],
        rows,
    )


def importance_table(events: Sequence[Importance]) -> Table:
    rows = [
        [
            event.event,
            *map(
                number_text,
                (
                    event.probability,
                    event.birnbaum,
                    event.fussell_vesely,
                    event.achievement,
                    event.reduction,
                ),
            ),
        ]
        for event in events
    ]
    columns = [
        "Event",
        "Probability",
        "Birnbaum",
        "Fussell-Vesely",
        "Achievement worth",
        "Reduction worth",
    ]
    return Table("Importance", columns, rows)


def uncertainty_table(uncertainty: Uncertainty, measure_text: MeasureText) -> Table:
    cells = {"Mean": measure_text(uncertainty.mean)} | {
        f"{level}th percentile": measure_text(v) for level, v in uncertainty.percentiles.items()
    }
    if uncertainty.exceedance is not None:
        cells["Chance of exceeding the threshold"] = (
            f"{format_number(100 * uncertainty.exceedance, digits=3)} %"
        )
    return Table(
        f"Uncertainty, from {uncertainty.trials:,} draws with seed {uncertainty.seed}",
        list(cells),
        [list(cells.values())],
    )


def swings_table(swings: Sequence[Swing], measure_text: MeasureText) -> Table:
    rows = [
        [
            s.name,
            number_text(s.inputs[0]),
            measure_text(s.results[0]),
            number_text(s.inputs[1]),
            measure_text(s.results[1]),
        ]
        for s in swings
    ]
    return Table(
        "Sensitivity, one input at a time", ["Input", "Low", "Gives", "High", "Gives"], rows
    )
