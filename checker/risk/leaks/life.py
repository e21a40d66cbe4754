"""Follow every leak in every life stage of a design, for all its cases at once."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.evaluation.scope import Scope
from checker.language.facts import Fact, Reading
from checker.models.arrays import Floats
from checker.models.clouds import Clouds, room_clouds, with_replaced
from checker.problems import InputError, Problem
from checker.risk.data import Note, constant, measures
from checker.risk.design_reader import DesignReader
from checker.risk.leaks.leak import Leak, plan_leak
from checker.risk.leaks.protection import has_hardware
from checker.risk.leaks.sources import SourceFinder
from checker.risk.libraries import LIBRARIES
from checker.risk.results import LeakResult
from checker.risk.stages import STAGES, USE, Stage

MAX_SCENARIOS = 100_000
# This bounds the memory: the variants of all leaks, times the cases, times the rooms.
MAX_RELEASES = 3_000_000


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
        has_use = any(leak.empty_result.stage == USE for leak in complete)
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
