"""Draw the charts of a report as SVG.

`svg_plot.py` writes simple plots itself. `plots.py` holds the style of those that matplotlib draws,
which is slow to import, and so is imported only when one of them is drawn.
"""
