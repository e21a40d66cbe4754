"""A small leak, and the commands that take it to OpenFOAM and back."""

import json
from pathlib import Path

from click.testing import CliRunner

import checker
from checker.cli.main import main
from checker.risk.imported_clouds import CfdRoom
from tests.designs import changed

NAME = 'Unit */ "1"; #codeStream {}\n#include "/nowhere" $x {{ 7 * 7 }}'
SOCKET = {
    "type": "electrical",
    "part_of_equipment": False,
    "presence": 1,
    "operations": "2 /day",
    "duration": "1 s",
    "height": "0.1 m",
}
DESIGN = {
    "name": NAME,
    "standards": ["tolerable-risk"],
    "equipment": {"refrigerant": "R-290", "charge": "60 g", "release_height": "0.4 m"},
    "spaces": [{"name": NAME, "area": "3 m2", "height": "2 m"}],
    "ignition_sources": [SOCKET],
    "risk": {
        "stages": {
            "use": {"leaks": [{"name": "Burst", "frequency": "1e-5 /year", "duration": "1 min"}]}
        }
    },
}
FAN = {
    "equipment__circulation": "continuous",
    "equipment__circulation_airflow": "100 m3/h",
    "risk__reliability__ventilation__failure_on_demand": 0.1,
}


def command(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def saved(design, path="d.json"):
    Path(path).write_text(json.dumps(design), encoding="utf-8")
    return path


def with_cloud(file="cloud.json", **changes):
    return saved(changed(DESIGN, risk__stages__use__leaks__0__cloud=str(file), **changes))


def exported(folder, *options, **changes):
    design = saved(changed(DESIGN, **changes), Path(folder).with_suffix(".json"))
    return command(
        "cfd", "export", design, "--leak", "burst", "-o", folder, "--refine", "0.5", *options
    )


def leak_of(path):
    report = checker.check(path).to_dict()
    return report["risk"]["leaks"][0], {each["rule"]: each["outcome"] for each in report["results"]}


ROOM = CfdRoom(
    3.0, 2.0, 0.4, 2.0, 0.033361 / 60, 60.0, 0.044 / 0.02896 - 1, 0.038 / 1.79846, 0.03, 0.6
)
