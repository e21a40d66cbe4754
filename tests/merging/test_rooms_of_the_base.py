"""A room of the base design never takes the place of what a row or a file says about its unit."""

import pytest

BASE = """
standards: [iec-60335-2-40]
equipment: {type: split, application: comfort, refrigerant: R-32}
installation: {location: occupied-space}
ignition_sources: []
spaces: [{name: Study, area: 12 m2, height: 2.5 m, mounting: wall}]
"""


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("t.csv", "name,charge (kg),mounting\nA,3,floor\n"),
        ("t.csv", "name,charge (kg),equipment.release_height (m)\nA,3,0.6\n"),
        ("d.yaml", "equipment: {charge: 3 kg, mounting: floor}"),
    ],
)
def test_an_input_that_the_room_would_hide_counts_there(run, write, name, content):
    done = run("check", write(name, content), "--base", write("base.yaml", BASE))
    # 12 m² allow 3.56 kg on a wall, and 1.84 kg at the floor.
    assert done.exit_code == 1


def test_a_column_for_the_room_itself_counts(run, write):
    table = write("t.csv", "name,charge (kg),spaces.mounting\nA,3,floor\n")
    assert run("check", table, "--base", write("base.yaml", BASE)).exit_code == 1


def test_a_systems_mounting_counts_where_it_is_safer_than_the_rooms(run, write):
    system = "systems: [{name: A, equipment: {charge: 3 kg, mounting: floor}, serves: [Study]}]"
    done = run("check", write("project.yaml", BASE + system))
    assert (done.exit_code, "so the safer one counts" in " ".join(done.output.split())) == (1, True)
