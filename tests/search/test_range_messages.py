"""What `limits --for` says where a range is not simply one limit."""

import pytest

import checker
from tests.designs import EXAMPLES

PLANT = EXAMPLES / "machinery-room-r32.yaml"


def test_a_charge_has_no_free_range_while_the_risk_fails_whatever_it_is():
    car = EXAMPLES / "car-hydrocarbon.yaml"
    assert checker.check(car).verdict == "fail"
    [found] = checker.find_limits(car, solve_for="charge").to_dict()["solved"]
    assert found["status"] in ("none_passes", "unknown")


def test_an_end_at_which_a_rule_is_only_undecided_is_called_that():
    said = " ".join(checker.find_limits(PLANT, solve_for="presence").to_text().split())
    assert "cannot be decided" in said


def test_a_short_name_that_no_rule_limits_points_to_the_designs_own_input():
    with pytest.raises(
        checker.InputError, match=r"did you mean risk\.stages\.use\.leaks\.frequency"
    ):
        checker.find_limits(PLANT, solve_for="frequency")
