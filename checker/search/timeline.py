"""Find until when a design may be placed on the market, and which rule ends that."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from checker.distributions import Floats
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
from checker.search.grid import search_data, span_of
from checker.search.passing import Tester
from checker.search.solver import Goal
from checker.search.trials import Trials
from checker.units.dates import DAY, date_of
from checker.units.dimensions import DATE
from checker.units.quantities import Quantity


def last_dates(
    inputs: Inputs, library: Library, pack: Pack, evidence: MatchedEvidence
) -> list[LastDate]:
    """Return for each design the end of the time in which it passes every ban of the pack.

    That is the time that holds the design's own date. If it is banned then, it is the time before.
    The design is taken to be installed when it is placed, and to keep a date of manufacture that it gives.
    """
    batch, paths = inputs.batch, search_data()["dates"]
    bans = pack.with_only([rule.id for rule in pack.rules if MARKET_BAN in rule.tags])
    deciding = [rule.id for rule in bans.judging_rules]
    # A design that is already banned was lawful until some day, perhaps before it was made.
    tester = Tester(batch, library, [bans], evidence, paths, deciding, with_constraints=False)
    cases, days = Trials.of_designs(batch.size), _days_in(pack)
    own = Scope.of(Inputs(batch, library.refrigerants), library.symbols).lookup(paths[0]).high
    own = np.broadcast_to(np.clip(own, *span_of(library.fields[paths[0]])), batch.size)
    found = tester.solve(cases, Goal(), also=np.column_stack([np.tile(days, (batch.size, 1)), own]))
    # The stretches come in their order, so each design is left with the last that has begun.
    has_begun = found.first <= own[found.cases]
    last_lawful, first_banned = np.full((2, batch.size), np.nan)
    last_lawful[found.cases[has_begun]] = found.last[has_begun]
    first_banned[found.cases[has_begun]] = found.beyond[has_begun]
    # Where no ban ends it, the last day still shows which inputs the later bans have read.
    endings, on_own_day = (
        _endings(tester, cases.with_values(dict.fromkeys(paths, each)), inputs.read)
        for each in (np.fmax(last_lawful, first_banned), np.full(batch.size, np.nan))
    )
    return [
        replace(ending, until=date_of(day))
        if not np.isnan(day) and _is_telling(ending, now)
        else now
        for ending, now, day in zip(endings, on_own_day, last_lawful.tolist(), strict=True)
    ]


def _is_telling(ending: LastDate, now: LastDate) -> bool:
    """Return whether an ending says more than the outcome on the design's own day, and does not hide it."""
    return (
        bool(ending.rule)
        and now.after != Outcome.INCOMPLETE
        and now.after in (Outcome.PASS, ending.after)
    )


def _days_in(pack: Pack) -> Floats:
    """Return each date that the pack names, and its neighbours. Trying them saves the solver rounds."""
    values = [node.value for node in pack.symbols.type_info.types if isinstance(node, Literal)]
    values += [each.si for each in pack.symbols.names.values() if isinstance(each, Parameter)]
    named = np.array([v.value for v in values if isinstance(v, Quantity) and v.dimension == DATE])
    return np.unique([named - DAY, named, named + DAY])


def _endings(tester: Tester, trials: Trials, read: set[str]) -> list[LastDate]:
    """Return the worst ban in each trial. The inputs that were used are added to `read`."""
    law, decisions = tester.packs[0].id, tester.decide(trials)
    read.update(decisions[0].judgement.scope.inputs.read)
    outcomes = np.array([each.judgement.by_design(each.outcomes) for each in decisions])
    # To be outside the law's scope is no ban, but it is no pass either.
    is_outside = np.any([each.judgement.out_of_scope for each in decisions], axis=0)
    missing = _missing(decisions, len(trials))
    found = []
    for row, worst in enumerate(outcomes.argmax(axis=0).tolist()):
        outcome, rule = Outcome(outcomes[worst, row]), decisions[worst].rule
        if is_outside[row] or outcome <= Outcome.PASS:
            found.append(LastDate(law, Outcome.NOT_APPLICABLE if is_outside[row] else Outcome.PASS))
        else:
            needed = tuple(missing[row]) if outcome == Outcome.INCOMPLETE else ()
            found.append(LastDate(law, outcome, None, rule.id, rule.clause, needed))
    return found


def _missing(decisions: Sequence[Decision], size: int) -> list[dict[str, None]]:
    found: list[dict[str, None]] = [{} for _ in range(size)]
    for decision in decisions:
        for name, designs in decision.missing_by_design():
            for row in np.flatnonzero(designs).tolist():
                found[row][name] = None
    return found
