"""A whole `check`, to the terminal and to HTML, beside importing the libraries that it uses."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import EXAMPLES, FLAMECHECK, Figure, in_turns, timing

IMPORTS = (sys.executable, "-c", "import numpy, yaml, click, rich.console, jinja2")


def figures() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        yield _against_imports("A whole check", 3, "vrf-office-r32.yaml")
        for gas in ("R-290", "R-32"):
            what = f"A check of the {gas} wall split with its risk and its HTML report"
            example = f"wall-split-{gas.replace('R-', 'r')}.yaml"
            yield _against_imports(what, 10, example, "-o", Path(folder, "report.html"))


def _against_imports(what: str, target: float, example: str, *options: object) -> Figure:
    check = timing(*FLAMECHECK, "check", EXAMPLES / example, *options)
    own, imports = in_turns(check, timing(*IMPORTS), rounds=7)
    detail = f"{own:.2f} s against {imports:.2f} s"
    return Figure(
        f"{what}, against importing the libraries that it uses", own / imports, target, detail
    )
