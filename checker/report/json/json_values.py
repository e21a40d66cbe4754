"""Write data as the text of a JSON file."""

import json
from typing import Any


def dumps(data: Any) -> str:
    """Return the data as indented JSON text. NaN and infinity raise `ValueError`."""
    return json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False) + "\n"
