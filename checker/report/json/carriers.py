"""Put the JSON report into its HTML or PDF, and take it out again."""

import base64
import binascii
import hashlib
import io
import re
from pathlib import Path

from checker import extras
from checker.inputs.text import read_bytes
from checker.problems import file_error

ATTACHMENT = "flamecheck-report.json"
_MAX_BYTES = 200_000_000
_LINK = (
    '<p class="soft annex"><a download="{name}" data-page="{page}" '
    'href="data:application/json;base64,{data}">Save the result as JSON</a></p>'
)
_CARRIER = re.compile(
    re.escape(_LINK.format(name=ATTACHMENT, page="PAGE", data="DATA"))
    .replace("PAGE", "([0-9a-f]{64})")
    .replace("DATA", "([A-Za-z0-9+/=]*)")
    .encode()
)
_NOT_CARRIED = "carries no JSON report; give the one that was written with it"


def _page_hash(page: bytes) -> str:
    return hashlib.sha256(page.replace(b"\r\n", b"\n")).hexdigest()


def with_report(page: str, report: str) -> str:
    """Add a link that holds the report, and the hash of the page without that link."""
    data = base64.b64encode(report.encode("utf-8", "replace")).decode()
    link = _LINK.format(
        name=ATTACHMENT, page=_page_hash(page.encode("utf-8", "replace")), data=data
    )
    end = page.rfind("</body>")
    return page + link if end < 0 else page[:end] + link + page[end:]


def carried_by(path: Path) -> tuple[bytes, bool | None]:
    """Return the JSON report that a file is or carries, and for HTML whether the page is intact."""
    raw, ending = read_bytes(path, _MAX_BYTES), path.suffix.lower()
    if ending == ".pdf":
        return _attachment(raw, path), None
    if ending not in (".html", ".htm"):
        return raw, None
    links = list(_CARRIER.finditer(raw))
    if len(links) != 1:
        raise file_error(path, _NOT_CARRIED)
    page = raw[: links[0].start()] + raw[links[0].end() :]
    try:
        return base64.b64decode(links[0][2]), _page_hash(page) == links[0][1].decode()
    except binascii.Error:
        raise file_error(path, "carries a JSON report that is damaged") from None


def _attachment(raw: bytes, path: Path) -> bytes:
    pypdf = extras.load("pypdf", "pdf")
    try:
        found = pypdf.PdfReader(io.BytesIO(raw)).attachments.get(ATTACHMENT, [])
    except Exception as error:
        # A damaged file can raise nearly anything inside the reader.
        raise file_error(path, f"cannot be read as a PDF: {error}") from None
    if len(found) != 1:
        raise file_error(path, _NOT_CARRIED)
    return bytes(found[0])
