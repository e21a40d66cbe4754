"""The routes of the web page. No route reads a file whose path comes from the request."""

import mimetypes

from flask import Blueprint, Flask, Response, abort, request

from checker import shipped
from checker.api.limits import find_limits
from checker.api.single import check
from checker.engine.assess import assess
from checker.engine.pack_choice import choose_packs
from checker.inputs.designs import Design
from checker.inputs.documents import read_document
from checker.packs.library import Library
from checker.problems import Problems
from checker.report.confirmation_sheet import confirmation_sheet
from checker.report.sections.packs.rules_view import packs_table, rule_view
from checker.web import catalogues, drafts, editing
from checker.web.exchange import attachment, current_library, parse_design, render, written_file
from checker.web.guards import MAX_UPLOAD_BYTES, add_guards
from checker.web.panel import safety_group
from checker.web.side_effects import side_effects

_EXAMPLES = {path.stem: path for path in sorted(shipped.EXAMPLES.glob("[!.]*.yaml"))}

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
    app.register_blueprint(catalogues.routes)
    return app


@routes.get("/")
def design_page() -> str:
    library = current_library()
    return render(
        "design",
        examples={
            key: read_document(path, Problems())["name"].text for key, path in _EXAMPLES.items()
        },
        refrigerants={name: safety_group(library, name) for name in library.refrigerants.data},
        megabytes=MAX_UPLOAD_BYTES // 10**6,
    )


@routes.get("/report.css")
def style() -> Response:
    sheets = ((shipped.TEMPLATES / name).read_bytes() for name in ("sections.css", "report.css"))
    return Response(b"".join(sheets), mimetype="text/css")


@routes.get("/rules")
@routes.get("/rules/<id_>")
def rules_page(id_: str = "") -> str:
    library = current_library()
    if id_ and id_ not in library.ids:
        abort(404)
    pack = library.pack(id_) if id_ else None
    views = [rule_view(pack, rule) for rule in pack.every_rule] if pack else []
    packs = packs_table(list(map(library.pack, library.ids)))
    return render("rules", packs=packs, pack=pack, rules=views)


@routes.post("/example/<name>")
def example(name: str) -> drafts.DesignData:
    if name not in _EXAMPLES:
        abort(404)
    return drafts.read_upload(_EXAMPLES[name].read_bytes(), name, current_library())


@routes.post("/open")
def open_design() -> drafts.DesignData:
    file = request.files["file"]
    return drafts.read_upload(file.read(), file.filename or "design", current_library())


@routes.post("/check")
def check_design() -> str:
    answer = editing.answer(parse_design(request.data), current_library(), "all" in request.args)
    return render("answer", **vars(answer))


@routes.post("/edit")
def edit() -> drafts.DesignData:
    before, after = (parse_design(request.form[key]) for key in ("before", "after"))
    return side_effects(before, after, current_library())


@routes.post("/limits")
def limits() -> str:
    return render("limits", limits=editing.limits(parse_design(request.data), current_library()))


@routes.post("/download/yaml")
def download_design() -> Response:
    return attachment(drafts.as_yaml(parse_design(request.data), current_library()))


@routes.post("/download/<any(html, pdf, json):kind>")
def download_report(kind: str) -> Response:
    assessor, annex = request.args.get("assessor", ""), request.args.get("annex") == "true"
    report = check(_sent_design(), rules=current_library(), assessor=assessor, annex=annex)
    if kind == "pdf":
        return attachment(report.to_pdf())
    return attachment(report.to_html() if kind == "html" else report.to_json())


@routes.post("/download/manual")
def download_manual() -> Response:
    return written_file(
        "manual.xlsx", find_limits(_sent_design(), table=True, rules=current_library()).save
    )


@routes.post("/download/sheet")
def download_sheet() -> Response:
    design, library = _sent_design(), current_library()
    found = assess(design, library, choose_packs(design, library))
    sheet = confirmation_sheet(found, library)
    return written_file("sheet.xlsx", lambda path: sheet.save(path, ()))


def _sent_design() -> Design:
    return drafts.Draft.of(parse_design(request.data), current_library()).valid_design()
