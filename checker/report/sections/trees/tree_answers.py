"""The answers of `flamecheck tree` as text and tables for a terminal."""

from collections.abc import Iterator
from functools import partial

from rich.console import RenderableType

from checker.models.arrays import YEAR
from checker.report.formats.console import table, text
from checker.report.sections.trees import tree_view
from checker.report.sections.trees.tree_diagram import diagram, diagram_lines
from checker.report.sections.trees.tree_view import MeasureText, number_text
from checker.report.text_table import Table
from checker.studies.tree_queries import InputSweep, TreeAnswers
from checker.trees.solver.simulation import Simulation


def tree_parts(answers: TreeAnswers, show_tree: bool) -> Iterator[RenderableType]:
    """Yield what to print. With `show_tree`, also draw the tree and list its events and states."""
    file = answers.file
    measure_text = partial(_measure_text, answers)
    if file.name:
        yield text(file.name)
    yield text(_headline(answers), "bold")
    for caveat in file.caveats:
        yield text(caveat, "yellow")
    if show_tree:
        yield text("\n" + "\n".join(diagram_lines(diagram(file, answers.analysis))))
        yield from table(tree_view.events_table(file, answers.analysis))
        yield from table(tree_view.states_table(file, answers.analysis, measure_text))
    if answers.is_event_tree:
        yield from table(tree_view.sequences_table(answers.analysis, measure_text))
    for content in _requested_tables(answers, measure_text):
        yield from table(content)


def _measure_text(answers: TreeAnswers, value: float, digits: int = 3) -> str:
    if answers.analysis.is_frequency:
        return f"{number_text(value * YEAR, digits)} /year"
    return number_text(value, digits)


def _headline(answers: TreeAnswers) -> str:
    if answers.probability is not None:
        top = answers.file.label(answers.analysis.tops[0])
        return f"Probability of {top}: {number_text(answers.probability, 6)}"
    if answers.simulation:
        top = answers.file.label(answers.analysis.tops[0])
        low, high = map(number_text, answers.simulation.interval)
        return f"Probability of {top}, by simulation: {low} to {high}"
    return "; ".join(
        f"{outcome}: {_measure_text(answers, total, 6)}"
        for outcome, total in answers.outcomes.items()
    )


def _requested_tables(answers: TreeAnswers, measure_text: MeasureText) -> Iterator[Table]:
    if answers.cut_sets:
        yield tree_view.cut_sets_table(answers.file, answers.cut_sets)
    if answers.importance:
        yield tree_view.importance_table(answers.importance)
    if answers.uncertainty:
        yield tree_view.uncertainty_table(answers.uncertainty, measure_text)
    if answers.sensitivity:
        yield tree_view.swings_table(answers.sensitivity, measure_text)
    for sweep in answers.sweeps:
        yield _sweep_table(sweep, measure_text)
    if answers.simulation:
        yield _simulation_table(answers.simulation)


def _sweep_table(sweep: InputSweep, measure_text: MeasureText) -> Table:
    rows = [[number_text(value), measure_text(result)] for value, result in sweep.points]
    return Table(f"Sweep of {sweep.name}", [sweep.name, "Result"], rows)


def _simulation_table(simulation: Simulation) -> Table:
    row = [
        f"{simulation.trials:,}",
        f"{simulation.hits:,}",
        number_text(simulation.hits / simulation.trials),
        " to ".join(map(number_text, simulation.interval)),
    ]
    return Table("Direct simulation", ["Trials", "Hits", "Estimate", "95 % interval"], [row])
