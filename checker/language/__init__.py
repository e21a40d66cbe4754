"""The rule language: parse, check dimensions, evaluate on columns, explain.

Formulas are parsed to the closed set of nodes in `syntax`; nothing in them is ever executed.
"""
