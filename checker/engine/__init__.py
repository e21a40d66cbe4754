"""The main job: assess a design, and explain the result.

Start with `assess.py`. `pack_choice.py` chooses the packs. `policy.py` turns what their rules found
into final outcomes, with `evidence/`, `credits.py` and `coverage.py`. `explain.py` turns those into
the result model of `results.py`.
"""
