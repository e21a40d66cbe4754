import re
from html import unescape

import pytest

from checker.engine.results import Comparison
from checker.report.wording import comparison_text
from checker.units.quantities import parse_quantity
from tests.designs import changed, example, report, supplied_clouds

AWKWARD = '<script>x</script> {{ 7*7 }} #include "x" $x$ [red]'


def words(html):
    return " ".join(
        unescape(re.sub(r"<style.*?</style>|<[^>]+>", " ", html, flags=re.DOTALL)).split()
    )


def test_the_report_holds_what_an_auditor_needs():
    text = words(report(example("machinery-room-r32")).to_html())
    for part in (
        "Review, provisional",
        "not a certificate",
        "What must be done",
        "≥ 32600 cfm",
        "+1.22 %",
        "max((0.5 cfm/ft2) × 750 ft², 20 cfm × 3)",
        "surface_limit_2l",
        "What was not checked",
    ):
        assert part in text


def test_every_kind_of_source_has_a_row():
    text = words(report(changed(supplied_clouds(), absent_sources__radio=None)).to_html())
    assert "Radio Neither listed nor declared absent Incomplete" in text
    assert "Hot surface None" not in text
    assert "Ultrasound None The unit has no transducer. Pass" in text


def test_the_report_fetches_nothing():
    html = report(supplied_clouds()).to_html()
    assert "<svg" in html
    assert not re.search(r"""(src|href)=["'](?!#|data:)|@import|url\((?!#)""", html)


def test_users_text_stays_text():
    design = changed(
        supplied_clouds(),
        name=AWKWARD,
        ignition_sources__2__name="$x$ <b>",
        ignition_sources__1__energy="1 J",
        ignition_sources__1__presence=1,
        ignition_sources__1__operations="1 /day",
        ignition_sources__1__duration="1 s",
        spaces__0__name=AWKWARD,
    )
    done = report(design)
    assert "<script" not in done.to_html()
    assert AWKWARD in words(done.to_html())
    assert "$x$ &lt;b&gt;</text>" in done.to_html()
    assert AWKWARD in done.to_text()


def test_a_name_cannot_steer_the_terminal():
    assert "\x1b" not in report(changed(supplied_clouds(), name="a\x1b[2Jb")).to_text()


@pytest.mark.parametrize(
    ("value", "sign", "limit", "holds", "shown"),
    [
        ("1 kg", "<=", "1.53399 kg", True, ("1 kg", "≤ 1.533 kg", "+34.8 %")),
        ("40 m2", ">=", "28.801 m2", True, ("40 m²", "≥ 28.81 m²", "+38.8 %")),
        ("1.53401 kg", "<=", "1.534 kg", False, ("1.53401 kg", "≤ 1.534 kg", "−6.52 × 10⁻⁴ %")),
        ("380 °C", "<=", "370 °C", False, ("380 °C", "≤ 370 °C", "−10 K")),
    ],
)
def test_limits_print_on_their_safe_side(value, sign, limit, holds, shown):
    text = comparison_text(
        Comparison(parse_quantity(value), sign, parse_quantity(limit), holds), "si"
    )
    assert (text.value, text.limit, text.margin) == shown
