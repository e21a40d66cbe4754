"""Fault trees and event trees, quantified exactly with binary decision diagrams.

Start with `model.py`, which defines a tree, and `analysis.py`, which answers questions about one.
`diagram.py` gives the exact probabilities. For that, the tree becomes a graph (`graph.py`), which is
simplified (`simplify.py`) and split (`modules.py`). Each module is then built (`bdd.py`) in several
variable orders (`ordering.py`), of which the quickest wins (`race.py`).

`cut_sets.py` lists the minimal cut sets, and `simulation.py` is a Monte Carlo cross-check.
"""
