"""An input that was found for one room or charge is not carried over to another."""

import json
import re

import pytest

from tests.designs import SIGNED, changed, limits, supplied_clouds
from tests.engine.splits import DETECTOR, IEC, PACKAGED, SPLIT

SUPPLIED = changed(PACKAGED, equipment__charge="5 kg", spaces__0__default_charge="5.2 kg")
VALVED = changed(
    SPLIT,
    standards=[f"{IEC}:7"],
    equipment__charge="600 g",
    mitigation=DETECTOR | {"shut_off_valves": True, "releasable_charge": "250 g"},
    evidence={"valve-construction": SIGNED},
)
ASSESSED = changed(
    SPLIT,
    spaces__0__volume="7 m3",
    evidence={"mixed-concentration": SIGNED | {"subjects": ["Bedroom"]}},
)


@pytest.fixture
def sweep(run, write):
    def rows(design, values):
        path = write("base.json", json.dumps(design))
        return json.loads(run("check", path, "--sweep", values, "--format", "json").stdout)["rows"]

    return rows


@pytest.mark.parametrize(
    ("design", "values", "verdicts"),
    [
        (SUPPLIED, "area=60 m2,59 m2", ["pass", "incomplete"]),
        (SUPPLIED, "mounting=floor,window", ["pass", "incomplete"]),
        (VALVED, "charge=500 g,600 g,700 g", ["pass", "pass", "incomplete"]),
        (ASSESSED, "charge=200 g,310 g", ["pass", "review"]),
    ],
)
def test_a_sweep_keeps_an_input_only_where_it_holds(sweep, design, values, verdicts):
    assert [row["verdict"] for row in sweep(design, values)] == verdicts


def test_a_supplied_cloud_holds_for_its_own_charge(sweep):
    """At another charge the row is assessed as if no cloud had been supplied."""
    supplied = changed(supplied_clouds(), standards=["tolerable-risk"])
    bare = [{"frequency": leak["frequency"]} for leak in supplied["risk"]["stages"]["use"]["leaks"]]
    computed = changed(supplied, risk__stages__use__leaks=bare)
    kept, dropped = (
        [row["ignition_frequency"] for row in sweep(design, "charge=300 g,400 g")]
        for design in (supplied, computed)
    )
    assert kept[0] != dropped[0]
    assert kept[1] == dropped[1]


def test_a_free_volume_shrinks_with_the_floor_area(sweep):
    """R-410A may fill 420 g/m³, so 10 kg needs 23.8 m³."""
    design = changed(
        PACKAGED,
        equipment__refrigerant="R-410A",
        equipment__charge="10 kg",
        spaces=[{"area": "20 m2", "volume": "40 m3"}],
    )
    assert [row["verdict"] for row in sweep(design, "area=12 m2,11 m2")] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("base", "own"),
    [(VALVED, {"equipment": {"charge": "700 g"}}), (ASSESSED, {"equipment": {"charge": "310 g"}})],
)
def test_a_design_does_not_inherit_it_from_a_base(run, write, base, own):
    write("base.json", json.dumps(base))
    assert run("check", "base.json").exit_code == 0
    done = run("check", write("own.json", json.dumps(own)), "--base", "base.json")
    assert done.exit_code == 3
    assert re.search("is left out|is out of date: the charge was", " ".join(done.stdout.split()))


def test_the_limits_do_not_stretch_it():
    assert limits(SUPPLIED)["status"]["min_area"] == "unknown"
    found = limits(VALVED)
    assert found["max_charge"]["value"] == pytest.approx(0.6, rel=1e-6)
    assert found["missing"] == ["mitigation.releasable_charge"]


def test_compare_does_not_keep_it_for_another_refrigerant(run, write):
    path = write("d.json", json.dumps(VALVED))
    done = run("compare", path, "--refrigerant", "R-1270", "--format", "json")
    assert json.loads(done.stdout)["candidates"][0]["verdict"] == "incomplete"
