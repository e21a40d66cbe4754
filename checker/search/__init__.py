"""Find the largest charge and the smallest room that the rules allow.

No formula is inverted: the rules are run on many copies of the design, so the search also works
for a user's own pack. Start with `search.py`.
"""
