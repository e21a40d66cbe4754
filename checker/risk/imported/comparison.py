"""Set each imported cloud of a leak beside the room model's, or say why it was not used."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.models.clouds import Clouds, room_clouds
from checker.models.scenarios import Scenarios
from checker.risk.imported.cloud import CfdCloud
from checker.risk.imported.replacing import agreements, clouds_of

# This names each input of a `CfdRoom` as a design has it.
_WORDS = {
    "area": "floor area or volume",
    "height": "room height",
    "release_height": "release height",
    "outlet_height": "outlet height",
    "gas_flow": "charge or leak rate",
    "leak_time": "charge or leak rate",
    "buoyancy": "refrigerant",
    "lfl": "LFL",
    "opening": "casing opening",
    "opening_length": "casing opening",
    "exit_concentration": "exit concentration",
    "ventilation": "ventilation",
    "extra_ventilation": "exhaust",
    "fan": "fan",
    "extra_fan": "fan",
    "start": "time to detect",
}


@dataclass(frozen=True)
class Figures:
    """The flammable volume as the leak ends (m³), its integral over time (m³ s), and its duration (s)."""

    end_volume: float
    volume_time: float
    time: float

    @staticmethod
    def of(clouds: Clouds) -> "Figures":
        return Figures(
            *(float(each[0]) for each in (clouds.end_volume, clouds.volume_time, clouds.time))
        )


@dataclass(frozen=True)
class Comparison:
    """One run of an imported file.

    `differences` names the inputs in which the nearest of the leak's scenarios differs from the run.
    If there are none, the run is used, and `imported` and `fast` are the two results for `scenario`.
    """

    file: str
    cloud: CfdCloud
    differences: tuple[str, ...]
    scenario: Scenarios
    imported: Figures | None = None
    fast: Figures | None = None

    @property
    def to_confirm(self) -> str:
        """Say what the person who confirms a run must know of it."""
        assert self.imported and self.fast
        run, share = self.cloud.run, self.imported.volume_time / max(self.fast.volume_time, 1e-30)
        edited = f", with edits to {' and '.join(run.changed_files)}" if run.changed_files else ""
        return (
            f"a {run.turbulence} run of {run.cells:,} cells{edited}, "
            f"which gives {share:.2g} times the room model's cloud"
        )


def compared(file: str, clouds: Sequence[CfdCloud], s: Scenarios) -> list[Comparison]:
    """Compare each run with the scenarios that a leak has at the design's mean inputs."""
    found = []
    for cloud in clouds:
        same = agreements(cloud.room, s)
        nearest = np.sum(list(same.values()), axis=0).argmax(keepdims=True)
        differences = tuple({_WORDS[key]: None for key in same if not same[key][nearest]})
        scenario = s.only(nearest)
        if differences:
            found.append(Comparison(file, cloud, differences, scenario))
        else:
            [fast] = room_clouds([scenario])
            imported = Figures.of(clouds_of(cloud, scenario, fast))
            found.append(Comparison(file, cloud, (), scenario, imported, Figures.of(fast)))
    return found
