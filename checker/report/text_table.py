"""The old home of `Table`."""

from checker.report.blocks import Table as Table
