"""The risk of a design and of a fleet, as text and tables."""
