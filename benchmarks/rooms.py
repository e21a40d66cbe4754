"""The whole-life risk of a room unit, beside its rules alone and beside a thousand rooms."""

import re
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import yaml

from benchmarks.measuring import EXAMPLES, FLAMECHECK, Figure, process


def figures() -> Iterator[Figure]:
    text = (EXAMPLES / "wall-split-r290.yaml").read_text(encoding="utf-8")
    certain = yaml.load(re.sub(r"\S+ to (?=\d)", "", text), yaml.BaseLoader)
    rules = {key: value for key, value in certain.items() if key != "risk"}
    rules["standards"] = certain["standards"][:2]
    draws = np.random.default_rng(0).uniform((8, 2.2), (60, 3.2), (1000, 2))
    many = certain | {"spaces": [{"area": f"{a:.2f} m2", "height": f"{h:.2f} m"} for a, h in draws]}
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, f"{n}.yaml") for n in range(3)]
        for file, design in zip(files, (rules, certain, many), strict=True):
            file.write_text(yaml.safe_dump(design), encoding="utf-8")
        alone, whole = (process(*FLAMECHECK, "check", file) for file in files[:2])
        thousand = process(*FLAMECHECK, "check", files[2], repeats=1)
    yield Figure(
        "A check over the whole life, against its rules alone",
        whole.seconds / alone.seconds,
        2,
        f"{whole.seconds:.2f} s against {alone.seconds:.2f} s",
    )
    yield Figure(
        "The same in 1,000 rooms, against one",
        thousand.seconds / whole.seconds,
        100,
        f"{thousand.seconds:.1f} s against {whole.seconds:.2f} s",
    )
    yield Figure("Its memory", thousand.megabytes, 1000, "peak resident", unit="MB")
