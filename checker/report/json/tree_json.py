"""The answers of `flamecheck tree` as JSON. The keys are public."""

import math
from collections.abc import Callable

from checker.models.arrays import YEAR
from checker.report.wording import Json
from checker.studies.tree_queries import TreeAnswers
from checker.trees.solver.analysis import Importance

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
        data["importance"] = list(map(_importance, answers.importance))
    if found := answers.uncertainty:
        data["uncertainty"] = {
            "trials": found.trials,
            "seed": found.seed,
            "mean": measure(found.mean),
            "percentiles": {str(level): measure(v) for level, v in found.percentiles.items()},
            "exceedance": found.exceedance,
        }
    if answers.sensitivity is not None:
        data["sensitivity"] = [
            {"name": s.name, "inputs": list(s.inputs), "results": list(map(measure, s.results))}
            for s in answers.sensitivity
        ]
    if answers.sweeps:
        data["sweeps"] = {
            sweep.name: [{"value": value, "result": measure(at)} for value, at in sweep.points]
            for sweep in answers.sweeps
        }
    if simulation := answers.simulation:
        data["simulation"] = {
            "trials": simulation.trials,
            "hits": simulation.hits,
            "seed": answers.seed,
            "probability": simulation.hits / simulation.trials,
            "interval": list(simulation.interval),
        }
    return data | {"caveats": answers.file.caveats}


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
        for key, value in vars(event).items()
    }
