"""What must hold of every design under every shipped pack."""

import re

from hypothesis import assume, given
from hypothesis import strategies as st

import checker
from checker.packs.library import open_library
from tests.designs import CFM, EXAMPLES, FT, LB, assessment, changed, example

FIELDS = open_library().fields
STANDARDS = open_library().standard_ids
NAMES = sorted(path.stem for path in EXAMPLES.glob("*.yaml"))

# Each family's units, with factors that are written out here and not taken from the product.
FAMILIES = [
    {"kg": 1, "g": 1e-3, "lb": LB, "oz": LB / 16},
    {"m": 1, "mm": 1e-3, "ft": FT, "in": FT / 12},
    {"m2": 1, "ft2": FT**2, "sq ft": FT**2, "cm²": 1e-4},
    {"m3": 1, "L": 1e-3, "ft3": FT**3},
    {"cfm": CFM, "m3/h": 1 / 3600, "L/s": 1e-3},
    {"s": 1, "min": 60, "h": 3600},
    {"/year": 1, "/day": 365, "/h": 8760},
    {"ppm": 1e-6, "%": 1e-2},
]


def leaves(node, path=()):
    if isinstance(node, dict | list):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from leaves(child, (*path, str(key)))
    else:
        yield path, node


def in_other_units(text, draw):
    match = re.fullmatch(r"([\d.e-]+) (.+)", text)
    number, unit = (float(match[1]), match[2]) if match else (0, "")
    if unit in ("°C", "°F"):
        return f"{number * 1.8 + 32!r} °F" if unit == "°C" else f"{(number + 459.67) / 1.8!r} K"
    for family in FAMILIES:
        if unit in family:
            other = draw(st.sampled_from(list(family)))
            return f"{number * family[unit] / family[other]!r} {other}"
    return text


@st.composite
def designs(draw):
    design = changed(
        example(draw(st.sampled_from(NAMES))),
        equipment__refrigerant=draw(
            st.sampled_from(["R-290", "R-32", "R-454B", "R-410A", "R-152a", "R-123"])
        ),
        equipment__safety_group=None,
        equipment__factory_charge=None,
        equipment__additional_charge=None,
        equipment__charge=draw(
            st.sampled_from(["150 g", "152 g", "1.842 kg", "3 kg", "6.6 lb", "12 kg", "90 kg"])
        ),
        installation__occupancy=draw(
            st.sampled_from(["residential", "institutional", "industrial"])
        ),
        units=draw(st.sampled_from(["si", "ip"])),
    )
    return changed(design, standards=[draw(st.sampled_from(STANDARDS)), *design["standards"][:1]])


def outcomes(design):
    return [(r.standard, r.rule, r.subject, str(r.outcome)) for r in assessment(design).results]


@given(designs(), st.data())
def test_the_same_design_in_other_units_gets_the_same_outcomes(design, data):
    retyped = {
        "__".join(path): in_other_units(text, data.draw)
        for path, text in leaves(design)
        if path[0] != "standards"
    }
    assert outcomes(changed(design, **retyped)) == outcomes(design)


def has_no_default(path):
    field = FIELDS.get(".".join(part for part in path if not part.isdigit()))
    return (
        field is not None
        and field.default is None
        and not (field.if_absent or field.formula)
        and field.key != "name"
    )


@given(designs(), st.data())
def test_removing_an_input_with_no_default_never_turns_a_fail_into_a_pass(design, data):
    paths = [path for path, _ in leaves(design) if has_no_default(path)]
    paths += [(key,) for key in ("spaces", "ignition_sources") if key in design]
    removed = data.draw(st.lists(st.sampled_from(paths), min_size=1, max_size=3, unique=True))
    try:
        after = outcomes(
            changed(design, **{"__".join(path): None for path in sorted(removed, reverse=True)})
        )
    except checker.InputError:
        assume(False)
    for standard, rule, subject, outcome in outcomes(design):
        now = {o for s, r, who, o in after if (s, r) == (standard, rule) and who in (subject, None)}
        if outcome in ("fail", "incomplete"):
            assert now <= {outcome, "incomplete"}, (standard, rule, subject)
