"""The report is short, reads in plain words, and does not contradict itself."""

import json
import re
from functools import cache

import pytest

import checker
from tests.designs import EXAMPLES, changed, example, report
from tests.report.test_documents import needs_poppler, pages
from tests.report.test_html import words

SPLIT = changed(example("wall-split-r290"), risk=None, standards=["iec-60335-2-40"])
HEADING = {
    "number": "R-104",
    "revision": "B",
    "client": "Example Homes",
    "manufacturer": "Example Air",
    "model": "WS-35",
    "site": "Plot 7",
    "conclusion": "Fit for use as described.",
}


@cache
def checked_example(name):
    done = checker.check(EXAMPLES / f"{name}.yaml")
    return done.to_dict(), pages(done)[:-1]


@needs_poppler
@pytest.mark.parametrize(("name", "most"), [("wall-split-r290", 7), ("vrf-office-r32", 5)])
def test_the_pdf_is_short(name, most):
    assert len(checked_example(name)[1]) <= most


@needs_poppler
@pytest.mark.parametrize(
    "name",
    ["wall-split-r290", "vrf-office-r32", "machinery-room-r32", "two-flats-r32", "chiller-a"],
)
def test_the_pdf_has_no_internal_names_and_every_rule_that_applies(name):
    found, texts = checked_example(name)
    text = " ".join(texts)
    assert not re.findall(r"\b[a-z]+_[a-z0-9_]+|\b[a-z]{4,}\.[a-z]{4,}|\w\[\d+\]", text)
    ids = {r["rule"] for r in found["results"]} | {each["id"] for each in found["standards"]}
    assert [
        id_ for id_ in ids if "-" in id_ and re.search(rf"(?<![\w-]){id_}(?![\w-])", text)
    ] == []
    applied = {r["title"] for r in found["results"] if r["outcome"] != "not_applicable"}
    assert [title for title in applied if title not in text] == []


@needs_poppler
def test_page_one_holds_all_that_is_signed():
    first = pages(report(changed(SPLIT, report=HEADING, equipment__charge="400 g")))[0]
    wanted = ["400 g of R-290", "Bedroom, 17 m²", "IEC 60335-2-40 (edition 6) Fail", "311"]
    wanted += [*HEADING.values(), "Conditions of validity", "Approved by"]
    assert [each for each in wanted if each not in first] == []


@needs_poppler
def test_no_failing_room_is_left_out_of_what_must_be_done():
    rooms = [{"name": f"Cell {n}", "area": f"{n} m2", "height": "2.5 m"} for n in range(3, 15)]
    text = " ".join(pages(report(changed(SPLIT, spaces=rooms))))
    actions = text[text.index("What must be done") : text.index("Conditions of validity")]
    assert all(re.search(rf"{room['name']}\b", actions) for room in rooms)


@needs_poppler
def test_the_annex_derives_each_name_once():
    brief, whole = (" ".join(pages(report(SPLIT, annex=annex))) for annex in (False, True))
    assert "flammable:" not in brief
    assert whole.count("flammable:") == 1


@pytest.mark.parametrize(
    ("changes", "size"),
    [({}, b"595.2"), ({"units": "ip"}, b"612 792"), ({"report": {"paper": "letter"}}, b"612 792")],
)
def test_the_paper_follows_the_design(changes, size):
    assert re.search(rb"/MediaBox ?\[0 0 " + size, report(changed(SPLIT, **changes)).to_pdf())


def test_the_deciding_formula_is_shown_with_its_numbers():
    assert "2.5 m^1.75/kg^0.25 × (38 g/m³)^1.25 × 1.8 m × √(17 m²) = 311.2 g" in " ".join(
        report(SPLIT).to_text().split()
    )


def test_a_limit_has_one_figure_and_only_one_route_is_met():
    # 2.5 × 0.038^1.25 × 1.8 × √17 is 0.31129 kg.
    text = words(report(SPLIT).to_html())
    assert "311.2 g" in text
    assert "311.3 g" not in text
    assert all(line.count("(met)") <= 1 for line in re.findall(r"Routes: .*?\)\.", text))
    assert "atch" not in text.replace("atches", "")


def test_having_no_sources_is_shown_as_a_declaration():
    design = changed(SPLIT, ignition_sources=[], evidence=None)
    assert "declares that there are no ignition sources" in words(report(design).to_html())


def test_the_risk_is_a_summary_unless_more_is_asked_for(run, write):
    write("d.json", json.dumps(example("chiller-a")))
    short, long = (run("risk", "d.json", *more).stdout for more in ([], ["--verbose"]))
    assert "for the whole installation" in short
    assert "each unit" not in short.lower()
    assert 2 * len(short.splitlines()) < len(long.splitlines())


def test_a_source_with_a_deviation_is_not_called_cool_enough():
    entry = {"by": "Test house", "document": "TR-1", "deviation": "It did not ignite in a test."}
    changes = {"ignition_sources__0__temperature": "400 °C", "evidence__hot-surfaces": entry}
    text = words(report(changed(SPLIT, **changes)).to_html())
    assert "Fan motor casing Not met, with a deviation: 400 °C, limit ≤ 370 °C" in text


def test_a_limit_that_a_weak_fan_sets_names_the_fan():
    found = checker.find_limits(EXAMPLES / "ducted-heat-pump-r454b.yaml", "ashrae-15").to_dict()
    assert found["governing"]["max_charge"]["rule"] == "dispersal-fan"


@pytest.mark.parametrize(
    ("changes", "line"),
    [
        ({}, "Refrigerant 300 g of R-290 Installation"),
        ({"equipment__charge": None}, "Refrigerant R-290 Installation"),
        ({"equipment__type": "vrf", "equipment__mounting": None}, "Equipment VRF, comfort Refr"),
        ({"spaces": [{"volume": "40 m3"}, {"area": "9 m2"}]}, "Rooms Room 1, 40 m³; Room 2, 9 m² "),
    ],
)
def test_the_first_page_says_only_what_is_given(changes, line):
    assert line in " ".join(report(changed(SPLIT, **changes)).to_text().split())
