"""Compare two designs or saved reports."""

import datetime
import json
from pathlib import Path

from checker.api.single import check
from checker.api.verification import read_report
from checker.packs.library import Library
from checker.packs.schemas import schema_error
from checker.problems import file_error
from checker.report.revision_report import RevisionReport
from checker.report.wording import Json
from checker.studies.revisions import revision


def revision_report(
    before: Path, after: Path, library: Library, date: datetime.date | None
) -> RevisionReport:
    """Compare two files. A design among them is checked first, as on `date`."""
    was, now = (_report_in(path, library, date) for path in (before, after))
    return RevisionReport(revision(was, now, library), (str(before), str(after)), library)


def _report_in(path: Path, library: Library, date: datetime.date | None) -> Json:
    saved = read_report(path) if path.suffix.lower() in (".json", ".pdf", ".html", ".htm") else None
    if saved is None:
        # A report that is read back from its text has lists and numbers just as a saved one has.
        fresh: Json = json.loads(check(path, rules=library, date=date).to_json())
        return fresh
    if error := schema_error(saved.content, "report"):
        raise file_error(path, f"does not fit the schema of a report: {error}")
    if saved.is_changed or saved.has_key_twice or saved.is_page_intact is False:
        raise file_error(path, 'was changed after it was written; "flamecheck verify" says how')
    return saved.content
