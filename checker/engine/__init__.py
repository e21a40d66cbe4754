"""The main job: load a design, assess it, and explain the result.

Start with `assess.py`. `loading.py` reads a design, `policy.py` turns what the rules found into
final outcomes, and `explain.py` turns those into the result model of `results.py`. `limits/` searches
for the charge or the room that would pass, and `fixes/` for other changes that would. `evidence/`,
`markets/` and `projects/` each serve that part of a design.
"""
