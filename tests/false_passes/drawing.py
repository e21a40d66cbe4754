"""Draw designs at random from the field declarations.

A drawn design is a dictionary by field path. A list holds one dictionary for each item. A quantity
is a plain number in the unit that `RANGES` gives for its type, so the oracle needs no parser.
"""

from functools import cache
from math import exp, log

from checker.packs.library import open_library
from checker.units.dimensions import KINDS
from checker.units.quantities import parse_quantity
from tests.false_passes import oracle

LIBRARY = open_library()
# No limit on charge or on sources reads these sections.
OTHER_SECTIONS = ("risk", "cycle", "dates")

# The unit of each type, a token value, and the two ends of its usual range.
RANGES = {
    "airflow": ("m3/h", 1, 20, 20000),
    "area": ("m2", 1e-4, 0.005, 100),
    "concentration": ("kg/m3", 0.001, 0.01, 1),
    "count": ("", 1, 1, 8),
    "electric charge": ("nC", 1, 2, 200),
    "energy": ("mJ", 0.001, 0.02, 2000),
    "fraction": ("", 0.001, 0.05, 1),
    "frequency": ("/h", 0.001, 0.1, 1e9),
    "length": ("m", 0.001, 0.1, 6),
    "mass": ("kg", 0.001, 0.05, 80),
    "mass flow": ("kg/h", 0.001, 100, 3000),
    "molar mass": ("g/mol", 2, 40, 120),
    "number": ("", 0.001, 0.01, 2),
    "power": ("W", 0.001, 0.01, 20000),
    "power per area": ("mW/mm2", 0.001, 0.1, 50),
    "pressure": ("kPa(g)", 1, 500, 6000),
    "pressure difference": ("Pa", 1, 5, 100),
    "resistance": ("ohm", 1, 10, 1e12),
    "specific energy": ("MJ/kg", 1, 5, 50),
    "speed": ("m/s", 0.001, 0.02, 10),
    "temperature": ("°C", 1, 20, 1200),
    "time": ("s", 1, 5, 600),
    "volume": ("m3", 0.001, 0.2, 300),
    "volume fraction": ("ppm", 1, 100, 150000),
}

APPLICATIONS = {
    "cabinet": "commercial-refrigeration",
    "condensing-unit": "commercial-refrigeration",
    "refrigerator": "household-refrigeration",
}
SEALED_TYPES = ("cabinet", "refrigerator", "portable", "window", "packaged", "monobloc", "chiller")
DETECTOR = {
    "mitigation.detector": True,
    "mitigation.set_point": 0.2,
    "mitigation.response_time": 10,
    "mitigation.time_to_detect": 20,
    "mitigation.action_time": 10,
    "mitigation.run_on_time": 300,
}


def _is_drawn(field):
    is_open_text = field.shape == "text"
    is_other = field.path.partition(".")[0] in OTHER_SECTIONS
    return field.is_value and not (field.computed or is_open_text or is_other)


# Every input but free text, by the path of its list. The key for the other inputs is "".
DRAWN = {}
for _field in filter(_is_drawn, LIBRARY.fields.values()):
    DRAWN.setdefault(_field.parent if LIBRARY.fields.list_of(_field) else "", []).append(_field)


def between(rng, low, high):
    """Draw a number with four significant figures, evenly on a logarithmic scale."""
    return rounded(exp(rng.uniform(log(low), log(high))))


def rounded(number):
    return float(f"{number:.4g}")


@cache
def range_of(path):
    """Return a field's entry in `RANGES`. A type that has none gets a wide range."""
    kind = LIBRARY.fields[path].type_name
    return RANGES.get(kind) or (KINDS[kind].example if kind in KINDS else kind, 1e-6, 1e-4, 10)


def as_text(path, value):
    if LIBRARY.fields[path].shape != "quantity":
        return value
    return f"{value:g} {range_of(path)[0]}".strip()


def as_data(design):
    """Return a drawn design as the nested data of a design file."""
    data = {}
    for path, value in design.items():
        *parents, key = path.split(".")
        node = data
        for parent in parents:
            node = node.setdefault(parent, {})
        node[key] = _list_data(path, value) if isinstance(value, list) else as_text(path, value)
    return data


def _list_data(path, items):
    if LIBRARY.fields[path].shape == "checklist":
        return {item["name"]: item.get("reason") for item in items}
    return [{key: as_text(f"{path}.{key}", v) for key, v in item.items()} for item in items]


def any_value(rng, field):
    """Draw a value that the declaration allows: zero, a token value or a usual one."""
    if field.shape == "boolean":
        return rng.random() < 0.5
    if field.choices:
        return rng.choice(field.choices)
    _, token, low, high = range_of(field.path)
    for _ in range(50):
        value = rng.choices([0, token, between(rng, low, high)], [1, 2, 9])[0]
        value = round(value) if field.integer else value
        in_si = parse_quantity(as_text(field.path, value), field.dimension).value
        if field.minimum <= in_si <= field.maximum:
            return value
    raise AssertionError(f"RANGES has no values that suit {field.path}")


def draw_room(rng, name):
    return {"name": name, "area": between(rng, 1.5, 120), "height": between(rng, 2.2, 3.5)}


def draw_source(rng, name):
    """Draw an ignition source. Many are harmless, and some have figures that belie their type."""
    source = rng.choice(
        [
            {"type": "hot-surface", "temperature": between(rng, 40, 330)},
            {"type": "hot-surface", "temperature": between(rng, 300, 1000)},
            {"type": "electrical", "energy": between(rng, 0.001, 1)},
            {"type": "electrical", "switched_load": between(rng, 10, 9000)},
            {"type": "electrical", "protection_level": "Gb", "gas_group": "IIC"},
            {"type": "flame"},
            {"type": any_value(rng, LIBRARY.fields["ignition_sources.type"]), "measure": "Shield"},
        ]
    )
    if rng.random() < 0.25:
        source["temperature"] = between(rng, 200, 1200)
    for field in rng.sample(DRAWN["ignition_sources"], rng.choice([0, 0, 1, 2, 6])):
        source[field.key] = any_value(rng, field)
    return {**source, "name": name}


def _usual_types(standard):
    if "2-24" in standard:
        return ["refrigerator"]
    if "2-89" in standard:
        return ["cabinet"] * 5 + ["condensing-unit"]
    comfort = ["split"] * 4 + ["multi-split", "vrf", "packaged", "portable", "window"]
    return comfort if "2-40" in standard else [*comfort, "cabinet", "condensing-unit"]


def _usual_refrigerants(standard):
    if "2-24" in standard or "2-89" in standard:
        return ["R-290", "R-600a"] * 2 + list(oracle.GASES)
    return ["R-32", "R-32", "R-454B"] * 2 + ["R-290", *oracle.GASES]


def consistent_design(rng, standard):
    """Draw equipment in occupied rooms whose inputs agree, with no credits."""
    kind = rng.choice(_usual_types(standard))
    is_sealed = kind in SEALED_TYPES
    mounting = "floor" if is_sealed else rng.choice(["floor", "wall", "wall", "ceiling"])
    rooms = rng.choice([1, 1, 1, 2]) if is_sealed else rng.choice([1, 1, 2, 3])
    design = {
        "equipment.type": kind,
        "equipment.application": APPLICATIONS.get(kind, "comfort"),
        "equipment.refrigerant.name": rng.choice(_usual_refrigerants(standard)),
        "equipment.mounting": "window" if kind == "window" else mounting,
        "equipment.sealed": is_sealed,
        "equipment.listed": True,
        "installation.location": "occupied-space",
        "installation.occupancy": "commercial",
        "installation.probability": "high",
        "installation.access": rng.choice("aab"),
        "installation.location_class": "I" if is_sealed else "II",
        "installation.below_ground": rng.random() < 0.1,
        "installation.upper_floor_without_exit": False,
        "installation.zone": "2",
        "spaces": [draw_room(rng, f"Room {n}") for n in range(rooms)],
        "ignition_sources": [
            draw_source(rng, f"Source {n}") for n in range(rng.choice([0, 0, 0, 0, 1, 1, 2]))
        ],
    }
    return design | {"equipment.charge": _charge_near_a_limit(rng, design, standard)}


def _lfl(design):
    """Return the LFL, or a figure of the size of the limits for a gas that does not burn."""
    return min(oracle.gas_of(design).lfl, 0.8)


def _flammable_charge(design):
    return _lfl(design) * min(oracle.free_volume(design, room) for room in design["spaces"])


def _charge_near_a_limit(rng, design, standard):
    """Draw a charge near the exemption, or near the limits for its smallest room."""
    exempt = min(oracle.exempt_charge(standard, design) or 1, 3)
    flammable = _flammable_charge(design)
    low, high, base = rng.choice(
        [(0.4, 1.3, exempt), (0.9, 3, exempt), (0.02, 0.2, flammable), (0.1, 0.8, flammable)]
    )
    return between(rng, low * base, high * base)


def _token_or(rng, token, low, high):
    return token if rng.random() < 0.2 else between(rng, low, high)


def fan(rng, design):
    needed = 60 * design["equipment.charge"] / _lfl(design)
    design["equipment.circulation"] = rng.choice(["continuous", "on-detection"])
    design["equipment.circulation_airflow"] = _token_or(rng, 1, needed / 3, needed * 4)
    design["equipment.air_reach"] = between(rng, 1.2, 2.4)
    design.update(DETECTOR)


def ducts(rng, design):
    fan(rng, design)
    design["equipment.ducted"] = True
    design["equipment.release_height"] = between(rng, 1.5, 2.2)
    design["equipment.least_airflow_share"] = between(rng, 0.15, 1)
    design["spaces"].append(draw_room(rng, f"Ducted room {len(design['spaces'])}"))


def valves(rng, design):
    charge = design["equipment.charge"]
    key = rng.choice(["releasable_charge", "releasable_charge", "isolated_charge"])
    design[f"mitigation.{key}"] = _token_or(rng, 0.001, charge / 20, charge)
    design["mitigation.loss_while_closing"] = 0.01
    design.update(DETECTOR, **{"mitigation.shut_off_valves": True})


def exhaust(rng, design):
    design.update(DETECTOR)
    for room in design["spaces"]:
        room["exhaust"] = _token_or(rng, 1, 50, 5000)


def tightness(rng, design):
    design["equipment.enhanced_tightness"] = True
    design["mitigation.alarm"] = rng.random() < 0.7
    design.update(DETECTOR)
    rng.choice([valves, exhaust, free_volume])(rng, design)


def joined_rooms(rng, design):
    for room in design["spaces"]:
        room["connected_area"] = between(rng, 5, 300)
        room["opening_area"] = room["upper_opening_area"] = _token_or(rng, 1e-4, 0.01, 2)


def default_charge(rng, design):
    for room in design["spaces"]:
        room["default_charge"] = rounded(design["equipment.charge"] * between(rng, 0.7, 4))


def free_volume(rng, design):
    room = rng.choice(design["spaces"])
    room["volume"] = rounded(room["area"] * room["height"] * between(rng, 0.05, 0.99))


def low_room(rng, design):
    rng.choice(design["spaces"])["height"] = between(rng, 0.4, 2.2)


def flag(rng, design):
    """Turn one flag of a room away from its default."""
    field = rng.choice([field for field in DRAWN["spaces"] if field.shape == "boolean"])
    rng.choice(design["spaces"])[field.key] = not field.default


def _indirect(rng, design, location, location_class):
    design["equipment.type"] = rng.choice(["chiller", "monobloc"])
    design["spaces"][0].pop("machinery_room", None)
    design["installation.location"] = location
    design["installation.location_class"] = location_class
    design["installation.probability"] = "low"


def enclosure(rng, design):
    _indirect(rng, design, "ventilated-enclosure", "IV")
    design["enclosure.airflow"] = _token_or(rng, 1, 30, 3000)
    design["enclosure.depression"] = between(rng, 15, 60)
    design["enclosure.volume"] = between(rng, 0.1, 1)


def machinery_room(rng, design):
    _indirect(rng, design, "machinery-room", "III")
    design["spaces"][0]["machinery_room"] = True
    design["machinery_room.emergency_exhaust"] = _token_or(rng, 1, 500, 90000)
    design["machinery_room.occupied_exhaust"] = between(rng, 300, 5000)
    design["machinery_room.occupants"] = 2
    design["machinery_room.detector"] = True
    design["machinery_room.set_point"] = between(rng, 100, 1200)
    design["machinery_room.response_time"] = 10
    design["equipment.design_pressure"] = 4200


def outdoors(rng, design):
    _indirect(rng, design, "outdoors", "III")
    design["installation.outdoor_site.kind"] = "open"
    for to in ("openings", "drains", "ignition_sources"):
        design[f"installation.outdoor_site.distance_to_{to}"] = between(rng, 0.8, 10)


FEATURES = (
    *(fan, ducts, valves, exhaust, tightness, joined_rooms, default_charge, free_volume),
    *(low_room, flag, enclosure, machinery_room, outdoors),
)


def _bring_near_the_lfl(rng, design):
    """Resize a room so that the whole charge, mixed in it, is near the LFL and mostly above it."""
    room = rng.choice(design["spaces"])
    wanted = design["equipment.charge"] / _lfl(design) / between(rng, 0.9, 2)
    factor = wanted / oracle.free_volume(design, room)
    room.update({key: rounded(room[key] * factor) for key in ("area", "volume") if key in room})


def _add_any_inputs(rng, design, count):
    """Give any declared inputs any values, whether or not they agree with the rest."""
    lists = [path for path in DRAWN if path and LIBRARY.fields[path].shape == "list"]
    for _ in range(count):
        path = rng.choice([""] * 12 + ["spaces"] * 4 + lists)
        if path and not design.get(path):
            design[path] = [{"name": "Item"}]
        field = rng.choice(DRAWN[path])
        record = rng.choice(design[path]) if path else design
        record[field.key if path else field.path] = any_value(rng, field)


def _leave_out_inputs(rng, design, count):
    for _ in range(count):
        items = [*design.get("spaces", ()), *design.get("ignition_sources", ())]
        record = rng.choice([design, design, design, *items])
        if keys := [key for key in record if key != "name"]:
            del record[rng.choice(keys)]


def with_other_kinds_absent(design):
    """Return the design with each kind of source that the equipment lacks declared absent."""
    sources = design.get("ignition_sources", ())
    listed = {source.get("type") for source in sources if source.get("part_of_equipment", True)}
    kinds = LIBRARY.fields["absent_sources.name"].choices
    absent = [{"name": kind, "reason": "None is fitted"} for kind in kinds if kind not in listed]
    return design | {"absent_sources": absent}


def draw_design(rng, standards):
    """Draw a consistent design, add credits, and then spoil about half of the designs."""
    design = consistent_design(rng, rng.choice(standards))
    for feature in rng.sample(FEATURES, rng.choice([0, 1, 1, 1, 2, 3])):
        feature(rng, design)
    if rng.random() < 0.25:
        _bring_near_the_lfl(rng, design)
    if design["installation.location"] == "outdoors" and rng.random() < 0.5:
        del design["spaces"]
    _add_any_inputs(rng, design, rng.choice([0, 0, 0, 0, 1, 2, 4, 12]))
    if "equipment.factory_charge" not in design and rng.random() < 0.8:
        # These are refused without it, and a refused design tests little.
        for key in "pipes", "accessory_charge", "additional_charge":
            design.pop(f"equipment.{key}", None)
    _leave_out_inputs(rng, design, rng.choice([0, 0, 0, 0, 0, 1, 2, 5]))
    return with_other_kinds_absent(design) if "en-1127-1" in standards else design
