"""More charge, a smaller room or less ventilation never lowers the risk by more than a tenth."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.evaluation.field_values import Inputs
from checker.inputs.columns import Batch, Column
from checker.packs.library import open_library
from checker.risk.assessment import frequencies_of
from tests.designs import changed, load
from tests.risk.bedroom import BEDROOM

LIBRARY = open_library()
# The LFL in kg/m³ sets the scale of the charges that are drawn.
GASES = {
    "R-290": 0.038,
    "R-600a": 0.043,
    "R-32": 0.307,
    "R-1234yf": 0.289,
    "R-152a": 0.13,
    "R-717": 0.116,
}
STEPS = 24


def between(rng, low, high):
    return float(np.exp(rng.uniform(np.log(low), np.log(high))))


def draw_design(rng):
    name, height = str(rng.choice(list(GASES))), between(rng, 2.2, 4)
    area = between(rng, 3, 60)
    source = {
        "type": "flame",
        "part_of_equipment": bool(rng.random() < 0.1),
        "height": None if rng.random() < 0.4 else f"{rng.uniform(0, 2.2):.2f} m",
        "presence": 1,
        "operations": f"{between(rng, 0.05, 100):.3g} /day",
        "duration": f"{between(rng, 0.005, 80000):.3g} s",
    }
    speeds = [
        {"duration": "4 min"},
        {"rate": f"{between(rng, 0.05, 50):.3g} kg/h"},
        {"hole": "0.5 mm"},
    ]
    speed = speeds[rng.integers(3 if name in ("R-290", "R-32") else 2)]
    room = {
        "area": f"{area:.3f} m2",
        "height": f"{height:.2f} m",
        "air_changes": f"{rng.choice([0, 0, 0.3, 3])} /h",
        "mixing": f"{rng.choice([0, 0, 1e-4, 1e-3])} m2/s",
        "outlet_height": None if rng.random() < 0.5 else f"{rng.uniform(0, 2.2):.2f} m",
    }
    return changed(
        BEDROOM,
        equipment__refrigerant=name,
        equipment__charge=f"{GASES[name] * area * height * between(rng, 0.05, 1.5):.4g} kg",
        equipment__mounting=str(rng.choice(["floor", "window", "wall", "ceiling"])),
        spaces=[room],
        ignition_sources=[source],
        risk__encounter=str(rng.choice(["jraia", "colbourne"])),
        risk__stages__use__leaks=[{"frequency": "1e-5 /year", **speed}],
    )


def worst_drop(data, path):
    """Make one input worse in steps, and return the lowest risk over the highest one before it."""
    design = load(data)
    own = Batch([design], LIBRARY.fields).column(LIBRARY.fields[path]).values[0]
    values = {
        "equipment.charge": own * np.geomspace(0.1, 20, STEPS),
        "spaces.area": own * np.geomspace(10, 0.1, STEPS),
        "spaces.air_changes": np.append(np.geomspace(30, 0.01, STEPS - 1), 0) / 3600,
    }[path]
    batch = Batch([design], LIBRARY.fields).repeated(STEPS, {path: Column(values)})
    found = frequencies_of(Inputs(batch, LIBRARY.refrigerants), LIBRARY.symbols)
    assert found.is_complete.all()
    return (found.headline / np.maximum.accumulate(found.headline)).min()


@pytest.mark.parametrize("path", ["equipment.charge", "spaces.area", "spaces.air_changes"])
@settings(max_examples=12)
@given(st.integers(0, 2**32))
def test_a_worse_input_never_lowers_the_risk(path, seed):
    assert worst_drop(draw_design(np.random.default_rng(seed)), path) > 0.9
