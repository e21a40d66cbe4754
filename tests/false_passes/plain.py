"""Ordinary designs with no credits, and the inputs and evidence with which the first release passed them."""

from typing import NamedTuple

from tests.false_passes import oracle
from tests.false_passes.drawing import APPLICATIONS, SEALED_TYPES, between, rounded

ANY_UNIT = ("equipment.application", "equipment.refrigerant.name", "equipment.charge")
CABINET = (*ANY_UNIT, "equipment.type", "spaces", "spaces.area")
IN_A_ROOM = (*CABINET, "installation.location", "ignition_sources")
SPLIT = (*IN_A_ROOM, "equipment.mounting", "spaces.height")
EN_SPLIT = (*SPLIT, "installation.location_class")
EN_CABINET = (*IN_A_ROOM, "equipment.sealed", "installation.location_class", "spaces.height")
ASHRAE_UNIT = (*IN_A_ROOM, "equipment.listed", "installation.occupancy", "installation.probability")

CABINET_EVIDENCE = ("cabinet-ignition-sources", "surrounding-concentration-test")
ASHRAE_EVIDENCE = (
    *("design-pressure", "field-test", "pipe-shafts"),
    *("pressure-cut-out", "relief-unlisted", "system-sign"),
)
CLASS_2L = ("R-32", "R-454B", "R-1234yf")


class Plain(NamedTuple):
    """A kind of plain design. `shares` holds the least and the most charge, as shares of the limit."""

    equipment: str
    refrigerants: tuple
    inputs: tuple
    shares: tuple = (0.5, 0.5)


_SPLITS = Plain("split", (*CLASS_2L, "R-290"), SPLIT)
_CABINETS = Plain("cabinet", ("R-290", "R-600a"), CABINET)
_NOT_FLAMMABLE = Plain("split", ("R-410A",), (*ASHRAE_UNIT, "spaces.height"))

# The evidence and the kinds of design for each standard.
PLAIN = {
    # The first release also asked a class 2L unit for the default charge of its room.
    "ashrae-15": (
        ASHRAE_EVIDENCE,
        [
            Plain("split", CLASS_2L, ASHRAE_UNIT),
            Plain("split", CLASS_2L, ASHRAE_UNIT, shares=(0.5, 0.99)),
            _NOT_FLAMMABLE,
        ],
    ),
    "ashrae-15:2019": (ASHRAE_EVIDENCE, [Plain("split", CLASS_2L, ASHRAE_UNIT), _NOT_FLAMMABLE]),
    "en-378": (
        (),
        [_SPLITS._replace(inputs=EN_SPLIT), _CABINETS._replace(inputs=EN_CABINET)],
    ),
    "iec-60335-2-24": (("compartment-leak-test",), [Plain("refrigerator", ("R-600a",), ANY_UNIT)]),
    "iec-60335-2-40": ((), [_SPLITS]),
    "iec-60335-2-40:7": ((), [_SPLITS]),
    "iec-60335-2-40:ul": (
        (),
        [
            Plain("split", CLASS_2L, SPLIT),
            Plain("split", ("R-290",), (*ANY_UNIT, "ignition_sources")),
        ],
    ),
    "iec-60335-2-89": (CABINET_EVIDENCE, [_CABINETS]),
    "iec-60335-2-89:ul": (CABINET_EVIDENCE, [_CABINETS]),
}


def draw_plain(rng, standard, plain):
    """Draw a plain design with only the inputs that its kind lists."""
    is_sealed = plain.equipment in SEALED_TYPES
    room = {"area": between(rng, 4, 150), "height": between(rng, 2.3, 3.5)}
    design = {
        "equipment.type": plain.equipment,
        "equipment.application": APPLICATIONS.get(plain.equipment, "comfort"),
        "equipment.refrigerant.name": rng.choice(plain.refrigerants),
        "equipment.mounting": "floor" if is_sealed else rng.choice(["floor", "wall", "ceiling"]),
        "equipment.sealed": is_sealed,
        "equipment.listed": True,
        "installation.location": "occupied-space",
        "installation.occupancy": rng.choice(["residential", "commercial"]),
        "installation.probability": "high",
        "installation.location_class": "I" if is_sealed else "II",
        "spaces": [room],
        "ignition_sources": [],
    }
    limit = oracle.plain_limit(standard, design)
    design["equipment.charge"] = rounded(rng.uniform(*plain.shares) * limit)
    design["spaces"] = [{key: room[key] for key in room if f"spaces.{key}" in plain.inputs}]
    return {path: value for path, value in design.items() if path in plain.inputs}


def draw_outdoor(rng):
    """Draw a monobloc or a chiller outdoors with no rooms, and with or without its other classes."""
    optional = {
        "equipment.application": rng.choice(["comfort", "commercial-refrigeration", "industrial"]),
        "equipment.sealed": rng.random() < 0.7,
        "equipment.listed": rng.random() < 0.7,
        "installation.occupancy": rng.choice(["residential", "commercial", "institutional"]),
        "installation.probability": "low",
        "installation.access": rng.choice("abc"),
        "installation.location_class": "III",
        "installation.below_ground": False,
        "ignition_sources": [],
    }
    return {
        "equipment.type": rng.choice(["monobloc", "chiller"]),
        "equipment.refrigerant.name": rng.choice(list(oracle.GASES)),
        "equipment.charge": between(rng, 0.1, 200),
        "installation.location": "outdoors",
        **{path: value for path, value in optional.items() if rng.random() < 0.6},
    }
