import pytest

from tests.designs import changed, checked, example, result

WALL = changed(example("wall-split-r290"), standards=["tolerable-risk"])
CLOUD = {"frequency": "1e-5 /year", "flammable_volume": "2 m3", "flammable_time": "1 h"}
NO_CLOUD = {"frequency": "1e-5 /year", "duration": "4 min"}


def with_leaks(*leaks, **changes):
    return checked(changed(WALL, risk__stages__use__leaks=list(leaks), **changes))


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
    found = with_leaks(NO_CLOUD)
    assert (found["verdict"], found["risk"]["ignition_frequency"]) == ("incomplete", None)
    assert (
        "risk.stages.use.leaks[0].flammable_volume"
        in result(found, "ignition-frequency")["missing"]
    )


def test_the_leaks_that_were_assessed_can_fail_a_design_alone():
    assert with_leaks(NO_CLOUD, CLOUD)["verdict"] == "fail"


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"ignition_sources": None}, "ignition_sources"),
        ({"ignition_sources": []}, "ignition_sources"),
        ({"ignition_sources__2__presence": 0}, "ignition_sources"),
        (
            {"ignition_sources__0__presence": 0.5, "ignition_sources__0__operations": "1 /day"},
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
    found = result(checked(changed(WALL, **changes)), "ignition-frequency")
    assert (found["outcome"], found["missing"]) == ("incomplete", [missing])


def test_the_risk_core_runs_only_when_asked():
    assert checked(example("vrf-office-r32"))["risk"] is None
