"""Lay out a document as a PDF. Typst reads it as JSON, so a user's text is never read as markup."""

import datetime
import json
import re
import warnings
from collections.abc import Mapping
from dataclasses import is_dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from checker import extras, shipped
from checker.inputs.text import read_bytes
from checker.problems import file_error
from checker.report.blocks import Block, Document, Table, outline, warning_texts
from checker.report.formats.house_style import logo_in
from checker.report.json.saved_report import ATTACHMENT
from checker.report.wording import without_controls

_TEMPLATE = "report.typ"
# DejaVu Sans is shipped, so that a report looks the same on every machine.
_FONTS = shipped.TEMPLATES / "fonts"
_FONTS_FOR = (
    (r"[\u2e80-\ud7ff\uf900-\ufaff\uff00-\uffef]", "Noto Sans CJK"),
    (r"[\U0001f000-\U0001faff]", "Noto Emoji"),
)


def to_pdf(
    document: Document,
    templates: Path | None = None,
    values: Mapping[str, object] = {},
    attached: str = "",
) -> bytes:
    """Typeset the document, with the JSON report `attached`. The user's template may also read `values`."""
    typst = extras.load("typst", "pdf")
    fonts = typst.Fonts(font_paths=[str(folder) for folder in (_FONTS, templates) if folder])
    own = templates if templates and (templates / _TEMPLATE).is_file() else None
    shown = replace(document, blocks=list(outline(document.blocks)))
    data = _plain_data({**(values if own else {}), "document": shown})
    data["fonts"], missing = _families(json.dumps(data, ensure_ascii=False), fonts)
    if missing:
        _warn_of(missing, data)
    template = (own or shipped.TEMPLATES) / _TEMPLATE
    issued = datetime.datetime.fromisoformat(document.date).replace(tzinfo=datetime.UTC)
    with TemporaryDirectory() as folder:
        for name, content in _files(template, data, logo_in(templates), attached).items():
            Path(folder, name).write_bytes(content)
        try:
            source = Path(folder, _TEMPLATE)
            return bytes(typst.compile(source, root=folder, font_paths=fonts, timestamp=issued))
        except typst.TypstError as error:
            raise file_error(templates or template, f"cannot be typeset: {error}") from None


def _files(
    template: Path, data: dict[str, Any], logo: Path | None, attached: str
) -> dict[str, bytes]:
    """Return all that the template may read, by name."""
    source = read_bytes(template)
    if b'"@' in source:
        raise file_error(template, "imports a package, which would be fetched from the network")
    files = {"report.json": json.dumps(data | {"logo": logo and logo.name}).encode()}
    if logo:
        files[logo.name] = read_bytes(logo)
    if attached:
        # This is added to the template, so that a company's own carries the report too.
        files[ATTACHMENT] = attached.encode("utf-8", "replace")
        source += f'\n#pdf.attach("{ATTACHMENT}", mime-type: "application/json")\n'.encode()
    return files | {_TEMPLATE: source}


def _plain_data(value: Any) -> Any:
    """Convert a value to data that can be written as JSON. A block keeps its `type`."""
    if isinstance(value, Table):
        value = value.without_empty_columns()
    if is_dataclass(value):
        value = vars(value) | ({"type": value.type} if isinstance(value, Block) else {})
    if isinstance(value, dict):
        return {key: _plain_data(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_plain_data, value))
    return without_controls(value) if isinstance(value, str) else value


def _warn_of(characters: str, data: dict[str, Any]) -> None:
    """Warn that no font has the characters: now, and on the first page."""
    suitable = (name for pattern, name in _FONTS_FOR if re.search(pattern, characters))
    font = next(suitable, "a Noto font")
    codes = ", ".join(f"U+{ord(char):04X}" for char in characters[:5])
    message = f"No installed font has {codes}, so they print as boxes. Install {font}."
    warnings.warn(message, stacklevel=5)
    data["document"]["blocks"][:0] = _plain_data(warning_texts([message]))
    if "report" in data:
        data["report"]["warnings"].append(message)


def _families(text: str, fonts: Any) -> tuple[list[str], str]:
    """Return the font families that the text needs, and the characters that no font has."""
    families = ["DejaVu Sans"]
    missing = {char for char in set(text) if char.isprintable() and char != "\ufe0f"}
    missing -= _covered(missing, str(_FONTS / "DejaVuSans.ttf"))
    # A "Last Resort" font claims every character, but draws only placeholders.
    installed = [font for font in fonts.fonts() if font.path and "Last" not in font.family]
    for font in sorted(installed, key=lambda font: _preference(font.family)):
        if missing and (covered := _covered(missing, font.path)):
            families.append(font.family)
            missing -= covered
    return families, "".join(sorted(missing))


def _preference(family: str) -> tuple[bool, bool, bool, str]:
    """Return a sort key that prefers sans-serif, then proportional, then Japanese fonts."""
    return "Sans" not in family, "Mono" in family, "JP" not in family, family


def _covered(wanted: set[str], file: str) -> set[str]:
    """Return the characters of `wanted` that a font has. A font that cannot be read has none."""
    font_tools = extras.load("fontTools.ttLib", "pdf")
    try:
        with font_tools.TTFont(file, fontNumber=0, lazy=True) as font:
            known = font.getBestCmap()
        return {char for char in wanted if ord(char) in known}
    except Exception:
        # A damaged file can raise nearly anything inside the reader.
        return set()
