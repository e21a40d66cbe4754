"""The old name of tests.false_passes.search, until its importers have moved."""

from tests.false_passes.search import CHARGE_STANDARDS, LONG_RUN_RECORD, STANDARDS, search  # noqa: F401
