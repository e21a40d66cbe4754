import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.designs.checks import inputs_of
from checker.evaluation.scope import Scope
from checker.language.evaluator import row_matches
from checker.language.syntax import DecisionTable
from checker.packs.library import open_library
from tests.designs import (
    EXAMPLES,
    assessed,
    changed,
    checked,
    example,
    limits,
    load,
    report,
    result,
)

LIBRARY = open_library()
PACKS = [pack for pack in map(LIBRARY.pack, LIBRARY.standard_ids) if pack.has_tag("charge-limit")]
WALL = changed(example("wall-split-r290"), standards=["iec-60335-2-40"], risk=None, evidence=None)


def choices(path):
    return st.sampled_from(LIBRARY.fields[path].choices)


def section(name, **others):
    """Every choice and flag of a section, so that no table's key is missing."""
    fields = [
        f for f in LIBRARY.fields.children(name).values() if not f.computed and not f.if_absent
    ]
    drawn = {
        f.key: choices(f.path) if f.choices else st.booleans()
        for f in fields
        if f.shape in ("choice", "boolean")
    }
    return st.fixed_dictionaries(drawn | others)


def quantity(low, high, unit):
    return st.floats(low, high).map(lambda exponent: f"{10**exponent:.3g} {unit}")


designs = st.fixed_dictionaries(
    {
        "units": choices("units"),
        "equipment": section(
            "equipment",
            refrigerant=st.sampled_from(
                ["R-290", "R-32", "R-454B", "R-410A", "R-152a", "R-123", "R-1270"]
            ),
            application=st.sampled_from(
                ["comfort", "comfort", "commercial-refrigeration", "industrial"]
            ),
            charge=quantity(-1, 1.5, "kg"),
        ),
        "installation": section("installation", under_ashrae_15_2=st.just(False)),
        "spaces": st.lists(
            st.fixed_dictionaries({"area": quantity(0, 3, "m2"), "height": st.just("2.5 m")}),
            min_size=1,
            max_size=1,
        ),
    }
)


def passes(design, standard):
    found = assessed(design, standard)["results"]
    in_scope = not any("scope" in r["tags"] and r["outcome"] == "not_applicable" for r in found)
    return in_scope and all(
        r["outcome"] in ("pass", "not_applicable") for r in found if "charge-limit" in r["tags"]
    )


@given(designs, st.sampled_from([pack.id for pack in PACKS]))
def test_check_passes_at_the_limit_and_not_just_beyond_it(design, standard):
    found = limits(design, standard)
    for key, path, unit, beyond in (
        ("max_charge", "equipment__charge", "kg", 1 + 1e-6),
        ("min_area", "spaces__0__area", "m2", 1 - 1e-6),
    ):
        status = found["status"][key]
        if status == "limited":
            limit = found[key]["value"]
            assert passes(changed(design, **{path: f"{limit!r} {unit}"}), standard)
            assert not passes(changed(design, **{path: f"{limit * beyond!r} {unit}"}), standard)
        else:
            assert passes(design, standard) == (status == "unlimited")
            assert (found[key] is None) == (status == "unlimited")


@given(designs, st.sampled_from([pack.id for pack in PACKS]))
def test_some_row_of_every_table_matches_every_design(design, standard):
    pack = LIBRARY.pack(standard)
    design = changed(
        design, ignition_sources=[{"type": "flame"}], pressure_vessels=[{"name": "Receiver"}]
    )
    scope = (
        Scope.of(inputs_of(load(design), LIBRARY), pack.symbols)
        .each("spaces")
        .each("ignition_sources")
        .each("pressure_vessels")
    )
    for table in (
        node for node in pack.symbols.type_info.coverage if isinstance(node, DecisionTable)
    ):
        assert any(match.high.all() for match in row_matches(table, scope)), table.text


@pytest.mark.parametrize("units", ["si", "ip"])
def test_the_printed_limits_pass(run, write, units):
    design = changed(WALL, units=units)
    lines = run("limits", write("d.json", json.dumps(design))).stdout.splitlines()
    for label, path in (
        ("Largest charge", "equipment__charge"),
        ("Smallest room", "spaces__0__area"),
    ):
        printed = " ".join(
            next(line for line in lines if label in line).split(label)[1].split()[:2]
        )
        assert passes(changed(design, **{path: printed}), "iec-60335-2-40")


def test_the_governing_rule_and_route_are_named():
    governing = limits(WALL)["governing"]["max_charge"]
    assert (governing["rule"], governing["subject"], governing["route"]) == (
        "room-charge",
        "Bedroom",
        "Unventilated room",
    )


def test_in_a_tiny_room_the_exemption_governs():
    found = limits(changed(WALL, spaces__0__area="1 m2"))
    assert found["max_charge"] == {"value": 0.152, "unit": "kg"}
    assert "equipment.charge > m1" in found["governing"]["max_charge"]["reason"]


def test_with_no_room_the_limit_is_what_passes_in_any():
    found = limits(changed(WALL, spaces=None))
    assert (found["max_charge"]["value"], found["missing"]) == (0.152, ["spaces"])
    assert found["min_area"]["value"] == pytest.approx(15.79, abs=0.005)


def test_null_never_stands_for_nothing_passes():
    too_much = limits(changed(WALL, equipment__charge="1 kg"))
    assert (too_much["min_area"], too_much["status"]["min_area"]) == (
        {"value": None, "unit": "m2"},
        "none_passes",
    )
    ammonia = limits(changed(WALL, equipment__refrigerant="R-717"), "ashrae-15")
    assert (ammonia["max_charge"]["value"], ammonia["status"]["max_charge"]) == (0, "out_of_scope")
    unknown = limits(changed(WALL, equipment__refrigerant=None))
    assert (unknown["max_charge"]["value"], unknown["status"]["max_charge"]) == (0, "unknown")


def test_without_its_table_ashrae_15_allows_the_least_default_charge():
    found = limits(changed(WALL, equipment__refrigerant="R-32"), "ashrae-15")
    assert (found["max_charge"]["value"], found["missing"]) == (1.8, ["spaces[0].default_charge"])


def test_a_users_pack_with_a_gap(write):
    pack = """
        id: own
        rules:
          - id: bands
            title: Two bands
            tags: [charge-limit]
            source: Ours
            basis: primary
            require: equipment.charge <= 1 kg or 2 kg <= equipment.charge < 3 kg
        """
    found = limits(WALL, "own", rules=[write("own/pack.yaml", pack).parent])
    [window] = found["windows"]["max_charge"]
    assert (found["max_charge"]["value"], found["gaps"]) == (1, {})
    assert (window["from"]["value"], window["to"]["value"]) == (2, 2.9999999)


def test_the_table_for_a_manual(run):
    done = run(
        "limits",
        EXAMPLES / "wall-split-r290.yaml",
        "--charge",
        "150 g",
        "--charge",
        "300 g",
        "--charge",
        "1 kg",
    )
    rows = [line.split() for line in done.stdout.splitlines()]
    assert ["150", "g", "any", "any", "any", "any"] in rows
    assert ["300", "g", "142.2", "51.16", "15.79", "10.57"] in rows
    assert ["1", "kg", "none", "none", "none", "none"] in rows


def test_a_failed_rule_says_what_would_pass():
    failed = result(checked(example("vrf-office-r32")), "dispersal-charge", "Phone room")
    assert failed["passing_charge"]["value"] == pytest.approx(9 * 2.7 * 0.306 * 0.5)
    assert failed["passing_area"]["value"] == pytest.approx(11.5 / (2.7 * 0.306 * 0.5))


def test_the_report_plots_a_line_for_each_standard():
    html = report(WALL, "iec-60335-2-40", "en-378").to_html()
    assert all(
        f">{label}</text>" in html
        for label in ("IEC 60335-2-40 (edition 6)", "EN 378 (2016)", "A room of this design")
    )


@pytest.mark.parametrize(
    ("standard", "changes", "advice"),
    [
        ("ashrae-15", {"equipment__refrigerant": "ammonia"}, "IIAR 2"),
        (
            "iec-60335-2-40",
            {"equipment__refrigerant": "R-170", "equipment__charge": "1 g"},
            "EN 378",
        ),
        ("iec-60335-2-89", {}, "IEC 60335-2-40"),
        ("iec-60335-2-24", {}, "IEC 60335-2-40"),
        ("en-378", {"equipment__application": "vehicle"}, "Vehicle"),
    ],
)
def test_outside_a_packs_scope_nothing_passes(standard, changes, advice):
    design = changed(WALL, **changes)
    alone = report(design, standard)
    assert alone.verdict == "not_applicable"
    assert advice in " ".join(alone.to_text().split())
    if design["equipment"]["refrigerant"] == "R-290":
        assert report(design, standard, "ashrae-34").verdict == "review"


def test_a_limit_that_rests_on_a_doubtful_class_says_so():
    found = limits(
        changed(WALL, equipment__refrigerant="R-32", installation__location_class="III"), "en-378"
    )
    assert (found["max_charge"], found["doubts"][0]) == (None, "en-378/location-class")


def test_a_range_names_the_rooms_whose_own_value_it_replaces(run, write):
    design = changed(example("multi-split-r32"), spaces__0__mounting="floor")
    done = run("limits", write("d.json", json.dumps(design)), "--for", "equipment.release_height")
    assert f"only if it also counts in {design['spaces'][0]['name']}" in " ".join(
        done.output.split()
    )


def test_the_smallest_room_meets_a_rule_that_reads_the_room_but_not_the_charge():
    design = example("enclosed-heat-pump-r290")
    area = limits(design, "en-378")["min_area"]["value"]
    rooms = (changed(design, spaces__0__area=f"{area * k} m2") for k in (1, 0.999))
    outcomes = [result(checked(each, "en-378"), "enclosure-room")["outcome"] for each in rooms]
    assert outcomes == ["pass", "fail"]
