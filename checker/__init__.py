"""flamecheck: compliance checks for equipment with flammable refrigerants.

The names below are the public interface. Every module inside the package is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.problems import InputError
from checker.version import __version__

if TYPE_CHECKING:
    from checker.api.catalogue import Catalogue, check_many, load_schedule
    from checker.api.limits import Limits, find_limits
    from checker.api.risk import Risk, assess_risk
    from checker.api.single import Design, Report, check, load_design
    from checker.api.verification import Verification, verify

__all__ = [
    "Catalogue",
    "Design",
    "InputError",
    "Limits",
    "Report",
    "Risk",
    "Verification",
    "__version__",
    "assess_risk",
    "check",
    "check_many",
    "find_limits",
    "load_design",
    "load_schedule",
    "verify",
]

_MODULES = {
    "Catalogue": "catalogue",
    "check_many": "catalogue",
    "load_schedule": "catalogue",
    "Limits": "limits",
    "find_limits": "limits",
    "Risk": "risk",
    "assess_risk": "risk",
    "Verification": "verification",
    "verify": "verification",
}


def __getattr__(name: str) -> Any:
    """Import the engine on first use, so that `flamecheck --help` does not wait for it."""
    if name not in __all__:
        raise AttributeError(f"module 'checker' has no attribute {name!r}")
    return getattr(import_module(f"checker.api.{_MODULES.get(name, 'single')}"), name)
