# The alternative route that both charge rules offer. It assumes that no leak is larger than a pinhole.

parameters:
  alternative_cap:
    value: 150 kg
    description: The largest charge that the alternative route allows.
    source: rd-552-2019
    basis: secondary
  largest_counted_area:
    value: 250 m2
    description: The largest floor area that counts toward a room's volume.
    source: rd-552-2019
    basis: secondary
  assumed_leak:
    value: 10 kg/h
    description: The leak that mechanical ventilation must dilute.
    source: rd-552-2019
    basis: secondary
  k_dilution:
    value: 0.0032 m2
    description: The constant of the formula for each dilution opening.
    source: rd-552-2019
    basis: secondary
  least_released_charge:
    value: 204 g
    description: >
      What flamecheck takes to escape before valves close, whatever is declared. It is the 6.8 g/s for
      30 s that UL 60335-2-40 is believed to take.
    source: flamecheck
    basis: primary

definitions:
  alternative_is_open: >
    equipment.enhanced_tightness and refrigerant.safety_group in ["A1", "A2L"] and location_class == "II"
  alternative_is_met: is_within_alternative_cap and charge_per_volume <= allowed_concentration and does_not_pool
  is_within_alternative_cap: >
    equipment.charge <= min(alternative_cap, if refrigerant.flammable then factor_2l * m3 else unlimited)
  does_not_pool:
    description: A unit lower than 1.8 m needs a fan or a low opening.
    formula: h0 >= 1.8 m or has_diluting_fan or space.opening_area >= min_opening
  charge_per_volume: equipment.charge / counted_volume
  has_diluting_fan:
    formula: >
      equipment.circulation != "none" and not space.pipes_only
      and (not given(equipment.circulation_airflow) or equipment.circulation_airflow >= assumed_leak / rcl)
    description: flamecheck asks of a fan whose airflow is given what the decree asks of an exhaust.
  counted_volume: space.volume * min(1, largest_counted_area / space.area)
  lower_of_rcl_and_qlav: min(rcl, qlav)
  min_opening: k_dilution * equipment.charge / (qlmv * counted_volume)

  # The three safety measures: ventilation, valves and an alarm.
  is_ventilated: has_dilution_openings or exhaust_dilutes_any_charge or exhaust_dilutes_this_charge
  has_dilution_openings: min(space.opening_area, space.upper_opening_area) >= min_opening
  exhaust_dilutes_any_charge: space.exhaust >= assumed_leak / rcl
  exhaust_dilutes_this_charge: space.exhaust > 0 m3/h and equipment.charge <= diluted_charge
  diluted_charge:
    description: What can leak before a room with a smaller exhaust reaches the RCL.
    formula: -(assumed_leak * counted_volume / space.exhaust) * ln(1 - space.exhaust * rcl / assumed_leak)
  is_shut_off: mitigation.shut_off_valves and charge_past_valves <= limit_behind_valves * counted_volume
  charge_past_valves: min(max(mitigation.releasable_charge, least_released_charge), equipment.charge)
  limit_behind_valves: if space.lowest_basement then rcl else qlmv
  alarm_counts:
    description: Where people cannot move freely, an alarm counts only beside another measure.
    formula: mitigation.alarm and (other_measures > 0 or not installation.restricted_movement)
  other_measures: (if is_ventilated then 1 else 0) + (if is_shut_off then 1 else 0)
  measures: other_measures + (if alarm_counts then 1 else 0)

tables:
  allowed_concentration:
    description: The charge allowed for each cubic metre, by the number of safety measures.
    source: rd-552-2019
    basis: secondary
    by: [space.lowest_basement, measures]
    rows:
      - [false, at least 2, unlimited]
      - [false, at least 1, qlav]
      - [false, any, qlmv]
      - [true, at least 2, qlav]
      - [true, at least 1, qlmv]
      - [true, any, lower_of_rcl_and_qlav]

example_design:
  equipment: {type: vrf, refrigerant: R-134a, charge: 90 kg, enhanced_tightness: true, mounting: ceiling}
  installation: {location_class: II, below_ground: false, occupancy: commercial}
  spaces: [{area: 100 m2, height: 3 m}]

rules:
  - id: alternative-conditions
    clause: C.3
    title: The conditions of the alternative route hold
    tags: [valve-credit]
    source: rd-552-2019
    basis: secondary
    for_each: spaces
    applies: alternative_is_open and is_checked_space and alternative_is_met
    confirm: >
      The indoor coil is safe from ice and from a breaking fan. Joints in the room are permanent,
      but for those at the unit; branches are factory-made, there are no field valves, and the pipes
      are protected. The doors are not airtight. A dilution opening starts at most 0.2 m up. A fan
      that is counted stirs the air at the floor. A detector starts each measure that does not run
      always. Valves are outside the room, close on loss of power, and hold a leak to the releasable
      charge. An alarm is seen, is heard 15 dB(A) above the
      background, has its own supply and, for access a, also sounds at a staffed place. The lowest
      floor has mechanical ventilation if the building's largest charge would exceed the QLMV there.
    examples:
      - {given: {}, expect: {outcome: not_applicable, allowed_concentration: 0.28 kg/m3}}
      - {given: {equipment: {charge: 84 kg}}, expect: {outcome: review}}
      - {given: {mitigation: {alarm: true}}, expect: {outcome: review, allowed_concentration: 0.58 kg/m3, measures: 1}}
      - {given: {mitigation: {alarm: true}, installation: {occupancy: institutional}}, expect: {outcome: not_applicable}}
      - {given: {installation: {below_ground: true}}, expect: {outcome: not_applicable, allowed_concentration: 0.21 kg/m3}}
      - {given: {mitigation: {alarm: true}, installation: {below_ground: true}}, expect: {outcome: not_applicable, allowed_concentration: 0.28 kg/m3}}
      - given: {mitigation: {alarm: true, shut_off_valves: true, releasable_charge: 63 kg}, installation: {below_ground: true}}
        expect: {outcome: review, allowed_concentration: 0.58 kg/m3, measures: 2}
      - {given: {mitigation: {shut_off_valves: true, releasable_charge: 84.1 kg}}, expect: {outcome: not_applicable}}
      - given: {equipment: {charge: 150 kg}, mitigation: {alarm: true}, spaces: [{area: 10 m2, height: 3 m, exhaust: 47.62 m3/h}]}
        expect: {outcome: review, allowed_concentration: unlimited}
      - given: {equipment: {charge: 150.1 kg}, mitigation: {alarm: true}, spaces: [{area: 10 m2, height: 3 m, exhaust: 48 m3/h}]}
        expect: {outcome: not_applicable}
      - name: 25 m3/h holds 89.3 kg, and 26 m3/h holds 91.1 kg
        given: {spaces: [{area: 100 m2, height: 3 m, exhaust: 25 m3/h}]}
        expect: {outcome: not_applicable}
      - {given: {spaces: [{area: 100 m2, height: 3 m, exhaust: 26 m3/h}]}, expect: {outcome: review}}
      - given: {spaces: [{area: 100 m2, height: 3 m, opening_area: 35 cm2, upper_opening_area: 35 cm2}]}
        expect: {outcome: review, min_opening: 34.29 cm2}
      - {given: {spaces: [{area: 500 m2, height: 3 m}]}, expect: {outcome: review, counted_volume: 750 m3}}
      - {name: A low unit needs a fan or an opening, given: {equipment: {charge: 1 kg, release_height: 1.79 m}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {charge: 1 kg, mounting: floor, circulation: continuous, circulation_airflow: 47.7 m3/h}}, expect: {outcome: review}}
      - {given: {equipment: {charge: 1 kg, mounting: floor, circulation: continuous, circulation_airflow: 47.6 m3/h}}, expect: {outcome: not_applicable}}
      - name: Some charge escapes before any valve closes
        given: {mitigation: {alarm: true, shut_off_valves: true, releasable_charge: 1 g}, spaces: [{area: 0.36 m2, height: 2 m}]}
        expect: {outcome: not_applicable, measures: 1, least_released_charge: 204 g}
      - {given: {equipment: {charge: 1 kg, mounting: wall}}, expect: {outcome: review}}
      - {given: {equipment: {refrigerant: R-22}}, expect: {outcome: not_applicable, qlav: 0.50 kg/m3}}
      - {given: {equipment: {refrigerant: R-407C}}, expect: {outcome: review, rcl: 0.27 kg/m3, qlmv: 0.44 kg/m3, qlav: 0.49 kg/m3}}
      - {given: {equipment: {refrigerant: R-410A}}, expect: {outcome: review, rcl: 0.39 kg/m3, qlmv: 0.42 kg/m3, qlav: 0.42 kg/m3}}
      - {given: {equipment: {refrigerant: R-744}}, expect: {outcome: not_applicable, rcl: 0.072 kg/m3, qlmv: 0.074 kg/m3, qlav: 0.18 kg/m3}}
      - {given: {equipment: {refrigerant: R-32}}, expect: {outcome: not_applicable, rcl: 0.061 kg/m3, qlmv: 0.063 kg/m3, qlav: 0.15 kg/m3}}
      - {given: {equipment: {refrigerant: R-1234yf}}, expect: {outcome: not_applicable, rcl: 0.058 kg/m3, qlmv: 0.060 kg/m3, qlav: 0.14 kg/m3}}
      - given: {equipment: {refrigerant: {name: R-454B, en_rcl: 0.06 kg/m3, odl: 0.35 kg/m3}}}
        expect: {outcome: not_applicable, qlmv: 0.062 kg/m3, qlav: 0.1505 kg/m3}
      - name: No RCL lifts the lowest basement above the QLAV
        given: {equipment: {refrigerant: {name: R-454B, en_rcl: 0.3 kg/m3, odl: 0.35 kg/m3}, charge: 50 kg}, installation: {below_ground: true}}
        expect: {outcome: not_applicable, allowed_concentration: 0.1505 kg/m3}
      - name: An alarm counts beside another measure, even where people cannot move freely
        given: {mitigation: {alarm: true}, installation: {occupancy: institutional}, spaces: [{area: 100 m2, height: 3 m, exhaust: 26 m3/h}]}
        expect: {outcome: review, measures: 2}

      # The QLMV table: at its edges, and halfway between its rows so that each example holds two cells.
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 49.9 g/mol, en_rcl: 0.275 kg/m3}}}
        expect: {outcome: not_applicable, qlmv: 0.275 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 50 g/mol, en_rcl: 0.049 kg/m3}}}
        expect: {outcome: not_applicable, qlmv: 0.049 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 50 g/mol, en_rcl: 0.05 kg/m3}}}
        expect: {outcome: not_applicable, qlmv: 0.051 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 50 g/mol, en_rcl: 0.075 kg/m3}}}
        expect: {outcome: not_applicable, qlmv: 0.0785 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 50 g/mol, en_rcl: 0.175 kg/m3}}}
        expect: {outcome: not_applicable, qlmv: 0.205 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 74.9 g/mol, en_rcl: 0.275 kg/m3}}}
        expect: {outcome: review, qlmv: 0.403 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 50 g/mol, en_rcl: 0.325 kg/m3}}}
        expect: {outcome: review, qlmv: 0.597 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 75 g/mol, en_rcl: 0.075 kg/m3}}}
        expect: {outcome: not_applicable, qlmv: 0.0795 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 75 g/mol, en_rcl: 0.175 kg/m3}}}
        expect: {outcome: not_applicable, qlmv: 0.2135 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 99.9 g/mol, en_rcl: 0.275 kg/m3}}}
        expect: {outcome: review, qlmv: 0.4655 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 100 g/mol, en_rcl: 0.075 kg/m3}}}
        expect: {outcome: not_applicable, qlmv: 0.0795 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 100 g/mol, en_rcl: 0.175 kg/m3}}}
        expect: {outcome: not_applicable, qlmv: 0.2175 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 124.9 g/mol, en_rcl: 0.275 kg/m3}}}
        expect: {outcome: review, qlmv: 0.508 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 125 g/mol, en_rcl: 0.075 kg/m3}}}
        expect: {outcome: not_applicable, qlmv: 0.08 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 125 g/mol, en_rcl: 0.175 kg/m3}}}
        expect: {outcome: not_applicable, qlmv: 0.22 kg/m3}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, odl: 1 kg/m3, molar_mass: 125 g/mol, en_rcl: 0.275 kg/m3}}}
        expect: {outcome: review, qlmv: 0.5415 kg/m3}
