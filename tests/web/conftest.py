"""A server, and a page of it in Chromium that must raise no error and fetch nothing from elsewhere."""

import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.web.steps import settle

OWN_PACK = """
id: own
fields: {equipment.badge: {type: boolean, help: Has a badge.}}
rules: [{id: b, title: B, source: Us, basis: primary, require: equipment.badge}]
"""


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    pack = tmp_path_factory.mktemp("own") / "pack.yaml"
    pack.write_text(OWN_PACK, encoding="utf-8")
    command = [sys.executable, "-m", "checker", "serve", "--port", "0", "--rules", pack.parent]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield server.stdout.readline().split()[1]
        server.terminate()


@pytest.fixture
def page(browser, address):
    expect.set_options(timeout=30_000)
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        page, errors = context.new_page(), []
        page.on("pageerror", errors.append)
        page.on(
            "console", lambda said: "Content Security" in said.text and errors.append(said.text)
        )
        page.on("response", lambda response: response.status >= 500 and errors.append(response.url))
        page.on(
            "request",
            lambda sent: (
                sent.url.startswith((address, "data:", "blob:")) or errors.append(sent.url)
            ),
        )
        page.goto(address)
        settle(page)
        yield page
        assert errors == []
