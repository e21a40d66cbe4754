"""The analysis of a fault tree or an event tree as tables, for a report and for `flamecheck tree`."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from checker.models.arrays import YEAR
from checker.report.blocks import Block, Section, Table, Text
from checker.report.charts.tree_chart import diagram, diagram_lines
from checker.report.wording import frequency_text, number_text, percent_text
from checker.risk.results import TreeResult
from checker.studies.tree_queries import TreeAnswers
from checker.trees.files.tree_file import TreeFile
from checker.trees.solver.analysis import Analysis, Importance, Uncertainty
from checker.trees.solver.expressions import Evaluation


def summary_tables(tree: TreeResult) -> list[Table]:
    """Return the tables that every report shows, including the one for the terminal."""
    tables = _in_report(tree)
    return [tables.states(), tables.sequences()]


def detail_tables(tree: TreeResult, answers: TreeAnswers) -> list[Table]:
    """Return the tables for the annex of a report."""
    tables = _in_report(tree)
    return list(filter(None, [*tables.answers(answers), tables.events()]))


def _in_report(tree: TreeResult) -> "_Tables":
    return _Tables(tree.file, tree.analysis, lambda value: frequency_text(value * tree.scale))


def tree_parts(answers: TreeAnswers, show_tree: bool) -> Iterator[Block]:
    """Yield what to print. With `show_tree`, also draw the tree and list its events and states."""
    file, analysis = answers.file, answers.analysis
    tables = _Tables(file, analysis, lambda value: _measure_text(analysis, value))
    if file.name:
        yield Text(file.name)
    yield Text(_headline(answers), "strong")
    yield from (Text(caveat, "warning") for caveat in file.caveats)
    if show_tree:
        yield Section("The tree", [Text("\n".join(diagram_lines(diagram(file, analysis))))])
        yield from (tables.events(), tables.states())
    if answers.is_event_tree:
        yield tables.sequences()
    yield from tables.answers(answers)


def _measure_text(analysis: Analysis, value: float, digits: int = 3) -> str:
    if analysis.is_frequency:
        return f"{number_text(value * YEAR, digits)} /year"
    return number_text(value, digits)


def _headline(answers: TreeAnswers) -> str:
    if answers.is_event_tree:
        return "; ".join(
            f"{outcome}: {_measure_text(answers.analysis, total, 6)}"
            for outcome, total in answers.outcomes.items()
        )
    top = answers.file.label(answers.analysis.tops[0])
    if answers.probability is not None:
        return f"Probability of {top}: {number_text(answers.probability, 6)}"
    return f"Probability of {top}, by simulation: {_interval(answers)}"


def _interval(answers: TreeAnswers) -> str:
    return " to ".join(map(number_text, answers.simulation.interval if answers.simulation else ()))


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


@dataclass(frozen=True)
class _Tables:
    file: TreeFile
    analysis: Analysis
    # This formats a value of the tree's measure, which is a probability or a frequency.
    shown: Callable[[float], str]

    def events(self) -> Table:
        """List the inputs that have a rationale or a source. If none has one, list all the inputs."""
        inputs = {n: about for n, about in self.file.about.items() if n in self.analysis.inputs}
        explained = {n: about for n, about in inputs.items() if about.rationale or about.citation}
        point_value = Evaluation()
        rows = []
        for name, about in (explained or inputs).items():
            value = number_text(float(point_value(self.analysis.inputs[name])))
            source = f"{about.citation.source} ({about.citation.basis})" if about.citation else ""
            rows.append([name, about.label, value, about.rationale, source])
        columns = ["Name", "Event", "Value", "Rationale", "Source"]
        sources = {row[-1] for row in rows}
        if len(sources) == 1 and (source := sources.pop()):
            title = f"Events and parameters, from {source}"
            return Table(title, columns[:-1], [row[:-1] for row in rows])
        return Table("Events and parameters", columns, rows)

    def states(self) -> Table:
        total = self.analysis.measure
        rows = (
            {
                "State": self.file.label(state),
                "Share of time": number_text(fraction),
                "While in it": self.shown(in_state),
                "Contribution": self.shown(fraction * in_state),
                "Share": percent_text(fraction * in_state / total, 2) if total else "",
            }
            for state, fraction, in_state in by_state(self.file, self.analysis)
            if fraction
        )
        return Table.of("By operating state", rows)

    def sequences(self) -> Table:
        values = self.analysis.each(Evaluation())[:, 0]
        rows = [
            [each.gate.partition("#")[0], ", ".join(each.path), each.outcome, self.shown(value)]
            for each, value in zip(self.analysis.targets, values, strict=True)
            if each.frequency
        ]
        measure = "Frequency" if self.analysis.is_frequency else "Probability"
        return Table("Sequences", ["Event tree", "Path", "Outcome", measure], rows)

    def answers(self, answers: TreeAnswers) -> Iterator[Table]:
        """Yield a table for each question that was asked."""
        if cut_sets := answers.cut_sets:
            rows = [
                [number_text(chance), "; ".join(map(self.file.label, events)) or "(always)"]
                for events, chance in cut_sets.likeliest
            ]
            title = f"Minimal cut sets: the likeliest {len(rows)} of {cut_sets.count:,}"
            yield Table(title, ["Probability", "Events"], rows)
        yield Table.of("Importance", map(_importance_row, answers.importance or ()))
        if answers.uncertainty:
            yield self._uncertainty(answers.uncertainty)
        rows = [
            [swing.name, *self._point(low, at_low), *self._point(high, at_high)]
            for swing in answers.sensitivity or ()
            for (low, high), (at_low, at_high) in [(swing.inputs, swing.results)]
        ]
        columns = ["Input", "Low", "Gives", "High", "Gives"]
        yield Table("Sensitivity, one input at a time", columns, rows)
        for sweep in answers.sweeps:
            rows = [self._point(*point) for point in sweep.points]
            yield Table(f"Sweep of {sweep.name}", [sweep.name, "Result"], rows)
        if found := answers.simulation:
            estimate = number_text(found.hits / found.trials)
            row = [f"{found.trials:,}", f"{found.hits:,}", estimate, _interval(answers)]
            yield Table("Direct simulation", ["Trials", "Hits", "Estimate", "95 % interval"], [row])

    def _point(self, value: float, result: float) -> list[str]:
        return [number_text(value), self.shown(result)]

    def _uncertainty(self, found: Uncertainty) -> Table:
        row = {"Mean": self.shown(found.mean)}
        row |= {f"{level}th percentile": self.shown(v) for level, v in found.percentiles.items()}
        if found.exceedance is not None:
            row["Chance of exceeding the threshold"] = percent_text(found.exceedance)
        return Table.of(f"Uncertainty, from {found.trials:,} draws with seed {found.seed}", [row])


def _importance_row(event: Importance) -> dict[str, str]:
    return {
        "Event": event.event,
        "Probability": number_text(event.probability),
        "Birnbaum": number_text(event.birnbaum),
        "Fussell-Vesely": number_text(event.fussell_vesely),
        "Achievement worth": number_text(event.achievement),
        "Reduction worth": number_text(event.reduction),
    }
