"""Fault trees beside SCRAM, whole process against whole process, on the models that SCRAM ships."""

import re
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import FLAMECHECK, Figure, process

MODELS = Path("/usr/share/scram/input")
# SCRAM always lists cut sets too. Limiting their order leaves it only the work that is compared.
SCRAM = ("scram", "--bdd", "--limit-order", 1, "-o", "/dev/null")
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
