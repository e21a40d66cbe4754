"""The same facts get one verdict by every way in, and no merge is kinder than its parts allow."""

from contextlib import suppress
from random import Random

import pytest
from hypothesis import settings

import checker
from checker.api.single import library_of
from checker.designs.loading import load_design
from checker.inputs.writing import design_data
from tests.false_passes.drawing import consistent_design, draw_design, rounded
from tests.merging.ways_in import (
    FIELDS,
    MERGES,
    as_a_schedule,
    as_file,
    as_one_file,
    as_table,
    cells,
    on_the_page,
    verdict,
)

STANDARDS = ["iec-60335-2-40", "iec-60335-2-40:7", "ashrae-15", "en-378", "iec-60335-2-89"]
SEEDS = range(settings.default.max_examples * 2 // 3)


def drawn(folder, seed, wanted=("pass", "review", "incomplete", "fail")):
    """Draw a design with rooms that opens, and has one of the wanted verdicts."""
    rng = Random(seed)
    while True:
        standards = [rng.choice(STANDARDS)]
        facts = draw_design(rng, standards)
        rooms = facts.get("spaces", ())
        # A project says in its own way that a room holds only pipes, and the page needs a refrigerant.
        fits = rooms and all("name" in room and not room.get("pipes_only") for room in rooms)
        if fits and "equipment.refrigerant.name" in facts:
            found = checker_verdict(folder, standards, facts)
            if found in wanted:
                return rng, standards, facts, found


def checker_verdict(folder, standards, facts):
    try:
        path = as_file(folder, "whole", facts, standards=standards)
        return checker.check_many(path, limits=False).verdict
    except checker.InputError:
        return "error"


def split(rng, facts):
    """Share out the facts. A finding stays with what it was found for, and so do the parts of a value."""
    shared = {path: value for path, value in facts.items() if rng.random() < 0.6}
    given = {*facts, *(f"spaces.{key}" for room in facts["spaces"] for key in room)}
    together = (
        {"equipment.charge", "installation.location", "spaces"} if rng.random() < 0.5 else set()
    )
    for path in given:
        if FIELDS[path].depends_on or FIELDS[path].must or FIELDS[path].overrides:
            together |= {path, *FIELDS[path].depends_on, *FIELDS.same_fact(path)}
    if any(FIELDS[path].overrides or FIELDS[path].valid_for for path in given):
        together.add("spaces")
    shared = {path: value for path, value in shared.items() if path not in together}
    return shared, {path: value for path, value in facts.items() if path not in shared}


@pytest.mark.parametrize("seed", SEEDS)
def test_the_same_facts_get_one_verdict(tmp_path, seed):
    rng, standards, facts, _ = drawn(
        tmp_path, seed, ("pass", "review") if seed % 2 else ("fail", "incomplete")
    )
    shared, own = split(rng, facts)
    found = {
        way.__name__: verdict(way, tmp_path, standards, shared, own)
        for way in (as_one_file, *MERGES, on_the_page)
    }
    assert len(set(found.values())) == 1, (found, shared, own)


def emptied(rng, facts):
    """An empty key could mean the base's value, or none."""
    path, value = rng.choice(
        [
            ("equipment.release_height", rng.uniform(0.1, 1)),
            ("equipment.movable", True),
            ("installation.altitude", rng.uniform(2000, 4000)),
        ]
    )
    return facts | {path: value}, {path: None}, [facts | {path: value}, facts]


def charge_over_a_line_set(rng, facts):
    """The charge is either the whole that is given, or what the base's line set adds up to."""
    charge, share = facts["equipment.charge"], rng.uniform(0.3, 2)
    bare = {path: value for path, value in facts.items() if path != "equipment.charge"}
    line_set = {
        "equipment.factory_charge": charge,
        "equipment.pipe_length": 0,
        "equipment.additional_charge": 1,
        "equipment.accessory_charge": charge * share,
    }
    total = {"equipment.charge": charge * (1 + share)}
    return bare | line_set, {"equipment.charge": charge}, [facts, bare | total]


def unit_against_its_room(rng, facts):
    """The base's rooms and the design each say how the unit is mounted, or how high."""
    key, *values = rng.choice(
        [("mounting", "floor", "wall", "ceiling"), ("release_height", 0.2, 1, 2)]
    )
    in_room, of_unit = rng.sample(values, 2)
    base = facts | {"spaces": [room | {key: in_room} for room in facts["spaces"]]}
    own = {f"equipment.{key}": of_unit}
    return base, own, [base, facts | own]


def conflict_that_matters(folder, rng, conflict):
    """Try a ladder of charges, until one reading of the conflict fails and the other does not."""
    while True:
        standard, seed = rng.choice(STANDARDS[:4]), rng.random()
        facts = consistent_design(rng, standard)
        cases = [
            conflict(Random(seed), facts | {"equipment.charge": rounded(0.1 * 1.2**n)})
            for n in range(30)
        ]
        rows = [cells(each) for _, _, readings in cases for each in readings]
        found = checker.check_many(as_table(folder, rows), standard, decimal=".", limits=False)
        verdicts = [row["verdict"] for row in found.to_dict()["rows"]]
        for case, *pair in zip(cases, verdicts[::2], verdicts[1::2], strict=True):
            if "fail" in pair and {"pass", "review"} & {*pair}:
                return [standard], *case[:2]


@pytest.mark.parametrize("conflict", [emptied, charge_over_a_line_set, unit_against_its_room])
@pytest.mark.parametrize("seed", SEEDS[::4])
def test_two_values_for_one_fact_pass_only_if_both_do(tmp_path, seed, conflict):
    case = conflict_that_matters(tmp_path, Random(seed), conflict)
    # A schedule's base has no rooms of its own.
    ways = [w for w in MERGES if conflict is not unit_against_its_room or w is not as_a_schedule]
    found = {way.__name__: verdict(way, tmp_path, *case) for way in ways}
    assert set(found.values()) in ({"fail"}, {"incomplete"}), (found, case)


@pytest.mark.parametrize("seed", SEEDS)
def test_all_that_a_merge_loses_of_the_base_is_named_and_the_result_can_be_saved(tmp_path, seed):
    rng, standards, facts, _ = drawn(tmp_path, seed)
    library, base_file = library_of(()), as_file(tmp_path, "base", facts, standards=standards)
    base, merged = load_design(base_file, library), None
    while merged is None:
        other = draw_design(rng, standards)
        own = {
            p: rng.choice([value, value, None]) for p, value in other.items() if rng.random() < 0.5
        }
        with suppress(checker.InputError):
            merged = load_design(as_file(tmp_path, "own", own, name="X"), library, base_file)
    said = " ".join(merged.remarks)
    # A line set that is larger than the new charge still counts, as the upper end of its range.
    counting = FIELDS["equipment.charge"].parts if "must pass with both" in said else ()
    for path, entry in (pair for pair in base.entries.items() if pair[0] not in counting):
        kept = merged.entries.get(path)
        assert (
            kept and kept.value == entry.value
        ) or f"({entry.text}, base.json:{entry.location.line})" in said
    for path in base.lists.keys() & {"spaces", "ignition_sources"}:
        assert all(
            name in merged.item_names(path) or f'"{name}"' in said for name in base.item_names(path)
        )
    saved = design_data(merged, library.fields)
    assert design_data(checker.load_design(saved), library.fields) == saved
