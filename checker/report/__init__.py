"""A result to the terminal, HTML or JSON."""
