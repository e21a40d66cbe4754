tables:
  capacity_factor:
    description: The relief capacity factor f, by refrigerant.
    source: umc-2018-relief
    basis: secondary
    by: [refrigerant.name, vessel.limited_charge_cascade]
    rows:
      - [[R-23, R-170, R-744, R-1150, R-508A, R-508B], true, 1.0 lb/min/ft2]
      - [[R-13, R-13B1, R-503], true, 2.0 lb/min/ft2]
      - [R-14, true, 2.5 lb/min/ft2]
      - [R-718, any, 0.2 lb/min/ft2]
      - [[R-11, R-32, R-113, R-123, R-142b, R-152a, R-290, R-600, R-600a, R-764], any, 1.0 lb/min/ft2]
      - - [R-12, R-22, R-114, R-124, R-134a, R-401A, R-401B, R-401C, R-405A, R-406A, R-407C, R-407D, R-407E,
           R-409A, R-409B, R-411A, R-411B, R-411C, R-412A, R-414A, R-414B, R-500, R-1270]
        - any
        - 1.6 lb/min/ft2
      - [[R-143a, R-402B, R-403A, R-407A, R-408A, R-413A], any, 2.0 lb/min/ft2]
      - [[R-115, R-402A, R-403B, R-404A, R-407B, R-410A, R-410B, R-502, R-507A, R-509A], any, 2.5 lb/min/ft2]
      - [any, any, vessel.capacity_factor]

example_design:
  pressure_vessels:
    - {diameter: 1 ft, length: 4 ft, near_combustibles: false, limited_charge_cascade: true, relief_capacity: 8 lb/min,
       set_pressure: 450 psig, design_pressure: 450 psig}

rules:
  - id: relief-capacity
    examples:
      - {given: {equipment: {refrigerant: R-410A}}, expect: {outcome: fail, min_capacity: 10 lb/min}}
      - {given: {equipment: {refrigerant: R-143a}}, expect: {outcome: pass, min_capacity: 8 lb/min}}
      - {given: {equipment: {refrigerant: R-134a}}, expect: {outcome: pass, min_capacity: 6.4 lb/min}}
      - {given: {equipment: {refrigerant: R-32}}, expect: {outcome: pass, min_capacity: 4 lb/min}}
      - {given: {equipment: {refrigerant: R-744}}, expect: {outcome: pass, min_capacity: 4 lb/min}}
      - {given: {equipment: {refrigerant: R-14}}, expect: {outcome: fail, min_capacity: 10 lb/min}}
      - {given: {equipment: {refrigerant: {name: R-13, safety_group: A1}}}, expect: {outcome: pass, min_capacity: 8 lb/min}}
      - {given: {equipment: {refrigerant: {name: R-718, safety_group: A1}}}, expect: {outcome: pass, min_capacity: 0.8 lb/min}}
      - {given: {equipment: {refrigerant: R-454B}}, expect: {outcome: incomplete, missing: ["pressure_vessels[0].capacity_factor"]}}
