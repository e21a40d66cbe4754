"""Lay out a document as one HTML file that needs no network."""

import base64
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from jinja2.sandbox import ImmutableSandboxedEnvironment

from checker import shipped
from checker.inputs.text import read_bytes
from checker.report.blocks import Document, outline
from checker.report.formats.house_style import LOGOS, logo_in
from checker.templating import render, sandbox


def environment(templates: Path | None = None) -> ImmutableSandboxedEnvironment:
    """Return the Jinja environment of the pages. A file in `templates` replaces the built-in one."""
    return sandbox(shipped.TEMPLATES, templates, is_html=True)


def to_html(
    document: Document, templates: Path | None = None, values: Mapping[str, object] = {}
) -> str:
    """Render the document. The user's `templates` may also read `values`, and may raise `InputError`."""
    logo = ""
    if file := logo_in(templates):
        logo = f"data:{LOGOS[file.suffix]};base64,{base64.b64encode(read_bytes(file)).decode()}"
    shown = replace(document, blocks=list(outline(document.blocks)))
    values = {**values, "document": shown, "logo": logo}
    page = render(environment(templates), "report.html", values, templates)
    if document.annex:
        return page.replace('<details class="steps">', '<details class="steps" open>')
    return page
