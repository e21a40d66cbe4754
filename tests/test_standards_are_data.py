"""No field's path and no kind of credit stands in the code, outside the risk core.

A list of fields belongs in a data file under standards/. The few fields that the code must find are
in standards/roles.yaml.

Two things are allowed. A sentence for the user, or a docstring, may name a field or a credit: that
is a text of at least four plain words which is no formula. And the key `name` may follow the path
of any list, since every list names its items by it.
"""

import ast
import re
from contextlib import suppress

import pytest

from checker.engine.coverage import credit_tags
from checker.inputs import field_paths
from checker.language.parser import parse
from checker.packs.library import open_library
from checker.problems import InvalidValue
from tests.designs import ROOT

PACKAGE = ROOT / "checker"

FIELDS = open_library().fields
SHORT_NAMES = FIELDS.aliases | {item: owner.path for item, owner in FIELDS.lists.items()}
CREDITS = credit_tags(FIELDS)
KEYS = {field.key for field in FIELDS.values() if field.parent} - {"name"}
# This stands for a part of a string that is only known when the code runs.
UNKNOWN = "…"


def text_of(node):
    """Return a string as far as it is known, with the paths of the roles filled in."""
    match node:
        case ast.Constant(value=str(text)):
            return text
        case ast.JoinedStr(values=parts):
            return "".join(map(text_of, parts))
        case ast.FormattedValue(value=value):
            return text_of(value)
        case ast.BinOp(left=left, op=ast.Add(), right=right):
            return text_of(left) + text_of(right)
        case ast.Name(id=name) | ast.Attribute(attr=name) if name.isupper():
            path = getattr(field_paths, name, None)
            return path if isinstance(path, str) else UNKNOWN
    return UNKNOWN


def strings_in(node):
    """Yield the line and the text of each string. The pieces of an f-string count as one."""
    if isinstance(node, ast.Constant | ast.JoinedStr):
        yield node.lineno, text_of(node)
        inner = [part.value for part in ast.iter_child_nodes(node) if hasattr(part, "conversion")]
    else:
        if isinstance(node, ast.BinOp):
            yield node.lineno, text_of(node)
        inner = ast.iter_child_nodes(node)
    for child in inner:
        yield from strings_in(child)


def is_sentence(text):
    with suppress(InvalidValue):
        parse(text.replace(UNKNOWN, "x"))
        return False
    return sum(word.strip(".,;:").isalpha() for word in text.split()) >= 4


def is_path(name):
    """Return whether a dotted name is a field's, or would be once its unknown part is filled in."""
    head, _, rest = name.partition(".")
    if head == UNKNOWN:
        return rest in KEYS
    path = f"{SHORT_NAMES.get(head, head)}.{rest}"
    section, _, key = path.rpartition(".")
    if key == UNKNOWN:
        return bool(FIELDS.children(section)) and section not in vars(field_paths).values()
    return path in FIELDS


def names_in(source):
    """Return the line and the name of each field and each kind of credit in some code."""
    found = set()
    for line, text in strings_in(ast.parse(source)):
        plain = re.sub(rf"\[[\d{UNKNOWN}]*\]", "", text)
        dotted = re.findall(rf"(?<![\w./{UNKNOWN}])[\w{UNKNOWN}]+(?:\.[\w{UNKNOWN}]+)+", plain)
        names = [*filter(is_path, dotted), *(tag for tag in CREDITS if tag in text)]
        if names and not is_sentence(text):
            found.update((line, name) for name in names)
    return sorted(found)


def names_by_file():
    paths = (path for path in PACKAGE.rglob("*.py") if PACKAGE / "risk" not in path.parents)
    found = {
        path.relative_to(PACKAGE).as_posix(): names_in(path.read_text(encoding="utf-8"))
        for path in paths
    }
    return {file: names for file, names in found.items() if names}


def test_no_field_and_no_kind_of_credit_is_named_in_the_code():
    assert names_by_file() == {}


@pytest.mark.parametrize(
    ("code", "name"),
    [
        ('design.text("equipment.type")', "equipment.type"),
        ('scope.lookup("space.area")', "space.area"),
        ('scope.lookup("refrigerant.lfl")', "refrigerant.lfl"),
        ('"spaces[0].area"', "spaces.area"),
        ('f"spaces[{index}].area"', "spaces.area"),
        ('f"{ROOMS}.is_judged"', "spaces.is_judged"),
        ('field_paths.SOURCES + ".space"', "ignition_sources.space"),
        ('f"{item}.part"', "….part"),
        ('f"equipment.{key}"', "equipment.…"),
        ('path.startswith("risk.stages.")', "risk.stages"),
        ("f\"The design is of the kind {design.text('equipment.type')}\"", "equipment.type"),
        ('"if wide and not narrow then space.area else other"', "space.area"),
        ('"valve-credit" in rule.tags', "valve-credit"),
        ('("duct-credit",)', "duct-credit"),
    ],
)
def test_a_name_in_the_code_is_found(code, name):
    assert names_in(f"\n{code}") == [(2, name)]


@pytest.mark.parametrize(
    "code",
    [
        '"has no leaks; list them under risk.stages"',
        'f"{owner.path}.name"',
        'f"evidence.{key}"',
        '"report.html"',
        "design.text(CHARGE)",
        'f"{ROOMS}.{key}"',
    ],
)
def test_a_sentence_a_role_and_any_other_dotted_word_are_allowed(code):
    assert names_in(code) == []
