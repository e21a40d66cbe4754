"""Find what an HTML or PDF report shows beyond the assessment: limits, a tree in detail, and clouds."""

from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING

from checker.engine.results import Assessment, risk_thresholds
from checker.models.clouds import History, history
from checker.packs.library import Library
from checker.risk.results import CFD, LeakResult, TreeResult
from checker.search.curves import LimitsOverview, limits_overview

if TYPE_CHECKING:
    from checker.risk.imported_clouds import Comparison
    from checker.studies.tree_queries import TreeAnswers

_TRIALS = 20_000
_MAX_ROWS = 10
# If the decision diagram has more nodes than this, the report gives only the result.
# `flamecheck tree` gives the rest on request.
_MAX_NODES = 20_000


@dataclass(frozen=True)
class Overview:
    limits: LimitsOverview | None
    tree: "TreeAnswers | None"
    # The computed leak that adds most to the risk, and its cloud over time.
    worst_leak: tuple[LeakResult, History] | None
    # Each cloud from CFD that is used, and the room model's cloud for the same case.
    imported: "list[tuple[Comparison, History]]"


def overview(assessment: Assessment, library: Library) -> Overview:
    tree = assessment.risk and assessment.risk.tree
    answers = None
    if tree and tree.analysis.diagram.size <= _MAX_NODES:
        thresholds = [limit / tree.scale for _, limit in risk_thresholds(assessment.results)]
        answers = _tree_answers(tree, min(thresholds, default=None), assessment.seed)
    leaks = assessment.risk.leaks if assessment.risk else ()
    computed = (leak for leak in leaks if leak.scenario and leak.model != CFD)
    worst = max(computed, key=lambda leak: leak.at_least, default=None)
    return Overview(
        limits_overview(assessment, library),
        answers,
        (worst, history(worst.scenario)) if worst and worst.scenario else None,
        [(c, history(c.scenario)) for leak in leaks for c in leak.imported if c.imported],
    )


def _tree_answers(tree: TreeResult, threshold: float | None, seed: int) -> "TreeAnswers":
    from checker.studies.tree_queries import TreeAnswers
    from checker.trees.solver.analysis import Uncertainty
    from checker.trees.solver.diagram import minimal_cut_sets
    from checker.trees.solver.model import TooLarge

    analysis, cut_sets, uncertainty = tree.analysis, None, None
    if analysis.is_uncertain:
        uncertainty = Uncertainty.of(analysis.samples(_TRIALS, seed), seed, threshold)
    with suppress(TooLarge):
        cut_sets = minimal_cut_sets(tree.file.tree, analysis.tops, analysis.chances, _MAX_ROWS)
    return TreeAnswers(
        tree.file,
        analysis,
        seed,
        probability=None,
        sequences=[],
        cut_sets=cut_sets,
        importance=analysis.importance()[:_MAX_ROWS],
        uncertainty=uncertainty,
        sensitivity=analysis.swings(seed)[:_MAX_ROWS],
        sweeps=[],
        simulation=None,
    )
