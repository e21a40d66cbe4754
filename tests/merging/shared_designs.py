"""A base design and the parts that the tests of shared inputs lay over it."""

from tests.designs import changed

ROOMS = [{"name": name, "area": "12 m2", "height": "2.6 m"} for name in "AB"]
BASE = {
    "standards": ["iec-60335-2-40"],
    "equipment": {
        "application": "comfort",
        "refrigerant": "R-32",
        "type": "split",
        "mounting": "wall",
    },
    "installation": {"location": "occupied-space"},
    "ignition_sources": [],
    "spaces": ROOMS[:1],
}
LINE_SET = {
    "factory_charge": "1.5 kg",
    "pipe_length": "10 m",
    "precharged_length": "10 m",
    "additional_charge": "20 g/m",
}
CEILING = {"mounting": "ceiling", "release_height": "2.4 m"}
STOVE = {"name": "Stove", "type": "hot-surface", "temperature": "500 °C", "space": "A"}


def with_equipment(values):
    return changed(BASE, equipment=BASE["equipment"] | values)


def project(*systems, **changes):
    named = [
        {"name": f"S{n}", "equipment": {"charge": "1 kg"}, "serves": [room]} | own
        for n, (room, own) in enumerate(systems)
    ]
    return changed(BASE, spaces=ROOMS, systems=named, **changes)


# R-32 splits of up to 12 kW may be placed on the EU's market until the end of 2028.
BANNED_IN_2030 = with_equipment(
    {"charge": "1 kg", "rated_capacity": "5 kW", "medium": "air-to-air"}
) | {
    "markets": ["eu"],
    "dates": {"placed_on_market": "2030-01-01"},
}


CLOUD = {"frequency": "1e-5 /year", "flammable_volume": "1 L", "flammable_time": "60 s"}
WITH_CLOUD = {
    "standards": ["tolerable-risk"],
    "equipment": {"refrigerant": "R-290", "charge": "120 g", "release_height": "0.6 m"},
    "spaces": [*ROOMS, {"name": "C", "area": "4 m2", "height": "2.6 m"}],
    "risk": {"stages": {"use": {"leaks": [CLOUD]}}},
}


# At 1 m, 12 m² allow 1.98 kg of R-32. At a wall unit's 1.8 m they allow 3.56 kg.
LOW = with_equipment({"charge": "3 kg", "release_height": "1 m"})


RAPID = {"name": "Rapid", "frequency": "1e-3 /year", "rate": "5 kg/h", "space": "A"}
SLOW = {"name": "Slow", "frequency": "1e-6 /year", "rate": "1 g/h"}


PLANT = {"name": "Plant", "area": "40 m2", "height": "3 m", "machinery_room": True}


PIPES = {"factory_charge": "1 kg", "pipes": [{"length": "40 m", "additional_charge": "50 g/m"}]}
