"""Refuse requests from other sites and requests that are too large, and answer errors as text."""

import re
import threading

from flask import Flask, Response, abort, g, request
from werkzeug.exceptions import HTTPException

from checker.problems import InputError, Problem

MAX_UPLOAD_BYTES = 20_000_000

_LOCAL_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?")
_SECURITY_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
# Only one request runs at a time, because the library compiles packs on demand.
_REQUEST_LOCK = threading.Lock()


def add_guards(app: Flask) -> None:
    """Add the size limit, the check of host and origin, the security headers and the error handlers."""
    app.config.update(MAX_CONTENT_LENGTH=MAX_UPLOAD_BYTES, MAX_FORM_MEMORY_SIZE=MAX_UPLOAD_BYTES)
    app.before_request(_refuse_other_sites)
    app.before_request(_acquire_lock)
    app.teardown_request(_release_lock)
    app.after_request(_add_security_headers)
    app.register_error_handler(InputError, _input_error_response)
    app.register_error_handler(HTTPException, _http_error_response)


def _refuse_other_sites() -> None:
    host = request.headers.get("Host", "")
    if not _LOCAL_HOST.fullmatch(host):
        abort(403, "This page answers only to 127.0.0.1 and localhost.")
    if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
        abort(403, "Requests from other sites are refused.")


def _acquire_lock() -> None:
    g.is_locked = _REQUEST_LOCK.acquire()


def _release_lock(_: BaseException | None) -> None:
    if g.pop("is_locked", False):
        _REQUEST_LOCK.release()


def _add_security_headers(response: Response) -> Response:
    response.headers.update(_SECURITY_HEADERS)
    return response


def _input_error_response(error: InputError) -> Response:
    text = "\n".join(_problem_line(problem) for problem in error.problems[:20])
    return Response(text.encode("utf-8", "replace"), 422, mimetype="text/plain")


def _problem_line(problem: Problem) -> str:
    """Return the problem as one line that names its location once.

    The location of a problem in the form is the path of a field. A message may begin with that
    path, or with the path of a field inside it. Only the path is compared, never the wording.
    """
    path = problem.location.file
    if not problem.location.line and problem.message.startswith(
        (f"{path}:", f"{path}.", f"{path}[")
    ):
        return problem.message
    return str(problem)


def _http_error_response(error: HTTPException) -> Response:
    message = error.description
    if error.code == 413:
        megabytes = MAX_UPLOAD_BYTES // 10**6
        message = f"The upload is larger than {megabytes} MB. Use the command line for it."
    return Response(message, error.code, mimetype="text/plain")
