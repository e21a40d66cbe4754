"""Tables as people lay them out, saved by several programs."""

import csv
import datetime
import io
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

import checker
from checker.inputs.tables.workbooks import shown
from tests.studies.catalogue.test_columns import BASE

HEADER = ["name", "refrigerant", "charge (kg)"]
GOOD, BAD = ["A", "R290", 0.26], ["B", "R290", 0.9]


def with_openpyxl(sheets, merged=(), formats=(), hidden=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
    first = book.worksheets[0]
    for area in merged:
        first.merge_cells(area)
    for cell, number_format in formats:
        first[cell].number_format = number_format
    book.save("t.xlsx")
    return "t.xlsx"


def with_xlsxwriter(sheets, merged=(), formats=(), hidden=()):
    with xlsxwriter.Workbook("t.xlsx") as book:
        for number, (title, rows) in enumerate(sheets.items()):
            sheet = book.add_worksheet(title)
            for area in () if number else merged:
                sheet.merge_range(area, "")
            styles = (
                {} if number else {cell: book.add_format({"num_format": f}) for cell, f in formats}
            )
            for r, row in enumerate(rows):
                for c, value in enumerate(row):
                    sheet.write(r, c, value, styles.get(f"{chr(65 + c)}{r + 1}"))
            if title in hidden:
                sheet.hide()
    return "t.xlsx"


def as_text(rows, separator=",", decimal=".", encoding="utf-8"):
    output = io.StringIO()
    csv.writer(output, delimiter=separator).writerows(
        [str(c).replace(".", decimal) if isinstance(c, float) else c for c in row] for row in rows
    )
    Path("t.csv").write_bytes(output.getvalue().encode(encoding))
    return "t.csv"


def checked(path, limits=False, **options):
    """The search for each row's limits takes half of the time, so only some tests ask for it."""
    Path("b.yaml").write_text(BASE, encoding="utf-8")
    return checker.check_many(path, base="b.yaml", limits=limits, **options).to_dict()


def verdicts(path, **options):
    return [row["verdict"] for row in checked(path, **options)["rows"]]


@pytest.fixture(params=[with_openpyxl, with_xlsxwriter])
def workbook(request, write):
    return request.param


LAYOUTS = {
    "units in a row": [["name", "refrigerant", "charge"], ["", "-", "[kg]"], GOOD, BAD],
    "two rows": [["Name", "Refrigerant", ""], ["", "", "Charge (kg)"], GOOD, BAD],
    "groups above": [["", "Refrigerant", ""], ["Model", "Type", "Charge (kg)"], GOOD, BAD],
    "groups and units": [
        ["Model", "Refrigerant", ""],
        ["", "Type", "Charge"],
        ["", "", "kg"],
        GOOD,
        BAD,
    ],
    "unit above": [["", "", "Refrigerant (kg)"], ["Model", "Refrigerant", "Charge"], GOOD, BAD],
    "title block": [
        ["Name", "Riverside", "Location", "Block B"],
        ["Date", 2026],
        [],
        HEADER,
        GOOD,
        BAD,
    ],
    "title block that touches": [["Name", "Riverside", "Location"], HEADER, GOOD, BAD],
    "totals": [
        HEADER,
        GOOD,
        ["Block A total", "", 0.26],
        BAD,
        ["Grand total: 2", "", 1.16],
        ["合計", "", 1.16],
    ],
    "repeated header": [HEADER, GOOD, [], HEADER, BAD],
    "second table": [["name", "refrigerant", "charge (g)"], ["A", "R290", 260], [], HEADER, BAD],
    "second table in another order": [
        HEADER,
        GOOD,
        ["Charge (kg)", "Model", "Kältemittel"],
        [0.9, "B", "R290"],
    ],
    "second row of units": [
        ["name", "refrigerant", "charge"],
        ["", "", "g"],
        ["A", "R290", 260],
        ["", "", "kg"],
        BAD,
    ],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_layout_is_read_as_a_person_reads_it(write, layout):
    rows = LAYOUTS[layout]
    assert (
        verdicts(as_text(rows)) == verdicts(with_xlsxwriter({"Models": rows})) == ["pass", "fail"]
    )


@pytest.mark.parametrize(
    "last",
    [
        [HEADER, BAD],
        [["Model", "Fluide", "Carga (kg)"], BAD],
        [["B", "R290", 900], ["Total", "", 9]],
    ],
)
def test_a_second_table_or_a_total_is_found_at_the_end_of_a_long_file(write, last):
    rows = [["name", "refrigerant", "charge (g)"], *[["A", "R290", 260]] * 400, *last]
    assert verdicts(as_text(rows)) == ["pass"] * 400 + ["fail"]


def test_a_product_whose_name_has_the_word_total_is_a_design(write):
    rows = [["name", "charge (kg)"], ["Total Comfort 35", 9], ["Comfort Total", 9], ["Total", 18]]
    assert verdicts(as_text(rows)) == ["fail", "fail"]
    assert verdicts(as_text([HEADER, ["Total", "R290", 0.9]])) == ["fail"]


def test_a_part_of_the_charge_under_a_group_is_not_the_charge(write):
    with pytest.raises(checker.InputError, match='"Extra Charge \\(kg\\)" seems to hold charges'):
        checked(as_text([["", "", "Extra"], ["Model", "Refrigerant", "Charge (kg)"], GOOD]))


def test_a_merged_cell_holds_for_all_its_rows_and_columns(workbook):
    rows = [
        [*HEADER, "release_height (m)"],
        ["Low units"],
        ["A", "R290", 0.24, 0.6],
        ["B", None, 0.24],
    ]
    path = workbook({"Models": rows}, merged=["A2:D2", "B3:B4", "D3:D4"])
    assert verdicts(path) == ["fail", "fail"]
    under_one_header = [["Name", "Refrigerant", None, "Mounting"], ["A", "R32", "4.5 kg", "floor"]]
    assert verdicts(workbook({"Models": under_one_header}, merged=["B1:C1"])) == ["fail"]


def test_every_visible_sheet_of_designs_is_read(workbook):
    sheets = {
        "Sample": [[*HEADER, "mounting"], [*GOOD, "wall"]],
        "Summary": [HEADER, BAD],
        "Old": [HEADER, GOOD],
        "GWP": [["refrigerant", "gwp"], ["R290", 3]],
        "Read me": [["Name", "Anna"], ["Checked in", 2026]],
    }
    path = workbook(sheets, hidden=["Old"])
    assert [(row["cells"]["sheet"], row["verdict"]) for row in checked(path)["rows"]] == [
        ("Sample", "pass"),
        ("Summary", "fail"),
    ]
    assert checked(path, sheet="Old")["verdict"] == "pass"


def test_no_pass_while_designs_are_under_no_known_header(workbook):
    unknown = [["Malli", "Kylmäaine", "Täytös"], BAD]
    for path in (
        workbook({"Good": [HEADER, GOOD], "Muut": unknown}),
        as_text([*unknown, [], HEADER, GOOD]),
    ):
        found = checked(path)
        assert (found["verdict"], "was not checked" in found["warnings"][0]) == ("incomplete", True)


@pytest.mark.parametrize(
    "rows",
    [
        [["Data sheet"], ["Refrigerant", "R290"], ["Amount (kg)", 0.9]],
        [["Outdoor unit", "Shipped charge (kg)"], ["B", 4.5]],
        [["Item", "R290 (kg)"], ["B", 0.9]],
    ],
)
def test_no_pass_while_a_sheet_in_another_layout_may_hold_designs(write, rows):
    found = checked(with_openpyxl({"Good": [HEADER, GOOD], "Other": rows}), output="junit.xml")
    assert (found["verdict"], 'failures="1"' in Path("junit.xml").read_text("utf-8")) == (
        "incomplete",
        True,
    )


def test_a_row_of_errors_or_placeholders_is_no_heading(workbook):
    sheets = {
        "A": [HEADER, GOOD, ["TBD"] * 3, ["* With 5 m of pipe."]],
        "B": [HEADER, ["=A!A2", "=A!B2", "=A!C2"]],
    }
    assert verdicts(workbook(sheets)) == ["pass", "error", "error"]


def test_a_heading_with_another_mounting_stops_the_run(workbook):
    with pytest.raises(checker.InputError, match="speaks of floor"):
        checked(workbook({"M": [HEADER, GOOD, ["Floor standing"], GOOD]}, merged=["A3:C3"]))


def test_a_filled_column_without_a_header_is_named(workbook):
    found = checked(workbook({"Models": [["name", None, "charge (kg)"], ["A", 7, 1]]}))
    assert '"Column B"' in found["warnings"][0]


def test_a_formula_that_was_never_calculated_has_no_value(workbook):
    rows = checked(workbook({"Models": [["name", "exhaust (m3/h)"], ["A", "=2*3"]]}))["rows"]
    assert "B2: spaces[0].exhaust: is a formula with no stored value" in rows[0]["error"]


def test_a_date_is_called_a_date(write):
    rows = [HEADER, ["A", "R290", datetime.date(2024, 5, 1)], ["B", "R290", datetime.time(1, 30)]]
    assert all(
        "is a date or a time" in row["error"] for row in checked(with_openpyxl({"M": rows}))["rows"]
    )


# The right-hand sides follow the rules for number formats in ECMA-376, part 1, 18.8.31.
@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (0.9, '0.0" kg"', "0.9 kg"),
        (0.9, "0.0\\ [$kg]", "0.9 kg"),
        (0.9, "0.0\\ \\k\\g", "0.9 kg"),
        (0.9, '"kg "0.0', "0.9 kg"),
        (0.9, '"ca. "0.0" kg"', "ca. 0.9 kg"),
        (140, '0.00," kg"', "0.14 kg"),
        (900_000, "#,##0,", "900"),
        (1234, "#,##0.00", "1234"),
        (140, '[>=1000]0.0," kg";0" g"', "140 g"),
        (1400, '[>=1000]0.0," kg";0" g"', "1.4 kg"),
        (1.2, '[<1]0.000" g";0.0" kg"', "1.2 kg"),
        (0.2, "0%", "20 %"),
        (20, '0"%"', "20 %"),
        (-3, "0;[Red](0)", "-3"),
        (0, '_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)', "0"),
        (290, '"R"0', "R290"),
        (7, "000", "007"),
        (0.9, 'General" kg"', "0.9 kg"),
        (900, '0"."000', "#UNKNOWN-FORMAT!"),
        (900, ";;;", "#UNKNOWN-FORMAT!"),
    ],
)
def test_a_number_format_is_understood_or_refused(value, number_format, text):
    assert shown(value, number_format) == text


@pytest.mark.parametrize("other", [950, 95.5])
def test_a_thousand_under_grams_is_ambiguous_in_any_file(workbook, other):
    rows = [["name", "refrigerant", "charge (g)"], ["A", "R290", other], ["B", "R290", "1.200"]]
    stored = [*rows[:2], ["B", "R290", 1.2]]
    for save in (
        lambda: as_text(rows),
        lambda: as_text(rows, "\t"),
        lambda: workbook({"M": rows}),
        lambda: workbook({"M": stored}, formats=[("C3", "0.000")]),
    ):
        assert "could mean 1200 or 1.200" in checked(save())["rows"][1]["error"]
        assert [verdicts(save(), decimal=mark)[1] for mark in ".,"] == ["pass", "fail"]


def test_results_keep_the_separator_the_decimal_mark_and_the_carried_cells(workbook):
    rows = [[*HEADER, "Part", "Code", "COP"], ["A", "R290", 0.26, "12e3", "007", 3.125]]
    # The limit is 2.5 × 0.038^1.25 × 1.8 × √12 = 0.26154 kg, so the margin is 0.58 %.
    checked(as_text(rows, ";", ","), output="out.csv", limits=True)
    assert ";0,58;;;2;R290;0,26;12e3;007;3,125;" in Path("out.csv").read_text("utf-8")
    checked(workbook({"M": rows}), output="out.xlsx", limits=True)
    saved = next(
        openpyxl.load_workbook("out.xlsx")["Results"].iter_rows(min_row=2, values_only=True)
    )
    assert (saved[4], saved[9:13]) == (0.58, (0.26, "12e3", "007", "3.125"))


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_a_workbook_that_libreoffice_saved(write, tmp_path):
    rows = [
        ["Model", "Refrigerant", "Charge"],
        [None, None, "g"],
        ["A", "R290", "=2*130"],
        ["B", None, 0.9],
    ]
    merged, formats = ["A1:A2", "B3:B4"], [("C4", '0.0" kg"')]
    path = with_openpyxl({"Models": rows, "Old": [HEADER, BAD]}, merged, formats, hidden=["Old"])
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", path]
    subprocess.run(command, check=True, capture_output=True)
    assert (verdicts(path), verdicts("out/t.xlsx")) == (["error", "fail"], ["pass", "fail"])


HEADERS = [
    ("name", "refrigerant", "charge", "area"),
    ("Model", "Refrigerant Type", "Refrigerant Charge", "Floor area"),
    ("Modell", "Kältemittel", "Füllmenge", "Raumfläche"),
    ("Modèle", "Réfrigérant", "Charge", "Surface"),
    ("Ref.", "Gas", "Qty", "area"),
]


@given(st.randoms(use_true_random=False))
def test_one_table_in_many_forms_gives_the_same_verdicts_or_a_refusal(
    tmp_path_factory, monkeypatch, draw
):
    monkeypatch.chdir(tmp_path_factory.mktemp("form"))
    designs = [
        (draw.choice([140, 255, 900, 1200, 2125]), draw.choice([7.5, 12, 40, 1250]))
        for _ in range(4)
    ]
    # Up to 4 m³ × 38 g/m³ needs no room. Above it the formula holds, up to 26 m³ × 38 g/m³.
    expected = [
        "pass" if g <= max(152, min(988, 2500 * 0.038**1.25 * 1.8 * a**0.5)) else "fail"
        for g, a in designs
    ]
    unit, scale = draw.choice([("kg", 1e-3), ("g", 1)])
    names, units = draw.choice(HEADERS), ["", "", unit, "m2"]
    where = draw.choice(["header", "row", "cells"])
    decimal = draw.choice(".,")

    def cell(value, unit):
        if where != "cells" and draw.random() < 0.7:
            return round(value, 6)
        text = draw.choice([f"{value:g}", f"{value:,.0f}" if value % 1 == 0 else f"{value:.3f}"])
        text = text if decimal == "." else text.translate(str.maketrans(".,", ",."))
        return f"{text} {unit}" if where == "cells" else text

    rows = [
        [f"{n} ({u})" if u and where == "header" else n for n, u in zip(names, units, strict=True)]
    ]
    rows += [units] * (where == "row")
    for number, (grams, area) in enumerate(designs):
        rows.append(
            [
                f"M{number}",
                draw.choice(["R290", "R-290 (Propane)"]),
                cell(grams * scale, unit),
                cell(area, "m2"),
            ]
        )
        rows += draw.choice([[], [], [[]], [["Total", "", 1, 1]]])
    order = [0, *draw.sample([1, 2, 3], 3)]
    rows = draw.choice([[], [["Range 2027"], []]]) + [
        [row[n] for n in order] if row else row for row in rows
    ]
    path = draw.choice(
        [
            lambda: with_openpyxl({"M": rows}),
            lambda: with_xlsxwriter({"M": rows}),
            lambda: as_text(
                rows, draw.choice(",;\t"), decimal, draw.choice(["utf-8-sig", "utf-16", "cp1252"])
            ),
        ]
    )()
    try:
        found = checked(path)["rows"]
    except checker.InputError as error:
        assert names[1] == "Gas" and "--column" in str(error)
        return
    for row, verdict, (_, area) in zip(found, expected, designs, strict=True):
        # Where nothing shows a decimal comma, "1.250" m² is a small room, which errs to the safe side.
        verdicts = {verdict, "fail"} if area == 1250 and decimal == "," else {verdict}
        assert row["verdict"] in verdicts or "could mean" in (row["error"] or ""), rows
