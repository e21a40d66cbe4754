"""Answer the questions that `flamecheck tree` asks about a fault tree or an event tree.

The measure of a fault tree is the probability of its top event. The measure of an event tree is
the total frequency of its sequences, in 1/s. If it has no frequency, as Open-PSA allows, the measure
and every "frequency" here are probabilities given the initiating event.
"""

from dataclasses import dataclass, field, replace

import numpy as np

from checker.models.arrays import YEAR
from checker.problems import InvalidValue, Location, Problems, suggestion
from checker.trees.files.tree_file import TreeFile
from checker.trees.solver.analysis import (
    Analysis,
    Importance,
    Simulation,
    Swing,
    Uncertainty,
    simulate,
)
from checker.trees.solver.diagram import CutSets, minimal_cut_sets
from checker.trees.solver.expressions import Evaluation
from checker.trees.solver.model import LIMITS, Limits, TooLarge
from checker.units.quantities import parse_quantity


@dataclass(frozen=True)
class TreeQuestions:
    """What the user wants to know about a tree. The options of `flamecheck tree` have these names."""

    # The gate, or the outcome of the event trees, to analyse. Empty text selects the default.
    top: str
    outcome: str
    cut_sets: bool
    max_cut_sets: int
    max_order: int | None
    importance: bool
    uncertainty: bool
    uncertainty_trials: int
    # This is a probability for a fault tree, and a frequency in 1/year for an event tree.
    threshold: float | None
    sensitivity: bool
    # Each sweep is written as NAME=V1,V2,...
    sweeps: tuple[str, ...]
    simulation_trials: int | None
    seed: int
    # The seconds that an exact calculation may take, if that is not the usual limit.
    time_limit: float | None
    # Drawing the tree is left to the caller, but it needs the exact probabilities too.
    drawing: bool

    @property
    def simulation_suffices(self) -> bool:
        """Return whether a simulation alone can answer all the questions."""
        exact = (self.cut_sets, self.max_order, self.importance, self.uncertainty, self.sensitivity)
        needs_exact = any(exact) or self.sweeps or self.drawing or self.threshold is not None
        return bool(self.simulation_trials) and not needs_exact


@dataclass(frozen=True)
class InputSweep:
    """The measure for several values of one input. Each point is a value and its measure."""

    name: str
    points: list[tuple[float, float]]


@dataclass(frozen=True)
class SequenceFrequency:
    """One path through an event tree, with its frequency in 1/s."""

    path: tuple[str, ...]
    outcome: str
    frequency: float
    initiating_event: str


@dataclass
class TreeAnswers:
    """The answers to `TreeQuestions`. An answer is None or empty if it was not asked for."""

    file: TreeFile
    analysis: Analysis
    seed: int
    # A fault tree has a probability and no sequences. An event tree has only sequences.
    # A fault tree that could only be simulated has neither.
    probability: float | None = None
    sequences: list[SequenceFrequency] = field(default_factory=list)
    cut_sets: CutSets | None = None
    # For an event tree, the Birnbaum importance is in 1/year.
    importance: list[Importance] | None = None
    uncertainty: Uncertainty | None = None
    sensitivity: list[Swing] | None = None
    sweeps: list[InputSweep] = field(default_factory=list)
    simulation: Simulation | None = None

    @property
    def is_event_tree(self) -> bool:
        return self.analysis.is_event_tree

    @property
    def outcomes(self) -> dict[str, float]:
        """Return the total frequency of each outcome of an event tree."""
        totals: dict[str, float] = {}
        for sequence in self.sequences:
            totals[sequence.outcome] = totals.get(sequence.outcome, 0.0) + sequence.frequency
        return totals


def answer_questions(file: TreeFile, questions: TreeQuestions) -> TreeAnswers:
    """Compute the measure of the tree, and everything else that `questions` asks for.

    Raises `InputError` with one problem for each question that has no answer, and `TooLarge` if the
    tree is too large to solve, unless a simulation is all that is asked for.
    """
    answers, problems = _measured(file, questions), Problems()
    analysis, seed = answers.analysis, questions.seed
    if questions.cut_sets or questions.max_order:
        with problems.at(Location("--cut-sets")):
            answers.cut_sets = _cut_sets(analysis, questions)
    if questions.importance:
        scale = YEAR if analysis.is_frequency else 1.0
        answers.importance = [
            replace(e, birnbaum=e.birnbaum * scale) for e in analysis.importance()
        ]
    if questions.uncertainty or questions.threshold is not None:
        with problems.at(Location("--uncertainty")):
            answers.uncertainty = _uncertainty(analysis, questions)
    if questions.sensitivity:
        answers.sensitivity = [s for s in analysis.swings(seed) if np.isfinite(s.results).all()]
    for written in questions.sweeps:
        with problems.at(Location("--sweep")):
            answers.sweeps.append(_sweep(analysis, written))
    if questions.simulation_trials:
        with problems.at(Location("--simulate")):
            answers.simulation = _simulation(analysis, questions.simulation_trials, seed)
    problems.raise_if_any()
    return answers


def _measured(file: TreeFile, questions: TreeQuestions) -> TreeAnswers:
    """Return the answers with only the measure of the tree."""
    limits = LIMITS if questions.time_limit is None else Limits(seconds=questions.time_limit)
    analysis = replace(file.analysis(questions.top, questions.outcome), limits=limits)
    if analysis.is_event_tree:
        return TreeAnswers(file, analysis, questions.seed, sequences=_sequences(analysis))
    try:
        return TreeAnswers(file, analysis, questions.seed, analysis.measure)
    except TooLarge as error:
        if not questions.simulation_suffices:
            raise
        caveat = f"The tree is too large: {error}. The result is only a simulation's estimate."
        return TreeAnswers(replace(file, caveats=[*file.caveats, caveat]), analysis, questions.seed)


def _sequences(analysis: Analysis) -> list[SequenceFrequency]:
    frequencies = analysis.each(Evaluation())[:, 0].tolist()
    return [
        SequenceFrequency(target.path, target.outcome, frequency, target.gate.partition("#")[0])
        for target, frequency in zip(analysis.targets, frequencies, strict=True)
    ]


def _cut_sets(analysis: Analysis, questions: TreeQuestions) -> CutSets:
    try:
        return minimal_cut_sets(
            analysis.tree,
            analysis.tops,
            analysis.chances,
            questions.max_cut_sets,
            questions.max_order,
            analysis.limits,
        )
    except TooLarge as error:
        raise InvalidValue(
            f"there are too many to find: {error}; limit them with --max-order"
        ) from None


def _uncertainty(analysis: Analysis, questions: TreeQuestions) -> Uncertainty:
    threshold = questions.threshold
    if threshold and analysis.is_frequency:
        threshold /= YEAR
    samples = analysis.samples(questions.uncertainty_trials, questions.seed)
    if not np.isfinite(samples).all():
        raise InvalidValue(
            "some draws give a probability with no finite value; narrow the distributions"
        )
    return Uncertainty.of(samples, questions.seed, threshold)


def _sweep(analysis: Analysis, written: str) -> InputSweep:
    name, _, written_values = written.partition("=")
    name = name.strip()
    values = [parse_quantity(value).value for value in written_values.split(",")]
    if name not in analysis.inputs:
        raise InvalidValue(
            f'"{name}" is not an event or parameter of this tree{suggestion(name, analysis.inputs)}'
        )
    if name in analysis.tree.events and not all(0 <= value <= 1 for value in values):
        raise InvalidValue(f"{name} is a probability, so its values must be between 0 and 1")
    results = analysis.measure_with_values({name: np.array(values)}).tolist()
    if not np.isfinite(results).all():
        raise InvalidValue(f"some values of {name} give no finite result")
    return InputSweep(name, list(zip(values, results, strict=True)))


def _simulation(analysis: Analysis, trials: int, seed: int) -> Simulation:
    if analysis.is_event_tree:
        raise InvalidValue("simulates one gate of a fault tree; name it with --top")
    return simulate(analysis.tree, analysis.tops[0], analysis.chances, trials, seed)
