# How a report shows these names in a formula.

symbols:
  m1: {symbol: m_1, label: first charge cap}
  m2: {symbol: m_2, label: second charge cap}
  m3: {symbol: m_3, label: third charge cap}
  m1_volume: {symbol: V_1, label: first step}
  m2_volume: {symbol: V_2, label: second step}
  m3_volume: {symbol: V_3, label: third step}
  factor_2l: {symbol: f, label: factor for class 2L}
  room_share: {symbol: SF, label: share of the LFL}
  k_layer: {symbol: k, label: constant of the formula}
  h0: h_0
  counted_volume: {symbol: V, label: room volume that counts}
  charge_per_volume: {symbol: c, label: charge for each volume}
  qlmv: {symbol: QLMV, label: limit with minimum ventilation}
  qlav: {symbol: QLAV, label: limit with additional ventilation}
  rcl: {symbol: RCL, label: concentration limit}
  table_c1: {symbol: m_max, label: allowed charge}
  table_c2: {symbol: m_max, label: allowed charge}
  toxicity_limit: {symbol: c_tox, label: toxicity limit}
  exhaust_coefficient: {symbol: k, label: constant of the formula}
  surface_margin: {symbol: ΔT, label: margin}
  min_opening: {symbol: A_min, label: least opening}
  k_dilution: {symbol: k, label: constant of the formula}
