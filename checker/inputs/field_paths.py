"""The paths of the fields that the code must be able to find, as standards/roles.yaml gives them."""

import yaml

from checker import shipped

_ROLES: dict[str, str] = yaml.safe_load((shipped.STANDARDS / "roles.yaml").read_bytes())

CHARGE = _ROLES["charge"]
REFRIGERANT = _ROLES["refrigerant"]
REFRIGERANT_NAME = _ROLES["refrigerant_name"]
SAFETY_GROUP = _ROLES["safety_group"]
GWP = _ROLES["gwp"]
COMPOSITION = _ROLES["composition"]
COMPONENTS = _ROLES["components"]
EQUIPMENT_TYPE = _ROLES["equipment_type"]
MOUNTING = _ROLES["mounting"]
USUAL_DATE = _ROLES["usual_date"]

ROOMS = _ROLES["rooms"]
ROOM_NAME = _ROLES["room_name"]
FLOOR_AREA = _ROLES["floor_area"]
ROOM_HEIGHT = _ROLES["room_height"]
ROOM_VOLUME = _ROLES["room_volume"]
ROOM_RELEASE_HEIGHT = _ROLES["room_release_height"]
PIPES_ONLY = _ROLES["pipes_only"]

SOURCES = _ROLES["sources"]
SOURCE_NAME = _ROLES["source_name"]
SOURCE_ROOM = _ROLES["source_room"]
ABSENT_SOURCES = _ROLES["absent_sources"]

UNITS = _ROLES["units"]
RISK_SEED = _ROLES["risk_seed"]
RISK_STAGES = _ROLES["risk_stages"]
RISK_MODEL = _ROLES["risk_model"]
RELEASABLE_CHARGE = _ROLES["releasable_charge"]

# This key of a project is no field.
SYSTEMS = "systems"
