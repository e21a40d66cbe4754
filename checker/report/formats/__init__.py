"""One renderer of blocks for each format. None of them knows what a report holds, or in what order.

`html.py` and `pdf.py` fill the templates `blocks.html` and `report.typ`. `rows.py` lays blocks out
as the rows of a spreadsheet and writes them as CSV, and `workbook.py` writes such rows for Excel.
"""
