"""Give the same facts to flamecheck by each of its ways in.

The facts are a design as `tests.false_passes.drawing` draws it: a dictionary by field path.
"""

import csv
import json
import re

import checker
from checker.web.app import create_app
from tests.false_passes.drawing import LIBRARY, as_text
from tests.false_passes.drawing import as_data as as_filled_data

FIELDS = LIBRARY.fields
CLIENT = create_app(LIBRARY).test_client()


def as_data(facts):
    """Return the keys of a design file. None is an empty key."""
    empty = {path: None for path, value in facts.items() if value is None}
    return as_filled_data({p: value for p, value in facts.items() if p not in empty}) | empty


def as_file(folder, stem, facts, **keys):
    path = folder / f"{stem}.json"
    path.write_text(json.dumps(as_data(facts) | keys, indent=1), encoding="utf-8")
    return path


def cells(facts):
    """Return the cells of a row by their headers. None is an empty cell."""
    row = {}
    for path, value in facts.items():
        if not isinstance(value, list):
            row[path] = "" if value is None else as_text(path, value)
        elif FIELDS[path].shape == "checklist":
            row |= {f"{path}.{item['name']}": item.get("reason") for item in value}
        elif not value:
            row[path] = "none"
        for index, item in enumerate(value if FIELDS[path].shape == "list" else ()):
            row |= {f"{path}[{index}].{k}": as_text(f"{path}.{k}", v) for k, v in item.items()}
    return row


def as_table(folder, rows):
    path = folder / "rows.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list({header: None for row in rows for header in row}))
        writer.writeheader()
        writer.writerows(rows)
    return path


def as_one_file(folder, standards, shared, own):
    return checker.check(as_file(folder, "whole", shared | own, standards=standards)).verdict


def over_a_base(folder, standards, shared, own):
    base = as_file(folder, "base", shared, standards=standards)
    design = as_file(folder, "own", own, name="X")
    return checker.check_many(design, base=base, limits=False).verdict


def as_a_row(folder, standards, shared, own):
    base = as_file(folder, "base", shared, standards=standards)
    table = as_table(folder, [{"name": name} | cells(own) for name in "XY"])
    return checker.check_many(table, base=base, decimal=".", limits=False).verdict


def as_a_schedule(folder, standards, shared, own):
    """Each room is a row, and what is about the whole system stands in the last."""
    rooms = (shared | own).get("spaces")
    shared, own = ({p: v for p, v in each.items() if p != "spaces"} for each in (shared, own))
    of_unit = {path: value for path, value in own.items() if FIELDS.override_of(path)}
    rows = [{"System": "X"} | cells({"spaces": [room]} | of_unit) for room in rooms]
    rows[-1] |= cells(own)
    base = as_file(folder, "base", shared, standards=standards)
    project = checker.load_schedule(as_table(folder, rows), "System", base=base, decimal=".")
    return checker.check(project).verdict


def as_project(standards, shared, own):
    serves = [room["name"] for room in shared.get("spaces", ()) if "spaces" not in own]
    system = {"name": "X", "serves": serves} | as_data(own)
    return as_data(shared) | {"standards": standards, "systems": [system]}


def as_a_system(folder, standards, shared, own):
    return checker.check(as_project(standards, shared, own)).verdict


def on_the_page(folder, standards, shared, own):
    """The shared facts are on the page, and the user adds the others."""
    before, after = (as_data(each) | {"standards": standards} for each in (shared, shared | own))
    sent = {"before": json.dumps(before), "after": json.dumps(after)}
    for (*keys, last), _, value in CLIENT.post("/edit", data=sent).json["changes"]:
        parent = after
        for key in keys:
            parent = parent[key]
        parent[last] = value
    answer = CLIENT.post("/check", data=json.dumps(after)).text
    return "error" if "No verdict" in answer else re.search(r'class="verdict (\w+)"', answer)[1]


MERGES = (over_a_base, as_a_row, as_a_schedule, as_a_system)


def verdict(way, *arguments):
    try:
        return way(*arguments)
    except checker.InputError:
        return "error"
