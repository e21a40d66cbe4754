"""One small case is really run, and the other tests damage or reuse it."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

import checker
from checker.risk.imported_clouds import read_clouds
from tests.cfd.cases import (
    FAN,
    command,
    exported,
    leak_of,
    saved,
    with_cloud,
)

needs_openfoam = pytest.mark.skipif(
    not shutil.which("rhoReactingBuoyantFoam"), reason="OpenFOAM is not installed"
)


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cfd") / "case"
    assert (exported(folder).exit_code, command("cfd", "run", folder).exit_code) == (0, 0)
    return folder


@pytest.fixture
def case(finished, write):
    return Path(shutil.copytree(finished, "case"))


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
def test_two_cores_run_a_case_with_a_fan_and_an_exhaust(write, monkeypatch, request):
    # Open MPI asks for these where the tests run as root, or on one core.
    for name in (
        "OMPI_ALLOW_RUN_AS_ROOT",
        "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM",
        "OMPI_MCA_rmaps_base_oversubscribe",
        "OMPI_MCA_mpi_yield_when_idle",
    ):
        monkeypatch.setenv(name, "1")
    # Two processes on two cores spin while either core is busy. On one core they take turns.
    monkeypatch.setenv("OMPI_MCA_hwloc_base_binding_policy", "none")
    if hasattr(os, "sched_getaffinity"):
        cores = os.sched_getaffinity(0)
        request.addfinalizer(lambda: os.sched_setaffinity(0, cores))
        os.sched_setaffinity(0, {max(cores)})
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
