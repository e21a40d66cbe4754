import io
import json
import re
from html import unescape

import pytest

import checker
from checker.api.single import library_of
from checker.inputs.writing import design_data
from checker.web.app import create_app
from checker.web.guards import MAX_UPLOAD_BYTES
from tests.designs import EXAMPLES, changed

client = create_app(library_of(())).test_client()
SPLIT = {
    "markets": ["eu"],
    "dates": {"placed_on_market": "2026-06-01"},
    "equipment": {
        "type": "split",
        "application": "comfort",
        "refrigerant": {"name": "R-32"},
        "charge": "2 kg",
    },
    "installation": {"location": "occupied-space"},
    "spaces": [{"name": "Bedroom", "area": "12 m2", "height": "2.5 m", "mounting": "wall"}],
}


def upload(route, content, name="d.yaml", **others):
    return client.post(route, data={"file": (io.BytesIO(content), name), **others})


@pytest.mark.parametrize("file", sorted(EXAMPLES.glob("*.yaml")), ids=lambda file: file.stem)
def test_an_uploaded_design_comes_back_unchanged(write, file):
    data = json.dumps(upload("/open", file.read_bytes()).json)
    back = write("back.yaml", client.post("/download/yaml", data=data).data)
    library = library_of(())
    assert design_data(checker.load_design(back), library.fields) == design_data(
        checker.load_design(file), library.fields
    )


def test_invalid_values_and_unknown_keys_are_kept_to_be_corrected():
    data = json.dumps(upload("/open", b"Equipment.Charge: much\ncolour: red\nname: 'null'").json)
    assert 'id="error:all:colour">Colour: unknown key' in client.post("/check", data=data).text
    assert (
        client.post("/download/yaml", data=data).text
        == "format: 1\nequipment:\n  charge: much\ncolour: red\nname: 'null'\nstandards: []\n"
    )
    assert client.post("/download/json", data=data).status_code == 422


@pytest.mark.parametrize(
    "line",
    [
        "risk: {model: secret.yaml}",
        "evidence: {r: {by: a, document: b, file: secret.yaml}}",
        "rules: secret.yaml",
    ],
)
def test_an_upload_cannot_name_a_file(write, line):
    write("secret.yaml", "top: a\nevents: {a: 0.1}")
    refused = upload("/open", line.encode())
    assert (refused.status_code, "may not" in refused.text) == (422, True)


def test_neither_can_the_form_or_a_catalogue(write):
    write("secret.yaml", "top: a\nevents: {a: 0.1}")
    design = {"standards": ["tolerable-risk"], "equipment": {"refrigerant": "R-290"}}
    assert (
        "may not read files"
        in client.post("/check", data=json.dumps(design | {"risk": {"model": "secret.yaml"}})).text
    )
    assert (
        "may not read files"
        in upload(
            "/catalogue/summary",
            b"name,risk.model\nA,secret.yaml",
            "t.csv",
            design=json.dumps(design),
        ).text
    )


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.test"},
        {"Host": "localhost.example.test"},
        {"Origin": "http://example.test"},
        {"Origin": "null"},
        {"Origin": "http://localhost:1"},
    ],
)
def test_other_hosts_and_origins_are_refused(headers):
    assert client.post("/check", data="{}", headers=headers).status_code == 403


def test_the_policy_the_size_limit_and_no_debugger():
    assert "default-src 'none'" in client.get("/").headers["Content-Security-Policy"]
    refused = upload("/open", b" " * (MAX_UPLOAD_BYTES + 1))
    assert (refused.status_code, "20 MB" in refused.text, client.application.debug) == (
        413,
        True,
        False,
    )


@pytest.mark.parametrize(
    "body",
    [
        "",
        "[]",
        '{"spaces": 3, "equipment": [1], "evidence": {"a": 1}, "standards": {"a": null}}',
        '{"spaces": [1, {"name": []}], "absent_sources": "x"}',
        '{"markets": ["eu", 1, {}], "systems": [1, {"serves": {"a": []}}], "evidence": {"a": [1, {"subjects": {}}]}}',
        '{"markets": "eu", "equipment": {"refrigerant": "R-32", "type": [], "charge": {}}, "risk": [], "report": 1}',
        '{"name": "\\ud800", "standards": ["en-378"]}',
    ],
)
@pytest.mark.parametrize(
    "route",
    ["/check", "/check?all", "/limits", "/download/yaml", "/download/html", "/download/sheet"],
)
def test_nonsense_is_never_a_server_error(route, body):
    assert client.post(route, data=body).status_code < 500


def sentence_for(**changes):
    page = client.post("/check", data=json.dumps(changed(SPLIT, **changes))).text
    return unescape(re.search(r'class="sentence">(.*?)</p>', page)[1])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, "2 kg of R-32 is allowed in this 12 m² bedroom; the most is 3.56 kg."),
        (
            {"equipment__charge": "3.561 kg"},
            "is allowed in this 12 m² bedroom; the most is 3.562 kg.",
        ),
        ({"equipment__charge": "3.563 kg"}, "is too much"),
        ({"equipment__charge": "2 to 4 kg"}, "is not yet shown to be allowed"),
        ({"spaces__0__name": "Office 2"}, "is allowed in Office 2 (12 m²);"),
        ({"spaces__0__mounting": None}, "is not yet shown to be allowed"),
        ({"spaces__0__height": None}, "bedroom only if “The room is as high as"),
        ({"spaces__0__height": "1.5 m"}, "reference height” is not met; the most is 1.84 kg."),
        (
            {"equipment__application": None},
            "only if “The equipment heats or cools for comfort” holds",
        ),
        (
            {"markets": ["us"], "equipment__refrigerant__name": "R-717"},
            "was not checked: the design is outside the scope of ASHRAE 15",
        ),
        ({"dates": {"placed_on_market": "2036-01-01"}}, "is within the limit for"),
        (
            {"markets": None, "standards": ["eu-f-gas"]},
            "was not checked: no rule that applies limits it",
        ),
        (
            {"evidence": {"room-charge": {"outcome": "fail"}}},
            "does not meet the rules on the charge",
        ),
    ],
)
def test_a_charge_is_called_allowed_only_if_it_is_shown_to_be(changes, words):
    assert words in sentence_for(**changes)


def test_grams_that_may_be_thousands_get_no_verdict():
    page = client.post("/check", data=json.dumps(changed(SPLIT, equipment__charge="4.500 g"))).text
    assert "No verdict" in page
    assert "is ambiguous" in page


def test_each_entry_of_evidence_keeps_the_statement_for_its_own_part():
    parts = [
        {"name": "Relay", "type": "electrical"},
        {"name": "Switch", "type": "electrical", "exposed": "false"},
    ]
    design = changed(
        SPLIT, equipment__refrigerant="R-290", equipment__charge="150 g", ignition_sources=parts
    )
    for name, title, words in (
        ("Relay", "The part makes no spark", "certificate or test"),
        ("Switch", "A leak cannot reach the part", "leak simulation test"),
    ):
        evidence = {"iec-60335-2-40/sparking-parts": [{"subjects": [name], "by": "Test house"}]}
        answer = client.post("/check", data=json.dumps(design | {"evidence": evidence})).text
        assert words in re.search(f"<legend>{name}: {title}.*?</p>", answer, re.DOTALL)[0]
