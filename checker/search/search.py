"""The former home of these names."""

from checker.search.limits import Limit, charge_search, find_limits

__all__ = ["Limit", "charge_search", "find_limits"]
