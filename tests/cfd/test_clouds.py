"""An imported cloud counts only for what it was made for."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import checker
from checker.models.clouds import history, room_clouds
from checker.models.layers import LEAK_STEPS
from checker.models.scenarios import Scenarios
from checker.risk.imported_clouds import CfdCloud, Names, Run, cloud_text, clouds_of
from tests.cfd.cases import (
    DESIGN,
    FAN,
    ROOM,
    SOCKET,
    command,
    leak_of,
    saved,
    with_cloud,
)
from tests.designs import changed


def made_up(room=ROOM, share=0.0):
    """A cloud in which the lowest `share` of the room is flammable from the start."""
    layer = (np.arange(96) < 96 * share) * 1.0
    rows = np.array([layer] * 3)
    names, run = Names("d", "Burst (use)", "Room", "R-290"), Run("laminar", 1, 0.0, 0.0, [])
    return CfdCloud(
        names,
        room,
        run,
        np.array([0, 60, 70.0]),
        0.03 * rows,
        rows,
        layer,
        0.03 * layer,
        0.0,
        np.zeros((2, 2)),
        1.7,
    )


def test_the_room_model_takes_over_where_a_run_ends():
    s = Scenarios.of(**vars(ROOM), ufl=1, mixing=1.1e-5)
    [fast], layer = room_clouds([s]), history(s).concentration[:, LEAK_STEPS]
    cloud = replace(made_up(), times=np.array([0, 30, 60.0]), settled=layer)
    # All but the first minute of the room model's own cloud.
    assert clouds_of(cloud, s, fast).layer_volume_time == pytest.approx(
        fast.layer_volume_time, rel=0.02
    )


@pytest.mark.parametrize(
    ("changes", "difference"),
    [
        ({"equipment__charge": "61 g"}, "charge or leak rate"),
        ({"equipment__release_height": "0.3 m"}, "release height"),
        ({"equipment__refrigerant": "R-1270"}, "refrigerant"),
        ({"spaces__0__area": "2.9 m2"}, "floor area or volume"),
        ({"spaces__0__air_changes": "1 /h"}, "ventilation"),
        ({"risk__stages__use__leaks__0__duration": "2 min"}, "charge or leak rate"),
    ],
)
def test_a_cloud_holds_only_for_what_it_was_made_for(write, changes, difference):
    write("cloud.json", cloud_text([made_up()]))
    without, _ = leak_of(saved(changed(DESIGN, **changes)))
    evidence = {"supplied-clouds": {"by": "Test house", "document": "CFD report"}}
    leak, outcomes = leak_of(with_cloud(evidence=evidence, **changes))
    assert (leak["ignition_frequency"], outcomes["supplied-clouds"]) == (
        without["ignition_frequency"],
        "review",
    )
    assert difference in leak["imported_clouds"][0]["differences"]


def frequency(path):
    return leak_of(path)[0]["ignition_frequency"]["value"]


def test_the_room_model_still_covers_the_other_rooms_branches_and_rows(write):
    write("cloud.json", cloud_text([made_up()]))
    alone = frequency(saved(DESIGN))
    assert frequency(with_cloud(equipment__charge="2.11644 oz")) < alone / 10
    second = [*DESIGN["spaces"], {"area": "2.99 m2", "height": "2 m"}]
    assert frequency(with_cloud(spaces=second)) > 0.99 * alone
    rows = checker.check_many(with_cloud(), sweep=["charge=60 g, 70 g"]).to_dict()["rows"]
    assert [row["ignition_frequency"]["value"] > alone for row in rows] == [False, True]
    write("cloud.json", cloud_text([made_up(replace(ROOM, fan=100 / 3600))]))
    assert frequency(with_cloud(**FAN)) > 0.0999 * alone


def test_a_plume_in_an_imported_cloud_is_no_layer(write):
    cloud = made_up(share=0.1)
    write("cloud.json", cloud_text([replace(cloud, reached=cloud.reached.clip(0.03))]))
    assert (
        leak_of(with_cloud(ignition_sources=[SOCKET | {"height": "1.2 m"}]))[1][
            "layer-without-source"
        ]
        == "review"
    )


def test_of_two_runs_the_worse_counts(write):
    found = []
    for shares in ([0.0], [0.25], [0.0, 0.25], [0.25, 0.0]):
        write("cloud.json", cloud_text([made_up(share=share) for share in shares]))
        found.append(frequency(with_cloud()))
    assert 10 * found[0] < found[1] == found[2] == found[3]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            lambda text: text.replace('"area":3.0', '"area":4.0'),
            "was changed after it was imported",
        ),
        (lambda text: text[:-50], "is not a complete file"),
        (lambda text: "[1]", "is not a complete file"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "has format 2"),
    ],
)
def test_a_cloud_file_that_is_not_as_imported_is_refused(write, change, message):
    write("cloud.json", change(cloud_text([made_up()])))
    with pytest.raises(checker.InputError, match=message):
        checker.check(with_cloud())


def test_a_base_names_its_cloud_from_its_own_folder(write):
    write("base/cloud.json", cloud_text([made_up()]))
    Path(with_cloud()).rename("base/b.json")
    done = command(
        "check", write("own.yaml", "name: Own"), "--base", "base/b.json", "--format", "json"
    )
    assert json.loads(done.stdout)["risk"]["leaks"][0]["model"] == "cfd"
