"""Choose the packs that a design is checked against, and warn where they cover less than it may seem.

A design names its standards, or its markets choose them as standards/markets.yaml says.
"""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from checker.distributions import Mask
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome, judge
from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch
from checker.inputs.designs import Design
from checker.inputs.documents import in_words
from checker.language.evaluator import evaluate
from checker.language.parser import parse
from checker.packs.library import Library
from checker.packs.markets import markets
from checker.packs.pack import Pack
from checker.problems import InputError, Location, Problem, Problems


@dataclass(frozen=True)
class MarketChoice:
    """A pack that a market chooses, and the reason."""

    market: str
    standard: str
    why: str


def choose_packs(design: Design, library: Library, standards: Sequence[str] = ()) -> list[Pack]:
    """Return the packs for `standards`. If it is empty, return those of the design and its markets.

    The companion packs come last.
    """
    if design.systems and not standards:
        return with_companions(
            [p for each in design.systems for p in choose_packs(each, library)], library
        )
    if standards:
        return with_companions(packs_named(library, standards), library)
    if not (design.standards or design.markets):
        ids = ", ".join(library.standard_ids)
        message = f"names no standard; add `standards: [...]` with any of {ids}"
        message += f", or `markets: [...]` with {' or '.join(markets())}"
        raise InputError(Problem(design.location, message))
    return with_market_packs(
        design, library, [each.standard for each in market_choices(design, library)]
    )


def with_market_packs(design: Design, library: Library, chosen: Sequence[str]) -> list[Pack]:
    """Return the packs that the design names, then those `chosen` by its markets, then the companions."""
    return with_companions(
        [*_packs(library, design.standards), *map(library.pack, chosen)], library
    )


def market_choices(design: Design, library: Library) -> list[MarketChoice]:
    """Return what the markets of one design choose for it."""
    inputs = Inputs(Batch([design], library.fields), library.refrigerants)
    return [
        each
        for market in design.markets
        for each, chosen in choices(inputs, library, market)
        if chosen[0]
    ]


def with_companions(packs: Sequence[Pack], library: Library) -> list[Pack]:
    """Return the standards among the packs, and then the companion packs that go with them."""
    every = {pack.id: pack for pack in (*packs, *library.companions_of(packs))}
    return sorted(every.values(), key=lambda pack: pack.is_companion)


def packs_named(
    library: Library, standards: Sequence[str], location: Location | None = None
) -> list[Pack]:
    """Return the packs with these ids. One text may hold several ids, separated by commas."""
    ids = (id_.strip() for standard in standards for id_ in standard.split(","))
    return _packs(library, dict.fromkeys(ids, location or Location("--standard")))


def _packs(library: Library, wanted: Mapping[str, Location]) -> list[Pack]:
    problems, packs = Problems(), {}
    for standard, location in wanted.items():
        with problems.at(location):
            pack = library.pack(standard)
            packs[pack.id] = pack
    problems.raise_if_any()
    return list(packs.values())


def possible_choices(market: str) -> list[MarketChoice]:
    """Return every pack that the market chooses for some equipment."""
    return [
        MarketChoice(market, option["pack"].text, in_words(option["why"]))
        for step in markets()[market]["choose"].items
        for option in step["first_of"].items or [step]
    ]


def choices(inputs: Inputs, library: Library, market: str) -> Iterator[tuple[MarketChoice, Mask]]:
    """Yield each pack of the market with the designs that get it.

    A design gets a pack unless its inputs show that the pack is not for it. So a missing input never
    drops a pack: the pack is chosen, and asks for that input.
    """
    possible, earlier = iter(possible_choices(market)), dict[str, Mask]()
    for step in markets()[market]["choose"].items:
        left = np.ones(inputs.batch.size, np.bool_)
        for option in step["first_of"].items or [step]:
            chosen = left & _may_hold(option["when"].text, inputs, library)
            if "if_in_scope" in option and chosen.any():
                chosen &= _may_cover(library.pack(option["pack"].text), inputs)
            choice, left = next(possible), left & ~chosen
            yield choice, chosen & ~earlier.get(choice.standard, np.asarray(False))
            earlier[choice.standard] = chosen


def _may_hold(formula: str, inputs: Inputs, library: Library) -> Mask:
    if not formula:
        return np.asarray(True)
    library.symbols.checker().condition(node := parse(formula))
    return evaluate(node, Scope.of(inputs, library.symbols)).high


def _may_cover(pack: Pack, inputs: Inputs) -> Mask:
    covers, scope = np.ones(inputs.batch.size, np.bool_), Scope.of(inputs, pack.symbols)
    for rule in pack.scope_rules:
        covers &= judge(pack, rule, scope).by_design() != Outcome.FAIL
    return covers


def outdated_laws(packs: Sequence[Pack], date: datetime.date) -> Iterator[str]:
    """Yield a warning for each day to which some laws were read, if the report is later."""
    names: dict[datetime.date, list[str]] = {}
    for pack in packs:
        if pack.read_to and pack.read_to < date:
            names.setdefault(pack.read_to, []).append(pack.name)
    for day, own in names.items():
        yield f"The law was read to {day}, and may have changed since: {'; '.join(own)}."


def unapplied_choices(
    named: Sequence[str], choices: Sequence[MarketChoice], packs: Sequence[Pack]
) -> Iterator[str]:
    """Yield a warning if standards that were asked for took the place of the design's own or its market's."""
    applied = {pack.id for pack in packs}
    for opening, ids in (
        ("The design also names", named),
        ("The design's markets also call for", [each.standard for each in choices]),
    ):
        if left_out := dict.fromkeys(id_ for id_ in ids if id_ not in applied):
            yield f"{opening} these, which were not checked: {', '.join(left_out)}."
