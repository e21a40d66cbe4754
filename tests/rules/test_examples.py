"""The examples inside the shipped rules."""

import re

import pytest

from checker.packs.library import open_library
from checker.studies.authoring.examples import run_example
from scripts import write_docs
from tests.designs import ROOT

LIBRARY = open_library()
PACKS = [LIBRARY.pack(id_) for id_ in LIBRARY.ids]
RULES = [(pack, rule) for pack in PACKS for rule in pack.every_rule]


@pytest.mark.parametrize(
    ("pack", "rule", "example"),
    [
        pytest.param(p, r, e, id=f"{p.id}/{r.id}:{e.expect.location.line}")
        for p, r in RULES
        for e in r.examples
    ],
)
def test_example(pack, rule, example):
    assert run_example(LIBRARY, pack, rule, example).differences == ()


def test_a_wrong_expectation_is_caught(write):
    write(
        "own/pack.yaml",
        """
        id: own
        rules:
          - id: light
            title: Light enough
            source: Ours
            basis: primary
            let: {half: equipment.charge / 2}
            require: half <= 1 kg
            examples:
              - {given: {equipment: {charge: 3 kg}}, expect: {outcome: pass, half: 1.502 kg}}
        """,
    )
    library = open_library([write("own/x.txt", "").parent])
    pack = library.pack("own")
    trial = run_example(library, pack, pack.rules[0], pack.rules[0].examples[0])
    assert trial.differences == (
        "outcome is fail, expected pass",
        "half is 1.5 kg, expected 1.502 kg",
    )


CREDITS = """
    id: own
    rules:
      - id: light
        title: Light enough
        source: Ours
        basis: primary
        applies: equipment.charge > 100 g
        let: {LET}
        routes:
          - {name: Small, require: equipment.charge <= 1 kg}
          - name: Protected
            require: equipment.charge <= 5 kg
            needs: [fan, {rule: valves, when: equipment.charge > 2 kg}]
        examples:
          - {given: {equipment: {charge: CHARGE}}, expect: {outcome: OUTCOME, needs: NEEDS}}
      - {id: fan, title: A fan, source: Ours, basis: primary, confirm: There is a fan.}
      - {id: valves, title: Valves, source: Ours, basis: primary, confirm: There are valves.}
    """


def differences_in_needs(write, charge, outcome, needs, let=""):
    text = CREDITS.replace("CHARGE", charge).replace("OUTCOME", outcome)
    path = write("own/pack.yaml", text.replace("NEEDS", needs).replace("LET", let))
    library = open_library([path.parent])
    pack = library.pack("own")
    return run_example(library, pack, pack.rules[0], pack.rules[0].examples[0]).differences


@pytest.mark.parametrize(
    ("charge", "outcome", "needs"),
    [
        ("100 g", "not_applicable", "[]"),
        ("1 kg", "pass", "[]"),
        ("2 kg", "pass", "[fan]"),
        ("3 kg", "pass", "[valves, fan]"),
        ("6 kg", "fail", "[fan, valves]"),
    ],
)
def test_needs_lists_the_credits_of_the_route_in_use(write, charge, outcome, needs):
    assert differences_in_needs(write, charge, outcome, needs) == ()


@pytest.mark.parametrize(
    ("charge", "needs", "difference"),
    [
        ("1 kg", "[fan]", "needs is empty, expected fan"),
        ("2 kg", "[]", "needs is fan, expected none"),
        ("2 kg", "[fan, valves]", "needs is fan, expected fan, valves"),
        ("3 kg", "[fan]", "needs is fan, valves, expected fan"),
    ],
)
def test_a_wrong_list_of_credits_is_caught(write, charge, needs, difference):
    assert differences_in_needs(write, charge, "pass", needs) == (difference,)


def test_a_name_of_the_pack_comes_before_the_list_of_credits(write):
    let = "needs: equipment.charge / 2"
    assert differences_in_needs(write, "3 kg", "pass", "1.5 kg", let) == ()


@pytest.mark.parametrize("pack", PACKS, ids=lambda pack: pack.id)
def test_every_rule_has_examples_on_both_sides(pack):
    """An edition's rule may rely on the examples of the edition that it extends."""
    inherited = {rule.id: rule for rule in LIBRARY.pack(pack.family).every_rule}
    for rule in pack.every_rule:
        outcomes = {
            example.expect["outcome"].text
            for example in rule.examples or inherited[rule.id].examples
        }
        # A duty with no condition always holds.
        assert len(outcomes) >= (1 if rule.duty and not rule.applies else 2), rule.id
        assert outcomes & {"pass", "review", "due"}, rule.id


@pytest.mark.parametrize("pack", PACKS, ids=lambda pack: pack.id)
def test_every_table_has_a_row_for_every_case(pack):
    """The coverage check enumerates the cases; the property test beside it samples real designs."""
    for table, coverage in pack.symbols.type_info.coverage.items():
        assert (coverage.gaps, coverage.unreachable, coverage.overlaps) == ((), (), ()), table.text


def test_no_standard_is_named_in_the_code():
    names = re.compile(
        r"ashrae|60335|en.?378|1127|tolerable-risk|f-gas|2024/573|\bcfr\b|\b(eu|us)-[a-z]",
        re.IGNORECASE,
    )
    assert not [
        path
        for path in (ROOT / "checker").rglob("*.py")
        if names.search(path.read_text(encoding="utf-8"))
    ]


def test_the_generated_docs_are_current():
    assert [
        path.name
        for path, text in write_docs.pages().items()
        if path.read_text(encoding="utf-8") != text
    ] == []
