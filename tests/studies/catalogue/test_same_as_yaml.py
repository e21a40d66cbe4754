"""A row gets exactly what the same design gets as YAML."""

import csv
import json
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.api.single import library_of
from tests.designs import assessed, assessment, changed, supplied_clouds

STANDARDS = [id_ for id_ in library_of(()).standard_ids if id_ != "tolerable-risk"]
FIELDS = library_of(()).fields
TYPED = {
    "equipment.refrigerant": ["R-290", "r32", "R-454B", "R-600a", "R-410A", "R-1234yf"],
    "equipment.charge": [
        "57 g",
        "150 g",
        "0.3 kg",
        "2 lb",
        "1.8 kg",
        "12 kg",
        "90 kg",
        "250 to 350 g",
    ],
    "spaces[0].area": ["4 m2", "17 m2", "300 ft2", "120 m2"],
    "spaces[0].height": ["2.1 m", "2.5 m", "10 ft"],
    "spaces[1].area": ["", "", "", "9 m2", "40 m2"],
    "ignition_sources[0].type": ["", "", "hot-surface", "electrical"],
    "ignition_sources[0].temperature": ["", "", "110 °C", "700 °C"],
    "ignition_sources[0].part": ["", "", "", *FIELDS["ignition_sources.part"].choices[:6]],
    "absent_sources.radio": ["", "No transmitter"],
    "installation.location": ["occupied-space"] * 4 + ["machinery-room", "outdoors"],
    "equipment.application": ["comfort"] * 3
    + ["commercial-refrigeration", "household-refrigeration"],
    **{
        path: FIELDS[path].choices
        for path in (
            "units",
            "equipment.type",
            "equipment.mounting",
            "equipment.circulation",
            "installation.occupancy",
            "installation.access",
        )
    },
    **{
        path: ["true", "false"]
        for path in (
            "equipment.sealed",
            "equipment.listed",
            "installation.below_ground",
            "mitigation.detector",
        )
    },
    "installation.probability": ["high"],
}


def as_design(row):
    design = {}
    for header, text in row.items():
        if text and "[" in header:
            name, index, key = header.replace("[", ".").replace("]", "").split(".")
            items = design.setdefault(name, [])
            items += [{"name": None} for _ in range(int(index) + 1 - len(items))]
            items[int(index)][key] = text
        elif text:
            design[header] = text
    return design


def expected(design, standards, strict):
    try:
        found = assessment(design, *standards, strict=strict)
    except checker.InputError:
        return {"verdict": "error"}, None
    results, outcomes = found.results, {}
    for result in results:
        key = f"{result.standard}/{result.rule}"
        outcomes[key] = max(result.outcome, outcomes.get(key, result.outcome))
    return {
        "verdict": str(found.verdict),
        "provisional": found.provisional,
        "missing": {name for result in results for name in result.missing},
        "outcomes": {key: str(outcome) for key, outcome in outcomes.items() if outcome},
    }, results


@settings(max_examples=settings.default.max_examples // 6)
@given(st.integers(0, 2**32), st.booleans())
def test_a_row_is_its_design(tmp_path_factory, seed, strict):
    chance, path = random.Random(seed), tmp_path_factory.mktemp("table") / "rows.csv"
    standards = chance.sample(STANDARDS, 3)
    rows = [
        {"name": str(n)}
        | {h: chance.choice(texts) if chance.random() > 0.08 else "" for h, texts in TYPED.items()}
        for n in range(20)
    ]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([rows[0], *(row.values() for row in rows)])
    found = checker.check_many(path, standards, strict=strict).to_dict()["rows"]
    for row, got in zip(rows, found, strict=True):
        wanted, results = expected(as_design(row), standards, strict)
        got["missing"] = set(got["missing"])
        got["outcomes"] = {
            key: word for key, word in got["outcomes"].items() if word != "not_applicable"
        }
        assert {key: got[key] for key in wanted} == wanted, row
        if got["margin_percent"] is not None:
            compared = [
                r.comparison
                for r in results
                if f"{r.standard}/{r.rule}" == got["governing"] and r.comparison
            ]
            margins = [100 * c.relative_margin for c in compared if c.relative_margin is not None]
            assert not margins or got["margin_percent"] == pytest.approx(min(margins), abs=0.011), (
                row
            )


def test_the_risk_of_a_row_is_that_of_its_design(write):
    base = write("base.json", json.dumps(supplied_clouds()))
    rows = checker.check_many(
        write(
            "rows.csv",
            "ignition_sources[2].presence,risk.stages.use.leaks[1].frequency (/year)\n"
            "0.2,1e-6\n0.5,3×10^-4\n",
        ),
        base=base,
    ).to_dict()["rows"]
    for row, (presence, frequency) in zip(rows, [(0.2, 1e-6), (0.5, 3e-4)], strict=True):
        alone = assessed(
            changed(
                supplied_clouds(),
                ignition_sources__2__presence=presence,
                risk__stages__use__leaks__1__frequency=f"{frequency} /year",
            )
        )
        assert (row["verdict"], row["ignition_frequency"]) == (
            alone["verdict"],
            alone["risk"]["ignition_frequency"],
        )
    assert [row["verdict"] for row in rows] == ["pass", "fail"]
