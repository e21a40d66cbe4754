# How a report shows these names in a formula.

symbols:
  surface_limit: {symbol: T_max, label: hottest surface allowed}
  surface_share: {symbol: f, label: share of the ignition temperature}
