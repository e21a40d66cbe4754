"""Assess a design's risk with a fault tree: the shipped chiller model, or the user's own tree."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from checker import shipped
from checker.evaluation.scope import Scope
from checker.inputs.designs import Design
from checker.inputs.fields import Field
from checker.language.values import Indices, Value
from checker.models.arrays import YEAR
from checker.problems import InputError, InvalidValue, Problem, suggestion
from checker.risk.design_reader import DesignReader
from checker.risk.notes import Note
from checker.risk.results import RiskResult, StageResult, TreeResult
from checker.risk.room_gas import longest_flammable_time

if TYPE_CHECKING:
    from checker.trees.files.tree_file import TreeFile

MODEL = "risk.model"
ENCOUNTER = "encounter"
CAR = "car"
# In an event tree, the sequences with this outcome count as ignitions.
OUTCOME = "ignition"
_SHIPPED = {"chiller": shipped.STANDARDS / "risk" / "chiller.yaml"}
_NO_FREQUENCY = (
    "the event tree does not say how often it starts; "
    'in its <initial-state>, collect a parameter with unit="years-1"'
)


def tree_path(design: Design) -> Path | None:
    """Return the file of the tree that `risk.model` names, or None if the model is not a tree.

    A relative path starts from the folder of the design.
    """
    model = design.text(MODEL, ENCOUNTER)
    if model.lower() in (ENCOUNTER, CAR, *_SHIPPED):
        return _SHIPPED.get(model.lower())
    if not Path(model).suffix:
        raise InvalidValue(
            f'"{model}" is not a model or a tree\'s file{suggestion(model, [ENCOUNTER, CAR, *_SHIPPED])}'
        )
    return design.file_at(model)


def is_model_name(text: str) -> bool:
    """Return whether a text is the name of a risk model, or of a file that can hold a tree."""
    name = text.strip().lower()
    return name in (ENCOUNTER, CAR, *_SHIPPED) or name.endswith(
        (".yaml", ".yml", ".json", ".xml", ".opsa")
    )


def tree_scope(scope: Scope) -> Scope:
    """Return the design's scope, with the dispersion results that the formulas of a tree may read."""
    return replace(scope, computed=partial(_dispersion, scope))


def _dispersion(scope: Scope, declared: Field, rows: Indices) -> Value:
    if not declared.key.endswith("flammable_time"):
        raise InvalidValue(f"a tree cannot read {declared.path}, which is worked out from it")
    return longest_flammable_time(scope, declared)


def assess_by_tree(design: DesignReader, path: Path) -> RiskResult:
    """Return the risk that the tree in `path` gives for the design."""
    from checker.risk.credibility.tree_doubts import doubts_about
    from checker.trees.files.tree_loader import load_tree, too_large_as_input_error

    file = load_tree([path], lambda: tree_scope(design.scope))
    analysis = file.analysis(outcome=OUTCOME if file.sequences and not file.top else "")
    is_frequency = analysis.is_frequency
    if analysis.is_event_tree and not is_frequency:
        raise InputError(Problem(file.location, _NO_FREQUENCY))
    scale = 1.0 if is_frequency else 1 / YEAR
    with too_large_as_input_error(file.location, "`flamecheck tree --simulate` can estimate it"):
        found = analysis.measure * scale
    notes = list(_how_it_is_read(file, is_frequency))
    is_shipped = path in _SHIPPED.values()
    for note in _ignored_inputs(design.scope.inputs.batch.design(0), is_shipped):
        if note.outside_range:
            file.caveats.append(note.text)
        else:
            notes.append(note.text)
    if not is_shipped:
        file.caveats += doubts_about(file, analysis, OUTCOME)
    total = None if file.missing_or_invalid else found
    if file.missing_or_invalid and not is_shipped:
        # A missing input takes its lowest value. Only for the shipped trees is it known that this
        # gives a lower bound on the result.
        found = 0.0
    return RiskResult(
        model=design.text(MODEL) or "",
        ignition_frequency=total,
        at_least=found,
        stages=(StageResult("all", total, found),),
        leaks=(),
        facts=tuple(design.facts | file.facts),
        notes=(*notes, *file.caveats),
        outside_checked_range=bool(file.caveats),
        tree=None if file.missing_or_invalid else TreeResult(file, analysis, scale),
    )


def _how_it_is_read(file: "TreeFile", is_frequency: bool) -> Iterator[str]:
    if file.note:
        yield file.note
    elif not is_frequency:
        yield "The tree's top probability is read as ignitions a year."
    if is_frequency and (others := {each.outcome for each in file.sequences} - {OUTCOME}):
        yield f"These outcomes are not counted as ignitions: {', '.join(sorted(others))}."


def _ignored_inputs(design: Design, is_shipped: bool) -> Iterator[Note]:
    """Yield a note for each kind of input that the design gives and a fault tree does not use."""
    if any(entry.uncertain for record in design.records for entry in record.values()):
        yield Note(
            "A fault tree takes each range in the design at its mean. Give its events distributions instead.",
            outside_range=True,
        )
    if any(path.startswith("risk.stages.") for path in design.lists):
        yield Note(
            "A fault tree has its own leaks. Those that the design lists add nothing.",
            outside_range=True,
        )
    sources = design.lists.get("ignition_sources", ())
    if any("ignition_sources.presence" in source for source in sources):
        # The user's own tree may include these sources. A shipped tree cannot include them.
        yield Note(
            "A fault tree has its own sources. Those that the design lists add nothing.",
            outside_range=is_shipped,
        )
