"""Ten times the rooms, sources or rules, and inputs past their limits under a memory cap."""

import io
import json
import subprocess
import tempfile
import time
import zipfile
from collections.abc import Iterator
from pathlib import Path

import yaml

from benchmarks.measuring import EXAMPLES, FLAMECHECK, Figure, process

USUAL = {"rooms": 100, "sources": 100, "rules": 100}


def _arguments(folder: Path, kind: str, count: int) -> list[object]:
    design = yaml.load(
        (EXAMPLES / "vrf-office-r32.yaml").read_text(encoding="utf-8"), yaml.BaseLoader
    )
    rule = {"title": "A rule", "source": "none", "basis": "unconfirmed"}
    rules = [
        rule | {"id": f"r{n}", "require": f"equipment.charge <= {n + 1} kg"}
        for n in range(count if kind == "rules" else 1)
    ]
    design["standards"] += ["en-1127-1", "own"]
    if kind == "rooms":
        design["spaces"] = [{"area": f"{120 + n} m2", "height": "2.7 m"} for n in range(count)]
    if kind == "sources":
        design["ignition_sources"] = [
            {"type": "hot-surface", "temperature": f"{50 + n % 700} °C"} for n in range(count)
        ]
    (folder / "own").mkdir(exist_ok=True)
    (folder / "own" / "pack.yaml").write_text(
        yaml.safe_dump({"id": "own", "rules": rules}), encoding="utf-8"
    )
    (folder / "design.yaml").write_text(yaml.safe_dump(design), encoding="utf-8")
    return ["check", folder / "design.yaml", "--rules", folder / "own"]


def _swollen_workbook() -> bytes:
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * 400_000_000)
    return output.getvalue()


def _too_large() -> Iterator[tuple[str, str, bytes]]:
    aliases = "a0: &a0 [x, x]\n" + "".join(
        f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60)
    )
    rule = "id: own\nrules: [{id: a, title: A, source: none, basis: unconfirmed, require: %s}]"
    yield "check", "size.yaml", b"#" * 6_000_000
    yield "check", "nesting.yaml", b"[" * 1_000_000
    yield "check", "aliases.yaml", aliases.encode()
    yield "check", "samples.yaml", b"risk: {samples: 1e9}"
    yield "check", "rooms.yaml", b"standards: [en-378]\nspaces:\n" + b"- {area: 9 m2}\n" * 50_000
    yield "check", "rows.csv", b"standards,charge\n" + b"ashrae-34,1 kg\n" * 3_000_000
    yield "check", "columns.csv", b"standards" + b",x" * 1_000_000 + b"\nashrae-34"
    yield "check", "swollen.xlsx", _swollen_workbook()
    events = {f"e{n}": 0.1 for n in range(20_000)}
    yield (
        "tree",
        "events.yaml",
        json.dumps({"top": "g", "gates": {"g": {"or": list(events)}}, "events": events}).encode(),
    )
    yield "rules list", "pack.yaml", (rule % ("1 + " * 100_000 + "1 < 2")).encode()


def _seconds_to_refuse(folder: Path) -> dict[str, float]:
    found = {}
    for command, name, content in _too_large():
        (own := folder / name.partition(".")[0]).mkdir()
        (file := own / name).write_bytes(content)
        capped = ["sh", "-c", 'ulimit -v 2000000; exec "$@"', "sh", *FLAMECHECK, *command.split()]
        start = time.perf_counter()
        done = subprocess.run(
            [*capped, own if name == "pack.yaml" else file],
            capture_output=True,
            text=True,
            check=False,
        )
        found[name] = time.perf_counter() - start
        if done.returncode != 2 or name not in done.stderr:
            raise RuntimeError(f"{name} was not refused: {done.stderr[-500:]}")
    return found


def figures() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        for kind, count in USUAL.items():
            usual, large = (
                process(*FLAMECHECK, *_arguments(Path(folder), kind, n), repeats=2)
                for n in (count, 10 * count)
            )
            detail = " against ".join(
                f"{run.seconds:.1f} s and {run.megabytes:.0f} MB" for run in (large, usual)
            )
            ratio = max(large.seconds / usual.seconds, large.megabytes / usual.megabytes)
            yield Figure(
                f"{10 * count:,} {kind} against {count}, in time or memory", ratio, 12, detail
            )
        refusals = _seconds_to_refuse(Path(folder))
    slowest = max(refusals, key=refusals.__getitem__)
    yield Figure(
        f"The slowest of {len(refusals)} inputs past a limit, to be refused under a 2 GB cap",
        refusals[slowest],
        10,
        slowest,
        unit="s",
    )
