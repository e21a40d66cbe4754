"""Write docs/validation.md from the blocks of text that each section yields."""

from importlib import import_module

from scripts.write_docs import DOCS

SECTIONS = ("rules", "chillers", "rooms", "ventilation", "cfd", "room_risks", "cycles_and_fleets")
INTRODUCTION = """\
# Validation

`make validation` rebuilds this page from flamecheck's own results. The tests in `tests/validation/`
check that the same cases stay within their tolerances. Nothing was adjusted to match a published figure.
Where a figure differs, this page shows the difference. Three constants of the room model were
[fitted to CFD](#rooms-comparison-with-cfd).
"""

blocks = [
    block for name in SECTIONS for block in import_module(f"scripts.validation.{name}").blocks()
]
(DOCS / "validation.md").write_text(
    "\n".join([INTRODUCTION, "\n\n".join(blocks)]) + "\n", encoding="utf-8"
)
