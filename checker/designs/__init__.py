"""A project: several systems in one building, which share its list of rooms."""
