# How a report shows these names in a formula.

symbols:
  edvc: {symbol: EDVC, label: allowed charge}
  effective_volume: {symbol: V_eff, label: effective volume}
  occupancy_factor: {symbol: F_occ, label: occupancy factor}
  concentration_factor: {symbol: CF, label: concentration factor}
  default_charge: {symbol: M_def, label: default charge}
  lfl_factor: {symbol: F_LFL, label: LFL factor}
  small_charge_factor: {symbol: F_LFL, label: LFL factor}
  rcl: {symbol: RCL, label: concentration limit}
  rcl_at_altitude: {symbol: RCL, label: concentration limit at the site}
  released: m_rel
  room_charge_limit: {symbol: EDVC, label: allowed charge}
  still_air_charge: {symbol: EDVC, label: allowed charge}
  exhaust_coefficient: {symbol: k, label: constant of the formula}
  room_charge: {symbol: G, label: largest charge in the room}
  capacity_factor: {symbol: f, label: capacity factor}
  min_opening: {symbol: A_min, label: least opening}
  least_fan_rate: {symbol: r, label: rate of circulation}
