"""The columns of a finished evaluation are freed at once.

The garbage collector counts objects and not their size, so it would come too late for a large table.
"""

import gc

import pytest

import checker
from checker.evaluation.field_values import Inputs
from checker.evaluation.scope import Scope
from checker.language.values import Value
from tests.designs import EXAMPLES

JOBS = {
    "a check with fixes": lambda: checker.check(EXAMPLES / "vrf-office-r32.yaml").to_dict(),
    "a risk": lambda: checker.check(EXAMPLES / "wall-split-r290.yaml").to_html(),
    "a fault tree": lambda: checker.check(EXAMPLES / "chiller-a.yaml").to_dict(),
    "a project": lambda: checker.check(EXAMPLES / "two-flats-r32.yaml").to_dict(),
    "a catalogue": lambda: checker.check_many(
        EXAMPLES / "catalogue" / "models.csv", base=EXAMPLES / "catalogue" / "common.yaml"
    ),
}


@pytest.mark.parametrize("job", JOBS)
def test_no_column_is_left_to_the_garbage_collector(job):
    gc.collect()
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        JOBS[job]()
        gc.collect()
        left = {type(each) for each in gc.garbage}
    finally:
        gc.set_debug(0)
        gc.garbage.clear()
    assert not left & {Inputs, Scope, Value}
