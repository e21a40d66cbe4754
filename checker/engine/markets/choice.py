"""Choose the standards and the laws of a market that suit each design, as standards/markets.yaml says."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.distributions import Mask
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome, judge
from checker.evaluation.scope import Scope
from checker.inputs.documents import in_words
from checker.language.evaluator import evaluate
from checker.language.parser import parse
from checker.packs.library import Library
from checker.packs.markets import markets
from checker.packs.pack import Pack


@dataclass(frozen=True)
class MarketChoice:
    """A pack that a market chooses, and the reason."""

    market: str
    standard: str
    why: str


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
