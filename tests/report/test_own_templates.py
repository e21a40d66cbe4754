"""The templates that users wrote for a release still give whole reports."""

import shutil
from datetime import date

import pytest

import checker
from tests.designs import EXAMPLES, ROOT
from tests.report.test_documents import needs_poppler, pages
from tests.report.test_html import words

SAVED = ROOT / "tests" / "fixtures" / "format-1-templates"
# What each design must show besides its findings.
DESIGNS = {
    "wall-split-r290": ["Charge and room limits", "Ignition sources", "Life stages, each spread"],
    "chiller-a": ["Minimal cut sets", "Fault tree, drawing 2"],
    "two-flats-r32": ["Schedule", "Each circuit is judged alone"],
}
ALWAYS = ["What must be done", "Conditions of validity", "Assumptions", "SHA-256 of the JSON file"]


@pytest.fixture(scope="module", params=DESIGNS)
def checked(request, tmp_path_factory):
    """Return a report whose folder of templates can be filled anew, so that it is checked only once."""
    folder = tmp_path_factory.mktemp("house")
    shutil.copy(SAVED / "extends" / "logo.svg", folder)
    done = checker.check(
        EXAMPLES / f"{request.param}.yaml", templates=folder, annex=True, date=date(2026, 3, 4)
    )
    applied = {r["title"] for r in done.to_dict()["results"] if r["outcome"] != "not_applicable"}

    def with_templates(pattern):
        for file in folder.iterdir():
            file.unlink()
        for file in SAVED.glob(pattern):
            shutil.copy(file, folder)
        return done

    return with_templates, [*ALWAYS, *DESIGNS[request.param], *applied]


@pytest.mark.parametrize(
    ("pattern", "own"),
    [
        ("copies/*", []),
        ("copies/report.html", []),
        ("copies/parts.html", []),
        ("extends/*", ["Example Test House, 2026-03-04", "Form QA-7 for", "#7a1f5c", "image/svg"]),
        ("includes/*", ["Form QA-7, ", "house-table", "house-findings", "house-working"]),
        ("includes/parts.html", ["house-table", "house-findings", "house-working"]),
    ],
)
def test_html_templates_give_the_whole_report(checked, pattern, own):
    with_templates, wanted = checked
    html = with_templates(pattern).to_html()
    text = words(html)
    assert [each for each in [*wanted, "Basis: "] if each not in text] == []
    assert [each for each in own if each not in html] == []


@needs_poppler
def test_a_copy_of_the_pdf_template_gives_the_whole_report(checked):
    with_templates, wanted = checked
    text = " ".join(pages(with_templates("copies/report.typ")))
    assert [each for each in [*wanted, "Annex: the working"] if each not in text] == []
