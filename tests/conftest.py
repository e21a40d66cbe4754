import gc
import os
import shutil
from textwrap import dedent

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from checker.cli.main import main

_QUIET = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", max_examples=30, derandomize=True, **_QUIET)
settings.register_profile("long", max_examples=1500, **_QUIET)
settings.load_profile("quick")

# Chromium would otherwise spend a second on the unseen address bar of each new window.
_PAGES_ONLY = [
    "--disable-gpu",
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,"
    "WebUIReloadButton,PreloadTopChromeWebUI,SpareRendererForSitePerProcess",
]

# As in the command: further threads would only spin, and take the core of another worker.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def pytest_collection_modifyitems(items):
    """Run the long tests of the browser first. One worker then has them all, and starts one browser."""
    items.sort(key=lambda item: "browser" not in item.fixturenames)


@pytest.fixture(scope="module", autouse=True)
def _long_lived_objects_frozen():
    """The garbage collector need not visit pytest's own objects and the compiled packs again."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(50_000, 10, 10)


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Write a file in a scratch folder, which is also the working directory."""
    monkeypatch.chdir(tmp_path)

    def write_file(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(
            content if isinstance(content, bytes) else dedent(content).lstrip("\n").encode()
        )
        return path.relative_to(tmp_path)

    return write_file


@pytest.fixture
def run(write):
    """Run the command in the scratch folder. An exception that escapes it fails the test."""
    return lambda *args: CliRunner().invoke(main, list(map(str, args)), catch_exceptions=False)


@pytest.fixture(scope="session")
def browser():
    # The shell is Chromium without its windows, which need not be drawn for a test.
    if not (chromium := shutil.which("chromium-headless-shell") or shutil.which("chromium")):
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=_PAGES_ONLY)
