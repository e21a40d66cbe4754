"""Fault trees and event trees, quantified exactly with binary decision diagrams.

Start with `model.py`, which defines a tree, and `analysis.py`, which answers questions about one.
`diagram.py` gives the exact probabilities and the cut sets. For that, the tree is simplified and split
into modules (`graph.py`). Each is then built (`bdd.py`) in several variable orders (`race.py`).
"""
