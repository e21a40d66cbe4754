"""What a full document holds beyond the terminal's view: the limits, and the charts."""

from dataclasses import dataclass

from checker.engine.assessing import charge_search
from checker.engine.library import Library
from checker.engine.limit_tables import charge_curves
from checker.engine.limits import find_limits
from checker.engine.results import Assessment
from checker.report import charts
from checker.report.limits_view import limits_table
from checker.report.tables import Table
from checker.report.view import View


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


def document_of(assessment: Assessment, view: View, library: Library) -> Document:
    search, drawn, limits = charge_search(assessment.design, library, assessment.packs), [], None
    if search.packs:
        limits = limits_table(find_limits(search), assessment.units)
        curves = charge_curves(search)
        if curves.charges:
            caption = "The largest charge that each standard allows, were every room of that size."
            drawn.append(Chart("limits", caption, charts.charge_chart(curves, assessment.units)))
    if view.risk and view.risk.bars:
        caption = "The ignition frequency beside its thresholds, on a logarithmic scale."
        drawn.append(
            Chart("risk", caption, charts.frequency_chart(view.risk.bars, view.risk.thresholds))
        )
    return Document(view, limits, drawn)
