"""The risk assessment of a design: read its fields, run the models on them, and return a `RiskResult`.

Start with `assessment.py`, which chooses the model, and `results.py`, which defines the result.
`leaks/` is the default model, and `libraries.py` adds the inputs that a design chooses by name.
`cars.py` and `tree_model.py` are the other two models. `doubts.py` finds the reasons to doubt a
result, and `computed_fields.py` offers it to the rules. `imported_clouds.py` holds what CFD gave.
"""
