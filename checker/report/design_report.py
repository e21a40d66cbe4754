"""The report on one design, in each of its formats."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from checker.engine.results import Assessment
from checker.inputs.designs import Design
from checker.packs.library import Library
from checker.report.blocks import Block, Document, Text
from checker.report.contents import Paper, report_blocks
from checker.report.json.json_values import Json, dumps
from checker.report.json.saved_report import ReportHeading, record_table, report_json
from checker.report.naming import Names
from checker.report.output_files import SHEET_ENDINGS, kind_of_output, write_document, write_file
from checker.report.sections.project_view import JUDGED_ALONE
from checker.report.view import View, view_of

if TYPE_CHECKING:
    from checker.studies.overviews import Overview

REPORT_ENDINGS = (".html", ".pdf", ".json", ".txt")


@dataclass(frozen=True)
class DesignReport:
    """An assessment, with all that is needed to issue it. `templates` is the user's own folder."""

    assessment: Assessment
    library: Library
    heading: ReportHeading
    # Only HTML and PDF show the overview, which takes time to find.
    find_overview: "Callable[[], Overview]"
    templates: Path | None = None
    annex: bool = False

    @cached_property
    def view(self) -> View:
        return view_of(self.assessment, self.library)

    @cached_property
    def _paper(self) -> Paper:
        from checker.report.sections.overview_view import OverviewView

        names = Names(self.library, self.assessment.design, self.assessment.packs)
        shown = OverviewView(self.find_overview(), self.assessment, self.view.risk, names)
        return Paper(
            limits=shown.limits_table(),
            charts=list(shown.charts()),
            risk_tables=shown.tree_tables(),
            diagram=shown.diagram,
            date=self.heading.date,
            assessor=self.heading.assessor,
            record=record_table(self._data, self._json, names),
            annex=self.annex,
        )

    @property
    def _document(self) -> Document:
        return Document(
            "Compliance report",
            self.view.name,
            list(report_blocks(self.view, self._paper)),
            date=self.heading.date,
            assessor=self.heading.assessor,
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
        return dumps(self._data)

    def to_dict(self) -> Json:
        return report_json(self.assessment, self.library, self.heading)

    def parts(self, verbose: bool) -> Iterator[Block]:
        """Yield what to print on a terminal."""
        yield Text(self.view.name, "strong")
        yield from report_blocks(self.view, verbose=verbose)

    def to_text(self, verbose: bool) -> str:
        from checker.report.formats.terminal import plain

        return plain(self.parts(verbose))

    def to_html(self) -> str:
        from checker.report.formats.html import to_html
        from checker.report.json.carriers import with_report

        page = to_html(self._document, self.templates, self._for_own_templates)
        return with_report(page, self._json)

    def to_pdf(self) -> bytes:
        from checker.report.formats.pdf import to_pdf

        return to_pdf(self._document, self.templates, self._for_own_templates, self._json)

    def save(self, path: Path) -> None:
        """Write the format that the file's ending names. A workbook or CSV holds a project's schedule."""
        own = self.templates.iterdir() if self.templates else ()
        inputs = [*input_files(self.assessment.design, self.library), *own]
        if path.suffix.lower() in SHEET_ENDINGS and (view := self.view).schedule:
            notes = [f"Verdict: {view.label}. {view.meaning}", JUDGED_ALONE, *view.warnings]
            blocks = [view.schedule, *map(Text, notes)]
            write_document(path, Document("Schedule", view.name, blocks), inputs)
            return
        render: dict[str, Callable[[], str | bytes]] = {
            ".pdf": self.to_pdf,
            ".html": self.to_html,
            ".json": lambda: self._json,
            ".txt": lambda: self.to_text(verbose=True),
        }
        write_file(path, render[kind_of_output(path, REPORT_ENDINGS)](), inputs)


def input_files(design: Design, library: Library) -> list[Path]:
    """Return every file that a result for the design was made from."""
    from checker.risk.named_files import named_files

    designs = (design, *design.systems)
    return [
        Path(design.location.file),
        *map(Path, {entry.location.file for each in designs for entry in each.entries.values()}),
        *named_files(design).values(),
        *(design.file_at(entry.file) for entry in design.every_evidence if entry.file),
        *library.own_files,
    ]
