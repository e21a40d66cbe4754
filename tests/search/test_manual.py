"""The tables of an installation manual, and the limits of a catalogue's rows."""

import csv
import json
import math
from pathlib import Path

import pytest
from openpyxl import load_workbook

import checker
from tests.designs import CFM, FT, LB, changed
from tests.search.test_fixes import DUCTED, LEAST_OPENING, NEXT_ROOM


def tables_in(path):
    """Return the rows of each table of a CSV file, by its title."""
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        blocks = "".join(file).split("\r\n\r\n")
    rows = [list(csv.reader(block.splitlines())) for block in blocks]
    return {block[0][0]: block[2:] for block in rows}


def test_a_ducted_unit_gets_areas_airflows_and_altitude_factors_in_both_systems(run, write):
    write("unit.yaml", json.dumps(DUCTED))
    options = ("--charge", "10 lb", "--charge", "3 lb", "--step", "10 cfm", "--step", "0.5 m2")
    assert run("limits", "unit.yaml", *options, "-o", "t.csv").exit_code == 0
    found = tables_in("t.csv")
    area, airflow = 10 * LB / (0.5 * 0.296 * 2.2), 30 / 3600 * 10 * LB / 0.296
    with_fan = "Smallest floor area with a fan that has the airflow below"
    assert found[f"{with_fan}, ft²"] == [["10 lb", str(math.ceil(area / FT**2))], ["3 lb", "any"]]
    assert found[f"{with_fan}, m²"][0] == ["4.535 kg", f"{math.ceil(2 * area) / 2:.1f}"]
    assert found["Least airflow of that fan, cfm"][0][1] == str(10 * math.ceil(airflow / CFM / 10))
    assert found["Least airflow of that fan, m³/h"][0][1] == str(math.ceil(3600 * airflow))
    factors = dict(found["Factor on the smallest floor area, by altitude in m"])
    assert [factors[f"{height} m"] for height in (600, 1000, 3200)] == ["1.00", "1.05", "1.40"]
    assert "3400 m" not in factors


def test_a_room_with_a_neighbour_gets_its_openings_in_every_format(run, write):
    write("unit.yaml", json.dumps(changed(NEXT_ROOM, name="=<b>#x")))
    outputs = [each for ending in ("xlsx", "html", "pdf", "json") for each in ("-o", f"t.{ending}")]
    done = run("limits", "unit.yaml", "--charge", "1.9 kg", *outputs)
    assert done.exit_code == 0, done.stderr
    rows = list(load_workbook("t.xlsx")["Limits"].values)
    at = rows.index(
        next(row for row in rows if row and str(row[0]).startswith("Least low opening"))
    )
    charge, on_floor, _, on_wall, _ = rows[at + 2]
    assert (charge, on_floor, on_wall) == ("1.9 kg", math.ceil(1e4 * LEAST_OPENING), "any")
    cell = json.loads(Path("t.json").read_text(encoding="utf-8"))["table"][0]
    assert cell["min_upper_opening"]["value"] == pytest.approx(LEAST_OPENING / 2, rel=1e-3)
    assert "=&lt;b&gt;#x" in Path("t.html").read_text(encoding="utf-8")
    assert Path("t.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--step", "5 s"], "should be a mass, an area or an airflow"),
        (["--step", "0.001 g"], "2,000 cells"),
        (["--for", "mounting"], "is not a number"),
        (["--for", "chrage"], 'did you mean "charge"'),
        (["--for", "design_dry_bulb"], "no rule of these standards limits"),
        (["--for", "spaces[3].area"], "has fewer spaces"),
        (["-o", "t.docx"], "the ending chooses"),
        (["-o", "unit.json"], "is one of the inputs"),
    ],
)
def test_a_bad_request_is_refused(run, write, options, message):
    write("unit.json", json.dumps(NEXT_ROOM))
    done = run("limits", "unit.json", *options)
    assert (done.exit_code, message in done.stderr) == (2, True)


@pytest.mark.parametrize("command", ["check", "limits"])
def test_each_row_of_a_table_gets_its_allowed_charge_and_least_area(run, write, command):
    write("base.yaml", json.dumps(changed(NEXT_ROOM, spaces=[{"height": "2.5 m"}])))
    write(
        "rows.csv",
        "Name,Refrigerant,Charge (kg),Area (m2)\na,R-32,3,50\nb,R-32,1,4\nc,R-410A,3,4\nd,R-32,20,50\n",
    )
    run(command, "rows.csv", "--base", "base.yaml", "-o", "out.csv")
    with Path("out.csv").open(encoding="utf-8-sig") as file:
        a, b, c, d = (
            (row["allowed_charge (kg)"], row["least_area (m2)"]) for row in csv.DictReader(file)
        )
    k = 2.5 * 0.307**1.25 * 0.6
    assert 0 <= k * 50**0.5 - float(a[0]) < 1e-3
    assert 0 <= float(a[1]) - (3 / k) ** 2 < 1e-2
    assert (b, c, d[1]) == (("1.842", "no limit"), ("no limit", "no limit"), "")


def test_a_release_height_above_the_ceiling_has_no_floor_area():
    design = {
        "standards": ["iec-60335-2-40"],
        "equipment": {"type": "split", "application": "comfort", "refrigerant": "R-32"},
        "installation": {"location": "occupied-space"},
        "spaces": [{"area": "12 m2", "height": "2.5 m"}],
    }
    cells = checker.find_limits(design, charges=["10 kg"], heights=["2 m", "5 m"]).to_dict()[
        "table"
    ]
    assert [cell["min_area"]["value"] is None for cell in cells] == [False, True]
