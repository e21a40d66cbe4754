import json
import os
import subprocess
import sys

import pytest

from checker.packs.library import open_library
from tests.designs import EXAMPLES, changed, checked, example, result

WALL = EXAMPLES / "wall-split-r290.yaml"


@pytest.mark.parametrize(
    ("name", "code", "verdict"),
    [
        ("wall-split-r32", 0, "PASS"),
        ("wall-split-r290", 1, "FAIL"),
        ("vrf-office-r32", 1, "FAIL"),
        ("machinery-room-r32", 3, "REVIEW"),
    ],
)
def test_the_verdict_comes_first_and_sets_the_exit_code(run, name, code, verdict):
    done = run("check", EXAMPLES / f"{name}.yaml")
    assert done.exit_code == code
    assert done.stdout.splitlines()[1].startswith(verdict)
    assert "not a certificate" in " ".join(done.stdout.split())


def test_only_the_smallest_room_of_the_vrf_example_fails():
    assert {
        r["subject"]
        for r in checked(example("vrf-office-r32"))["results"]
        if r["outcome"] == "fail"
    } == {"Phone room"}


def test_json_has_the_public_keys(run):
    found = json.loads(run("check", WALL, "--format", "json").stdout)
    assert {"verdict", "provisional", "results", "risk"} <= found.keys()
    assert {
        "rule",
        "standard",
        "clause",
        "tags",
        "subject",
        "outcome",
        "basis",
        "missing",
        "values",
    } <= found["results"][0].keys()
    risk = json.loads(run("risk", WALL, "--format", "json").stdout)
    assert risk["ignition_frequency"] == found["risk"]["ignition_frequency"]
    assert risk["stages"]["use"]["ignition_frequency"]["unit"] == "1/year"
    assert risk["leaks"][0]["flammable_time"]["unit"] == "s"


def test_standard_replaces_the_designs_own(run):
    found = json.loads(run("check", WALL, "--standard", "ashrae-34", "--format", "json").stdout)
    assert {r["standard"] for r in found["results"]} == {"ashrae-34"}


def test_evidence_settles_a_review_but_not_a_fail():
    design = example("wall-split-r32")
    assert checked(changed(design, evidence=None))["verdict"] == "review"
    hot = checked(changed(design, ignition_sources__0__temperature="700 °C"))
    assert result(hot, "source-not-effective", "Fan motor casing")["outcome"] == "fail"


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (["check", "absent.yaml"], "absent.yaml: cannot be read"),
        (["check", WALL, "--standard", "ashrea-15"], "is not a known standard; expected one of"),
        (["check", WALL, "--rules", "absent"], "absent: cannot be read"),
        (["check", WALL, "--rules", "."], "holds no pack"),
        (["check", WALL, "-o", "report.docx"], "use one of .html"),
        (["check", WALL, "-o", "absent/report.html"], "there is no folder"),
        (["refrigerant", "R-3222"], "is not a refrigerant that flamecheck knows"),
    ],
)
def test_bad_usage_exits_2(run, args, cause):
    done = run(*args)
    assert (done.exit_code, done.stdout) == (2, "")
    assert cause in done.stderr


def test_an_input_is_never_written_over(run, write):
    design = write("d.json", json.dumps(example("wall-split-r290")))
    before = design.read_bytes()
    assert run("check", design, "-o", design.resolve()).exit_code == 2
    assert run("init", design).exit_code == 2
    assert design.read_bytes() == before


def test_a_failed_write_keeps_the_earlier_file(run, write, monkeypatch, tmp_path):
    def full(_):
        raise OSError(28, "No space left on device")

    report = write("report.json", "earlier")
    monkeypatch.setattr(os, "fsync", full)
    assert "No space left" in run("check", WALL, "-o", report).stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.parametrize("standard", open_library().standard_ids)
@pytest.mark.parametrize("name", ["new.yaml", "new.json"])
def test_a_starter_loads_and_asks_for_what_it_needs(run, standard, name):
    assert run("init", "--standard", standard, "-o", name).exit_code == 0
    done = run("check", name)
    assert done.exit_code == 3
    # The law on pressure equipment asks for nothing until a vessel or a pipe is listed.
    assert ("pressure vessels" if standard == "eu-ped" else "equipment.refrigerant") in done.stdout


def test_refrigerant_shows_each_regime_with_its_source(run):
    lfl = json.loads(run("refrigerant", "r32", "--format", "json").stdout)["properties"]["lfl"]
    assert {(d["regime"], d["value"]["value"]) for d in lfl} >= {
        ("en-378", 0.307),
        ("ashrae-34-2019", 0.306),
    }
    assert "Royal Decree" in run("refrigerant", "R-32").stdout


def test_a_legacy_code_page_keeps_the_meaning_of_numbers():
    command = [sys.executable, "-m", "checker", "check", WALL]
    done = subprocess.run(
        command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp437"}
    )
    assert done.returncode == 1
    assert b"limit \xf3 1 x 10^-8 /year" in done.stdout
