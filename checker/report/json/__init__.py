"""Write results as JSON. The keys are public, so they must not change.

Start with `result_json.py`, which holds the result of a check. `saved_report.py` has the hashes
and the rest that `flamecheck verify` needs.
"""
