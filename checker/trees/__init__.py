"""Fault trees and event trees. `files/` reads and writes them, and `solver/` quantifies them."""
