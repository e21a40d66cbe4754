"""Files to designs: strict YAML, field declarations, and columns for the evaluator."""
