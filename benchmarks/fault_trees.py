"""Fault trees beside SCRAM, on the models that SCRAM ships and on four of the Aralia trees.

The Aralia trees are not part of this project. To include them, set FLAMECHECK_ARALIA to a folder with
edf9202.xml, edf9203.xml, edf9204.xml and das9701.xml, from input/Aralia in github.com/rakhimov/scram.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.measuring import FLAMECHECK, Figure, call, process

MODELS = Path("/usr/share/scram/input")
# SCRAM always lists cut sets too. Limiting their order leaves it only the work that is compared.
SCRAM = ("scram", "--bdd", "--limit-order", 1, "-o", "/dev/null")
ARALIA = "FLAMECHECK_ARALIA"
# The probabilities that SCRAM gives.
EDF = {"edf9202": 0.781302, "edf9203": 0.599589, "edf9204": 0.525374}
DAS = {"das9701": 0.0744694}
DEVIATE = r'<lognormal-deviate>\g<0><float value="3"/><float value="0.95"/></lognormal-deviate>'


def figures() -> Iterator[Figure]:
    if not shutil.which("scram"):
        raise SystemExit("This benchmark needs Debian's scram package.")
    with tempfile.TemporaryDirectory() as folder:
        # As shipped, Baobab1 has no distributions, which would leave nothing to draw.
        events = Path(folder, "events.xml")
        events.write_text(
            re.sub(
                r"<float [^>]*/>", DEVIATE, (MODELS / "Baobab/baobab1-basic-events.xml").read_text()
            )
        )
        files = (MODELS / "Baobab/baobab1.xml", events)
        theirs = process(
            *SCRAM, "--uncertainty", "true", "--num-trials", 100_000, *files, repeats=2
        )
        ours = process(*FLAMECHECK, "tree", "--uncertainty", "--trials", 100_000, *files, repeats=2)
    detail = f"{ours.seconds:.2f} s against {theirs.seconds:.2f} s"
    yield Figure(
        "Speed over SCRAM: 100,000 trials of Baobab1, every event lognormal",
        theirs.seconds / ours.seconds,
        2,
        detail,
        at_least=True,
    )

    files = sorted(MODELS.glob("CEA9601/*.xml"))
    theirs = process(*SCRAM, "--probability", "true", *files, repeats=2)
    ours = process(*FLAMECHECK, "tree", *files, repeats=2)
    detail = f"{ours.seconds:.2f} s against {theirs.seconds:.2f} s"
    yield Figure(
        "Time against SCRAM's: the probability of CEA9601", ours.seconds / theirs.seconds, 3, detail
    )
    yield Figure(
        "Its peak memory", ours.megabytes, 1000, f"SCRAM: {theirs.megabytes:.0f} MB", unit="MB"
    )
    if folder := os.environ.get(ARALIA):
        yield from aralia_figures(Path(folder))
    else:
        print(f"The Aralia trees are left out: set {ARALIA} to their folder.", file=sys.stderr)


def aralia_figures(folder: Path) -> Iterator[Figure]:
    """Time reading and solving. For SCRAM, the time of a tiny model is taken off as its start-up."""
    from checker.trees.solver.model import LIMITS, TooLarge

    scram = partial(process, *SCRAM, "--probability", "true")
    start_up = scram(MODELS / "Theatre/theatre.xml").seconds
    times = {
        name: (
            call(partial(solve, folder, name)),
            max(scram(folder / f"{name}.xml").seconds - start_up, 0),
        )
        for name in EDF
    }
    ours, theirs = map(sum, zip(*times.values(), strict=True))
    yield Figure(
        "Time against SCRAM's, without start-up: edf9202 to edf9204",
        ours / theirs,
        1,
        "; ".join(f"{name}: {a:.2f} s against {b:.2f} s" for name, (a, b) in times.items()),
    )

    started = time.perf_counter()
    try:
        solve(folder, "das9701")
        outcome = "solved"
    except TooLarge:
        outcome = "refused"
    seconds = time.perf_counter() - started
    yield Figure(
        "Time to solve or refuse das9701",
        seconds,
        # The operation that is under way at the limit still has to end.
        LIMITS.seconds + 5,
        f"{outcome}; SCRAM: {scram_within(folder / 'das9701.xml', LIMITS.seconds)}",
        unit="s",
    )


def solve(folder: Path, name: str) -> None:
    from checker.trees.files.open_psa import read_open_psa

    found = read_open_psa([folder / f"{name}.xml"]).analysis().measure
    if float(f"{found:.6g}") != (EDF | DAS)[name]:
        raise RuntimeError(f"{name} gave {found}, which is not SCRAM's probability")


def scram_within(file: Path, seconds: float) -> str:
    command = [*map(str, SCRAM), "--probability", "true", file]
    try:
        taken = call(partial(subprocess.run, command, check=True, timeout=seconds), repeats=1)
    except subprocess.TimeoutExpired:
        return f"no answer in {seconds:g} s"
    return f"{taken:.1f} s"
