applies: refrigerant.flammable

parameters:
  m1_volume: {value: 4 m3, description: "The first cap, as a multiple of the LFL.", source: rd-552-2019, basis: secondary}
  m2_volume: {value: 26 m3, description: "The second cap, as a multiple of the LFL.", source: rd-552-2019, basis: secondary}
  m3_volume: {value: 130 m3, description: "The third cap, as a multiple of the LFL.", source: rd-552-2019, basis: secondary}
  factor_2l:
    value: 1.5
    description: How much larger each cap is for class 2L.
    source: rd-552-2019
    basis: secondary
  room_share:
    value: 20 %
    description: The share of the LFL allowed in a room, for uses other than comfort.
    source: rd-552-2019
    basis: secondary
  k_layer:
    value: 2.5 m^1.75/kg^0.25
    description: The constant of the comfort formula.
    source: rd-552-2019
    basis: secondary

definitions:
  m1: m1_volume * refrigerant.lfl
  m2: m2_volume * refrigerant.lfl
  m3: m3_volume * refrigerant.lfl
  any_room_charge: if refrigerant.flammability_class == "2L" then factor_2l * m1 else m1
  by_lfl: room_share * refrigerant.lfl * space.volume
  by_lfl_if_sealed: if equipment.sealed then by_lfl else 0 kg
  h0:
    formula: if equipment.is_movable then 0.6 m else declared_height
    label: release height
  declared_height: >
    if given(equipment.release_height) or equipment.ducted
    then max(min(equipment.release_height, 2.2 m), 0.6 m) else mounting_height
  comfort_formula: k_layer * refrigerant.lfl ** 1.25 * h0 * sqrt(space.area)
  by_comfort:
    formula: if refrigerant.molar_mass > 42 g/mol then max(comfort_formula, any_room_charge) else any_room_charge
    description: The formula starts above the first cap, and holds only for a gas well heavier than air.
    source: rd-552-2019
    basis: secondary
  sealed_flammability_charge: if equipment.sealed then max(any_room_charge, sealed_charge) else 0 kg

tables:
  mounting_height:
    description: The height of each mounting in the comfort formula.
    source: rd-552-2019
    basis: secondary
    by: [equipment.mounting]
    rows:
      - [floor, 0.6 m]
      - [window, 1.0 m]
      - [wall, 1.8 m]
      - [ceiling, 2.2 m]
  table_c2:
    description: The charge allowed by flammability.
    source: rd-552-2019
    basis: secondary
    by:
      - refrigerant.flammability_class
      - location_class
      - installation.access
      - equipment.application == "comfort"
      - is_below_ground
      - installation.sparsely_occupied
    rows:
      # class, location, access, comfort, below ground, sparsely occupied, charge
      - ["1", any,     any,    any,   any,   any,   unlimited]
      - [2L,  III,     any,    any,   any,   any,   unlimited]
      - [2L,  IV,      any,    any,   any,   any,   factor_2l * m3]
      - [2L,  [I, II], any,    true,  any,   any,   "min(by_comfort, factor_2l * m2)"]
      - [2L,  [I, II], a,      false, any,   any,   "min(by_lfl, factor_2l * m2)"]
      - [2L,  I,       c,      false, any,   true,  "min(by_lfl, 50 kg)"]
      - [2L,  II,      c,      false, any,   true,  unlimited]
      - [2L,  I,       [b, c], false, any,   any,   "min(by_lfl, factor_2l * m2)"]
      - [2L,  II,      [b, c], false, any,   any,   "min(by_lfl, 25 kg)"]

      - ["2", III,     any,    any,   any,   any,   unlimited]
      - ["2", IV,      any,    any,   any,   any,   m3]
      - ["2", [I, II], any,    true,  any,   any,   "min(by_comfort, m2)"]
      - ["2", [I, II], [a, b], false, any,   any,   "min(by_lfl, m2)"]
      - ["2", [I, II], c,      false, true,  any,   "min(by_lfl, m2)"]
      - ["2", I,       c,      false, false, any,   "min(by_lfl, 10 kg)"]
      - ["2", II,      c,      false, false, any,   "min(by_lfl, 25 kg)"]

      - ["3", III,     a,      any,   any,   any,   5 kg]
      - ["3", III,     b,      any,   any,   any,   10 kg]
      - ["3", III,     c,      any,   any,   any,   unlimited]
      - ["3", IV,      any,    any,   any,   any,   m3]
      - ["3", [I, II], any,    true,  any,   any,   "min(by_comfort, max(m2, 1.5 kg))"]
      - ["3", [I, II], a,      false, true,  any,   "min(by_lfl_if_sealed, 1 kg)"]
      - ["3", [I, II], a,      false, false, any,   "min(by_lfl_if_sealed, 1.5 kg)"]
      - ["3", [I, II], [b, c], false, true,  any,   "min(by_lfl, 1 kg)"]
      - ["3", [I, II], b,      false, false, any,   "min(by_lfl, 2.5 kg)"]
      - ["3", I,       c,      false, false, any,   "min(by_lfl, 10 kg)"]
      - ["3", II,      c,      false, false, any,   "min(by_lfl, 25 kg)"]

# The room is so large that each cell's cap shows.
example_design:
  equipment: {type: split, application: industrial, refrigerant: R-290, charge: 3 kg, sealed: false, mounting: ceiling}
  installation: {access: a, location_class: I, below_ground: false}
  spaces: [{area: 10000 m2, height: 5 m}]

exemptions:
  - id: first-cap
    clause: C.1
    title: A comfort or sealed system with a charge up to the first cap may go in any room
    source: rd-552-2019
    basis: secondary
    for_each: spaces
    applies: refrigerant.flammable
    require: equipment.charge <= (if equipment.application == "comfort" then any_room_charge else sealed_flammability_charge)
    examples:
      - {given: {equipment: {application: comfort, charge: 152 g}}, expect: {outcome: pass}}
      - {given: {equipment: {sealed: true, charge: 153 g}}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 1 g}}, expect: {outcome: fail}}

rules:
  - id: flammability-charge
    clause: C.1
    title: The charge is within the limit for flammability
    tags: [charge-limit]
    source: rd-552-2019
    basis: secondary
    for_each: spaces
    applies: is_checked_space
    let:
      max_charge: max(table_c2, sealed_flammability_charge)
      portable_height: if given(space.height) then min(space.height, 2.2 m) else 2.2 m
    routes:
      - name: Table C.2
        require: equipment.charge <= max_charge
        needs:
          - rule: sparse-occupancy
            when: >
              refrigerant.flammability_class == "2L" and installation.access == "c" and equipment.application != "comfort"
              and location_class in ["I", "II"] and equipment.charge > min(by_lfl, factor_2l * m2)
      - name: Sealed portable unit
        clause: C.2
        when: >
          equipment.circulation == "continuous" and equipment.sealed and equipment.application == "comfort"
          and equipment.may_be_movable
        require: equipment.charge <= min(2 * m1, 0.25 * refrigerant.lfl * portable_height * space.area)
        needs: [portable-unit-tests]
      - name: Alternative risk management
        clause: C.3
        when: alternative_is_open
        require: alternative_is_met
        needs: [alternative-conditions]
    remedy: Reduce the charge, mount the unit higher, use a larger room, or move the circuit outdoors.
    note: >
      For comfort, a charge up to the first cap may go in any room, sealed or not, since the decree
      starts its formula above that cap. A release height counts between 0.6 and 2.2 m.
    examples:
      - {given: {equipment: {refrigerant: R-32}, installation: {location_class: III}}, expect: {outcome: pass, max_charge: unlimited}}
      - {given: {equipment: {refrigerant: R-32}, installation: {location_class: IV}}, expect: {outcome: pass, max_charge: 59.865 kg}}
      - {given: {equipment: {refrigerant: R-32, application: comfort}}, expect: {outcome: pass, max_charge: 11.973 kg}}
      - {given: {equipment: {refrigerant: R-32}}, expect: {outcome: pass, max_charge: 11.973 kg}}
      - {given: {equipment: {refrigerant: R-32}, installation: {access: c, sparsely_occupied: true}}, expect: {outcome: pass, max_charge: 50 kg, needs: []}}
      - name: Above 11.973 kg, the charge relies on there being few people
        given: {equipment: {refrigerant: R-32, charge: 12 kg}, installation: {access: c, sparsely_occupied: true}}
        expect: {outcome: pass, needs: [sparse-occupancy]}
      - given: {equipment: {refrigerant: R-32}, installation: {access: c, sparsely_occupied: true, location_class: II}}
        expect: {outcome: pass, max_charge: unlimited}
      - {given: {equipment: {refrigerant: R-32}, installation: {access: b}}, expect: {outcome: pass, max_charge: 11.973 kg}}
      - {given: {equipment: {refrigerant: R-32}, installation: {access: b, location_class: II}}, expect: {outcome: pass, max_charge: 25 kg}}

      - {given: {equipment: {refrigerant: R-152a}, installation: {location_class: III}}, expect: {outcome: pass, max_charge: unlimited}}
      - {given: {equipment: {refrigerant: R-152a}, installation: {location_class: IV}}, expect: {outcome: pass, max_charge: 16.9 kg}}
      - {given: {equipment: {refrigerant: R-152a, application: comfort}}, expect: {outcome: pass, max_charge: 3.38 kg}}
      - {given: {equipment: {refrigerant: R-152a}, installation: {access: b}}, expect: {outcome: pass, max_charge: 3.38 kg}}
      - {given: {equipment: {refrigerant: R-152a}, installation: {access: c, below_ground: true}}, expect: {outcome: pass, max_charge: 3.38 kg}}
      - {given: {equipment: {refrigerant: R-152a}, installation: {access: c}}, expect: {outcome: pass, max_charge: 10 kg}}
      - {given: {equipment: {refrigerant: R-152a}, installation: {access: c, location_class: II}}, expect: {outcome: pass, max_charge: 25 kg}}

      - {given: {installation: {location_class: III}}, expect: {outcome: pass, max_charge: 5 kg}}
      - name: A chiller outdoors is in class III
        given: {equipment: {type: chiller}, installation: {location: outdoors, location_class: ~}}
        expect: {outcome: pass, max_charge: 5 kg}
      - {given: {installation: {location_class: III, access: b}}, expect: {outcome: pass, max_charge: 10 kg}}
      - {given: {installation: {location_class: III, access: c}}, expect: {outcome: pass, max_charge: unlimited}}
      - {given: {installation: {location_class: IV}}, expect: {outcome: pass, max_charge: 4.94 kg}}
      - {given: {equipment: {application: comfort}}, expect: {outcome: fail, max_charge: 1.5 kg}}
      - {given: {equipment: {sealed: true}, installation: {below_ground: true}}, expect: {outcome: fail, max_charge: 1 kg}}
      - {given: {equipment: {sealed: true, charge: 1.5 kg}}, expect: {outcome: pass, max_charge: 1.5 kg}}
      - {name: Only sealed systems, given: {equipment: {charge: 1 g}}, expect: {outcome: fail}}
      - {given: {installation: {access: c, below_ground: true}}, expect: {outcome: fail, max_charge: 1 kg}}
      - name: The lowest basement is below ground, whatever the installation says
        given: {installation: {access: c}, spaces: [{volume: 50000 m3, lowest_basement: true}]}
        expect: {outcome: fail, max_charge: 1 kg}
      - {given: {installation: {access: b}}, expect: {outcome: fail, max_charge: 2.5 kg}}
      - {given: {installation: {access: c}}, expect: {outcome: pass, max_charge: 10 kg}}
      - {given: {installation: {access: c, location_class: II}}, expect: {outcome: pass, max_charge: 25 kg}}

      - {given: {installation: {access: b}, spaces: [{volume: 100 m3}]}, expect: {outcome: fail, max_charge: 760 g}}
      - {given: {equipment: {sealed: true}, spaces: [{volume: 1 m3}]}, expect: {outcome: fail, max_charge: 152 g}}
      - {given: {equipment: {refrigerant: R-32, sealed: true}, spaces: [{volume: 1 m3}]}, expect: {outcome: fail, max_charge: 1.842 kg}}
      - {given: {equipment: {refrigerant: R-441A, sealed: true}, spaces: [{volume: 1 m3}]}, expect: {outcome: fail, max_charge: 150 g}}
      - {given: {equipment: {application: comfort, mounting: floor}, spaces: [{area: 100 m2}]}, expect: {outcome: fail, max_charge: 251.7 g}}
      - {given: {equipment: {application: comfort, mounting: window}, spaces: [{area: 100 m2}]}, expect: {outcome: fail, max_charge: 419.4 g}}
      - {given: {equipment: {application: comfort, mounting: wall}, spaces: [{area: 100 m2}]}, expect: {outcome: fail, max_charge: 755.0 g}}
      - {given: {equipment: {application: comfort}, spaces: [{area: 100 m2}]}, expect: {outcome: fail, max_charge: 922.8 g}}
      - {given: {equipment: {application: comfort, release_height: 4 m}}, expect: {outcome: fail, h0: 2.2 m}}
      - {given: {equipment: {application: comfort, release_height: 0 m}}, expect: {outcome: fail, h0: 0.6 m}}
      - name: The formula does not hold for a light gas
        given: {equipment: {application: comfort, refrigerant: {name: X, safety_group: A3, lfl: 38 g/m3, molar_mass: 42 g/mol}}}
        expect: {outcome: fail, max_charge: 152 g}
      - given: {equipment: {application: comfort, refrigerant: {name: X, safety_group: A3, lfl: 38 g/m3, molar_mass: 42.1 g/mol}}}
        expect: {outcome: fail, max_charge: 1.5 kg}
      - given:
          equipment: {type: portable, application: comfort, charge: 209 g, sealed: true, circulation: continuous, mounting: floor}
          spaces: [{area: 10 m2}]
        expect: {outcome: pass, route: Sealed portable unit, limit: 209 g}
      - name: A higher room counts as 2.2 m
        given:
          equipment: {type: portable, application: comfort, charge: 209 g, sealed: true, circulation: continuous, mounting: floor}
          spaces: [{area: 10 m2, height: 3 m}]
        expect: {outcome: pass, limit: 209 g, needs: [portable-unit-tests]}
      - given:
          equipment: {type: portable, application: comfort, charge: 305 g, sealed: true, circulation: continuous, mounting: floor}
          spaces: [{area: 20 m2}]
        expect: {outcome: fail, limit: 304 g}
      - name: A portable unit stands on the floor, whatever its mounting says
        given: {equipment: {type: portable, application: comfort}, spaces: [{area: 100 m2}]}
        expect: {outcome: fail, max_charge: 251.7 g}

  - id: portable-unit-tests
    clause: C.2
    title: The portable unit earns its higher limit
    source: rd-552-2019
    basis: secondary
    applies: equipment.is_movable
    evidence_for: [equipment.charge]
    confirm: The unit is one sealed package, and its fan keeps running when the compressor stops.
    examples:
      - {given: {equipment: {type: portable}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: mounting-fits-space
    title: The room is as high as the mounting's reference height
    tags: [charge-premise]
    source: none
    basis: unconfirmed
    for_each: spaces
    applies: >
      equipment.application == "comfort" and location_class in ["I", "II"] and equipment.charge > any_room_charge
      and equipment.mounting in ["wall", "ceiling"] and not given(equipment.release_height)
    require: space.height >= mounting_height
    remedy: The charge limit counted on a height that the room does not have. Give equipment.release_height.
    examples:
      - {given: {equipment: {application: comfort}, spaces: [{height: 2.2 m}]}, expect: {outcome: pass}}
      - {given: {equipment: {application: comfort}, spaces: [{height: 2.19 m}]}, expect: {outcome: fail}}
