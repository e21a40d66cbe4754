"""One design from several: a base and a file, a row, a system, or a change that is tried.

Start with `merging.py`, whose `merge` lays changes over a design. `ties.py` says what does not survive
a change, and `columns.py` does the same merge for many rows at once. `loading.py` reads a file,
`systems.py` reads a project, and `assembly.py` joins systems that share the rooms of `rooms.py`.
"""
