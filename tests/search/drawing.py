"""The old name of tests.false_passes.drawing, until its importers have moved."""

from tests.false_passes.drawing import as_data, draw_design  # noqa: F401
