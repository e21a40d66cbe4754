"""How a design's evidence changes outcomes: `matching.py` sorts it by rule, and `outcomes.py` applies it."""
