"""The public Python interface, which the commands and the web page call. See docs/python.md."""
