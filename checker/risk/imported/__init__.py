"""Clouds that were imported from CFD, and that take the place of the computed ones."""
