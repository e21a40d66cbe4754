"""A large building as a project, with its limits and fixes, beside one ordinary check."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from random import Random

import yaml

from benchmarks.measuring import EXAMPLES, FLAMECHECK, Figure, in_turns, process, timing

_ROOMS_EACH = 10


def project(systems: int) -> dict[str, object]:
    """Return VRF systems with ten rooms each. No two rooms are alike, and about one in six fails."""
    rng = Random(0)
    rooms = [
        {
            "name": f"Room {n}",
            "area": f"{rng.uniform(12, 90):.1f} m2",
            "height": f"{rng.uniform(2.4, 3):.2f} m",
        }
        for n in range(systems * _ROOMS_EACH)
    ]
    return {
        "standards": ["ashrae-15"],
        "equipment": {
            "type": "vrf",
            "application": "comfort",
            "refrigerant": "R-32",
            "listed": True,
            "circulation": "on-detection",
            "factory_charge": "6 kg",
            "additional_charge": "50 g/m",
        },
        "installation": {
            "location": "occupied-space",
            "occupancy": "commercial",
            "probability": "high",
        },
        "mitigation": {
            "detector": True,
            "set_point": "15 %",
            "response_time": "15 s",
            "action_time": "10 s",
            "run_on_time": "5 min",
        },
        "spaces": rooms,
        "systems": [
            {
                "name": f"VRF-{n}",
                "equipment": {"pipe_length": f"{rng.uniform(30, 150):.0f} m"},
                "serves": [room["name"] for room in rooms[n * _ROOMS_EACH :][:_ROOMS_EACH]],
            }
            for n in range(systems)
        ],
    }


def figures() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        small, large = Path(folder, "small.yaml"), Path(folder, "large.yaml")
        schedule = Path(folder, "schedule.csv")
        small.write_text(yaml.safe_dump(project(20)), encoding="utf-8")
        large.write_text(yaml.safe_dump(project(200)), encoding="utf-8")
        commands = [(*FLAMECHECK, "check", each, "-o", schedule) for each in (small, large)]
        ordinary = timing(*FLAMECHECK, "check", EXAMPLES / "vrf-office-r32.yaml")
        one, tenth, whole = in_turns(ordinary, *(timing(*each) for each in commands), rounds=3)
        megabytes = process(*commands[1], repeats=1).megabytes
    yield Figure(
        "A project of 200 systems in 2,000 rooms, with limits and fixes, against one check",
        whole / one,
        15,
        f"{whole:.1f} s against {one:.2f} s",
    )
    yield Figure("Its memory", megabytes, 1000, "peak resident", unit="MB")
    yield Figure(
        "That project against a tenth of it",
        whole / tenth,
        12,
        f"{whole:.1f} s against {tenth:.1f} s",
    )
