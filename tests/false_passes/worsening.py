"""Ways to make a design worse, and the steps at which a worse design may get a better verdict."""

from collections.abc import Callable
from typing import NamedTuple

from tests.false_passes import oracle
from tests.false_passes.drawing import between, draw_source, rounded, with_other_kinds_absent

AIRFLOWS = (
    "equipment.circulation_airflow",
    "enclosure.airflow",
    "machinery_room.emergency_exhaust",
    "machinery_room.occupied_exhaust",
)
ROOM_AIRFLOWS = ("exhaust", "ventilation", "air_changes")
# Each protection, with the value that says it is not there.
PROTECTIONS = {
    "equipment.circulation": "none",
    "equipment.enhanced_tightness": False,
    "equipment.listed": False,
    "equipment.sealed": False,
    "machinery_room.detector": False,
    "mitigation.alarm": False,
    "mitigation.detector": False,
    "mitigation.shut_off_valves": False,
}
ROOM_PROTECTIONS = {"exhaust": 0, "opening_area": 0, "upper_opening_area": 0}
SOURCE_PROTECTIONS = {"exposed": True, "protection_level": "none", "safeguard": "none"}

CLASS_TEMPERATURES = {"T1": 450, "T2": 300, "T3": 200, "T4": 135, "T5": 100, "T6": 85}
SPLIT_TYPES = ("split", "multi-split", "vrf", "furnace-coil", "hydrobox", "condensing-unit")
REMOTE_TYPES = (*SPLIT_TYPES, "heat-pump", "other")


class Change(NamedTuple):
    """One design made worse in one way. `path` is the input that was changed."""

    kind: str
    path: str
    before: dict
    after: dict


def _with_item(design, path, index, values):
    items = list(design[path])
    items[index] = items[index] | values
    return design | {path: items}


def _share(rng):
    return rng.choice([between(rng, 0.8, 0.99), between(rng, 0.2, 0.8)])


def more_charge(rng, design):
    if charge := design.get("equipment.charge"):
        yield "equipment.charge", design | {"equipment.charge": rounded(charge / _share(rng))}


def _shrunk_rooms(rng, design, key):
    """Yield the design with one room shrunk. Its free volume shrinks with it."""
    for index, room in enumerate(design.get("spaces", ())):
        if key in room:
            share = _share(rng)
            values = {each: rounded(room[each] * share) for each in (key, "volume") if each in room}
            yield f"spaces.{key}", _with_item(design, "spaces", index, values)


def smaller_room(rng, design):
    yield from _shrunk_rooms(rng, design, "area")
    yield from _shrunk_rooms(rng, design, "volume")


def lower_room(rng, design):
    yield from _shrunk_rooms(rng, design, "height")


def less_airflow(rng, design):
    share = rng.choice([0, _share(rng), _share(rng)])
    for path in filter(design.get, AIRFLOWS):
        yield path, design | {path: rounded(design[path] * share)}
    for index, room in enumerate(design.get("spaces", ())):
        for key in filter(room.get, ROOM_AIRFLOWS):
            values = {key: rounded(room[key] * share)}
            yield f"spaces.{key}", _with_item(design, "spaces", index, values)


def one_more_source(rng, design):
    # To list the sources for the first time is to answer a question, not to add a source.
    if "ignition_sources" in design:
        sources = [*design["ignition_sources"], draw_source(rng, "Added source")]
        after = design | {"ignition_sources": sources}
        if "absent_sources" in design:
            after = with_other_kinds_absent(after)
        yield "ignition_sources", after


def one_protection_fewer(rng, design):
    for path, absent in PROTECTIONS.items():
        if design.get(path, absent) != absent:
            yield path, design | {path: absent}
    for path, protections in ("spaces", ROOM_PROTECTIONS), ("ignition_sources", SOURCE_PROTECTIONS):
        for index, item in enumerate(design.get(path, ())):
            for key in (
                key for key, absent in protections.items() if item.get(key, absent) != absent
            ):
                yield f"{path}.{key}", _with_item(design, path, index, {key: protections[key]})


WORSENINGS = (
    *(more_charge, smaller_room, lower_room),
    *(less_airflow, one_more_source, one_protection_fewer),
)


def changes(rng, design):
    """Yield one change of each kind that the design allows."""
    for worsen in WORSENINGS:
        if options := list(worsen(rng, design)):
            path, after = rng.choice(options)
            yield Change(worsen.__name__, path, design, after)


def is_better(before, after):
    """Return whether a verdict improved. Where no rule applies, the design has not passed."""
    if after == "pass":
        return before != "pass"
    return after == "review" and before in ("fail", "incomplete")


class Step(NamedTuple):
    """A change at which the verdict may improve, and why. It is asked of (change, standards)."""

    name: str
    reason: str
    covers: Callable


def _is_sized_by_room(change, airflow, needed):
    """Return whether shrinking the machinery room brings an exhaust up to what `needed` asks.

    A room of unknown height needs an unknown airflow, whose upper bound shrinks with the floor.
    """
    design = change.before
    if change.kind not in ("smaller_room", "lower_room") or airflow not in design:
        return False
    rooms = zip(design["spaces"], change.after["spaces"], strict=True)
    return any(
        oracle.is_machinery_room(design, before)
        and ("height" not in before or needed(after) <= design[airflow] < needed(before))
        for before, after in rooms
    )


def _air_changes(airflow, per_hour):
    def covers(change, standards):
        return "en-378" in standards and _is_sized_by_room(
            change, airflow, lambda room: per_hour * oracle.free_volume(change.before, room)
        )

    return covers


def _exhaust_by_area(change, standards):
    # 0.5 cfm/ft² is 9.144 m³/h for each m².
    return any(each.startswith("ashrae-15") for each in standards) and _is_sized_by_room(
        change, "machinery_room.occupied_exhaust", lambda room: 9.144 * room.get("area", 0)
    )


def _leaves_cabinet_standard(change, standards):
    before, after = (each.get("equipment.charge", 0) for each in (change.before, change.after))
    is_remote = not change.before.get(
        "equipment.self_contained", change.before.get("equipment.type") not in REMOTE_TYPES
    )
    return any("60335-2-89" in each for each in standards) and is_remote and before <= 0.15 < after


def _needed_a_detector(change, standards):
    design = change.before
    is_triggered = change.path in ("mitigation.alarm", "mitigation.shut_off_valves") or (
        change.path == "equipment.circulation" and design[change.path] == "on-detection"
    )
    return is_triggered and design.get("mitigation.detector") is False


def _was_a_sealed_split(change, standards):
    return change.path == "equipment.sealed" and change.before.get("equipment.type") in SPLIT_TYPES


def _had_valves_beside_pipes(change, standards):
    has_pipes = any(room.get("pipes_only") for room in change.before.get("spaces", ()))
    return change.path == "mitigation.shut_off_valves" and has_pipes


def _was_tight_below_ground(change, standards):
    is_denied = any(
        room.get("lowest_basement") is False for room in change.before.get("spaces", ())
    )
    is_below = change.before.get("installation.below_ground")
    return change.path == "equipment.enhanced_tightness" and is_below and is_denied


def _needs_a_detector_anyway(change, standards):
    is_open = "installation.occupancy" not in change.before and change.before.get(
        "mitigation.detector"
    )
    return change.path == "equipment.charge" and "ashrae-15:2019" in standards and is_open


def _was_a_fan_without_air(change, standards):
    has_no_airflow = change.before.get("equipment.circulation_airflow") == 0
    return change.path == "equipment.circulation" and has_no_airflow


def _was_a_certified_hot_part(change, standards):
    sources = zip(
        *(each.get("ignition_sources", ()) for each in (change.before, change.after)), strict=False
    )
    return change.path == "ignition_sources.protection_level" and any(
        before != after
        and before.get("temperature", 0) > CLASS_TEMPERATURES[before.get("temperature_class", "T1")]
        for before, after in sources
    )


def _stopped_too_soon(change, standards):
    """ASHRAE 15 asks a detector's fan to start within 15 s, and to run on for 5 minutes."""
    design = change.before
    is_late = design.get("mitigation.action_time", 0) > 15
    return (
        any(each.startswith("ashrae-15") for each in standards)
        and change.path == "equipment.circulation"
        and design[change.path] == "on-detection"
        and (is_late or design.get("mitigation.run_on_time", 300) < 300)
    )


STEPS = (
    Step(
        "occupied air changes",
        "EN 378 asks for 4 air changes an hour in a machinery room, so a smaller one needs less air.",
        _air_changes("machinery_room.occupied_exhaust", 4),
    ),
    Step(
        "emergency air changes",
        "EN 378 never asks for more than 15 air changes an hour as a machinery room's emergency exhaust.",
        _air_changes("machinery_room.emergency_exhaust", 15),
    ),
    Step(
        "occupied exhaust by area",
        "ASHRAE 15 asks for 0.5 cfm for each ft² of a machinery room, so a smaller one needs less air.",
        _exhaust_by_area,
    ),
    Step(
        "remote system above 150 g",
        "IEC 60335-2-89 stops covering a remote system above 150 g, so its rules no longer fail it.",
        _leaves_cabinet_standard,
    ),
    Step(
        "protection with no detector",
        "A protection that a detector starts contradicts `detector: false`, and one of the two is removed.",
        _needed_a_detector,
    ),
    Step(
        "sealed split system",
        "A factory-sealed circuit contradicts a split system or a condensing unit, and one of the two is removed.",
        _was_a_sealed_split,
    ),
    Step(
        "valves beside a room of pipes",
        "Valves that earn a credit raise the question whether a room's pipes lie behind them.",
        _had_valves_beside_pipes,
    ),
    Step(
        "enhanced tightness below ground",
        "Only enhanced tightness has limits for the lowest basement, so only then is a room's floor questioned.",
        _was_tight_below_ground,
    ),
    Step(
        "detector in any occupancy",
        "From some charge on, ASHRAE 15-2019 asks for a detector in any occupancy, so that need not be given.",
        _needs_a_detector_anyway,
    ),
    Step(
        "fan with no airflow",
        "A fan contradicts an airflow of zero, and one of the two is removed.",
        _was_a_fan_without_air,
    ),
    Step(
        "certified part above its class",
        "A certificate contradicts a surface that is hotter than its class, and one of the two is removed.",
        _was_a_certified_hot_part,
    ),
    Step(
        "timing of a detector's fan",
        "ASHRAE 15 sets times for a fan that a detector starts, and a unit without that fan cannot miss them.",
        _stopped_too_soon,
    ),
)


def step_at(change, standards):
    """Return the name of the listed step that covers a change, or "" if there is none."""
    return next((step.name for step in STEPS if step.covers(change, standards)), "")
