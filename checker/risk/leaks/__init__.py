"""The encounter model: follow each leak from the design to its cloud and its chance of ignition.

Start with `life.py`, which runs all the leaks of a design. `releases.py` finds their clouds with
`rooms.py`, and `sources.py` what may ignite them.
"""
