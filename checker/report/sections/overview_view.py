"""What only an HTML or PDF report shows: the limits, the fault tree in detail, and the charts."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from checker.engine.results import Assessment
from checker.models.arrays import YEAR
from checker.packs.citations import cite
from checker.report.blocks import Chart, Table
from checker.report.charts.result_charts import (
    cfd_chart,
    charge_chart,
    cloud_chart,
    frequency_chart,
    tornado_chart,
)
from checker.report.charts.tree_chart import DiagramNode, diagram, tree_drawings
from checker.report.naming import Names
from checker.report.sections import limits_view, tree_view
from checker.report.sections.risk.risk_view import RiskView
from checker.risk.data import data_file
from checker.risk.results import RiskResult, TreeResult
from checker.search.curves import LimitsOverview
from checker.studies.overviews import Overview
from checker.trees.solver.model import TooLarge
from checker.units.quantities import parse_quantity

_TORNADO_CAPTION = "The inputs that move the result most, each varied alone."
_RISK_CURVE_CAPTION = (
    " The curve by risk joins the marked points, at which the ignition frequency reaches its"
    " threshold. Its band shows where the 95th and the 5th percentile reach it."
)


@dataclass(frozen=True)
class OverviewView:
    found: Overview
    assessment: Assessment
    risk_view: RiskView | None
    names: Names

    def limits_table(self) -> Table | None:
        if not (self.found.limits and (limits := self.found.limits.limits)):
            return None
        return self.names.table(limits_view.limits_table(limits, self.assessment.units))

    def tree_tables(self) -> list[Table]:
        risk, answers = self.assessment.risk, self.found.tree
        return tree_view.detail_tables(risk.tree, answers) if risk and risk.tree and answers else []

    @cached_property
    def diagram(self) -> list[DiagramNode]:
        if answers := self.found.tree:
            with suppress(TooLarge):
                return diagram(answers.file, answers.analysis)
        return []

    def charts(self) -> Iterator[Chart]:
        limits, risk, view = self.found.limits, self.assessment.risk, self.risk_view
        if limits and (limits.curves.charges or limits.risk_curve):
            yield self._charge_chart(limits)
        if risk and view and view.bars:
            yield from self._tree_bars(risk.tree, view) if risk.tree else self._bars(risk, view)
        for number, (caption, svg) in enumerate(tree_drawings(self.diagram)):
            if not number and "triangle" in caption:
                caption += " The other drawings belong to the annex."
            yield Chart(svg, caption, "risk", is_detail=number > 0)
        yield from self._clouds()

    def _charge_chart(self, limits: LimitsOverview) -> Chart:
        svg = charge_chart(limits.curves, self.assessment, self.names, limits.risk_curve)
        caption = "The largest charge that each standard allows, if every room had that size."
        return Chart(svg, caption + (_RISK_CURVE_CAPTION if limits.risk_curve else ""), "limits")

    def _bars(self, risk: RiskResult, view: RiskView) -> Iterator[Chart]:
        band = (risk.band.low * YEAR, risk.band.high * YEAR) if risk.band else None
        caption = "The ignition frequency by stage and source, beside its thresholds, on a logarithmic scale."
        yield Chart(frequency_chart(view.bars, view.thresholds, band, view.others), caption, "risk")
        if risk.band:
            drivers = risk.band.drivers[:10]
            swings = [(self.names.text(d.name), d.at_low * YEAR, d.at_high * YEAR) for d in drivers]
            svg = tornado_chart(swings, risk.band.at_means * YEAR)
            yield Chart(svg, _TORNADO_CAPTION, "risk", is_detail=True)

    def _tree_bars(self, tree: TreeResult, view: RiskView) -> Iterator[Chart]:
        answers, yearly, band = self.found.tree, tree.scale * YEAR, None
        if answers and answers.uncertainty:
            percentiles = answers.uncertainty.percentiles
            band = percentiles[5] * yearly, percentiles[95] * yearly
        known = data_file("known-risks")
        written = known["risks"].entries.items()
        risks = [(name, parse_quantity(risk.text).value * YEAR) for name, risk in written]
        svg = frequency_chart(view.bars, view.thresholds, band, [*view.others, *risks])
        source = cite(known["source"].text, "secondary").source
        yield Chart(svg, f"The result beside known risks, from {source}.", "risk")
        if answers and (swings := answers.sensitivity):
            ends = [(s.name, s.results[0] * yearly, s.results[1] * yearly) for s in swings]
            _, total = view.bars[-1]
            yield Chart(tornado_chart(ends, total), _TORNADO_CAPTION, "risk", is_detail=True)

    def _clouds(self) -> Iterator[Chart]:
        for each, modelled in self.found.imported:
            names = each.cloud.names
            caption = (
                f"{names.leak} in {names.space} as the leak ends, by CFD ({each.cloud.run.turbulence}): a "
                "section through the casing, which is grey, and the mean at each height. Any gas above the "
                "LFL is hatched."
            )
            yield Chart(cfd_chart(each, modelled, self.assessment.units), caption, "risk")
        worst, cloud = self.found.worst_leak or (None, None)
        if worst and worst.scenario and cloud:
            svg, is_hatched = cloud_chart(worst.scenario, cloud, self.assessment.units)
            where = f"{worst.name} ({worst.stage}) in {worst.space}"
            key = "Hatched is flammable." if is_hatched else "No layer is flammable."
            caption = f"{where}: the computed leak that adds most. {key}"
            yield Chart(svg, caption, "risk", is_detail=True)
