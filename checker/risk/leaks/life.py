"""Follow every leak in every life stage of a design to its ignition frequency, for all cases at once.

Arrays have three axes: the variants of the release that are tried, the cases of the design, and the
rooms. An axis along which nothing changes may have a length of 1.
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import prod

import numpy as np

from checker.evaluation.scope import Scope
from checker.language.facts import Fact, Reading
from checker.models.arrays import Floats, Indices, Number
from checker.models.clouds import Clouds, room_clouds, with_jet, with_replaced
from checker.models.encounter import combined
from checker.models.scenarios import Scenarios
from checker.problems import InputError, Problem
from checker.risk.consequences import consequences
from checker.risk.data import Note, constant, measures
from checker.risk.design_reader import DesignReader, MissingInput
from checker.risk.imported_clouds import (
    CfdCloud,
    Comparison,
    compared,
    fits,
    read_clouds,
    with_imported,
)
from checker.risk.leaks.releases import ReleasePlanner, Releases
from checker.risk.leaks.rooms import has_hardware
from checker.risk.leaks.sources import EncounterModel, Exposure, SourceFinder, Sources
from checker.risk.libraries import LIBRARIES
from checker.risk.results import CFD, BranchResult, Encounter, LeakResult
from checker.risk.stages import STAGES, USE, Stage

MAX_SCENARIOS = 100_000
# This bounds the memory: the variants of all leaks, times the cases, times the rooms.
MAX_RELEASES = 3_000_000


@dataclass(frozen=True)
class Leak:
    """A leak that has all the inputs that its clouds need.

    After `with_clouds`, `clouds` has one entry for each protection branch. `imported` holds the runs
    of the leak's cloud file. The methods' `taken` names the safety measures that earn credit.
    """

    empty_result: LeakResult
    inputs: DesignReader
    frequency: Floats
    rooms: DesignReader
    room_names: list[str]
    releases: Releases
    sources: Sources
    encounter_model: EncounterModel
    imported: Sequence[CfdCloud] = ()
    clouds: Sequence[Clouds] = ()

    @property
    def name(self) -> str:
        """Return the leak's name with its stage."""
        return f"{self.empty_result.name} ({self.stage})"

    @property
    def stage(self) -> str:
        return self.empty_result.stage

    @property
    def shape(self) -> tuple[int, ...]:
        return (self.releases.variants, *self.rooms.entries.shape)

    @property
    def scenarios(self) -> list[Scenarios]:
        """Return the scenarios that the room model must solve for this leak."""
        return [release.scenarios for release in self.releases.by_branch if release.scenarios]

    def with_clouds(self, solved: Sequence[Clouds]) -> "Leak":
        """Return the leak with its clouds. `solved` has the solution of each of its `scenarios`."""
        pending = iter(solved)
        clouds = []
        for release in self.releases.by_branch:
            if release.scenarios:
                found = with_imported(next(pending), release.scenarios, self.imported)
                shaped = found[np.arange(prod(release.shape)).reshape(release.shape)]
                scenarios = release.scenarios.shaped(release.shape)
                clouds.append(with_jet(shaped, release.jet_volume, scenarios))
            elif release.clouds:
                clouds.append(release.clouds)
        return replace(self, clouds=clouds)

    @cached_property
    def comparisons(self) -> list[Comparison]:
        """Compare each imported run with the leak's scenarios at the mean inputs."""
        if not self.imported:
            return []
        at_means = [
            release.at_means.as_matrix() for release in self.releases.by_branch if release.scenarios
        ]
        return compared(
            self.inputs.text("cloud") or "", self.imported, Scenarios(*np.hstack(at_means))
        )

    @cached_property
    def exposures(self) -> list[list[Exposure]]:
        """Return, for each branch, the exposure of each source."""
        return [
            [self.encounter_model.exposure(each, release, clouds) for each in self.sources.placed]
            for release, clouds in zip(self.releases.by_branch, self.clouds, strict=True)
        ]

    @cached_property
    def _chances_without_measures(self) -> list[Floats]:
        """Return, for each branch, the probability of ignition by source, variant, case and room."""
        by_branch = []
        for exposures in self.exposures:
            chances = np.zeros((len(exposures), *self.shape))
            for row, placed, exposure in zip(chances, self.sources.placed, exposures, strict=True):
                row[:] = self.encounter_model.chance(placed, exposure)
            by_branch.append(chances)
        return by_branch

    def _chances_by_source(self, taken: Collection[str]) -> list[Floats]:
        """Return `_chances_without_measures` times the credits for the measures."""
        credits = [
            prod(measures()[name].credit for name in placed.measures if name in taken)
            for placed in self.sources.placed
        ]
        factors = np.reshape(credits, (-1, 1, 1, 1))
        return [chances * factors for chances in self._chances_without_measures]

    def ignition_chances(self, taken: Collection[str]) -> list[Floats]:
        """Return, for each branch, the probability that any source ignites the cloud."""
        independent = self.encounter_model.percolation is not None
        return [combined(chances, independent) for chances in self._chances_by_source(taken)]

    def _ignition_frequencies(self, taken: Collection[str]) -> Floats:
        """Return the ignition frequency by variant, case and room, summed over the branches."""
        pairs = zip(self.releases.by_branch, self.ignition_chances(taken), strict=True)
        chance = sum(release.branch.probability * chance for release, chance in pairs)
        return np.asarray(self.frequency * chance)

    def ignitions(self, taken: Collection[str]) -> Floats:
        """Return the ignition frequency of each case, for the worst variant in the worst room."""
        return np.asarray(self._ignition_frequencies(taken).max(axis=(0, 2)))

    def worst(self, taken: Collection[str]) -> tuple[Indices, Indices, Indices]:
        """Return the index of the worst variant and room of each case."""
        variants, cases, rooms = self.shape
        by_case = self._ignition_frequencies(taken).swapaxes(0, 1).reshape(cases, -1)
        variant, room = np.unravel_index(by_case.argmax(axis=1), (variants, rooms))
        return variant, np.arange(cases), room

    def ignitions_by_source(self, taken: Collection[str]) -> Floats:
        """Divide `ignitions` among the sources. The result has one row for each source."""
        worst = self.worst(taken)
        weights = np.zeros((len(self.sources.placed), self.shape[1]))
        for release, chances in zip(
            self.releases.by_branch, self._chances_by_source(taken), strict=True
        ):
            weights += release.branch.probability[:, 0] * chances[:, worst[0], worst[1], worst[2]]
        total = weights.sum(axis=0)
        return np.asarray(self.ignitions(taken) * weights / np.where(total > 0, total, 1.0))


def plan_leak(
    stage: Stage, leak: DesignReader, notes: list[Note], finder: SourceFinder
) -> Leak | LeakResult:
    """Return the leak, ready for the room model, or an empty result if an input is missing.

    Remarks for the report are added to `notes`.
    """
    frequency = stage.leak_frequency(leak)
    period = stage.period()
    empty_result = LeakResult(
        leak.names[0], stage.name, frequency=None if frequency is None else float(frequency[0, 0])
    )
    try:
        rooms, room_names = _rooms_of(stage, leak)
        sources = finder.sources_in(stage, room_names, leak.has("flammable_volume"))
        volume = rooms.values("volume")
        has_casing_source = any(placed.in_casing for placed in sources.placed)
        releases = ReleasePlanner(stage, leak, rooms, notes).releases(has_casing_source)
        percolation = None
        if stage.design.text("risk.encounter") == "colbourne":
            percolation = stage.design.required("risk.percolation")
    except MissingInput:
        return empty_result
    if volume is None:
        return empty_result
    # Without a frequency or a period the cloud is still computed, but the leak adds no ignitions
    # and its result is incomplete.
    if frequency is None or period is None:
        sources = replace(sources, placed=[], complete=False)
    imported: Sequence[CfdCloud] = ()
    if leak.has("cloud") and any(each.scenarios for each in releases.by_branch):
        imported = read_clouds(leak.scope.inputs.batch.design(0).file_at(leak.text("cloud") or ""))
    return Leak(
        empty_result,
        leak,
        np.zeros((1, 1)) if frequency is None else frequency,
        rooms,
        room_names,
        releases,
        sources,
        EncounterModel(1.0 if period is None else period, volume, percolation),
        imported,
    )


def _rooms_of(stage: Stage, leak: DesignReader) -> tuple[DesignReader, list[str]]:
    """Return the rooms in which the leak can happen, and their names.

    These are the stage's own room if it has one, else the space that the leak names, else all spaces.
    """
    if stage.has_own_room:
        return stage.inputs, [f"the {stage.name} room"]
    rooms = stage.design.listed("spaces")
    if rooms is None:
        raise MissingInput
    names = rooms.names
    if leak.has("space"):
        column = names.index(leak.text("space") or "")
        return rooms.only([column]), [names[column]]
    return rooms, names


def leak_result(
    leak: Leak, taken: Collection[str], design: DesignReader, estimate: Callable[[Floats], float]
) -> LeakResult:
    """Sum up a leak for the report. `estimate` turns the ignitions of all cases into one figure.

    The cloud is that of the mean inputs, for the worst variant in the worst room.
    """
    worst = tuple(int(axis[0]) for axis in leak.worst(taken))

    def at_worst(values: Number) -> float:
        return float(np.broadcast_to(values, leak.shape)[worst])

    branches = [
        BranchResult(
            release.branch.name,
            at_worst(release.branch.probability),
            at_worst(clouds.time),
            at_worst(clouds.mean_volume),
            at_worst(chance),
        )
        for release, clouds, chance in zip(
            leak.releases.by_branch, leak.clouds, leak.ignition_chances(taken), strict=True
        )
    ]
    # The result shows the cloud of the branch that adds the most ignitions.
    main = int(np.argmax([each.probability * each.ignition_chance for each in branches]))
    release, scenario = leak.releases.by_branch[main], None
    if release.scenarios:
        positions = np.arange(len(release.scenarios.area), dtype=np.float64).reshape(release.shape)
        scenario = release.scenarios.only(np.array([int(at_worst(positions))]))
    encounters = [
        Encounter(
            placed.name,
            at_worst(exposure.in_cloud),
            at_worst(exposure.time),
            tuple(name for name in measures() if name in placed.measures and name in taken),
            estimate(ignitions),
        )
        for placed, exposure, ignitions in zip(
            leak.sources.placed, leak.exposures[main], leak.ignitions_by_source(taken), strict=True
        )
        if placed.rooms[worst[2]] or ignitions.any()
    ]
    is_imported = scenario and any(fits(cloud.room, scenario)[0] for cloud in leak.imported)
    total, rates = estimate(leak.ignitions(taken)), leak.releases.rates
    result = replace(
        leak.empty_result,
        space=leak.room_names[worst[2]],
        model=CFD if is_imported else leak.releases.model,
        rate=None if rates is None else at_worst(rates),
        flammable_time=branches[main].flammable_time,
        flammable_volume=branches[main].flammable_volume,
        end_volume=at_worst(leak.clouds[main].end_volume) if scenario else None,
        imported=tuple(leak.comparisons),
        peak_volume=max(at_worst(clouds.peak_volume) for clouds in leak.clouds),
        peak_gas=max(at_worst(clouds.peak_gas) for clouds in leak.clouds),
        room=worst[2],
        branches=tuple(branches),
        encounters=tuple(encounters),
        scenario=scenario,
        ignition_frequency=total if leak.sources.complete else None,
        at_least=total,
    )
    return replace(result, consequences=consequences(design, leak.rooms, result))


@dataclass(frozen=True)
class Life:
    """The leaks of a design, with their clouds. A leak that lacks an input is an empty result.

    `stages` names the stages that are assessed, and `measures` the safety measures that earn credit.
    """

    design: DesignReader
    stages: list[str]
    planned: list[Leak | LeakResult]
    measures: list[str]
    notes: list[Note]
    # This is the room model's solution of each of the leaks' `scenarios`, in order.
    solved: Sequence[Clouds] = ()

    @property
    def leaks(self) -> list[Leak]:
        return [leak for leak in self.planned if isinstance(leak, Leak)]

    @property
    def is_complete(self) -> bool:
        """Return whether the use stage has leaks, and no leak lacks an input."""
        complete = [leak for leak in self.leaks if leak.sources.complete]
        has_use = any(leak.stage == USE for leak in complete)
        return has_use and len(complete) == len(self.planned)

    def ignitions(self, taken: Collection[str]) -> Floats:
        """Return the total ignition frequency of each case, with these safety measures."""
        return sum((leak.ignitions(taken) for leak in self.leaks), np.zeros(self.design.scope.size))

    def with_solutions(self, solved: Sequence[Clouds]) -> "Life":
        clouds = iter(solved)
        planned = [
            leak.with_clouds([next(clouds) for _ in leak.scenarios])
            if isinstance(leak, Leak)
            else leak
            for leak in self.planned
        ]
        return replace(self, planned=planned, solved=solved)

    def with_richer_layers(self) -> "Life":
        """Return the life as it is if each layer near the LFL or above it is richer by the model's error."""
        margin = constant("layer concentration margin")
        batches = [scenarios for leak in self.leaks for scenarios in leak.scenarios]
        pairs = list(zip(batches, self.solved, strict=True))
        near = [np.flatnonzero(margin * clouds.floor_peak >= s.lfl) for s, clouds in pairs]
        if not any(at.size for at in near):
            return self
        richer = [
            replace(s, lfl=s.lfl / margin).only(at) for s, at in zip(batches, near, strict=True)
        ]
        return self.with_solutions(list(map(with_replaced, self.solved, near, room_clouds(richer))))


def follow_life(scope: Scope, records: bool = True) -> Life:
    """Plan the leaks of the cases in `scope`, and run the room model on all of them together.

    Without `records`, the inputs that were used are not recorded, which is faster.
    """
    design, notes = DesignReader.for_model(scope, records), list[Note]()
    for path in LIBRARIES:
        # A library that is unknown has added nothing, so nothing else would stop at it.
        design.unrecorded().text(path)
    stages = [Stage(name, design) for name in STAGES]
    stages = [stage for stage in stages if stage.name == USE or stage.inputs.has("leaks")]
    finder = SourceFinder(design)
    planned = [
        plan_leak(stage, leak, notes, finder)
        for stage in stages
        for leak in stage.inputs.items("leaks")
    ]
    leaks = [leak for leak in planned if isinstance(leak, Leak)]
    if harmless := dict.fromkeys(name for leak in leaks for name in leak.sources.harmless):
        names = ", ".join(harmless)
        notes.append(Note(f"Left out, since they cannot ignite this refrigerant: {names}."))
    _check_size(leaks, scope)
    life = Life(design, [stage.name for stage in stages], planned, _measures_taken(design), notes)
    return life.with_solutions(room_clouds([each for leak in leaks for each in leak.scenarios]))


class TooManyScenarios(InputError):
    """The cases need more time or memory than one run may take."""


def _check_size(leaks: Sequence[Leak], scope: Scope) -> None:
    scenarios = sum(len(batch.area) for leak in leaks for batch in leak.scenarios)
    releases = sum(int(np.prod(leak.shape)) * len(leak.releases.by_branch) for leak in leaks)
    for count, limit in ((scenarios, MAX_SCENARIOS), (releases, MAX_RELEASES)):
        if count > limit:
            message = f"makes {count:,} leak scenarios, above {limit:,}; lower risk.samples"
            raise TooManyScenarios(Problem(scope.inputs.batch.design(0).location, message))


def _measures_taken(design: DesignReader) -> list[str]:
    """Return the safety measures that earn credit, and record the credit for each."""
    claimed = [name for name in measures() if design.unrecorded().flag(f"risk.measures.{name}")]
    taken = [name for name in claimed if has_hardware(design, name)]
    for name in taken:
        measure = measures()[name]
        fact = Fact("cited", name, Reading.of(measure.credit), measure.title, measure.citation)
        design.facts[fact] = None
    return taken
