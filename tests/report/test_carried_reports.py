"""`verify` and `diff` work on the files that a client holds."""

import hashlib
import json
from pathlib import Path

import pytest

import checker
from tests.designs import changed, example

SPLIT = changed(example("wall-split-r290"), risk=None, standards=["iec-60335-2-40"])
WHO = {"by": "Test house", "document": "TR-1"}


@pytest.fixture
def design(write):
    return lambda name, **changes: write(name, json.dumps(changed(SPLIT, **changes)))


@pytest.mark.parametrize("name", ["r.html", "r.pdf"])
def test_a_report_that_people_read_carries_its_json(run, design, name):
    run("check", design("d.json"), "-o", name)
    assert checker.verify(name, design="d.json")
    other = checker.verify(name, design=design("other.json", spaces__0__area="18 m2"))
    assert not other
    assert other.design == [
        'Floor area of Bedroom is "17 m2" in the report, and "18 m2" in the design.'
    ]


def test_a_report_that_leaves_out_a_standard_of_the_design_says_so(run, design):
    path = design("d.json", standards=["iec-60335-2-40", "en-378"])
    done = run("check", path, "--standard", "iec-60335-2-40", "-o", "r.html")
    assert "not checked: EN 378" in " ".join(done.stdout.split())
    assert checker.verify("r.html")
    assert checker.verify("r.html", design=path).design == [
        "The design calls for EN 378 (2016), which the report does not cover."
    ]


def test_an_edited_page_does_not_verify(run, design):
    run("check", design("d.json", equipment__charge="400 g"), "-o", "r.html")
    page = Path("r.html")
    page.write_bytes(page.read_bytes().replace(b">Fail<", b">Pass<"))
    assert checker.verify(page).result == ["The visible page was changed after it was written."]


def test_verify_says_that_it_did_not_read_the_pages_of_a_pdf(run, design):
    run("check", design("d.json"), "-o", "r.pdf")
    assert "and not its pages" in " ".join(run("verify", "r.pdf").stdout.split())


@pytest.mark.parametrize(
    ("name", "content"), [("r.pdf", b"%PDF-1.7 cut"), ("r.html", b"<p>Pass</p>")]
)
def test_a_file_that_carries_nothing_is_refused(run, write, name, content):
    done = run("verify", write(name, content))
    assert (done.exit_code, name in done.stderr) == (2, True)


def test_the_printed_hash_is_that_of_the_json_file(run, design):
    run("check", design("d.json"), "-o", "r.html", "-o", "r.json")
    assert (
        hashlib.sha256(Path("r.json").read_bytes()).hexdigest().encode()
        in Path("r.html").read_bytes()
    )


def test_an_attachment_is_found_beside_the_design_or_is_in_the_headline(run, write, design):
    write("job/tr.txt", "report")
    write("out/keep", "")
    path = design("job/d.json", **{"evidence__sparking-parts": WHO | {"file": "tr.txt"}})
    run("check", path, "-o", "out/r.html")
    assert (
        "1 attachment could not be compared" in run("verify", "out/r.html").stdout.splitlines()[0]
    )
    assert checker.verify("out/r.html", design=path).not_compared == []
    write("job/tr.txt", "another report")
    assert checker.verify("out/r.html", design=path).inputs == ['The attachment "tr.txt" differs.']


def test_a_design_and_its_report_are_alike_whatever_the_units(run, design):
    run("check", design("d.json"), "-o", "r.pdf")
    done = run("diff", "r.pdf", design("kg.json", equipment__charge="0.3 kg"))
    assert (done.exit_code, "alike" in done.stdout) == (0, True)


def test_diff_lists_inputs_outcomes_margins_and_evidence(run, design):
    changes = {"equipment__charge": "400 g", "evidence__sparking-parts": WHO}
    done = run(
        "diff", design("a.json"), design("b.json", **changes), "--format", "json", "-o", "d.html"
    )
    found = json.loads(done.stdout)
    assert done.exit_code == 1
    assert [(i["field"], i["before"], i["after"]) for i in found["inputs"]] == [
        ("equipment.charge", "300 g", "400 g")
    ]
    assert [(o["rule"], o["before"], o["after"]) for o in found["outcomes"]] == [
        ("room-charge", "pass", "fail")
    ]
    assert [each["rule"] for each in found["margins"]] == ["total-charge"]
    assert [each["name"] for each in found["evidence"]] == ["sparking-parts"]
    assert "400 g against 311.2 g" in Path("d.html").read_text(encoding="utf-8")


def test_diff_writes_a_page_for_two_that_are_alike(run, design):
    assert run("diff", design("a.json"), "a.json", "-o", "d.html").exit_code == 0
    assert "The two are alike" in Path("d.html").read_text(encoding="utf-8")


def test_diff_shows_a_change_of_the_rules(run, write, design):
    write(
        "own/pack.yaml",
        "overlay: iec-60335-2-40\nparameters: {surface_margin: {value: 50 K, source: Policy 1, basis: primary}}",
    )
    run("check", design("d.json"), "-o", "r.json")
    found = json.loads(run("diff", "r.json", "d.json", "--rules", "own", "--format", "json").stdout)
    assert {"name": "iec-60335-2-40: surface_margin", "before": "100 K", "after": "50 K"} in found[
        "rules"
    ]


def test_diff_refuses_a_report_that_was_edited(run, design):
    run("check", design("d.json", equipment__charge="400 g"), "-o", "r.json")
    saved = Path("r.json")
    saved.write_bytes(saved.read_bytes().replace(b'"fail"', b'"pass"'))
    assert run("diff", "r.json", "d.json").exit_code == 2


def test_diff_refuses_a_page_that_was_edited(run, design):
    run("check", design("d.json", equipment__charge="400 g"), "-o", "r.html")
    page = Path("r.html")
    page.write_bytes(page.read_bytes().replace(b"<h1", b"<p>Approved</p><h1", 1))
    assert run("diff", "r.html", "d.json").exit_code == 2
