"""What the risk core has to say beside its figures: notes for the reader, and doubts for the rules."""

from dataclasses import dataclass
from enum import Enum


@dataclass(frozen=True)
class Note:
    """A remark for the report. `outside_range` means that the model is not checked for this design."""

    text: str
    outside_range: bool = False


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
