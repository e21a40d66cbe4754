"""The part of a report that describes a design whose risk comes from a fault tree."""

from contextlib import suppress
from dataclasses import dataclass

from checker.models.arrays import YEAR
from checker.packs.citations import cite
from checker.report.sections.trees import tree_view
from checker.report.sections.trees.tree_diagram import DiagramNode, diagram
from checker.report.text_table import Table
from checker.report.wording import frequency_text
from checker.risk.data import data_file
from checker.risk.results import TreeResult
from checker.trees.solver.analysis import Uncertainty
from checker.trees.solver.cut_sets import minimal_cut_sets
from checker.trees.solver.model import TooLarge
from checker.units.quantities import parse_quantity

_TRIALS = 20_000
_MAX_ROWS = 10
# If the decision diagram has more nodes than this, the report gives only the result.
# `flamecheck tree` gives the rest on request.
_MAX_NODES = 20_000


@dataclass(frozen=True)
class TreeSection:
    """The tables and the diagram of a tree, and the numbers for its charts.

    `band`, `swings` and `known_risks` are in 1/year.
    """

    tables: list[Table]
    diagram: list[DiagramNode]
    band: tuple[float, float] | None
    swings: list[tuple[str, float, float]]
    known_risks: list[tuple[str, float]]
    known_risks_source: str


def _frequency_formatter(tree: TreeResult) -> tree_view.MeasureText:
    return lambda value: frequency_text(value * tree.scale)


def summary_tables(tree: TreeResult) -> list[Table]:
    """Return the tables that every report shows, including the one for the terminal."""
    measure_text = _frequency_formatter(tree)
    return [
        tree_view.states_table(tree.file, tree.analysis, measure_text),
        tree_view.sequences_table(tree.analysis, measure_text),
    ]


def tree_section(tree: TreeResult, threshold: float | None, seed: int) -> TreeSection:
    """Analyse the tree for a full report. `threshold` is in 1/year."""
    file = tree.file
    analysis = tree.analysis
    risks, source = _known_risks()
    if analysis.diagram.size > _MAX_NODES:
        return TreeSection([], [], None, [], risks, source)

    measure_text = _frequency_formatter(tree)
    to_yearly = tree.scale * YEAR
    tables = []
    band = None
    if analysis.is_uncertain:
        limit = threshold / to_yearly if threshold else threshold
        uncertainty = Uncertainty.of(analysis.samples(_TRIALS, seed), seed, limit)
        tables.append(tree_view.uncertainty_table(uncertainty, measure_text))
        band = uncertainty.percentiles[5] * to_yearly, uncertainty.percentiles[95] * to_yearly
    nodes = []
    with suppress(TooLarge):
        nodes = diagram(file, analysis)
    with suppress(TooLarge):
        cut_sets = minimal_cut_sets(file.tree, analysis.tops, analysis.chances, _MAX_ROWS)
        tables.append(tree_view.cut_sets_table(file, cut_sets))
    swings = analysis.swings(seed)[:_MAX_ROWS]
    tables += [
        tree_view.importance_table(analysis.importance()[:_MAX_ROWS]),
        tree_view.swings_table(swings, measure_text),
        tree_view.events_table(file, analysis),
    ]
    ends = [
        (swing.name, swing.results[0] * to_yearly, swing.results[1] * to_yearly) for swing in swings
    ]
    return TreeSection([table for table in tables if table], nodes, band, ends, risks, source)


def _known_risks() -> tuple[list[tuple[str, float]], str]:
    """Return the risks to compare a result with, in 1/year, and their source."""
    known = data_file("known-risks")
    risks = [
        (name, parse_quantity(node.text).value * YEAR)
        for name, node in known["risks"].entries.items()
    ]
    return risks, cite(known["source"].text, "secondary").source
