"""Files saved with a release open in every later one."""

import json
from pathlib import Path

import pytest

import checker
from tests.designs import ROOT

FOLDER = ROOT / "tests" / "fixtures" / "format-1"
SECOND = FOLDER.with_name("format-1-second-release")
SECOND_RULES = [SECOND / "law", SECOND / "sheet.yaml"]


def unreadable(found):
    openings = ("It ", "The report", "There is no", "The visible")
    return [line for line in found.result + found.rules if line.startswith(openings)]


def test_the_design_and_the_pack_give_the_saved_reports_keys_and_outcomes():
    saved = json.loads((FOLDER / "report.json").read_text(encoding="utf-8"))
    fresh = checker.check(FOLDER / "design.yaml", rules=FOLDER / "pack").to_dict()
    assert fresh["inputs"] == saved["inputs"]
    # The design leaves out six life stages, so its risk needs a review. Its other passes stand.
    assert fresh["verdict"] == "review"
    outcomes = {(r["standard"], r["rule"]): r["outcome"] for r in fresh["results"]}
    changed = {
        r["rule"]
        for r in saved["results"]
        if r["outcome"] == "pass" != outcomes[r["standard"], r["rule"]]
    }
    assert changed <= {"uncertainty-band"}
    for old, new in (
        (saved, fresh),
        (saved["results"][0], fresh["results"][0]),
        (saved["risk"], fresh["risk"]),
    ):
        assert old.keys() <= new.keys()


def test_the_report_opens_whole():
    """A later release may have other rules, and so other results. It must still read the report."""
    found = checker.verify(FOLDER / "report.json", rules=FOLDER / "pack")
    assert found.inputs == []
    assert unreadable(found) == []


def test_a_project_opens_with_its_law_and_its_sheet():
    found = checker.check(SECOND / "project.yaml", rules=SECOND_RULES).to_dict()
    assert [each["name"] for each in found["systems"]] == ["Flat 1", "Flat 2"]
    # 1.7 kg, and 20 g for each of the 12 m beyond the pre-charged length.
    assert "The label gives the charge of 1.94 kg." in [each["text"] for each in found["duties"]]
    assert {each["until"] for each in found["timeline"] if each["standard"] == "house-law"} == {
        "2028-12-31"
    }
    # A confirmation may lapse in a later release, but it is never ignored.
    assert found["confirmations"] or any("lapsed" in each for each in found["warnings"])


@pytest.mark.parametrize("name", ["report.html", "report.pdf"])
def test_a_report_that_carries_its_json_opens_whole(name):
    found = checker.verify(SECOND / name, rules=SECOND_RULES, design=SECOND / "project.yaml")
    assert (found.inputs, found.design, unreadable(found)) == ([], [], [])


def test_a_saved_cloud_is_still_used():
    found = checker.check(SECOND / "study.yaml").to_dict()
    (result,) = (each for each in found["results"] if each["rule"] == "supplied-clouds")
    assert result["confirm"]
    assert list(found["files"]) == ["cloud.json"]


BASES = FOLDER.with_name("format-1-bases")


def without_found_for(data):
    return {key: value for key, value in data.items() if key != "found_for"}


@pytest.mark.parametrize(
    ("name", "arguments"),
    [("design", ["design.yaml"]), ("schedule", ["schedule.csv", "--group", "System"])],
)
def test_what_was_laid_over_a_base_gives_the_saved_inputs_and_outcomes(run, name, arguments):
    """The relay's evidence is for the base's charge, so a larger one now needs a review."""

    def read(path):
        return json.loads(path.read_text(encoding="utf-8"), object_hook=without_found_for)

    def outcomes(report):
        return {(r.get("system"), r["rule"], r["subject"]): r["outcome"] for r in report["results"]}

    source, *options = arguments
    run("check", BASES / source, "--base", BASES / "base.yaml", *options, "-o", "r.json")
    saved, fresh = read(BASES / f"{name}.json"), read(Path("r.json"))
    assert fresh["inputs"] == saved["inputs"]
    changed = outcomes(saved).items() - outcomes(fresh).items()
    assert {rule for (_, rule, _), _ in changed} == {"sparking-parts"}
    found = checker.verify(BASES / f"{name}.json")
    assert (found.inputs, unreadable(found)) == ([], [])


def test_a_catalogue_gives_the_saved_keys_and_verdicts():
    saved = json.loads((BASES / "results.json").read_text(encoding="utf-8"))
    fresh = checker.check_many(BASES / "models.csv", base=BASES / "base.yaml").to_dict()
    assert saved.keys() <= fresh.keys()
    for old, new in zip(saved["rows"], fresh["rows"], strict=True):
        assert old.keys() <= new.keys()
        assert (new["name"], new["verdict"]) == (old["name"], old["verdict"])
