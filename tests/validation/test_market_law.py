"""Worked cases of market law. Each is published, or derived from the law's text without flamecheck."""

import datetime

import pytest

from tests.designs import checked, result, value

REPORT_DATE = datetime.date(2026, 12, 20)


def under(law, equipment, vessels=None, **dates):
    design = {"equipment": equipment, "dates": dates} | (
        {"pressure_vessels": vessels} if vessels else {}
    )
    return checked(design, law, date=REPORT_DATE)


def duty(found, rule):
    return next((each["text"] for each in found["duties"] if each["rule"] == rule), None)


def failed(found):
    return [each["clause"] for each in found["results"] if each["outcome"] == "fail"]


def last_day(found):
    [each] = found["timeline"]
    return each["until"], each["clause"]


def test_a_blend_is_checked_for_its_unsaturated_part():
    """Umweltbundesamt: 1.4 kg of R-455A holds 1.06 kg of R-1234yf, and only 0.2 t CO2e of R-32."""
    cabinet = {"type": "cabinet", "refrigerant": "R-455A"}
    assert "every 12 months" in duty(
        under("eu-f-gas", cabinet | {"charge": "1.4 kg"}), "leak-checks"
    )
    assert duty(under("eu-f-gas", cabinet | {"charge": "1.3 kg"}), "leak-checks") is None


def test_the_blend_of_annex_6_has_a_gwp_of_13():
    blend = {"name": "Annex VI", "composition": "60 % R-E170 + 10 % R-152a + 30 % R-600a"}
    found = under(
        "eu-f-gas", {"type": "cabinet", "refrigerant": blend}, placed_on_market="2026-01-01"
    )
    assert value(found, "self-contained-refrigeration", "value") == pytest.approx(13.0)


@pytest.mark.parametrize(
    ("more", "day", "verdict"),
    [
        ({}, "2025-06-01", "fail"),
        ({"exported": True}, "2025-03-11", "pass"),
        ({"exported": True}, "2025-03-12", "fail"),
        ({"f_gas_exception": "below-minus-50"}, "2025-06-01", "fail"),
    ],
)
def test_self_contained_refrigeration_with_r_452a(more, day, verdict):
    unit = {
        "type": "packaged",
        "application": "industrial",
        "purpose": "refrigeration",
        "refrigerant": "R-452A",
    }
    found = under("eu-f-gas", unit | more, placed_on_market=day)
    assert (found["verdict"], failed(found)) == (verdict, ["Annex IV 4"] * (verdict == "fail"))
    if not more:
        assert value(found, "self-contained-refrigeration", "value") == pytest.approx(2139, abs=0.5)


def test_a_monobloc_of_12_kw_with_r_32():
    unit = {"type": "monobloc", "refrigerant": "R-32", "rated_capacity": "12 kW"}
    before = under("eu-f-gas", unit, placed_on_market="2026-12-31")
    assert (before["verdict"], last_day(before)) == ("pass", ("2026-12-31", "Annex IV 8(b)"))
    assert failed(under("eu-f-gas", unit, placed_on_market="2027-01-01")) == ["Annex IV 8(b)"]
    claimed = under(
        "eu-f-gas", unit | {"f_gas_exception": "site-safety"}, placed_on_market="2027-01-01"
    )
    assert claimed["verdict"] == "review"


def test_an_air_to_water_split_on_either_side_of_12_kw():
    unit = {"type": "split", "medium": "air-to-water", "refrigerant": "R-32"}
    small, large = (
        under("eu-f-gas", unit | {"rated_capacity": each}, placed_on_market="2027-01-01")
        for each in ("12.0 kW", "12.1 kW")
    )
    assert failed(small) == ["Annex IV 9(b)"]
    assert (large["verdict"], last_day(large)) == ("pass", ("2032-12-31", "Annex IV 9(f)"))


@pytest.mark.parametrize("exported", [False, True])
def test_a_single_split_on_either_side_of_3_kg(exported):
    unit = {
        "type": "split",
        "refrigerant": "R-410A",
        "rated_capacity": "14 kW",
        "exported": exported,
    }
    light, heavy = (
        under("eu-f-gas", unit | {"charge": each}, placed_on_market="2026-06-01")
        for each in ("2.99 kg", "3.00 kg")
    )
    assert result(light, "single-split")["outcome"] == "fail"
    assert (heavy["verdict"], last_day(heavy)) == ("pass", ("2028-12-31", "Annex IV 9(e)"))


@pytest.mark.parametrize(
    ("temperature", "charge", "verdict"),
    [("-20 °C", "199 lb", "pass"), ("-20 °C", "200 lb", "fail"), ("-30 °C", "200 lb", "pass")],
)
def test_a_process_system_with_r_454a(temperature, charge, verdict):
    system = {"type": "split", "us_subsector": "process-cooling", "refrigerant": "R-454A"}
    system |= {"process_temperature": temperature, "charge": charge}
    assert under("us-aim", system, installed="2026-06-01")["verdict"] == verdict


def test_a_window_unit_may_be_sold_for_three_years():
    unit = {"type": "window", "refrigerant": "R-410A"}
    last = under("us-aim", unit, manufactured="2024-12-31", placed_on_market="2027-12-31")
    assert (last["verdict"], last_day(last)) == ("pass", ("2027-12-31", "84.54(b)"))
    assert failed(
        under("us-aim", unit, manufactured="2024-12-31", placed_on_market="2028-01-01")
    ) == ["84.54(b)"]
    assert failed(under("us-aim", unit, manufactured="2025-01-01")) == ["84.54(a)"]


def test_a_supermarket_needs_detection_from_1500_lb():
    system = {
        "us_subsector": "supermarket",
        "application": "commercial-refrigeration",
        "refrigerant": "R-454C",
    }
    large, small = (
        under("us-aim", system | {"charge": each}, installed="2026-03-01")
        for each in ("1500 lb", "1499 lb")
    )
    assert "by 2026-03-31" in duty(large, "leak-detection")
    assert duty(small, "leak-detection") is None
    assert all("more than 20 %" in duty(each, "leak-repair") for each in (large, small))


def categories(refrigerant, bar, litres):
    vessels = [{"name": str(n), "volume": f"{each} L"} for n, each in enumerate(litres)]
    found = under(
        "eu-ped", {"refrigerant": refrigerant, "design_pressure": f"{bar} bar(g)"}, vessels
    )
    texts = {d["subject"]: d["text"] for d in found["duties"] if d["rule"] == "vessel-category"}
    return [
        texts[v["name"]].split("category ")[1].split(",")[0] if v["name"] in texts else ""
        for v in vessels
    ]


@pytest.mark.parametrize(
    ("refrigerant", "bar", "volumes"),
    [
        ("R-454C", 23.1, [1.1, 2.2, 8.7, 43.3]),
        ("R-1234yf", 13.64, [1.8, 3.7, 14.7, 73.3]),
        ("R-1234ze(E)", 10.29, [4.9, 19.4, 97.2, 291.5]),
    ],
)
def test_the_volumes_at_which_each_category_begins(refrigerant, bar, volumes):
    """From the ACR Journal, to 0.1 L. The pressures were worked back from its table."""
    assert categories(refrigerant, bar, [each - 0.1 for each in volumes]) == ["", "I", "II", "III"]
    assert categories(refrigerant, bar, [each + 0.1 for each in volumes]) == [
        "I",
        "II",
        "III",
        "IV",
    ]


def test_a_receiver_moves_up_a_category_with_a_flammable_refrigerant():
    assert categories("R-449A", 25.15, [3]) + categories("R-454C", 23.1, [3]) == ["I", "II"]


def test_a_propane_vessel_on_a_line_takes_the_lower_category():
    assert categories("R-290", 25, [2.0, 2.01]) + categories("R-290", 40, [1.0]) == ["I", "II", ""]


@pytest.mark.parametrize(
    ("refrigerant", "eu", "us"),
    [
        ("R-454B", 465.23, 465.39),
        ("R-452B", 697.38, 697.51),
        ("R-454A", 236.58, 236.90),
        ("R-454C", 145.52, 145.91),
        ("R-455A", 145.50, 145.91),
        ("R-457A", 136.73, 137.08),
        ("R-516A", 139.30, 139.69),
        ("R-410A", 2087.5, 2087.5),
    ],
)
def test_the_gwp_of_a_blend_under_each_law(refrigerant, eu, us):
    unit = {"type": "cabinet", "refrigerant": refrigerant}
    found = [
        value(under(law, unit), rule, "value")
        for law, rule in (("eu-f-gas", "self-contained-refrigeration"), ("us-aim", "product-limit"))
    ]
    assert found == pytest.approx([eu, us], abs=0.006)
