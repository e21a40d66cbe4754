"""Run the named benchmarks and print them; with no name, run all and rewrite docs/benchmarks.md."""

import compileall
import multiprocessing
import os
import platform
import sys

from benchmarks.measuring import ROOT, Figure, figures_of

NAMES = (
    "start_up",
    "fault_trees",
    "rooms",
    "catalogues",
    "projects",
    "evaluators",
    "web_page",
    "growth",
)

INTRODUCTION = f"""\
# Benchmarks

`make benchmarks` rebuilds this page. Each ratio compares two measurements from the same run. Each
measurement is the fastest of a few repeats. The scripts in `benchmarks/` show exactly what is timed.

The figures were measured on {os.cpu_count()} cores ({platform.machine()}, {platform.system()}) with Python \
{platform.python_version()}.

| What | Result | Target | Met | Measurements |
|---|---|---|---|---|
"""


def row(figure: Figure) -> str:
    target = f"{'at least' if figure.at_least else 'at most'} {figure.target:g} {figure.unit}"
    met = "yes" if figure.met else "**no**"
    return (
        f"| {figure.what} | {figure.value:.3g} {figure.unit} | {target} | {met} | {figure.detail} |"
    )


def main(names: list[str]) -> None:
    # As pip does on installing it, and has done for the libraries that it is compared with.
    compileall.compile_dir(ROOT / "checker", quiet=1)
    rows = []
    for name in names or NAMES:
        # In a process of its own, since a child's peak memory starts from its parent's.
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            figures = pool.apply(figures_of, [name])
        for figure in figures:
            rows.append(row(figure))
            print(rows[-1], flush=True)
    if not names:
        (ROOT / "docs" / "benchmarks.md").write_text(
            INTRODUCTION + "\n".join(rows) + "\n", encoding="utf-8"
        )


main(sys.argv[1:])
