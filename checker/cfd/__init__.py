"""The bridge to OpenFOAM: write a case for one leak, run it, and read its cloud back.

Only running a case needs OpenFOAM. A cloud that was read back is a small JSON file.
"""
