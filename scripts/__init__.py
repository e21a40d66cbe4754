"""Programs that write committed files: the saturation table and the generated docs."""
