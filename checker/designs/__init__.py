"""One design from several: a base and a file, a row, a system, or a change that is tried.

Start with `merging.py`, whose `merge` lays changes over a design with the help of `records.py`.
`ties.py` says which values do not survive a change, and `findings.py` what evidence was found for.
`columns.py` does the same merge for many rows at once. `loading.py` reads a file, `systems.py` reads a
project, and `assembly.py` joins its systems, with what they share in `sharing.py`.
"""
