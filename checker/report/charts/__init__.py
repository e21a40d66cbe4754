"""Draw the charts of a report as SVG. `svg_plot.py` is the plotter that they share."""
