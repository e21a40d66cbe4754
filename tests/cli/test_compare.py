import json
from pathlib import Path

import pytest

from tests.designs import changed, supplied_clouds

WALL = supplied_clouds()


def compared(write, run, design, *candidates):
    done = run(
        "compare",
        write("d.json", json.dumps(design)),
        "--refrigerant",
        *candidates,
        "--format",
        "json",
        "-o",
        "c.html",
    )
    return json.loads(done.stdout)["candidates"] if done.exit_code == 0 else done.stderr


def test_each_candidate_has_its_own_limit_and_says_what_was_kept(write, run):
    same, own, kept = compared(
        write, run, changed(WALL, cycle=None), "R-290", "R-32=2 kg", "R-1270"
    )
    assert [c["charge_kept"] for c in (same, own, kept)] == [False, False, True]
    assert own["max_charge"]["value"] == pytest.approx(2.5 * 0.307**1.25 * 1.8 * 17**0.5, rel=5e-3)
    assert (own["gwp"], own["safety_group"], own["cop"]) == (675, "A2L", None)
    assert "<svg" in Path("c.html").read_text(encoding="utf-8")


def test_evidence_and_clouds_do_not_carry_over_to_another_refrigerant(write, run):
    same, other = compared(
        write,
        run,
        changed(WALL, cycle=None, standards=["en-1127-1", "tolerable-risk"]),
        "R-290",
        "R-600a",
    )
    assert (same["verdict"], other["verdict"] == "pass") == ("pass", False)
    for name in ("flammable_volume", "flammable_time"):
        assert any(name in note and "is left out" in note for note in other["notes"])
    assert any('"order-of-measures"' in note and "out of date" in note for note in other["notes"])


def test_a_candidate_that_cannot_run_says_why_and_the_others_show(write, run):
    methane, blend = compared(
        write, run, changed(WALL, standards=None, evidence=None), "R-50", "R-454B"
    )
    assert (
        methane["cop"],
        "critical" in " ".join(methane["notes"]),
        0.9 < blend["relative_cop"] < 1.05,
    ) == (None, True, True)


def test_an_evaporator_warmer_than_the_condenser_is_named(write, run):
    assert "is not colder than cycle.condensing" in compared(
        write, run, changed(WALL, cycle__evaporating="50 °C"), "R-32"
    )
