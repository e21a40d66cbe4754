"""The routes for a table of designs: how it was read, its results, and the design in one of its rows."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from flask import Blueprint, Response, request

from checker.api.catalogue import run_and_write
from checker.api.single import check
from checker.engine.pack_choice import choose_packs
from checker.inputs.designs import Design
from checker.inputs.tables.files import TableOptions, tables_in
from checker.inputs.tables.headers import Headers
from checker.inputs.tables.sheets import Tables
from checker.inputs.writing import design_data
from checker.packs.library import Library
from checker.problems import InputError
from checker.report.blocks import Table
from checker.report.catalogue_summary import reading_tables
from checker.report.naming import Names, capitalised
from checker.report.starters import starter_columns, starter_workbook
from checker.studies.catalogue.opening import Layouts, layouts_of
from checker.studies.catalogue.reading import TableReading
from checker.studies.catalogue.rows import design_in_row, table_run
from checker.studies.catalogue.runs import Job
from checker.web.drafts import DesignData, Draft
from checker.web.exchange import attachment, current_library, parse_design, render, written_file
from checker.web.words import in_words, units_for

_MAX_SHOWN, _MAX_COLUMNS = 200, 60
# The drop-downs take the place of this advice.
_OPTION_ADVICE = re.compile(r"\. (To|Name) [^.]*--column .*", re.DOTALL)

routes = Blueprint("catalogues", __name__)


@dataclass(frozen=True)
class _Column:
    """A header, and the field and the unit that it is read as. `field` is None if that is not known."""

    header: str
    field: str | None = None
    unit: str = ""
    units: Sequence[str] = ()


@dataclass(frozen=True)
class _Upload:
    """The table that was sent, with the user's own choice of columns as `HEADER=FIELD`."""

    raw: bytes
    name: str
    columns: Sequence[str]
    base: Design
    library: Library

    @staticmethod
    def sent() -> "_Upload":
        file, library = request.files["file"], current_library()
        return _Upload(
            file.read(),
            file.filename or "table",
            request.form.getlist("column"),
            _base(library),
            library,
        )

    def tables(self, headers: Headers) -> Tables:
        return tables_in(self.raw, self.name, headers, TableOptions())

    def layouts(self) -> Layouts:
        return layouts_of(self.tables, self.base, self.library, self.columns)


def _base(library: Library) -> Design:
    """Return what all rows share: the design on the page if the user asks so, or else its standards."""
    data = parse_design(request.form["design"])
    if request.form.get("base") != "true":
        data = {key: data.get(key) for key in ("standards", "markets", "units")}
    return Draft.of(data, library).valid_design()


@routes.post("/catalogue/<any(summary, xlsx, csv):kind>")
def catalogue(kind: str) -> Response | str:
    upload = _Upload.sent()
    job = Job(upload.library, (), False)
    run = table_run(upload.layouts(), job)
    if kind != "summary":
        return written_file(f"results.{kind}", lambda path: run_and_write(run, job, path))
    summary, names = run_and_write(run, job, None), Names(upload.library, upload.base, run.packs)
    shared = [each for each in reading_tables(run.readings) if "Header" not in each.columns]
    return render(
        "catalogue",
        verdict=summary.verdict,
        size=summary.size,
        provisional=summary.provisional,
        warnings=[_message(each, names) for each in (*summary.warnings, *summary.errors)],
        designs=_readable(summary.designs_table(_MAX_SHOWN), names),
        tables=[_readable(each, names) for each in (*summary.tables(), *shared[:1])],
    )


def _message(text: str, names: Names) -> str:
    return in_words(
        _OPTION_ADVICE.sub(". Choose what the column holds under “Columns”.", text), names
    )


def _readable(content: Table, names: Names) -> Table:
    """Put the names in a table into words. The users' own names of designs stay as they are."""
    kept = [n for n, column in enumerate(content.columns) if column != "Rule"]
    rows = [
        [
            row[n]
            if content.columns[n] == "Name"
            else names.text(row[n]).replace("not_applicable", "not applicable")
            for n in kept
        ]
        for row in content.rows
    ]
    return replace(content, columns=[names.text(content.columns[n]) for n in kept], rows=rows)


@routes.post("/catalogue/columns")
def columns() -> str:
    """Show a drop-down for each column, also if the table cannot be checked as it is read."""
    upload, error = _Upload.sent(), ""
    names = Names(upload.library, upload.base)
    try:
        found = [column for each in upload.layouts().each for column in _read_columns(each.reading)]
    except InputError as refusal:
        error = " ".join(
            _message(capitalised(each.message), names) for each in refusal.problems[:5]
        )
        found = list(_unread_columns(upload))
    offered = {
        path: capitalised(names.input(path)) + (f" ({names.noun(owner.path)})" if owner else "")
        for path, each in upload.library.fields.items()
        if each.is_value
        and not each.computed
        and not path.startswith(("risk.", "cycle.", "absent_"))
        for owner in [upload.library.fields.list_of(each)]
    }
    shown = list({each.header: each for each in found if each.header}.values())[:_MAX_COLUMNS]
    return render(
        "columns",
        columns=shown,
        fields=sorted(offered.items(), key=lambda pair: pair[1]),
        names=names,
        error=error,
    )


def _read_columns(reading: TableReading) -> Iterator[_Column]:
    for use, name in zip(reading.uses, reading.fields, strict=True):
        if not use.heading:
            yield _Column(use.title, "")
            continue
        declared = use.heading.field
        units = units_for(declared, "si") if declared.is_amount else []
        path = name if use.heading.item else declared.path
        yield _Column(use.title, path, use.heading.unit if units else "", units)


def _unread_columns(upload: _Upload) -> Iterator[_Column]:
    headers = Headers(upload.library.fields, {}, upload.library.refrigerants.is_named)
    chosen = dict(each.rpartition("=")[::2] for each in upload.columns)
    with suppress(InputError):
        for title in (title for sheet in upload.tables(headers).sheets for title in sheet.header):
            path, _, unit = chosen.get(title, "").removesuffix(")").partition(" (")
            declared = upload.library.fields.get(path)
            units = units_for(declared, "si") if declared and declared.shape == "quantity" else []
            yield _Column(title, path if title in chosen else None, unit, units)


@routes.post("/catalogue/row/<any(design, report):kind>")
def row(kind: str) -> Response | DesignData:
    upload = _Upload.sent()
    design, _ = design_in_row(upload.layouts(), request.form["row"].strip(), by_number=True)
    if kind == "design":
        return design_data(design, upload.library.fields)
    return attachment(check(design, rules=upload.library).to_html())


@routes.post("/catalogue/blank")
def blank() -> Response:
    library = current_library()
    base = _base(library)
    return attachment(
        starter_workbook(starter_columns(library, choose_packs(base, library), base), library)
    )
