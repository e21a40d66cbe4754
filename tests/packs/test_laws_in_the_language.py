"""What a pack needs to state a law: dates, names of refrigerants, lists, blends, duties and units."""

import datetime
import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import checker
from checker.units.dates import MONTH, add_months, date_of, seconds_of
from tests.designs import checked, result

CITED = {"source": "Ours", "basis": "primary"}
UNIT = {
    "equipment": {"refrigerant": "R32", "charge": "80 kg"},
    "dates": {"placed_on_market": "2028-02-29"},
}


@pytest.fixture
def pack(write):
    def written(rule=None, **sections):
        rules = [{"id": "own", "title": "Own", **CITED, **(rule or {"require": "true"})}]
        return write(
            "law/pack.yaml", json.dumps({"id": "law", "rules": rules, **sections}, indent=1)
        ).parent

    return written


@pytest.mark.parametrize(
    ("formula", "holds"),
    [
        ("dates.placed_on_market < 2029-01-01", True),
        ("dates.placed_on_market + 1 year == 2029-02-28", True),
        ("dates.placed_on_market + 4 years == 2032-02-29", True),
        ("dates.placed_on_market - 2 months == 2027-12-29", True),
        ("dates.placed_on_market + 1 day == 2028-03-01", True),
        ("dates.placed_on_market >= 2028-03-01", False),
        ("2029-01-01 - dates.placed_on_market == 307 days", True),
        ('refrigerant.name not in ["R-404A", "r 32"]', False),
        ('refrigerant.name == "R32"', True),
        ("refrigerant.name in later", True),
        ("refrigerant.name in first", False),
        (
            'sum(part.fraction for part in refrigerant.components if part.name == "R32") == 100 %',
            True,
        ),
        ("dated == 150", True),
        ("by_date == 2", True),
    ],
)
def test_a_formula(pack, formula, holds):
    rules = pack(
        {"require": formula},
        lists={"first": ["R404A"], "later": {"includes": "first", "items": ["HFC-32"]}},
        parameters={
            "dated": {"values": [{"value": 750}, {"value": 150, "from": "2028-02-29"}], **CITED}
        },
        tables={
            "by_date": {
                "by": ["dates.placed_on_market"],
                "rows": [
                    ["until 2028-02-28", "1"],
                    ["from 2028-02-29 until 2030-01-01", "2"],
                    ["any", "3"],
                ],
                **CITED,
            }
        },
    )
    assert checked(UNIT, "law", rules=rules)["verdict"] == ("pass" if holds else "fail")


@given(st.dates(datetime.date(1950, 1, 1), datetime.date(2100, 1, 1)), st.integers(-240, 240))
def test_months_are_added_by_the_calendar(date, months):
    found = date_of(float(add_months(np.array(seconds_of(date)), np.array(months * MONTH))))
    assert 12 * (found.year - date.year) + found.month - date.month == months
    assert found.day == date.day or (
        found.day < date.day and (found + datetime.timedelta(1)).day == 1
    )


@pytest.mark.parametrize(
    ("period", "rule", "outcome"),
    [
        ({"from": "2028-02-29"}, "own", "fail"),
        ({"from": "2028-03-01"}, "no-ban", "pass"),
        ({"until": "2028-02-28"}, "no-ban", "pass"),
    ],
)
def test_a_design_that_no_ban_reaches_passes(pack, period, rule, outcome):
    found = checked(UNIT, "law", rules=pack({"require": "false", "tags": ["market-ban"], **period}))
    assert found["verdict"] == result(found, rule)["outcome"] == outcome


def test_a_duty_quotes_values_in_the_units_that_the_rule_wrote(pack):
    duty = {
        "id": "checks",
        "title": "Checks",
        "applies": "equivalent >= 5 t CO2e",
        "let": {"interval": "6 months", "alarm": "25 % of the LFL"},
        "text": "{equivalent}: every {interval}, at {alarm}, for {refrigerant.name}.",
        **CITED,
    }
    equivalent = {"formula": "equipment.charge * refrigerant.gwp", "shown_in": "t CO2e"}
    rules = pack(duties=[duty], definitions={"equivalent": equivalent})
    found = checked(UNIT | {"units": "ip"}, "law", rules=rules)
    assert found["duties"][0]["text"] == "54 t CO2e: every 6 months, at 25 % of the LFL, for R-32."
    undecided = checked({"equipment": {"refrigerant": "R-32"}}, "law", rules=rules)
    assert (undecided["verdict"], undecided["duties"][0]["missing"]) == (
        "pass",
        ["equipment.charge"],
    )


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ({"require": "equipment.sealed AND equipment.listed"}, 'write "and" in lower case'),
        ({"require": "equipment.charge <= 12,5 kg"}, "write 12,5 with a decimal point"),
        ({"require": "equipment.quantity >= 2029-01-01"}, "is a date"),
        ({"require": "dates.installed + dates.installed > 2029-01-01"}, "adds two"),
        ({"require": "dates.installed > 2029-02-30"}, "no day of the calendar"),
        ({"require": "true", "from": "2030-01-01", "until": "2029-01-01"}, 'after "until"'),
        ({"require": "true", "banana": "1"}, "The keys here are: .*applies"),
    ],
)
def test_a_slip_is_named(pack, rule, message):
    with pytest.raises(checker.InputError, match=message):
        checked(UNIT, "law", rules=pack(rule))


def test_a_formula_that_starts_with_a_quote_gets_advice(write):
    folder = write(
        "law/pack.yaml", 'id: law\nrules:\n  - id: own\n    require: "R32" != refrigerant.name\n'
    ).parent
    with pytest.raises(checker.InputError, match="starts with a quote"):
        checked(UNIT, "law", rules=folder)


def test_all_the_errors_of_a_file_come_in_one_round(pack):
    rules = [
        {"id": "a", "title": "A", "requires": "true", **CITED},
        {"id": "b", "title": "B", "require": "equipment.chrage < 1 kg", **CITED},
        {"id": "c", "title": "C", "require": "equipment.charge < 1 m", **CITED},
    ]
    with pytest.raises(checker.InputError) as raised:
        checked(UNIT, "law", rules=pack(rules=rules))
    assert len(raised.value.problems) == 3


def test_lint_names_unknown_refrigerants_and_show_names_the_files(pack, run):
    rule = {
        "require": 'refrigerant.name not in ["R32", "R-23X"] and refrigerant.name not in old',
        "remedy": "{gpw}",
    }
    said = run("rules", "lint", pack(rule, lists={"old": ["R-502", "R-5O7"]})).output
    assert all(text in said for text in ('"R-23X" is no', '"R-5O7" is no', "{gpw} is no name"))
    assert '"R32"' not in said
    assert (
        "eu-f-gas/terms.yaml"
        in run("rules", "show", "eu-f-gas/single-split", "--format", "json").stdout
    )


def test_a_users_pack_keeps_an_id_that_a_built_in_law_has_too(write):
    rule = {"id": "own", "title": "Own", "require": "false", **CITED}
    folder = write("mine/pack.yaml", json.dumps({"id": "eu-f-gas", "rules": [rule]})).parent
    assert [each["rule"] for each in checked(UNIT, "eu-f-gas", rules=folder)["results"]] == ["own"]


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ({"require": "true", "tags": ["market_ban"]}, 'did you mean "market-ban"'),
        ({"require": "equipment.charge < 5 t CO2e"}, "not of CO2e"),
        ({"require": 'all(part.name != "R410A" for part in refrigerant.components)'}, "is a blend"),
    ],
)
def test_lint_finds_a_ban_that_could_never_bite(pack, run, rule, message):
    assert message in " ".join(run("rules", "lint", pack(rule)).output.split())
