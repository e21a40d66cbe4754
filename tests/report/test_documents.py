"""The PDF, the HTML in a browser, and a company's own templates."""

import shutil
import subprocess
from datetime import date
from functools import partial

import pytest
import typst
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

import checker
from tests.designs import EXAMPLES, changed, report, supplied_clouds

AWKWARD = ["<script>", "{{ 7*7 }}", '#include "x"', "$x$", "[red]", "Prüfstand"]
LOGO = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><text y="20">HOUSE</text></svg>'
)
JAPANESE = "壁掛形エアコン"
# A risk adds charts that take long to find, and that the tests of fonts and templates do not need.
NO_RISK = changed(supplied_clouds(), risk=None, standards=["iec-60335-2-40"])
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler is not installed")


@pytest.fixture(autouse=True)
def no_installed_fonts(monkeypatch):
    """Hide the machine's own fonts, so that every machine makes the same PDF."""
    monkeypatch.setattr(typst, "Fonts", partial(typst.Fonts, include_system_fonts=False))


def pages(done):
    text = subprocess.run(
        ["pdftotext", "-", "-"], input=done.to_pdf(), capture_output=True, check=True
    ).stdout
    return [" ".join(page.split()) for page in text.decode().split("\f")]


@needs_poppler
def test_the_pdf_has_its_parts_and_every_finding():
    done = checker.check(
        EXAMPLES / "machinery-room-r32.yaml", assessor="Test house", date=date(2026, 3, 4)
    )
    cover, *rest = pages(done)
    assert all(
        words in cover
        for words in ("Water-cooled chiller", "Test house", "2026-03-04", "ASHRAE 15 (2022)")
    )
    assert all(
        r["title"] in " ".join(rest)
        for r in done.to_dict()["results"]
        if r["outcome"] != "not_applicable"
    )
    assert done.to_pdf() == done.to_pdf()


@needs_poppler
def test_names_appear_as_typed_in_the_pdf_and_its_charts():
    name = " ".join(AWKWARD)
    lighters = [supplied_clouds()["ignition_sources"][2] | {"name": words} for words in AWKWARD]
    found = pages(
        report(changed(supplied_clouds(), name=name, ignition_sources=lighters), assessor=name)
    )
    assert found[0].count(name) == 2
    assert all(f"Use: {words}" in " ".join(found) for words in AWKWARD)


def write_font(path, characters):
    """Write a font that draws each of the characters as a triangle."""
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.lineTo((500, 700))
    pen.lineTo((1000, 0))
    pen.closePath()
    triangle, names = pen.glyph(), {ord(char): f"u{ord(char):X}" for char in characters}
    glyphs = [".notdef", *names.values()]
    font = FontBuilder(1000)
    font.setupGlyphOrder(glyphs)
    font.setupCharacterMap(names)
    font.setupGlyf(dict.fromkeys(glyphs, triangle))
    font.setupHorizontalMetrics(dict.fromkeys(glyphs, (1000, 0)))
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": "Triangles", "styleName": "Regular", "psName": "Triangles"})
    font.setupOS2()
    font.setupPost()
    font.save(path)


@pytest.mark.parametrize(
    ("name", "advice"), [(JAPANESE, "Install Noto Sans CJK"), ("\U00013000", "U\\+13000")]
)
def test_a_character_that_no_font_has_is_named(name, advice):
    with pytest.warns(UserWarning, match=advice):
        report(changed(NO_RISK, name=name)).to_pdf()


@pytest.mark.filterwarnings("error::UserWarning")
def test_japanese_prints_in_a_font_that_has_it(tmp_path):
    write_font(tmp_path / "triangles.ttf", JAPANESE)
    pdf = report(changed(NO_RISK, name=JAPANESE), templates=tmp_path).to_pdf()
    assert b"+Triangles" in pdf


@pytest.mark.parametrize("name", ["wall-split-r290", "vrf-office-r32", "machinery-room-r32"])
def test_the_html_fits_desktop_and_phone_and_fetches_nothing(browser, tmp_path, name):
    checker.check(EXAMPLES / f"{name}.yaml").save(file := tmp_path / "report.html")
    page, requests = browser.new_page(), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(file.as_uri())
    for width in (1200, 375):
        page.set_viewport_size({"width": width, "height": 800})
        clipped = "[...document.querySelectorAll('html, table, td, figure')].filter(e => e.scrollWidth > e.clientWidth + 1 || e.getBoundingClientRect().right > innerWidth + 1).map(e => e.innerText.slice(0, 60))"
        assert page.evaluate(clipped) == []
    assert requests == [file.as_uri()]


@needs_poppler
def test_own_templates_and_logo(write):
    write("house/logo.svg", LOGO)
    write(
        "house/report.html",
        '{% extends "default/report.html" %}{% block footer %}Form 7: {{ report.name }}{% endblock %}',
    )
    done = report(changed(NO_RISK, name="<b>"), templates="house")
    assert "Form 7: &lt;b&gt;" in done.to_html() and "data:image/svg+xml" in done.to_html()
    assert "HOUSE" in pages(done)[0]


@pytest.mark.parametrize(
    ("file", "content", "message"),
    [
        ("report.html", "\n{{ report.__class__.__mro__ }}", "report.html:2: cannot be rendered"),
        ("report.html", "{% include '../d.yaml' %}", "cannot be rendered"),
        ("report.html", "{% if %}", "report.html:1"),
        ("report.typ", '#read("../d.yaml")', "cannot be typeset"),
        ("report.typ", '#import "@preview/x:1.0.0"', "network"),
    ],
)
def test_a_template_stays_in_its_sandbox(write, run, file, content, message):
    write(f"house/{file}", content.encode())
    design = write("d.yaml", (EXAMPLES / "machinery-room-r32.yaml").read_bytes())
    done = run(
        "check", design, "--templates", "house", "-o", "r.pdf" if file.endswith("typ") else "r.html"
    )
    assert (done.exit_code, message in done.stderr) == (2, True), done.stderr
