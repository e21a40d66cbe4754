"""The answers of `flamecheck tree` as JSON. The keys are public."""

import math
from collections.abc import Callable
from dataclasses import asdict

from checker.models.arrays import YEAR
from checker.report.json.json_values import Json
from checker.studies.tree_queries import InputSweep, TreeAnswers
from checker.trees.solver.analysis import Importance, Swing, Uncertainty
from checker.trees.solver.simulation import Simulation

# A function of this type converts a value of the tree's measure to JSON.
MeasureJson = Callable[[float], Json | float]


def tree_json(answers: TreeAnswers) -> Json:
    """Return the measure of the tree, and one entry for each question that was asked."""
    measure: MeasureJson = _frequency if answers.analysis.is_frequency else float
    data = _measure(answers, measure)
    if answers.cut_sets is not None:
        data["cut_set_count"] = answers.cut_sets.count
        data["cut_sets"] = [
            {"events": list(events), "probability": probability}
            for events, probability in answers.cut_sets.likeliest
        ]
    if answers.importance is not None:
        data["importance"] = [_importance(event) for event in answers.importance]
    if answers.uncertainty is not None:
        data["uncertainty"] = _uncertainty(answers.uncertainty, measure)
    if answers.sensitivity is not None:
        data["sensitivity"] = [_swing(swing, measure) for swing in answers.sensitivity]
    if answers.sweeps:
        data["sweeps"] = {sweep.name: _points(sweep, measure) for sweep in answers.sweeps}
    if answers.simulation is not None:
        data["simulation"] = _simulation(answers.simulation, answers.seed)
    data["caveats"] = answers.file.caveats
    return data


def _frequency(value: float) -> Json:
    return {"value": value * YEAR, "unit": "1/year"}


def _measure(answers: TreeAnswers, measure: MeasureJson) -> Json:
    if not answers.is_event_tree:
        return {"top": answers.analysis.tops[0], "probability": answers.probability}
    key = "frequency" if answers.analysis.is_frequency else "probability"
    return {
        "probability": None,
        "outcomes": {outcome: measure(total) for outcome, total in answers.outcomes.items()},
        "sequences": [
            {
                "initiating_event": sequence.initiating_event,
                "path": list(sequence.path),
                "outcome": sequence.outcome,
                key: measure(sequence.frequency),
            }
            for sequence in answers.sequences
        ],
    }


def _importance(event: Importance) -> Json:
    """Return the importance measures of an event. JSON has no infinity or NaN, so these are null."""
    return {
        key: None if isinstance(value, float) and not math.isfinite(value) else value
        for key, value in asdict(event).items()
    }


def _uncertainty(uncertainty: Uncertainty, measure: MeasureJson) -> Json:
    return {
        "trials": uncertainty.trials,
        "seed": uncertainty.seed,
        "mean": measure(uncertainty.mean),
        "percentiles": {
            str(level): measure(value) for level, value in uncertainty.percentiles.items()
        },
        "exceedance": uncertainty.exceedance,
    }


def _swing(swing: Swing, measure: MeasureJson) -> Json:
    return {
        "name": swing.name,
        "inputs": list(swing.inputs),
        "results": [measure(result) for result in swing.results],
    }


def _points(sweep: InputSweep, measure: MeasureJson) -> list[Json]:
    return [{"value": value, "result": measure(result)} for value, result in sweep.points]


def _simulation(simulation: Simulation, seed: int) -> Json:
    return {
        "trials": simulation.trials,
        "hits": simulation.hits,
        "seed": seed,
        "probability": simulation.hits / simulation.trials,
        "interval": list(simulation.interval),
    }
