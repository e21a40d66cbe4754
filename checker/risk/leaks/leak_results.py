"""Sum up one leak for the report."""

from collections.abc import Callable, Collection
from dataclasses import replace

import numpy as np

from checker.models.arrays import Floats, Number
from checker.models.scenarios import Scenarios
from checker.risk.consequences import consequences
from checker.risk.data import measures
from checker.risk.design_reader import DesignReader
from checker.risk.leaks.leak import Leak
from checker.risk.results import CFD, BranchResult, Encounter, LeakResult


def leak_result(
    leak: Leak, taken: Collection[str], design: DesignReader, estimate: Callable[[Floats], float]
) -> LeakResult:
    """Return the result of a leak. `estimate` turns the ignitions of all cases into one figure.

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
    total, rates = estimate(leak.ignitions(taken)), leak.releases.rates
    result = replace(
        leak.empty_result,
        space=leak.room_names[worst[2]],
        model=CFD if _is_imported(leak, scenario) else leak.releases.model,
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


def _is_imported(leak: Leak, scenario: Scenarios | None) -> bool:
    if not (leak.imported and scenario):
        return False
    from checker.risk.imported.replacing import fits

    return any(fits(cloud.room, scenario)[0] for cloud in leak.imported)
