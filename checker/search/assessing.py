"""Assess a design, and add what only a search can find: fixes, last dates and a project's schedule."""

import datetime
from collections.abc import Sequence
from dataclasses import replace

from checker.engine.assess import AssessedBatch, assess_batches, combined
from checker.engine.given_inputs import unused_inputs
from checker.engine.results import Assessment
from checker.inputs.designs import Design
from checker.packs.library import Library
from checker.packs.pack import MARKET_BAN, Pack
from checker.search.fixes.advice import find_advice, with_advice
from checker.search.limits import batch_search
from checker.search.project_schedule import schedules
from checker.search.timeline import last_dates


def assess_and_search(
    design: Design,
    library: Library,
    packs: Sequence[Pack],
    strict: bool = False,
    date: datetime.date | None = None,
) -> Assessment:
    """Return the whole result of a check. The arguments are those of the engine's `assess`."""
    date = date or datetime.date.today()
    batches = (
        _with_fixes(_with_last_dates(batch, library), library)
        for batch in assess_batches(design, library, packs, strict, date)
    )
    if design.systems:
        batches = (_with_schedule(batch, library) for batch in batches)
    return combined(design, library, packs, date, batches)


def _with_last_dates(batch: AssessedBatch, library: Library) -> AssessedBatch:
    """An input that only a later ban reads is no longer unused."""
    laws = [pack for pack in batch.packs if pack.has_tag(MARKET_BAN)]
    if not laws:
        return batch
    inputs = replace(batch.inputs, read=set())
    timelines = [last_dates(inputs, library, law, batch.evidence) for law in laws]
    assessments = []
    for each, *timeline in zip(batch.assessments, *timelines, strict=True):
        unread = set(unused_inputs(each.design, library.fields, inputs.read))
        unused = tuple(name for name in each.unused if name in unread)
        assessments.append(replace(each, timeline=tuple(timeline), unused=unused))
    return replace(batch, assessments=assessments)


def _with_fixes(batch: AssessedBatch, library: Library) -> AssessedBatch:
    advice = find_advice(batch.decisions, batch.packs, library)
    assessments = [
        replace(each, results=tuple(with_advice(result, row, advice) for result in each.results))
        for row, each in enumerate(batch.assessments)
    ]
    return replace(batch, assessments=assessments)


def _with_schedule(batch: AssessedBatch, library: Library) -> AssessedBatch:
    search = batch_search(batch.inputs.batch, library, batch.packs)
    found = zip(batch.assessments, schedules(search, batch.assessments), strict=True)
    return replace(batch, assessments=[replace(each, schedule=tuple(own)) for each, own in found])
