# How a report shows these names in a formula.

symbols:
  tolerable_frequency: {symbol: f_tol, label: tolerable frequency}
  return_period: {symbol: T, label: years between accidents}
