"""The examples inside the shipped rules."""

import pytest

from checker.engine.examples import run_example
from checker.engine.library import open_library

LIBRARY = open_library()
PACKS = [LIBRARY.pack(id_) for id_ in LIBRARY.ids]
RULES = [(pack, rule) for pack in PACKS for rule in (*pack.scope, *pack.rules)]


@pytest.mark.parametrize(
    ("pack", "rule", "example"),
    [
        pytest.param(p, r, e, id=f"{p.id}/{r.id}:{e.expect.place.line}")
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
