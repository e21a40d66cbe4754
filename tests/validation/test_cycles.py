"""Tables 3-1 to 3-8 of AHRI project 8005."""

import pytest

from checker.models.cycles import Conditions, cycle
from checker.models.fluids import CoolPropFluid
from checker.report.sections.packs.candidates_view import CFM_PER_TON

SCROLL, SCREW = (
    ("R-410A", "R-32", "R-717", "R-290", "R-744"),
    ("R-134a", "R-717", "R-290", "R-1234yf", "R-1234ze(E)"),
)
# Evaporating, condensing, subcooling and superheat, in °F.
AIR, WATER, RECOVERY = (38, 125, 20, 8), (40, 100, 8, 0), (40, 115, 8, 0)
# COP; suction flow in cfm a ton; suction and discharge pressure in psia; discharge temperature in °F.
TABLES = {
    "3-1": (
        SCROLL,
        AIR,
        0.74,
        "3.30 3.37 3.60 3.52 3.00; 1.41 1.27 1.81 2.41 0.58; 129 131 70 76 552; 462 473 308 258 1409; 186 224 301 157 187",
    ),
    "3-2": (
        SCREW,
        AIR,
        0.725,
        "3.72 3.55 3.66 3.66 3.75; 2.78 1.69 2.09 2.86 3.70; 48 70 76 51 35; 199 308 258 197 151; 158 304 156 139 144",
    ),
    "3-3": (
        SCROLL,
        WATER,
        0.74,
        "5.06 5.17 5.47 5.28 4.35; 1.25 1.15 1.66 2.17 0.52; 133 136 73 79 568; 332 340 212 189 1169; 138 162 213 119 144",
    ),
    "3-4": (
        SCROLL,
        RECOVERY,
        0.74,
        "3.76 3.90 4.23 3.99 2.99; 1.38 1.23 1.73 2.36 0.57; 133 136 73 79 568; 406 416 266 228 1455; 161 192 255 137 178",
    ),
    "3-5": (
        SCREW,
        WATER,
        0.73,
        "5.56 5.44 5.47 5.46 5.58; 2.55 1.57 1.93 2.62 3.40; 50 73 79 53 37; 139 212 189 140 105; 119 214 119 106 110",
    ),
    "3-6": (
        SCREW,
        RECOVERY,
        0.73,
        "4.32 4.24 4.24 4.21 4.33; 2.63 1.60 1.99 2.72 3.51; 50 73 79 53 37; 173 266 228 172 131; 137 256 136 122 126",
    ),
    "3-7": (
        SCREW,
        WATER,
        0.74,
        "5.64 5.52 5.55 5.54 5.66; 2.55 1.57 1.93 2.62 3.40; 50 73 79 53 37; 139 212 189 140 105; 118 212 118 105 109",
    ),
    "3-8": (
        SCREW,
        RECOVERY,
        0.74,
        "4.38 4.30 4.30 4.27 4.39; 2.63 1.60 1.99 2.72 3.51; 50 73 79 53 37; 173 266 228 172 131; 136 253 136 121 125",
    ),
}
CASES = [(table, name) for table, (names, *_) in TABLES.items() for name in names]


def ours_and_published(table, name):
    names, (evaporating, condensing, subcooling, superheat), efficiency, text = TABLES[table]
    temperatures = (evaporating + 459.67, condensing + 459.67, subcooling, superheat)
    c = cycle(
        CoolPropFluid(name),
        Conditions(*(t / 1.8 for t in temperatures), efficiency, names == SCREW, 0.65, 0.9),
    )
    ours = (
        c.cop,
        c.suction_flow * CFM_PER_TON,
        c.suction_pressure / 6894.757,
        c.discharge_pressure / 6894.757,
        c.discharge_temperature * 1.8 - 459.67,
    )
    return ours, [float(row.split()[names.index(name)]) for row in text.split(";")]


@pytest.mark.parametrize(("table", "name"), CASES)
def test_the_published_cycles(table, name):
    (cop, flow, low, high, hot), published = ours_and_published(table, name)
    assert cop == pytest.approx(published[0], rel=0.01)
    assert flow == pytest.approx(published[1], rel=0.02, abs=0.01)
    assert [low, high] == pytest.approx(published[2:4], rel=0.01, abs=0.5)
    assert hot == pytest.approx(published[4], abs=6 if name == "R-744" else 2)


@pytest.mark.parametrize("name", ["R-454B", "R-454C", "R-455A", "R-407C", "R-513A"])
@pytest.mark.parametrize("economizer", [False, True])
def test_a_blend_evaporates_at_its_dew_point_and_stays_below_carnot(name, economizer):
    from CoolProp.CoolProp import PropsSI

    found = cycle(CoolPropFluid(name), Conditions(278.15, 318.15, 5, 5, 1, economizer, 0, 1))
    assert found.suction_pressure == pytest.approx(
        PropsSI("P", "T", 278.15, "Q", 1, name.replace("-", "") + ".mix"), rel=0.005
    )
    assert 0.7 < found.cop / (278.15 / 40) < 1
