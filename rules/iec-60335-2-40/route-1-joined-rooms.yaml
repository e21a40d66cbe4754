# A room that is joined to the next by a low and a high opening. This file adds to the rule room-charge of charge.yaml.

parameters:
  k_opening:
    value: 104 m^1.5*s/kg^0.5
    description: The constant of the formula for an opening between two rooms.
    source: olimpia-splendid, daikin-altherma
    basis: secondary

definitions:
  joined_area: space.area + space.connected_area
  max_joined_charge: >
    min(k_layer * refrigerant.lfl ** 1.25 * h0 * sqrt(joined_area), cap * refrigerant.lfl * h0 * joined_area)
  min_opening: >
    (released - max_charge) / (k_opening * refrigerant.lfl)
    * sqrt(area / (9.81 m/s2 * max_charge) * refrigerant.molar_mass / (refrigerant.molar_mass - 29 g/mol))
  min_opening_for_whole_charge: >
    (equipment.charge - max_charge) / (k_opening * refrigerant.lfl)
    * sqrt(area / (9.81 m/s2 * max_charge) * refrigerant.molar_mass / (refrigerant.molar_mass - 29 g/mol))
  joined_rooms_use_valves: >
    valves_are_used
    and (equipment.charge > max_joined_charge
         or min(space.opening_area, 2 * space.upper_opening_area) < min_opening_for_whole_charge)

example_design:
  equipment: {type: split, refrigerant: R-32, mounting: floor}
  installation: {location: occupied-space, below_ground: false}
  spaces: [{area: 20 m2, height: 2.5 m}]

rules:
  - id: room-charge
    more_routes:
      - name: Joined rooms
        clause: GG.1.4
        when: is_2l and space.connected_area > 0 m2 and not space.pipes_only
        require: >
          released <= max_joined_charge and equipment.charge <= m2
          and space.opening_area >= min_opening and space.upper_opening_area >= 50 % * min_opening
        needs:
          - joined-room-openings
          - {rule: valve-construction, when: joined_rooms_use_valves}
          - {rule: leak-detector, when: joined_rooms_use_valves}
        source: olimpia-splendid, lg-hydro-kit
        basis: secondary
    examples:
      - given:
          equipment: {charge: 1.9 kg}
          spaces: [{area: 6 m2, connected_area: 25 m2, opening_area: 434 cm2, upper_opening_area: 217 cm2}]
        expect: {outcome: pass, route: Joined rooms, min_opening: 433.3 cm2, max_joined_charge: 1.909 kg}
      - given:
          equipment: {charge: 1.9 kg}
          spaces: [{area: 6 m2, connected_area: 25 m2, opening_area: 434 cm2, upper_opening_area: 216 cm2}]
        expect: {outcome: fail}
