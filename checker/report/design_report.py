"""The report on one design, in each of its formats."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from checker.engine.results import Assessment
from checker.inputs.designs import Design
from checker.packs.library import Library
from checker.report.formats.console import plain
from checker.report.formats.terminal import report_parts
from checker.report.json.json_values import Json, dumps
from checker.report.json.saved_report import ReportHeading, record_table, report_json
from checker.report.naming import Names
from checker.report.output_files import SHEET_ENDINGS, kind_of_output, write_file
from checker.report.sections.project_view import JUDGED_ALONE
from checker.report.view import View, view_of

if TYPE_CHECKING:
    from checker.report.document import Document

REPORT_ENDINGS = (".html", ".pdf", ".json", ".txt")


@dataclass(frozen=True)
class DesignReport:
    """An assessment, with all that is needed to issue it. `templates` is the user's own folder."""

    assessment: Assessment
    library: Library
    heading: ReportHeading
    templates: Path | None = None
    annex: bool = False

    @cached_property
    def view(self) -> View:
        return view_of(self.assessment, self.library)

    @cached_property
    def document(self) -> "Document":
        from checker.report.document import document_of

        return replace(
            document_of(self.assessment, self.view, self.library),
            date=self.heading.date,
            assessor=self.heading.assessor,
            record=record_table(
                self._data,
                self._json,
                Names(self.library, self.assessment.design, self.assessment.packs),
            ),
            annex=self.annex,
        )

    @cached_property
    def _data(self) -> Json:
        return self.to_dict()

    @cached_property
    def _json(self) -> str:
        return dumps(self._data)

    def to_dict(self) -> Json:
        return report_json(self.assessment, self.library, self.heading)

    def to_text(self, verbose: bool) -> str:
        return plain(report_parts(self.view, verbose))

    def to_html(self) -> str:
        from checker.report.formats.html import to_html
        from checker.report.json.carriers import with_report

        return with_report(to_html(self.document, self.templates), self._json)

    def to_pdf(self) -> bytes:
        from checker.report.formats.pdf import to_pdf

        return to_pdf(self.document, self._json, self.templates)

    def save(self, path: Path) -> None:
        """Write the format that the file's ending names. A workbook or CSV holds a project's schedule."""
        if self.view.schedule and path.suffix.lower() in SHEET_ENDINGS:
            from checker.report.formats.table_files import Page, write_page

            notes = [
                f"Verdict: {self.view.label}. {self.view.meaning}",
                JUDGED_ALONE,
                *self.view.warnings,
            ]
            page = Page(self.view.name, "Schedule", [self.view.schedule], notes, text_columns=2)
            write_page(path, page, self._input_files())
            return
        render: dict[str, Callable[[], str | bytes]] = {
            ".pdf": self.to_pdf,
            ".html": self.to_html,
            ".json": lambda: self._json,
            ".txt": lambda: self.to_text(verbose=True),
        }
        write_file(path, render[kind_of_output(path, REPORT_ENDINGS)](), self._input_files())

    def _input_files(self) -> list[Path]:
        own = self.templates.iterdir() if self.templates else ()
        return [*input_files(self.assessment.design, self.library), *own]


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
