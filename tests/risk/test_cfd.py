"""The bridge to OpenFOAM. One small case is really run, and the other tests damage or reuse it."""

import json
import re
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.cli.main import main
from checker.models.clouds import history, room_clouds
from checker.models.layers import LEAK_STEPS
from checker.models.scenarios import Scenarios
from checker.risk.cfd.blocks import block_mesh
from checker.risk.cfd.cloud import CfdCloud, Run
from checker.risk.cfd.cloud_file import cloud_text, read_clouds
from checker.risk.cfd.layout import layout_of
from checker.risk.cfd.replacing import clouds_of
from checker.risk.cfd.room import CfdRoom, Names
from tests.designs import changed

needs_openfoam = pytest.mark.skipif(
    not shutil.which("rhoReactingBuoyantFoam"), reason="OpenFOAM is not installed"
)
NAME = 'Unit */ "1"; #codeStream {}\n#include "/nowhere" $x {{ 7 * 7 }}'
SOCKET = {
    "type": "electrical",
    "part_of_equipment": False,
    "presence": 1,
    "operations": "2 /day",
    "duration": "1 s",
    "height": "0.1 m",
}
DESIGN = {
    "name": NAME,
    "standards": ["tolerable-risk"],
    "equipment": {"refrigerant": "R-290", "charge": "60 g", "release_height": "0.4 m"},
    "spaces": [{"name": NAME, "area": "3 m2", "height": "2 m"}],
    "ignition_sources": [SOCKET],
    "risk": {
        "stages": {
            "use": {"leaks": [{"name": "Burst", "frequency": "1e-5 /year", "duration": "1 min"}]}
        }
    },
}
FAN = {
    "equipment__circulation": "continuous",
    "equipment__circulation_airflow": "100 m3/h",
    "risk__reliability__ventilation__failure_on_demand": 0.1,
}


def command(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def saved(design, path="d.json"):
    Path(path).write_text(json.dumps(design), encoding="utf-8")
    return path


def with_cloud(file="cloud.json", **changes):
    return saved(changed(DESIGN, risk__stages__use__leaks__0__cloud=str(file), **changes))


def exported(folder, *options, **changes):
    design = saved(changed(DESIGN, **changes), Path(folder).with_suffix(".json"))
    return command(
        "cfd", "export", design, "--leak", "burst", "-o", folder, "--refine", "0.5", *options
    )


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cfd") / "case"
    assert (exported(folder).exit_code, command("cfd", "run", folder).exit_code) == (0, 0)
    return folder


@pytest.fixture
def case(finished, write):
    return Path(shutil.copytree(finished, "case"))


def leak_of(path):
    report = checker.check(path).to_dict()
    return report["risk"]["leaks"][0], {each["rule"]: each["outcome"] for each in report["results"]}


@needs_openfoam
def test_a_case_is_exported_run_imported_reported_and_verified(case):
    assert command("cfd", "import", case, "-o", "cloud.json").exit_code == 0
    [cloud] = read_clouds(Path("cloud.json"))
    # 60 g of propane is 0.06 / 0.044 × 0.024465 = 0.03336 m³, in a room of 6 m³.
    assert [
        cloud.concentration[cloud.leak_end].mean() * 6,
        cloud.settled.mean() * 6,
    ] == pytest.approx([0.03336] * 2, rel=0.03)
    assert (
        cloud.concentration[cloud.leak_end, 0]
        > 0.021
        > 100 * cloud.concentration[cloud.leak_end, 60]
    )
    leak, outcomes = leak_of(with_cloud())
    assert (leak["model"], outcomes["supplied-clouds"]) == ("cfd", "review")
    assert leak["flammable_volume_at_leak_end"]["value"] == pytest.approx(
        cloud.flammable_volumes[cloud.leak_end]
    )
    assert leak["flammable_time"]["value"] > 10 * cloud.times[-1]

    assert command("check", "d.json", "-o", "r.html", "-o", "r.json").exit_code == 1
    page = Path("r.html").read_text("utf-8")
    assert "Imported clouds beside the room model" in page and "section through the casing" in page
    Path("cloud.json").unlink()
    assert checker.verify("r.json")
    report = json.loads(Path("r.json").read_text("utf-8"))
    report["files"]["cloud.json"] = report["files"]["cloud.json"].replace('"cells":', '"cells":1')
    assert checker.verify(saved(report, "r.json")).inputs


@needs_openfoam
def test_two_cores_run_a_case_with_a_fan_and_an_exhaust(write, monkeypatch):
    # Open MPI asks for these where the tests run as root, or on one core.
    for name in (
        "OMPI_ALLOW_RUN_AS_ROOT",
        "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM",
        "OMPI_MCA_rmaps_base_oversubscribe",
        "OMPI_MCA_mpi_yield_when_idle",
    ):
        monkeypatch.setenv(name, "1")
    more = {
        "spaces__0__ventilation": "150 m3/h",
        "spaces__0__outlet_height": "0.1 m",
        "risk__stages__use__leaks__0__duration": "20 s",
    }
    exported("case", "--turbulence", "k-epsilon", **FAN, **more)
    done = command("cfd", "run", "case", "--cores", 2)
    assert done.exit_code == 0, done.stderr
    assert command("cfd", "import", "case", "-o", "cloud.json").exit_code == 0
    [cloud] = read_clouds(Path("cloud.json"))
    assert (cloud.run.changed_files, list(Path("case").glob("processor*"))) == ([], [])
    assert 0.3 < cloud.concentration[-1].mean() * 6 / 0.03336 < 0.95


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert re.search(old, text)
    path.write_text(re.sub(old, new, text, count=1), "utf-8")


def remesh(case, **changes):
    exported("other", **changes)
    shutil.copy("other/system/blockMeshDict", case / "system")
    subprocess.run(["blockMesh"], cwd=case, check=True, capture_output=True)


FIRST_VALUE = r"(?<=\(\n)\S+"
DAMAGE = {
    "did not finish": lambda case: shutil.rmtree(case / "70"),
    "no fields for the end of the leak": lambda case: shutil.rmtree(case / "60"),
    "needs fields at least every": lambda case: [
        shutil.rmtree(case / each) for each in ("5", "7.5")
    ],
    "before the leak ends": lambda case: edit(
        case / "system/controlDict", r"endTime +70", "endTime 50"
    ),
    "diverged: the temperature has moved by 502": lambda case: edit(
        case / "30/T", r"internalField[^;]*", "internalField uniform 800"
    ),
    "diverged": lambda case: edit(case / "30/gas", FIRST_VALUE, "nan"),
    "fails its mass balance": lambda case: shutil.copy(case / "30/gas", case / "60/gas"),
    "molar mass of 30": lambda case: edit(
        case / "constant/thermophysicalProperties", "molWeight 44", "molWeight 30"
    ),
    "was changed after the export": lambda case: edit(
        case / "flamecheck.json", '"release_height": 0.4', '"release_height": 0.2'
    ),
    "was exported for 6 m³": lambda case: remesh(case, spaces__0__area="6 m2"),
    "has its leak at 1.2 m": lambda case: remesh(case, equipment__release_height="1.2 m"),
    "must be .0 0 -9.81": lambda case: edit(case / "constant/g", "-9.81", "9.81"),
    "is damaged": lambda case: (case / "30/gas").write_text((case / "30/gas").read_text()[:2000]),
    "cannot be used|is damaged": lambda case: (case / "30/p").unlink(),
    "is not a case from": lambda case: (case / "flamecheck.json").unlink(),
}


@needs_openfoam
@pytest.mark.parametrize("message", DAMAGE)
def test_a_run_that_cannot_be_trusted_is_refused(case, message):
    DAMAGE[message](case)
    done = command("cfd", "import", case, "-o", "cloud.json")
    assert (done.exit_code, bool(re.search(message, done.stderr)), Path("cloud.json").exists()) == (
        2,
        True,
        False,
    ), done.stderr


@needs_openfoam
def test_a_stopped_run_goes_on_and_a_changed_file_is_named(case):
    shutil.rmtree(case / "70")
    edit(case / "system/controlDict", r"maxCo +2", "maxCo 1")
    assert command("cfd", "run", case).exit_code == 0
    edit(case / "system/controlDict", "maxCo 1", "maxCo          2")
    assert "has run to its end already" in command("cfd", "run", case).stderr
    assert (
        "not as flamecheck writes them: system/controlDict."
        in command("cfd", "import", case, "-o", "c.json").stdout
    )


def test_a_missing_openfoam_is_answered_with_how_to_install_it(write, monkeypatch):
    assert exported("case").exit_code == 0
    monkeypatch.setenv("PATH", "")
    done = command("cfd", "run", "case")
    assert (done.exit_code, "apt install openfoam" in done.stderr) == (2, True)


def test_the_users_text_stays_in_comments(write):
    exported("case", "--turbulence", "k-epsilon", **FAN)
    files = [path for path in Path("case").rglob("*") if path.is_file() and path.suffix != ".json"]
    lines = [
        line
        for path in files
        for line in path.read_text("utf-8").splitlines()
        if re.search(r"codeStream|nowhere", line)
    ]
    assert len(lines) > len(files) and all(
        line.startswith("// ") and "{{ 7 * 7 }}" in line for line in lines
    )


def test_the_case_has_the_protection_that_is_asked_for(write):
    exported("on", **FAN)
    exported("off", "--protection", "failed", **FAN)
    # Half of ρ Q² / A, with 100 m³/h through 0.042 m².
    thrust = re.search(r"U \(\((\S+)", Path("on/constant/fvOptions").read_text("utf-8"))[1]
    assert (float(thrust), Path("off/constant/fvOptions").exists()) == (
        pytest.approx(0.01087, rel=1e-3),
        False,
    )


def test_own_templates_replace_ours_and_nothing_is_overwritten(write):
    write("own/constant/g", "{% include 'default/constant/g' %}// {{ room.height }} m\n")
    exported("case", "--templates", "own")
    assert Path("case/constant/g").read_text("utf-8").endswith("// 2 m\n")
    assert "exists already" in exported("case").stderr
    write("own/constant/g", "{{ nonsense }}")
    assert (
        "g:1: cannot be rendered" in exported("other", "--templates", "own").stderr,
        Path("other").exists(),
    ) == (True, False)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"risk__stages__use__leaks__0__name": "Other"}, "choose from: Other (use)"),
        ({"spaces__0__height": None}, "spaces[0].height"),
        ({"installation__location": "outdoors"}, "only a room"),
        (
            {
                "risk__dispersion": "two-strata",
                "equipment__charge": "1 kg",
                "installation__location": "occupied-space",
            },
            "does not use the layers model",
        ),
        ({"spaces__0__area": "0.02 m2"}, "too small"),
    ],
)
def test_a_leak_that_cannot_be_exported_says_why(write, changes, message):
    done = exported("case", **changes)
    assert (done.exit_code, message in done.stderr, Path("case").exists()) == (2, True, False), (
        done.stderr
    )


ROOM = CfdRoom(
    3.0, 2.0, 0.4, 2.0, 0.033361 / 60, 60.0, 0.044 / 0.02896 - 1, 0.038 / 1.79846, 0.03, 0.6
)


@settings(max_examples=40)
@given(
    st.floats(1.5, 500),
    st.floats(1, 8),
    st.floats(0, 1),
    st.floats(0, 1),
    st.sampled_from([-0.4, 0.5]),
    st.sampled_from([0, 0.02]),
)
def test_any_room_gets_a_closed_mesh_with_its_opening(
    area, height, release, outlet, buoyancy, airflow
):
    room = replace(
        ROOM,
        area=area,
        height=height,
        release_height=release * height,
        outlet_height=outlet * height,
        buoyancy=buoyancy,
        ventilation=airflow,
    )
    mesh = block_mesh(layout_of(room))
    points = np.array(mesh.vertices)

    def areas(sides):
        corners = points[np.array(sides)]
        return np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]) / 2

    every = np.vstack([areas(sides) for sides in mesh.patches.values()])
    assert every.sum(axis=0) == pytest.approx([0, 0, 0], abs=1e-7)
    assert 2 * np.abs(areas(mesh.patches["leak"])).sum() == pytest.approx(0.03)
    assert (any(block.is_fan for block in mesh.blocks), mesh.cells < 100_000) == (True, True)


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
        (lambda text: text[:-50], "is not a whole file"),
        (lambda text: "[1]", "is not a whole file"),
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
