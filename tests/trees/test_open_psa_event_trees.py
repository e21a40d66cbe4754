import json
import random
from itertools import count
from math import exp
from xml.etree import ElementTree

import pytest

from tests.designs import changed, supplied_clouds
from tests.trees.models import (
    LEAK,
    MODELS,
    answers,
    floats,
    needs_scram,
    refusal,
    scram_report,
)

TEXT = LEAK.read_text(encoding="utf-8")
COLLECT_LEAKS = '<collect-expression><parameter name="leaks"/></collect-expression>'


def scram_sequences(*files):
    starts = ElementTree.fromstring(scram_report(*files)).findall("results/initiating-event")
    return {
        (f"{start.get('name')}." if len(starts) > 1 else "") + one.get("name"): float(
            one.get("value")
        )
        for start in starts
        for one in start
    }


@needs_scram
@pytest.mark.parametrize(
    "patterns",
    ["EventTrees/attack.xml", "EventTrees/bcd.xml", "EventTrees/gas_leak/*", "ThreeMotor/*", "TwoTrain/two_train.xml TwoTrain/event_tree.xml"],
)  # fmt: skip
def test_scram_gives_the_same_sequences(run, patterns):
    files = [file for pattern in patterns.split() for file in sorted(MODELS.glob(pattern))]
    assert answers(run, *files)["outcomes"] == pytest.approx(scram_sequences(*files), rel=5e-6)


def random_model(seed):
    """An event tree whose paths may overlap, and set house events between their formulas."""
    draw = random.Random(seed)
    forks = count()

    def instruction():
        if draw.random() < 0.4:
            value = draw.choice(["true", "false"])
            return f'<set-house-event name="h{draw.randrange(2)}"><constant value="{value}"/></set-house-event>'
        gate = f'<gate name="g{draw.randrange(4)}"/>'
        return f"<collect-formula>{draw.choice([gate, f'<not>{gate}</not>'])}</collect-formula>"

    def branch(depth):
        start = "".join(instruction() for _ in range(draw.randrange(3)))
        if depth == 3 or (next(forks) and draw.random() < 0.3):
            return f'{start}<sequence name="s{draw.randrange(3)}"/>'
        paths = "".join(f'<path state="{state}">{branch(depth + 1)}</path>' for state in "ab")
        return f'{start}<fork functional-event="f{depth}">{paths}</fork>'

    def gate(number):
        names = [*(f"g{n}" for n in range(number)), "h0", "h1", "e0", "e1", "e2", "e3"]
        inputs = "".join(f'<event name="{name}"/>' for name in draw.sample(names, 3))
        # SCRAM 0.16.2 aborts if a house event is set below an at-least gate.
        formula = draw.choice(["<and>{}</and>", "<or>{}</or>"])
        return f'<define-gate name="g{number}">{formula.format(inputs)}</define-gate>'

    return f"""<opsa-mef><define-initiating-event name="i" event-tree="t"/><define-event-tree name="t">
        {"".join(f'<define-functional-event name="f{n}"/>' for n in range(3))}
        {"".join(f'<define-sequence name="s{n}"/>' for n in range(3))}
        <initial-state><collect-formula><event name="e4"/></collect-formula>{branch(0)}</initial-state>
        </define-event-tree><define-fault-tree name="ft">{"".join(map(gate, range(4)))}
        {"".join(f'<define-basic-event name="e{n}">{floats(draw.random())}</define-basic-event>' for n in range(5))}
        <define-house-event name="h0"><constant value="true"/></define-house-event>
        <define-house-event name="h1"/></define-fault-tree></opsa-mef>"""


@needs_scram
@pytest.mark.parametrize("seed", range(5))
def test_scram_agrees_on_random_event_trees(run, write, seed):
    file = write("t.xml", random_model(seed))
    assert answers(run, file)["outcomes"] == pytest.approx(scram_sequences(file), rel=5e-6)


def ignitions_per_leak():
    valve = 1 - 0.999 * exp(-0.004)
    sensor = 1 - exp(-2e-6 * 4380)
    works = (1 - valve) * (1 - 0.1 * sensor) * (1 - (0.9 * sensor) ** 2)
    return (1 - works) * 0.01


def test_a_collected_rate_makes_the_sequences_frequencies(run):
    found = answers(run, LEAK)
    ignition, safe = (found["outcomes"][name]["value"] for name in ("ignition", "safe"))
    assert (ignition, ignition + safe) == pytest.approx((0.002 * ignitions_per_leak(), 0.002))
    assert found["sequences"][1]["path"] == ["isolation: fails", "source: on"]
    assert "/year" in run("tree", LEAK).stdout


def test_without_a_rate_the_sequences_are_probabilities(run, write):
    file = write("t.xml", TEXT.replace(COLLECT_LEAKS, ""))
    found = answers(run, file, "--outcome", "ignition", "--importance", "--threshold", "1e-5")
    (sequence,) = found["sequences"]
    assert sequence["initiating_event"] == "leak"
    assert sequence["probability"] == pytest.approx(ignitions_per_leak())
    assert found["uncertainty"]["exceedance"] == 1
    flame = next(one for one in found["importance"] if one["event"] == "flame")
    assert flame["birnbaum"] == pytest.approx(ignitions_per_leak() / 0.01)
    assert "year" not in run("tree", file, "--show").stdout


def test_a_design_needs_an_event_tree_with_a_frequency(run, write):
    design = changed(supplied_clouds(), standards=["tolerable-risk"], risk={"model": "t.xml"})
    write("d.json", json.dumps(design))
    write("t.xml", TEXT.replace('"years-1"><float value="0.002"', '"hours-1"><float value="1e-6"'))
    risk = json.loads(run("check", "d.json", "--format", "json").stdout)["risk"]
    assert risk["ignition_frequency"]["value"] == pytest.approx(8760e-6 * ignitions_per_leak())
    write("t.xml", TEXT.replace(COLLECT_LEAKS, ""))
    done = run("check", "d.json")
    assert done.exit_code != 0
    assert "does not say how often it starts" in " ".join(done.output.split())


BURNS = '<sequence name="ignition"/>'


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("<block>", "<block><if/>", "<if> is not supported"),
        ("<block>", '<block><rule name="isolation-fails"/>', 'comes back to "isolation-fails"'),
        ("<block>", '<block><event-tree name="encounter"/>', "<event-tree> is not supported here"),
        ("<block>", f"<block>{COLLECT_LEAKS}", "collects 2 frequencies"),
        ("<block>", f"<block><collect-expression>{floats(-1)}</collect-expression>", "0 or more"),
        (BURNS, '<branch name="burns"/>', 'comes back to "burns"'),
        (BURNS, '<sequence name="cloud"/>', 'comes back to "encounter"'),
        (BURNS, '<sequence name="ignitio"/>', 'did you mean "ignition"'),
        (BURNS, "", "a branch ends with"),
        ('state="off"', 'state="on"', 'two paths for "source: on"'),
        ('functional-event="source"', 'functional-event="isolation"', '"isolation" is not defined'),
        ('<define-sequence name="ignition"/>', '<define-sequence name="safe"/>', "already defined"),
        ('<event-tree name="encounter"/>', "", "no initiating event leads to this event tree"),
        (' event-tree="response"', "", 'needs the attribute "event-tree"'),
        ('<set-house-event name="alarm-sounds"', '<set-house-event name="flame"', "not a house-event"),
        ("<set-house-event ", '<set-house-event direction="both" ', '"both" is not supported'),
        ("<define-rule ", '<define-initiating-event name="x" event-tree="encounter"/><define-rule ', "others do not"),
    ],
)  # fmt: skip
def test_a_wrong_event_tree_is_refused(run, write, old, new, cause):
    assert refusal(run, write, TEXT.replace(old, new), cause).startswith("t.xml:")


@pytest.mark.parametrize(("limit", "cause"), [("PATHS", "2 paths"), ("STEPS", "2 steps"), ("PATH_LENGTH", "2 steps of one kind")])  # fmt: skip
def test_event_trees_beyond_a_limit_are_refused(run, write, monkeypatch, limit, cause):
    monkeypatch.setattr(f"checker.trees.files.open_psa_gates.MAX_{limit}", 2)
    assert "too large" in refusal(run, write, TEXT, cause)
