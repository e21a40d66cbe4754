"""The command line: one file a command, each a thin front to the engine and the reports."""
