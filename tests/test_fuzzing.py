"""Whatever goes in, only a result or a clear error may come out."""

import io
import json
from contextlib import suppress
from functools import cache

import openpyxl
import pytest
import yaml
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.api.single import library_of
from checker.api.verification import read_report
from checker.cli.main import main
from checker.language.parser import parse
from checker.problems import InputError, InvalidValue
from checker.report.json import saved_report
from checker.risk.imported_clouds import read_clouds
from checker.units.quantities import parse_quantity
from checker.web.app import create_app
from tests.designs import EXAMPLES, ROOT, changed, example, report, supplied_clouds

FIELDS = library_of(()).fields
ODD = [
    "",
    " ",
    "0",
    "-1",
    "1e30",
    "1e-30",
    "1e999",
    "nan",
    "inf",
    "1,200",
    "1.200",
    "2,5",
    "²",
    "١٢",
    "1/0",
    "x",
    "~",
    "#N/A",
    "=1",
    "\0",
    "\n",
    '"',
    "'",
    "[",
    "]",
    "{",
    "}",
    ":",
    ",",
    ";",
    "- ",
    "*a",
    "&a ",
    "<",
    ">",
    "/>",
    "\t",
    "\ufeff",
    "é",
    " to ",
    "10^400",
]
UNITS = [
    "g",
    "kg",
    "lb",
    "m",
    "m2",
    "m3",
    "s",
    "year",
    "/year",
    "/h",
    "°C",
    "K",
    "%",
    "ppm",
    "m3/h",
    "kg/h",
    "m2/s",
    "bar(g)",
    "^",
    "/",
    "*",
    "^-99",
    "^0.5",
]
WORDS = [
    "equipment.charge",
    "space.area",
    "spaces",
    "refrigerant.lfl",
    "equipment.sealed",
    "min(",
    "max(",
    "sqrt(",
    "ln(",
    "given(",
    "any(",
    "sum(",
    "(",
    ")",
    "[",
    "]",
    ",",
    "+",
    "-",
    "*",
    "/",
    "**",
    "<=",
    "==",
    "and",
    "or",
    "not",
    "if",
    "then",
    "else",
    "in",
    "for space in",
    '"a"',
    "unlimited",
    "true",
    "1",
    "2 kg",
    "0",
    "1e30",
    "0.5",
]
pieces = st.sampled_from(ODD) | st.text(max_size=3)
quantities = st.lists(pieces | st.sampled_from(UNITS), max_size=5).map("".join)


@st.composite
def damaged(draw, text):
    """The text with a few stretches replaced."""
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(text)))
        text = text[:start] + draw(pieces) + text[start + draw(st.integers(0, 12)) :]
    return text.encode()


def read(path):
    return damaged(path.read_text(encoding="utf-8"))


def places(data, path=()):
    if isinstance(data, dict | list):
        for key in data if isinstance(data, dict) else range(len(data)):
            yield (*path, str(key))
            yield from places(data[key], (*path, str(key)))


@st.composite
def altered(draw, data):
    """The data with a few values replaced: by another size, or by something of another shape."""
    for _ in range(draw(st.integers(1, 2))):
        path, old = draw(st.sampled_from(list(places(data)))), data
        for key in path:
            old = old[int(key) if isinstance(old, list) else key]
        unit = old.partition(" ")[2] if isinstance(old, str) else ""
        sizes = st.sampled_from(["0", "1e-29", "1e-9", "1", "1e9", "1e29", "0 to 1e9"]).map(
            lambda size, unit=unit: f"{size} {unit}"
        )
        data = changed(
            data,
            **{
                "__".join(path): draw(
                    sizes
                    | sizes
                    | pieces
                    | st.sampled_from([[], {}, [[]], [{}], {"a": "b"}, ["a"]])
                )
            },
        )
    return data


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    def save(name, content):
        path = tmp_path_factory.getbasetemp() / "fuzzing" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        return path

    return save


@given(quantities, st.sampled_from(sorted({f.dimension for f in FIELDS.values()}, key=str)))
def test_quantities(text, dimension):
    with suppress(InvalidValue):
        assert abs(parse_quantity(f"1{text}", dimension).value) <= 1e30


@given(st.lists(st.sampled_from(WORDS) | pieces, max_size=9).map(" ".join))
def test_formulas(text):
    with suppress(InvalidValue, InputError):
        library_of(()).symbols.checker("spaces").check(parse(text))


@given(read(EXAMPLES / "vrf-office-r32.yaml") | st.binary(max_size=40))
def test_design_files(saved, content):
    with suppress(InputError):
        checker.check(saved("design.yaml", content)).to_json()


@given(
    st.one_of(
        *map(
            altered,
            [
                supplied_clouds(),
                *map(
                    example,
                    (
                        "colbourne/floor-measures",
                        "machinery-room-r32",
                        "car-hydrocarbon",
                        "chiller-a",
                    ),
                ),
            ],
        )
    )
)
def test_design_values(design):
    with suppress(InputError):
        done = report(design)
        assert done.verdict in done.to_json() and done.to_text(True)


@given(read(EXAMPLES / "catalogue" / "models.csv") | st.binary(max_size=40))
def test_tables(saved, content):
    with suppress(InputError):
        found = checker.check_many(
            saved("t.csv", content),
            base=EXAMPLES / "catalogue" / "common.yaml",
            output=saved("out.csv", b""),
        )
        assert json.dumps(found.to_dict(), allow_nan=False) and found.to_text()


def workbook():
    book = openpyxl.Workbook()
    for row in (["name", "charge (kg)"], ["A", 1]):
        book.active.append(row)
    book.save(output := io.BytesIO())
    return output.getvalue()


@given(st.integers(0, 5000), st.binary(max_size=4))
def test_workbooks(saved, start, noise):
    content = workbook()
    with suppress(InputError):
        checker.check_many(
            saved("t.xlsx", content[:start] + noise + content[start + len(noise) :]), "ashrae-34"
        )


XML = """<opsa-mef><define-fault-tree name="t">
<define-gate name="top"><atleast min="2"><gate name="g"/><basic-event name="a"/><not><basic-event name="b"/></not></atleast></define-gate>
<define-gate name="g"><or><basic-event name="a"/><basic-event name="b"/></or></define-gate>
<define-basic-event name="a"><mul><float value="0.1"/><parameter name="p"/></mul></define-basic-event>
<define-basic-event name="b"><lognormal-deviate><float value="0.01"/><float value="3"/><float value="0.95"/></lognormal-deviate></define-basic-event>
<define-parameter name="p"><float value="0.5"/></define-parameter></define-fault-tree></opsa-mef>"""
TREE = EXAMPLES / "trees" / "leak-response.yaml"
TREE_DATA = yaml.load(TREE.read_text(encoding="utf-8"), yaml.BaseLoader)


@given(
    st.tuples(st.just("t.xml"), damaged(XML))
    | st.tuples(
        st.just("t.yaml"),
        read(TREE) | altered(TREE_DATA).map(lambda tree: json.dumps(tree).encode()),
    )
)
def test_trees(saved, file):
    done = CliRunner().invoke(
        main, ["tree", str(saved(*file)), "--format", "json"], catch_exceptions=False
    )
    assert done.exit_code in (0, 2, 3)


STARTER = yaml.load(
    (ROOT / "templates/starters/pack.yaml").read_text(encoding="utf-8").replace("$id", "own"),
    yaml.BaseLoader,
)


@given(altered(STARTER))
def test_rule_files(saved, pack):
    with suppress(InputError):
        checker.check(
            EXAMPLES / "vrf-office-r32.yaml",
            "own",
            rules=saved("own/pack.yaml", json.dumps(pack).encode()).parent,
        ).to_json()


SAVED = ROOT / "tests" / "fixtures" / "format-1-second-release"
FEW = settings(max_examples=settings.default.max_examples // 4)


def data_in(name):
    return yaml.load((SAVED / name).read_text(encoding="utf-8"), yaml.BaseLoader)


PROJECT = changed(data_in("project.yaml"), standards=None)


@FEW
@given(altered(PROJECT))
def test_projects(project):
    with suppress(InputError):
        assert report(project).to_text(True)


@FEW
@given(read(EXAMPLES / "hotel" / "schedule.csv"))
def test_schedules(saved, content):
    with suppress(InputError):
        checker.load_schedule(
            saved("s.csv", content), "System", base=EXAMPLES / "hotel" / "base.yaml"
        )


@FEW
@given(altered(data_in("sheet.yaml")))
def test_sheets_of_confirmations(saved, sheet):
    with suppress(InputError):
        checker.check(
            EXAMPLES / "two-flats-r32.yaml", rules=saved("sheet.yaml", json.dumps(sheet).encode())
        )


@FEW
@given(read(SAVED / "cloud.json"))
def test_cloud_files(saved, content):
    with suppress(InputError):
        read_clouds(saved("cloud.json", content))


@cache
def small_report():
    return checker.check(EXAMPLES / "two-flats-r32.yaml").to_dict()


@FEW
@given(st.deferred(lambda: altered(json.loads(json.dumps(small_report())))), st.booleans())
def test_saved_reports(saved, content, has_right_hashes):
    if has_right_hashes and isinstance(content["hashes"], dict):
        content["hashes"]["inputs"] = saved_report.inputs_digest(content)
        content["hashes"]["report"] = saved_report.report_digest(content)
    path = str(saved("report.json", json.dumps(content).encode()))
    design = str(EXAMPLES / "two-flats-r32.yaml")
    for arguments in (["verify", path, "--design", design], ["diff", path, design]):
        assert CliRunner().invoke(main, arguments, catch_exceptions=False).exit_code in (0, 1, 2)


@FEW
@given(st.sampled_from(["report.pdf", "report.html"]), st.floats(0, 1), st.binary(max_size=4))
def test_files_that_carry_a_report(saved, name, place, noise):
    content = (SAVED / name).read_bytes()
    start = int(place * len(content))
    with suppress(InputError):
        read_report(saved(name, content[:start] + noise + content[start + 4 :]))


@FEW
@given(altered(PROJECT) | altered(example("vrf-office-r32")))
def test_the_page(design):
    assert (
        create_app(library_of(()))
        .test_client()
        .post("/check?all", data=json.dumps(design))
        .status_code
        < 500
    )
