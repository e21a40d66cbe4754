# A room in which nobody stays, with openings to outdoors. This file adds to the rule room-charge of charge.yaml.

example_design:
  equipment: {type: split, refrigerant: R-32, mounting: floor}
  installation: {location: occupied-space, below_ground: false}
  spaces: [{area: 20 m2, height: 2.5 m}]

rules:
  - id: room-charge
    more_routes:
      - name: Unoccupied room with openings to outdoors
        when: >
          is_2l and not space.occupied and not equipment.ducted and not installation.below_ground
          and (given(space.low_outdoor_opening)
               or (space.connected_area == 0 m2 and space.opening_area > 0 m2 and space.upper_opening_area > 0 m2))
        require: equipment.charge <= m2
        confirm: >
          Nobody stays in the room, and a leak cannot pass from it into one that is occupied. Its low and
          its high opening lead outdoors, cannot be closed, and are as large as the equipment's manual
          asks for this charge. flamecheck does not know those sizes.
        source: none
        basis: unconfirmed
    examples:
      - given:
          equipment: {charge: 3.25 kg}
          spaces: [&vented {area: 4 m2, height: 2.4 m, occupied: false, opening_area: 1000 cm2, upper_opening_area: 500 cm2}]
        expect: {outcome: review, route: Unoccupied room with openings to outdoors}
      - {given: {equipment: {charge: 3.25 kg}, spaces: [{<<: *vented, occupied: true}]}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 15.97 kg}, spaces: [*vented]}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 3.25 kg}, installation: {below_ground: true}, spaces: [*vented]}, expect: {outcome: fail}}
