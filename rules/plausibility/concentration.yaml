# Rooms that no standard judged, and a second opinion on those that passed.

applies: given(spaces)

parameters:
  assumed_room_height:
    value: 2.2 m
    description: The height of a room whose height is not given.
    source: flamecheck
    basis: primary
  least_release:
    value: 204 g
    description: At least this much is taken to escape, however fast the valves close.
    source: flamecheck
    basis: primary

definitions:
  free_volume: if given(space.volume) or given(space.height) then space.volume else space.area * assumed_room_height
  mixing_volume:
    formula: >
      if equipment.ducted and equipment.circulation != "none" and equipment.ducts_are_credited and not space.pipes_only
      then sum(free_volume for space in spaces if not space.pipes_only and not is_machinery_room)
      else free_volume
    description: The room's free volume, or that of all the served rooms where the standards count on the ducts.
  leaked_charge:
    formula: >
      if mitigation.shut_off_valves and mitigation.valves_are_credited
         and (given(mitigation.releasable_charge) or given(mitigation.isolated_charge))
      then min(equipment.charge, max(charge_behind_valves, declared_release, least_release, rapid_leak_rate * time_to_close))
      else equipment.charge
    description: What can leak. Valves count only where the standards count on them, or their evidence is given.
  declared_release: if given(mitigation.releasable_charge) then mitigation.releasable_charge else 0 kg
  mixed_concentration: leaked_charge / mixing_volume

example_design:
  standards: [iec-60335-2-40]
  equipment: {type: split, application: comfort, refrigerant: R-290, charge: 304 g, mounting: ceiling}
  installation: {location: occupied-space}
  spaces: [{area: 20 m2, height: 2.5 m}]

rules:
  - id: room-not-judged
    title: A listed room that no rule judged has been considered
    tags: [not-judged, charge-premise]
    source: flamecheck
    basis: primary
    for_each: spaces
    applies: >
      not space.is_judged
      or (space.lacks_charge_rule and refrigerant.flammable and has_lfl and given(equipment.charge)
          and (given(space.area) or given(space.volume)) and mixed_concentration > refrigerant.lfl)
    evidence_for: [equipment.type, installation.location]
    routes:
      - name: The whole charge would not make it flammable
        when: refrigerant.flammable and has_lfl and (given(space.area) or given(space.volume))
        require: mixed_concentration <= refrigerant.lfl
        confirm: &out_of_reach >
          No leak can reach this room. If one can, correct the equipment's type, location or system
          class, or add a standard that limits the charge, so that the room is checked.
      - name: A leak cannot reach it
        confirm: *out_of_reach
    examples:
      - given: {equipment: {type: monobloc}, installation: {location: outdoors}}
        expect: {outcome: review, route: The whole charge would not make it flammable}
      - given: {equipment: {type: monobloc, charge: 2 kg}, installation: {location: outdoors}}
        expect: {outcome: review, route: A leak cannot reach it}
      - {given: {}, expect: {outcome: not_applicable}}
      - name: A standard on ignition sources does not judge a room that could become flammable
        given: {standards: [en-1127-1], spaces: [{volume: 7.9 m3}]}
        expect: {outcome: review}
      - {given: {standards: [en-1127-1], spaces: [{volume: 8 m3}]}, expect: {outcome: not_applicable}}

  - id: mixed-concentration
    title: What can leak, mixed into the room, stays below the LFL
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    for_each: spaces
    applies: >
      space.is_judged and space.is_within_limits and refrigerant.flammable and has_lfl
      and not is_machinery_room and not is_in_enclosure
    let:
      times_lfl: mixed_concentration / refrigerant.lfl
    evidence_for: [leak-test]
    routes:
      - name: Below the LFL
        require: mixed_concentration <= refrigerant.lfl
      - name: A small charge
        title: The charge is exempt as small, although it could make this room flammable
        when: space.is_exempt
        require: "true"
      - name: The credit can be relied on
        when: mixed_concentration > refrigerant.lfl
        confirm: >
          The room meets its limit only through a credit, a supplied number or a formula that does not see
          its real volume. Mixed into the room, what can leak is {times_lfl} times the LFL. An assessment
          of this room shows that it is safe all the same.
    notices:
      - outcome: pass
        when: space.is_exempt and mixed_concentration > refrigerant.lfl
        text: Mixed into the room, the charge is {times_lfl} times the LFL.
    note: A machinery room and a room with a ventilated enclosure have their own rules for ventilation instead.
    examples:
      - {given: {spaces: [{area: 20 m2, volume: 8 m3}]}, expect: {outcome: pass, times_lfl: 1}}
      - {given: {spaces: [{area: 20 m2, volume: 7.9 m3}]}, expect: {outcome: review}}
      - {given: {equipment: {charge: 152 g}, spaces: [{area: 1 m2}]}, expect: {outcome: pass, route: A small charge, free_volume: 2.2 m3}}
      - {name: A room that fails needs no second opinion, given: {spaces: [{area: 1 m2}]}, expect: {outcome: not_applicable}}
      - name: Valves that the standard does not count on are not counted here either
        given: {mitigation: {shut_off_valves: true, releasable_charge: 1 g}, spaces: [{area: 20 m2, volume: 7.9 m3}]}
        expect: {outcome: review, leaked_charge: 304 g}
      - given:
          standards: ["iec-60335-2-40:7"]
          equipment: {charge: 900 g}
          mitigation: {shut_off_valves: true, releasable_charge: 300 g}
        expect: {outcome: pass, leaked_charge: 300 g}
      - name: Valves with evidence count even where the charge does not need them
        given:
          mitigation: {shut_off_valves: true, releasable_charge: 1 g}
          spaces: [{area: 20 m2, volume: 7.9 m3}]
          evidence: {valve-construction: {by: Test house, document: Valve test report}}
        expect: {outcome: pass, leaked_charge: 204 g}
      - given:
          equipment: {refrigerant: R-32, charge: 10 kg, ducted: true, release_height: 0 m, circulation: continuous, circulation_airflow: 2000 m3/h}
          spaces: [{area: 2 m2, height: 2.5 m}, {area: 38 m2, height: 2.5 m}]
        expect: {outcome: pass, mixing_volume: 100 m3}
