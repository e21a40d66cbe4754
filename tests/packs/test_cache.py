"""The cache of compiled packs changes no result, whatever state it is in."""

import datetime
import os
import shutil
import subprocess
import sys

import pytest

import checker
from checker import shipped
from checker.packs import library
from checker.packs.cache import Cache
from tests.designs import EXAMPLES

pytestmark = pytest.mark.skipif(os.name != "posix", reason="there is no cache on this system")
DATE = datetime.date(2026, 12, 1)


@pytest.fixture
def folder(tmp_path):
    """A cache that holds "old" under the name "a"."""
    Cache(tmp_path / "cache").kept("a", lambda: "old")
    return tmp_path / "cache"


@pytest.fixture
def rules(tmp_path, monkeypatch):
    monkeypatch.setattr(shipped, "RULES", shutil.copytree(shipped.RULES, tmp_path / "rules"))
    return shipped.RULES


def read(folder, name="a"):
    return Cache(folder).kept(name, lambda: "new")


def test_what_was_kept_is_not_made_again(folder):
    assert read(folder) == "old"
    assert [path.name for path in folder.iterdir()] == ["a"]


@pytest.mark.parametrize(
    "damage", [lambda raw: b"", lambda raw: raw[:-1], lambda raw: raw.replace(b"old", b"odd")]
)
def test_a_damaged_file_is_written_anew(folder, damage):
    (folder / "a").write_bytes(damage((folder / "a").read_bytes()))
    assert read(folder) == "new"
    assert Cache(folder).kept("a", lambda: "newer") == "new"


def test_a_file_does_not_count_under_another_name(folder):
    (folder / "a").rename(folder / "b")
    assert read(folder, "b") == "new"


def test_an_edit_is_seen_even_if_it_keeps_the_size_and_the_time(rules, folder):
    path = rules / "ashrae-15" / "pack.yaml"
    before = path.stat()
    path.write_bytes(path.read_bytes().replace(b"2022", b"2023"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert read(folder) == "new"


def test_nothing_is_kept_if_a_source_changes_meanwhile(rules, folder):
    cache = Cache(folder)
    assert cache.kept("a", str) == "old"
    cache.kept("b", lambda: (rules / "more.yaml").write_text("rules: []"))
    assert [path.name for path in folder.iterdir()] == ["a"]


@pytest.mark.parametrize(
    ("name", "mode"), [("a", 0o620), ("a", 0o602), (".", 0o770), (".", 0o1777)]
)
def test_what_others_could_write_is_not_loaded(folder, name, mode):
    (folder / name).chmod(mode)
    assert read(folder) == "new"


def test_another_users_cache_is_neither_loaded_nor_changed(folder, monkeypatch):
    before, other = (folder / "a").read_bytes(), os.geteuid() + 1
    monkeypatch.setattr(os, "geteuid", lambda: other)
    assert (read(folder), (folder / "a").read_bytes()) == ("new", before)


def test_a_link_is_not_followed(folder, tmp_path):
    (folder / "a").rename(tmp_path / "elsewhere")
    (folder / "a").symlink_to(tmp_path / "elsewhere")
    assert read(folder) == "new"


def test_a_cache_that_cannot_be_written_is_done_without(folder, monkeypatch):
    assert read(folder / "a" / "below a file") == "new"

    def refuse(*_, **__):
        raise PermissionError

    monkeypatch.setattr(os, "replace", refuse)
    assert read(folder, "b") == "new"
    assert [path.name for path in folder.iterdir()] == ["a"]


def test_every_pack_gives_the_same_report_from_the_cache(tmp_path, monkeypatch):
    def reports(rules):
        design = EXAMPLES / "multi-split-r32.yaml"
        return checker.check(design, rules.standard_ids, rules=rules, date=DATE).to_json()

    expected, start = reports(library.open_library()), library._shipped_library.__wrapped__
    monkeypatch.setenv(shipped.CACHE_VARIABLE, str(tmp_path / "cache"))
    assert reports(start()) == expected
    monkeypatch.setattr("checker.packs.compiling.building.compile_pack", None)
    assert reports(start()) == expected


def test_a_users_own_rules_never_come_from_the_cache(tmp_path, monkeypatch):
    monkeypatch.setenv(shipped.CACHE_VARIABLE, str(tmp_path / "cache"))
    own = library.open_library([EXAMPLES.parent / "tests" / "fixtures" / "format-1" / "pack"])
    own.pack("ashrae-34")
    assert not (tmp_path / "cache").exists()


@pytest.mark.parametrize(
    ("setting", "kept"), [({}, ["flamecheck"]), ({"FLAMECHECK_CACHE": "off"}, [])]
)
def test_the_command_keeps_a_cache_and_imports_only_what_it_uses(tmp_path, setting, kept):
    done = subprocess.run(
        [
            sys.executable,
            "-Ximporttime",
            "-m",
            "checker",
            "check",
            EXAMPLES / "vrf-office-r32.yaml",
        ],
        cwd=EXAMPLES.parent,
        env=os.environ | {"XDG_CACHE_HOME": str(tmp_path)} | setting,
        capture_output=True,
    )
    imported = {line.split()[-1] for line in done.stderr.decode().splitlines()}
    assert (done.returncode, [path.name for path in tmp_path.iterdir()]) == (1, kept)
    assert "checker.engine.assess" in imported
    assert not imported & {"checker.risk.results", "checker.studies", "numpy.random", "jinja2"}
