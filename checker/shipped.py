"""The paths of the rules, standards data, templates and examples that ship with flamecheck."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

# A wheel carries these folders inside the package; a checkout has them beside it.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
STANDARDS = _ROOT / "standards"
TEMPLATES = _ROOT / "templates"
EXAMPLES = _ROOT / "examples"
