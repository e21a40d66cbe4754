"""Read the rooms in which a leak happens, the heights at which it can start, and the protection there.

Detection, fans and valves can each work or fail, and each combination is one `ProtectionBranch`.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np

from checker.models.arrays import Floats, Number
from checker.models.gas import AIR_MOLAR_MASS, MOLAR_VOLUME, Gas
from checker.models.reliability import Channel, failure_on_demand
from checker.risk.data import Note, cite_model, constant, constants, measures, note
from checker.risk.design_reader import DesignReader, MissingInput
from checker.risk.stages import USE, Stage

_CHANNEL_KEYS = ("failure_rate", "coverage", "test_interval", "repair_time", "beta")

# No gas gathers outdoors, so the open air is modelled as a room with this floor area (m²).
_OPEN_AIR_AREA = 1e8

# The inputs of `Scenarios` that are the same for every variant of a release, by their names there.
RoomInputs = dict[str, Number]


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


def read_rooms(
    stage: Stage, leak: DesignReader, rooms: DesignReader, gas: Gas, notes: list[Note]
) -> RoomInputs:
    """Read the rooms as they are when no fan runs. Remarks for the report are added to `notes`."""
    volume, height, ventilation, mixing = rooms.all_required(
        "volume", "height", "ventilation", "mixing"
    )
    buoyancy = float(gas.density) * MOLAR_VOLUME / AIR_MOLAR_MASS - 1
    is_outdoors = stage.is_use_in("outdoors")
    notes.append(note("layers validation"))
    if is_outdoors:
        notes.append(note("outdoors"))
    if abs(buoyancy) < 0.1:
        notes.append(note("neutral buoyancy"))
    draught_area, low_height, high_height = _outdoor_openings(stage, rooms)
    if ventilation.any() or draught_area.any():
        notes.append(note("ventilation credit"))
    opening, length, exit_concentration = leak.all_required(
        "opening", "opening_length", "exit_concentration"
    )
    # By default, air leaves on the side opposite to where the gas gathers.
    far_side = height if buoyancy > 0 else np.zeros_like(height)
    cite_model("layers model", stage.design.facts)
    return {
        "area": _OPEN_AIR_AREA if is_outdoors else volume / height,
        "height": height,
        "outlet_height": _where_given(stage, rooms, "outlet_height", "outlet_height", far_side),
        "buoyancy": buoyancy,
        "lfl": gas.lfl,
        "ufl": gas.ufl,
        "opening": opening,
        "opening_length": length if is_outdoors else np.minimum(length, np.sqrt(volume / height)),
        "exit_concentration": exit_concentration,
        "mixing": np.maximum(mixing, diffusivity(stage.design)),
        "ventilation": ventilation,
        "draught_area": draught_area,
        "low_opening_height": low_height,
        "high_opening_height": high_height,
    }


def diffusivity(design: DesignReader) -> float:
    """Return the molecular diffusivity of the gas, or the lowest known one if the data have none."""
    if design.unrecorded().number("refrigerant.diffusivity") is None:
        return constant("least diffusivity", design.facts)
    return design.number("refrigerant.diffusivity") or 0.0


def _where_given(
    stage: Stage, rooms: DesignReader, given: str, key: str, default: Floats
) -> Floats:
    """Return the field `key` for the rooms that have the field `given`, and `default` for the others."""
    if stage.has_own_room or not (columns := np.flatnonzero(rooms.items_with(given))).size:
        return default
    own = rooms.only(columns.tolist()).required(key)
    shape = (max(len(own), len(default)), rooms.entries.shape[1])
    values = np.array(np.broadcast_to(default, shape))
    values[:, columns] = own
    return values


def _outdoor_openings(stage: Stage, rooms: DesignReader) -> tuple[Floats, Floats, Floats]:
    """Return the `draught_area` of each room, and the heights of its low and its high opening.

    Two openings of unequal areas resist the flow as two of the area √(2 / (1/A₁² + 1/A₂²)) do.
    """
    keys = (
        "low_outdoor_opening",
        "high_outdoor_opening",
        "low_opening_height",
        "high_opening_height",
    )
    low, high, low_height, high_height = (
        _where_given(stage, rooms, keys[0], key, np.zeros((1, 1))) for key in keys
    )
    area = np.sqrt(2) * low * high / np.maximum(np.hypot(low, high), 1e-30)
    facts = stage.design.facts if area.any() else None
    return constant("draught coefficient", facts) * area, low_height, high_height


def release_heights(stage: Stage, rooms: DesignReader, room_height: Number) -> Floats:
    """Return the heights at which to try a leak, along the first axis.

    Where only the mounting is known, these span the heights that it allows.
    """
    design, heights = stage.design, list[Number]()
    if stage.name == USE:
        heights += _heights_by_room(design, rooms)
    elif stage.inputs.has("release_height"):
        heights.append(stage.inputs.required("release_height"))
    else:
        position = "floor" if stage.has_own_room else stage.inputs.text("unit_position")
        if position != "floor":
            heights += _heights_by_room(design, rooms)
        if position != "mounted":
            heights += constants("floor release heights", design.facts)
    return np.array(np.broadcast_arrays(*(np.minimum(each, room_height) for each in heights)))


def _heights_by_room(design: DesignReader, rooms: DesignReader) -> list[Number]:
    """Return the heights of the unit as it is mounted. Each has a column for each room, if they differ."""
    if not design.scope.is_overridden(design.scope.symbols.fields["equipment.release_height"]):
        return _mounted_heights(design)
    in_rooms = rooms.design_for_items()
    by_room = [_mounted_heights(in_rooms.only([room])) for room in range(rooms.entries.shape[1])]
    # A room with fewer heights tries its last one again.
    return [
        np.hstack(
            np.broadcast_arrays(*(np.atleast_2d(own[min(n, len(own) - 1)]) for own in by_room))
        )
        for n in range(max(map(len, by_room)))
    ]


def _mounted_heights(design: DesignReader) -> list[Number]:
    if design.has("equipment.release_height") or design.flag("equipment.ducted"):
        return [design.required("equipment.release_height")]
    if mounting := design.text("equipment.mounting"):
        return [*constants(f"{mounting} release heights", design.facts)]
    raise MissingInput


def has_fans(design: DesignReader, rooms: DesignReader) -> bool:
    """Return whether a fan or an exhaust is fitted that could run during a leak in use."""
    has_fan = design.text("equipment.circulation") in ("continuous", "on-detection")
    return has_fan or bool(rooms.required("exhaust").any())


def with_fans(
    room: RoomInputs, design: DesignReader, branch: ProtectionBranch, exhaust: Floats
) -> RoomInputs:
    """Return the room with the fans and the exhaust that work on this branch."""
    if not branch.fans:
        return room
    circulation = design.text("equipment.circulation")
    fan_runs = circulation == "continuous" or (circulation == "on-detection" and branch.detected)
    airflow = design.required("equipment.circulation_airflow") if fan_runs else 0.0
    if branch.detected:
        room = room | {"extra_ventilation": exhaust, "start": time_to_detect(design)}
    return room | {"fan" if circulation == "continuous" else "extra_fan": airflow}
