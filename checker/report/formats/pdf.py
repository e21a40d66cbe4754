"""The report as a PDF. Typst reads the document as JSON, so a user's text is never read as markup."""

import datetime
import json
import os
import re
import sys
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import chdir, suppress
from dataclasses import is_dataclass
from pathlib import Path
from typing import Any

from checker import extras, shipped
from checker.inputs.text import read_bytes
from checker.problems import file_error
from checker.report.document import Document
from checker.report.formats.house_style import logo_in
from checker.report.json.carriers import ATTACHMENT
from checker.report.text_table import Table
from checker.report.wording import without_controls

_FONTS_FOR = (
    (r"[\u2e80-\ud7ff\uf900-\ufaff\uff00-\uffef]", "Noto Sans CJK"),
    (r"[\U0001f000-\U0001faff]", "Noto Emoji"),
)


def to_pdf(document: Document, report: str, templates: Path | None = None) -> bytes:
    """Typeset the document, and attach the JSON `report`."""
    data = plain_data(document)
    return typeset("report.typ", data, data["report"]["warnings"], templates, report)


def typeset(
    name: str,
    data: dict[str, Any],
    notes: list[str],
    templates: Path | None = None,
    attached: str = "",
) -> bytes:
    """Typeset the data with the template `name`. The warning about fonts is also added to `notes`."""
    typst = extras.load("typst", "pdf")
    # DejaVu Sans comes with matplotlib, so the report looks the same on every machine.
    bundled_fonts = Path(_matplotlib().get_data_path(), "fonts", "ttf")
    font_paths = [str(bundled_fonts)]
    if templates:
        font_paths.append(str(templates))
    fonts = typst.Fonts(font_paths=font_paths)
    data["fonts"], missing = _families(
        json.dumps(data, ensure_ascii=False), bundled_fonts / "DejaVuSans.ttf", fonts
    )
    if missing:
        message = _missing_font_warning(missing)
        notes.append(message)
        warnings.warn(message, stacklevel=4)

    template = _template_in(templates, name)
    files = _files(template, data, logo_in(templates), attached)
    with tempfile.TemporaryDirectory() as folder:
        for file, content in files.items():
            Path(folder, file).write_bytes(content)
        issued = datetime.datetime.fromisoformat(data["date"]).replace(tzinfo=datetime.UTC)
        try:
            return bytes(
                typst.compile(Path(folder, name), root=folder, font_paths=fonts, timestamp=issued)
            )
        except typst.TypstError as error:
            raise file_error(templates or template, f"cannot be typeset: {error}") from None


def _matplotlib() -> Any:
    """Import matplotlib. For the command, it must not even read a matplotlibrc, which may be broken.

    It prefers one in the working folder to the one that the command names.
    """
    is_command = os.environ.get("MATPLOTLIBRC") == str(shipped.MATPLOTLIB_SETTINGS)
    if is_command and "matplotlib" not in sys.modules and Path("matplotlibrc").exists():
        with chdir(shipped.MATPLOTLIB_SETTINGS.parent):
            extras.load("matplotlib", "pdf")
    return extras.load("matplotlib", "pdf")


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
    return files | {template.name: source}


def _template_in(templates: Path | None, name: str) -> Path:
    if templates and (templates / name).is_file():
        return templates / name
    return shipped.TEMPLATES / name


def _missing_font_warning(characters: str) -> str:
    suitable = (name for pattern, name in _FONTS_FOR if re.search(pattern, characters))
    font = next(suitable, "a Noto font")
    codes = ", ".join(f"U+{ord(char):04X}" for char in characters[:5])
    return f"No installed font has {codes}, so they print as boxes. Install {font}."


def plain_data(value: Any) -> Any:
    """Convert the document, or a part of it, to data that can be written as JSON."""
    if isinstance(value, Table):
        value = value.without_empty_columns()
    if is_dataclass(value):
        return {key: plain_data(item) for key, item in vars(value).items()}
    if isinstance(value, list | tuple):
        return list(map(plain_data, value))
    return without_controls(value) if isinstance(value, str) else value


def _families(text: str, main_font: Path, fonts: Any) -> tuple[list[str], str]:
    """Return the font families that the text needs, and the characters that no font has."""
    families = ["DejaVu Sans"]
    missing = {char for char in set(text) if char.isprintable() and char != "\ufe0f"}
    missing -= set(_characters(main_font, missing))
    if not missing:
        return families, ""
    # A "Last Resort" font claims every character, but draws only placeholders.
    installed = [font for font in fonts.fonts() if font.path and "Last" not in font.family]
    for font in sorted(installed, key=lambda font: _preference(font.family)):
        if missing and (covered := set(_characters(Path(font.path), missing))):
            families.append(font.family)
            missing -= covered
    return families, "".join(sorted(missing))


def _preference(family: str) -> tuple[bool, bool, bool, str]:
    """Return a sort key that prefers sans-serif, then proportional, then Japanese fonts."""
    return "Sans" not in family, "Mono" in family, "JP" not in family, family


def _characters(font: Path, wanted: set[str]) -> Iterator[str]:
    """Yield the characters of `wanted` that the font has. A font that cannot be read has none."""
    from matplotlib.ft2font import FT2Font

    with suppress(RuntimeError, OSError):
        face = FT2Font(str(font))
        yield from (char for char in wanted if face.get_char_index(ord(char)))
