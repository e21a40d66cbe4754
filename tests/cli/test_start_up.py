"""The command keeps nothing between runs, and imports only what it uses."""

import os
import shutil
import subprocess
import sys

import pytest

from checker import shipped
from checker.packs.library import Library
from checker.problems import InputError
from tests.designs import EXAMPLES, ROOT


@pytest.mark.parametrize("setting", ["off", "a folder"])
def test_the_command_writes_no_cache_and_imports_only_what_it_uses(tmp_path, setting):
    """Earlier releases kept a cache where `FLAMECHECK_CACHE` said, so users may still set it."""
    design = EXAMPLES / "vrf-office-r32.yaml"
    folders = dict.fromkeys(("HOME", "XDG_CACHE_HOME"), str(tmp_path))
    cache = "off" if setting == "off" else str(tmp_path / "cache")
    done = subprocess.run(
        [sys.executable, "-Ximporttime", "-m", "checker", "check", design],
        cwd=ROOT,
        env=os.environ | folders | {"FLAMECHECK_CACHE": cache},
        capture_output=True,
    )
    imported = {line.split()[-1] for line in done.stderr.decode().splitlines()}
    assert (done.returncode, list(tmp_path.iterdir())) == (1, [])
    assert "checker.engine.assess" in imported
    assert not imported & {"checker.risk.results", "checker.studies", "numpy.random", "jinja2"}


def test_an_error_in_an_edited_shipped_file_is_named_with_its_line(tmp_path, monkeypatch):
    monkeypatch.setattr(shipped, "RULES", shutil.copytree(shipped.RULES, tmp_path / "rules"))
    path = shipped.RULES / "en-378" / "ignition.yaml"
    before, _, after = path.read_text(encoding="utf-8").partition(" require:")
    path.write_text(f"{before} requires:{after}", encoding="utf-8")
    with pytest.raises(InputError) as raised:
        Library().pack("en-378")
    (problem,) = raised.value.problems
    assert (problem.location.file, problem.location.line) == (str(path), before.count("\n") + 1)
    assert 'unknown key "requires"; did you mean "require"' in problem.message
