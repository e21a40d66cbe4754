# A system that is built so that only a small leak need be assumed. This file adds to the rule room-charge of charge.yaml.

parameters:
  most_counted_units:
    value: 4
    description: The largest number of indoor units that each add m2 to the charge of a system with enhanced tightness.
    source: daikin-vrv-5-2020
    basis: secondary
  least_tight_height:
    value: 1.8 m
    description: The lowest unit or duct opening for which a maker gives the limits of enhanced tightness.
    source: daikin-vrv-5-es
    basis: secondary
  share_with_no_measure:
    value: 0.25
    description: The share of the LFL allowed with enhanced tightness and no safety measure.
    source: none
    basis: unconfirmed
  share_with_one_measure:
    value: 0.5
    description: The share of the LFL allowed with enhanced tightness and one safety measure, or with two in the lowest basement.
    source: none
    basis: unconfirmed
  share_with_openings:
    value: 0.5
    description: The share of the LFL allowed with enhanced tightness over rooms joined by openings, with an alarm. It reproduces a maker's example.
    source: daikin-vrv-5-guide
    basis: secondary
  tight_lower_opening:
    value: 0.012 m2
    description: The lower opening for that. The upper one is half as large.
    source: daikin-vrv-5-guide
    basis: secondary
  share_behind_valves:
    value: 0.5
    description: >
      The share of the LFL that the releasable charge may reach in the room, for valves to count as a
      measure. A maker sets such a limit, but its value is not known. This one is flamecheck's own.
    source: none
    basis: unconfirmed
  diluted_leak:
    value: 10 kg/h
    description: The leak that an exhaust must dilute to count as a measure. It is taken from EN 378.
    source: none
    basis: unconfirmed
  diluted_share:
    value: 20 %
    description: The share of the LFL to which it must dilute that leak. It is taken from EN 378.
    source: none
    basis: unconfirmed

definitions:
  tight_height:
    formula: min(space.height, mixed_height, max(h0, least_tight_height))
    description: The height that counts with enhanced tightness. One maker counts only 1.8 m for a wall unit.
  tight_room_charge: refrigerant.lfl * tight_height * area
  exhaust_is_a_measure: space.exhaust >= diluted_leak / (diluted_share * refrigerant.lfl)
  valves_are_a_measure: mitigation.shut_off_valves and releasable <= share_behind_valves * tight_room_charge
  measures: >
    (if exhaust_is_a_measure then 1 else 0) + (if valves_are_a_measure then 1 else 0)
    + (if mitigation.alarm then 1 else 0)
  measures_needed: >
    if equipment.charge <= share_with_no_measure * tight_room_charge then 0
    else if equipment.charge <= share_with_one_measure * tight_room_charge and not space.lowest_basement then 1
    else 2
  max_tight_room_charge: if tight_share == unlimited then unlimited else tight_share * tight_room_charge
  max_tight_total: min(equipment.indoor_units, most_counted_units) * m2

tables:
  tight_share:
    description: The share of the LFL allowed with enhanced tightness, by the number of safety measures.
    source: none
    basis: unconfirmed
    by: [space.lowest_basement, measures]
    rows:
      - [false, at least 2, unlimited]
      - [false, at least 1, share_with_one_measure]
      - [true, at least 2, share_with_one_measure]
      - [any, any, share_with_no_measure]

example_design:
  equipment: {type: split, refrigerant: R-32, mounting: floor}
  installation: {location: occupied-space, below_ground: false}
  spaces: [{area: 20 m2, height: 2.5 m}]

rules:
  - id: room-charge
    more_routes:
      - name: Enhanced tightness
        clause: GG.10
        when: is_2l and equipment.enhanced_tightness
        require: equipment.charge <= max_tight_total and equipment.charge <= max_tight_room_charge
        needs:
          - tightness-construction
          - low-tight-unit
          - {rule: valve-construction, when: valves_are_a_measure and measures - 1 < measures_needed}
          - {rule: leak-detector, when: measures_needed > (if exhaust_is_a_measure then 1 else 0)}
      - name: Enhanced tightness, with openings and an alarm
        clause: GG.10
        when: >
          is_2l and equipment.enhanced_tightness and mitigation.alarm and space.connected_area > 0 m2
          and not space.lowest_basement and not space.pipes_only
        require: >
          equipment.charge <= max_tight_total
          and equipment.charge <= share_with_openings * refrigerant.lfl * tight_height * joined_area
          and space.opening_area >= tight_lower_opening and space.upper_opening_area >= 50 % * tight_lower_opening
        needs: [tightness-construction, low-tight-unit, joined-room-openings, leak-detector]
        source: daikin-vrv-5-guide
        basis: secondary
    examples:
      - given: {equipment: {charge: 2.763 kg, enhanced_tightness: true}}
        expect: {outcome: pass, route: Enhanced tightness, tight_share: 0.25, tight_height: 1.8 m, measures_needed: 0}
      - {given: {equipment: {charge: 2.77 kg, enhanced_tightness: true}}, expect: {outcome: fail, measures_needed: 1}}
      - given: {equipment: {charge: 6.754 kg, mounting: ceiling, enhanced_tightness: true}, mitigation: {alarm: true}}
        expect: {outcome: pass, tight_share: 0.5, measures: 1, measures_needed: 1}
      - name: Valves that are the only measure are relied on
        given:
          equipment: &needs_one {charge: 6.754 kg, mounting: ceiling, enhanced_tightness: true}
          mitigation: {shut_off_valves: true, releasable_charge: 3 kg}
        expect: {outcome: pass, needs: [tightness-construction, low-tight-unit, valve-construction, leak-detector]}
      - name: Valves are not relied on if the alarm is enough
        given: {equipment: *needs_one, mitigation: {alarm: true, shut_off_valves: true, releasable_charge: 3 kg}}
        expect: {outcome: pass, needs: [tightness-construction, low-tight-unit, leak-detector]}
      - name: The detector is not relied on if the exhaust is enough
        given: {equipment: *needs_one, spaces: [{area: 20 m2, height: 2.5 m, exhaust: 200 m3/h}]}
        expect: {outcome: pass, needs: [tightness-construction, low-tight-unit]}
      - given:
          equipment: {charge: 63.9 kg, mounting: ceiling, enhanced_tightness: true, indoor_units: 8}
          mitigation: {alarm: true, shut_off_valves: true, releasable_charge: 6.754 kg}
        expect: {outcome: fail, tight_share: unlimited, max_tight_total: 63.86 kg, measures: 2, measures_needed: 2}
      - name: Valves are no measure if what lies behind them is too much for the room
        given:
          equipment: {charge: 15 kg, mounting: ceiling, enhanced_tightness: true}
          mitigation: {alarm: true, shut_off_valves: true, releasable_charge: 6.76 kg}
        expect: {outcome: fail, measures: 1}
      - name: An exhaust is a measure from 162.9 m3/h
        given:
          equipment: {charge: 15 kg, enhanced_tightness: true}
          mitigation: {alarm: true}
          spaces: [{area: 20 m2, height: 2.5 m, exhaust: 162.9 m3/h}]
        expect: {outcome: pass, measures: 2}
      - given:
          equipment: {charge: 15 kg, enhanced_tightness: true}
          mitigation: {alarm: true}
          spaces: [{area: 20 m2, height: 2.5 m, exhaust: 162.8 m3/h}]
        expect: {outcome: fail, measures: 1}
      - name: The example of a maker's guide, which allows 23.6 kg
        given:
          equipment: &two_units {charge: 23.6 kg, mounting: ceiling, enhanced_tightness: true, indoor_units: 2}
          mitigation: {alarm: true}
          spaces: [&joined {area: 25 m2, height: 2.5 m, connected_area: 45 m2, opening_area: 120 cm2, upper_opening_area: 60 cm2}]
        expect: {outcome: pass, route: "Enhanced tightness, with openings and an alarm", tight_lower_opening: 120 cm2}
      - {given: {equipment: {<<: *two_units, charge: 23.7 kg}, mitigation: {alarm: true}, spaces: [*joined]}, expect: {outcome: fail, limit: 23.64 kg}}
      - {given: {equipment: *two_units, mitigation: {alarm: true}, spaces: [{<<: *joined, opening_area: 119 cm2}]}, expect: {outcome: fail}}
      - {given: {equipment: *two_units, mitigation: {alarm: true}, spaces: [{<<: *joined, upper_opening_area: 59 cm2}]}, expect: {outcome: fail}}
      - {given: {equipment: *two_units, spaces: [*joined]}, expect: {outcome: fail}}
      - given:
          equipment: {charge: 6.76 kg, mounting: ceiling, enhanced_tightness: true}
          mitigation: {alarm: true}
          spaces: [{area: 20 m2, height: 2.5 m, exhaust: 200 m3/h, lowest_basement: true}]
        expect: {outcome: fail, tight_share: 0.5, measures: 2}
      - given: {equipment: {charge: 3.38 kg, enhanced_tightness: true}, mitigation: {alarm: true}, installation: {below_ground: true}}
        expect: {outcome: fail}
