"""Take the README's screenshots. Needs Chromium."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

import checker
from checker.shipped import EXAMPLES
from scripts.write_docs import DOCS

serve = [sys.executable, "-m", "checker", "serve", "--port", "0"]
with (
    sync_playwright() as playwright,
    tempfile.TemporaryDirectory() as folder,
    subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as server,
):
    try:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        checker.check(EXAMPLES / "vrf-office-r32.yaml").save(report := Path(folder, "report.html"))
        page = browser.new_page(viewport={"width": 1000, "height": 620})
        page.goto(report.as_uri())
        page.screenshot(path=DOCS / "report.png")
        page.set_viewport_size({"width": 1366, "height": 768})
        page.goto(server.stdout.readline().split()[1])
        page.get_by_label("Market").select_option("eu")
        page.get_by_label("Kind of equipment").select_option(index=1)
        page.get_by_label("Mounting, room 1").select_option("wall")
        typed = {
            "equipment.refrigerant.name": "R-32",
            "equipment.charge": "1.2",
            "spaces[0].name": "Bedroom",
        }
        for name, text in (typed | {"spaces[0].area": "12", "spaces[0].height": "2.5"}).items():
            page.locator(f'[id="{name}"]').fill(text)
        page.wait_for_selector('#work[aria-busy="false"] #chart')
        page.screenshot(path=DOCS / "page.png", animations="disabled")
    finally:
        server.terminate()
