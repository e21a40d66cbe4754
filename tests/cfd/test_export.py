"""The case that is written for OpenFOAM."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.cfd.layout import block_mesh, layout_of
from tests.cfd.cases import FAN, ROOM, exported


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
