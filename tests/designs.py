"""Designs for tests, from plain Python data."""

import json
from copy import deepcopy
from pathlib import Path

import yaml

import checker
from checker.api.single import library_of
from checker.designs.loading import design_from
from checker.engine.assess import assess
from checker.engine.pack_choice import choose_packs
from checker.inputs.documents import parse_document
from checker.problems import Problems
from checker.report.json.result_json import result_json
from checker.report.sections.limits_view import limits_json
from checker.search.limits import charge_search, find_limits

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
LB, FT = 0.45359237, 0.3048
CFM = FT**3 / 60
YEAR = 365 * 86400


def example(name):
    return yaml.load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def changed(data, **changes):
    """A copy with `equipment__charge="2 kg"` and the like. None takes the key out."""
    data = deepcopy(data)
    for path, value in changes.items():
        *parents, key = (int(part) if part.isdigit() else part for part in path.split("__"))
        node = data
        for parent in parents:
            node = node[parent] if isinstance(parent, int) else node.setdefault(parent, {})
        if value is None:
            node.pop(key, None)
        else:
            node[key] = value
    return data


def load(data, rules=()):
    problems = Problems()
    root = parse_document(json.dumps(data, indent=1, ensure_ascii=False), "design", problems)
    return design_from(root, library_of(rules), problems)


def report(data, *standards, rules=(), **options):
    library = library_of(rules)
    return checker.check(load(data, library), standards, rules=library, **options)


def checked(data, *standards, **options):
    return report(data, *standards, **options).to_dict()


def assessment(data, *standards, rules=(), **options):
    """A check without its fixes, last dates and schedule, which take most of its time."""
    library = library_of(rules)
    design = load(data, library)
    return assess(design, library, choose_packs(design, library, standards), **options)


def assessed(data, *standards, **options):
    """The JSON of that assessment. It has no inputs and no hashes."""
    return result_json(assessment(data, *standards, **options))


def limits(data, *standards, rules=()):
    library = library_of(rules)
    design = load(data, library)
    return limits_json(
        find_limits(charge_search(design, library, choose_packs(design, library, standards)))
    )


def result(found, rule, subject=None):
    """The one result of a rule, in a JSON report."""
    (one,) = (r for r in found["results"] if r["rule"] == rule and subject in (None, r["subject"]))
    return one


def value(found, rule, name, subject=None):
    return result(found, rule, subject)["values"][name]["value"]


SIGNED = {"by": "Test house", "document": "Report TH-7"}
LIGHTER = {
    "name": "Occupant's lighter",
    "type": "flame",
    "part_of_equipment": False,
    "stage": "use",
    "presence": 0.2,
    "operations": "5 /day",
    "duration": "5 s",
}
OTHER_STAGES = ("production", "transport", "storage", "installation", "service", "disposal")
IN_USE_ONLY = {stage: {"left_out": "Assessed in report TH-8"} for stage in OTHER_STAGES}


def supplied_clouds():
    """The wall split in use alone, with its clouds given, which makes it quick to assess. It passes."""
    wall = example("wall-split-r290")
    leaks = [
        {"frequency": "1e-5 /year", "flammable_volume": "0.06 m3", "flammable_time": "4 min"},
        {"frequency": "1e-6 /year", "flammable_volume": "2 m3", "flammable_time": "1 h"},
    ]
    evidence = {key: entry for key, entry in wall["evidence"].items() if key != "measure-credits"}
    return changed(
        wall,
        ignition_sources=[*wall["ignition_sources"], LIGHTER],
        risk={"stock": "1e6", "stages": {"use": {"leaks": leaks}, **IN_USE_ONLY}},
        evidence=evidence | dict.fromkeys(("supplied-clouds", "uncertainty-band"), SIGNED),
    )
