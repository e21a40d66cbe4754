"""The old names, until the searches use `columns.merge_trials`."""

from collections.abc import Collection, Mapping

from checker.designs import columns, ties
from checker.distributions import Mask
from checker.inputs.columns import Batch
from checker.inputs.designs import Design
from checker.packs.library import Library


def carried_between(
    before: Batch, after: Batch, kept: Mapping[str, Mask], library: Library
) -> Batch:
    return columns._scaled(after, ties.tie_factors(before, after, kept, library))


def without_room_assessments(
    design: Design, library: Library, _: Collection[str]
) -> tuple[Design, None]:
    return ties.without_room_assessments(design, library), None
