"""The result model. Every output is made from these and from nothing else."""

import datetime
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from math import isfinite
from pathlib import PurePath
from typing import TYPE_CHECKING

from checker.engine.margins import Derivation
from checker.engine.pack_choice import MarketChoice
from checker.evaluation.rules import Outcome
from checker.inputs.designs import Design, Evidence
from checker.inputs.field_paths import RISK_SEED
from checker.language.facts import Basis, Citation, Fact, Reading, Step
from checker.packs.pack import AT_INSTALLATION, RISK, Confirmation, Pack
from checker.units.dimensions import FREQUENCY
from checker.units.quantities import Quantity

if TYPE_CHECKING:
    from checker.risk.results import RiskResult


@dataclass(frozen=True)
class Comparison:
    """The comparison that governs a result: `value sign limit`.

    Where a missing input leaves a side open but cannot change the outcome, that side is the bound
    which decided it. A side that is unknown and did not decide is None.
    """

    value: Quantity | None
    sign: str
    limit: Quantity | None
    holds: bool | None
    # What the value is, in words, such as "charge".
    name: str = ""
    # Whether the value is a fraction, and what it is a share of, if its field says so.
    is_fraction: bool = False
    share_of: str = ""

    @property
    def is_upper_limit(self) -> bool:
        return self.sign.startswith("<")

    @property
    def margin(self) -> Quantity | None:
        """How far the value is inside its limit.

        It is negative if the value is beyond the limit.
        """
        if self.value is None or self.limit is None:
            return None
        margin = (self.limit.value - self.value.value) * (1 if self.is_upper_limit else -1)
        if self.holds is not None and abs(margin) <= 1e-9 * min(
            abs(self.value.value), abs(self.limit.value)
        ):
            margin = 0.0
        return Quantity(margin, self.value.dimension.difference)

    @property
    def relative_margin(self) -> float | None:
        """The margin as a share of the limit, where that has a meaning."""
        if not (self.margin and self.limit) or self.limit.dimension.level:
            return None
        if not self.limit.value or not isfinite(self.margin.value):
            return None
        return self.margin.value / abs(self.limit.value)


@dataclass(frozen=True)
class RouteResult:
    """How one route of a rule stands. `state` is "met", "not met", "not open" or "unknown"."""

    name: str
    state: str


@dataclass(frozen=True)
class Change:
    """One changed input: its name in the design, its new value as it is typed, and words for both.

    An input that is to be left out has no value and no words.
    """

    name: str
    value: str | None
    words: str


@dataclass(frozen=True)
class OpenRule:
    """A rule that a changed design does not yet pass, although it does not fail it."""

    standard: str
    rule: str
    title: str


@dataclass(frozen=True)
class Fix:
    """Changes that together meet a failed rule, and break no other.

    The rules in `to_confirm` would then need evidence, and those in `undecided` more inputs.
    """

    changes: tuple[Change, ...]
    to_confirm: tuple[OpenRule, ...]
    undecided: tuple[OpenRule, ...]


@dataclass(frozen=True)
class Result:
    """One rule applied to one subject: the design, or an item of one of its lists."""

    rule: str
    standard: str
    clause: str
    title: str
    tags: tuple[str, ...]
    subject: str | None
    outcome: Outcome
    citation: Citation
    item: int = 0
    reason: str = ""
    comparison: Comparison | None = None
    # For a subject that only a person can clear: the comparison that its own figures do not meet.
    beyond: Comparison | None = None
    route: str | None = None
    routes: tuple[RouteResult, ...] = ()
    working: tuple[Step, ...] = ()
    facts: tuple[Fact, ...] = ()
    confirm: str = ""
    evidence: Evidence | None = None
    remedy: str = ""
    note: str = ""
    # Where a charge rule fails: the charge, and the floor area, at which it would be met.
    passing_charge: Quantity | None = None
    passing_area: Quantity | None = None
    fixes: tuple[Fix, ...] = ()
    # The system of a project that the result is about.
    system: str | None = None
    # Returns the formulas behind the comparison. Few results are asked for them.
    derive: Callable[[], Iterable[Derivation]] = field(default=tuple, compare=False, repr=False)

    @property
    def is_unmet(self) -> bool:
        """Whether the rule is not met. A recorded deviation changes the outcome, but not this."""
        return self.outcome == Outcome.FAIL or bool(self.evidence and self.evidence.deviation)

    @property
    def is_for_installation(self) -> bool:
        """Whether the result only waits for a confirmation that can be given on site and no sooner."""
        return (
            self.outcome == Outcome.REVIEW and bool(self.confirm) and AT_INSTALLATION in self.tags
        )

    def facts_of(self, kind: str) -> list[Fact]:
        return [fact for fact in self.facts if fact.kind == kind]

    @property
    def missing(self) -> list[str]:
        return list(dict.fromkeys(fact.name for fact in self.facts_of("missing")))

    @cached_property
    def basis(self) -> Basis:
        """The weakest basis of the rule and of every value that it used."""
        return max([self.citation.basis, *(f.citation.basis for f in self.facts if f.citation)])

    @property
    def cited(self) -> list[Fact]:
        """The rule and the values behind this outcome that have a citation."""
        rule = Fact("cited", f"rule {self.rule}", None, self.title, self.citation)
        own = [rule] if self.outcome != Outcome.NOT_APPLICABLE else []
        return own + [fact for fact in self.facts if fact.citation]

    @cached_property
    def unconfirmed(self) -> list[Fact]:
        """Those of them that have no citable source."""
        return [f for f in self.cited if f.citation and f.citation.basis == Basis.UNCONFIRMED]

    @property
    def values(self) -> dict[str, Quantity]:
        """The quantities that the rule worked out, with the governing `value` and `limit`."""
        named = {step.name: step.result.value for step in self.working}
        if self.comparison:
            named |= {"value": self.comparison.value, "limit": self.comparison.limit}
        return {
            name: value
            for name, value in named.items()
            if isinstance(value, Quantity) and isfinite(value.value)
        }


def worst(results: Iterable[Result]) -> Outcome:
    """Return the worst outcome of the results, which is their verdict."""
    return max((result.outcome for result in results), default=Outcome.NOT_APPLICABLE)


def risk_thresholds(results: Iterable[Result]) -> list[tuple[str, float]]:
    """Return the title of each rule that limits the ignition frequency, and its limit in 1/s."""
    limits = [(r.title, r.comparison.limit) for r in results if RISK in r.tags and r.comparison]
    return [(rule, limit.value) for rule, limit in limits if limit and limit.dimension == FREQUENCY]


@dataclass(frozen=True)
class Duty:
    """Something that a law asks of the maker or the operator. One that is not `certain` may be due."""

    rule: str
    standard: str
    clause: str
    title: str
    subject: str | None
    text: str
    certain: bool
    missing: tuple[str, ...]
    citation: Citation
    system: str | None = None


@dataclass(frozen=True)
class LastDate:
    """Until when a design passes the bans of one law, and its outcome `after` that, under `rule`.

    If no ban ends it, `after` is a pass, and if the law does not cover it, not applicable. Otherwise
    `until` is None only for a design that passes on no day up to its own.
    """

    standard: str
    after: Outcome
    until: datetime.date | None = None
    rule: str = ""
    clause: str = ""
    missing: tuple[str, ...] = ()
    system: str | None = None


@dataclass(frozen=True)
class Sum:
    """An input that was worked out from its parts, for the design or for one `subject`."""

    path: str
    label: str
    subject: str | None
    terms: tuple[tuple[str, Reading], ...]
    total: Reading


@dataclass(frozen=True)
class ScheduleRow:
    """One system of a project in one of its rooms. Charges are in kg, and areas in m².

    `room` is None for a system with no rooms. `verdict` is the worst outcome for the room and for the
    system as a whole, and `failure` is the first of those results that is not met. Where there is no
    limit, `allowed_charge` is infinite and `least_area` is 0. A figure that is not known is NaN.
    """

    system: str
    room: str | None
    has_only_pipes: bool
    charge: float
    allowed_charge: float
    area: float
    least_area: float
    verdict: Outcome
    failure: Result | None


@dataclass(frozen=True)
class Uncounted:
    """An entry of evidence that does not count for these subjects of a rule, and why."""

    standard: str
    rule: str
    title: str
    entry: Evidence
    subjects: tuple[str, ...]
    reason: str
    is_outdated: bool = False

    @property
    def warning(self) -> str:
        about = f" ({', '.join(self.subjects)})" if self.subjects else ""
        name = f'The evidence for "{self.rule}"{about} in {self.entry.document}'
        return f"{name} is out of date: {self.reason}."


@dataclass(frozen=True)
class Assessment:
    """The result of checking one design. That of a project holds the results of all its `systems`."""

    design: Design
    packs: tuple[Pack, ...]
    results: tuple[Result, ...]
    risk: "RiskResult | None"
    warnings: tuple[str, ...]
    strict: bool = False
    # The inputs that the design gives, and that no rule or model read.
    unused: tuple[str, ...] = ()
    systems: tuple["Assessment", ...] = ()
    schedule: tuple[ScheduleRow, ...] = ()
    sums: tuple[Sum, ...] = ()
    markets: tuple[MarketChoice, ...] = ()
    timeline: tuple[LastDate, ...] = ()
    duties: tuple[Duty, ...] = ()
    uncounted: tuple[Uncounted, ...] = ()

    @property
    def verdict(self) -> Outcome:
        return self._unless_unjudged(worst(self.results))

    def _unless_unjudged(self, verdict: Outcome) -> Outcome:
        """A project has not passed while one of its systems has not been judged."""
        if verdict != Outcome.PASS:
            return verdict
        return min([verdict, *(system.verdict for system in self.systems)])

    @property
    def design_verdict(self) -> Outcome:
        """The verdict if everything that can only be confirmed at installation is confirmed."""
        outcomes = (Outcome.PASS if r.is_for_installation else r.outcome for r in self.results)
        return self._unless_unjudged(max(outcomes, default=Outcome.NOT_APPLICABLE))

    @cached_property
    def provisional(self) -> bool:
        return any(result.unconfirmed for result in self.results)

    @cached_property
    def name(self) -> str:
        return self.design.text("name", PurePath(self.design.location.file).name)

    @property
    def units(self) -> str:
        return self.design.text("units", "si")

    @property
    def seed(self) -> int:
        return int(float(self.design.text(RISK_SEED, "0")))

    @cached_property
    def confirmations(self) -> list[tuple[Pack, Confirmation, Fact]]:
        """The checks against the standards that some result rests on, each with the item that was checked."""
        found: dict[tuple[str, str], tuple[Pack, Confirmation, Fact]] = {}
        for pack in (each for each in self.packs if each.confirmations):
            for fact in (f for r in self.results if r.standard == pack.id for f in r.cited):
                for check in pack.confirmations.get(fact.name, ()):
                    if check.citation == fact.citation:
                        found[pack.id, fact.name] = pack, check, fact
        return list(found.values())

    def verdict_of(self, pack: Pack) -> Outcome:
        return worst(result for result in self.results if result.standard == pack.id)

    @property
    def missing(self) -> list[str]:
        return list(dict.fromkeys(name for result in self.results for name in result.missing))

    @cached_property
    def assumptions(self) -> list[Fact]:
        """The defaults that some outcome used."""
        facts = [fact for result in self.results for fact in result.facts]
        facts += [fact for each in (self, *self.systems) if each.risk for fact in each.risk.facts]
        return list(dict.fromkeys(fact for fact in facts if fact.kind == "default"))

    @cached_property
    def unconfirmed(self) -> list[tuple[str, Fact]]:
        """The values to check against one's own copy of each standard, each with its pack's id."""
        return list(
            dict.fromkeys((r.standard, fact) for r in self.results for fact in r.unconfirmed)
        )
