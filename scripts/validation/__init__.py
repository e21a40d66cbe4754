"""The sections of docs/validation.md. `python -m scripts.validation` rewrites the page."""
