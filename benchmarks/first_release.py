"""The first release, to measure against."""

import io
import subprocess
import sys
import tarfile
from pathlib import Path

from benchmarks.measuring import ROOT

FIRST_RELEASE = "2a937c72f203e31403e48ac8a060a6f710083b44"


def first_release(folder: Path) -> tuple[str, ...]:
    """Unpack the first release from the git history, and return the command that runs it."""
    command = ["git", "-C", str(ROOT), "archive", FIRST_RELEASE]
    archive = subprocess.run(command, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    start = f"import sys; sys.path.insert(0, {str(folder)!r}); import checker.__main__"
    return (sys.executable, "-c", start)
