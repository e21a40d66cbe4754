"""Read fault trees and event trees from files, and write fault trees as Open-PSA XML.

Start with `tree_loader.py`, which chooses the reader, and `tree_file.py`, which defines what the readers
return. `yaml_trees.py` reads YAML, with `formulas.py` for its formulas. `open_psa.py` reads XML, with
one `open_psa_*.py` for each part of that format.
"""
