"""Small Open-PSA models, and what flamecheck and SCRAM make of them."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest

MODELS = Path("/usr/share/scram/input")
# This model uses every kind of construct that describes a detector, a valve and an event tree.
LEAK = Path(__file__).with_name("leak-response.xml")
needs_scram = pytest.mark.skipif(
    not (shutil.which("scram") and MODELS.is_dir()),
    reason="Debian's scram package is not installed",
)


def answers(run, *args):
    done = run("tree", *args, "--format", "json")
    assert done.exit_code == 0, done.stderr
    return json.loads(done.stdout)


def probability(run, *args):
    return answers(run, *args)["probability"]


def refusal(run, write, content, cause):
    """Return what is said of a model, after checking that it is refused for this cause."""
    done = run("tree", write("t.xml", content.encode()))
    assert done.exit_code == 2
    assert cause in done.stderr
    return done.stderr


def scram_report(*files, order=1):
    command = ["scram", "--bdd", "--probability", "true", "--ccf", "true", "-l", str(order), *files]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    return None if done.returncode else done.stdout


def scram(*files, order=1):
    """Return SCRAM's count of cut sets and its probability, or None if it refuses the model."""
    if (report := scram_report(*files, order=order)) is None:
        return None
    (found,) = re.findall(
        r'<sum-of-products [^>]*products="(\d+)"[^>]*probability="([^"]+)"', report
    )
    return int(found[0]), float(found[1])


def floats(*values):
    return "".join(f'<float value="{value}"/>' for value in values)


def parameter(name, value, unit=""):
    inside = value if isinstance(value, str) else floats(value)
    unit = unit and f'unit="{unit}"'
    return f'<define-parameter name="{name}" {unit}>{inside}</define-parameter>'


def model(
    gate='<or><event name="a"/><event name="b"/></or>', event='<float value="0.1"/>', more=""
):
    return f"""<opsa-mef><define-fault-tree name="t">
        <define-gate name="top">{gate}</define-gate>
        <define-basic-event name="a">{event}</define-basic-event>
        <define-basic-event name="b"><float value="0.2"/></define-basic-event></define-fault-tree>
        {more}</opsa-mef>"""
