# How a report shows these names in a formula.

symbols:
  max_charge: {symbol: m_max, label: allowed charge}
  charge_volume: {symbol: V, label: volume of the formula}
  room_share: {symbol: SF, label: share of the LFL}
  room_height: {symbol: H, label: height that counts}
