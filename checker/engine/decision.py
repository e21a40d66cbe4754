"""A rule's outcomes while the verdict policy works on them, and the reason for each."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property

import numpy as np

from checker.engine.margins import Governing, find_governing
from checker.evaluation.rules import Judgement, Outcome
from checker.inputs.evidence import Evidence
from checker.language.column_trace import ColumnTrace
from checker.language.evaluator import evaluate
from checker.language.facts import Basis
from checker.language.tracing import Trace
from checker.language.values import Indices, Mask
from checker.packs.confirmations import as_confirmed
from checker.packs.pack import Notice, Pack, Rule


class Cause(IntEnum):
    """Why an entry has the outcome that it has."""

    # The outcome is the rule's own, or the one that the evidence gave it.
    RULE = 0
    # This scope rule puts the design outside its standard.
    OUT_OF_SCOPE = 1
    # This exemption decided the room or source.
    EXEMPT = 2
    # The evidence records that the rule is not met.
    RECORDED_FAILURE = 3
    # The rule is not met, and a deviation is recorded.
    DEVIATION = 4
    # From here on, nothing that the rule used has any bearing on the verdict.
    # The rule was not applied, because the design is outside its standard.
    SKIPPED = 5
    # The rule is a credit that no route in use relies on.
    NOT_NEEDED = 6
    # The entry is not reported at all.
    HIDDEN = 7


@dataclass
class Decision:
    """A rule's outcome for each entry. It starts from the rule's own, and the policy changes it."""

    judgement: Judgement
    # The rules of one pack share this, since they share many values.
    column_trace: ColumnTrace = field(default_factory=ColumnTrace)

    def __post_init__(self) -> None:
        size = self.judgement.scope.size
        self.outcomes = self.judgement.outcomes.copy()
        self.causes = np.zeros(size, np.int8)
        # The entries whose pass became a review under `--strict`.
        self.review_under_strict: Mask = np.zeros(size, np.bool_)
        # The entries of a credit that is met, although no route in use relies on it.
        self.is_met_but_spare: Mask = np.zeros(size, np.bool_)
        # The reviews that the inputs decide, so that no evidence settles them.
        self.cannot_be_confirmed: Mask = np.zeros(size, np.bool_)
        # The route that each entry takes, where the credits decide between several.
        self.chosen_routes: Indices | None = None
        # The evidence that decided some entries, and why evidence did not count for others.
        self.evidence: list[tuple[Mask, Evidence]] = []
        self.refusals: list[tuple[Mask, str]] = []
        # The evidence that is out of date for some entries, and what has changed for each of them.
        self.outdated: list[tuple[Mask, Evidence, Callable[[int], str]]] = []

    @property
    def pack(self) -> Pack:
        return self.judgement.pack

    @property
    def rule(self) -> Rule:
        return self.judgement.rule

    @cached_property
    def trace(self) -> Trace:
        """Every value that contributed to the outcomes."""
        return Trace(self.judgement.grounds, self.judgement.scope.size)

    @cached_property
    def missing_trace(self) -> Trace:
        """The unknown values that could still change the outcomes."""
        return Trace(self.judgement.grounds, self.judgement.scope.size, only_unknown=True)

    @cached_property
    def governing(self) -> Governing:
        return find_governing(self.judgement, self.chosen_routes)

    def unconfirmed(self) -> Mask:
        """Return the entries whose outcome rests on a rule or a value with no citable source."""
        counts: Mask = self.causes < Cause.SKIPPED
        if not counts.any():
            return counts
        found = np.zeros(len(counts), np.bool_)
        for fact, where in self.column_trace.facts(self.trace, len(counts), "cited"):
            if as_confirmed(self.pack, fact) is fact:
                found |= where
        if self.rule.citation.basis == Basis.UNCONFIRMED:
            found |= self.outcomes != Outcome.NOT_APPLICABLE
        return found & counts

    def missing_by_design(self) -> Iterator[tuple[str, Mask]]:
        """Yield the name of each input that leaves the rule undecided, with the designs that lack it."""
        undecided = self.outcomes == Outcome.INCOMPLETE
        if undecided.any():
            for fact, where in self.column_trace.facts(
                self.missing_trace, len(undecided), "missing"
            ):
                if (designs := self.judgement.any_by_design(where & undecided)).any():
                    yield fact.name, designs

    def noticed(self, notice: Notice) -> Mask:
        """Return the entries for which one of the rule's notices is shown."""
        where: Mask = self.outcomes == Outcome[notice.outcome.upper()]
        if notice.when and where.any():
            return where & evaluate(notice.when, self.judgement.scope).low
        return where

    def change(self, where: Mask, outcome: Outcome, cause: Cause | None = None) -> None:
        if where.any():
            self.outcomes[where] = outcome
            if cause is not None:
                self.causes[where] = cause

    def hide(self, where: Mask) -> None:
        self.change(
            where & (self.causes != Cause.RECORDED_FAILURE), Outcome.NOT_APPLICABLE, Cause.HIDDEN
        )

    def choose_routes(self, chosen: Indices) -> None:
        """Make the entries rest on these attempts. This must come before any trace is made."""
        self.chosen_routes = chosen
        self.judgement = self.judgement.with_routes(chosen)
