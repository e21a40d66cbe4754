"""What Windows, a full disk and other programs do to a run. Each behaviour is imposed here."""

import errno
import hashlib
import json
import mimetypes
import os
import shutil
import subprocess
import sys
from pathlib import Path

import click
import pytest

import checker
from checker import shipped
from checker.api.single import library_of
from checker.packs import library
from checker.report.json import saved_report
from tests.designs import EXAMPLES, ROOT

DESIGN = "standards: [ashrae-34]\nequipment: {refrigerant: R-32}\n"
TREE = """<?xml version="1.0" encoding="{}"?>
<opsa-mef><define-fault-tree name="t">
<define-gate name="top"><label>Zündung</label><and><basic-event name="a"/><basic-event name="b"/></and></define-gate>
<define-basic-event name="a"><float value="1e-5"/></define-basic-event>
<define-basic-event name="b"><float value="1e-5"/></define-basic-event>
</define-fault-tree></opsa-mef>
"""


def process(*arguments, before="", **options):
    """Run the real command, after some lines of Python."""
    code = f"import sys; sys.path.insert(0, {str(ROOT)!r})\n{before}\nimport checker.__main__"
    options = {"stdout": subprocess.PIPE} | options
    return subprocess.run(
        [sys.executable, "-c", code, *map(str, arguments)],
        stderr=subprocess.PIPE,
        text=True,
        **options,
    )


def test_the_page_works_where_the_registry_calls_scripts_plain_text():
    from checker.web.app import create_app

    for ending in (".js", ".css"):
        mimetypes.add_type("text/plain", ending)
    client = create_app(library_of(())).test_client()
    found = [
        client.get(f"/static/page.{ending}", base_url="http://127.0.0.1").mimetype
        for ending in ("js", "css")
    ]
    assert found == ["text/javascript", "text/css"]


def test_a_results_file_that_excel_holds_is_found_before_the_run(write, run, monkeypatch):
    held, real_open = write("results.xlsx", "earlier"), Path.open

    def open_as_windows(path, mode="r", *more, **options):
        if path.name == held.name and mode != "r":
            raise PermissionError(errno.EACCES, "Permission denied")
        return real_open(path, mode, *more, **options)

    monkeypatch.setattr(Path, "open", open_as_windows)
    done = run("check", "not-even-read.csv", "-o", held)
    assert (done.exit_code, "such as Excel; close it" in done.stderr, held.read_text()) == (
        2,
        True,
        "earlier",
    )


def test_click_expands_no_wildcards_on_windows(write):
    for name in ("unit[1].yaml", "unit1.yaml"):
        write(name, DESIGN)
    as_windows = "import os, types, click.core; click.core.os = types.SimpleNamespace(**vars(os) | {'name': 'nt'})"
    done = process(
        "check", "unit[1].yaml", "--assessor", "*", "--format", "json", before=as_windows
    )
    report = json.loads(done.stdout)
    assert (report["name"], report["assessor"]) == ("unit[1].yaml", "*")


def test_a_star_that_the_shell_left_still_finds_the_designs(write, run):
    for name in ("a[1].yaml", "a1.yaml", "b.yaml"):
        write(name, DESIGN)
    rows = json.loads(run("check", "a*.yaml", "--format", "json").stdout)["rows"]
    assert [row["file"] for row in rows] == ["a1.yaml", "a[1].yaml"]


def test_a_closed_pipe_on_windows_is_a_closed_pipe(write, run, monkeypatch):
    def closed(*_, **__):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(click, "echo", closed)
    assert run("check", write("d.yaml", DESIGN)).exit_code == 141


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="There is no /dev/full")
@pytest.mark.parametrize("arguments", [("check", "d.yaml"), ("--help",)])
def test_a_full_disk_under_the_output_is_no_verdict(write, arguments):
    write("d.yaml", DESIGN)
    with Path("/dev/full").open("w") as full:
        done = process(*arguments, stdout=full)
    assert (done.returncode, done.stderr) == (
        4,
        "The output could not be written: No space left on device. No verdict was given.\n",
    )


def test_a_crash_exits_with_4_and_one_line(write):
    done = process(
        "check",
        write("d.yaml", DESIGN),
        before="import checker.api.single as s; s.check = None",
    )
    assert (done.returncode, len(done.stderr.splitlines()), "TypeError" in done.stderr) == (
        4,
        1,
        True,
    )


def test_a_pdf_needs_no_matplotlib_and_its_settings_change_nothing(write):
    design = EXAMPLES / "vrf-office-r32.yaml"
    expected = checker.check(design).to_pdf()
    write("matplotlibrc", b"text.usetex: True\nlines.linewidth: 9\nnonsense: \xff\n")
    not_installed = "import sys; sys.modules['matplotlib'] = None"
    settings = os.environ | {"MPLBACKEND": "nonsense"}
    done = process("check", design, "-o", "r.pdf", env=settings, before=not_installed)
    assert (done.stderr, Path("r.pdf").read_bytes() == expected) == ("Wrote r.pdf\n", True)


def test_the_files_that_macos_leaves_change_nothing(tmp_path, monkeypatch):
    expected = len(library._common_fields()), saved_report.data_digest()
    shutil.copytree(shipped.STANDARDS, tmp_path / "standards")
    for name in (".DS_Store", "._1-design.yaml"):
        (tmp_path / "standards" / "fields" / name).write_bytes(b"\0\5\x16\x07\xff")
    monkeypatch.setattr(shipped, "STANDARDS", tmp_path / "standards")
    assert (
        len(library._common_fields.__wrapped__()),
        saved_report.data_digest.__wrapped__(),
    ) == expected


@pytest.mark.parametrize(
    ("name", "encoding"), [("t.opsa", "UTF-8"), ("t.xml", "UTF-16"), ("t.XML", "ISO-8859-1")]
)
def test_a_report_on_any_open_psa_file_verifies(write, name, encoding):
    write(f"trees/{name}", TREE.format(encoding).encode(encoding))
    design = write(
        "d.yaml",
        f"standards: [tolerable-risk]\nequipment: {{refrigerant: R-32}}\nrisk: {{model: 'trees\\{name}'}}",
    )
    checker.check(design).save("r.json")
    saved = json.loads(Path("r.json").read_text("utf-8"))
    assert (
        bool(checker.verify("r.json")),
        saved["inputs"]["risk"]["model"],
        list(saved["files"]),
    ) == (True, f"trees/{name}", [f"trees/{name}"])


def test_line_endings_change_no_hash(write):
    log, hashes = b"line 1\nline 2\n", []
    evidence = f"evidence: {{safety-group: {{by: Lab, document: T-1, file: 'logs\\t.txt', sha256: {hashlib.sha256(log).hexdigest()}}}}}"
    design = f"standards: [tolerable-risk]\nequipment: {{refrigerant: R-32}}\nrisk: {{model: t.xml}}\n{evidence}\n"
    write("logs/t.txt", log)
    for ending in (b"\n", b"\r\n"):
        for name, content in (
            ("t.xml", TREE.format("UTF-8").encode()),
            ("d.yaml", design.encode()),
        ):
            write(name, content.replace(b"\n", ending))
        hashes.append(checker.check("d.yaml").to_dict()["hashes"])
    assert hashes[0] == hashes[1]
    # An attachment still matches, and the report gives the hash that it has on this machine.
    write("logs/t.txt", log := log.replace(b"\n", b"\r\n"))
    recorded = checker.check("d.yaml").to_dict()["inputs"]["evidence"]["safety-group"]
    assert recorded["sha256"] == hashlib.sha256(log).hexdigest()
    write("logs/t.txt", b"line 1\r\nline 3\r\n")
    with pytest.raises(checker.InputError, match="is not the file that was recorded"):
        checker.check("d.yaml")
