"""Markets: the packs that each one chooses, the duties of its laws, and how long a design may be sold."""
