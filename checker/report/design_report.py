"""The report on one design, in each of its formats."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from checker.engine.results import Assessment
from checker.packs.library import Library
from checker.report.document import Document, document_of
from checker.report.formats.console import plain
from checker.report.formats.terminal import report_parts
from checker.report.json.json_values import Json, dumps
from checker.report.json.saved_report import ReportHeading, record_table, report_json
from checker.report.output_files import kind_of_output, write_file
from checker.report.view import View, view_of
from checker.risk.named_files import named_files

REPORT_ENDINGS = (".html", ".pdf", ".json", ".txt")


@dataclass(frozen=True)
class DesignReport:
    """An assessment, with all that is needed to issue it. `templates` is the user's own folder."""

    assessment: Assessment
    library: Library
    heading: ReportHeading
    templates: Path | None = None

    @cached_property
    def view(self) -> View:
        return view_of(self.assessment)

    @cached_property
    def document(self) -> Document:
        return replace(
            document_of(self.assessment, self.view, self.library),
            date=self.heading.date,
            assessor=self.heading.assessor,
            record=record_table(self.to_dict()),
        )

    def to_dict(self) -> Json:
        return report_json(self.assessment, self.library, self.heading)

    def to_text(self, verbose: bool) -> str:
        return plain(report_parts(self.view, verbose))

    def to_html(self) -> str:
        from checker.report.formats.html import to_html

        return to_html(self.document, self.templates)

    def to_pdf(self) -> bytes:
        from checker.report.formats.pdf import to_pdf

        return to_pdf(self.document, self.templates)

    def save(self, path: Path) -> None:
        """Write the format that the file's ending names. An input is never written over."""
        render: dict[str, Callable[[], str | bytes]] = {
            ".pdf": self.to_pdf,
            ".html": self.to_html,
            ".json": lambda: dumps(self.to_dict()),
            ".txt": lambda: self.to_text(verbose=True),
        }
        write_file(path, render[kind_of_output(path, REPORT_ENDINGS)](), self._input_files())

    def _input_files(self) -> list[Path]:
        design = self.assessment.design
        return [
            Path(design.location.file),
            *(Path(entry.location.file) for entry in design.entries.values()),
            *named_files(design).values(),
            *(design.file_at(entry.file) for entry in design.every_evidence if entry.file),
            *(self.templates.iterdir() if self.templates else ()),
            *self.library.own_files,
        ]
