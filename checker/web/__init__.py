"""The local web page of `flamecheck serve`. The browser holds the design; the server stores nothing.

Start with the routes in `app.py` and `catalogues.py`. After each edit, `drafts.py` reads the design and
`editing.py` checks it. `panel.py`, `questions.py`, `sections.py`, `evidence.py` and `forms.py` build the
inputs from `controls.py`, and `results.py` the answer. `guards.py` refuses requests from other sites.
The HTML, the JavaScript and the page's words are in `templates/web/`.
"""
