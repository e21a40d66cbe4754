import json
from pathlib import Path

import pytest

from tests.designs import EXAMPLES
from tests.trees.models import (
    MODELS,
    floats,
    model,
    needs_scram,
    parameter,
    probability,
    refusal,
    scram,
)


@needs_scram
@pytest.mark.parametrize(
    "pattern",
    ["Baobab/baobab1*", "Baobab/baobab2*", "Chinese/chinese*", "BSCU/*", "Lift/*", "ne574/*", "Theatre/*", "ThreeMotor/three_motor.xml", "TwoTrain/two_train.xml", "TwoTrain/common_cause.xml", "SmallTree/*", "HIPPS/*"],
)  # fmt: skip
def test_scram_gives_the_same_six_digits_and_reads_what_is_written(run, pattern):
    files = sorted(MODELS.glob(pattern))
    ours = probability(run, *files, "-o", "out.xml")
    assert float(f"{ours:.6g}") == scram(*files)[1] == scram("out.xml")[1]
    assert probability(run, "out.xml") == pytest.approx(ours, rel=1e-12)


@needs_scram
def test_a_large_tree_with_negations(run):
    # SCRAM 0.16.2 gives this value, but takes some seconds for it.
    assert f"{probability(run, *MODELS.glob('CEA9601/*')):.6g}" == "2.38155e-06"


@needs_scram
@pytest.mark.parametrize("pattern", ["Baobab/baobab2*", "Chinese/chinese*"])
def test_scram_counts_the_same_cut_sets(run, pattern):
    files = sorted(MODELS.glob(pattern))
    assert (
        json.loads(run("tree", *files, "--cut-sets", "--format", "json").stdout)["cut_set_count"]
        == scram(*files, order=20)[0]
    )


@needs_scram
def test_scram_agrees_on_a_tree_with_states_and_sub_trees(run):
    chiller = EXAMPLES.parent / "standards" / "risk" / "chiller.yaml"
    ours = probability(run, chiller, "--design", EXAMPLES / "chiller-a.yaml", "-o", "out.xml")
    assert float(f"{ours:.6g}") == scram("out.xml")[1]


@pytest.mark.parametrize(
    ("kind", "expected"),
    [("and", 0.02), ("xor", 0.26), ("nand", 0.98), ("nor", 0.72), ("iff", 0.74), ("imply", 0.92)],
)
def test_connectives(run, write, kind, expected):
    assert probability(
        run, write("t.xml", model(f'<{kind}><event name="a"/><event name="b"/></{kind}>'))
    ) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (model(event="<histogram/>"), 3, "<histogram> is not supported"),
        (model(more='<define-alignment name="e"/>'), 5, "<define-alignment> is not supported"),
        (
            model(more='<define-substitution name="e"/>'),
            5,
            "<define-substitution> is not supported",
        ),
        (model(event='<float value="0.1" unit="fit"/>'), 3, '<float> has no attribute "unit"'),
        (model(event='<float value="0.1">0.2</float>'), 3, 'cannot hold the text "0.2"'),
        (model(gate='<event name="a"><event name="b"/></event>'), 2, "<event> is not supported"),
        (model(gate='<cardinality min="1" max="1"/>'), 2, "<cardinality> is not supported"),
        (model(gate='<gate name="absent"/>'), 2, '"absent" is not defined'),
        (model(gate='<not><gate name="top"/></not>'), 2, "cycle"),
        (model(event='<float value="1.5"/>'), 3, "not between 0 and 1"),
        (model(event='<float value="nan"/>'), 3, "not a number"),
        (model(event=""), 3, "has no probability"),
        (
            model(
                event='<parameter name="p"/>',
                more='<define-parameter name="p"><parameter name="p"/></define-parameter>',
            ),
            5,
            "depends on itself",
        ),
        (model(gate="<or>"), 2, "not valid XML"),
        ('<!DOCTYPE x [<!ENTITY e "0.1">]>' + model(event='<float value="&e;"/>'), 1, "entity"),
    ],
)
def test_what_cannot_be_read_is_refused_by_name(run, write, content, line, cause):
    assert refusal(run, write, content, cause).startswith(f"t.xml:{line}: ")


def event(name, attributes=""):
    return f'<define-basic-event name="{name}" {attributes}>{floats(0.3)}</define-basic-event>'


def tree(inside, name="other"):
    return f'<define-fault-tree name="{name}">{inside}</define-fault-tree>'


TRUE = '<constant value="true"/>'
SCRAM_REFUSES = [
    (tree(event("a")), '"a" is already defined'),
    (tree(event("c", 'role="private"') + event("c")), '"c" is already defined'),
    (tree(event("c") + event("c", 'role="private"')), '"other.c" is already defined'),
    (tree("", name="t"), '"t" is already defined'),
    (tree('<define-component name="c"/>' * 2), '"other.c" is already defined'),
    (tree(parameter("p", 1) * 2), '"p" is already defined'),
    (tree(event("c", 'role="privat"')), '"privat" is not a role here; did you mean "private"'),
    (tree(event("c", 'rol="private"')), 'no attribute "rol"; did you mean "role"'),
    (tree(f'<define-house-event name="h">{TRUE * 2}</define-house-event>'), "holds 2 elements"),
    (
        tree('<define-house-event name="h"><constant value="0.5"/></define-house-event>'),
        "neither true nor false",
    ),
    (tree(parameter("p", 1, "year")), 'did you mean "years"'),
]


@pytest.mark.parametrize(("more", "cause"), SCRAM_REFUSES)
def test_what_scram_refuses_is_refused(run, write, more, cause):
    assert refusal(run, write, model(more=more), cause).startswith("t.xml:5: ")


@needs_scram
def test_scram_does_refuse_those(write):
    assert scram(write("t.xml", model(more=tree(event("c")))))[1] == 0.28
    assert [scram(write("t.xml", model(more=more))) for more, _ in SCRAM_REFUSES] == [None] * 11


def test_xfta_has_another_root(run, write):
    content = "<!DOCTYPE open-psa>" + model().replace("opsa-mef", "open-psa")
    assert probability(run, write("t.xml", content)) == pytest.approx(0.28)


def test_the_mission_time_is_written_as_the_mission_time(run, write):
    law = '<exponential><parameter name="mission_time"/><system-mission-time/></exponential>'
    content = model('<event name="a"/>', law, tree(parameter("mission_time", 1e-9)))
    run("tree", write("t.xml", content), "--mission-time", 100, "-o", "out.xml")
    assert "mission time of 100 hours" in Path("out.xml").read_text()
    assert probability(run, "out.xml", "--mission-time", 24) == pytest.approx(24e-9)


@pytest.mark.parametrize(
    ("limit", "value", "cause"),
    [
        ("open_psa_elements.MAX_ELEMENTS", 8, "more than 8 elements"),
        ("tree_file.MAX_INPUTS", 1, "more than 1 inputs"),
        ("tree_file.MAX_GATES", 0, "or 0 gates"),
    ],
)
def test_a_file_beyond_a_limit_is_refused(run, write, monkeypatch, limit, value, cause):
    monkeypatch.setattr(f"checker.trees.files.{limit}", value)
    assert refusal(run, write, model(), cause).startswith("t.xml")


def test_the_reading_stops_after_some_errors(run, write):
    gates = "\n".join(
        f'<define-gate name="g{n}"><gate name="x{n}"/></define-gate>' for n in range(99)
    )
    said = refusal(run, write, model(more=tree(gates)), "stopped after 20 errors")
    assert said.count("is not defined") == 20
