"""The results of many designs as JUnit XML, with one test for each design.

No test is marked as skipped, because a build server would then accept a design that did not pass.
"""

from collections.abc import Iterable
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement, indent

from checker.problems import file_error
from checker.report.sections.catalogue_summary import MAX_KEPT, DesignRow, Summary
from checker.report.wording import without_controls
from checker.studies.catalogue.blocks import Block


def write_junit(path: Path, summary: Summary, blocks: Iterable[Block]) -> None:
    """Write the file. `blocks` must come from `summary.counting`, which fills in the totals."""
    suites = Element("testsuites")
    suite = SubElement(suites, "testsuite", name="flamecheck")
    origin = summary.run.origin
    for row in summary.rows(blocks):
        if summary.size > MAX_KEPT:
            raise file_error(Path("-o"), f"JUnit XML holds {MAX_KEPT:,} designs at most; write CSV")
        where = f"{origin} {row.origin or ''}".strip()
        case = SubElement(
            suite,
            "testcase",
            classname=without_controls(where),
            name=without_controls(row.name or where),
        )
        if row.verdict != "pass":
            _add_failure(case, row)
    for text in map(without_controls, summary.run.unread):
        case = SubElement(suite, "testcase", classname="file", name="Every design was checked")
        SubElement(case, "failure", type="incomplete", message=text)
    tests = summary.size + len(summary.run.unread)
    errors = summary.counts["error"]
    passes = summary.counts["pass"]
    for element in (suites, suite):
        element.attrib |= {
            "tests": str(tests),
            "failures": str(tests - errors - passes),
            "errors": str(errors),
        }
    indent(suites)
    ElementTree(suites).write(path, "utf-8", xml_declaration=True)


def _add_failure(case: Element, row: DesignRow) -> None:
    """Record why a design did not pass. Bad input is an error; anything else is a failure."""
    lines = [
        f"{rule}: {outcome}"
        for rule, outcome in row.outcomes.items()
        if outcome in ("fail", "incomplete", "review")
    ]
    if row.missing:
        lines.append(f"missing: {', '.join(row.missing)}")
    message = without_controls(row.error or "; ".join(lines) or "no rule applies")
    tag = "error" if row.error else "failure"
    SubElement(case, tag, type=row.verdict, message=message).text = "\n".join(lines)
