import csv
import json
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest
from defusedxml import ElementTree

import checker
from checker import progress
from tests.designs import EXAMPLES, changed, supplied_clouds

BASE = EXAMPLES / "catalogue" / "common.yaml"
MODELS = EXAMPLES / "catalogue" / "models.csv"
HEADER = "name,refrigerant,charge (kg),mounting,area (m2),height (m)\n"
# 2.5 × 0.038^1.25 × 1.8 × √17 = 0.3112 kg is allowed.
CLEAN = HEADER + "A,R-290,0.3,wall,17,2.5\nB,R-290,1.2,wall,17,2.5\n"
RESULT = [("pass", 3.62), ("fail", -285.51)]


def rows_of(path, **options):
    return checker.check_many(path, base=BASE, limits=False, **options).to_dict()["rows"]


def outcome(path, **options):
    return [
        (row["verdict"], pytest.approx(row["margin_percent"], abs=0.1))
        for row in rows_of(path, **options)
    ]


def saved(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t" if str(path).endswith("tsv") else ","))


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace("m2", "m²").replace("A,", "Küche,").encode("cp1252"),
        CLEAN.replace("A,", "壁掛け,").replace("(kg)", "（kg）").encode("cp932"),
        CLEAN.replace(",", ";").replace(".", ",").replace("1,2", "1,200"),
        CLEAN.replace(",", ";")
        .replace("(kg)", "(g)")
        .replace("0.3", "300")
        .replace(".", ",")
        .replace("1,2", "1.200"),
        CLEAN.replace("(kg)", "[g]").replace("0.3", "300").replace("1.2", '"1,200"'),
        CLEAN.replace("(kg)", "(g)").replace("0.3", "3×10²").replace("1.2", "1\xa0200"),
        "sep=;\r\n" + CLEAN.replace(",", ";").replace("\n", "\r\n"),
        "Models, 2027\n\n" + CLEAN.replace("\nB", "\n,,,,,\n\nB") + "\n",
        CLEAN.upper()
        .replace("(KG)", "(kg)")
        .replace("(M2)", "(m2)")
        .replace("(M)", "(m)")
        .replace(",", " , "),
        CLEAN.replace(" (kg)", "").replace("0.3", "300 g").replace("1.2", "1.2kg"),
        CLEAN.replace("0.3", "300 g"),
    ],
)
def test_files_as_saved_and_typed(write, content):
    assert (
        outcome(write("t.csv", content if isinstance(content, bytes) else content.encode()))
        == RESULT
    )


@pytest.mark.parametrize(
    ("name", "page"),
    [("Küche", "cp1252"), ("壁掛け", "cp932"), ("室内機", "cp932"), ("Größe", "cp1252")],
)
def test_a_guessed_code_page_keeps_the_name_and_is_said(write, name, page):
    found = checker.check_many(
        write("t.csv", CLEAN.replace("A,", f"{name},").encode(page)), base=BASE
    ).to_dict()
    assert (found["rows"][0]["name"], "not UTF-8" in found["warnings"][0]) == (name, True)
    assert checker.load_design(write("d.yaml", f"Name: {name}".encode(page))).text("name") == name


@pytest.mark.parametrize(("separator", "cell"), [(",", '"1,200"'), (";", "1,200"), (";", "1.200")])
def test_a_thousand_that_nothing_settles_is_an_error(write, separator, cell):
    table = write(
        "t.csv", (HEADER + "A,R-290,@,wall,17,3\n").replace(",", separator).replace("@", cell)
    )
    assert "t.csv:C2: equipment.charge" in rows_of(table)[0]["error"]
    assert "could mean 1200 or 1.200" in rows_of(table)[0]["error"]
    assert outcome(table, decimal=cell.strip('"')[1]) == RESULT[1:]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("X,R-290,#DIV/0!,wall,17,2.5", "C2: equipment.charge: holds the spreadsheet error"),
        ("#REF!,R-290,0.3,wall,17,2.5", "A2: name: holds the spreadsheet error"),
        ("X,R-290,tbd,wall,17,2.5", "C2"),
        ("X,R-290,-0.3,wall,17,2.5", "C2"),
        ("X,R-290,nan,wall,17,2.5", "C2"),
        ("X,R-290,1_0,wall,17,2.5", "C2"),
        ("X,R-29,0.3,wall,17,2.5", 'B2: equipment.refrigerant: "R-29"'),
        ("X,R-290,0,3,wall,17,2.5", "t.csv:2: has more cells than the header"),
    ],
)
def test_a_bad_row_is_named_and_the_others_are_checked(write, run, row, message):
    done = run(
        "check",
        write("t.csv", CLEAN.replace("\nA", f"\n{row}\nA")),
        "--base",
        BASE,
        "-o",
        "out.csv",
    )
    assert (done.exit_code, [row["verdict"] for row in saved("out.csv")]) == (
        2,
        ["error", "pass", "fail"],
    )
    assert message in saved("out.csv")[0]["error"]


def test_an_empty_cell_is_missing_even_where_the_base_has_a_value(write):
    found = checker.check_many(
        write("t.csv", "name,charge\nA,\n"),
        "iec-60335-2-40",
        base=EXAMPLES / "colbourne" / "wall-basic.yaml",
    ).to_dict()
    assert (found["verdict"], "equipment.charge" in found["rows"][0]["missing"]) == (
        "incomplete",
        True,
    )
    assert "empty cells are missing values" in " ".join(found["warnings"])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (HEADER, "no rows"),
        ("a,b\n1,2\n", "no header row"),
        ("charge,equipment.charge\n1 g,2 g\n", "keep one"),
        ("charge (m)\n1\n", "t.csv:A1"),
        ("detector\nx\n", "could be machinery_room.detector or mitigation.detector"),
        (CLEAN.replace("A,", '"A,'), "stray quote"),
    ],
)
def test_a_table_that_cannot_be_used_writes_nothing(write, run, content, message):
    done = run("check", write("t.csv", content), "--base", BASE, "-o", "out.xlsx")
    assert (done.exit_code, message in done.stderr, sorted(p.name for p in Path().iterdir())) == (
        2,
        True,
        ["t.csv"],
    )


def test_other_columns_are_carried_and_text_stays_text(write, run):
    table = write("t.csv", "name,chrage,verdict\n=1+1,@x,-5\n")
    for output in ("out.tsv", "out.xlsx"):
        assert 'did you mean "charge"' in " ".join(
            run("check", table, "--base", BASE, "-o", output).stdout.split()
        )
    assert [saved("out.tsv")[0][key] for key in ("name", "chrage", "verdict (input)")] == [
        "'=1+1",
        "'@x",
        "-5",
    ]
    book = openpyxl.load_workbook("out.xlsx")
    sheet = book["Results"]
    assert (sheet["A2"].value, sheet["A2"].data_type, sheet.freeze_panes) == ("=1+1", "s", "B2")
    assert (book.sheetnames, sheet.auto_filter.ref[:3]) == (["Results", "Summary"], "A1:")


def workbook(*rows, formats=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, number_format in formats:
        book.active[cell].number_format = number_format
    book.save("t.xlsx")
    return "t.xlsx"


def test_a_workbooks_cells_mean_what_they_show(write):
    header = [*HEADER.strip().split(","), "mitigation.set_point (%)"]
    rows = rows_of(
        workbook(
            header,
            ["A", "R-290", 300, "wall", 17, 2.512, 0.2],
            ["B", "R-290", "=0.1+0.2"],
            ["C", "R-290", "1,200"],
            formats=[("C2", '0" g"'), ("G2", "0%")],
        )
    )
    assert (rows[0]["margin_percent"], rows[0]["cells"]["mitigation.set_point (%)"]) == (
        3.62,
        "20 %",
    )
    assert "t.xlsx:C3: equipment.charge: is a formula with no stored value" in rows[1]["error"]
    assert "could mean" in rows[2]["error"]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_saves_what_is_read_and_opens_what_is_written(write, tmp_path):
    def convert(file, kind):
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        subprocess.run(
            ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", "out", file],
            check=True,
            capture_output=True,
        )

    convert(
        workbook(
            HEADER.strip().split(","),
            ["A", "R-290", "=0.1+0.2", "wall", 17, 2.5],
            ["B", "R-290", "=1/0"],
            ["C", "R-290", '=""', "wall", 17, 2.5],
        ),
        "xlsx",
    )
    assert [row["verdict"] for row in rows_of("out/t.xlsx", output="results.xlsx")] == [
        "pass",
        "error",
        "incomplete",
    ]
    convert("results.xlsx", "csv")
    assert [(row["verdict"], row["margin (%)"]) for row in saved("out/results.csv")] == [
        ("pass", "3.62"),
        ("error", ""),
        ("incomplete", ""),
    ]


def test_the_blank_workbook_has_units_and_lists_and_can_be_filled_in(run):
    assert run("init", "t.xlsx", "--base", BASE).exit_code == 0
    sheet = (book := openpyxl.load_workbook("t.xlsx"))["Designs"]
    header, typed = (
        [cell.value for cell in sheet[1]],
        {
            "refrigerant": "R-290",
            "charge (kg)": 0.3,
            "mounting": "wall",
            "area (m2)": 17,
            "height (m)": 2.5,
        },
    )
    assert set(typed) <= set(header) and "sealed" not in header
    assert len(sheet.data_validations.dataValidation) > 3
    sheet.append([typed.get(title) for title in header])
    book.save("t.xlsx")
    assert outcome("t.xlsx") == RESULT[:1]


def test_a_sweep_crosses_its_values_with_each_row(write, run):
    table = write("t.csv", "name,mounting,height\nW,wall,2.5 m\nF,floor,2.5 m\n")
    rows = rows_of(
        table, sweep=["refrigerant=R-290,R-32", "area=17 m2", "charge=300 to 320 g step 10"]
    )
    assert "".join(row["verdict"][0] for row in rows) == "ppfpppfffppp"
    assert rows[2]["cells"]["charge"] == "320 g"
    for sweep, message in (
        ("charge=1,5 kg", "needs a unit"),
        ("chrage=1 kg", "did you mean"),
        ("charge (g)=1,200", "one value or two"),
        ("area=1 to 9 m2 step 0", "above zero"),
    ):
        done = run("check", EXAMPLES / "colbourne" / "wall-basic.yaml", "--sweep", sweep)
        assert (done.exit_code, message in done.stderr) == (2, True)


def test_any_row_has_its_full_report(run):
    for row in ("Wall 35 in a small room", "4"):
        found = json.loads(
            run("check", MODELS, "--base", BASE, "--row", row, "--format", "json").stdout
        )
        assert (found["name"], found["verdict"]) == ("Wall 35 in a small room", "fail")


def test_a_folder_gives_one_summary_and_only_a_pass_is_green(write, run):
    room = (
        "spaces: [{area: 17 m2, height: 2.5 m}]\nequipment: {refrigerant: R-290, mounting: wall}\n"
    )
    for name, charge in (("a", "300 g"), ("b", "1 kg"), ("c", ""), ("deep/d", "much")):
        write(f"designs/{name}.yaml", f"{room}equipment.charge: {charge}")
    assert run("check", "designs", "--base", BASE, "-o", "junit.xml").exit_code == 2
    cases = ElementTree.parse("junit.xml").findall(".//testcase")
    assert [[child.get("type") for child in case] for case in cases] == [
        [],
        ["fail"],
        ["incomplete"],
        ["error"],
    ]


def test_each_row_may_name_its_standards(write):
    rows = rows_of(
        write("t.csv", "name,refrigerant,standards\nA,R-32,ashrae-34\nB,R-32,ashrae-43\nC,R-32,\n")
    )
    assert [row["verdict"] == "error" for row in rows] == [False, True, True]
    assert {key.partition("/")[0] for key in rows[0]["outcomes"]} == {"ashrae-34"}


def test_a_design_to_which_nothing_applies_keeps_a_catalogue_from_passing(write):
    table = write(
        "t.csv",
        "application,"
        + HEADER
        + "comfort,A,R-290,0.3,wall,17,2.5\nvehicle,B,R-290,0.3,wall,17,2.5\n",
    )
    assert checker.check_many(table, base=BASE).verdict == "not_applicable"


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_an_interrupt_keeps_the_earlier_file(write, name):
    def interrupt(job, done, total):
        if done:
            raise KeyboardInterrupt

    earlier, token = write(name, "earlier"), progress.listener.set(interrupt)
    with pytest.raises(KeyboardInterrupt):
        checker.check_many(MODELS, base=BASE, output=earlier)
    progress.listener.reset(token)
    assert (list(Path().iterdir()), earlier.read_text()) == ([earlier], "earlier")


def test_rows_above_a_wider_header_are_not_dropped(write):
    rows = rows_of(
        write("t.csv", CLEAN + HEADER.strip() + ",below_ground\nC,R-290,0.3,wall,17,2.5,no\n")
    )
    assert [row["verdict"] for row in rows] == ["pass", "fail", "pass"]


def test_none_declares_that_a_row_has_no_sources(write, run):
    base = write("b.yaml", BASE.read_text(encoding="utf-8").replace("ignition_sources: []", ""))
    table = write(
        "t.csv",
        "ignition_sources,"
        + HEADER
        + "".join(f"{word},A,R-290,0.3,wall,17,2.5\n" for word in ("None", "", "few")),
    )
    assert [row["verdict"] for row in checker.check_many(table, base=base).to_dict()["rows"]] == [
        "pass",
        "incomplete",
        "error",
    ]
    assert [run("check", table, "--base", base, "--row", row).exit_code for row in "234"] == [
        0,
        3,
        2,
    ]


def test_what_was_shown_for_one_refrigerant_does_not_reach_another(write):
    base = write(
        "b.json", json.dumps(changed(supplied_clouds(), standards=["en-1127-1"], risk=None))
    )
    rows = checker.check_many(base, sweep=["refrigerant=propane,R-600a"]).to_dict()["rows"]
    assert [row["outcomes"]["en-1127-1/order-of-measures"] for row in rows] == ["pass", "review"]
    (other,) = checker.check_many(
        [write("d.yaml", "equipment: {refrigerant: R-600a}")], base=base
    ).to_dict()["rows"]
    assert other["outcomes"] == rows[1]["outcomes"]
