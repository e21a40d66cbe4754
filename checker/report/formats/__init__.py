"""Write a report in one output format, with one module for each format.

`terminal.py`, `html.py` and `pdf.py` write the report of one design; start with `terminal.py`.
`results_csv.py`, `results_workbook.py` and `junit.py` write the results of many designs.
`table_files.py` writes any other tables, such as a manual's, as a workbook, CSV, HTML or PDF.
"""
