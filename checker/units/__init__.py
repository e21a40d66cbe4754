"""Quantities as people type and read them. Everything in between is plain SI."""
