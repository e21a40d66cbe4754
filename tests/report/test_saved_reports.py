"""Evidence, deviations, and reports that can be computed again."""

import hashlib
import json
import random
from datetime import date

import pytest
import yaml

import checker
from checker.report.json import saved_report
from tests.designs import EXAMPLES, changed, checked, example, report, result, supplied_clouds

WHO = {"by": "Test house", "document": "TR-1"}
TOO_MUCH = changed(supplied_clouds(), equipment__charge="400 g")
TREE = "top: fire\ngates: {fire: {and: [leak, spark]}}\nevents: {leak: 1e-5, spark: 1e-4}\n"


@pytest.mark.parametrize(
    ("entry", "outcome"),
    [(WHO, "fail"), (WHO | {"deviation": "Shown equivalent by test"}, "review")],
)
def test_evidence_never_passes_a_computed_fail(write, entry, outcome):
    design = changed(TOO_MUCH, **{"evidence__room-charge": entry})
    assert result(checked(design), "room-charge")["outcome"] == outcome
    (row,) = checker.check_many([write("d.json", json.dumps(design))]).to_dict()["rows"]
    assert row["outcomes"]["iec-60335-2-40/room-charge"] == outcome


def test_a_deviation_confirms_nothing():
    design = changed(
        supplied_clouds(), **{"evidence__order-of-measures": WHO | {"deviation": "Not needed"}}
    )
    assert result(checked(design), "order-of-measures")["outcome"] == "review"


def test_an_attachment_is_hashed_and_held_to_its_hash(write, run):
    write("ev/tr.pdf", b"report")
    entry = WHO | {"file": "ev/tr.pdf", "sha256": hashlib.sha256(b"report").hexdigest()}
    design = write(
        "d.json",
        json.dumps(
            changed(supplied_clouds(), **{"evidence__order-of-measures": entry | {"sha256": None}})
        ),
    )
    run("check", design, "-o", "r.json")
    assert (
        result(checker.check(design).to_dict(), "order-of-measures")["evidence"]["sha256"]
        == entry["sha256"]
    )
    assert checker.verify("r.json")
    write("ev/tr.pdf", b"another")
    assert checker.verify("r.json").inputs == ['The attachment "ev/tr.pdf" differs.']
    write(
        "d.json", json.dumps(changed(supplied_clouds(), **{"evidence__order-of-measures": entry}))
    )
    assert "is not the file that was recorded" in run("check", design).stderr


def test_the_open_items_pass_once_filled_in_and_not_before(write, run):
    block = run("check", EXAMPLES / "machinery-room-r32.yaml", "--open-items").stdout
    design = yaml.safe_dump(changed(example("machinery-room-r32"), evidence=None))
    assert run("check", write("d.yaml", design + block)).exit_code == 3
    filled = block.replace("by:", "by: Us").replace("document:", "document: D-1")
    assert run("check", write("d.yaml", design + filled)).exit_code == 0


def test_an_overlay_records_a_value_as_checked(write):
    write(
        "own/pack.yaml",
        "overlay: tolerable-risk\nrules: [{id: baseline-fires, source: Our copy, basis: primary}]",
    )
    design = changed(supplied_clouds(), risk__baseline="us-heat-pump")
    before, after = (
        {f["name"] for f in checked(design, rules=rules)["unconfirmed"]} for rules in ([], ["own"])
    )
    assert before - after == {"rule baseline-fires"}


@pytest.mark.parametrize("file", sorted(EXAMPLES.glob("*.yaml")), ids=lambda file: file.stem)
def test_every_example_verifies_and_is_the_same_bytes_twice(write, file):
    texts = [checker.check(file, date=date(2026, 1, 2)).to_json() for _ in range(2)]
    assert texts[0] == texts[1]
    assert checker.verify(write("r.json", texts[0].encode())) == checker.Verification()


def test_a_report_holds_its_own_tree_and_its_ranges(write):
    write("a/tree.yaml", TREE)
    design = changed(
        supplied_clouds(),
        risk={"model": "tree.yaml"},
        equipment__charge={"min": "200 g", "max": "300 g"},
    )
    checker.check(write("a/d.json", json.dumps(design))).save("r.json")
    write("a/tree.yaml", "")
    assert checker.verify("r.json")


def leaves(data, path=()):
    if isinstance(data, dict | list):
        for key in data if isinstance(data, dict) else range(len(data)):
            yield from leaves(data[key], (*path, key))
    else:
        yield path, data


def altered(saved, path, value):
    saved = node = json.loads(json.dumps(saved))
    for key in path[:-1]:
        node = node[key]
    node[path[-1]] = (
        not value
        if isinstance(value, bool)
        else value * 1.000001 + 1e-30
        if isinstance(value, int | float)
        else "pass"
        if value == "fail"
        else f"1{value}"
    )
    return saved


def test_any_change_to_a_saved_report_is_found(write, run):
    # Each change is computed again, so the design has no risk. The test below changes a risk.
    saved = report(changed(TOO_MUCH, risk=None), "iec-60335-2-40").to_dict()
    every = list(leaves(saved))
    for path, value in [leaf for leaf in every if len(leaf[0]) == 1] + random.Random(0).sample(
        every, 25
    ):
        assert (
            run("verify", write("r.json", json.dumps(altered(saved, path, value)))).exit_code == 1
        ), path


@pytest.mark.parametrize(
    ("path", "part"),
    [
        (("verdict",), "result"),
        (("risk", "ignition_frequency", "value"), "result"),
        (("inputs", "spaces", 0, "area"), "result"),
        (("hashes", "data"), "rules"),
    ],
)
def test_a_forger_who_updates_the_hashes_is_found_by_recomputing(write, path, part):
    saved = report(TOO_MUCH).to_dict()
    forged = altered(saved, path, dict(leaves(saved))[path])
    forged["hashes"]["data"] = forged["hashes"]["data"][:64]
    forged["hashes"]["inputs"] = saved_report.inputs_digest(forged)
    forged["hashes"]["report"] = saved_report.report_digest(forged)
    found = checker.verify(write("r.json", json.dumps(forged)))
    assert [name for name in ("inputs", "rules", "result") if getattr(found, name)] == [part]


def test_other_rules_are_named_as_the_difference(write):
    write(
        "own/pack.yaml",
        "overlay: tolerable-risk\nparameters: {tolerable_frequency: {value: 1e-7 /year, source: Us, basis: primary}}",
    )
    report(supplied_clouds(), rules=["own"]).save("r.json")
    assert checker.verify("r.json", rules="own")
    assert "--rules" in checker.verify("r.json").rules[0]
