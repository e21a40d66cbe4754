"""Find the values of an input at which a design passes: limits, tables, curves, dates and fixes.

No formula is inverted. The rules are applied to many changed copies of the design, so a search also
works for a user's own pack. `solver.py` chooses the values to try from `grid.py`, and
`passing.py` says which of them pass. The other modules use them.
"""
