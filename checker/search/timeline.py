"""Find until when a design may be placed on the market, and which rule ends that."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.distributions import Floats, Indices, Mask
from checker.engine.decision import Decision
from checker.engine.evidence.matching import MatchedEvidence
from checker.engine.results import LastDate
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome
from checker.evaluation.scope import Scope
from checker.language.syntax import Literal
from checker.packs.library import Library
from checker.packs.pack import MARKET_BAN, Pack
from checker.packs.symbols import Parameter
from checker.search.boundaries import narrowed, rounds_for
from checker.search.trials import EVERY_ITEM, Tester, Trials
from checker.units.dates import DAY, date_of
from checker.units.dimensions import DATE
from checker.units.quantities import Quantity

_PLACED, _INSTALLED = "dates.placed_on_market", "dates.installed"
# A rule may add to its dates. So the search also looks this many years beyond the last of them.
_LATER_YEARS = (5, 30)
_POINTS_AT_ONCE = 4000


def last_dates(
    inputs: Inputs, library: Library, pack: Pack, evidence: MatchedEvidence
) -> list[LastDate]:
    """Return for each design the end of the time in which it passes every ban of the pack.

    That is the time that holds the design's own date. If it is banned then, it is the time before.
    The design is taken to be installed when it is placed, and to keep a date of manufacture that it gives.
    """
    batch = inputs.batch
    bans = pack.with_only([rule.id for rule in pack.rules if MARKET_BAN in rule.tags])
    search = _Search(Tester(batch, library, [bans], evidence))
    own = Scope.of(Inputs(batch, library.refrigerants), library.symbols).lookup(_PLACED).high
    own, rows = np.broadcast_to(own, batch.size), np.arange(batch.size)
    days = _days_in(pack)
    grid = np.sort(np.column_stack([np.tile(days, (batch.size, 1)), own]), axis=1)
    passes, at_own = search.passes(rows, grid), (grid < own[:, None]).sum(axis=1)
    columns = np.arange(grid.shape[1])
    start = np.where(passes & (columns <= at_own[:, None]), columns, -1).max(axis=1)
    end = np.where(~passes & (columns > start[:, None]), columns, len(columns)).min(axis=1)
    first_banned = np.where(start < 0, own, grid[rows, np.minimum(end, len(columns) - 1)])
    bounded = np.flatnonzero((start >= 0) & (end < len(columns)))
    first_banned[bounded] = search.first_day(
        bounded, grid[bounded, end[bounded] - 1], first_banned[bounded]
    )
    endings, on_own_day = (
        search.endings(rows, each, inputs.read)
        for each in (first_banned, np.full(batch.size, np.nan))
    )
    return [
        replace(ending, until=date_of(day - DAY))
        if began >= 0 and _is_telling(ending, now)
        else now
        for ending, now, day, began in zip(
            endings, on_own_day, first_banned.tolist(), start.tolist(), strict=True
        )
    ]


def _is_telling(ending: LastDate, now: LastDate) -> bool:
    """Return whether an ending says more than the outcome on the design's own day, and does not hide it."""
    return (
        bool(ending.rule)
        and now.after != Outcome.INCOMPLETE
        and now.after in (Outcome.PASS, ending.after)
    )


def _days_in(pack: Pack) -> Floats:
    """Return the days on which something may change: each date that the pack names, and its neighbours."""
    values = [node.value for node in pack.symbols.type_info.types if isinstance(node, Literal)]
    values += [each.si for each in pack.symbols.names.values() if isinstance(each, Parameter)]
    named = np.array(
        [v.value for v in values if isinstance(v, Quantity) and v.dimension == DATE] or [7e5 * DAY]
    )
    later = named.max() + 366 * DAY * np.array(_LATER_YEARS)
    return np.unique(np.concatenate([named - DAY, named, named + DAY, later]))


@dataclass(frozen=True)
class _Search:
    tester: Tester

    def _trials(self, rows: Indices, days: Floats) -> Trials:
        return Trials(rows, np.full(len(rows), EVERY_ITEM), {_PLACED: days, _INSTALLED: days})

    def passes(self, rows: Indices, times: Floats) -> Mask:
        """Return whether each design passes on the days in its row of `times`."""
        trials = self._trials(rows.repeat(times.shape[1]), (times // DAY * DAY).ravel())
        return self.tester.passes(trials, _is_lawful).reshape(times.shape)

    def first_day(self, rows: Indices, lawful: Floats, banned: Floats) -> Floats:
        """Return the first day that does not pass, after a day that does."""
        apart = np.flatnonzero(banned - lawful > DAY)
        if len(apart):
            points = int(np.clip(_POINTS_AT_ONCE // len(apart), 1, 200))
            rounds = rounds_for(
                float((banned / lawful).max()), DAY / 4 / float(banned.max()), points
            )
            _, found = narrowed(
                lambda times: self.passes(rows[apart], times),
                lawful[apart],
                banned[apart],
                rounds,
                points,
            )
            banned[apart] = found // DAY * DAY
        return banned

    def endings(self, rows: Indices, days: Floats, read: set[str]) -> list[LastDate]:
        """Return the worst ban for each design on its day, or on its own dates where that is NaN.

        The inputs that were used are added to `read`.
        """
        pack = self.tester.packs[0]
        decisions = self.tester.decide(self._trials(rows, days))
        read.update(decisions[0].judgement.scope.inputs.read)
        outcomes = np.array([each.judgement.by_design(each.outcomes) for each in decisions])
        # To be outside the law's scope is no ban, but it is no pass either.
        is_outside = np.any([each.judgement.out_of_scope for each in decisions], axis=0)
        missing = _missing(decisions, len(rows))
        found = []
        for row, worst in enumerate(outcomes.argmax(axis=0).tolist()):
            outcome, rule = Outcome(outcomes[worst, row]), decisions[worst].rule
            if is_outside[row] or outcome <= Outcome.PASS:
                found.append(
                    LastDate(pack.id, Outcome.NOT_APPLICABLE if is_outside[row] else Outcome.PASS)
                )
            else:
                needed = tuple(missing[row]) if outcome == Outcome.INCOMPLETE else ()
                found.append(LastDate(pack.id, outcome, None, rule.id, rule.clause, needed))
        return found


def _is_lawful(decision: Decision, trials: Trials) -> Mask:
    return trials.outcomes(decision, decision.outcomes) <= Outcome.PASS


def _missing(decisions: Sequence[Decision], size: int) -> list[dict[str, None]]:
    found: list[dict[str, None]] = [{} for _ in range(size)]
    for decision in decisions:
        for name, designs in decision.missing_by_design():
            for row in np.flatnonzero(designs).tolist():
                found[row][name] = None
    return found
