# The key to refrigerants.csv, which holds one published value a row.

regimes:
  ashrae-34: ASHRAE 34, as building codes reprint it
  ashrae-34-2019: ASHRAE 34-2019 addendum f, before the errata to eleven blends
  ashrae-34-corrected: ASHRAE 34 after those errata
  en-378: EN 378 and ISO 817, as Spanish law reprints them
  iec-60079-20-1: IEC 60079-20-1, whose test method differs from ASHRAE's
  ul-60335-2-40: UL 60335-2-40
  eu-517-2014: Regulation (EU) 517/2014
  general: Not tied to a standard

# The laws that list the GWP of each substance, in gwp.csv. A blend's GWP is the sum over its components
# by mass, and a substance that a law does not list counts as zero.
gwp_regimes:
  eu-2024-573: {label: EU, source: eu-2024-573, basis: primary}
  us-40-cfr-84: {label: US, source: cfr-84-b, basis: primary}

# Pure substances that have no other data, and that no law of gwp.csv lists.
other_substances: [R-13I1]

# Names that rules use, and for which there are no data.
without_data:
  [R-402A, R-402B, R-407B, R-407H, R-408A, R-410B, R-411A, R-411B, R-417C, R-420A, R-421A, R-421B, R-422A, R-422B,
   R-422C, R-422D, R-424A, R-426A, R-428A, R-434A, R-437A, R-442A, RS-44, RS-24, GHG-X5, RB-276, G2018C, Freeze 12,
   R-13, R-13B1, R-401A, R-401B, R-401C, R-403A, R-403B, R-405A, R-406A, R-407D, R-407E, R-409A, R-409B, R-411C, R-412A,
   R-413A, R-414A, R-414B, R-500, R-503, R-508A, R-509A, R-718, R-764]

other_names:
  R-32: [difluoromethane]
  R-50: [methane]
  R-170: [ethane]
  R-E170: [dimethyl ether, DME]
  R-290: [propane, Propan, propano, プロパン]
  R-507A: [R-507]
  R-600: [butane, n-butane]
  R-600a: [isobutane, Isobutan, isobutano, イソブタン]
  R-601: [pentane]
  R-601a: [isopentane]
  R-717: [ammonia, NH3, Ammoniak, ammoniac, amoníaco, amoniaco, アンモニア]
  R-744: [carbon dioxide, CO2, Kohlendioxid, 二酸化炭素]
  R-1150: [ethylene, ethene]
  R-1233zd(E): [R-1233zd]
  R-1234ze(E): [R-1234ze]
  R-1270: [propylene, propene]
