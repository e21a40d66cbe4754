"""The paths of the built-in fields that code in several folders must name."""

REFRIGERANT = "equipment.refrigerant"
REFRIGERANT_NAME = "equipment.refrigerant.name"
CHARGE = "equipment.charge"
MOUNTING = "equipment.mounting"

ROOMS = "spaces"
ROOM_NAME = "spaces.name"
ROOM_RELEASE_HEIGHT = "spaces.release_height"
PIPES_ONLY = "spaces.pipes_only"

SOURCES = "ignition_sources"
ABSENT_SOURCES = "absent_sources"
SYSTEMS = "systems"
