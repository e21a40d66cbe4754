"""Find the ignition frequency of many copies of one design at once, for searches and curves."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.evaluation.field_values import Inputs
from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch
from checker.language.values import Mask
from checker.models.arrays import Floats, Indices
from checker.packs.symbols import Symbols
from checker.risk.cases import cases_of
from checker.risk.design_reader import DesignReader, UnknownInput
from checker.risk.leaks.life import TooManyScenarios, follow_life
from checker.risk.libraries import with_libraries
from checker.risk.named_files import ENCOUNTER, MODEL

_COPIES_AT_ONCE = 24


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
