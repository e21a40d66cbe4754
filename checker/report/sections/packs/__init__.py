"""Packs and refrigerant data, as text and tables."""
