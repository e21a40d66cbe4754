"""Check one design, and give its report in each format."""

import datetime
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

from checker.designs import loading
from checker.designs.assembly import system_named, with_standards
from checker.engine.pack_choice import choose_packs
from checker.engine.results import Assessment
from checker.inputs.designs import Design as Design
from checker.inputs.documents import node_of
from checker.packs.library import Library, open_library
from checker.problems import Location, Problems
from checker.report.blocks import Block, Document, Text
from checker.report.contents import Paper, report_blocks
from checker.report.formats.house_style import checked_template_folder
from checker.report.json.json_values import dumps
from checker.report.json.saved_report import input_files, record_table, with_report
from checker.report.naming import Names
from checker.report.output_files import SHEET_ENDINGS, kind_of_output, write_document, write_file
from checker.report.sections.limits_view import JUDGED_ALONE
from checker.report.view import View, view_of
from checker.report.wording import Json
from checker.search.assessing import assess_and_search

PathName = str | PathLike[str]
DesignSource = Design | PathName | Mapping[str, Any]
Folders = PathName | Iterable[PathName] | Library


def library_of(rules: Folders) -> Library:
    """Return the shipped packs together with those in the folders."""
    if isinstance(rules, Library):
        return rules
    folders = [rules] if isinstance(rules, str | PathLike) else rules
    return open_library([Path(folder) for folder in folders])


def load_design(path: PathName | Mapping[str, Any], *, rules: Folders = ()) -> Design:
    """Read a design or a project from a YAML or JSON file, or from a mapping with the same keys.

    Raise `InputError` with every error in it. A mapping names files from the current folder.
    """
    if isinstance(path, Mapping):
        return loading.design_from(
            node_of(path, Location("design")), library_of(rules), Problems(), Path()
        )
    return loading.load_design(Path(path), library_of(rules))


def as_design(source: DesignSource, library: Library, system: str = "") -> Design:
    """Return the design, or its `system`. It is read first if that is needed."""
    return system_named(
        source if isinstance(source, Design) else load_design(source, rules=library), system
    )


@dataclass(frozen=True, eq=False)
class Report:
    """The result of `check`. `templates` is the user's own folder."""

    assessment: Assessment
    library: Library
    date: str
    assessor: str
    templates: Path | None
    annex: bool

    @property
    def verdict(self) -> str:
        """One of "pass", "fail", "incomplete", "review" and "not_applicable"."""
        return str(self.assessment.verdict)

    @property
    def provisional(self) -> bool:
        """Whether the verdict rests on a value that has no citable source."""
        return self.assessment.provisional

    def __bool__(self) -> bool:
        """Return true only for a pass, so that `if check(design):` cannot be a false pass."""
        return self.verdict == "pass"

    def __repr__(self) -> str:
        return f"<Report {self.assessment.name!r}: {self.verdict}>"

    @cached_property
    def view(self) -> View:
        return view_of(self.assessment, self.library)

    @cached_property
    def _paper(self) -> Paper:
        """Only HTML and PDF show the overview, which takes time to find."""
        from checker.report.sections.overview_view import OverviewView
        from checker.studies.overviews import overview

        names = Names(self.library, self.assessment.design, self.assessment.packs)
        found = overview(self.assessment, self.library)
        shown = OverviewView(found, self.assessment, self.view.risk, names)
        return Paper(
            limits=shown.limits_table(),
            charts=list(shown.charts()),
            risk_tables=shown.tree_tables(),
            diagram=shown.diagram,
            date=self.date,
            assessor=self.assessor,
            record=record_table(self._data, self._json, names),
            annex=self.annex,
        )

    @property
    def _document(self) -> Document:
        return Document(
            "Compliance report",
            self.view.name,
            list(report_blocks(self.view, self._paper)),
            date=self.date,
            assessor=self.assessor,
            reference=self.view.cover.reference,
            status=self.view.status.label,
            paper=self.view.cover.paper,
            annex=self.annex,
        )

    @property
    def _for_own_templates(self) -> dict[str, object]:
        return {"report": self.view, **vars(self._paper)}

    @cached_property
    def _data(self) -> Json:
        return self.to_dict()

    @cached_property
    def _json(self) -> str:
        """A large project takes long to write out, and its HTML or PDF needs the text twice."""
        return dumps(self._data)

    def to_dict(self) -> Json:
        from checker.report.json.result_json import report_json

        return report_json(self.assessment, self.library, self.date, self.assessor)

    def to_json(self) -> str:
        return self._json

    def parts(self, verbose: bool) -> Iterator[Block]:
        """Yield what to print on a terminal."""
        yield Text(self.view.name, "strong")
        yield from report_blocks(self.view, verbose=verbose)

    def to_text(self, verbose: bool = False) -> str:
        from checker.report.formats.terminal import plain

        return plain(self.parts(verbose))

    def to_html(self) -> str:
        from checker.report.formats.html import to_html

        page = to_html(self._document, self.templates, self._for_own_templates)
        return with_report(page, self._json)

    def to_pdf(self) -> bytes:
        """Return the PDF. This needs the `pdf` extra, and warns if no font has some character."""
        from checker.report.formats.pdf import to_pdf

        return to_pdf(self._document, self.templates, self._for_own_templates, self._json)

    def save(self, path: PathName) -> None:
        """Write the format that the file's ending names. A workbook or CSV holds a project's schedule."""
        path = Path(path)
        own = self.templates.iterdir() if self.templates else ()
        inputs = [*input_files(self.assessment.design, self.library), *own]
        if path.suffix.lower() in SHEET_ENDINGS and (view := self.view).schedule:
            notes = [f"Verdict: {view.label}. {view.meaning}", JUDGED_ALONE, *view.warnings]
            blocks = [view.schedule, *map(Text, notes)]
            write_document(path, Document("Schedule", view.name, blocks), inputs)
            return
        render: dict[str, Callable[[], str | bytes]] = {
            ".html": self.to_html,
            ".pdf": self.to_pdf,
            ".json": self.to_json,
            ".txt": lambda: self.to_text(verbose=True),
        }
        write_file(path, render[kind_of_output(path, render)](), inputs)


def check(
    design: DesignSource,
    standards: str | Sequence[str] = (),
    *,
    rules: Folders = (),
    strict: bool = False,
    assessor: str = "",
    date: datetime.date | None = None,
    templates: PathName | None = None,
    system: str = "",
    annex: bool = False,
) -> Report:
    """Check a design against `standards`, or else against the standards that it names.

    `rules` are folders that hold your own packs or overlays. `system` names one system of a project.
    `annex` adds the whole working to a PDF.
    """
    library = library_of(rules)
    design = as_design(design, library, system)
    ids = [standards] if isinstance(standards, str) else standards
    packs = choose_packs(design, library, ids)
    if design.systems and ids:
        design = with_standards(design, [pack.id for pack in packs if not pack.is_companion])
    folder = checked_template_folder(Path(templates)) if templates else None
    written = str(date or datetime.date.today())
    day = datetime.date.fromisoformat(written[:10])
    assessment = assess_and_search(design, library, packs, strict, day)
    return Report(assessment, library, written, assessor, folder, annex)
