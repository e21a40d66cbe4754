"""The risk of a car's air conditioner (Maclaine-cross).

Each leak adds its frequency times its probability of ignition.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.models.arrays import Floats
from checker.risk.cases import Cases
from checker.risk.data import constant
from checker.risk.design_reader import DesignReader
from checker.risk.doubts import credibility_of, stages_left_out
from checker.risk.results import LeakResult, RiskResult, StageResult
from checker.risk.stages import STAGES, USE, Stage

# How a leak can burn, which depends on its rate.
_NO_FLAME = "too small to hold a flame"
_JET = "a jet, which needs a permanent source"
_CLOUD = "a brief cloud"


class _CarLeak(NamedTuple):
    """One leak's result. `ignitions` has a frequency for each case, or is None if an input is missing."""

    result: LeakResult
    ignitions: Floats | None
    single_values: list[str]


def assess_car(cases: Cases) -> RiskResult:
    """Return the risk of a car's air conditioner. The model covers the use stage only."""
    design = DesignReader.for_model(cases.scope)
    stage = Stage(USE, design)
    leaks = [_assess_leak(stage, leak, cases) for leak in stage.inputs.items("leaks")]
    known = [leak.ignitions for leak in leaks if leak.ignitions is not None]
    totals = sum(known, np.zeros(cases.scope.size))
    complete = bool(leaks) and len(known) == len(leaks)
    if complete and all(leak.result.model == _NO_FLAME for leak in leaks):
        stage.inputs.record_missing(
            "leaks", "No leak that can hold a flame is listed. That is not zero risk."
        )
        complete = False
    others = [name for name in STAGES if name != USE]
    if ignored := [name for name in others if Stage(name, design).inputs.has("leaks")]:
        design.record_missing(
            "risk.model", f"The car model covers use alone, not {', '.join(ignored)}."
        )
        complete = False
    at_least = float(cases.headline(totals))
    results, parts = [], []
    for result, ignitions, single_values in leaks:
        part = None if ignitions is None else cases.part_of_headline(ignitions, totals)
        results.append(replace(result, ignition_frequency=part, at_least=part or 0.0))
        parts.append((part or 0.0, single_values))
    # A leak that makes a cloud counts as a fast one.
    fast = sum(result.frequency or 0.0 for result in results if result.model == _CLOUD)
    found = credibility_of(design, (), fast, parts) if leaks else None
    left_out = stages_left_out(design)
    total = at_least if complete else None
    is_hydrocarbon_car = (
        design.text("equipment.application") == "vehicle"
        and design.text("refrigerant.flammability_class") == "3"
    )
    return RiskResult(
        "car",
        total,
        at_least,
        stages=(StageResult(USE, total, at_least),),
        not_assessed=tuple(others),
        leaks=tuple(results),
        facts=tuple(design.facts),
        notes=() if is_hydrocarbon_car else ("The car model is for a hydrocarbon in a vehicle.",),
        outside_checked_range=not is_hydrocarbon_car,
        band=cases.band(totals, {}) if complete else None,
        credibility=found,
        left_out=left_out,
    )


def _assess_leak(stage: Stage, leak: DesignReader, cases: Cases) -> _CarLeak:
    frequency = stage.leak_frequency(leak)
    rate = leak.values("rate")
    regime, can_burn = "", True
    if rate is not None:
        min_for_flame = constant("least leak for a flame", stage.design.facts)
        max_for_jet = constant("largest jet from a car", stage.design.facts)
        mean = rate[0, 0]
        regime = _CLOUD if mean > max_for_jet else _JET if mean >= min_for_flame else _NO_FLAME
        can_burn = bool((rate >= min_for_flame).any())

    chance: Floats | None = np.zeros((1, 1))
    if can_burn or leak.has("ignition_probability"):
        chance = leak.values("ignition_probability")
    ignitions = None if frequency is None or chance is None else (frequency * chance)[:, 0]
    result = LeakResult(
        leak.names[0],
        USE,
        None if frequency is None else float(frequency[0, 0]),
        model=regime,
        rate=None if rate is None else float(rate[0, 0]),
    )
    single_values = [
        f"the {key} of {result.name}"
        for key, values in (("frequency", frequency), ("ignition probability", chance))
        if values is not None and values.min() < 1 and not cases.has_range(values)
    ]
    return _CarLeak(result, ignitions, single_values)
