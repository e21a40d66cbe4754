"""Assess the risk of a design: leak, cloud, encounter, frequency by life stage, and consequences."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, combinations

from checker.evaluation.scope import Scope
from checker.risk.cars import assess_car
from checker.risk.cases import Cases, cases_of
from checker.risk.credibility import doubts
from checker.risk.credibility.credits import credits_taken
from checker.risk.data import measures
from checker.risk.design_reader import DesignReader, UnknownInput
from checker.risk.field_record import record_of
from checker.risk.leaks.leak import Leak, leak_result
from checker.risk.leaks.life import Life, follow_life
from checker.risk.libraries import LIBRARIES, LibraryInputs, with_libraries
from checker.risk.named_files import CAR, ENCOUNTER, MODEL, tree_path
from checker.risk.results import Doubt, LeakResult, RiskResult, StageResult
from checker.risk.stages import STAGES


def assess_risk(scope: Scope) -> RiskResult:
    """Return the predicted risk and the field record of the single design in `scope`."""
    try:
        result = _predict(scope)
    except UnknownInput as stop:
        model = scope.inputs.batch.design(0).text(MODEL, ENCOUNTER)
        result = RiskResult(model, None, 0.0, facts=stop.facts)
    return replace(result, record=record_of(DesignReader.of(scope)))


def _predict(scope: Scope) -> RiskResult:
    """Run the model that the design chooses."""
    design = DesignReader.for_model(scope)
    if design.unrecorded().flag("refrigerant.flammable") is False:
        # The result depends on this field only when it is false, so it is recorded only then.
        design.flag("refrigerant.flammable")
        note = "The refrigerant is not flammable, so no leak of it can ignite."
        return RiskResult(
            design.text(MODEL) or "", 0.0, 0.0, facts=tuple(design.facts), notes=(note,)
        )
    if path := tree_path(scope.inputs.batch.design(0)):
        # Most designs have no tree, and its solver takes long to import.
        from checker.risk.tree_model import assess_by_tree

        return assess_by_tree(design, path)
    if (design.text(MODEL) or "").lower() == CAR:
        return assess_car(cases_of(scope))
    scope, added = with_libraries(scope)
    return _assess_by_encounter(cases_of(scope), added)


def _assess_by_encounter(cases: Cases, added: LibraryInputs) -> RiskResult:
    """Sum the ignitions of every leak in every life stage that the design describes."""
    life = follow_life(cases.scope)
    design, leaks, taken = life.design, life.leaks, life.measures
    totals = life.ignitions(taken)
    estimate = partial(cases.part_of_headline, totals=totals)
    results = [
        leak_result(leak, taken, design, estimate) if isinstance(leak, Leak) else leak
        for leak in life.planned
    ]
    found = None
    if leaks:
        fast_frequency = doubts.fast_leak_frequency(design, leaks)
        found = doubts.credibility_of(
            design,
            chain(
                ((Doubt.LIBRARY_CHANGES, change) for change in added.changes),
                credits_taken(design, leaks),
                doubts.fast_leak_doubts(design, leaks, fast_frequency),
                *map(doubts.leak_doubts, leaks),
            ),
            fast_frequency,
            [part for leak in leaks for part in doubts.parts_of(leak, cases, taken, estimate)],
        )
    for path in LIBRARIES:
        if design.has(path):
            design.text(path)
    notes = [*life.notes, *(note for leak in leaks for note in doubts.range_notes(leak))]
    left_out = doubts.stages_left_out(design)

    def headline(names: Sequence[str]) -> float:
        return float(cases.headline(life.ignitions(names)))

    return RiskResult(
        model="encounter",
        ignition_frequency=headline(taken) if life.is_complete else None,
        at_least=headline(taken),
        stages=tuple(_stage_result(name, results) for name in life.stages),
        not_assessed=tuple(name for name in STAGES if name not in life.stages),
        leaks=tuple(results),
        facts=added.in_place_of(design.facts),
        notes=(
            *doubts.doubt_notes(found.doubts if found else {}),
            *dict.fromkeys(note.text for note in notes),
        ),
        outside_checked_range=any(note.outside_range for note in notes),
        band=cases.band(totals, added.names) if leaks else None,
        with_richer_layers=float(cases.headline(life.with_richer_layers().ignitions(taken))),
        credibility=found,
        left_out=left_out,
        with_measures={extra: headline([*taken, *extra]) for extra in _further_measures(life)},
        without_measure={name: headline([n for n in taken if n != name]) for name in taken},
    )


def _further_measures(life: Life) -> list[tuple[str, ...]]:
    """Return each set of measures that are not taken, and that affect some source."""
    affecting = {
        name for leak in life.leaks for placed in leak.sources.placed for name in placed.measures
    }
    useful = [name for name in measures() if name in affecting and name not in life.measures]
    return [extra for size in range(1, len(useful) + 1) for extra in combinations(useful, size)]


def _stage_result(name: str, results: Sequence[LeakResult]) -> StageResult:
    leaks = [result for result in results if result.stage == name]
    at_least = sum(leak.at_least for leak in leaks)
    complete = bool(leaks) and all(leak.ignition_frequency is not None for leak in leaks)
    return StageResult(name, at_least if complete else None, at_least)
