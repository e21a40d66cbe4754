"""The whole-life risk of a room unit: alone, in a thousand rooms, and as a curve."""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import yaml

from benchmarks.first_release import first_release
from benchmarks.measuring import EXAMPLES, FLAMECHECK, ROOT, Figure, in_turns, process, timing

WALL_SPLIT = EXAMPLES / "wall-split-r290.yaml"
_CURVE = """
import sys
from checker.api.single import library_of, load_design
from checker.search.curves import risk_curve
from checker.search.limits import charge_search
library = library_of(())
search = charge_search(load_design(sys.argv[1], rules=library), library, [])
assert risk_curve(search, 34.0, 1e-8 / 31_536_000)
"""
# This prints the seconds that the room model takes for three leaks in each of 1,000 rooms.
_ROOM_MODEL = """
import importlib, sys, time
import numpy as np
sys.path.insert(0, sys.argv[1])
clouds = importlib.import_module(f"checker.{sys.argv[2]}.clouds")
area, height = np.random.default_rng(0).uniform((8, 2.2), (60, 3.2), (1000, 2)).T
times = np.array([[240.0], [1080.0], [14400.0]])
rooms = clouds.Scenarios.of(
    area=area, height=height, release_height=1.8, outlet_height=height, gas_flow=0.166 / times,
    leak_time=times, buoyancy=0.52, lfl=0.021, ufl=0.095, opening=0.03, mixing=1.1e-5,
)
start = time.perf_counter()
clouds.room_clouds([rooms])
print(time.perf_counter() - start)
"""


def _room_model_seconds(checkout: Path, package: str) -> float:
    command = [sys.executable, "-c", _ROOM_MODEL, str(checkout), package]
    return float(subprocess.run(command, capture_output=True, check=True).stdout)


def _thousand_rooms() -> dict[str, object]:
    """Return a design that both releases read: single values, and three leaks in each room."""
    draws = np.random.default_rng(0).uniform((8, 2.2), (60, 3.2), (1000, 2))
    source = {"part_of_equipment": False, "presence": 1, "operations": "2 /day", "duration": "5 s"}
    work = {
        "tasks": 1,
        "work_time": "2 h",
        "release_height": "1.8 m",
        "leaks": [{"probability": 1e-3, "rate": "1 kg/h"}],
    }
    leaks = [
        {"frequency": "1e-5 /year", "hole": "0.1 mm", "phase": "vapour"},
        {"frequency": "1e-6 /year", "duration": "4 min"},
    ]
    stages = {"use": {"leaks": leaks}, "installation": work, "service": work, "disposal": work}
    return {
        "standards": ["tolerable-risk"],
        "equipment": {"refrigerant": "R-290", "charge": "300 g", "mounting": "wall"},
        "spaces": [{"area": f"{a:.2f} m2", "height": f"{h:.2f} m"} for a, h in draws],
        "ignition_sources": [
            source | {"type": "flame"},
            source | {"type": "electrical", "height": "0.3 m"},
        ],
        "risk": {"life": "15 year", "stages": stages},
    }


def figures() -> Iterator[Figure]:
    wall = yaml.load(WALL_SPLIT.read_text(encoding="utf-8"), yaml.BaseLoader)
    rules = {key: value for key, value in wall.items() if key != "risk"}
    rules["standards"] = wall["standards"][:2]
    with tempfile.TemporaryDirectory() as folder:
        rules_file, many_file = Path(folder, "rules.yaml"), Path(folder, "many.yaml")
        rules_file.write_text(yaml.safe_dump(rules), encoding="utf-8")
        many_file.write_text(yaml.safe_dump(_thousand_rooms()), encoding="utf-8")
        alone, whole = (
            process(*FLAMECHECK, "check", f, repeats=3) for f in (rules_file, WALL_SPLIT)
        )
        curve = process(sys.executable, "-c", _CURVE, WALL_SPLIT, repeats=2)
        megabytes = process(*FLAMECHECK, "check", many_file, repeats=1).megabytes
        releases = (FLAMECHECK, first_release(Path(folder, "old")))
        thousand, before = in_turns(
            *(timing(*each, "check", many_file) for each in releases), rounds=3
        )
        old_model = _room_model_seconds(Path(folder, "old"), "risk")
    model = _room_model_seconds(ROOT, "models")
    yield Figure(
        "A check over the whole life, with ranges, against its rules alone",
        whole.seconds / alone.seconds,
        2,
        f"{whole.seconds:.2f} s against {alone.seconds:.2f} s",
    )
    yield Figure(
        "The curve by risk with its band, against that check",
        curve.seconds / whole.seconds,
        5,
        f"{curve.seconds:.2f} s against {whole.seconds:.2f} s",
    )
    yield Figure(
        "Speed over the first release: the room model on 1,000 rooms",
        old_model / model,
        5,
        f"{model:.2f} s against {old_model:.1f} s",
        at_least=True,
    )
    yield Figure(
        "The same for the whole command, which also tries more release heights",
        before / thousand,
        5,
        f"{thousand:.1f} s against {before:.1f} s",
        at_least=True,
    )
    yield Figure("Its memory", megabytes, 1000, "peak resident", unit="MB")
