"""The stages of a product's life, and the frequency of a leak in a stage, averaged over the life."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.models.arrays import DAY, Floats, Number
from checker.risk.data import preset_of, preset_value
from checker.risk.design_reader import DesignReader

USE = "use"
STAGES = ("production", "transport", "storage", "installation", USE, "service", "disposal")
WORK_STAGES = ("production", "installation", "service", "disposal")
_STAGES_ELSEWHERE = ("production", "transport", "storage")


@dataclass(frozen=True)
class Stage:
    """One life stage of a design."""

    name: str
    design: DesignReader

    @cached_property
    def inputs(self) -> DesignReader:
        """Return a reader of this stage's section of the design."""
        return self.design.section(f"risk.stages.{self.name}")

    @cached_property
    def has_own_room(self) -> bool:
        """Return whether the stage describes a room of its own, such as a workshop or a warehouse."""
        return self.name != USE and any(
            self.inputs.has(key) for key in ("area", "height", "volume")
        )

    @property
    def is_at_home(self) -> bool:
        """Return whether the stage takes place where the equipment is used."""
        return self.name not in _STAGES_ELSEWHERE and not self.has_own_room

    def is_use_in(self, location: str) -> bool:
        """Return whether this is the use stage, and the equipment is installed in `location`."""
        installed_in = self.design.unrecorded().text("installation.location")
        return self.name == USE and installed_in == location

    def period(self) -> Number | None:
        """Return the time within which a source and a cloud can meet: the work time, or a day."""
        return self.inputs.values("work_time") if self.name in WORK_STAGES else DAY

    def leak_frequency(self, leak: DesignReader) -> Floats | None:
        """Return the frequency of a leak, averaged over the life, or None if an input is missing.

        For a human error during work this is tasks × probability / life. For any other leak it is the
        leak's own frequency × the share of the life that the stage lasts.
        """
        preset = preset_of(leak)
        if leak.has("probability") or ("probability" in preset and not leak.has("frequency")):
            return self._frequency_from_tasks(leak)
        frequency = _own_or_preset(leak, "frequency")
        if self.name in (USE, *WORK_STAGES) or not self.inputs.has("time"):
            return frequency
        time = self.inputs.values("time")
        life = self.design.values("risk.life")
        if frequency is None or time is None or life is None:
            return None
        return frequency * np.minimum(time / life, 1)

    def _frequency_from_tasks(self, leak: DesignReader) -> Floats | None:
        if self.name not in WORK_STAGES:
            leak.record_missing(
                "frequency",
                f"A leak in {self.name} has a frequency, not a probability for each task.",
            )
            return None
        probability = _own_or_preset(leak, "probability")
        tasks = self.inputs.values("tasks")
        life = self.design.values("risk.life")
        if probability is None or tasks is None or life is None:
            return None
        return probability * tasks / life


def _own_or_preset(leak: DesignReader, key: str) -> Floats | None:
    """Return the value that the leak gives, or else the value from its preset."""
    if key in preset_of(leak) and not leak.has(key):
        return np.array([[preset_value(leak, key)]])
    return leak.values(key)
