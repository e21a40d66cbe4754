"""The commands in the docs run as written."""

import re
import shlex
import shutil

import pytest

from tests.designs import EXAMPLES, ROOT

PAGES = [
    page
    for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md"))
    if "```sh\nflamecheck" in page.read_text(encoding="utf-8")
]
STEPS = re.compile(r"Make `(\S+)` read:\n\n```\w*\n(.*?)```|```sh\n(.*?)```", re.DOTALL)


def follow(page, write, run):
    shutil.copytree(EXAMPLES, "examples")
    for name, content, commands in STEPS.findall(page.read_text(encoding="utf-8")):
        if name:
            write(name, content)
        for line in commands.splitlines():
            if line.startswith("flamecheck ") and " serve" not in line:
                yield line, run(*shlex.split(line, comments=True)[1:])


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_commands_run(page, write, run):
    if page.name == "cfd.md" and not shutil.which("rhoReactingBuoyantFoam"):
        pytest.skip("OpenFOAM is not installed")
    for line, done in follow(page, write, run):
        stated = re.search(r"# exits (\d)", line)
        allowed = [int(stated[1])] if stated else [0] if page.parent.name == "guides" else [0, 1, 3]
        assert done.exit_code in allowed, f"{line}\n{done.output}"


def test_the_writers_guide_shows_its_effect_on_the_catalogue(write, run):
    said = {
        line: done.stdout
        for line, done in follow(ROOT / "docs/guides/standards-writer.md", write, run)
    }
    effect = " ".join(next(text for line, text in said.items() if "--designs" in line).split())
    # 14.5 m² against 15 m².
    assert "changes for 1 of 7 designs" in effect
    assert "Küche 25 pass, +13 % fail, -3.34 %" in effect
