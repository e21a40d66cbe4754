parameters:
  sealed_volume:
    value: 20 m3
    description: The charge of a sealed system that may go in any room, as a multiple of the toxicity limit.
    source: rd-552-2019
    basis: secondary
  sealed_charge:
    value: 150 g
    description: The charge of a sealed system that may go in any room, toxicity class B apart.
    source: rd-552-2019
    basis: secondary

definitions:
  is_checked_space:
    formula: >
      location_class in ["III", "IV"] or count(spaces) == 1 or not space.machinery_room
      or all(other.machinery_room for other in spaces)
    description: In classes I and II a machinery room is left out, as long as another room is listed.
  location_class: if is_wholly_outdoors and not given(installation.location_class) then "III" else installation.location_class
  is_wholly_outdoors: >
    given(installation.location) and installation.location == "outdoors"
    and equipment.type in ["chiller", "monobloc"] and not equipment.ducted
  is_below_ground: installation.below_ground or space.lowest_basement
  toxicity_location: >
    if location_class == "I" then "I" else if location_class == "II" then "II"
    else if location_class == "III" then "III" else enclosure.location_class
  toxicity_limit: max(refrigerant.atel_odl, refrigerant.practical_limit)
  by_volume: toxicity_limit * space.volume
  hard_to_leave: is_below_ground or installation.upper_floor_without_exit
  sealed_toxicity_charge: >
    if not equipment.sealed then 0 kg
    else if refrigerant.toxicity_class == "A" then max(sealed_volume * toxicity_limit, sealed_charge)
    else sealed_volume * toxicity_limit

tables:
  table_c1:
    description: The charge allowed by toxicity.
    source: rd-552-2019
    basis: secondary
    by:
      - refrigerant.toxicity_class
      - installation.access
      - toxicity_location
      - hard_to_leave
      - installation.sparsely_occupied
    rows:
      # class, access, location, hard to leave, sparsely occupied, charge
      - [any, any,    III,     any,   any,   unlimited]
      - [A,   a,      [I, II], any,   any,   by_volume]
      - [A,   [b, c], I,       true,  any,   by_volume]
      - [A,   [b, c], I,       false, any,   unlimited]
      - [A,   [b, c], II,      any,   any,   unlimited]
      - [B,   a,      [I, II], any,   any,   "if equipment.sorption then min(by_volume, 2.5 kg) else by_volume"]
      - [B,   b,      I,       true,  any,   by_volume]
      - [B,   b,      II,      true,  any,   25 kg]
      - [B,   b,      I,       false, any,   10 kg]
      - [B,   b,      II,      false, true,  unlimited]
      - [B,   b,      II,      false, false, 25 kg]
      - [B,   c,      I,       any,   true,  if installation.emergency_exits then 50 kg else 10 kg]
      - [B,   c,      II,      any,   true,  unlimited]
      - [B,   c,      I,       any,   false, 10 kg]
      - [B,   c,      II,      any,   false, 25 kg]

example_design:
  equipment: {refrigerant: R-123, charge: 11 kg, sealed: false}
  installation: {access: b, location_class: I, below_ground: false, upper_floor_without_exit: false}
  spaces: [{area: 20 m2, height: 2.5 m}]

rules:
  - id: toxicity-charge
    clause: C.1
    title: The charge is within the limit for toxicity
    tags: [charge-limit]
    source: rd-552-2019
    basis: secondary
    for_each: spaces
    applies: is_checked_space
    let:
      max_charge: max(table_c1, sealed_toxicity_charge)
    routes:
      - name: Table C.1
        require: equipment.charge <= max_charge
        needs:
          - rule: sparse-occupancy
            when: refrigerant.toxicity_class == "B" and toxicity_location != "III" and equipment.charge > 10 kg
      - name: Alternative risk management
        clause: C.3
        when: alternative_is_open
        require: alternative_is_met
        needs: [alternative-conditions]
    remedy: Reduce the charge, use a larger room, or move the compressor and vessels out of occupied space.
    examples:
      - {given: {equipment: {refrigerant: R-410A, charge: 22 kg}, installation: {access: a}}, expect: {outcome: pass, max_charge: 22 kg}}
      - {given: {equipment: {refrigerant: R-410A, charge: 22.1 kg}, installation: {access: a, location_class: II}}, expect: {outcome: fail}}
      - {given: {equipment: {refrigerant: R-410A, charge: 23 kg}, installation: {below_ground: true}}, expect: {outcome: fail}}
      - {given: {equipment: {refrigerant: R-410A}}, expect: {outcome: pass, max_charge: unlimited}}
      - {given: {equipment: {refrigerant: R-410A}, installation: {location_class: II, below_ground: true}}, expect: {outcome: pass, max_charge: unlimited}}
      - {given: {installation: {access: a, location_class: III}}, expect: {outcome: pass, max_charge: unlimited}}
      - {given: {installation: {access: a}}, expect: {outcome: fail, max_charge: 5 kg}}
      - {given: {equipment: {sorption: true}, installation: {access: a}}, expect: {outcome: fail, max_charge: 2.5 kg}}
      - {given: {installation: {upper_floor_without_exit: true}}, expect: {outcome: fail, max_charge: 5 kg}}
      - {given: {installation: {location_class: II, below_ground: true, sparsely_occupied: true}}, expect: {outcome: pass, max_charge: 25 kg}}
      - {given: {}, expect: {outcome: fail, max_charge: 10 kg}}
      - {given: {installation: {location_class: II, sparsely_occupied: true}}, expect: {outcome: pass, max_charge: unlimited}}
      - {given: {installation: {location_class: II}}, expect: {outcome: pass, max_charge: 25 kg}}
      - {given: {installation: {access: c, sparsely_occupied: true, emergency_exits: true}}, expect: {outcome: pass, max_charge: 50 kg}}
      - name: Above 10 kg, the charge relies on there being few people
        given: {equipment: {charge: 10.1 kg}, installation: &sparse {access: c, sparsely_occupied: true, emergency_exits: true}}
        expect: {outcome: pass, needs: [sparse-occupancy]}
      - {given: {equipment: {charge: 10 kg}, installation: *sparse}, expect: {outcome: pass, needs: []}}
      - {given: {installation: {access: c, sparsely_occupied: true}}, expect: {outcome: fail, max_charge: 10 kg}}
      - {given: {installation: {access: c, location_class: II, sparsely_occupied: true}}, expect: {outcome: pass, max_charge: unlimited}}
      - {given: {installation: {access: c, location_class: IV}}, expect: {outcome: fail, max_charge: 10 kg}}
      - {given: {installation: {access: c, location_class: IV}, enclosure: {location_class: II}}, expect: {outcome: pass, max_charge: 25 kg}}
      - name: A sealed system counts on 20 m3
        given: {equipment: {sealed: true}, installation: {access: a}, spaces: [{volume: 1 m3}]}
        expect: {outcome: fail, max_charge: 2 kg}
      - given:
          equipment: {refrigerant: {name: X, safety_group: A1, atel_odl: 2 g/m3, practical_limit: 1 g/m3}, sealed: true}
          installation: {access: a}
        expect: {outcome: fail, max_charge: 150 g}
      - name: The machinery room of a class II system is not an occupied space
        given:
          equipment: {refrigerant: R-410A}
          installation: {access: a, location_class: II, location: machinery-room}
          spaces: [{volume: 1 m3, machinery_room: true}, {volume: 50 m3}]
        expect: {outcome: pass, max_charge: 22 kg}

  - id: sparse-occupancy
    clause: C.1
    title: Few enough people are in the room for the higher limit
    source: rd-552-2019
    basis: secondary
    applies: installation.sparsely_occupied
    confirm: There is less than one person for every 10 m², and any emergency exits that are counted are there.
    examples:
      - {given: {installation: {sparsely_occupied: true}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}
