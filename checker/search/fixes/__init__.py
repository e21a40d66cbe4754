"""Find the smallest changes to a design's own choices that make a failed rule pass.

`proposals` chooses the inputs to change, `sizing` finds how far each must move, and `proof` checks
the whole changed design.
"""
