"""Which column becomes which field."""

import json

import pytest

import checker

# This allows 2.5 × 0.038^1.25 × 1.8 × √12 = 0.2615 kg of propane, and 3.56 kg of R-32.
BASE = """
standards: [iec-60335-2-40]
equipment: {type: split, application: comfort, sealed: false, listed: true, circulation: none, mounting: wall, refrigerant: R-32, charge: 1 kg}
installation: {location: occupied-space, occupancy: residential, below_ground: false}
spaces: [{area: 12 m2, height: 2.4 m}]
ignition_sources: []
"""


@pytest.fixture
def checked(write):
    def check(table, base=BASE, **options):
        return checker.check_many(
            write("t.csv", table), base=write("b.yaml", base), limits=False, **options
        ).to_dict()

    return check


def fields(found):
    return [column["field"] for column in found["tables"][0]["columns"]]


@pytest.mark.parametrize(
    "header",
    [
        "Model,Refrigerant Type,Refrigerant Charge (kg),Floor area (m²)",
        "Product name,Refrigerant,Mass of Refrigerant [kg],Room area m2",
        "MODEL NO.,Refrigerant:,Refrigerant (kg),area_m2",
        "Modell,Kältemittel,Füllmenge in kg,Raumfläche [m²]",
        "Bezeichnung,KAELTEMITTEL,Kältemittelfüllmenge / kg,Grundfläche (m2)",
        "Modèle,Fluide frigorigène,Charge de réfrigérant (kg),Surface au sol (m²)",
        "Modele,Refrigerant,Charge en kg,Surface (m2)",
        "Modelo,Refrigerante,Carga de refrigerante (kg),Superficie (m2)",
        "形名,冷媒,冷媒封入量（kg）,床面積（㎡）",
    ],
)
def test_the_usual_headers_are_read(checked, header):
    found = checked(f"{header}\nA,R290,0.26,12\nB,R290,0.27,12\n")
    assert fields(found) == ["name", "equipment.refrigerant", "equipment.charge", "spaces[0].area"]
    assert [(row["name"], row["verdict"]) for row in found["rows"]] == [
        ("A", "pass"),
        ("B", "fail"),
    ]


@pytest.mark.parametrize(
    ("header", "cells", "read_as"),
    [
        ("Type", "Air/Water", [None]),
        ("Type", "portable", ["equipment.type"]),
        ("Type", "splitt", ["equipment.type"]),
        ("Location", "Block B", [None]),
        ("Units", "12", [None]),
        ("Mounting", "an der Wand", ["equipment.mounting"]),
        ("Model", "WS-35", [None]),
        ("Model", "chiller", ["risk.model"]),
        ("Power (kW)", "3.5", [None]),
        ("Frequency (Hz)", "50", [None]),
        (
            "source.power (W),energy (mJ)",
            "3,1",
            ["ignition_sources[0].power", "ignition_sources[0].energy"],
        ),
        ("Height (mm)", "295", [None]),
        ("Height (in),Width (in)", "70,30", [None, None]),
        ("Volume (L)", "200", [None]),
        ("Height (m)", "2.1", ["spaces[0].height"]),
        ("Room height (m)", "1.2", ["spaces[0].height"]),
        ("Height (m),Area (m2)", "1.2,9", ["spaces[0].height", "spaces[0].area"]),
        ("Height (m),Area (m2),Width (m)", "2.2,9,3", ["spaces[0].height", "spaces[0].area", None]),
        ("Height (m),Weight (kg)", "1.6,30", ["spaces[0].height", None]),
        ("Installation height (m)", "0.6", ["equipment.release_height"]),
        ("Storage volume (L)", "300", [None]),
        ("Room area¹ (m²)", "9", ["spaces[0].area"]),
        ("Kältemittel / Refrigerant", "R32", ["equipment.refrigerant"]),
        ("Net weight (kg)", "31", [None]),
    ],
)
def test_a_short_name_is_taken_only_where_it_fits(checked, header, cells, read_as):
    found = checked(f"name,{header}\nA,{cells}\n")
    assert fields(found)[1:] == read_as
    carried = [title for title, field in zip(header.split(","), read_as, strict=True) if not field]
    assert all(f'"{title}"' in " ".join(found["warnings"]) for title in carried)


def test_one_value_far_down_keeps_a_column_as_a_field(checked):
    found = checked("name,type\n" + "A,Air/Water\n" * 300 + "B,portable\n")
    assert (fields(found)[1], found["verdict"]) == ("equipment.type", "error")


@pytest.mark.parametrize(
    ("header", "cell", "line"),
    [
        ("Gas", "R290", "Gas=refrigerant"),
        ("Medium", "propane", "Medium=refrigerant"),
        ("Gas", "R-468A", "Gas=refrigerant"),
        ("Refrigerant / GWP", "R290 / 3", "Refrigerant / GWP=refrigerant"),
        ("Refrigerant used", "R290*", "Refrigerant used=refrigerant"),
        ("LBS", "9", "LBS=charge"),
        ("Room (m2)", "4", "Room (m2)=area"),
        ("Indoor unit", "Floor standing", "Indoor unit=mounting"),
        ("Qty (g)", "900", "Qty (g)=charge"),
        ("Qty", "0.9 kg", "Qty=charge"),
        ("Nominal charge as built", "900", "Nominal charge as built=charge (kg)"),
        ("chrage (kg)", "0.9", "chrage (kg)=charge"),
        ("R32 [kg]", "0.9", "R32 [kg]=charge"),
        (",x", "R290,1", "Column B=refrigerant"),
    ],
)
def test_an_unknown_column_of_refrigerants_or_charges_stops_the_run(checked, header, cell, line):
    table = f"name,{header}\n" + "early,\n" * 300 + f"A,{cell}\n"
    with pytest.raises(checker.InputError) as raised:
        checked(table)
    assert f'--column "{line}"' in str(raised.value)
    assert checked(table, columns={line.partition("=")[0]: None})["counts"]["error"] == 0


def test_a_further_charge_stops_the_run_but_a_weight_does_not(checked):
    with pytest.raises(checker.InputError, match="put the sum in one column"):
        checked("name,charge (kg),Extra charge (g)\nA,1,400\n")
    with pytest.raises(checker.InputError, match="expected mass per length"):
        checked("name,charge (kg),Additional charge (g)\nA,1,400\n")
    assert checked("name,charge (kg),Weight (kg),CO2 (t)\nA,1,40,0.7\n")["verdict"] == "pass"


def test_columns_are_mapped_in_the_base_and_on_the_command_line(write, run):
    table = write("t.csv", "Ref,Gas,Qty,Type\nA,R290,270,vrf\n")
    base = write("b.yaml", BASE + "columns: {Gas: refrigerant, Qty: charge (kg), Type: null}")
    done = run("check", table, "--base", base, "--column", "qty=charge (g)", "--format", "json")
    found = json.loads(done.stdout)
    assert fields(found) == [None, "equipment.refrigerant", "equipment.charge", None]
    assert found["rows"][0]["margin_percent"] == pytest.approx(100 * (1 - 270 / 261.5), abs=0.05)
    for wrong, message in (
        ("Qtty=charge (g)", 'did you mean "Qty"'),
        ("Qty=chrage", "is not a field"),
        ("Qty", "HEADER=FIELD"),
    ):
        done = run("check", table, "--base", base, "--column", wrong)
        assert (done.exit_code, message in done.stderr) == (2, True)


def test_a_run_first_shows_how_the_table_was_read(write, run):
    table, base = (
        write("t.csv", "Model,Refrigerant Charge (kg),SKU,Price,EAN\nA,1,x,2,3\n"),
        write("b.yaml", BASE),
    )
    for more in ((), ("--row", "A")):
        shown = " ".join(run("check", table, "--base", base, *more).stdout.split())
        read = shown.index("Refrigerant Charge (kg) equipment.charge kg")
        assert (
            read
            < shown.index("From the base design:")
            < shown.index("refrigerant R-32")
            < shown.index("Verdict:")
        )
        assert (shown.count("Warning"), "charge 1 kg," in shown.partition("Warning")[0]) == (
            1,
            False,
        )


def test_a_long_table_fits_a_screen_and_shows_its_worst_rows(write, run):
    others = ",".join(f"Other {n}" for n in range(60))
    rows = "".join(
        f"M{n},{'R290' if n % 50 else 'N/A'},{0.1 + n / 1000:.4f}\n" for n in range(1000)
    )
    shown = run(
        "check",
        write("t.csv", f"Model,Refrigerant,Charge (kg),{others}\n{rows}"),
        "--base",
        write("b.yaml", BASE),
    ).stdout
    assert (
        len(shown.splitlines()) <= 40,
        "M999" in shown,
        "and 19 more like it" in " ".join(shown.split()),
    ) == (True, True, True)


@pytest.mark.parametrize(
    "table",
    [
        "Our {} range\n\nname,charge (kg)\nA,0.9\n",
        "Refrigerant:,{}\nname,charge (kg)\nA,0.9\n",
        "name,charge (kg)\n" + "A,0.9\n" * 300 + "WS-25 {},0.9\n",
        "name,charge (kg),About\nA,0.9,A quiet {} unit\n",
    ],
    ids=["title", "label", "name", "description"],
)
def test_text_that_names_another_refrigerant_stops_the_run(checked, table):
    assert checked(table.format("R32"))["verdict"] == "pass"
    for name in ("R290", "propane"):
        with pytest.raises(checker.InputError, match='--sweep "refrigerant=R-290"'):
            checked(table.format(name))
    assert checked(table.format("R290"), sweep=["refrigerant=R-290"])["verdict"] == "fail"


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (
            "Model,A,B\nCooling (kW),2.5,3.5\nCharge (kg),4.5,5\nPower,1,2\n",
            "a design in each column",
        ),
        ('name,refrigerant,charge (kg)\n"A,R290,0.9\nB,R290,0.9\nC",R290,0.2\n', "stray quote"),
        ("name,charge (lb),oz\nA,7,15\n", "put the sum in one column"),
    ],
)
def test_a_table_that_would_hide_a_design_is_refused(checked, table, message):
    with pytest.raises(checker.InputError, match=message):
        checked(table)


def test_harmless_columns_do_not_stop_the_run(checked):
    assert (
        checked("name,charge (kg),Oil charge (kg),Room,Coil (m2)\nA,1,0.4,R22,9\n")["verdict"]
        == "pass"
    )


def test_a_missing_mounting_does_not_matter_where_all_of_them_pass(checked):
    table = "name,charge (kg),mounting,area (m2),height (m)\nA,2.5,,200,2.4\nB,2.5,,200,2.1\nC,2.5,,12,2.4\n"
    assert [row["verdict"] for row in checked(table)["rows"]] == [
        "pass",
        "incomplete",
        "incomplete",
    ]
