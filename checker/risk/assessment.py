"""Assess the risk of a design: leak, cloud, encounter, frequency by life stage, and consequences.

For searches and curves, `frequencies_of` finds the frequency of many copies of one design at once.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain, combinations
from typing import NamedTuple

import numpy as np

from checker.evaluation.field_values import Inputs
from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch
from checker.language.values import Mask
from checker.models.arrays import Floats, Indices
from checker.packs.symbols import Symbols
from checker.risk import doubts
from checker.risk.cars import assess_car
from checker.risk.cases import Cases, cases_of
from checker.risk.data import measures
from checker.risk.design_reader import DesignReader, UnknownInput
from checker.risk.field_record import record_of
from checker.risk.leaks.life import Leak, Life, TooManyScenarios, follow_life, leak_result
from checker.risk.libraries import LIBRARIES, LibraryInputs, with_libraries
from checker.risk.named_files import CAR, ENCOUNTER, MODEL, tree_path
from checker.risk.results import Doubt, LeakResult, RiskResult, StageResult
from checker.risk.stages import STAGES

_COPIES_AT_ONCE = 24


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
                doubts.credits_taken(design, leaks),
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


class Frequencies(NamedTuple):
    """For each copy: the headline, the 5th and 95th percentiles, and whether nothing is missing."""

    headline: Floats
    low: Floats
    high: Floats
    is_complete: Mask


def can_assess_together(inputs: Inputs, symbols: Symbols) -> bool:
    """Return whether the batch holds copies of one design that uses the layers model."""
    batch, design = inputs.batch, inputs.batch.design(0)
    if len(batch.designs) > 1 or design.text(MODEL, ENCOUNTER).lower() != ENCOUNTER:
        return False
    reader = DesignReader.for_model(Scope.of(inputs, symbols), records=False)
    with suppress(UnknownInput):
        is_layered = reader.text("risk.dispersion") == "layers"
        return is_layered and bool(reader.flag("refrigerant.flammable"))
    return False


def frequencies_of(inputs: Inputs, symbols: Symbols, cloud_draws: int | None = None) -> Frequencies:
    """Assess each copy in the batch. `cloud_draws` is as in `cases_of`."""
    at_means = inputs.for_batch(replace(inputs.batch, with_ranges=False))
    batch = with_libraries(Scope.of(at_means, symbols))[0].inputs.batch
    figures, is_complete = np.zeros((3, batch.size)), np.zeros(batch.size, np.bool_)
    pending = list(_alike(batch))
    while pending:
        rows = pending.pop()
        scope = Scope.of(inputs.for_batch(batch.only(rows)), symbols)
        try:
            cases = cases_of(scope, with_ends=False, cloud_draws=cloud_draws)
            life = follow_life(cases.scope, records=False)
        except UnknownInput:
            continue
        except TooManyScenarios:
            if len(rows) == 1:
                raise
            pending += np.array_split(rows, 2)
            continue
        totals = life.ignitions(life.measures).reshape(len(rows), -1)
        figures[0, rows] = cases.headline(totals)
        figures[1:, rows] = np.percentile(cases.draws(totals), (5, 95), axis=1)
        is_complete[rows] = life.is_complete
    return Frequencies(figures[0], figures[1], figures[2], is_complete)


def _alike(batch: Batch) -> Iterator[Indices]:
    """Yield small groups of copies that give the same inputs and make the same choices."""
    keys = [np.zeros((batch.size, 1))]
    for path, column in (batch.replaced or {}).items():
        values = column.values.reshape(batch.size, -1)
        is_quantity = batch.fields[path].shape == "quantity"
        codes = np.nan_to_num(values, nan=-1, posinf=-2)
        keys.append(np.where(is_quantity & np.isfinite(values), 0, codes))
    _, groups = np.unique(np.hstack(keys), axis=0, return_inverse=True)
    for group in range(groups.max() + 1):
        rows = np.flatnonzero(groups == group)
        yield from np.array_split(rows, -(-len(rows) // _COPIES_AT_ONCE))
