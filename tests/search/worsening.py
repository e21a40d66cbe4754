"""The old name of tests.false_passes.worsening, until its importers have moved."""

from tests.false_passes.worsening import STEPS  # noqa: F401
