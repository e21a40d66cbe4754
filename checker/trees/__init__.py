"""Fault trees and event trees. `files/` reads and writes them, and `solver/` quantifies them.

Nothing here knows the risk core. `risk/tree_model.py` uses a tree as the risk model of a design, and
`studies/tree_queries.py` answers the questions of `flamecheck tree`.
"""
