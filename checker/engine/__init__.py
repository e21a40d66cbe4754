"""Loads packs and standards data, calls the risk core, applies rules, searches limits."""
