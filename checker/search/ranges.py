"""Find the range of any numeric input in which no rule that reads it fails."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from checker import progress
from checker.designs.checks import broken_constraints, inputs_of
from checker.distributions import Floats, Mask
from checker.engine.decision import Decision
from checker.engine.explain import Explainer
from checker.engine.results import Result
from checker.evaluation.rules import Outcome
from checker.evaluation.scope import Scope
from checker.inputs.designs import Design
from checker.inputs.field_paths import ROOMS
from checker.inputs.fields import Field
from checker.language.values import at
from checker.packs.library import Library
from checker.packs.pack import CHARGE_LIMIT, Pack
from checker.search.boundaries import narrowed
from checker.search.limits import can_fail, evidence_for_changes
from checker.search.trials import EVERY_ITEM, Tester, Trials
from checker.units.display import Rounding, rounded
from checker.units.quantities import Quantity

# The grid has steps of 13 %, and reaches far beyond any real value in SI units.
_MAGNITUDES = np.geomspace(1e-15, 1e12, 500)
_ROUNDS, _POINTS, _DIGITS = 6, 39, 8


@dataclass(frozen=True)
class End:
    """One end of a range, with what stops it there: a rule as it stands just beyond, or another input."""

    value: Quantity
    beyond: Result | None
    conflict: str = ""


@dataclass(frozen=True)
class Range:
    """The values of one input, for the design or for one `subject`, at which no rule that reads it fails.

    An end is None where the range is open. If no value passes, `obstacle` is the rule that stands in
    the way. `conflict` is set if the whole range contradicts another input. `missing` lists the inputs
    that some rule which reads this one still needs.
    """

    field: Field
    subject: str | None
    status: Literal["limited", "unlimited", "none_passes", "unknown"]
    lowest: End | None = None
    highest: End | None = None
    obstacle: Result | None = None
    conflict: str = ""
    missing: tuple[str, ...] = ()
    # Whether values outside the range pass too, beyond some that do not.
    has_others: bool = False
    provisional: bool = False
    # The items that have a value of their own. The range holds only if they take this input instead.
    overriding: tuple[str, ...] = ()


def find_ranges(
    design: Design,
    library: Library,
    packs: Sequence[Pack],
    field: Field,
    item: int | None = None,
) -> Iterator[Range]:
    """Yield the range of a field. One that belongs to a list has a range for `item`, or for each item."""
    names = library.fields.read_as(field.path)
    judged = {pack.id: _rules_that_read(pack, names) for pack in packs}
    searched = [pack.with_only(judged[pack.id]) for pack in packs if judged[pack.id]]
    evidence = evidence_for_changes(design, library, packs, None)
    tester = Tester(inputs_of(design, library).batch, library, searched, evidence)
    owner = library.fields.list_of(field)
    records = design.lists.get(owner.path, [{}]) if owner else []
    items = [item] if item is not None else range(len(records)) if owner else [EVERY_ITEM]
    for done, index in enumerate(items):
        progress.advance("Searching", done, len(items))
        case = Trials(np.zeros(1, np.intp), np.array([index]), owner=owner.path if owner else ROOMS)
        name = records[index].get(f"{owner.path}.name") if owner else None
        subject = name.text if name else f"{owner.path}[{index}]" if owner else None
        found = _Solver(tester, judged, field, case, subject).range()
        yield replace(found, overriding=tuple(_overriding(design, field, library)))
    progress.advance("Searching", len(items), len(items))


def _overriding(design: Design, field: Field, library: Library) -> Iterator[str]:
    """Yield the names of the items in which the design's own value of the field does not count."""
    if not (overriders := library.fields.overriders(field.path)):
        return
    owner = library.fields[overriders[0].parent]
    items = Scope.of(inputs_of(design, library), library.symbols).each(owner.path)
    is_own = items.overridden_at(field, owner.item)
    yield from (
        name for name, own in zip(design.item_names(owner.path), is_own, strict=False) if own
    )


def is_read(packs: Sequence[Pack], field: Field) -> bool:
    """Return whether any rule that can fail reads the field."""
    return any(_rules_that_read(pack, pack.symbols.fields.read_as(field.path)) for pack in packs)


def _rules_that_read(pack: Pack, names: set[str]) -> list[str]:
    return [
        rule.id
        for rule in pack.judging_rules
        if can_fail(rule, pack) and not pack.reads_risk(rule) and names & pack.inputs_read(rule)
    ]


@dataclass(frozen=True)
class _Solver:
    """Finds one range. Only the rules in `judged`, by pack, and the scope of those packs count."""

    tester: Tester
    judged: dict[str, list[str]]
    field: Field
    case: Trials
    subject: str | None
    # Whether a value also fails for contradicting another input.
    with_constraints: bool = True

    def range(self) -> Range:
        own = self._own_value()
        grid = self._grid(own)
        passes = self._test(grid[None, :])[0]
        if not passes.any():
            return self._without_range(grid, own)
        # Of several stretches that pass, the one nearest to the design's own value counts.
        stretch = np.cumsum(~passes)
        at_own = 0 if own is None else np.searchsorted(grid, own)
        nearest = min(np.flatnonzero(passes), key=lambda position: abs(position - at_own))
        first, last = np.flatnonzero(passes & (stretch == stretch[nearest]))[[0, -1]]
        lowest = self._end(grid[first], grid[first - 1], "up") if first else None
        highest = self._end(grid[last], grid[last + 1], "down") if last < len(grid) - 1 else None
        ends = [end for end in (lowest, highest) if end]
        inside = self._results(ends[0].value.value if ends else grid[nearest])
        missing = _missing([*inside, *(end.beyond for end in ends if end.beyond)])
        is_open = not any(end.beyond for end in ends)
        return Range(
            self.field,
            self.subject,
            "unknown" if is_open and missing else "limited" if ends else "unlimited",
            lowest,
            highest,
            conflict="" if self.with_constraints else self._conflict(grid[first]),
            missing=missing,
            has_others=passes.sum() > last - first + 1,
            provisional=any(result.unconfirmed for result in inside),
        )

    def _without_range(self, grid: Floats, own: float | None) -> Range:
        if self.with_constraints and self._conflicts(grid[None, :]).any():
            found = replace(self, with_constraints=False).range()
            if found.status != "none_passes":
                return found
        # A rule that is undecided at some value says more than one that fails at all the others.
        is_undecided = self.tester.passes(self._trials(grid[None, :]), self._does_not_fail)
        value = grid[is_undecided.argmax()] if is_undecided.any() else own or grid[len(grid) // 2]
        results = self._results(value)
        obstacle = max(results, key=lambda result: result.outcome)
        if is_undecided.any() and _missing(results):
            return Range(
                self.field, self.subject, "unknown", obstacle=obstacle, missing=_missing(results)
            )
        return Range(self.field, self.subject, "none_passes", obstacle=obstacle)

    def _own_value(self) -> float | None:
        library, owner = self.tester.library, self.tester.library.fields.list_of(self.field)
        scope = Scope.of(inputs_of(self.tester.batch.design(0), library), library.symbols)
        if owner:
            value = scope.each(owner.path).lookup(f"{owner.item}.{self.field.key}")
        else:
            value = scope.lookup(self.field.path)
        entry = max(int(self.case.items[0]), 0)
        return float(at(value.low, entry)) if at(value.known, entry) else None

    def _grid(self, own: float | None) -> Floats:
        field = self.field
        points = np.concatenate([_MAGNITUDES, -_MAGNITUDES, [0.0, own or 0.0]])
        points = np.clip(points, field.minimum, field.maximum)
        return np.unique(np.round(points) if field.integer else points)

    def _trials(self, points: Floats) -> Trials:
        return self.case.at_points(self.field.path, points)

    def _test(self, points: Floats) -> Mask:
        points = np.round(points) if self.field.integer else points
        passes = self.tester.passes(self._trials(points), self._passes).reshape(points.shape)
        return passes & ~self._conflicts(points) if self.with_constraints else passes

    def _counts(self, decision: Decision) -> bool:
        return decision.rule.is_scope or decision.rule.id in self.judged[decision.pack.id]

    def _does_not_fail(self, decision: Decision, trials: Trials) -> Mask:
        return (trials.outcomes(decision, decision.outcomes) < Outcome.FAIL) | (
            not self._counts(decision)
        )

    def _passes(self, decision: Decision, trials: Trials) -> Mask:
        """A limit on the charge must also be decided, or the range would reach into the unknown."""
        if CHARGE_LIMIT in decision.rule.tags and self._counts(decision):
            return trials.outcomes(decision, decision.outcomes) < Outcome.INCOMPLETE
        return self._does_not_fail(decision, trials)

    def _conflicts(self, points: Floats) -> Mask:
        found, trials = np.zeros(points.size, np.bool_), self._trials(points)
        for part in trials.in_parts(self.tester.batch):
            inputs = trials.only(part).inputs(self.tester.batch, self.tester.library)
            found[part[[row for row, _, _ in broken_constraints(inputs, self.tester.library)]]] = (
                True
            )
        return found.reshape(points.shape)

    def _conflict(self, value: float) -> str:
        inputs = self._trials(np.array([[value]])).inputs(self.tester.batch, self.tester.library)
        broken = broken_constraints(inputs, self.tester.library)
        return next((f"{each.field.path} {each.message}" for _, _, each in broken), "")

    def _end(self, inside: float, outside: float, rounding: Rounding) -> End:
        ends = narrowed(self._test, np.array([inside]), np.array([outside]), _ROUNDS, _POINTS)
        inside, outside = (
            float(np.round(end[0]) if self.field.integer else end[0]) for end in ends
        )
        nearest = float(rounded(inside, _DIGITS))
        if not self._test(np.array([[nearest]])).all():
            nearest = float(rounded(inside, _DIGITS, rounding))
        value = Quantity(nearest, self.field.dimension)
        if replace(self, with_constraints=False)._test(np.array([[outside]])).all():
            return End(value, None, self._conflict(outside))
        pairs = zip(self._results(inside), self._results(outside), strict=True)
        _, beyond = max(
            pairs, key=lambda pair: (pair[1].outcome > pair[0].outcome, pair[1].outcome)
        )
        return End(value, beyond)

    def _results(self, value: float) -> list[Result]:
        """Return what the rules that count find at one value, for the subject and for the design."""
        item = int(self.case.items[0])
        return [
            result
            for decision in filter(
                self._counts, self.tester.decide(self._trials(np.array([[value]])))
            )
            for result in Explainer(decision, with_notices=False).every_result(
                0,
                item if item != EVERY_ITEM and decision.rule.for_each == self.case.owner else None,
            )
        ]


def _missing(results: Sequence[Result]) -> tuple[str, ...]:
    undecided = (result for result in results if result.outcome == Outcome.INCOMPLETE)
    return tuple(dict.fromkeys(name for result in undecided for name in result.missing))
