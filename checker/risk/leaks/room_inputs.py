"""Read what the room model needs to know of the rooms, and the heights at which a leak can start."""

import numpy as np

from checker.models.arrays import Floats, Number
from checker.models.gas import AIR_MOLAR_MASS, MOLAR_VOLUME, Gas
from checker.risk.data import Note, cite_model, constant, constants, note
from checker.risk.design_reader import DesignReader, MissingInput
from checker.risk.leaks.protection import ProtectionBranch, time_to_detect
from checker.risk.stages import USE, Stage

# No gas gathers outdoors, so the open air is modelled as a room with this floor area (m²).
_OPEN_AIR_AREA = 1e8

# The inputs of `Scenarios` that are the same for every variant of a release, by their names there.
RoomInputs = dict[str, Number]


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
