"""What a user does on the page."""

import json

from playwright.sync_api import expect

SPLIT = {
    "markets": ["eu"],
    "equipment": {
        "type": "split",
        "application": "comfort",
        "refrigerant": {"name": "R32"},
        "charge": "1.2 kg",
    },
    "installation": {"location": "occupied-space", "probability": "high"},
    "spaces": [{"name": "Room 1", "area": "12 m²", "mounting": "wall"}],
}
# 2.5 × 0.307^1.25 × 1.8 × √12 is 3.562 kg.
SPLIT_ANSWER = "1.2 kg of R-32 is allowed in this 12 m² room; the most is 3.56 kg."

_ANSWERED = """() => new Promise((resolve, reject) => {
  const look = () => document.getElementById("work").ariaBusy === "false" && resolve();
  new MutationObserver(look).observe(document.getElementById("work"), { attributeFilter: ["aria-busy"] });
  setTimeout(() => reject(new Error("The page is still busy.")), 30000);
  look();
})"""


def field(page, name):
    return page.locator(f'[id="{name}"]')


def settle(page):
    """Wait for the answer. `expect` would look ever more rarely, and so wait up to twice as long."""
    page.evaluate(_ANSWERED)


def verdict_is(page, word):
    settle(page)
    expect(page.locator("#verdict .outcome")).to_contain_text(word)


def sentence_is(page, words):
    settle(page)
    expect(page.locator(".sentence")).to_contain_text(words)


def click(page, name):
    settle(page)
    page.get_by_role("button", name=name, exact=True).click()


def load(page, name):
    # An answer that is still on its way must not be taken for that to the example.
    settle(page)
    page.get_by_label("Example").select_option(name)
    with page.expect_response("**/check*"):
        click(page, "Load the example")
    settle(page)


def type_split(page):
    page.get_by_label("Market").select_option("European Union")
    page.get_by_label("Kind of equipment").select_option(
        "Single split air conditioner or heat pump"
    )
    page.get_by_label("Refrigerant", exact=True).fill("R32")
    page.get_by_label("Charge", exact=True).fill("1.2")
    page.get_by_label("Floor area, room 1", exact=True).fill("12")
    page.get_by_label("Mounting, room 1").select_option("Wall")


def describe_split(page):
    """Open the design that `type_split` gives. It is checked once, and not after each input."""
    file = {"name": "d.json", "mimeType": "application/json", "buffer": json.dumps(SPLIT).encode()}
    settle(page)
    with page.expect_response("**/check*"):
        field(page, "upload").set_input_files(file)
    settle(page)


def download(page, button, folder):
    with page.expect_download() as started:
        page.get_by_role("button", name=button).click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path
