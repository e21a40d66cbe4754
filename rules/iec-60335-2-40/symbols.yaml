# How a report shows these names in a formula.

symbols:
  m1: {symbol: m_1, label: charge for any room}
  m2: {symbol: m_2, label: cap for an unventilated room}
  m3: {symbol: m_3, label: overall cap}
  m1_volume: {symbol: V_1, label: first step}
  m2_volume: {symbol: V_2, label: second step}
  m3_volume: {symbol: V_3, label: third step}
  m1_volume_2l: {symbol: V_1, label: first step}
  m2_volume_2l: {symbol: V_2, label: second step}
  m3_volume_2l: {symbol: V_3, label: third step}
  k_layer: {symbol: k, label: constant of the formula}
  cap: {symbol: SF, label: share of the LFL}
  h0: {symbol: h_0, label: release height}
  area: {symbol: A, label: floor area}
  joined_area: {symbol: A_tot, label: floor area of the joined rooms}
  total_area: {symbol: A_tot, label: floor area that the ducts serve}
  released: m_rl
  max_charge: {symbol: m_max, label: allowed charge}
  max_joined_charge: {symbol: m_max, label: allowed charge}
  max_stirred_charge: {symbol: m_max, label: allowed charge}
  max_ducted_charge: {symbol: m_max, label: allowed charge}
  max_tight_room_charge: {symbol: m_max, label: allowed charge}
  max_tight_total: {symbol: m_max, label: allowed charge}
  min_opening: {symbol: A_min, label: least opening}
  k_opening: {symbol: k, label: constant of the formula}
  mixed_height: {symbol: H, label: height that counts}
  stirred_height: {symbol: H, label: height that counts}
  tight_height: {symbol: H, label: height that counts}
  tight_room_charge: {symbol: m_LFL, label: charge that fills the room to the LFL}
  tight_share: {symbol: SF, label: share of the LFL}
  stirred_share: {symbol: SF, label: share of the LFL}
  ducted_share: {symbol: SF, label: share of the LFL}
  portable_share: {symbol: SF, label: share of the LFL}
  share_with_openings: {symbol: SF, label: share of the LFL}
  stirring_rate: {symbol: r, label: rate of circulation}
  ducted_rate: {symbol: r, label: rate of circulation}
  surface_limit: {symbol: T_max, label: hottest surface allowed}
  surface_margin: {symbol: ΔT, label: margin}
  most_counted_units: {symbol: n, label: most units that count}
  enclosure_rate: {symbol: r, label: rate of exhaust}
