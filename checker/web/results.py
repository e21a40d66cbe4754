"""The answer beside the inputs: the verdict, a sentence for each room, the chart and the fixes."""

import base64
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from checker.engine.results import Assessment, Fix
from checker.evaluation.rules import Outcome
from checker.inputs.field_paths import CHARGE, EQUIPMENT_TYPE, REFRIGERANT_NAME, ROOMS, SYSTEMS
from checker.report.blocks import Table
from checker.report.charts.result_charts import charge_chart
from checker.report.naming import Names, capitalised
from checker.report.sections.fixes_view import fix_text
from checker.report.view import View, view_of
from checker.report.wording import joined
from checker.search.curves import charge_curves
from checker.search.limits import Search, charge_search
from checker.web.controls import Change
from checker.web.drafts import as_list, keys_of, value_at
from checker.web.panel import OF_A_ROOM
from checker.web.places import Places
from checker.web.sentences import MAX_ROOMS, RoomAnswer, room_answers
from checker.web.words import equipment_kinds, in_words

_MAX_FAILURES = 12
_EVIDENCE = re.compile(r"^(evidence\S*:? )+")


@dataclass(frozen=True)
class Failure:
    """A rule that is not met. Each fix has its words, and the changes that apply it."""

    heading: str
    text: str
    fixes: list[tuple[str, list[Change]]]


@dataclass(frozen=True)
class Results:
    report: View
    rooms: list[RoomAnswer]
    rooms_left_out: int
    # The chart as SVG, in base 64.
    chart: str
    failures: list[Failure]
    failures_left_out: int


def results_of(places: Places, names: Names) -> Results:
    """Put an assessment into words. A project has its schedule in the place of sentences and a chart."""
    assessment = places.assessment
    view = view_of(assessment, names.library, is_brief=True)
    always_asked = _always_asked(names)
    unused = [each for each in view.brief.unused if each not in always_asked]
    # An entry of evidence for a rule that is not checked says so itself.
    warnings = (
        _EVIDENCE.sub("Evidence: ", each) for each in view.warnings if "matches no rule" not in each
    )
    view = replace(
        view,
        warnings=[
            *(in_words(each, names) for each in warnings),
            *_unused_shared_inputs(places, names),
        ],
        markets=[_in_words(each, names) for each in view.markets],
        brief=replace(view.brief, unused=unused),
    )
    rooms, chart = list[RoomAnswer](), ""
    if not assessment.systems:
        search = charge_search(assessment.design, names.library, assessment.packs)
        rooms, chart = room_answers(assessment, search, names), _chart(assessment, search, names)
    failures = list(_failures(places, view, names))
    return Results(
        view,
        rooms,
        max(len(assessment.design.lists.get(ROOMS, ())) - MAX_ROOMS, 0) if rooms else 0,
        base64.b64encode(chart.encode("utf-8", "replace")).decode(),
        failures[:_MAX_FAILURES],
        len(failures[_MAX_FAILURES:]),
    )


def _unused_shared_inputs(places: Places, names: Names) -> Iterator[str]:
    """Yield a warning for each input of the equipment that every system replaces by its own."""
    systems = as_list(places.data.get(SYSTEMS))
    for path in (CHARGE, REFRIGERANT_NAME, EQUIPMENT_TYPE) if systems else ():
        own = (path, *names.library.fields[path].parts[:1])
        if any(value_at(places.data, keys_of(p)) for p in own) and all(
            any(value_at(each, keys_of(p)) for p in own) for each in systems
        ):
            yield f"The {names.input(path)} at the top is not used, since each system has its own."


def _fix_in_words(fix: Fix, names: Names) -> str:
    removed = [names.input(each.name) for each in fix.changes if each.value is None]
    return capitalised(fix_text(fix)) + (f". This removes the {joined(removed)}" if removed else "")


def _always_asked(names: Names) -> set[str]:
    """Return the inputs that the first panel takes from every design, whether a rule needs them or not."""
    paths = {path for kind in equipment_kinds() for path in (*kind.values, *kind.usual)}
    return set(map(names.input, [*paths, *(f"{ROOMS}.{key}" for key in OF_A_ROOM)]))


def _in_words(content: Table, names: Names) -> Table:
    return replace(content, rows=[[in_words(cell, names) for cell in row] for row in content.rows])


def _chart(assessment: Assessment, search: Search, names: Names) -> str:
    """A chart in which the size of the room changes nothing is left out."""
    curves = charge_curves(search)
    if not any(np.nanmax(line) > 1.01 * np.nanmin(line) for line in curves.charges.values()):
        return ""
    return charge_chart(curves, assessment, names)


def _failures(places: Places, view: View, names: Names) -> Iterator[Failure]:
    failed = (each for each in places.assessment.results if each.outcome == Outcome.FAIL)
    for result, action in zip(failed, view.actions, strict=False):
        fixes = [
            (
                _fix_in_words(fix, names),
                [(places.keys(c.name, result.system), c.value) for c in fix.changes],
            )
            for fix in result.fixes
        ]
        yield Failure(action.heading, action.problem if fixes else action.text, fixes)
