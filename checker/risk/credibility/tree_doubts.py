"""Find the reasons why a user's tree may not give all the ignitions of a year."""

import re
from collections.abc import Iterator

from checker.problems import first_few
from checker.risk.data import constant
from checker.trees.files.tree_file import TreeFile
from checker.trees.solver.analysis import Analysis

# Only an outcome that plainly says so is harmless. Any other word may be a fire in some language.
_HARMLESS = re.compile(
    r"(no|non|not|un|without) ?(flammable )?(ignit\w*|fire|explosion|flame|leak|release|harm|cloud)"
    r"( source)?|safe( shutdown| state| dispersion)?"
    r"|ok|success|none|harmless|dispersed|diluted|vented|contained|isolated"
)
_DRAWS = 4000
_MAX_NAMED = 8


def doubts_about(file: TreeFile, analysis: Analysis, outcome: str) -> Iterator[str]:
    """Yield each doubt as a sentence. `outcome` is the one that counts in an event tree."""
    yield from _left_out(file, analysis, outcome)
    yield from _not_yearly(file, analysis)
    if not file.missing_or_invalid:
        yield from _too_low(analysis)


def _left_out(file: TreeFile, analysis: Analysis, outcome: str) -> Iterator[str]:
    outcomes = {each.outcome for each in file.sequences}
    if file.top and outcome in outcomes:
        yield f'The tree has a top gate, so its sequences that end in "{outcome}" are not counted.'
    words = {each: re.sub(r"[\W_]+", " ", each.lower()).strip() for each in outcomes - {outcome}}
    if others := [each for each, text in words.items() if not _HARMLESS.fullmatch(text)]:
        yield f'These outcomes may be harmful, but only "{outcome}" is counted: {_listed(others)}.'
    tops = {*analysis.tops, *(each.gate for each in file.sequences)}
    if unused := [name for name in file.top_gates() if name not in tops]:
        yield f"These gates add nothing to the result: {_listed(unused)}."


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


def _listed(names: list[str]) -> str:
    return first_few(sorted(names), _MAX_NAMED)
