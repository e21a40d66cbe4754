# How a report shows these names in a formula.

symbols:
  max_tight_still_charge: {symbol: m_max, label: allowed charge}
  max_tight_stirred_charge: {symbol: m_max, label: allowed charge}
  tight_still_share: {symbol: SF, label: share of the LFL}
  tight_stirred_share: {symbol: SF, label: share of the LFL}
