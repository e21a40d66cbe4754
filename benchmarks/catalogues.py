"""Whole processes on large CSV files, beside Python's csv module reading and rewriting them."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.measuring import FLAMECHECK, Figure, in_turns, process, timing

COPY = """import csv, sys
with open(sys.argv[1], newline="") as rows, open(sys.argv[2], "w", newline="") as out:
    csv.writer(out).writerows(csv.reader(rows))"""
CHOICES = {
    "refrigerant": ["R-290", "R-32", "R-454B", "R-1234yf"],
    "type": ["split", "multi-split", "packaged"],
    "application": ["comfort"],
    "mounting": ["wall", "floor", "ceiling"],
    "sealed": ["yes", "no"],
    "listed": ["yes"],
    "location": ["occupied-space"],
    "occupancy": ["residential", "commercial"],
    "probability": ["high"],
}


def write_table(path: Path, size: int) -> Path:
    generator = np.random.default_rng(size)
    with path.open("w", encoding="utf-8") as file:
        file.write(f"name,charge (kg),area (m2),height (m),{','.join(CHOICES)}\n")
        for start in range(0, size, 10_000):
            count = min(size, 10_000)
            numbers = generator.uniform((0.1, 5, 2.3), (6, 120, 3.5), (count, 3)).tolist()
            words = zip(
                *(generator.choice(own, count).tolist() for own in CHOICES.values()), strict=True
            )
            for n, ((charge, area, height), rest) in enumerate(
                zip(numbers, words, strict=True), start
            ):
                file.write(f"Model {n},{charge:.3f},{area:.1f},{height:.2f},{','.join(rest)}\n")
    return path


def figures() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        tables = [write_table(Path(folder, f"{size}.csv"), size) for size in (1, 10**5, 10**6)]
        out, standards = Path(folder, "out.csv"), ("--standard", "ashrae-15,iec-60335-2-40")
        checks = [(*FLAMECHECK, "check", table, *standards, "-o", out) for table in tables]
        copies = [(sys.executable, "-c", COPY, table, out) for table in tables[:2]]
        one, usual, idle, copy = in_turns(
            *(timing(*each) for each in (*checks[:2], *copies)), rounds=7
        )
        large = process(*checks[2], repeats=2)
    ours, theirs = usual - one, copy - idle
    yield Figure(
        "100,000 rows under two standards, against copying them with `csv`, start-up aside",
        ours / theirs,
        10,
        f"{ours:.2f} s against {theirs:.2f} s",
    )
    yield Figure(
        "1,000,000 rows, against 100,000",
        large.seconds / usual,
        12,
        f"{large.seconds:.1f} s against {usual:.2f} s",
    )
    yield Figure("Its memory", large.megabytes, 1000, "peak resident", unit="MB")
