# How a report shows these names in a formula.

symbols:
  mixed_concentration: {symbol: c, label: mixed concentration}
  leaked_charge: {symbol: m, label: charge that can leak}
  mixing_volume: {symbol: V, label: volume that it mixes into}
