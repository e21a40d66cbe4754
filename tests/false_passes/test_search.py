"""Hold the verdicts on designs that are drawn at random to an oracle.

`--hypothesis-profile long` adds a search with fresh seeds. It runs for 20 minutes, or for as many
as the environment variable SEARCH_MINUTES gives.
"""

import os
import re
import time
from random import Random, SystemRandom

import pytest

from checker.designs.loading import design_from
from checker.engine.assess import assess
from checker.inputs.documents import node_of
from checker.problems import Problems
from tests.false_passes import worsening
from tests.false_passes.drawing import DRAWN, LIBRARY, as_data, draw_design
from tests.false_passes.plain import PLAIN, draw_outdoor, draw_plain
from tests.false_passes.search import (
    CHARGE_STANDARDS,
    LONG_RUN_RECORD,
    QUICK_SEED,
    STANDARDS,
    Finding,
    Result,
    search,
    search_batch,
)
from tests.false_passes.verdicts import LOCATION, REFUSED, Checker, evidence_data

LONG_MINUTES, LONG_SIZE = 20, 400


@pytest.fixture(scope="module")
def found():
    return search()


def require_none(findings):
    """Fail with the shortest finding of each kind, so that a common fault hides no rare one."""
    shortest = {}
    for finding in sorted(findings, key=lambda finding: len(str(finding.design))):
        kind = (
            finding.standards,
            bool(finding.confirmed_rules),
            re.sub(r"[\d.]", "", finding.reason),
        )
        shortest.setdefault(kind, str(finding))
    if findings:
        pytest.fail("\n".join([f"{len(findings)} found.", *shortest.values()]), pytrace=False)


def test_no_design_passes_with_a_flammable_room_or_an_igniting_source(found):
    require_none(found.false_passes)


def test_a_worse_design_never_gets_a_better_verdict(found):
    require_none(found.improvements)


def test_the_search_meets_both_sides_of_the_limits(found):
    checks = found.verdicts.total()
    assert found.count(REFUSED) < 0.15 * checks
    for verdict in "pass", "review", "incomplete", "fail":
        assert found.count(verdict) > 0.08 * checks, verdict
    assert found.unsafe > 0.15 * checks
    assert found.passes_near_limit > 0.1 * found.count("pass")
    for worsen in worsening.WORSENINGS:
        assert found.comparisons[worsen.__name__] > 150, worsen.__name__


def test_the_search_meets_passes_under_every_standard(found):
    for standard in STANDARDS:
        assert found.verdicts[(standard,), True, "pass"] >= 10, standard
    for standard in "en-378", "iec-60335-2-40", "iec-60335-2-40:7", "iec-60335-2-40:ul":
        assert found.verdicts[(standard,), False, "pass"] >= 10, standard


def test_every_declared_input_is_drawn():
    rng, seen = Random(QUICK_SEED), set()
    declared = {f.path for path, own in DRAWN.items() for f in own if path != "absent_sources"}
    for _ in range(50_000):
        if declared <= seen:
            break
        for path, value in draw_design(rng, ["en-378"]).items():
            items = value if isinstance(value, list) else ()
            seen.update([path, *(f"{path}.{key}" for item in items for key in item)])
    assert declared - seen == set()


def test_the_search_finds_false_passes_without_the_companion_pack():
    """About one batch in six holds such a design, and each new field changes what a seed draws."""

    def reasons(seed):
        result = Result()
        search_batch(seed, 60, ("iec-60335-2-40",), result, has_companions=False)
        return [finding.reason for finding in result.false_passes]

    assert any("above the LFL" in reason for seed in range(40) for reason in reasons(seed))


def test_the_search_gets_the_verdicts_that_a_user_gets():
    rng, standards = Random(QUICK_SEED), ("iec-60335-2-40",)
    designs = [draw_design(rng, standards) for _ in range(40)]
    checker, rules = Checker(designs, standards), ["valve-construction"]
    one_of_each = dict(zip(checker.verdicts(rules), designs, strict=True))
    for verdict in "pass", "review", "incomplete":
        data = as_data(one_of_each[verdict]) | {"evidence": evidence_data(rules)}
        loaded = design_from(node_of(data, LOCATION), LIBRARY, Problems())
        assert str(assess(loaded, LIBRARY, checker.packs).verdict) == verdict


def test_no_room_is_cleared_when_the_only_charge_standard_does_not_cover_the_equipment():
    """Only some pairs of standards show this, and the quick search may draw none of them."""
    result = Result()
    search_batch(QUICK_SEED, 20, ("en-1127-1", "iec-60335-2-24"), result)
    require_none(result.false_passes)


def plain_designs_that_do_not_pass(seed, standard):
    rng, (evidence, kinds) = Random(f"{seed} {standard}"), PLAIN[standard]
    designs = [draw_plain(rng, standard, kind) for kind in kinds for _ in range(40)]
    verdicts = Checker(designs, [standard]).verdicts(evidence)
    return [
        Finding(seed, (standard,), tuple(evidence), f"a plain design gets {verdict}", design)
        for design, verdict in zip(designs, verdicts, strict=True)
        if verdict != "pass"
    ]


@pytest.mark.parametrize("standard", CHARGE_STANDARDS)
def test_plain_designs_pass_with_no_more_inputs_than_the_first_release_needed(standard):
    require_none(plain_designs_that_do_not_pass(QUICK_SEED, standard))


@pytest.mark.parametrize("standard", CHARGE_STANDARDS)
def test_an_outdoor_monobloc_or_chiller_is_never_asked_for_rooms(standard):
    rng = Random(QUICK_SEED)
    designs = [draw_outdoor(rng) for _ in range(100)]
    checker = Checker(designs, [standard])
    assert not checker.refused
    require_none(
        [
            Finding(QUICK_SEED, (standard,), (), f"is asked for {', '.join(missing)}", design)
            for design, missing in zip(designs, checker.missing_inputs(), strict=True)
            if any(name.startswith("spaces") for name in missing)
        ]
    )


def test_a_long_search_with_fresh_seeds_finds_nothing(request, capsys):
    if request.config.getoption("hypothesis_profile") != "long":
        pytest.skip("needs --hypothesis-profile long")
    minutes = float(os.environ.get("SEARCH_MINUTES", LONG_MINUTES))
    end, result, seeds, cautious = time.monotonic() + 60 * minutes, Result(), [], []
    while not seeds or time.monotonic() < end:
        seeds.append(SystemRandom().randrange(10**9))
        search(seeds[-1], LONG_SIZE, result)
        for standard in CHARGE_STANDARDS:
            cautious += plain_designs_that_do_not_pass(seeds[-1], standard)
    findings = result.false_passes + result.improvements + cautious
    summary = f"{len(seeds)} seeds in {minutes:g} minutes: {result}."
    if minutes >= LONG_MINUTES:
        LONG_RUN_RECORD.write_text(f"{summary}\n", encoding="utf-8")
    with capsys.disabled():
        print(f"\n{summary}")
        print(f"Listed steps: {dict(result.steps)}. Plain designs with no pass: {len(cautious)}.")
        print(f"Failing seeds: {sorted({finding.seed for finding in findings}) or 'none'}")
    require_none(findings)
