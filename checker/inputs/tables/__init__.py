"""Read tables as people save them: CSV files, TSV files and workbooks.

Start with `files.open_tables`. It calls `delimited` or `workbooks` for the rows of text, in which
`sheets` finds each table. A table is a `Sheet`, which gives its rows in chunks of text columns.
`headers` finds the fields that a header can mean, `cells` converts the text to values, and `sweeps`
adds the columns of `--sweep`.
"""
