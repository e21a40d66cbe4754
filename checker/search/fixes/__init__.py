"""Find the smallest changes to a design's own choices that make a failed rule pass.

`proposals` finds which inputs must change and how far, and `advice` checks the whole changed design.
"""
