"""However a model is rearranged, only a sound result or a clear error may come out."""

import copy
import json
from xml.etree import ElementTree

from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from checker.cli.main import main
from tests.trees.models import LEAK

ROOT = ElementTree.parse(LEAK).getroot()
TAGS = sorted(
    {element.tag for element in ROOT.iter()}
    | {"Weibull", "exponential", "lognormal-deviate", "gamma-deviate", "div", "pow", "log", "xor"}
)
ATTRIBUTES = sorted({pair for element in ROOT.iter() for pair in element.items()})
VALUES = ["", "0", "1", "-1", "3", "1e308", "1e-320", "nan", "hours", "hours-1", "private", "alpha-factor", "phi-factor", "beta-factor", "a#1"]  # fmt: skip


@st.composite
def rearranged(draw):
    root = copy.deepcopy(ROOT)
    for _ in range(draw(st.integers(1, 3))):
        pairs = [(parent, child) for parent in root.iter() for child in parent]
        parent, child = draw(st.sampled_from(pairs))
        change = draw(
            st.sampled_from(["remove", "insert", "replace", "rename", "set", "set", "set"])
        )
        if change in ("insert", "replace"):
            parent.insert(list(parent).index(child), copy.deepcopy(draw(st.sampled_from(pairs))[1]))
        if change in ("remove", "replace"):
            parent.remove(child)
        if change == "rename":
            child.tag = draw(st.sampled_from(TAGS))
        if change == "set":
            key = draw(st.sampled_from(child.keys() or ["unit", "role"]))
            alike = [value for name, value in ATTRIBUTES if name == key]
            child.set(key, draw(st.sampled_from(alike + VALUES)))
    return ElementTree.tostring(root)


@given(
    rearranged(),
    st.sampled_from([[], ["--cut-sets", "--importance", "--sensitivity", "--uncertainty"], ["--top", "not-isolated", "--simulate", "9"]]),
)  # fmt: skip
def test_rearranged_models(tmp_path_factory, content, options):
    file = tmp_path_factory.getbasetemp() / "rearranged.xml"
    file.write_bytes(content)
    arguments = ["tree", str(file), "--format", "json", *options]
    done = CliRunner().invoke(main, arguments, catch_exceptions=False)
    assert done.exit_code in (0, 2), done.stderr
    if done.exit_code == 0:
        found = json.loads(done.stdout)
        for value in found.get("outcomes", {"top": found["probability"]}).values():
            assert 0 <= (value["value"] if isinstance(value, dict) else value) < float("inf")
