"""Find a company's own templates, logo and fonts in the folder given with --templates."""

from pathlib import Path

from checker.problems import file_error

LOGOS = {".svg": "image/svg+xml", ".png": "image/png", ".jpg": "image/jpeg"}
_FONTS = (".ttf", ".otf", ".ttc", ".otc")
_TEMPLATES = ("report.html", "parts.html", "report.css", "sections.css", "report.typ")


def logo_in(folder: Path | None) -> Path | None:
    """Return the logo file in `folder`, if there is one."""
    if folder is None:
        return None
    files = (folder / f"logo{ending}" for ending in LOGOS)
    return next((file for file in files if file.is_file()), None)


def checked_template_folder(folder: Path) -> Path:
    """Return `folder`. Raise `InputError` if it holds no template, logo or font."""
    has_font = any(path.suffix.lower() in _FONTS for path in folder.rglob("*"))
    if not (has_font or logo_in(folder) or any((folder / name).is_file() for name in _TEMPLATES)):
        names = ", ".join([*_TEMPLATES, *(f"logo{ending}" for ending in LOGOS), "a font file"])
        raise file_error(folder, f"is no folder of templates: expected any of {names} in it")
    return folder
