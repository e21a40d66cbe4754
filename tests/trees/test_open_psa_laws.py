"""Failure laws, units and common-cause groups. The six-digit values are those of SCRAM 0.16.2."""

from math import expm1

import pytest

from tests.trees.models import answers, floats, model, parameter, probability, refusal


def only(event, *parameters):
    return model('<event name="a"/>', event, f"<model-data>{''.join(parameters)}</model-data>")


@pytest.mark.parametrize(
    ("law", "arguments", "expected"),
    [
        ("GLM", (0.02, 1e-3, 0.01, 50), 0.0499981),
        ("Weibull", (1000, 1.5, 100, 500), 0.223518),
        ("periodic-test", (1e-3, 100, 20, 10), 0.00995017),
        ("periodic-test", (1e-3, 100, 20, 120), 0.0951626),
        ("periodic-test", (1e-3, 100, 20, 175), 0.0535149),
        ("periodic-test", (1e-3, 0.05, 100, 20, 20), 0.0198013),
        ("periodic-test", (1e-3, 0.05, 100, 20, 30), 0.0218053),
        ("periodic-test", (1e-3, 0.05, 100, 20, 175), 0.0578738),
        ("periodic-test", (1e-3, 0.05, 100, 20, 1000), 0.0768696),
        # These limits follow from the definitions.
        ("GLM", (0.02, 0, 0, 50), 0.02),
        ("Weibull", (1000, 1.5, 100, 50), 0),
        ("periodic-test", (1e-3, 0, 100, 20, 1000), -expm1(-1)),
        ("periodic-test", (1e-3, 1e9, 100, 20, 175), -expm1(-0.055)),
        ("periodic-test", (0, 0, 100, 20, 175), 0),
        ("periodic-test", (1, 0.1, 0.1, 0.1 + 0.2), -expm1(-0.1)),
    ],
)
def test_laws(run, write, law, arguments, expected):
    file = write("t.xml", only(f"<{law}>{floats(*arguments)}</{law}>"))
    assert probability(run, file, "-o", "out.xml") == pytest.approx(expected, rel=3e-6)
    assert probability(run, "out.xml") == pytest.approx(expected, rel=3e-6)


@pytest.mark.parametrize(("time", "warned"), [(10, False), (121, True), (219, False), (220, False)])
def test_a_time_soon_after_a_test_gets_a_caveat(run, write, time, warned):
    file = write("t.xml", only(f"<periodic-test>{floats(1e-3, 100, 20, time)}</periodic-test>"))
    assert bool(answers(run, file)["caveats"]) == warned


RATE, TIME = '<parameter name="rate"/>', '<parameter name="time"/>'
HOURS, YEARS = "<system-mission-time/>", '<system-mission-time unit="years"/>'
PER_YEAR = parameter("rate", 0.001, "years-1")


def exponential(*arguments):
    return f"<exponential>{''.join(arguments)}</exponential>"


@pytest.mark.parametrize(
    "rate", [(0.001, "years-1"), (0.001 / 8760, "hours-1"), (1e6 / 8760, "fit")]
)
@pytest.mark.parametrize("time", [HOURS, YEARS, TIME])
def test_the_units_do_not_change_the_result(run, write, rate, time):
    content = only(exponential(RATE, time), parameter("rate", *rate), parameter("time", 1, "years"))
    found = probability(run, write("t.xml", content), "-o", "out.xml")
    assert [found, probability(run, "out.xml")] == pytest.approx([-expm1(-0.001)] * 2)


@pytest.mark.parametrize(
    ("event", "more", "expected"),
    [
        (exponential(f"<mul>{floats(2)}{RATE}</mul>", YEARS), "", -expm1(-0.002)),
        (f"<mul>{RATE}{YEARS}</mul>", "", 0.001),
        (RATE, "", 0.001),
        (f"<GLM><mul>{RATE}{floats(2)}</mul>{floats(0, 0)}{HOURS}</GLM>", "", 0.002),
        (f"<GLM><mul>{RATE}{floats(1000)}</mul>{RATE}{floats(0)}{HOURS}</GLM>", "", 1),
        (
            exponential('<parameter name="hourly"/>', HOURS),
            parameter("hourly", f"<div>{RATE}{floats(8760)}</div>", "hours-1"),
            -expm1(-0.001),
        ),
    ],
)
def test_arithmetic_keeps_the_numbers_of_the_file(run, write, event, more, expected):
    assert probability(run, write("t.xml", only(event, PER_YEAR, more))) == pytest.approx(expected)


def test_a_sweep_is_in_the_unit_of_its_parameter(run, write):
    file = write("t.xml", only(exponential(RATE, HOURS), PER_YEAR))
    (point,) = answers(run, file, "--sweep", "rate=0.5")["sweeps"]["rate"]
    assert point["result"] == pytest.approx(-expm1(-0.5))


@pytest.mark.parametrize(
    ("event", "more", "cause"),
    [
        (exponential(f"<div>{RATE}{floats(8760)}</div>", HOURS), "", "may already convert it"),
        (exponential(RATE, floats(1)), "", "a time with no unit"),
        (exponential(floats(1e-6), YEARS), "", "a rate with no unit"),
        (exponential(YEARS, RATE), "", "a value in years where it needs a rate"),
        (f"<mul>{RATE}{HOURS}</mul>", "", "<mul> mixes years-1 and hours"),
        (exponential('<parameter name="rate" unit="fit"/>', HOURS), "", "is used in fit"),
        (exponential(RATE, '<system-mission-time unit="fit"/>'), "", '"fit" is not a unit here'),
        (floats(0.1), parameter("hourly", RATE, "hours-1"), "but its value is in years-1"),
        ('<parameter name="p"/>', parameter("p", 1e-6, "hours-1"), "is not a probability"),
        (exponential(floats(-1e-3, -1)), "", "the failure rate must be finite, and 0 or more"),
        (f"<GLM>{floats(2, 1, 1, 1)}</GLM>", "", "2 is not between 0 and 1"),
        (f"<periodic-test>{floats(1, 0, 0, 1)}</periodic-test>", "", "interval must be above zero"),
        (f"<periodic-test>{floats(1) * 11}</periodic-test>", "", "11 arguments is not supported"),
    ],
)
def test_a_doubtful_unit_or_argument_is_refused(run, write, event, more, cause):
    assert refusal(run, write, only(event, PER_YEAR, more), cause).startswith("t.xml:")


def group(kind, factors, size=3):
    """A model whose top needs all members to fail. A factor is a value, or a level and a value."""
    members = "".join(f'<basic-event name="m{n}"/>' for n in range(size))
    written = "".join(
        f'<factor level="{one[0]}">{floats(one[1])}</factor>'
        if isinstance(one, tuple)
        else f"<factor>{floats(one)}</factor>"
        for one in factors
    )
    return model(
        f"<and>{members}</and>",
        more=f"""<define-CCF-group name="c" model="{kind}"><members>{members}</members>
        <distribution>{floats(0.1)}</distribution><factors>{written}</factors></define-CCF-group>""",
    )


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (group("beta-factor", [(3, 0.1)]), 0.0107217),
        (group("MGL", [(3, 0.3), (2, 0.1)]), 0.00469134),
        (group("MGL", [0.1]), 0.0021294),
        (group("MGL", [0.1, 0.3], size=4), 0.000588456),
        (group("alpha-factor", [0.7, 0.2, 0.1]), 0.0241766),
        (group("alpha-factor", [0.7, 0.3]), 0.00527636),
        (group("phi-factor", [0.7, 0.2, 0.1]), 0.0154851),
    ],
    ids=lambda value: value if isinstance(value, float) else "",
)
def test_common_cause_models(run, write, content, expected):
    found = probability(run, write("t.xml", content), "-o", "out.xml")
    assert [found, probability(run, "out.xml")] == pytest.approx([expected] * 2, rel=5e-6)


def test_a_member_that_no_gate_uses_is_not_a_top(run, write):
    content = group("beta-factor", [0.5]).replace('<basic-event name="m2"/></and>', "</and>")
    assert probability(run, write("t.xml", content)) == pytest.approx(0.05 + 0.95 * 0.05**2)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("beta-factor", [(2, 0.1)]), "has level 2; this model with 3 members needs 3"),
        (("beta-factor", [0.1, 0.1]), "has level 4"),
        (("beta-factor", [0.1], 1), "at least 2 members"),
        (("beta-factor", [1.1]), "1.1 is not between 0 and 1"),
        (("MGL", [(3, 0.1)]), "level 2 is missing"),
        (("MGL", [(2, 0.1), (2, 0.1)]), "level 2 has two factors"),
        (("mgl", [0.1]), 'did you mean "MGL"'),
        (("MGL", [0.1] * 9, 40), "too large"),
        (("alpha-factor", [0, 0]), "all zero"),
        (("phi-factor", [0.7, 0.2, 0.2]), "add up to 1.1"),
    ],
)
def test_a_wrong_group_is_refused(run, write, arguments, cause):
    assert refusal(run, write, group(*arguments), cause).startswith("t.xml")
