"""Change designs after their evidence was recorded, and look for an entry that still counts.

Whether an entry may count is decided here from the words of the statement that was confirmed, and not
from what the rule declares.
"""

import re
from collections import Counter
from dataclasses import replace
from random import Random

import pytest
from hypothesis import settings

from checker.engine.assess import assess
from checker.engine.evidence.matching import evidence_for
from checker.engine.evidence.open_items import open_items
from checker.engine.explain import explain
from checker.engine.policy import decide
from checker.evaluation.field_values import Inputs
from checker.inputs.found_for import FoundFor
from checker.risk.computed_fields import RiskFields
from tests.false_passes import worsening
from tests.false_passes.drawing import LIBRARY, draw_design, draw_source, rounded
from tests.false_passes.search import STANDARDS
from tests.false_passes.verdicts import Checker
from tests.false_passes.worsening import Change

SIZE = settings.default.max_examples // 6
LEAK_TEST = re.compile(
    r"leak (simulation )?test|mixture reaches|leak cannot reach the|Mixed into the room"
)
SIZES = ("area", "height", "volume")
OF_THE_LEAK = {"more_charge", "smaller_room", "lower_room", "lower_mounting"}


def further_changes(rng, design):
    gas = "R-1270" if design.get("equipment.refrigerant.name") == "R-290" else "R-290"
    yield Change("other_refrigerant", "", design, design | {"equipment.refrigerant.name": gas})
    if design.get("equipment.mounting", "floor") != "floor":
        yield Change("lower_mounting", "", design, design | {"equipment.mounting": "floor"})
    for index, source in enumerate(design.get("ignition_sources", ())):
        key = rng.choice(["energy", "temperature", "switched_load"])
        sources = list(design["ignition_sources"])
        sources[index] = source | {key: rounded(1.1 * source.get(key, 400))}
        yield Change("stronger_source", "", design, design | {"ignition_sources": sources})


def is_worse(result, change):
    """Return whether the change is one that the confirmed statement does not cover."""
    before, after = (
        next(
            (
                each
                for each in own.get("ignition_sources", ())
                if each.get("name") == result.subject
            ),
            None,
        )
        for own in (change.before, change.after)
    )
    # A test in the smallest of several rooms covers another room that shrinks to no less than that.
    is_covered = change.kind in ("smaller_room", "lower_room") and all(
        any(
            all(room.get(key, 0) >= tested.get(key, 0) for key in SIZES)
            for tested in change.before["spaces"]
        )
        for room in change.after["spaces"]
    )
    is_leak_test = bool(LEAK_TEST.search(result.confirm)) and not is_covered
    return (
        change.kind == "other_refrigerant"
        or before != after
        or (is_leak_test and change.kind in OF_THE_LEAK)
    )


def recorded(design, packs):
    """Return the evidence that `--open-items` leads to."""
    return {
        item.key: [
            replace(item.blank_entry(item.results, LIBRARY), by="A. Tester", document="TR 12")
        ]
        for item in open_items(assess(design, LIBRARY, packs))
    }


def attested(checker, evidence):
    """Yield for each design the results that the evidence settles."""
    matched = evidence_for(
        replace(checker.batch.design(0), evidence=evidence), LIBRARY, checker.packs
    )
    inputs = Inputs(checker.batch, LIBRARY.refrigerants)
    decisions = decide(inputs, checker.packs, RiskFields(inputs, LIBRARY), matched, False)
    decisions = [each for each in decisions if each.evidence]
    for row in range(checker.batch.size):
        yield [each for each in explain(decisions, row, is_brief=True) if each.evidence]


def search(standard, says_what_for=True):
    """Return the stale entries that count, and how many entries of each kind of change were tried."""
    rng, found, tried = Random(standard), [], Counter()
    while tried["designs"] < SIZE:
        design = draw_design(rng, [standard])
        hidden = draw_source(rng, "Hidden") | {"exposed": False}
        design["ignition_sources"] = [*design.get("ignition_sources", ()), hidden]
        changes = [*worsening.changes(rng, design), *further_changes(rng, design)]
        checker = Checker(
            [design, design | {"name": "New model"}, *(c.after for c in changes)], [standard]
        )
        if 0 in checker.refused or not (
            evidence := recorded(checker.batch.design(0), checker.packs)
        ):
            tried["drawn"] += 1
            assert tried["drawn"] < 50 * SIZE
            continue
        if not says_what_for:
            evidence = {key: [replace(e, found_for=FoundFor())] for key, [e] in evidence.items()}
        before, renamed, *after = attested(checker, evidence)
        assert [r.rule for r in renamed] == [r.rule for r in before] != []
        tried["designs"] += 1
        for change, results in zip(changes, after, strict=True):
            tried[change.kind] += sum(is_worse(each, change) for each in before)
            found += [(r.rule, r.subject, change) for r in results if is_worse(r, change)]
    return found, tried


@pytest.mark.parametrize("standard", STANDARDS)
def test_no_entry_counts_for_something_worse_than_it_was_found_for(standard):
    found, tried = search(standard)
    assert found == []
    assert tried["other_refrigerant"]


def test_the_search_finds_entries_that_do_not_say_what_they_were_found_for():
    found, _ = search("en-1127-1", says_what_for=False)
    kinds = {change.kind for _, _, change in found}
    assert {"other_refrigerant", "stronger_source", "more_charge", "smaller_room"} <= kinds
