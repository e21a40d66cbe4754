"""An input that is unknown never counts as absent: the risk is incomplete, or does not depend on it."""

from contextlib import suppress

import pytest
import yaml
from click.testing import CliRunner

from checker.api.single import library_of
from checker.cli.main import main
from checker.designs.checks import inputs_of
from checker.problems import InputError
from checker.risk.computed_fields import RiskFields
from tests.designs import assessed, changed, example, load
from tests.risk.bedroom import BEDROOM, FAST, SOCKET

LIBRARY = library_of(())
FIELDS = LIBRARY.fields
WALL = changed(example("wall-split-r290"), risk__samples=20)
CHANNEL = {"failure_rate": "1e-6 /h", "repair_time": "8 h"}
PROTECTED = changed(
    BEDROOM,
    equipment__circulation="on-detection",
    equipment__circulation_airflow="300 m3/h",
    spaces__0__exhaust="100 m3/h",
    mitigation={
        "detector": True,
        "alarm": True,
        "shut_off_valves": True,
        "time_to_detect": "30 s",
        "releasable_charge": "80 g",
    },
    ignition_sources=[SOCKET | {"part_of_equipment": True, "presence": 0.01}],
    risk__life="10 year",
    risk__encounter="colbourne",
    risk__reliability=dict.fromkeys(("detection", "ventilation", "valves"), CHANNEL),
    risk__stages__use__leaks=[{"name": "Fast", "frequency": "5e-6 /year", "hole": "1 mm"}],
    risk__stages__service={
        "area": "20 m2",
        "height": "3 m",
        "tasks": 2,
        "work_time": "1 h",
        "leaks": [{"probability": 1e-4, "duration": "4 min"}],
    },
)
DESIGNS = {
    "libraries": changed(WALL, risk__stages__use__leaks=[FAST]),
    "protected": PROTECTED,
    "class 2L": changed(
        BEDROOM,
        equipment__refrigerant="R-32",
        equipment__charge="3 kg",
        ignition_sources=[
            SOCKET | {"part": "covered-contactor"},
            SOCKET | {"name": "Heater", "type": "flame"},
        ],
    ),
    "chiller": example("chiller-a"),
    "car": example("car-hydrocarbon"),
}


def with_input(data, field, value):
    """Return the design with this value, in the first item if the field is in a list, or None."""
    parts, node = field.path.split("."), data
    if owner := FIELDS.list_of(field):
        for key in owner.path.split("."):
            node = node.get(key, {})
        parts.insert(-1, "0")
    return changed(data, **{"__".join(parts): value}) if node else None


def risk_of(data):
    """Return the ignition frequency, and the paths that were read for it."""
    inputs = inputs_of(load(data), LIBRARY)
    return RiskFields(inputs, LIBRARY).result(0).ignition_frequency, inputs.read


def frequency_with(data, field, value):
    """Return None if the risk is incomplete, and also if a design with this input is refused."""
    with suppress(InputError):
        return risk_of(with_input(data, field, value))[0]


def other_values(field):
    if field.shape == "boolean":
        return [True, False]
    return field.choices or [text for text in (field.example, field.default_text) if text]


@pytest.mark.parametrize("name", ["protected", "class 2L", "chiller", "car"])
def test_a_risk_with_an_unknown_input_is_incomplete_or_holds_for_other_values_too(name):
    data = DESIGNS[name]
    frequency, read = risk_of(data)
    fields = [FIELDS[path] for path in sorted(read) if FIELDS[path].may_be_unknown]
    assert frequency and fields
    for field in (each for each in fields if with_input(data, each, "unknown")):
        if (found := frequency_with(data, field, "unknown")) is not None:
            for value in other_values(field):
                assert frequency_with(data, field, value) in (None, found), field.path


@pytest.mark.parametrize(
    ("name", "path"),
    [
        ("libraries", "risk.surroundings"),
        ("libraries", "risk.life_cycle"),
        ("libraries", "risk.life"),
        ("libraries", "risk.measures.signs_and_training"),
        ("libraries", "risk.stages.use.leaks.mass"),
        ("libraries", "equipment.release_height"),
        ("libraries", "installation.location"),
        ("protected", "spaces.mounting"),
        ("protected", "equipment.circulation"),
        ("protected", "risk.dispersion"),
        ("chiller", "risk.chiller.ventilated_share"),
        ("chiller", "risk.chiller.error_factor"),
        ("chiller", "spaces.machinery_room"),
    ],
)
def test_every_command_asks_for_an_unknown_input(tmp_path, name, path):
    data = with_input(DESIGNS[name], FIELDS[path], "unknown")
    found = assessed(data, "tolerable-risk")
    missing = {each.replace("[0]", "") for result in found["results"] for each in result["missing"]}
    assert (found["verdict"], found["risk"]["at_least"]["value"]) == ("incomplete", 0)
    assert path in missing

    design = tmp_path / "design.yaml"
    design.write_text(yaml.safe_dump(changed(data, standards=["tolerable-risk"], evidence=None)))
    for command, exit_code in (
        (["check", design, "-o", tmp_path / "report.html"], 3),
        (["risk", design, "--verbose"], 3),
        (["cfd", "export", design, "--leak", "Fast", "-o", tmp_path / "case"], 2),
    ):
        done = CliRunner().invoke(main, list(map(str, command)), catch_exceptions=False)
        assert done.exit_code == exit_code, done.output


def test_a_comparison_of_refrigerants_asks_for_an_unknown_input_of_the_cycle(tmp_path):
    (design := tmp_path / "design.yaml").write_text(
        yaml.safe_dump(changed(WALL, cycle__superheat="unknown"))
    )
    done = CliRunner().invoke(main, ["compare", str(design), "--refrigerant", "R-32"])
    assert (done.exit_code, "needs one value each for superheat" in done.output) == (2, True)


def test_an_input_that_is_unknown_for_one_source_is_not_asked_of_the_others():
    data = with_input(DESIGNS["libraries"], FIELDS["ignition_sources.switched_load"], "unknown")
    missing = {name for result in assessed(data)["results"] for name in result["missing"]}
    assert missing and all(name.startswith("ignition_sources[0].") for name in missing)
