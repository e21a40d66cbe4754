"""The report as one HTML file that needs no network."""

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from checker import shipped
from checker.report.charts import frequency_chart
from checker.report.view import View


def to_html(view: View) -> str:
    environment = ImmutableSandboxedEnvironment(
        loader=FileSystemLoader(shipped.TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    charts = {}
    if view.risk and view.risk.bars:
        charts["risk"] = Markup(frequency_chart(view.risk.bars, view.risk.thresholds))
    return environment.get_template("report.html").render(report=view, charts=charts)
