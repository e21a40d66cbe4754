"""The former home of these names."""

from checker.search.curves import RiskCurve, risk_curve

__all__ = ["RiskCurve", "risk_curve"]
