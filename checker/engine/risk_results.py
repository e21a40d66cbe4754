"""What the risk core found for a design. Frequencies are per second, as everywhere."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from checker.language.facts import Fact

if TYPE_CHECKING:
    from checker.engine.trees.files import TreeFile
    from checker.risk.trees.analysis import Analysis


@dataclass(frozen=True)
class Encounter:
    """One source meeting one leak's cloud."""

    source: str
    temporal: float
    ignition_frequency: float


@dataclass(frozen=True)
class LeakResult:
    """A leak in the space where it is worst. What could not be found is None."""

    name: str
    stage: str
    space: str | None
    frequency: float | None
    model: str
    rate: float | None = None
    flammable_time: float | None = None
    flammable_volume: float | None = None
    spatial: float | None = None
    encounters: tuple[Encounter, ...] = ()
    ignition_frequency: float | None = None
    at_least: float = 0.0


@dataclass(frozen=True)
class StageResult:
    name: str
    ignition_frequency: float | None
    at_least: float


@dataclass(frozen=True)
class TreeResult:
    """The tree behind a result. Its measure times `scale` is a frequency."""

    file: "TreeFile"
    analysis: "Analysis"
    scale: float


@dataclass(frozen=True)
class RiskResult:
    """`ignition_frequency` is None unless every leak was assessed; `at_least` sums those that were."""

    model: str
    ignition_frequency: float | None
    at_least: float
    stages: tuple[StageResult, ...]
    leaks: tuple[LeakResult, ...]
    facts: tuple[Fact, ...]
    notes: tuple[str, ...]
    outside_checked_range: bool
    tree: TreeResult | None = None

    @property
    def missing(self) -> list[Fact]:
        return [fact for fact in self.facts if fact.kind == "missing"]
