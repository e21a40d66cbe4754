"""Evidence holds for what it was found for, and a recorded failure is never lost."""

import json

import pytest
import yaml

import checker
from checker.packs.library import open_library
from tests.designs import (
    SIGNED,
    assessed,
    changed,
    checked,
    example,
    report,
    result,
    supplied_clouds,
)
from tests.engine.splits import DETECTOR, SPLIT

RELAY = {"name": "Relay", "type": "electrical", "energy": "500 mJ", "exposed": False}
TESTED = changed(SPLIT, equipment__charge="200 g", ignition_sources=[RELAY])
FAILED = SIGNED | {"outcome": "fail"}


def outcome(design):
    return result(assessed(design), "sparking-parts", "Relay")["outcome"]


def filled_in(run, write, design, *options):
    path = write("d.json", json.dumps(design)) if design else options[0]
    block = run("check", path, *options[1:], "--open-items").stdout
    block = block.replace("by:", "by: Test house").replace("document:", "document: TR-1")
    return yaml.load(
        block.replace("date:", "note: x").replace("file:", "outcome: pass"), yaml.BaseLoader
    )["evidence"]


CHANGES = [
    ({"name": "New model"}, ""),
    ({"equipment__charge": "150 g"}, ""),
    ({"equipment__charge": "0.2 kg", "equipment__refrigerant": "propane"}, ""),
    ({"spaces__0__area": "40 m2"}, ""),
    ({"spaces__0__volume": "42.5 m3"}, ""),
    ({"ignition_sources__0__protection_level": "Ga"}, ""),
    ({"ignition_sources__0__energy": "5 mJ"}, ""),
    ({"equipment__charge": "210 g"}, "the charge was 200 g and is now 210 g"),
    ({"equipment__charge": "190 to 210 g"}, "the charge was 200 g and is now 190 g to 210 g"),
    ({"equipment__refrigerant": "R-1270"}, "the refrigerant was R-290 and is now R-1270"),
    ({"equipment__mounting": "window"}, "the mounting was wall and is now window"),
    ({"spaces__0__mounting": "window"}, "the mounting was wall and is now window"),
    ({"equipment__release_height": "1.5 m"}, "the release height was not given and is now 1.5 m"),
    ({"spaces__0__area": "15 m2"}, "the floor area was 17 m2 and is now 15 m²"),
    ({"ignition_sources__0__energy": "600 mJ"}, "the energy was 500 mJ and is now 600 mJ"),
    ({"ignition_sources__0__exposed": True}, "the exposed was false and is now true"),
    (
        {"ignition_sources__0__switched_load": "9 kW"},
        "the switched load was not given and is now 9 kW",
    ),
]


@pytest.mark.parametrize(("changes", "reason"), CHANGES)
def test_an_entry_is_out_of_date_once_the_design_has_moved_the_wrong_way(
    run, write, changes, reason
):
    """It is so by its `found_for` in one file, and by the base's values over a base and in a project."""
    evidence = filled_in(run, write, TESTED)
    later = changed(TESTED, **changes)
    found = result(assessed(later | {"evidence": evidence}), "sparking-parts")
    assert (found["outcome"], reason in (found["reason"] or "")) == (
        "review" if reason else "pass",
        True,
    )
    base = TESTED | {"evidence": {"sparking-parts": SIGNED | {"subjects": ["Relay"]}}}
    done = run(
        "check",
        write("own.json", json.dumps(later)),
        "--base",
        write("b.json", json.dumps(base)),
        "--format",
        "json",
    )
    assert result(json.loads(done.stdout), "sparking-parts")["outcome"] == found["outcome"]
    assert outcome(base | {"systems": [{"name": "S"} | later]}) == found["outcome"]


def test_each_row_of_a_table_is_held_to_the_bases_values(write):
    base = write(
        "b.json",
        json.dumps(TESTED | {"evidence": {"sparking-parts": SIGNED | {"subjects": ["Relay"]}}}),
    )
    table = "charge (g),area (m2),source.energy (mJ)\n200,17,500\n150,30,1\n210,30,1\n150,16,1\n150,30,501\n"
    found = checker.check_many(write("t.csv", table), base=base).to_dict()
    assert [row["verdict"] for row in found["rows"]] == [
        "pass",
        "pass",
        "review",
        "review",
        "review",
    ]
    assert any("is out of date for some designs" in each for each in found["warnings"])


def test_a_certificate_does_not_depend_on_the_room(run, write):
    certified = changed(TESTED, ignition_sources__0__exposed=None)
    evidence = filled_in(run, write, certified)
    assert outcome(changed(certified, evidence=evidence, spaces__0__area="12 m2")) == "pass"


@pytest.mark.parametrize(
    ("found_for", "expected"),
    [
        ({"refrigerant": "R290", "charge": "290 g", "name": "Old model"}, "pass"),
        ({"charge": "190 g"}, "review"),
        ({"equipment": {"charge": "190 g"}}, "review"),
        ({"energy": "1 J", "area": "17 m2"}, "pass"),
        ({"source.energy": "0.02 mJ"}, "review"),
        ({"spaces[0].area": "18 m2"}, "review"),
        ("r290; split; energy 500 mJ", "review"),
    ],
)
def test_found_for_takes_paths_short_names_and_the_text_of_an_earlier_page(
    write, found_for, expected
):
    design = TESTED | {
        "evidence": {"sparking-parts": SIGNED | {"subjects": ["Relay"], "found_for": found_for}}
    }
    assert outcome(design) == expected
    report(design).save(path := write("r.json", ""))
    assert checker.verify(path)


@pytest.mark.parametrize(
    ("found_for", "message"),
    [
        ({"charg": "1 g"}, 'did you mean "charge"'),
        ({"charge": "290"}, "unit"),
        (["R-290"], "takes inputs"),
        ({"equipment": "x"}, "one value"),
    ],
)
def test_a_bad_found_for_is_refused(found_for, message):
    with pytest.raises(checker.InputError, match=message):
        checked(TESTED | {"evidence": {"sparking-parts": SIGNED | {"found_for": found_for}}})


def test_the_report_lists_an_entry_that_is_out_of_date_also_where_no_rule_waits():
    entry = SIGNED | {"found_for": {"refrigerant": "R-600a"}}
    html = report(
        changed(
            TESTED,
            ignition_sources__0__type="hot-surface",
            ignition_sources__0__energy=None,
            ignition_sources__0__temperature="60 °C",
            evidence={"hot-surfaces": entry},
        )
    ).to_html()
    assert "The refrigerant was R-600a and is now R-290." in html


def test_a_deviation_is_out_of_date_too():
    entry = SIGNED | {"deviation": "The door is removed.", "found_for": {"charge": "900 g"}}
    verdicts = [
        result(
            assessed(changed(SPLIT, equipment__charge=charge, evidence={"room-charge": entry})),
            "room-charge",
        )["outcome"]
        for charge in ("900 g", "901 g")
    ]
    assert verdicts == ["review", "fail"]


@pytest.mark.parametrize(
    "entry", [{"by": "Test house"}, SIGNED | {"date": "banana"}, SIGNED | {"date": "2024-13-45"}]
)
def test_an_unfinished_entry_opens_and_does_not_count(entry):
    assert (
        outcome(TESTED | {"evidence": {"sparking-parts": entry | {"subjects": ["Relay"]}}})
        == "review"
    )


def test_a_system_of_a_schedule_has_its_own_evidence(run, write):
    base = changed(
        TESTED, equipment__charge=None, equipment__refrigerant=None, spaces=[{"height": "2.5 m"}]
    )
    table = write(
        "s.csv",
        "System,Room,Area (m2),Refrigerant,Charge (g)\nA,Den,20,R-290,200\nB,Hall,20,R-1270,150\n",
    )
    options = (table, "--base", write("b.json", json.dumps(base)), "--group", "System")
    [(key, entries)] = filled_in(run, write, None, *options).items()
    assert [each["systems"] for each in entries] == [["A"], ["B"]]
    for own, verdicts in ((entries, ["pass", "pass"]), (entries[1:], ["review", "pass"])):
        write("b.json", json.dumps(base | {"evidence": {key: own}}))
        found = json.loads(run("check", *options, "--format", "json").stdout)
        assert [each["verdict"] for each in found["systems"]] == verdicts


@pytest.mark.parametrize(
    "standard", ["iec-60335-2-40", "iec-60335-2-24", "ashrae-15", "eu-f-gas", "plausibility"]
)
def test_a_failure_can_be_recorded_on_any_rule(standard):
    """That includes rules that are met, that do not apply, and those of a standard whose scope is not met."""
    pack = open_library().pack(standard)
    rules = {rule.id for rule in (*pack.every_rule, *pack.judging_rules)}
    standards = ["iec-60335-2-40", *([] if pack.is_companion else [standard])]
    evidence = {f"{standard}/{id_}": FAILED | {"document": f"Inspection of {id_}"} for id_ in rules}
    found = assessed(changed(SPLIT, standards=standards, evidence=evidence))
    failed = {r["rule"] for r in found["results"] if r["outcome"] == "fail" and r["evidence"]}
    reviewed = {
        id_ for id_ in rules if any(f'/{id_}" cannot be judged' in w for w in found["warnings"])
    }
    assert rules == failed | reviewed
    assert not reviewed or result(found, "failure-without-a-rule")["outcome"] == "review"


def test_the_ground_for_a_recorded_failure_is_the_inspection():
    weak = changed(
        TESTED, ignition_sources=[{"name": "Relay", "type": "electrical", "energy": "0.1 mJ"}]
    )
    entry = FAILED | {"date": "2026-03-02", "note": "The cover is cracked."}
    found = report(weak | {"evidence": {"sparking-parts": entry}})
    said = " ".join(found.to_text().split())
    assert (
        "Test house recorded on 2026-03-02 in Report TH-7 that this is not met. The cover is cracked."
        in said
    )
    assert "0.25 mJ" not in said


@pytest.mark.parametrize(("others", "expected"), [([], "review"), (["en-378"], "not_applicable")])
def test_evidence_does_not_say_that_ammonia_is_not_ammonia(others, expected):
    design = changed(example("vrf-office-r32"), equipment__refrigerant="R-717", markets=["us"])
    design |= {"standards": others, "evidence": {"not-ammonia": SIGNED}}
    assert result(assessed(design), "not-ammonia")["outcome"] == expected


def test_a_failure_for_one_system_is_not_lost_when_another_gets_its_room():
    rooms = [{"name": name, "area": "30 m2", "height": "2.5 m"} for name in ("Shop", "Store")]
    systems = [{"name": "A", "serves": ["Shop"]}, {"name": "B", "serves": ["Store"]}]
    entry = FAILED | {"systems": ["A"], "subjects": ["Store"]}
    found = checked(changed(SPLIT, spaces=rooms, systems=systems, evidence={"room-charge": entry}))
    assert found["verdict"] == "fail"
    assert any("It names Store" in (each["reason"] or "") for each in found["results"])


@pytest.mark.parametrize("subjects", [{"subjects": ["Relay"]}, {}])
def test_files_whose_parts_differ_cannot_share_the_evidence_of_their_base(write, subjects):
    shared = changed(TESTED, ignition_sources=None, evidence={"sparking-parts": SIGNED | subjects})
    base, part = write("b.json", json.dumps(shared)), {"name": "Relay", "type": "electrical"}
    for energies, verdict in ((("0.02 mJ", "0.02 mJ"), "pass"), (("0.02 mJ", "0.2 mJ"), "review")):
        files = [
            write(f"{n}.json", json.dumps({"ignition_sources": [part | {"energy": e}]}))
            for n, e in enumerate(energies)
        ]
        assert checker.check_many(files, base=base, limits=False).verdict == verdict


@pytest.mark.parametrize(
    ("changes", "is_outdated"),
    [
        ({}, False),
        ({"risk__stages__use__leaks__0__flammable_volume": "0.01 m3"}, True),
        ({"risk__life": "20 year"}, True),
        ({"risk__stages__service": {"leaks": [{"frequency": "1e-9 /year"}]}}, True),
    ],
)
def test_a_finding_about_the_risk_holds_for_the_risks_own_inputs(run, write, changes, is_outdated):
    design = changed(supplied_clouds(), standards=["tolerable-risk"], evidence=None)
    key = "tolerable-risk/supplied-clouds"
    later = changed(design, evidence={key: filled_in(run, write, design)[key]}, **changes)
    assert any("is out of date" in each for each in assessed(later)["warnings"]) == is_outdated


def test_a_test_of_the_valves_does_not_cover_a_smaller_claim(run, write):
    valves = DETECTOR | {"shut_off_valves": True, "releasable_charge": "250 g"}
    design = changed(
        SPLIT, standards=["iec-60335-2-40:7"], equipment__charge="600 g", mitigation=valves
    )
    design["evidence"] = filled_in(run, write, design)
    outcomes = [
        result(
            assessed(changed(design, mitigation__releasable_charge=claim)), "valve-construction"
        )["outcome"]
        for claim in ("250 g", "100 g")
    ]
    assert outcomes == ["pass", "review"]
