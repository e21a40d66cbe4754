"""Assess a design's risk with a fault tree: the shipped chiller model, or the user's own tree."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from checker.evaluation.scope import Scope
from checker.inputs.designs import Design
from checker.inputs.fields import Field
from checker.language.values import Indices, Value
from checker.models.arrays import YEAR
from checker.problems import InputError, InvalidValue, Problem, first_few
from checker.risk.data import constant
from checker.risk.design_reader import DesignReader
from checker.risk.named_files import MODEL, SHIPPED_TREES
from checker.risk.results import RiskResult, StageResult, TreeResult
from checker.risk.room_gas import longest_flammable_time
from checker.trees.files.tree_file import TreeFile
from checker.trees.files.tree_loader import load_tree, too_large_as_input_error
from checker.trees.solver.analysis import Analysis

# In an event tree, the sequences with this outcome count as ignitions.
OUTCOME = "ignition"
_NO_FREQUENCY = (
    "the event tree does not say how often it starts; "
    'in its <initial-state>, collect a parameter with unit="years-1"'
)
# Only an outcome that plainly says so is harmless. Any other word may be a fire in some language.
_HARMLESS = re.compile(
    r"(no|non|not|un|without) ?(flammable )?(ignit\w*|fire|explosion|flame|leak|release|harm|cloud)"
    r"( source)?|safe( shutdown| state| dispersion)?"
    r"|ok|success|none|harmless|dispersed|diluted|vented|contained|isolated"
)
_DRAWS = 4000
_MAX_NAMED = 8


def tree_scope(scope: Scope) -> Scope:
    """Return the design's scope, with the dispersion results that the formulas of a tree may read."""

    def dispersion(declared: Field, _: Indices) -> Value:
        if not declared.key.endswith("flammable_time"):
            raise InvalidValue(f"a tree cannot read {declared.path}, which is worked out from it")
        return longest_flammable_time(scope, declared)

    return replace(scope, computed=dispersion)


def assess_by_tree(design: DesignReader, path: Path) -> RiskResult:
    """Return the risk that the tree in `path` gives for the design."""
    file = load_tree([path], lambda: tree_scope(design.scope))
    design.stop_if_unknown(file.facts)
    analysis = file.analysis(outcome=OUTCOME if file.sequences and not file.top else "")
    is_frequency = analysis.is_frequency
    if analysis.is_event_tree and not is_frequency:
        raise InputError(Problem(file.location, _NO_FREQUENCY))
    scale = 1.0 if is_frequency else 1 / YEAR
    with too_large_as_input_error(file.location, "`flamecheck tree --simulate` can estimate it"):
        found = analysis.measure * scale
    notes = list(_how_it_is_read(file, is_frequency))
    is_shipped = path in SHIPPED_TREES.values()
    for text, is_caveat in _ignored_inputs(design.scope.inputs.batch.design(0), is_shipped):
        (file.caveats if is_caveat else notes).append(text)
    if not is_shipped:
        file.caveats += _doubts_about(file, analysis)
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
        facts=tuple(design.facts | file.facts),
        notes=(*notes, *file.caveats),
        outside_checked_range=bool(file.caveats),
        tree=None if file.missing_or_invalid else TreeResult(file, analysis, scale),
    )


def _how_it_is_read(file: TreeFile, is_frequency: bool) -> Iterator[str]:
    if file.note:
        yield file.note
    elif not is_frequency:
        yield "The tree's top probability is read as ignitions a year."
    if is_frequency and (others := {each.outcome for each in file.sequences} - {OUTCOME}):
        yield f"These outcomes are not counted as ignitions: {', '.join(sorted(others))}."


def _ignored_inputs(design: Design, is_shipped: bool) -> Iterator[tuple[str, bool]]:
    """Yield a note for each kind of input that a fault tree does not use, and whether it needs a review."""
    if any(entry.uncertain for record in design.records for entry in record.values()):
        ranges = "A fault tree takes each range in the design at its mean."
        yield f"{ranges} Give its events distributions instead.", True
    if any(path.startswith("risk.stages.") for path in design.lists):
        yield "A fault tree has its own leaks. Those that the design lists add nothing.", True
    sources = design.lists.get("ignition_sources", ())
    if any("ignition_sources.presence" in source for source in sources):
        # The user's own tree may include these sources. A shipped tree cannot include them.
        yield (
            "A fault tree has its own sources. Those that the design lists add nothing.",
            is_shipped,
        )


def _doubts_about(file: TreeFile, analysis: Analysis) -> Iterator[str]:
    """Yield each reason why a user's tree may not give all the ignitions of a year."""
    yield from _left_out(file, analysis)
    yield from _not_yearly(file, analysis)
    if not file.missing_or_invalid:
        yield from _too_low(analysis)


def _left_out(file: TreeFile, analysis: Analysis) -> Iterator[str]:
    outcomes = {each.outcome for each in file.sequences}
    if file.top and OUTCOME in outcomes:
        yield f'The tree has a top gate, so its sequences that end in "{OUTCOME}" are not counted.'
    words = {each: re.sub(r"[\W_]+", " ", each.lower()).strip() for each in outcomes - {OUTCOME}}
    if others := [each for each, text in words.items() if not _HARMLESS.fullmatch(text)]:
        names = first_few(sorted(others), _MAX_NAMED)
        yield f'These outcomes may be harmful, but only "{OUTCOME}" is counted: {names}.'
    tops = {*analysis.tops, *(each.gate for each in file.sequences)}
    if unused := [name for name in file.top_gates() if name not in tops]:
        yield f"These gates add nothing to the result: {first_few(sorted(unused), _MAX_NAMED)}."


def _not_yearly(file: TreeFile, analysis: Analysis) -> Iterator[str]:
    if file.has_law_of_no_year and not (analysis.is_frequency or file.has_yearly_event):
        yield (
            "A failure law in the tree covers less than a year, or gives an unavailability. If that is "
            "the leak's law, the result is not the ignitions of a year."
        )
    if file.has_rate_as_probability:
        yield (
            "A probability in the tree is a rate per hour times a number with no unit. "
            "The result is right only if that number holds the hours."
        )


def _too_low(analysis: Analysis) -> Iterator[str]:
    if not analysis.measure:
        yield "The tree gives zero, which is no estimate."
    elif analysis.is_uncertain:
        factor = float(analysis.samples(_DRAWS, seed=0).mean()) / analysis.measure
        if factor > constant("tree mean tolerance"):
            yield (
                "The result has every input at its mean. The mean of the draws is about "
                f"{factor:.2g} times as large."
            )
