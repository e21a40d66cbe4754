"""What physics and the published limits say of a design, worked out apart from the rule files.

Nothing here comes from the product. Masses are in kg, lengths in m and temperatures in °C.
"""

from math import inf, sqrt
from typing import NamedTuple


class Gas(NamedTuple):
    """A refrigerant. Sources differ on the LFL, in kg/m³, so both ends are kept."""

    flammability: str
    least_lfl: float
    lfl: float
    autoignition: float


GASES = {
    "R-290": Gas("3", 0.038, 0.038, 470),
    "R-600a": Gas("3", 0.038, 0.043, 460),
    "R-1270": Gas("3", 0.046, 0.046, 455),
    "R-152a": Gas("2", 0.130, 0.130, 455),
    "R-32": Gas("2L", 0.306, 0.307, 648),
    "R-454B": Gas("2L", 0.296, 0.301, 496),
    "R-1234yf": Gas("2L", 0.289, 0.289, 405),
    "R-410A": Gas("1", inf, inf, inf),
}
MOUNTING_HEIGHTS = {"floor": 0.6, "window": 1.0, "wall": 1.8, "ceiling": 2.2}
USUAL_ROOM_HEIGHT = 2.5
LONGEST_PIPE = 10_000
HOTTEST_FOR_2L = 700
# ASHRAE 34's concentration limits, in kg/m³.
RCL = {"R-32": 0.077, "R-454B": 0.049, "R-1234yf": 0.075, "R-410A": 0.42}
# EN 378's toxicity limits, in kg/m³: the larger of the ATEL/ODL and the practical limit.
TOXICITY_LIMITS = {"R-290": 0.09, "R-600a": 0.059, "R-32": 0.30, "R-454B": 0.35, "R-1234yf": 0.47}


def gas_of(design):
    return GASES[design["equipment.refrigerant.name"]]


def charge_of(design):
    """Return the charge as given, or else the most that a factory charge and its pipes can hold."""
    if "equipment.charge" in design:
        return design["equipment.charge"]
    line_set = {key: design.get(f"equipment.{key}") for key in ("pipe_length", "additional_charge")}
    pipes = [*design.get("equipment.pipes", ())]
    if line_set["additional_charge"]:
        length = line_set["pipe_length"] or LONGEST_PIPE
        pipes.append({"length": length, "additional_charge": line_set["additional_charge"]})
    # The rates are drawn in g/m.
    added = sum(
        p.get("length", LONGEST_PIPE) * p.get("additional_charge", inf) / 1e3 for p in pipes
    )
    return (
        design.get("equipment.factory_charge", inf)
        + added
        + design.get("equipment.accessory_charge", 0)
    )


def first_step(gas, class_3_volume=4):
    """Return m1, the charge that may go in any room."""
    return gas.lfl * {"2L": 6, "3": class_3_volume}.get(gas.flammability, 4)


def exempt_charge(standard, design):
    """Return the charge up to which a standard sets no room size, or None if it limits no charge."""
    gas = gas_of(design)
    sealed = 0.15 if design.get("equipment.sealed") else 0
    listed = 3 if design.get("equipment.listed") else 0
    return {
        "ashrae-15": listed,
        "ashrae-15:2019": listed,
        "en-1127-1": None,
        "en-378": max(first_step(gas), sealed),
        "iec-60335-2-24": 0.15,
        "iec-60335-2-40": first_step(gas),
        "iec-60335-2-40:7": first_step(gas),
        "iec-60335-2-40:ul": first_step(gas, 3),
        "iec-60335-2-89": 0.15,
        "iec-60335-2-89:ul": 0.15,
    }[standard]


def free_volume(design, room):
    """Return a room's free volume. A room of unknown size has none that could be counted on."""
    height = room.get("height", max(USUAL_ROOM_HEIGHT, design.get("equipment.release_height", 0)))
    return room.get("volume", room.get("area", 0) * height)


def flammable_room(design, standards, has_evidence):
    """Return why a leak makes some listed room flammable, or "" if it does not or is exempt."""
    exempt = [m for each in standards if (m := exempt_charge(each, design)) is not None]
    if not exempt:
        return ""
    # Evidence can confirm that one of two standards need not be met.
    charge, limit = charge_of(design), (max if has_evidence else min)(exempt)
    if charge <= limit * (1 + 1e-9):
        return ""
    for room in design.get("spaces", ()):
        leak, volume = charge, free_volume(design, room)
        if has_evidence:
            leak, volume = _confirmed_leak(design, room), _confirmed_volume(design, room)
        if leak > gas_of(design).lfl * volume * (1 + 1e-9):
            return f"{leak:.4g} kg in the {volume:.4g} m³ of {room.get('name')} is above the LFL"
    return ""


def is_machinery_room(design, room):
    is_only_room = len(design["spaces"]) == 1
    is_located_there = design.get("installation.location") == "machinery-room"
    return is_located_there and room.get("machinery_room", is_only_room)


def _confirmed_leak(design, room):
    """Return what can reach a room once valves, an enclosure or a machinery room are confirmed."""
    charge = charge_of(design)
    is_enclosed = design.get("installation.location") == "ventilated-enclosure"
    if is_enclosed or is_machinery_room(design, room):
        return 0
    if not design.get("mitigation.shut_off_valves"):
        return charge
    isolated = design.get("mitigation.isolated_charge", charge)
    return min(charge, design.get("mitigation.releasable_charge", isolated))


def _confirmed_volume(design, room):
    """Return the volume that a leak spreads over, once ducts and openings are confirmed."""
    rooms = [room]
    if design.get("equipment.ducted") and not room.get("pipes_only"):
        rooms = [each for each in design["spaces"] if not each.get("pipes_only")]
    return sum(free_volume(design, each) + _joined_volume(each) for each in rooms)


def _joined_volume(room):
    if not room.get("opening_area") or room.get("pipes_only"):
        return 0
    height = room.get("height", USUAL_ROOM_HEIGHT)
    return room.get("connected_volume", room.get("connected_area", 0) * height)


def _is_tolerated_fault(design, source):
    """Return whether a source arises only in a fault that EN 1127-1 allows for the category."""
    needed = {"2": "3G", "1": "2G"}.get(design.get("installation.zone"), "1G")
    tolerated = {"3G": ("expected-malfunction", "rare-malfunction"), "2G": ("rare-malfunction",)}
    return source.get("occurs") in tolerated.get(design.get("equipment.category", needed), ())


def igniting_source(design, standards, has_evidence):
    """Return why an exposed source of the equipment would ignite a leak, or "" if none would."""
    gas = gas_of(design)
    if gas.flammability == "1":
        return ""
    hottest = HOTTEST_FOR_2L if gas.flammability == "2L" else gas.autoignition
    for source in design.get("ignition_sources", ()):
        if not (source.get("exposed", True) and source.get("part_of_equipment", True)):
            continue
        if has_evidence and "en-1127-1" in standards and _is_tolerated_fault(design, source):
            continue
        if source.get("type") == "flame":
            return f"{source.get('name')} is a flame"
        if source.get("temperature", 0) > hottest:
            return f"{source.get('name')} is hotter than {hottest} °C"
    return ""


def objection(design, standards, has_evidence):
    """Return why the design must not pass, or "" if the oracle knows no reason."""
    if "equipment.refrigerant.name" not in design:
        return "the refrigerant is not known"
    case = (design, standards, has_evidence)
    return flammable_room(*case) or igniting_source(*case)


def plain_limit(standard, design):
    """Return the most charge that a standard allows in a design with one room and no credits."""
    name, (room,) = design["equipment.refrigerant.name"], design["spaces"]
    lfl = GASES[name].least_lfl
    stirred = 0.25 * lfl * 2.2 * room["area"]
    if standard.startswith("iec-60335-2-40"):
        return _air_conditioner_limit(design, room, is_ul=standard.endswith("ul"))
    if standard.startswith("iec-60335-2-89"):
        # Above 150 g a cabinet needs a leak test, and with doors UL allows only 8 m³ × LFL.
        return max(0.15, min(stirred, (8 if standard.endswith("ul") else 13) * lfl, 1.2))
    if standard == "en-378":
        return _en_378_limit(design, room)
    if standard.startswith("ashrae-15"):
        return _ashrae_limit(standard, design, room)
    return {"iec-60335-2-24": 0.15}[standard]


def _floor_layer(design, room):
    height = MOUNTING_HEIGHTS[design["equipment.mounting"]]
    return 2.5 * gas_of(design).least_lfl ** 1.25 * height * sqrt(room["area"])


def _air_conditioner_limit(design, room, is_ul):
    gas, height = gas_of(design), MOUNTING_HEIGHTS[design["equipment.mounting"]]
    if is_ul and gas.flammability == "3":
        return first_step(gas, 3)
    below_release = (0.5 if is_ul else 0.75) * gas.least_lfl * height * room["area"]
    second_step = (52 if gas.flammability == "2L" else 26) * gas.least_lfl
    return max(first_step(gas), min(_floor_layer(design, room), below_release, second_step))


def _en_378_limit(design, room):
    gas, volume = gas_of(design), free_volume(design, room)
    second_step = (39 if gas.flammability == "2L" else 26) * gas.least_lfl
    if design["equipment.application"] == "comfort":
        flammability = max(first_step(gas), min(_floor_layer(design, room), second_step))
    else:
        flammability = min(0.2 * gas.least_lfl * volume, 1.5)
    return min(flammability, TOXICITY_LIMITS[design["equipment.refrigerant.name"]] * volume)


def _ashrae_limit(standard, design, room):
    gas = gas_of(design)
    by_concentration = RCL[design["equipment.refrigerant.name"]] * free_volume(design, room)
    if gas.flammability == "1":
        # Above 110 lb the pipes must be labelled, which takes one more piece of evidence.
        return min(by_concentration, 49.8)
    # The least default charge is 1.8 kg of R-32. In the 2019 edition, more needs a detector.
    small = 1.8 * gas.least_lfl / GASES["R-32"].least_lfl
    return min(small, by_concentration) if standard.endswith("2019") else small
