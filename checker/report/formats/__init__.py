"""One renderer of blocks for each format. None of them knows what a report holds, or in what order.

`html.py` and `pdf.py` fill the templates `blocks.html` and `report.typ`. `workbook.py`
writes the rows that `rows.py` makes of the blocks, which also writes them as CSV.
"""
