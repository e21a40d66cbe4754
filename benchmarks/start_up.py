"""A whole `check` to the terminal, beside importing the libraries that it uses."""

import sys
from collections.abc import Iterator

from benchmarks.measuring import EXAMPLES, FLAMECHECK, Figure, process


def figures() -> Iterator[Figure]:
    imports = process(sys.executable, "-c", "import numpy, yaml, click, rich.console, jinja2")
    check = process(*FLAMECHECK, "check", EXAMPLES / "vrf-office-r32.yaml")
    detail = f"{check.seconds:.2f} s against {imports.seconds:.2f} s"
    yield Figure(
        "A whole check, against importing the libraries that it uses",
        check.seconds / imports.seconds,
        3,
        detail,
    )
