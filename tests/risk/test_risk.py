import pytest

from checker import InputError
from tests.designs import assessed, changed, example, result, supplied_clouds

WALL = changed(supplied_clouds(), standards=["tolerable-risk"])
CLOUD = {"frequency": "1e-5 /year", "flammable_volume": "2 m3", "flammable_time": "1 h"}
NO_CLOUD = {"frequency": "1e-5 /year", "duration": "4 min"}


def with_leaks(*leaks, **changes):
    return assessed(changed(WALL, risk__stages__use__leaks=list(leaks), **changes))


def frequency(found):
    return found["risk"]["ignition_frequency"]["value"]


def test_sources_and_leaks_add_up():
    lighter = WALL["ignition_sources"][2]
    both = with_leaks(CLOUD, CLOUD, ignition_sources=[lighter, lighter | {"name": "Match"}])
    assert frequency(both) == pytest.approx(4 * frequency(with_leaks(CLOUD)))


def test_a_leak_is_placed_in_the_worst_room_unless_it_names_one():
    rooms = [{"name": "Hall", "volume": "100 m3"}, {"name": "Den", "volume": "20 m3"}]
    anywhere, in_hall = (
        with_leaks(leak, spaces=rooms) for leak in (CLOUD, CLOUD | {"space": "Hall"})
    )
    assert anywhere["risk"]["leaks"][0]["space"] == "Den"
    assert frequency(anywhere) == pytest.approx(5 * frequency(in_hall))


def test_a_leak_ignites_once_at_most():
    flames = [
        {
            "type": "flame",
            "part_of_equipment": False,
            "presence": 1,
            "operations": "1 /day",
            "duration": "24 h",
        }
    ] * 3
    assert frequency(
        with_leaks(CLOUD | {"flammable_volume": "999 m3"}, ignition_sources=flames)
    ) == pytest.approx(1e-5)


def test_the_strata_model_finding_no_cloud_is_not_zero_risk():
    found = with_leaks(NO_CLOUD, risk__dispersion="two-strata")
    assert (found["verdict"], found["risk"]["ignition_frequency"]) == ("incomplete", None)
    assert (
        "risk.stages.use.leaks[0].flammable_volume"
        in result(found, "ignition-frequency")["missing"]
    )


def test_the_leaks_that_were_assessed_can_fail_a_design_alone():
    assert with_leaks(NO_CLOUD, CLOUD, risk__dispersion="two-strata")["verdict"] == "fail"


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"ignition_sources": None}, "ignition_sources"),
        ({"ignition_sources": []}, "ignition_sources"),
        ({"ignition_sources__2__presence": 0}, "ignition_sources"),
        (
            {
                "ignition_sources__0__presence": 0.5,
                "ignition_sources__0__operations": "1 /day",
                "ignition_sources__0__temperature": "900 °C",
            },
            "ignition_sources[0].duration",
        ),
        ({"spaces__0__height": None}, "spaces[0].height"),
        (
            {"risk__stages__use__leaks__0__flammable_time": None},
            "risk.stages.use.leaks[0].flammable_time",
        ),
        ({"risk__stages__use__leaks__1__frequency": None}, "risk.stages.use.leaks[1].frequency"),
    ],
)
def test_what_is_missing_is_never_zero(changes, missing):
    found = result(assessed(changed(WALL, **changes)), "ignition-frequency")
    assert (found["outcome"], found["missing"]) == ("incomplete", [missing])


def test_the_risk_core_runs_only_when_asked():
    assert assessed(example("vrf-office-r32"))["risk"] is None


LIFE = changed(example("wall-split-r290"), standards=["tolerable-risk"])
FLOOR = example("colbourne/floor-measures")


def test_colbournes_form_against_a_separate_calculation():
    found = with_leaks(CLOUD, spaces=[{"volume": "35 m3"}], risk__encounter="colbourne")
    assert frequency(found) == pytest.approx(2.373e-8, rel=3e-4)


def test_a_work_stage_is_spread_over_the_life():
    human_error = {"probability": 1e-3, "flammable_volume": "999 m3", "flammable_time": "9 h"}
    torch = {
        "type": "flame",
        "part_of_equipment": False,
        "presence": 0.5,
        "operations": "1 /h",
        "duration": "1 min",
    }
    stage = {"tasks": 3, "work_time": "2 h", "leaks": [human_error]}
    changes = {"risk__life": "15 year", "risk__stages__service": stage, "ignition_sources": [torch]}
    for measures, credit in (
        ({}, 1),
        ({"portable_detector": True}, 0.01),
        ({"antistatic_gloves": True}, 1),
    ):
        risk = with_leaks(CLOUD, **changes, risk__measures=measures)["risk"]
        found = risk["stages"]["service"]["ignition_frequency"]["value"]
        assert found == pytest.approx(1e-3 * 3 / 15 * 0.5 * credit)
        assert "disposal" in risk["not_assessed"]


def test_the_example_is_assessed_over_its_whole_life_with_computed_clouds():
    risk = assessed(LIFE)["risk"]
    assert (risk["not_assessed"], {leak["model"] for leak in risk["leaks"]}) == ([], {"layers"})
    stages = [stage["ignition_frequency"]["value"] for stage in risk["stages"].values()]
    assert min(stages) > 0
    assert sum(stages) == pytest.approx(risk["ignition_frequency"]["value"])


def test_no_set_of_measures_raises_the_risk():
    risk = assessed(changed(LIFE, risk__measures=None))["risk"]
    totals = {
        frozenset(o["add"]): o["ignition_frequency"]["value"] for o in risk["measures"]["with"]
    }
    totals[frozenset()] = risk["ignition_frequency"]["value"]
    assert len(totals) == 16
    assert all(totals[more] <= totals[fewer] for more in totals for fewer in totals if fewer < more)


@pytest.mark.parametrize(
    ("leak", "sets"),
    [
        ("1e-5", [["signs_and_training"], ["alarm"]]),
        ("1e-4", [["signs_and_training", "alarm"]]),
        ("1e-2", []),
    ],
)
def test_the_smallest_sets_of_measures(leak, sets):
    assert (
        with_leaks(CLOUD | {"frequency": f"{leak} /year"})["risk"]["measures"]["smallest_sets"]
        == sets
    )


def test_protection_is_worth_its_chance_of_working():
    def at(chance):
        return frequency(
            assessed(changed(FLOOR, risk__reliability__detection__failure_on_demand=chance))
        )

    bare = changed(FLOOR, equipment__circulation="none", mitigation=None, risk__reliability=None)
    assert at(1) == pytest.approx(frequency(assessed(bare))) == at(None)
    assert at(0.25) == pytest.approx(0.25 * at(1) + 0.75 * at(0), rel=0.02)
    assert at(0) < at(1)


@pytest.mark.parametrize(
    "changes", [{"installation__location": "outdoors"}, {"equipment__charge": "50 g"}]
)
def test_a_plume_alone_is_not_zero_risk(changes):
    assert frequency(assessed(changed(example("colbourne/wall-basic"), **changes))) > 0


def test_a_source_in_an_enclosure_meets_the_enclosures_own_cloud():
    relay = {"type": "electrical", "presence": 1, "operations": "1 /h", "duration": "5 ms"}
    wall = changed(ROOM, enclosure__volume="0.05 m3")
    inside, outside = (
        frequency(assessed(changed(wall, ignition_sources=[relay | {"in_enclosure": enclosed}])))
        for enclosed in (True, False)
    )
    assert inside > 100 * outside


FLAME = {
    "type": "flame",
    "part_of_equipment": False,
    "presence": 1,
    "operations": "1 /day",
    "duration": "24 h",
}
SLIGHT = FLAME | {"presence": 1e-12}
ROOM = changed(
    example("colbourne/wall-basic"),
    risk={"stages": {"use": {"leaks": [{"frequency": "1e-3 /year", "duration": "4 min"}]}}},
)


@pytest.mark.parametrize(
    ("source", "changes"),
    [
        ({"height": "1.85 m"}, {}),
        ({"height": "0.6 m"}, {"equipment__mounting": "floor"}),
        ({"height": "1.5 m"}, {"installation__location": "outdoors"}),
        ({"type": "hot-surface", "temperature": "100 to 600 °C"}, {}),
        ({"in_enclosure": True}, {"equipment__charge": "150 g", "enclosure__volume": "4.5 m3"}),
        ({"part": "cigarette"}, {}),
        (
            {"type": "hot-surface", "part": "household-heater", "temperature": "1100 °C"},
            {"equipment__refrigerant": "R-1234yf", "equipment__charge": "5 kg"},
        ),
    ],
)
def test_a_permanent_source_cannot_be_argued_away(source, changes):
    assert (
        assessed(changed(ROOM, ignition_sources=[FLAME | source, SLIGHT], **changes))["verdict"]
        == "fail"
    )


@pytest.mark.parametrize(
    "changes",
    [
        {"mitigation__detector": False},
        {"mitigation__detector": None},
        {"mitigation__time_to_detect": "10 min"},
        {"mitigation__response_time": "10 min"},
    ],
)
def test_valves_need_a_detector_that_acts_in_time(changes):
    valves = changed(
        FLOOR,
        equipment__circulation="none",
        risk__life_cycle=None,
        risk__stages=ROOM["risk"]["stages"],
    )
    bare = frequency(assessed(changed(valves, mitigation=None)))
    assert (
        frequency(assessed(valves))
        < frequency(assessed(changed(valves, **changes)))
        == pytest.approx(bare)
    )


def test_the_chiller_tree_takes_no_credit_that_the_design_denies():
    with pytest.raises(InputError, match="monitor_failure to 1"):
        assessed(changed(example("chiller-a"), machinery_room__detector=False))
    assert "add nothing" in " ".join(
        assessed(changed(example("chiller-a"), ignition_sources=[FLAME]))["risk"]["notes"]
    )


def test_a_car_with_seepage_alone_is_incomplete():
    leaks = [{"frequency": "0.2 /year", "rate": "0.9 mg/s"}]
    assert (
        assessed(changed(example("car-hydrocarbon"), risk__stages__use__leaks=leaks))["verdict"]
        == "incomplete"
    )
