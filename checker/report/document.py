"""What a full document holds beyond the terminal's view: the limits, and the charts."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from checker.engine.assessing import charge_search
from checker.engine.library import Library
from checker.engine.limit_tables import charge_curves
from checker.engine.limits import find_limits
from checker.engine.results import Assessment
from checker.report import charts
from checker.report.limits_view import limits_table
from checker.report.tables import Table
from checker.report.view import View
from checker.risk.arrays import YEAR

if TYPE_CHECKING:
    from checker.report.tree_view import Branch

SEED = 0


@dataclass(frozen=True)
class Chart:
    """`section` is the part of the report that it belongs to."""

    section: str
    caption: str
    svg: str


@dataclass(frozen=True)
class Document:
    report: View
    limits: Table | None
    charts: list[Chart]
    risk_tables: list[Table]
    diagram: "list[Branch]"


def document_of(assessment: Assessment, view: View, library: Library) -> Document:
    search, drawn, limits = charge_search(assessment.design, library, assessment.packs), [], None
    if search.packs:
        limits = limits_table(find_limits(search), assessment.units)
        curves = charge_curves(search)
        if curves.charges:
            caption = "The largest charge that each standard allows, were every room of that size."
            drawn.append(Chart("limits", caption, charts.charge_chart(curves, assessment.units)))
    tables, diagram = [], []
    if view.risk and assessment.risk and assessment.risk.tree:
        from checker.report.tree_document import tree_section

        threshold = min((value for _, value in view.risk.thresholds), default=None)
        section = tree_section(assessment.risk.tree, threshold, SEED)
        tables, diagram = section.tables, section.diagram
        if view.risk.bars:
            svg = charts.frequency_chart(
                view.risk.bars, view.risk.thresholds, section.band, section.known_risks
            )
            caption = f"The result beside known risks, from {section.known_risks_source}."
            drawn.append(Chart("risk", caption, svg))
        if section.swings:
            svg = charts.tornado_chart(section.swings, assessment.risk.at_least * YEAR)
            drawn.append(
                Chart("risk", "The inputs that move the result most, each varied alone.", svg)
            )
    elif view.risk and view.risk.bars:
        caption = "The ignition frequency beside its thresholds, on a logarithmic scale."
        drawn.append(
            Chart("risk", caption, charts.frequency_chart(view.risk.bars, view.risk.thresholds))
        )
    return Document(view, limits, drawn, tables, diagram)
