"""An empty cell, key or section earns nothing from the base or from a default."""

import pytest

from tests.designs import SIGNED, changed
from tests.merging.shared_designs import (
    BANNED_IN_2030,
    RAPID,
    ROOMS,
    STOVE,
    WITH_CLOUD,
    with_equipment,
)


@pytest.mark.parametrize(("cell", "code"), [("2028-01-01", 0), ("2030-01-01", 1), ("", 3)])
def test_an_empty_cell_does_not_pass_by_a_default_that_the_base_contradicts(check, cell, code):
    table = f"name,placed_on_market\nX,{cell}\n"
    assert check(BANNED_IN_2030, table)[0] == code


def test_an_empty_cell_may_take_a_default_that_the_base_agrees_with(check):
    base = with_equipment({"charge": "1 kg", "ducted": False})
    assert check(base, "name,ducted\nX,\n")[0] == 0


@pytest.mark.parametrize("options", [("--group", "System"), ("--row", "2")])
def test_such_an_empty_cell_is_missing_in_a_schedule_and_in_a_single_row(check, options):
    code, said = check(BANNED_IN_2030, "System,Room,placed_on_market\nS,A,\n", *options)
    assert (code, "dates.placed_on_market (2030-01-01, design.json:1)" in said) == (3, True)


@pytest.mark.parametrize(
    ("own", "code", "named"),
    [
        ({"markets": None}, 1, "markets is empty, so the shared markets count: eu"),
        ({"markets": []}, 0, "they do not count: markets (eu"),
        ({"dates": {"placed_on_market": None}}, 3, "they do not count: dates.placed_on_market"),
        ({"dates": None}, 3, "they do not count: dates.placed_on_market"),
        ({"installation": {"altitude": None}}, 1, "they do not count: installation.altitude"),
    ],
)
def test_an_empty_key_brings_no_default_and_drops_no_law(check, over, own, code, named):
    base = changed(BANNED_IN_2030, installation__altitude="2500 m")
    for found, said in (
        check(base | {"systems": [{"name": "S", "serves": ["A"]} | own]}),
        over(own, base),
    ):
        assert (found, named in said) == (code, True)


def test_an_empty_section_or_list_earns_nothing_from_the_base(over):
    base = with_equipment({"charge": "300 g", "refrigerant": "R-290"})
    relay, radiator = {"name": "Relay", "type": "electrical"}, STOVE | {"temperature": "70 °C"}
    base |= {"spaces": [ROOMS[0] | {"area": "20 m2"}], "ignition_sources": [relay, radiator]}
    base |= {"evidence": {"sparking-parts": SIGNED}}
    owns = ({"name": "X"}, {"evidence": {}}, {"ignition_sources": None})
    codes = [over(own, base)[0] for own in owns]
    assert (codes[0], 0 in codes[1:]) == (0, False)


def test_an_empty_cell_contradicts_no_other_input(check):
    base = changed(WITH_CLOUD, risk__stages__use__leaks=[RAPID])
    table = "risk.stages.use.leaks.rate,risk.stages.use.leaks.hole\n,1 mm\n"
    assert check(base, table)[0] == 3
