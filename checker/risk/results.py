"""The results of a risk assessment. All values are in SI units, so frequencies are per second."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import TYPE_CHECKING

from checker.language.facts import Fact
from checker.models.scenarios import Scenarios
from checker.risk.field_record import FieldRecord

if TYPE_CHECKING:
    from checker.risk.imported_clouds import Comparison
    from checker.trees.files.tree_file import TreeFile
    from checker.trees.solver.analysis import Analysis

# This is the `model` of a leak whose cloud was imported.
CFD = "cfd"


class Doubt(Enum):
    """A reason not to rely on a result as it stands. Rules read each as `risk.doubts.<value>`."""

    OPEN_STAGES = "open_stages"
    ZERO_INPUTS = "zero_inputs"
    KIND_INPUTS = "kind_inputs"
    LIBRARY_CHANGES = "library_changes"
    SLOW_FAST_LEAKS = "slow_fast_leaks"
    SUPPLIED_CLOUDS = "supplied_clouds"
    UNUSED_CLOUDS = "unused_clouds"
    LASTING_CLOUDS = "lasting_clouds"
    LAYERS_WITHOUT_SOURCE = "layers_without_source"
    DILUTION_CREDITS = "dilution_credits"
    PROTECTION_CREDITS = "protection_credits"
    MEASURE_CREDITS = "measure_credits"
    UNDECLARED_HARDWARE = "undeclared_hardware"


# A doubt, and the name of what it is about.
Finding = tuple[Doubt, str]


@dataclass(frozen=True)
class Encounter:
    """The part of a leak's ignitions that one source causes.

    `in_cloud` is the probability that the source is inside the cloud, and `time` is how long the
    cloud is at the source. `measures` names the measures that are taken and affect this source.
    """

    source: str
    in_cloud: float
    time: float
    measures: tuple[str, ...]
    ignition_frequency: float


@dataclass(frozen=True)
class BranchResult:
    """The cloud of a leak, and its probability of ignition, for one combination of working protection."""

    name: str
    probability: float
    flammable_time: float
    flammable_volume: float
    ignition_chance: float


@dataclass(frozen=True)
class Blast:
    """The overpressure in a room or an enclosure, when it is closed and when it is vented.

    `outside` holds pairs of a distance from the vent and the overpressure there.
    """

    location: str
    closed: float
    vented: float | None = None
    outside: tuple[tuple[float, float], ...] = ()


@dataclass(frozen=True)
class Consequences:
    """The effects of igniting the largest cloud of a leak.

    `mass` is the mass of propane that has the same heat of combustion as that cloud. `doses` holds
    pairs of a distance and the thermal dose there.
    """

    leak: str
    mass: float
    blasts: tuple[Blast, ...]
    doses: tuple[tuple[float, float], ...]
    death_chance: float


@dataclass(frozen=True)
class LeakResult:
    """The result of one leak, at its worst rate and release height, and in its worst room.

    The cloud is that of the protection branch that adds the most ignitions. `frequency` is averaged
    over the product's life. `end_volume` is the flammable volume as the leak ends, and `imported` has
    an entry for each run in the leak's cloud file. A value that could not be computed is None.
    """

    name: str
    stage: str
    frequency: float | None
    space: str | None = None
    model: str = ""
    rate: float | None = None
    flammable_time: float | None = None
    flammable_volume: float | None = None
    end_volume: float | None = None
    peak_volume: float = 0.0
    peak_gas: float = 0.0
    room: int = 0
    branches: tuple[BranchResult, ...] = ()
    encounters: tuple[Encounter, ...] = ()
    scenario: Scenarios | None = None
    imported: "tuple[Comparison, ...]" = ()
    consequences: Consequences | None = None
    ignition_frequency: float | None = None
    at_least: float = 0.0

    @property
    def release_height(self) -> float | None:
        """Return the height from which the computed cloud was released (m)."""
        return float(self.scenario.release_height[0]) if self.scenario else None


@dataclass(frozen=True)
class StageResult:
    """The ignition frequency of a life stage. If the stage is incomplete, only `at_least` is known."""

    name: str
    ignition_frequency: float | None
    at_least: float


@dataclass(frozen=True)
class Driver:
    """The total frequency when one uncertain input is at its low end, and when it is at its high end."""

    name: str
    written: str
    at_low: float
    at_high: float


@dataclass(frozen=True)
class Band:
    """The mean and the 5th, 50th and 95th percentiles of the total frequency, over the random draws.

    `at_means` is the total with every input at its mean.
    """

    samples: int
    seed: int
    mean: float
    low: float
    median: float
    high: float
    drivers: tuple[Driver, ...]
    at_means: float


@dataclass(frozen=True)
class TreeResult:
    """The tree from which a result was computed. Its measure times `scale` is a frequency."""

    file: "TreeFile"
    analysis: "Analysis"
    scale: float


@dataclass(frozen=True)
class Credibility:
    """How far the listed leaks and sources of an assessment can be relied on.

    doubts               the names of what each doubt is about
    fast_leak_frequency  how often the whole charge leaks fast in use, in the room where that is rarest
    single_value_share   the share of the result that comes from leaks or sources without a range
    single_values        the names of those leaks and sources, the largest share first
    """

    doubts: Mapping[Doubt, tuple[str, ...]]
    fast_leak_frequency: float
    single_value_share: float
    single_values: tuple[str, ...]

    def about(self, doubt: str) -> tuple[str, ...]:
        """Return the names of what a doubt is about. `doubt` is its name in the rules."""
        return self.doubts.get(Doubt(doubt), ())


@dataclass(frozen=True)
class RiskResult:
    """The risk of one design.

    `ignition_frequency` is None unless the assessment is complete. `at_least` is the sum of the parts
    that could be assessed. Where inputs have ranges, each is the larger of the result at their means
    and the mean of the draws. `facts` holds the inputs and data that were used, and those that are missing.
    """

    model: str
    ignition_frequency: float | None
    at_least: float
    stages: tuple[StageResult, ...] = ()
    not_assessed: tuple[str, ...] = ()
    leaks: tuple[LeakResult, ...] = ()
    facts: tuple[Fact, ...] = ()
    notes: tuple[str, ...] = ()
    outside_checked_range: bool = False
    tree: TreeResult | None = None
    band: Band | None = None
    record: FieldRecord | None = None
    credibility: Credibility | None = None
    # This is the result if the room model's layers are too lean, by as much as CFD has found them to be.
    with_richer_layers: float = 0.0
    # The reason for each life stage that the design leaves out.
    left_out: Mapping[str, str] = field(default_factory=dict)
    # These give the total with each set of further measures, and without each measure that is taken.
    with_measures: dict[tuple[str, ...], float] = field(default_factory=dict)
    without_measure: dict[str, float] = field(default_factory=dict)

    @property
    def missing(self) -> list[Fact]:
        """Return the inputs that the assessment needs and the design does not give."""
        return [fact for fact in self.facts if fact.kind == "missing"]

    @property
    def death_frequency(self) -> float:
        """Return the frequency of death for a person who is always present.

        Where the harm is not modelled, every ignition counts as a death.
        """
        if not self.leaks:
            return self.at_least
        return sum(
            leak.at_least * (leak.consequences.death_chance if leak.consequences else 1)
            for leak in self.leaks
        )

    @property
    def predictions(self) -> list[tuple[str, float]]:
        """Return the name and frequency of each prediction to compare with the field record.

        This design's own prediction comes first, if its assessment is complete.
        """
        own = [] if self.ignition_frequency is None else [("This design", self.ignition_frequency)]
        return own + list(self.record.predictions if self.record else ())

    def smallest_sets(self, threshold: float) -> list[tuple[str, ...]]:
        """Return the sets of further measures that meet the threshold and contain no smaller such set."""
        enough = [extra for extra, total in self.with_measures.items() if total <= threshold]
        return [extra for extra in enough if not any(set(other) < set(extra) for other in enough)]
