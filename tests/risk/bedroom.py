"""A propane unit in a bedroom, assessed in use alone, for tests to change in one way at a time."""

from tests.designs import IN_USE_ONLY, assessed, changed

SOCKET = {
    "name": "Socket",
    "type": "electrical",
    "part_of_equipment": False,
    "height": "0.3 m",
    "presence": 1,
    "operations": "2 /day",
    "duration": "5 ms",
}
FAST = {"name": "Fast", "frequency": "5e-6 /year", "duration": "4 min"}
BEDROOM = {
    "standards": ["tolerable-risk"],
    "equipment": {"refrigerant": "R-290", "charge": "200 g", "mounting": "wall"},
    "installation": {"location": "occupied-space"},
    "spaces": [{"name": "Bedroom", "area": "17 m2", "height": "2.5 m"}],
    "ignition_sources": [SOCKET],
    "risk": {"stages": {"use": {"leaks": [FAST]}, **IN_USE_ONLY}},
}


def bedroom_with(*leaks, **changes):
    """Check the bedroom with these changes, and with these leaks in use if any are given."""
    if leaks:
        changes["risk__stages__use__leaks"] = list(leaks)
    return assessed(changed(BEDROOM, **changes))


def frequency(found):
    return found["risk"]["at_least"]["value"]


def open_rules(found):
    return {r["rule"] for r in found["results"] if r["outcome"] not in ("pass", "not_applicable")}
