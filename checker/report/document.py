"""The content of an HTML or PDF report: the view, and also the limits and the charts.

Users' own templates read the attributes of these dataclasses, so their names must not change.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from checker.engine.results import Assessment
from checker.inputs.field_paths import FLOOR_AREA
from checker.models.arrays import YEAR
from checker.packs.library import Library
from checker.packs.pack import CHARGE_LIMIT
from checker.report.charts.charge_chart import Room, charge_chart
from checker.report.charts.cloud_chart import cloud_chart
from checker.report.charts.frequency_charts import frequency_chart, tornado_chart
from checker.report.naming import Names
from checker.report.sections.limits_view import limits_table
from checker.report.sections.risk.risk_view import RiskView, threshold_of
from checker.report.text_table import Table
from checker.report.view import View
from checker.risk.results import CFD, RiskResult, TreeResult
from checker.search.area_tables import charge_curves
from checker.search.risk_curves import risk_curve
from checker.search.search import charge_search, find_limits

if TYPE_CHECKING:
    from checker.report.sections.trees.tree_diagram import DiagramNode

_TORNADO_CAPTION = "The inputs that move the result most, each varied alone."
_OTHER_DRAWINGS = " The other drawings belong to the annex."
_RISK_CURVE_CAPTION = (
    " The curve by risk joins the marked points, at which the ignition frequency reaches its"
    " threshold. Its band shows where the 95th and the 5th percentile reach it."
)


@dataclass(frozen=True)
class Chart:
    """A chart as SVG. `section` is the part of the report that shows it: "limits" or "risk"."""

    section: str
    caption: str
    svg: str
    # Whether it belongs to the annex.
    is_detail: bool = False


@dataclass(frozen=True)
class Document:
    """Everything that the template of an HTML or PDF report receives."""

    report: View
    limits: Table | None
    charts: list[Chart]
    risk_tables: list[Table]
    diagram: "list[DiagramNode]"
    date: str = ""
    assessor: str = ""
    # The hashes in this table tie the document to its JSON report.
    record: Table | None = None
    # Whether the whole working is asked for.
    annex: bool = False


def document_of(assessment: Assessment, view: View, library: Library) -> Document:
    """Add the limits, the charts and the analysis of the fault tree to the view of an assessment."""
    if assessment.systems:
        # The schedule of a project takes their place.
        return Document(view, None, [], risk_tables=[], diagram=[])
    names = Names(library, assessment.design, assessment.packs)
    return _with_risk(_with_limits(assessment, view, names), assessment, names)


def _with_limits(assessment: Assessment, view: View, names: Names) -> Document:
    limits = None
    charts = []
    search = charge_search(assessment.design, names.library, assessment.packs)
    if search.packs:
        limits = names.table(limits_table(find_limits(search), assessment.units))
    curves, by_risk = charge_curves(search), None
    if threshold := threshold_of(assessment.results):
        by_risk = risk_curve(search, curves.areas[-1], threshold)
    if curves.charges or by_risk:
        caption = "The largest charge that each standard allows, if every room had that size."
        if by_risk:
            caption += _RISK_CURVE_CAPTION
        curves = replace(
            curves, charges={names.standard(id_): line for id_, line in curves.charges.items()}
        )
        svg = charge_chart(curves, assessment.units, by_risk, list(rooms_of(assessment, names)))
        charts.append(Chart("limits", caption, svg))
    return Document(view, limits, charts, risk_tables=[], diagram=[])


def rooms_of(assessment: Assessment, names: Names) -> Iterator[Room]:
    """Yield the rooms to mark on the charge chart."""
    unmet = {r.subject for r in assessment.results if r.is_unmet and CHARGE_LIMIT in r.tags}
    for index, room in enumerate(assessment.design.lists.get("spaces", ())):
        if FLOOR_AREA in room:
            name = names.item("spaces", index)
            yield Room(
                name,
                float(room[FLOOR_AREA].value),
                not unmet.isdisjoint((name, f"spaces[{index}]")),
            )


def _with_risk(document: Document, assessment: Assessment, names: Names) -> Document:
    view = document.report
    if not (view.risk and assessment.risk):
        return document
    if assessment.risk.tree:
        return _with_tree(document, assessment.risk.tree, view.risk, assessment.seed)
    risk_charts = _encounter_charts(assessment.risk, view.risk, assessment.units, names)
    return replace(document, charts=[*document.charts, *risk_charts])


def _with_tree(document: Document, tree: TreeResult, view: RiskView, seed: int) -> Document:
    from checker.report.charts.tree_chart import tree_drawings
    from checker.report.sections.trees.tree_section import tree_section

    threshold = min((value for _, value in view.thresholds), default=None)
    section = tree_section(tree, threshold, seed)
    charts = list(document.charts)
    if view.bars:
        others = [*view.others, *section.known_risks]
        svg = frequency_chart(view.bars, view.thresholds, section.band, others)
        caption = f"The result beside known risks, from {section.known_risks_source}."
        charts.append(Chart("risk", caption, svg))
    if section.swings and view.bars:
        _, total = view.bars[-1]
        charts.append(Chart("risk", _TORNADO_CAPTION, tornado_chart(section.swings, total), True))
    for number, (caption, svg) in enumerate(tree_drawings(section.diagram)):
        charts.append(
            Chart(
                "risk",
                caption + _OTHER_DRAWINGS * (not number and "triangle" in caption),
                svg,
                number > 0,
            )
        )
    return replace(document, charts=charts, risk_tables=section.tables, diagram=section.diagram)


def _encounter_charts(
    risk: RiskResult, view: RiskView, units: str, names: Names
) -> Iterator[Chart]:
    if view.bars:
        band = (risk.band.low * YEAR, risk.band.high * YEAR) if risk.band else None
        caption = "The ignition frequency by stage and source, beside its thresholds, on a logarithmic scale."
        yield Chart("risk", caption, frequency_chart(view.bars, view.thresholds, band, view.others))
    if risk.band and view.bars:
        swings = [
            (names.text(d.name), d.at_low * YEAR, d.at_high * YEAR) for d in risk.band.drivers[:10]
        ]
        yield Chart(
            "risk", _TORNADO_CAPTION, tornado_chart(swings, risk.band.at_means * YEAR), True
        )
    yield from _imported_charts(risk, units)
    computed = (leak for leak in risk.leaks if leak.scenario and leak.model != CFD)
    worst = max(computed, key=lambda leak: leak.at_least, default=None)
    if worst and worst.scenario:
        where = f"{worst.name} ({worst.stage}) in {worst.space}"
        svg, is_hatched = cloud_chart(worst.scenario, units)
        key = "Hatched is flammable." if is_hatched else "No layer is flammable."
        yield Chart("risk", f"{where}: the computed leak that adds most. {key}", svg, True)


def _imported_charts(risk: RiskResult, units: str) -> Iterator[Chart]:
    for each in (each for leak in risk.leaks for each in leak.imported if each.imported):
        from checker.report.charts.cfd_chart import cfd_chart

        names = each.cloud.names
        caption = (
            f"{names.leak} in {names.space} as the leak ends, by CFD ({each.cloud.run.turbulence}): a "
            "section through the casing, which is grey, and the mean at each height. Any gas above the "
            "LFL is hatched."
        )
        yield Chart("risk", caption, cfd_chart(each, units))
