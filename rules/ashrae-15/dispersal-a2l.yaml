applies: is_a2l_comfort and reaches_rooms

parameters:
  concentration_factor:
    value: 0.5
    description: The share of the LFL allowed in a room whose air is circulated.
    source: none
    basis: unconfirmed
  clearing_time:
    value: 4 min
    description: The time in which ventilation must carry off the excess charge.
    source: none
    basis: unconfirmed
  ventilation_margin:
    value: 2
    description: The safety factor on that ventilation.
    source: none
    basis: unconfirmed

definitions:
  default_charge:
    formula: space.default_charge
    description: The default charge of Tables 7-1 and 7-2. An overlay may replace this with the table itself.
  edvc:
    formula: >
      if equipment.circulation != "none" then effective_volume * refrigerant.lfl * concentration_factor * occupancy_factor
      else default_charge * lfl_factor * occupancy_factor
    description: The effective dispersal volume charge, with circulation or without.
    source: none
    basis: unconfirmed

tables:
  lfl_factor:
    description: The factor of Table 7-3. Its edition is not known.
    source: none
    basis: unconfirmed
    by: [refrigerant.name]
    rows:
      - [R-32, 1.00]
      - [R-452B, 1.02]
      - [R-454A, 0.92]
      - [R-454B, 0.97]
      - [R-454C, 0.95]
      - [R-457A, 0.71]
      - [any, refrigerant.lfl_factor]

example_design:
  equipment: {refrigerant: R-32, application: comfort, charge: 15.3 kg, circulation: continuous}
  installation: {location: occupied-space, probability: high, occupancy: commercial}
  spaces: [{area: 40 m2, height: 2.5 m}]

rules:
  - id: dispersal-charge
    clause: "7.6.1"
    title: The class 2L charge suits the room
    tags: [charge-limit]
    source: none
    basis: unconfirmed
    for_each: spaces
    applies: leak_reaches_space
    let:
      min_exhaust: ventilation_margin * (released - edvc) / (clearing_time * refrigerant.lfl)
    routes:
      - name: Within the dispersal volume charge
        require: released <= edvc
      - name: Connected spaces
        clause: "7.2.3"
        when: rooms_are_connected and equipment.circulation != "none"
        require: >
          released <= edvc * (space.volume + space.connected_volume) / space.volume
          and space.opening_area >= min_opening
      - name: Mechanical ventilation
        clause: "7.6.4"
        when: space.exhaust > 0 m3/h
        require: space.exhaust >= min_exhaust
      - name: Nothing but pipe
        when: space.pipes_only
        confirm: The pipe in the room is continuous, or its joints have been tested.
    remedy: >
      Reduce the charge, circulate the room's air, connect the room to others, ventilate it, or fit
      shut-off valves.
    examples:
      - {given: {}, expect: {outcome: pass, edvc: 15.3 kg}}
      - {given: {equipment: {charge: 15.31 kg}}, expect: {outcome: fail}}
      - {given: {installation: {occupancy: institutional}}, expect: {outcome: fail, edvc: 7.65 kg}}
      - name: Without circulation the default charge is asked for
        given: {equipment: {circulation: none}}
        expect: {outcome: incomplete, missing: ["spaces[0].default_charge"]}
      - {given: {equipment: {circulation: none, charge: 2 kg}, spaces: [{default_charge: 2 kg}]}, expect: {outcome: pass, edvc: 2 kg}}
      - {given: {equipment: {circulation: none, refrigerant: R-452B}, spaces: [{default_charge: 1 kg}]}, expect: {outcome: fail, edvc: 1.02 kg}}
      - {given: {equipment: {circulation: none, refrigerant: R-454A}, spaces: [{default_charge: 1 kg}]}, expect: {outcome: fail, edvc: 0.92 kg}}
      - {given: {equipment: {circulation: none, refrigerant: R-454B}, spaces: [{default_charge: 1 kg}]}, expect: {outcome: fail, edvc: 0.97 kg}}
      - {given: {equipment: {circulation: none, refrigerant: R-454C}, spaces: [{default_charge: 1 kg}]}, expect: {outcome: fail, edvc: 0.95 kg}}
      - {given: {equipment: {circulation: none, refrigerant: R-457A}, spaces: [{default_charge: 1 kg}]}, expect: {outcome: fail, edvc: 0.71 kg}}
      - {given: {spaces: [{volume: 50 m3, exhaust: 750 m3/h}]}, expect: {outcome: pass, min_exhaust: 750 m3/h}}
      - {given: {spaces: [{volume: 50 m3, exhaust: 749 m3/h}]}, expect: {outcome: fail}}
      - given: {spaces: [{area: 20 m2, height: 2.5 m, connected_area: 20 m2, opening_area: 0.19 m2}]}
        expect: {outcome: pass, route: Connected spaces, min_opening: 0.1866 m2}
      - given: {units: ip, spaces: [{area: 20 m2, height: 2.5 m, connected_area: 20 m2, opening_area: 0.18 m2}]}
        expect: {outcome: fail, min_opening: 0.1863 m2}
      - {given: {spaces: [{volume: 1 m3, pipes_only: true}]}, expect: {outcome: review}}
      - {given: {equipment: {application: industrial}}, expect: {outcome: not_applicable}}
      - name: The connected rooms together hold only 14.9 kg
        given: {spaces: [{area: 20 m2, height: 2.5 m, connected_area: 19 m2, opening_area: 1 m2}]}
        expect: {outcome: fail}
