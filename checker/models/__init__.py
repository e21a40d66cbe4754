"""Physics and statistics, as functions on arrays in SI units.

Nothing here reads a file, knows a rule or prints. `checker.risk` gives these models a design's inputs.

Start with `clouds.py`, which finds the flammable cloud of a leak from `layers.py` and `plume.py`.
Then read `encounter.py` for the probability of ignition, and `explosion.py` for its effects.
`cycles.py` and `fleets.py` serve separate studies.
"""
