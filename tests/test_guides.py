"""The commands in the docs run as written."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from tests.designs import EXAMPLES, ROOT

PAGES = [
    page
    for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md"))
    if re.search(r"^flamecheck \w+ .*\n(.*\n)*?```", page.read_text(encoding="utf-8"), re.MULTILINE)
]
STEPS = re.compile(
    r"(Make|Add to) `(\S+)`(?: read)?:\n\n```\w*\n(.*?)```|```sh\n(.*?)```|Then, in `(\S+)`:",
    re.DOTALL,
)


def confirm_everything(sheet):
    text = sheet.read_text(encoding="utf-8").replace("finding: ''", "finding: confirmed")
    for key, value in {
        "by": "Example Test House",
        "date": "2026-01-05",
        "edition": "Edition 6",
    }.items():
        text = text.replace(f"\n{key}: ''", f"\n{key}: {value}")
    sheet.write_text(text, encoding="utf-8")


def run_commands(page, write, run):
    shutil.copytree(EXAMPLES, "examples")
    for verb, name, content, commands, sheet in STEPS.findall(page.read_text(encoding="utf-8")):
        if name:
            write(
                name,
                content if verb == "Make" else Path(name).read_text(encoding="utf-8") + content,
            )
        if sheet:
            confirm_everything(Path(sheet))
        for line in commands.splitlines():
            if line.startswith("flamecheck ") and " serve" not in line:
                yield line, run(*shlex.split(line, comments=True)[1:])


@pytest.fixture(scope="module")
def followed():
    return {}


@pytest.fixture
def follow(followed, write, run):
    """Return each command of a page with its result. Tests of the same page share one run."""

    def once(page):
        if page not in followed:
            followed[page] = list(run_commands(page, write, run))
        return followed[page]

    return once


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_commands_run(page, follow):
    if page.name == "cfd.md" and not shutil.which("rhoReactingBuoyantFoam"):
        pytest.skip("OpenFOAM is not installed")
    for line, done in follow(page):
        stated = re.search(r"# exits (\d)", line)
        allowed = [int(stated[1])] if stated else [0] if page.parent.name == "guides" else [0, 1, 3]
        assert done.exit_code in allowed, f"{line}\n{done.output}"


def test_the_writers_guide_shows_its_effect_on_the_catalogue(follow):
    said = {line: done.stdout for line, done in follow(ROOT / "docs/guides/standards-writer.md")}
    effect = " ".join(next(text for line, text in said.items() if "--designs" in line).split())
    # 14.5 m² against 15 m².
    assert "changes for 1 of 7 designs" in effect
    assert "Küche 25 pass, +13 % fail, -3.34 %" in effect


def test_the_auditors_guide_leads_from_a_provisional_review_to_a_final_pass(follow):
    first, _, issued, verified, changes, last = (
        " ".join(done.stdout.split()) for _, done in follow(ROOT / "docs/guides/auditor.md")
    )
    assert "Thermostat" in first
    assert "Verdict: FAIL (1 fail" in issued
    assert verified.startswith("The report matches.")
    assert "The verdict was fail, and is now pass." in changes
    assert "Charge 250 g 280 g" in changes
    assert "Verdict: PASS (" in last


def test_the_readme_shows_what_the_command_prints(follow):
    [(_, done)] = follow(ROOT / "README.md")
    shown = re.search(
        r"```text\n(.*?)```", (ROOT / "README.md").read_text(encoding="utf-8"), re.DOTALL
    )[1]
    lines = [" ".join(line.split()) for line in shown.splitlines() if line.strip() != "..."]
    assert [line for line in lines if line not in " ".join(done.stdout.split())] == []


def test_the_index_lists_every_page_and_every_link_leads_somewhere():
    pages = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *(ROOT / "docs").rglob("*.md")]
    linked = {}
    for page in pages:
        for name, anchor in re.findall(
            r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")
        ):
            target = (page.parent / name).resolve() if name else page
            linked.setdefault(page, set()).add(target)
            assert target.exists(), (page.name, name)
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [
                    re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings
                ], (page.name, anchor)
    index = ROOT / "docs" / "README.md"
    assert {page for page in pages if page.parent.name in ("docs", "guides")} - linked[index] == {
        index
    }
