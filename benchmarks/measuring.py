"""Timing whole processes and calls."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
FLAMECHECK = (sys.executable, "-m", "checker")


@dataclass(frozen=True)
class Figure:
    """A ratio or an amount, the target that it must not pass, and the measurements behind it."""

    what: str
    value: float
    target: float
    detail: str
    at_least: bool = False
    unit: str = "×"

    @property
    def met(self) -> bool:
        return self.value >= self.target if self.at_least else self.value <= self.target


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float


def process(*command: object, repeats: int = 5) -> Run:
    """The fastest of several runs of a command, and its peak memory."""
    runs = []
    for _ in range(repeats):
        with tempfile.TemporaryFile() as errors:
            start = time.perf_counter()
            child = subprocess.Popen(
                list(map(str, command)), stdout=subprocess.DEVNULL, stderr=errors
            )
            _, status, usage = os.wait4(child.pid, 0)
            child.returncode = os.waitstatus_to_exitcode(status)
            errors.seek(0)
            said = errors.read().decode()
        # A crash exits with 1, like a design that fails, and would be timed as very fast.
        if child.returncode not in (0, 1, 3) or "Traceback" in said:
            raise RuntimeError(f"{command} exited with {child.returncode}: {said}")
        runs.append(Run(time.perf_counter() - start, usage.ru_maxrss / 1024))
    return min(runs, key=lambda run: run.seconds)


def in_turns(*measurements: Callable[[], float], rounds: int) -> list[float]:
    """The least of each time. They take turns, so that a busy spell of the machine slows them all."""
    turns = [[measure() for measure in measurements] for _ in range(rounds)]
    return [min(times) for times in zip(*turns, strict=True)]


def timing(*command: object) -> Callable[[], float]:
    """A measurement of one run of a command."""
    return lambda: process(*command, repeats=1).seconds


def call(function: Callable[[], object], repeats: int = 5) -> float:
    """The seconds of the fastest of several calls."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        function()
        times.append(time.perf_counter() - start)
    return min(times)


def figures_of(name: str) -> list[Figure]:
    return list(import_module(f"benchmarks.{name}").figures())
