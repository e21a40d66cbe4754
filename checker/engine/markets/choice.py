"""These names have moved to `pack_choice.py`."""

from checker.engine.pack_choice import MarketChoice, choices, possible_choices

__all__ = ["MarketChoice", "choices", "possible_choices"]
