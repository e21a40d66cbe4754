"""Turn results into something to read: terminal text, HTML, PDF, JSON and spreadsheets.

Start with `blocks.py`, which has the blocks that every report is made of, and `contents.py`, which
lists the sections of a design's report. `sections/` puts results into words, `charts/` draws them,
and `formats/` has one renderer of blocks for each format. `json/` writes the JSON, and `starters.py`
the blank files of `flamecheck init`.
"""
