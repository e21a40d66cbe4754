import pytest

import checker
from checker.api.single import library_of
from checker.inputs.text import decoded
from checker.problems import InvalidValue
from checker.units.dimensions import AREA, MASS
from checker.units.quantities import parse_quantity
from tests.designs import FT, LB, load


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("8'-0\"", 8 * FT),
        ("8' - 6 1/2\"", (8 + 6.5 / 12) * FT),
        ("8’-6”", 8.5 * FT),
        ("8 ft - 6-3/4 in", (8 + 6.75 / 12) * FT),
        ('3/8"', 0.009525),
        ("10 ft x 12 ft", 120 * FT**2),
        ("10'-6\" × 12'", 126 * FT**2),
        ("36 in x 1 in", 0.25 * FT**2),
        ("3 x 4 m", 12),
        ("3m x 4m x 2.5m", 30),
        ("5 lbs, 4 oz", 5.25 * LB),
        ("900 CF", 900 * FT**3),
        ("120 s.f.", 120 * FT**2),
        ("120 sq.ft.", 120 * FT**2),
        ("3 dm2", 0.03),
        ("1.5 t", 1500),
        ("300 gm", 0.3),
        ("50 lps", 0.05),
        ("2.4 GHz", 2.4e9),
        ("1 inH2O", 249.09),
        ("2 x 10^3 g", 2),
    ],
)
def test_a_spelling_has_its_value(text, value):
    assert parse_quantity(text).value == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("5 mHz", None),
        ("5 Mm", None),
        ("3 T", MASS),
        ("2 x 3 kg", MASS),
        ("3/4 kg", MASS),
        ("3 x 4 m2", AREA),
        ("3 ft x 4", AREA),
        ("8'-13\"", None),
        ("5 kg, 6 kg", MASS),
        ("3 m x 4 m x 2 m", AREA),
    ],
)
def test_a_spelling_that_could_be_misread_is_refused(text, expected):
    with pytest.raises(InvalidValue):
        parse_quantity(text, expected)


def test_a_comma_is_between_thousands_under_inch_pound_units_only():
    design = load({"units": "ip", "spaces": [{"area": "1,200 ft2"}]})
    assert design.lists["spaces"][0]["spaces.area"].value == pytest.approx(1200 * FT**2)
    for units, area in (("si", "1,200 ft2"), ("ip", "1,200 m2")):
        with pytest.raises(checker.InputError, match="could mean"):
            load({"units": units, "spaces": [{"area": area}]})


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("R290 (Propane)", "R-290"),
        ("Ammonia (R717)", "R-717"),
        ("R-454B (GWP:470 | Lower GWP)", "R-454B"),
        ("R32 [A2L]", "R-32"),
        ("R290 / Propan", "R-290"),
        ("R507", "R-507A"),
        ("R22 (substitute)", None),
        ("R22 (A3)", None),
        ("Duracool (R134a)", None),
        ("R410A (R32)", None),
        ("R32/R125", None),
        ("R1234ze(Z)", None),
        ("HC-22 (R22)", None),
    ],
)
def test_a_remark_after_a_refrigerant_counts_only_if_it_agrees(typed, name):
    assert library_of(()).refrigerants.find(typed) == name


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("R-468A", "has no data for it. Give its"),
        ("R-22a", "Flammable hydrocarbons"),
        ("HC-22", "Flammable hydrocarbons"),
    ],
)
def test_an_unknown_refrigerant_is_called_what_it_is(typed, message):
    with pytest.raises(InvalidValue, match=message):
        library_of(()).refrigerants.require(typed)


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("Bureau général,12 m²", "cp1252"),
        ("Größe – Küche,45 °C", "cp1252"),
        ("Habitación pequeña", "cp1252"),
        ("寝室,12 m2", "cp932"),
        ("壁掛け形エアコン", "cp932"),
        ("壁挂式空调 卧室 制冷剂充注量", "gbk"),
        ("Настенный кондиционер в спальне", "cp1251"),
    ],
)
def test_a_code_page_is_told_from_the_others(text, page):
    assert decoded(f"name,area\n{text}\n".encode(page), "t.csv").text == f"name,area\n{text}\n"
