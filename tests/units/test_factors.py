import csv

import pytest

from checker.units.spellings import FACTORS
from scripts.write_unit_factors import table


def test_the_stored_factors_are_pints():
    stored, fresh = (
        list(csv.reader(text.splitlines()))[1:] for text in (FACTORS.read_text("utf-8"), table())
    )
    assert [[row[0], *row[2:]] for row in stored] == [[row[0], *row[2:]] for row in fresh]
    assert [float(row[1]) for row in stored] == pytest.approx(
        [float(row[1]) for row in fresh], rel=1e-14, abs=0
    )
