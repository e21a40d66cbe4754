"""The routes of the web page. No route reads a file whose path comes from the request."""

import base64
import json
import mimetypes
import tempfile
from pathlib import Path
from typing import Any

from flask import Blueprint, Flask, Response, abort, current_app, request

from checker import shipped
from checker.api.catalogue import run_and_write
from checker.api.single import check
from checker.inputs.designs import Design
from checker.inputs.tables.files import TableOptions, tables_in
from checker.packs.library import Library
from checker.report.formats.html import environment
from checker.report.sections.packs.rules_view import packs_table, rule_view
from checker.report.sections.table_reading import reading_tables
from checker.studies.catalogue.opening import layouts_of
from checker.studies.catalogue.rows import table_run
from checker.studies.catalogue.runs import Job
from checker.web import drafts, editing
from checker.web.guards import MAX_UPLOAD_BYTES, add_guards

_EXAMPLES = {path.stem: path for path in sorted(shipped.EXAMPLES.glob("[!.]*.yaml"))}
_MAX_SHOWN = 200
_TEMPLATES = environment()

routes = Blueprint("routes", __name__)


def create_app(library: Library) -> Flask:
    """Return the Flask application, which checks designs against the packs in `library`."""
    # On Windows these come from the registry, where a program may have made them plain text.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    app = Flask(__name__, static_folder=shipped.TEMPLATES / "web" / "static")
    app.config["LIBRARY"] = library
    # A design is sent to the browser with its keys in the order of its file.
    app.json.sort_keys = False  # type: ignore[attr-defined]
    add_guards(app)
    app.register_blueprint(routes)
    return app


@routes.get("/")
def design_page() -> str:
    return _render("design", examples=list(_EXAMPLES), megabytes=MAX_UPLOAD_BYTES // 10**6)


@routes.get("/report.css")
def style() -> Response:
    sheets = ((shipped.TEMPLATES / name).read_bytes() for name in ("sections.css", "report.css"))
    return Response(b"".join(sheets), mimetype="text/css")


@routes.get("/rules")
@routes.get("/rules/<id_>")
def rules_page(id_: str = "") -> str:
    library = _library()
    if id_ and id_ not in library.ids:
        abort(404)
    pack = library.pack(id_) if id_ else None
    views = [rule_view(pack, rule) for rule in pack.every_rule] if pack else []
    packs = packs_table(list(map(library.pack, library.ids)))
    return _render("rules", packs=packs, pack=pack, rules=views)


@routes.post("/example/<name>")
def example(name: str) -> drafts.DesignData:
    if name not in _EXAMPLES:
        abort(404)
    return drafts.read_upload(_EXAMPLES[name].read_bytes(), name, _library())


@routes.post("/open")
def open_design() -> drafts.DesignData:
    file = request.files["file"]
    return drafts.read_upload(file.read(), file.filename or "design", _library())


@routes.post("/check")
def check_design() -> str:
    answer = editing.answer(_parse_design(request.data), _library())
    return _render("answer", **vars(answer))


@routes.post("/limits")
def limits() -> str:
    table, svg = editing.limits(_parse_design(request.data), _library())
    return _render("limits", limits=table, chart=base64.b64encode(svg.encode()).decode())


@routes.post("/download/<any(yaml, html, pdf, json):kind>")
def download(kind: str) -> Response:
    library = _library()
    data = _parse_design(request.data)
    if kind == "yaml":
        return _attachment(drafts.as_yaml(data, library))
    report = check(drafts.Draft.of(data, library).valid_design(), rules=library)
    if kind == "pdf":
        return _attachment(report.to_pdf())
    if kind == "html":
        return _attachment(report.to_html())
    return _attachment(report.to_json())


@routes.post("/catalogue/<any(summary, xlsx, csv):kind>")
def catalogue(kind: str) -> Response | str:
    library = _library()
    file = request.files["file"]
    base = _catalogue_base(library)
    raw, name = file.read(), file.filename or "table"
    layouts = layouts_of(
        lambda headers: tables_in(raw, name, headers, TableOptions()), base, library
    )
    job = Job(library, (), False)
    run = table_run(layouts, job)
    if kind == "summary":
        summary = run_and_write(run, job, None)
        return _render(
            "catalogue",
            verdict=summary.verdict,
            size=summary.size,
            provisional=summary.provisional,
            warnings=[*summary.warnings, *summary.errors],
            tables=[
                *reading_tables(run.readings),
                summary.designs_table(_MAX_SHOWN),
                *summary.tables(),
            ],
        )
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, f"results.{kind}")
        run_and_write(run, job, output)
        return _attachment(output.read_bytes())


def _catalogue_base(library: Library) -> Design:
    """Return what all rows share: the design on the page if the user asks so, or else its standards."""
    data = _parse_design(request.form["design"])
    if request.form.get("base") != "true":
        data = {"standards": data.get("standards")}
    return drafts.Draft.of(data, library).valid_design()


def _library() -> Library:
    library: Library = current_app.config["LIBRARY"]
    return library


def _render(name: str, **values: Any) -> str:
    return _TEMPLATES.get_template(f"web/{name}.html").render(values)


def _parse_design(text: str | bytes) -> drafts.DesignData:
    try:
        data = json.loads(text)
        # JSON can hold a lone surrogate, which UTF-8 cannot. Encoding the data finds it.
        json.dumps(data, ensure_ascii=False).encode()
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict):
        abort(400, "Expected a design as a JSON object.")
    return data


def _attachment(content: str | bytes) -> Response:
    return Response(
        content, mimetype="application/octet-stream", headers={"Content-Disposition": "attachment"}
    )
