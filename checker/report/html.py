"""The report as one HTML file that needs no network."""

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment

from checker import shipped
from checker.report.document import Document


def to_html(document: Document) -> str:
    environment = ImmutableSandboxedEnvironment(
        loader=FileSystemLoader(shipped.TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("report.html").render(vars(document))
