"""Check one design."""

import datetime
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.designs import loading
from checker.designs.assembly import system_named, with_standards
from checker.engine.pack_choice import choose_packs
from checker.inputs.designs import Design as Design
from checker.inputs.documents import node_of
from checker.packs.library import Library, open_library
from checker.problems import Location, Problems
from checker.report.design_report import DesignReport
from checker.report.formats.house_style import checked_template_folder
from checker.report.json.json_values import dumps
from checker.report.json.saved_report import ReportHeading
from checker.search.assessing import assess_and_search

if TYPE_CHECKING:
    from checker.studies.overviews import Overview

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
) -> "Report":
    """Check a design against `standards`, or else against the standards that it names.

    `rules` are folders that hold your own packs or overlays. `system` names one system of a project.
    `annex` adds the whole working to a PDF.
    """
    library = library_of(rules)
    design = as_design(design, library, system)
    ids = [standards] if isinstance(standards, str) else standards
    heading = ReportHeading(str(date or datetime.date.today()), assessor)
    folder = Path(templates) if templates else None
    return Report(replace(report_on(design, library, ids, strict, heading, folder), annex=annex))


def report_on(
    design: Design,
    library: Library,
    standards: Sequence[str],
    strict: bool,
    heading: ReportHeading,
    templates: Path | None,
) -> DesignReport:
    """Do the work of `check`. The command line uses this, since it needs more than `Report` has."""
    packs = choose_packs(design, library, standards)
    if design.systems and standards:
        design = with_standards(design, [pack.id for pack in packs if not pack.is_companion])
    folder = checked_template_folder(templates) if templates else None
    assessment = assess_and_search(
        design, library, packs, strict, datetime.date.fromisoformat(heading.date[:10])
    )

    def find_overview() -> "Overview":
        from checker.studies.overviews import overview

        return overview(assessment, library)

    return DesignReport(assessment, library, heading, find_overview, folder)


class Report:
    """The result of `check`."""

    def __init__(self, report: DesignReport) -> None:
        self._report = report

    @property
    def verdict(self) -> str:
        """One of "pass", "fail", "incomplete", "review" and "not_applicable"."""
        return str(self._report.assessment.verdict)

    @property
    def provisional(self) -> bool:
        """Whether the verdict rests on a value that has no citable source."""
        return self._report.assessment.provisional

    def __bool__(self) -> bool:
        """Return true only for a pass, so that `if check(design):` cannot be a false pass."""
        return self.verdict == "pass"

    def __repr__(self) -> str:
        return f"<Report {self._report.assessment.name!r}: {self.verdict}>"

    def to_dict(self) -> dict[str, Any]:
        return self._report.to_dict()

    def to_json(self) -> str:
        return dumps(self.to_dict())

    def to_text(self, verbose: bool = False) -> str:
        return self._report.to_text(verbose)

    def to_html(self) -> str:
        return self._report.to_html()

    def to_pdf(self) -> bytes:
        """Return the PDF. This needs the `pdf` extra, and warns if no font has some character."""
        return self._report.to_pdf()

    def save(self, path: PathName) -> None:
        """Write the kind of report that the file's ending names."""
        self._report.save(Path(path))
