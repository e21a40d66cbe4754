import json

import jsonschema
import pytest
import yaml

import checker
from checker.inputs.json_schema import design_schema
from checker.packs.library import open_library
from tests.designs import EXAMPLES, changed, checked, example, load


def errors(path):
    with pytest.raises(checker.InputError) as caught:
        checker.load_design(path)
    return str(caught.value).splitlines()


def test_all_errors_come_at_once_with_their_lines(write):
    found = errors(
        write(
            "split.yaml",
            """
            standards: [ashrae-51]
            equipment:
              refrigerant: R-2900
              charge: 300
              mountng: wall
              sealed: perhaps
              sealed: true
            spaces:
              - {area: 17 m, height: -2 m}
            charge: 1 kg
            """,
        )
    )
    expected = [
        (1, "is not a known standard; expected one of: ashrae-15, "),
        (3, "is not a refrigerant that flamecheck knows"),
        (4, 'equipment.charge: "300" needs a unit of mass, for example "300 g"'),
        (5, 'equipment.mountng: unknown key; did you mean "mounting"?'),
        (6, "neither true nor false"),
        (7, '"sealed" is given twice (first on line 6)'),
        (9, 'spaces[0].area: "17 m" has the dimension of length; expected area'),
        (9, 'spaces[0].height: "-2 m" must be more than 0 m'),
        (10, "it belongs under equipment"),
    ]
    assert len(found) == len(expected)
    for line, (number, message) in zip(found, expected, strict=True):
        assert line.startswith(f"split.yaml:{number}: ")
        assert message in line


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "holds no design"),
        ("- a list", "holds no design"),
        ("format: 2", "reads format 1"),
        ("name: a\n---\nname: b", "second document"),
        ("equipment:\n\tcharge: 1 kg", "spaces, not tabs"),
        ("name: a: b", "put quotes"),
        ("equipment: {charge: 0 kg}", "more than 0 kg"),
        ("equipment: {charge: [1 kg]}", "expected one value"),
        ("equipment: {charge: 1 kg}\nequipment.charge: 2 kg", "given twice"),
        ("equipment: split", "expected keys"),
        ("spaces: []", "is empty"),
        ("spaces: {area: 1 m2}", "expected a list"),
        ("spaces: [{name: A}, {name: A}]", "used twice"),
        ("spaces: [{area: 10 m2, height: 2 m, volume: 200 m3}]", "more than the area times"),
        ("spaces: [{area: 9 m2}]\nignition_sources: [{space: Hall}]", "not the name of any"),
        ("absent_sources: {flame: yes}", "give it in words"),
        ("absent_sources: {flame: No burner}\nignition_sources: [{type: flame}]", "keep one"),
        ("equipment: {refrigerant: {name: R-290, safety_group: A1}}", "is A3 for R-290"),
        ("equipment: {refrigerant: {name: R-32, flammable: false}}", "unknown key"),
        ("risk: {ignition_frequency: 0 /year}", "unknown key"),
        ("evidence: {rcl: yes}", 'needs "by"'),
        ("a: " + "[" * 50 + "]" * 50, "nested more than"),
        ("a: &a [*a]", "no earlier anchor"),
        ("name: a\x00b", "control character"),
        ("name: ä".encode() + b"\xb0C", "UTF-8"),
    ],
)
def test_bad_designs_name_the_cause(write, content, cause):
    (line,) = errors(write("d.yaml", content))
    assert line.startswith("d.yaml")
    assert cause in line


def test_aliases_cannot_blow_up(write):
    lines = ["a0: &a0 [x, x]"] + [f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]" for n in range(1, 39)]
    assert "more than 500,000 values" in errors(write("d.yaml", "\n".join(lines)))[0]


def test_scalars_are_typed_by_their_field(write):
    design = checker.load_design(write("d.yaml", "name: NO\nnotes: 7.10\nrisk: {stock: 1e6}"))
    assert [entry.value for entry in design.entries.values()] == ["NO", "7.10", 1e6]


@pytest.mark.parametrize("typed", ["R290", "r-290", "propane", "R 290", "HC-290"])
def test_a_refrigerant_goes_by_any_of_its_names(typed):
    design = example("wall-split-r290")
    assert (
        checked(changed(design, equipment__refrigerant=typed))["results"]
        == checked(design)["results"]
    )


def test_json_gives_what_yaml_gives(write):
    design = changed(
        example("wall-split-r290"), name="Kälte 🧊", equipment__charge={"value": 0.3, "unit": "kg"}
    )
    found = checker.check(write("d.json", json.dumps(design, indent="\t").encode())).to_dict()
    assert found["name"] == "Kälte 🧊"
    assert found["results"] == checker.check(EXAMPLES / "wall-split-r290.yaml").to_dict()["results"]


def test_broken_json_names_its_line(write):
    assert errors(write("d.json", '{\n"name": "a"\n"units": "si"}'))[0].startswith(
        "d.json:3: is not valid JSON"
    )


def test_a_design_cannot_loosen_a_published_property():
    loose = changed(
        example("vrf-office-r32"),
        equipment__refrigerant={"name": "R-32", "lfl": "4 kg/m3", "rcl": "4 kg/m3"},
    )
    assert checked(loose)["verdict"] == "fail"


@pytest.fixture(scope="module")
def validator():
    schema = design_schema(open_library().fields)
    kind = jsonschema.validators.validator_for(schema)
    kind.check_schema(schema)
    return kind(schema)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_schema_accepts_the_examples(path, validator):
    validator.validate(yaml.safe_load(path.read_text(encoding="utf-8").replace("2026-11-02", "x")))


@pytest.mark.parametrize(
    "equipment", [{"charge": 300}, {"charge": "300"}, {"mounting": "roof"}, {"chrge": "1 kg"}]
)
def test_the_schema_refuses_what_the_reader_refuses(equipment, validator):
    with pytest.raises(jsonschema.ValidationError):
        validator.validate({"equipment": equipment})
    with pytest.raises(checker.InputError):
        load({"equipment": equipment})
