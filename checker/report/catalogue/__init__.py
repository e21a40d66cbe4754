"""The results for many designs: a summary, a table, a workbook or JUnit XML."""
