"""Standards by their usual names, and suggestions that cannot lead to a pass."""

import pytest

from checker.packs.library import open_library
from checker.problems import InvalidValue

LIBRARY = open_library()


@pytest.mark.parametrize(
    ("name", "id_"),
    [
        ("UL 60335-2-40", "iec-60335-2-40:ul"),
        ("UL/CSA 60335-2-40", "iec-60335-2-40:ul"),
        ("ul60335-2-89", "iec-60335-2-89:ul"),
        ("EN 60335-2-40", "iec-60335-2-40"),
        ("BS EN IEC 60335-2-40", "iec-60335-2-40"),
        ("IEC 60335-2-40 Ed. 7", "iec-60335-2-40:7"),
        ("IEC 60335-2-40:2022", "iec-60335-2-40:7"),
        ("ASHRAE 15-2022", "ashrae-15"),
        ("ANSI/ASHRAE Standard 15-2019", "ashrae-15:2019"),
        ("ASHRAE 34 (2022)", "ashrae-34"),
        ("EN 378-1:2016", "en-378"),
        ("DIN EN 1127-1", "en-1127-1"),
    ],
)
def test_a_standard_is_found_by_its_usual_name(name, id_):
    assert LIBRARY.canonical(name) == id_


@pytest.mark.parametrize("name", ["ASHRAE 15-2024", "ASHRAE 15.2", "UL 484", "UL 60335-2-4"])
def test_another_standard_is_not_offered_in_its_place(name):
    with pytest.raises(InvalidValue, match="expected one of"):
        LIBRARY.canonical(name)


@pytest.mark.parametrize("name", ["R-22a", "HC-22", "HC-12", "R-29O", "propa"])
def test_one_refrigerant_is_never_offered_for_another(name):
    with pytest.raises(InvalidValue) as error:
        LIBRARY.refrigerants.require(name)
    assert "did you mean" not in str(error.value)


def test_a_hydrocarbon_may_have_its_prefix():
    assert LIBRARY.refrigerants.require("HC-290") == "R-290"


@pytest.mark.parametrize(
    ("path", "text", "offered"),
    [
        ("equipment.charge", "2 kgg", "kg"),
        ("equipment.charge", "2 Mg", None),
        ("equipment.charge", "2 ozz", "oz"),
        ("spaces.height", "2500 millimetre", None),
        ("spaces.height", "2 lbz", None),
        ("spaces.volume", "800 ccf", None),
        ("installation.location", "indoors", None),
    ],
)
def test_a_suggestion_has_the_right_dimension_and_size(path, text, offered):
    with pytest.raises(InvalidValue) as error:
        LIBRARY.fields[path].read(text)
    assert str(error.value).partition("did you mean ")[2] == (f'"{offered}"?' if offered else "")


def test_cf_is_cubic_feet():
    assert LIBRARY.fields["spaces.volume"].read("1000 CF") == pytest.approx(28.3168, rel=1e-5)
