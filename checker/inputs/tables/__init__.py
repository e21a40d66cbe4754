"""Tables as people save them: CSV, TSV and workbooks, read in chunks of text columns."""
