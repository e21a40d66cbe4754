import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.problems import InvalidValue
from checker.units.dimensions import KINDS
from checker.units.display import as_json, format_number, format_quantity
from checker.units.quantities import Quantity, parse_quantity
from tests.designs import CFM, FT, LB, YEAR

PSI = LB * 9.80665 / 0.0254**2


def read(text, kind):
    return parse_quantity(text, KINDS[kind].dimension).value


@pytest.mark.parametrize(
    ("text", "kind", "si"),
    [
        ("750 ft2", "area", 750 * FT**2),
        ("750 sq ft", "area", 750 * FT**2),
        ("750 sq. ft.", "area", 750 * FT**2),
        ("750 square feet", "area", 750 * FT**2),
        ("750 ft^2", "area", 750 * FT**2),
        ("17 m²", "area", 17),
        ("17m2", "area", 17),
        ("9,000.0 cu ft", "volume", 9000 * FT**3),
        ("6.6 lb", "mass", 6.6 * LB),
        ("6.6 LBS", "mass", 6.6 * LB),
        ("5 lb 4 oz", "mass", 5.25 * LB),
        ("1,5 kg", "mass", 1.5),
        ("0,300 kg", "mass", 0.3),
        ("1 200 g", "mass", 1.2),
        ("1.200,5 g", "mass", 1.2005),
        ("300\u00a0g", "mass", 0.3),
        ("３００ｇ", "mass", 0.3),
        ("8 ft 6 in", "length", 8.5 * FT),
        ("8'6\"", "length", 8.5 * FT),
        ("375 cfm", "airflow", 375 * CFM),
        ("36 m³/h", "airflow", 0.01),
        ("70 l/s", "airflow", 0.07),
        ("700 °C", "temperature", 973.15),
        ("-40 F", "temperature", 233.15),
        ("300 K", "temperature", 300),
        ("9 °F", "temperature difference", 5),
        ("5 °C", "temperature difference", 5),
        ("150 psig", "pressure", 150 * PSI + 101325),
        ("150 psia", "pressure", 150 * PSI),
        ("4.2 MPa(g)", "pressure", 4.301325e6),
        ("2 bar abs", "pressure", 2e5),
        ("20 Pa", "pressure difference", 20),
        ("0.5 /h", "frequency", 0.5 / 3600),
        ("0.5 ACH", "frequency", 0.5 / 3600),
        ("5 per day", "frequency", 5 / 86400),
        ("1e-6 1/year", "frequency", 1e-6 / YEAR),
        ("10⁻⁸ /year", "frequency", 1e-8 / YEAR),
        ("3×10^-8 /yr", "frequency", 3e-8 / YEAR),
        ("26 lb/1000 ft3", "concentration", 26 * LB / (1000 * FT**3)),
        ("0.25 mJ", "energy", 0.25e-3),
        ("20 %", "number", 0.2),
        ("14.4 vol %", "volume fraction", 0.144),
        ("1 Mohm", "resistance", 1e6),
    ],
)
def test_reads_what_engineers_type(text, kind, si):
    assert read(text, kind) == pytest.approx(si, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "kind", "cause"),
    [
        ("300", "mass", 'needs a unit of mass, for example "300 g"'),
        ("3 m", "mass", "dimension of length; expected mass"),
        ("300 gr", "mass", "not a unit"),
        ("2 ton", "mass", "not a unit"),
        ("1 Mg", "mass", "not a unit"),
        ("1 mj", "energy", "not a unit"),
        ("1,200 g", "mass", "could mean 1200 or 1.200"),
        ("1.2.3 kg", "mass", "not a number"),
        ("2-3 kg", "mass", "not a unit"),
        ("1 1/2 lb", "mass", "not a unit"),
        ("2 kg 3 kg", "mass", "more than one"),
        ("5 lb 40 oz", "mass", "more than one"),
        ("nan kg", "mass", "does not start with a number"),
        ("1e999 kg", "mass", "beyond any physical size"),
        ("30 bar", "pressure", "gauge or absolute"),
        ("20 psig", "pressure difference", "expected pressure difference"),
        ("5 delta_degC", "temperature", "temperature difference; expected temperature"),
        ("400", "volume fraction", "needs ppm or %"),
    ],
)
def test_refuses_what_could_be_misread(text, kind, cause):
    with pytest.raises(InvalidValue, match=cause):
        read(text, kind)


def test_small_numbers_keep_their_figures():
    assert format_number(3.2e-7) == "3.2 × 10⁻⁷"


def test_rounding_down_ignores_the_noise_of_floats():
    assert format_number(0.1 + 0.2 - 1e-16, "down") == "0.3"
    assert format_number(1.53399, "down") == "1.533"
    assert format_number(28.801, "up") == "28.81"


def test_json_is_si_with_frequencies_a_year():
    assert as_json(parse_quantity("300 g")) == {"value": 0.3, "unit": "kg"}
    assert as_json(parse_quantity("1 /day")) == {"value": 365, "unit": "1/year"}


@given(
    st.sampled_from(sorted(KINDS.keys() - {"date"})),
    st.sampled_from(["si", "ip"]),
    st.floats(-9, 9),
)
def test_a_printed_limit_reads_back_on_its_safe_side(kind, system, exponent):
    quantity = Quantity(10**exponent, KINDS[kind].dimension)
    tolerance = 1e-8 if quantity.dimension.level else 1e-11 * quantity.value
    assert read(format_quantity(quantity, system, "down"), kind) <= quantity.value + tolerance
    assert read(format_quantity(quantity, system, "up"), kind) >= quantity.value - tolerance
