"""What every route needs: the library, the design that was sent, and the kinds of answer."""

import json
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from flask import Response, abort, current_app

from checker.packs.library import Library
from checker.report.formats.html import environment
from checker.web.drafts import DesignData

_TEMPLATES = environment()


def current_library() -> Library:
    library: Library = current_app.config["LIBRARY"]
    return library


def render(name: str, **values: Any) -> str:
    return _TEMPLATES.get_template(f"web/{name}.html").render(values)


def parse_design(text: str | bytes) -> DesignData:
    try:
        data = json.loads(text)
        # JSON can hold a lone surrogate, which UTF-8 cannot. Encoding the data finds it.
        json.dumps(data, ensure_ascii=False).encode()
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict):
        abort(400, "Expected a design as a JSON object.")
    return data


def attachment(content: str | bytes) -> Response:
    return Response(
        content, mimetype="application/octet-stream", headers={"Content-Disposition": "attachment"}
    )


def written_file(name: str, write: Callable[[Path], object]) -> Response:
    """Answer with the file that `write` writes."""
    with tempfile.TemporaryDirectory() as folder:
        write(path := Path(folder, name))
        return attachment(path.read_bytes())
