# The three concentration limits of the alternative route. Their examples are in route-c3.yaml.

definitions:
  unlisted_qlav: min(refrigerant.odl, if refrigerant.flammable then 0.5 * refrigerant.lfl else unlimited)
  capped_unlisted_qlmv: min(unlisted_qlmv, unlisted_qlav)

tables:
  rcl:
    description: The refrigerant concentration limit of this route.
    source: rd-552-2019
    basis: secondary
    by: [refrigerant.name]
    rows:
      - [[R-22, R-134a], 0.21 kg/m3]
      - [R-407C, 0.27 kg/m3]
      - [R-410A, 0.39 kg/m3]
      - [R-744, 0.072 kg/m3]
      - [[R-32, R-1234ze(E)], 0.061 kg/m3]
      - [R-1234yf, 0.058 kg/m3]
      - [any, refrigerant.en_rcl]
  qlmv:
    description: The quantity limit with minimum ventilation.
    source: rd-552-2019
    basis: secondary
    by: [refrigerant.name]
    rows:
      - [[R-22, R-134a], 0.28 kg/m3]
      - [R-407C, 0.44 kg/m3]
      - [R-410A, 0.42 kg/m3]
      - [R-744, 0.074 kg/m3]
      - [[R-32, R-1234ze(E)], 0.063 kg/m3]
      - [R-1234yf, 0.060 kg/m3]
      - [any, capped_unlisted_qlmv]
  qlav:
    description: The quantity limit with additional ventilation.
    source: rd-552-2019
    basis: secondary
    by: [refrigerant.name]
    rows:
      - [R-22, 0.50 kg/m3]
      - [R-134a, 0.58 kg/m3]
      - [R-407C, 0.49 kg/m3]
      - [R-410A, 0.42 kg/m3]
      - [R-744, 0.18 kg/m3]
      - [[R-32, R-1234ze(E)], 0.15 kg/m3]
      - [R-1234yf, 0.14 kg/m3]
      - [any, unlisted_qlav]
  molar_mass_column:
    description: The column of the QLMV table at or below the molar mass, which is the safe side.
    source: rd-552-2019
    basis: secondary
    gives: text
    by: [refrigerant.molar_mass]
    rows:
      - [at least 125 g/mol, column-125]
      - [at least 100 g/mol, column-100]
      - [at least 75 g/mol, column-75]
      - [at least 50 g/mol, column-50]
      - [any, lighter]

lookups:
  unlisted_qlmv:
    description: The QLMV by RCL and molar mass. Outside the table the RCL itself, or the last value, is the safe side.
    source: rd-552-2019
    basis: secondary
    select: if rcl < 0.05 kg/m3 then "lighter" else molar_mass_column
    by: rcl
    hold: [above]
    at: [0.05 kg/m3, 0.10 kg/m3, 0.15 kg/m3, 0.20 kg/m3, 0.25 kg/m3, 0.30 kg/m3, 0.35 kg/m3]
    unit: kg/m3
    curves:
      column-50: [0.051, 0.106, 0.168, 0.242, 0.336, 0.470, 0.724]
      column-75: [0.051, 0.108, 0.173, 0.254, 0.367, 0.564]
      column-100: [0.051, 0.108, 0.175, 0.260, 0.383, 0.633]
      column-125: [0.051, 0.109, 0.176, 0.264, 0.394, 0.689]
    otherwise: rcl
