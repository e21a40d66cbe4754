"""Find the range of any numeric input in which the design passes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker import progress
from checker.engine.results import Result
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome
from checker.evaluation.scope import Scope
from checker.inputs.field_paths import CHARGE, FLOOR_AREA, ROOMS
from checker.inputs.fields import Field
from checker.language.values import at
from checker.packs.pack import Pack
from checker.search.grid import span_of
from checker.search.limits import Edge, Search, Status, edges_at, results_in
from checker.search.passing import Tester, sets_limit
from checker.search.solver import Goal, Stretches
from checker.search.trials import EVERY_ITEM, Trials, value_in
from checker.units.quantities import Quantity

# With this relative tolerance, no step of the grid is divided.
_GRID_ONLY = 1.0


@dataclass(frozen=True)
class Range:
    """The values of one input at which the design passes, or the item `subject` of one of its lists.

    An end is None where the range is open. `edges` say what sets the ends, or what stands in the way
    if no value passes. `conflict` is set if the whole range contradicts another input. `missing` lists
    the inputs that some rule which reads this one still needs.
    """

    field: Field
    status: Status
    edges: Sequence[Edge]
    lowest: Quantity | None = None
    highest: Quantity | None = None
    subject: str | None = None
    conflict: str = ""
    missing: tuple[str, ...] = ()
    # Whether values outside the range pass too, beyond some that do not.
    has_others: bool = False
    # Whether no value passes outright, so that the range is that of a route which needs evidence.
    needs_evidence: bool = False
    provisional: bool = False
    # The items that have a value of their own. The range holds only if they take this input instead.
    overriding: Sequence[str] = ()


def tester_for(search: Search, packs: Sequence[Pack], field: Field) -> Tester:
    """Return the tester of a field under all these packs. It has no packs if no rule reads the field.

    No rule file can say what the risk core reads, so the design's own risk is assessed to find out.
    """
    search = replace(search, packs=packs, companions=(), by_risk=True)
    is_limit = field.path in (CHARGE, FLOOR_AREA)
    tester = search.tester(field.path, is_limit)
    if tester.reads_risk:
        of_risk = [p.with_only([r.id for r in p.rules if p.reads_risk(r)]) for p in tester.packs]
        decisions = replace(tester, packs=of_risk).decide(Trials.of({}))
        read = decisions[0].judgement.scope.inputs.read
        # An assessment that lacks an input may have stopped before it came to this one.
        is_incomplete = any((each.outcomes == Outcome.INCOMPLETE).any() for each in decisions)
        # If the risk fails whatever the charge or the room, then no charge or room passes.
        rules_out = is_limit and any((each.outcomes == Outcome.FAIL).any() for each in decisions)
        if not (is_incomplete or rules_out or read & search.library.fields.read_as(field.path)):
            return replace(search, by_risk=False).tester(field.path, is_limit)
    return tester


def find_ranges(tester: Tester, item: int | None = None) -> Iterator[Range]:
    """Yield the range of the tester's field. One of a list has a range for `item`, or for each item."""
    library, design = tester.library, tester.batch.design(0)
    field = library.fields[tester.paths[0]]
    scope = Scope.of(Inputs(tester.batch, library.refrigerants), library.symbols)
    owner = library.fields.list_of(field)
    own = value_in(scope.each(owner.path) if owner else scope, field)
    records = design.lists.get(owner.path, [{}]) if owner else []
    items = [item] if item is not None else range(len(records)) if owner else [EVERY_ITEM]
    overriding = []
    if overriders := library.fields.overriders(field.path):
        of = library.fields[overriders[0].parent]
        is_own = scope.each(of.path).overridden_at(field, of.item)
        overriding = [name for n, name in enumerate(design.item_names(of.path)) if is_own[n]]
    for done, index in enumerate(items):
        progress.advance("Searching", done, len(items))
        case = Trials(np.zeros(1, np.intp), np.array([index]), owner=owner.path if owner else ROOMS)
        name = records[index].get(f"{owner.path}.name") if owner else None
        subject = name.text if name else f"{owner.path}[{index}]" if owner else None
        entry = max(index, 0)
        value = float(at(own.low, entry)) if at(own.known, entry) else None
        yield replace(_range(tester, field, case, value), subject=subject, overriding=overriding)
    progress.advance("Searching", len(items), len(items))


def _range(tester: Tester, field: Field, case: Trials, own: float | None) -> Range:
    """Of several stretches that pass, take the one nearest to the design's own value."""
    safe, far = span_of(field)
    start = sorted((safe, 1.0, far))[1] if own is None else own
    rules_alone = replace(tester, with_constraints=False)
    for trying in (tester, rules_alone):
        found = trying.solve(case, Goal(worst=Outcome.REVIEW), also=np.array([[start]]))
        if len(found.cases):
            break
    else:
        return _without_range(rules_alone, field, case, start)
    nearest, inside = _nearest(found, start)
    _, before, first, last, beyond = (float(each[nearest]) for each in found)
    pairs = [(first, before), (last, beyond)] if safe < far else [(last, beyond), (first, before)]
    ends = [None if np.isnan(past) else Quantity(value, field.dimension) for value, past in pairs]
    edges = [_edge(tester, case, *pair) for pair, end in zip(pairs, ends, strict=True) if end]
    inside = next((end.value for end in ends if end), inside)
    trial = case.with_values({field.path: np.array([inside])})
    results = results_in(tester.decide(trial), trial, 0)
    missing = _missing([*results, *(each.beyond for each in edges if each.beyond)])
    is_open = not any(each.beyond for each in edges)
    return Range(
        field,
        "unknown" if is_open and missing else "limited" if edges else "unlimited",
        edges,
        lowest=ends[0],
        highest=ends[1],
        conflict="" if trying is tester else _edge(tester, case, inside, inside).conflict,
        missing=missing,
        has_others=len(found.cases) > 1,
        needs_evidence=any(sets_limit(r.tags) and r.outcome == Outcome.REVIEW for r in results),
        provisional=any(result.unconfirmed for result in results),
    )


def _without_range(tester: Tester, field: Field, case: Trials, start: float) -> Range:
    """A rule that is undecided at some value says more than one that fails at all the others."""
    goal = Goal(tolerance=_GRID_ONLY, worst=Outcome.INCOMPLETE)
    undecided = tester.solve(case, goal, also=np.array([[start]]))
    value = _nearest(undecided, start)[1] if len(undecided.cases) else start
    edge = _edge(tester, case, value, value)
    missing = _missing(edge.past) if len(undecided.cases) else ()
    return Range(field, "unknown" if missing else "none_passes", [edge], missing=missing)


def _nearest(found: Stretches, value: float) -> tuple[int, float]:
    """Return the position of the stretch that is nearest to a value, and its nearest value."""
    closest = np.clip(value, *np.sort([found.first, found.last], axis=0))
    position = int(np.abs(closest - value).argmin())
    return position, float(closest[position])


def _edge(tester: Tester, case: Trials, inside: float, outside: float) -> Edge:
    return edges_at(tester, case, np.array([inside]), np.array([outside]))[0]


def _missing(results: Sequence[Result]) -> tuple[str, ...]:
    undecided = (result for result in results if result.outcome == Outcome.INCOMPLETE)
    return tuple(dict.fromkeys(name for result in undecided for name in result.missing))
