"""Compare the risk assessment of AHRI project 8005 with the product's results."""

from collections.abc import Iterator
from typing import Any

import checker
from scripts.validation.layout import change, prose, table
from tests.designs import LB, changed, checked, example, load
from tests.validation import test_ahri_8005_dispersion as rooms
from tests.validation.test_ahri_8005_chillers import ANNUAL, TABLE_4_6

DAILY = {
    "a": {"running": 0.11, "idle": 0.0019, "servicing": 2.4, "installing": 6.3, "sitting": 0.051},
    "b": {"running": 0.00025, "servicing": 1.6, "installing": 4.7, "sitting": 0.00055},
    "c": {"running": 0.000014, "servicing": 1.1, "installing": 2.4, "sitting": 0.00027},
    "d": {"running": 0.010, "servicing": 1.7, "installing": 4.8, "sitting": 0.0093},
    "e": {"running": 0.0038, "servicing": 1.2, "installing": 2.5, "sitting": 0.0066},
}
FAN = {"ventilation_failure": 2.7e-5}
DIAGNOSIS = {"no_self_diagnosis": 0.2}
MONITOR = {"monitor_failure": 0.01}
# Each variant is the number of a table, the changed inputs, and the published change in per cent.
VARIANTS = [
    *(
        ("5-3", inputs, percent)
        for inputs, percent in [
            (FAN, -2),
            (DIAGNOSIS, -53),
            (MONITOR, -53),
            (DIAGNOSIS | MONITOR, -62),
            (DIAGNOSIS | FAN, -56),
            (MONITOR | FAN, -56),
            (DIAGNOSIS | MONITOR | FAN, -64),
        ]
    ),
    *(("5-4", {"units": units}, percent) for units, percent in [(1, -42), (3, 47), (4, 89)]),
    *(
        ("5-5", {"large_leak_share": share}, percent)
        for share, percent in [(0.01, -68), (0.1, 73), (0.25, 260), (0.5, 560)]
    ),
]


def risk(scenario: str, **inputs: object) -> Any:
    """Return the risk section of the JSON report for a scenario, with some chiller inputs changed."""
    return checked(
        changed(
            example(f"chiller-{scenario}"), **{f"risk__chiller__{k}": v for k, v in inputs.items()}
        )
    )["risk"]


def coincidence(scenario: str, name: str) -> float:
    """Return the value of a named parameter of the chiller tree in a scenario."""
    from checker.trees.solver.expressions import Evaluation

    found = checker.check(load(example(f"chiller-{scenario}"))).assessment.risk
    assert found and found.tree
    return float(Evaluation()(found.tree.analysis.inputs[name]))


def blocks() -> Iterator[str]:
    """Yield the headings, paragraphs and tables of this section."""
    yield "## Chillers: AHRI project 8005"
    yield "### The two-strata room model, Table 4-5"
    durations = []
    for cfm, rate, hours in ((375, 375, 2.0), (106, 100, 6.7)):
        room = rooms.room(750, cfm)
        worst = rooms.strata.longest_flammable_rate(rooms.CHARGE, room, rooms.R32, rooms.RATES)
        time = float(rooms.strata.cloud(rooms.CHARGE, worst, room, rooms.R32).flammable_time) / 3600
        durations.append([f"{cfm} cfm", rate, worst * 3600 / LB, hours, time])
    yield table(
        [
            "Ventilation",
            "Published worst leak rate, lb/h",
            "flamecheck",
            "Published flammable time, h",
            "flamecheck",
        ],
        durations,
    )
    yield prose("""
        flamecheck also agrees with the machinery-room rows of Table 4-4. The study says that the concentration is
        "never above the UFL". That is true at the worst-case leak rate, but not at the fastest rates in the small
        room without ventilation. The sizes of the rooftop screens are not published, so the rooftop scenarios
        take their flammable times as inputs.
        """)

    yield "### Annual risk, Table 5-1"
    found = {scenario: risk(scenario) for scenario in ANNUAL}
    totals = {scenario: result["ignition_frequency"]["value"] for scenario, result in found.items()}
    yield table(
        ["Scenario", "Published", "flamecheck", "Difference"],
        ([s.upper(), ANNUAL[s], totals[s], change(totals[s], ANNUAL[s])] for s in ANNUAL),
    )
    yield prose("""
        The gates of the fault trees are reconstructed from the study's list of events. The study drew 10 million
        random samples, and only 8 to 42 of them were ignitions. Its totals are therefore uncertain by 15 to 35 %.
        flamecheck calculates its totals exactly, without sampling. Two misprints in the study are corrected here:
        the value of event 4.1 is 0.0027, and the second row of the table is scenario D.
        """)

    yield "### Coincidence, Table 4-6"
    names = {
        "spark": "spark",
        "hot_surface": "surface",
        "boiler": "boiler",
        "tools": "tools",
        "lighter": "lighter",
    }
    rows = [
        [
            f"A, {state}",
            source.replace("_", " "),
            printed,
            coincidence("a", f"{names[source]}_{suffix}"),
        ]
        for state, suffix in (("ventilated", "ventilated"), ("unventilated", "still"))
        for source, printed in TABLE_4_6[state].items()
    ]
    outdoors = (
        ("d", "tools", 0.004),
        ("e", "tools", 0.003),
        ("d", "lighter", 0.0001),
        ("e", "lighter", 0.0001),
    )
    rows += [
        [s.upper(), source, printed, coincidence(s, f"{source}_ventilated")]
        for s, source, printed in outdoors
    ]
    yield table(["Scenario", "Source", "Published", "flamecheck"], rows)
    yield prose("""
        The study counted how often a cloud and a source overlap on a grid of fixed time intervals. That may
        explain the small differences. flamecheck uses the exact formula n (d + T) / year, for a source that
        operates n times a year for a time d, and a cloud that lasts for a time T. The study prints the values for
        the lighter with only one digit. flamecheck assumes that the boiler is on for half of the time, however
        long the cloud lasts. So its value does not rise for the longer cloud, as the study's value does.
        """)

    yield "### Daily risk by state, Table 5-2, in units of 10⁻⁷"
    yield table(
        ["Scenario", "State", "Published", "flamecheck"],
        (
            [
                s.upper(),
                state,
                printed,
                found[s]["states"][state]["while_in_state"]["value"] / 365 * 1e7,
            ]
            for s in DAILY
            for state, printed in DAILY[s].items()
        ),
    )
    yield prose("""
        A published value of 0.001 corresponds to less than one ignition in the study's sample, so the small
        values are sampling noise. For the sitting state of scenario A, flamecheck's value is about twice the
        study's. The reason is that both chillers can leak in flamecheck's tree, but the study lists that leak once.
        """)

    yield "### Sensitivity of scenario A, Tables 5-3 to 5-5"
    yield table(
        ["Table", "Inputs", "Published", "flamecheck"],
        (
            [
                number,
                ", ".join(f"{k} {v:g}" for k, v in inputs.items()),
                change(1 + percent / 100, 1),
                change(risk("a", **inputs)["ignition_frequency"]["value"], totals["a"]),
            ]
            for number, inputs, percent in VARIANTS
        ),
    )
    yield prose("""
        The published changes have the same sampling noise. The study gives −53 % both for a fourfold and for a
        fivefold improvement, which an exact calculation cannot do. In flamecheck, the installation states keep
        the study's values of 0.75 for the monitor and 0.9 for self-diagnosis when these two inputs are improved.
        The branches for a torch do not depend on these inputs.
        """)
    yield "### Fault trees against SCRAM"
    yield prose("""
        The tests check that the probability of the top event matches all six digits that SCRAM 0.16 prints. They
        use the trees Baobab1, Baobab2, CEA9601, Chinese, BSCU, Lift, ne574, Theatre, ThreeMotor, TwoTrain (with
        and without common cause) and SmallTree. They also check that SCRAM can read each tree as flamecheck
        writes it. On random trees, the cut sets and the importance measures are compared with a full enumeration.
        """)
