"""Evidence by subject, recorded failures, deviations, and entries that confirm nothing."""

import json
import re
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.packs.library import open_library
from tests.designs import SIGNED, assessed, changed, report, result
from tests.engine.splits import IEC, PACKAGED, SPLIT

RELAYS = changed(
    SPLIT,
    ignition_sources=[
        {"name": "Board", "type": "electrical", "energy": "0.02 mJ"},
        {"name": "Relay", "type": "electrical", "energy": "500 mJ"},
    ],
)
ROOMS = changed(
    SPLIT, spaces=[{"name": "Hall", "area": "40 m2"}, {"name": "Study", "area": "9 m2"}]
)
DEVIATION = SIGNED | {"deviation": "The door is removed."}


def outcomes(design, rule, evidence, **options):
    found = assessed(changed(design, evidence={rule: evidence}), **options)
    return [r["outcome"] for r in found["results"] if r["rule"] == rule]


@pytest.mark.parametrize(
    ("evidence", "expected"),
    [
        (SIGNED, ["pass", "review"]),
        (SIGNED | {"subjects": ["Relay"]}, ["review", "pass"]),
        (SIGNED | {"subjects": "Relay"}, ["review", "pass"]),
        (SIGNED | {"subjects": ["ignition_sources[1]"]}, ["review", "review"]),
        ([SIGNED, SIGNED | {"subjects": ["Relay"]}], ["pass", "pass"]),
        ([SIGNED, SIGNED | {"subjects": ["Board"], "outcome": "fail"}], ["fail", "review"]),
        (SIGNED | {"subjects": ["Bord"], "outcome": "fail"}, ["fail", "fail"]),
        (SIGNED | {"outcome": "not_applicable"}, ["not_applicable", "review"]),
        (SIGNED | {"subjects": ["Relay"], "outcome": "not applicable"}, ["review", "not_applicable"]),
    ],
)  # fmt: skip
def test_an_entry_decides_the_subjects_that_it_covers(evidence, expected):
    assert outcomes(RELAYS, "sparking-parts", evidence) == expected


def test_the_report_lists_what_an_entry_covered():
    text = report(changed(RELAYS, evidence={"sparking-parts": SIGNED})).to_text(verbose=True)
    register = " ".join(text.partition("Evidence and deviations")[2].split())
    assert re.search(r"Board pass .* Test house.* The part makes no spark", register)
    assert "The energy is 500 mJ against a limit of 0.25 mJ." in " ".join(text.split())


def test_a_recorded_failure_outranks_the_calculation_and_its_own_placeholders():
    failure = {"by": "TBD", "document": "TBD", "outcome": "fail"}
    assert outcomes(SPLIT, "room-charge", failure) == ["fail"]


def test_evidence_cannot_set_a_failure_aside():
    entry = SIGNED | {"subjects": ["Study"], "outcome": "not_applicable"}
    assert outcomes(ROOMS, "room-charge", entry) == ["pass", "fail"]


def test_a_misspelt_rule_cannot_lose_a_failure():
    with pytest.raises(checker.InputError, match='did you mean "room-charge"'):
        outcomes(SPLIT, "room-charg", SIGNED | {"outcome": "fail"})


@pytest.mark.parametrize(
    "change",
    [
        {"by": "WHO CONFIRMED IT"},
        {"by": "WHO", "document": "WHERE"},
        {"by": "<your name>"},
        {"document": "TBD"},
        {"document": "Report t.b.c."},
        {"document": "n/a"},
        {"document": "???"},
        {"document": "Test report to follow"},
        {"date": "YYYY-MM-DD"},
        {"date": "2026-12-02"},
        {"date": "15.01.2027"},
        {"date": "3 March 2027"},
        {"date": "Q1 2031"},
    ],
)
def test_a_placeholder_or_a_later_date_confirms_nothing(change):
    found = outcomes(RELAYS, "sparking-parts", SIGNED | change, date=date(2026, 12, 1))
    assert found == ["review", "review"]


@pytest.mark.parametrize("written", ["2026-12-01", "01.12.2026", "12/1/2026", "Nov 2026", "2019"])
def test_a_date_up_to_the_reports_counts(written):
    found = outcomes(RELAYS, "sparking-parts", SIGNED | {"date": written}, date=date(2026, 12, 1))
    assert found[0] == "pass"


def test_a_deviation_that_names_no_subject_holds_only_for_a_single_failure():
    assert outcomes(ROOMS, "room-charge", DEVIATION) == ["pass", "review"]
    both = changed(ROOMS, spaces__0__area="8 m2")
    assert outcomes(both, "room-charge", DEVIATION) == ["fail", "fail"]
    assert outcomes(both, "room-charge", DEVIATION | {"subjects": ["Study"]}) == ["fail", "review"]


@pytest.mark.parametrize(
    ("changes", "outcome"),
    [
        ({}, "review"),
        ({"equipment__charge": "280 g"}, "review"),
        ({"equipment__charge": "310 g"}, "fail"),
        ({"spaces__1__area": "8 m2"}, "fail"),
    ],
)
def test_a_deviation_lapses_when_the_design_gets_worse(changes, outcome):
    """The study's limit is 2.5 × 0.038^1.25 × 1.8 × √9, which is 226.5 g."""
    entry = DEVIATION | {"subjects": ["Study"], "accepted": "300 g", "accepted_limit": "226.5 g"}
    assert outcomes(changed(ROOMS, **changes), "room-charge", entry)[1] == outcome


def test_a_verdict_with_a_deviation_never_says_that_no_rule_fails():
    text = report(changed(ROOMS, evidence={"room-charge": DEVIATION})).to_text()
    assert "does not meet every rule" in text
    assert "No rule fails" not in text


def test_a_deviation_does_not_hide_a_room_that_is_undecided(run, write):
    design = changed(ROOMS, spaces__0__area=None, evidence={"room-charge": DEVIATION})
    done = run("check", write("d.json", json.dumps(design)), "-o", "rows.csv", "--format", "json")
    assert json.loads(done.stdout)["verdict"] == assessed(design)["verdict"] == "incomplete"


def test_the_open_items_name_their_subjects_and_can_be_pasted_unfilled(run, write):
    path = write("d.yaml", "".join(f"{key}: {json.dumps(v)}\n" for key, v in RELAYS.items()))
    block = run("check", path, "--open-items").stdout
    assert 'subjects: ["Board", "Relay"]' in block
    assert run("check", write("unfilled.yaml", path.read_text() + block)).exit_code == 3
    filled = block.replace("by:", "by: Test house").replace("document:", "document: TH-7")
    assert run("check", write("filled.yaml", path.read_text() + filled)).exit_code == 0


def test_a_report_with_several_entries_verifies(run, write):
    write("certificate.txt", "A certificate.")
    entries = [SIGNED, SIGNED | {"subjects": ["Relay"], "file": "certificate.txt"}]
    design = write("d.json", json.dumps(changed(RELAYS, evidence={"sparking-parts": entries})))
    assert run("check", design, "-o", "report.json").exit_code == 0
    assert run("verify", "report.json").exit_code == 0
    write("certificate.txt", "Another certificate.")
    assert run("verify", "report.json").exit_code == 1


def test_a_tag_cannot_make_a_rule_a_scope_rule(write):
    pack = """
        id: own
        rules:
          - {id: cap, title: Cap, tags: [scope], source: Ours, basis: primary, require: equipment.charge <= 1 g}
        """
    design = changed(SPLIT, standards=["own", *SPLIT["standards"]], evidence={"cap": SIGNED})
    found = assessed(design, rules=[write("own/pack.yaml", pack).parent])
    assert result(found, "cap")["outcome"] == "fail"


FAILED = SIGNED | {"outcome": "fail"}


def test_a_failure_is_not_lost_when_no_source_is_listed():
    found = assessed(changed(SPLIT, ignition_sources=[], evidence={"sparking-parts": FAILED}))
    assert result(found, "failure-without-a-rule")["outcome"] == found["verdict"] == "review"


def test_a_failure_holds_for_another_refrigerant(run, write):
    path = write("d.json", json.dumps(changed(RELAYS, evidence={"sparking-parts": FAILED})))
    done = run("compare", path, "--refrigerant", "R-32", "--format", "json")
    assert json.loads(done.stdout)["candidates"][0]["verdict"] == "fail"


@pytest.mark.parametrize(
    "source",
    [{"type": "flame", "exposed": False}, {"type": "electrical", "switched_load": "50 kW"}],
)
def test_a_flame_or_a_large_load_must_be_named(source):
    design = changed(SPLIT, ignition_sources=[source | {"name": "Part"}])
    assert outcomes(design, "sparking-parts", SIGNED) == ["review"]
    assert outcomes(design, "sparking-parts", SIGNED | {"subjects": ["Part"]}) == ["pass"]


@pytest.mark.parametrize(
    ("reason", "outcome"),
    [("No burner", "pass"), ("TBD", "incomplete"), ("not checked", "incomplete")],
)
def test_a_placeholder_is_no_reason_why_a_source_is_absent(reason, outcome):
    found = assessed(changed(SPLIT, absent_sources={"flame": reason}), "en-1127-1")
    assert [r["outcome"] for r in found["results"] if r["subject"] == "flame"] == [outcome]


EDITIONS = ("iec-60335-2-40", "iec-60335-2-40:7", "iec-60335-2-40:ul")
CLEARED = changed(
    RELAYS, evidence={"sparking-parts": [SIGNED, SIGNED | {"subjects": ["Board", "Relay"]}]}
)


def with_failure(design, key, entry=FAILED):
    return design | {"evidence": design.get("evidence", {}) | {key: entry}}


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize(
    "standard", [*EDITIONS, "iec-60335-2-40:6", "iec-60335-2-40:5", "UL 60335-2-40"]
)
def test_a_failure_counts_under_every_edition(standard, edition):
    design = with_failure(CLEARED, f"{standard}/sparking-parts", FAILED | {"subjects": ["Relay"]})
    found = assessed(design, edition)
    assert result(found, "sparking-parts", "Board")["outcome"] == "pass"
    assert result(found, "sparking-parts", "Relay")["outcome"] == found["verdict"] == "fail"


def test_a_confirmation_or_a_deviation_counts_only_for_its_own_edition():
    key, seventh = "iec-60335-2-40/sparking-parts", EDITIONS[1]
    assert result(assessed(with_failure(RELAYS, key, SIGNED), seventh), "sparking-parts", "Board")["outcome"] == "review"  # fmt: skip
    deviating = with_failure(CLEARED, key, FAILED | DEVIATION | {"subjects": ["Relay"]})
    assert assessed(deviating)["verdict"] == "review"
    assert assessed(deviating, seventh)["verdict"] == "fail"


@pytest.mark.parametrize("key", ["tight-unit-airflow", "iec-60335-2-40:7/tight-unit-airflow"])
def test_a_failure_of_a_rule_that_the_edition_lacks_needs_a_review(key):
    assert assessed(SPLIT)["verdict"] == "pass"
    design = with_failure(SPLIT, key)
    found = assessed(with_failure(design, "failure-without-a-rule", SIGNED))
    assert result(found, "failure-without-a-rule")["outcome"] == found["verdict"] == "review"
    assert any(f'"{key}" cannot be judged' in warning for warning in found["warnings"])


def test_a_carried_failure_of_a_source_that_is_not_listed_needs_a_review():
    design = with_failure(SPLIT, "iec-60335-2-40:7/sparking-parts")
    assert assessed(design)["verdict"] == "review"


def test_a_failure_follows_a_pack_that_extends_another_under_its_own_id(write):
    first = """
        id: first
        rules:
          - {id: cap, title: Cap, source: Ours, basis: primary, require: equipment.charge <= 1 kg}
          - {id: seal, title: Seal, source: Ours, basis: primary, require: equipment.charge <= 2 kg}
        """
    write("own/second/pack.yaml", "{id: second, extends: first, remove: [seal]}")
    rules = [write("own/first/pack.yaml", first).parent.parent]
    verdicts = [
        assessed(with_failure(SPLIT, key), standard, rules=rules)["verdict"]
        for key, standard in [
            ("first/cap", "second"),
            ("second/cap", "first"),
            ("seal", "second"),
            ("room-charge", "second"),
        ]
    ]
    assert verdicts == ["fail", "fail", "review", "pass"]


@pytest.mark.parametrize(("rule", "verdict"), [("room-charge", "fail"), ("tight-unit-airflow", "review")])  # fmt: skip
def test_a_carried_failure_holds_in_a_table_and_in_a_project(rule, verdict, run, write):
    design = with_failure(SPLIT, f"iec-60335-2-40:7/{rule}")
    table, base = write("t.csv", "name,charge\nA,290 g\n"), write("base.json", json.dumps(design))
    done = run("check", table, "--base", base, "--format", "json")
    assert json.loads(done.stdout)["verdict"] == verdict
    project = changed(design, systems=[{"name": "A", "serves": ["Bedroom"]}])
    assert assessed(project)["verdict"] == verdict


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.data())
def test_no_failure_of_any_rule_passes_under_another_edition(data):
    library = open_library()
    design, family = data.draw(st.sampled_from([(SPLIT, IEC), (PACKAGED, "ashrae-15")]))
    editions = st.sampled_from([id_ for id_ in library.ids if id_.partition(":")[0] == family])
    recorded, used = data.draw(st.lists(editions, min_size=2, max_size=2, unique=True))
    rule = data.draw(st.sampled_from([rule.id for rule in library.pack(recorded).rules]))
    found = assessed(with_failure(design, f"{recorded}/{rule}"), used)
    [outcome] = {r["outcome"] for r in found["results"] if r["evidence"] and r["evidence"]["outcome"] == "fail"}  # fmt: skip
    assert outcome in ("fail", "review")
    assert found["verdict"] not in ("pass", "not_applicable")
