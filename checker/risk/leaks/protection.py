"""The ways in which detection, fans and valves can work or fail when a leak happens."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from checker.models.arrays import Floats
from checker.models.reliability import Channel, failure_on_demand
from checker.risk.data import cite_model, measures
from checker.risk.design_reader import DesignReader, MissingInput

_CHANNEL_KEYS = ("failure_rate", "coverage", "test_interval", "repair_time", "beta")


@dataclass(frozen=True)
class ProtectionBranch:
    """One combination of working protection, and its probability in each case of the design.

    `detected` means that detection starts something: an exhaust, a waiting fan, or the valves.
    """

    probability: Floats
    fans: bool = False
    detected: bool = False
    valves: bool = False

    @property
    def working(self) -> list[str]:
        parts = {"detection": self.detected, "fans": self.fans, "valves": self.valves}
        return [name for name, works in parts.items() if works]

    @property
    def name(self) -> str:
        return f"working: {', '.join(self.working)}" if self.working else "no protection works"


UNPROTECTED = ProtectionBranch(np.ones((1, 1)))


def failure_chance(design: DesignReader, function: str) -> Floats | None:
    """Return the probability that a safety function fails on demand, or None if an input is missing.

    The design gives either that probability or the data of the function's channels. If it gives
    neither, the probability is 1, so the function earns no credit.
    """
    section = design.section(f"risk.reliability.{function}")
    if section.has("failure_on_demand") or not section.has("failure_rate"):
        return section.values("failure_on_demand")
    voting = section.text("voting")
    # Without redundancy, common causes change nothing, so β is not needed.
    values = [
        np.zeros((1, 1)) if key == "beta" and voting in ("1oo1", "2oo2") else section.values(key)
        for key in _CHANNEL_KEYS
    ]
    known = [value for value in values if value is not None]
    if voting is None or len(known) < len(values):
        return None
    cite_model("reliability equations", design.facts)
    return failure_on_demand(voting, Channel(*known))


def protection_branches(
    design: DesignReader, has_exhaust: bool, is_enclosed: bool
) -> list[ProtectionBranch]:
    """Return each way in which the fitted protection can work or fail.

    Branches with the same effect are merged, and those that never happen are left out.
    Raise MissingInput if a probability of failure is unknown.
    """
    circulation = design.text("equipment.circulation")
    has_valves = bool(design.flag("mitigation.shut_off_valves"))
    fans_always_run = circulation == "continuous" or is_enclosed
    fans_wait_for_detection = circulation == "on-detection" or has_exhaust
    fitted = {
        "ventilation": fans_always_run or fans_wait_for_detection,
        "detection": (fans_wait_for_detection or has_valves) and has_detector(design),
        "valves": has_valves,
    }
    failure_chances = [
        failure_chance(design, name) if is_fitted else np.ones((1, 1))
        for name, is_fitted in fitted.items()
    ]
    known = [chance for chance in failure_chances if chance is not None]
    if len(known) < len(failure_chances):
        raise MissingInput

    by_effect: dict[tuple[bool, bool, bool], Floats] = {}
    for states in product((False, True), repeat=3):
        probability = np.ones((1, 1))
        for works, fails in zip(states, known, strict=True):
            probability = probability * (1 - fails if works else fails)
        fans_work, detection_works, valves_work = states
        valves_close = valves_work and detection_works
        fans_run = fans_work and (fans_always_run or detection_works)
        detection_acts = valves_close or (detection_works and fans_run and fans_wait_for_detection)
        effect = (fans_run, detection_acts, valves_close)
        by_effect[effect] = by_effect.get(effect, 0.0) + probability
    return [
        ProtectionBranch(probability, *effect)
        for effect, probability in by_effect.items()
        if probability.any()
    ]


def has_detector(design: DesignReader) -> bool:
    """Return whether the design declares a detector, in the equipment or in the machinery room."""
    quiet = design.unrecorded()
    return any(quiet.flag(f"{part}.detector") for part in ("mitigation", "machinery_room"))


def has_hardware(design: DesignReader, measure: str) -> bool:
    """Return whether the design declares what a safety measure needs."""
    hardware = measures()[measure].hardware
    return not hardware or bool(design.unrecorded().flag(hardware) and has_detector(design))


def time_to_detect(design: DesignReader) -> Floats:
    """Return the time until a leak is detected, which is never less than the detector's own."""
    time = design.required("mitigation.time_to_detect")
    for path in ("mitigation.response_time", "machinery_room.response_time"):
        if design.has(path):
            time = np.maximum(time, design.required(path))
    return time
