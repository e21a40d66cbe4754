"""The report as one HTML file that needs no network."""

import base64
from pathlib import Path

from jinja2.sandbox import ImmutableSandboxedEnvironment

from checker import shipped
from checker.inputs.text import read_bytes
from checker.report.document import Document
from checker.report.formats.house_style import LOGOS, logo_in
from checker.templating import render, sandbox


def environment(templates: Path | None = None) -> ImmutableSandboxedEnvironment:
    """Return the Jinja environment of the pages. A file in `templates` replaces the built-in one."""
    return sandbox(shipped.TEMPLATES, templates, is_html=True)


def to_html(document: Document, templates: Path | None = None) -> str:
    """Render the report. An error in one of the user's `templates` raises `InputError`."""
    logo = ""
    if file := logo_in(templates):
        logo = f"data:{LOGOS[file.suffix]};base64,{base64.b64encode(read_bytes(file)).decode()}"
    page = render(environment(templates), "report.html", vars(document) | {"logo": logo}, templates)
    return (
        page.replace('<details class="steps">', '<details class="steps" open>')
        if document.annex
        else page
    )
