"""The local web page. The browser holds the design, and the server keeps nothing."""
