# A unit whose fan stirs the room, or spreads a leak through ducts. This file adds to the rule room-charge of charge.yaml.

parameters:
  stirred_share:
    value: 0.75
    description: The share of the LFL allowed in a room that the unit's fan stirs.
    source: none
    basis: unconfirmed
  stirring_rate:
    value: 30 /h
    description: The minimum airflow of that fan, as a multiple of the charge over the LFL.
    source: none
    basis: unconfirmed
  ducted_share:
    value: 0.5
    description: The share of the LFL allowed over all rooms of a ducted system.
    source: none
    basis: unconfirmed
  ducted_rate:
    value: 60 /h
    description: The minimum airflow of a ducted system, as a multiple of the charge over the LFL.
    source: none
    basis: unconfirmed

definitions:
  total_area:
    formula: >
      sum(area * stirred_height / mixed_height for space in spaces if not space.machinery_room and not space.pipes_only)
    description: The floor area that the ducts serve. A low room counts for less.
  has_stirring_fan: is_2l and equipment.circulation != "none" and not space.pipes_only
  max_stirred_charge: stirred_share * refrigerant.lfl * min(equipment.air_reach, stirred_height) * area
  max_ducted_charge: ducted_share * refrigerant.lfl * mixed_height * total_area

example_design:
  equipment: {type: split, refrigerant: R-32, mounting: floor}
  installation: {location: occupied-space, below_ground: false}
  spaces: [{area: 20 m2, height: 2.5 m}]

rules:
  - id: room-charge
    more_routes:
      - name: Circulation fan
        clause: GG.2.2
        when: has_stirring_fan and not equipment.ducted
        require: >
          released <= max_stirred_charge and equipment.charge <= m2
          and equipment.circulation_airflow >= stirring_rate * equipment.charge / refrigerant.lfl
        needs:
          - {rule: valve-construction, when: valves_are_used and equipment.charge > max_stirred_charge}
          - rule: leak-detector
            when: equipment.circulation == "on-detection" or (valves_are_used and equipment.charge > max_stirred_charge)
      - name: Ducted system
        clause: GG.9
        when: has_stirring_fan and equipment.ducted
        require: >
          released <= max_ducted_charge and equipment.charge <= m2
          and equipment.circulation_airflow >= ducted_rate * equipment.charge / refrigerant.lfl
        needs:
          - zone-dampers
          - {rule: valve-construction, when: valves_are_used and equipment.charge > max_ducted_charge}
          - rule: leak-detector
            when: equipment.circulation == "on-detection" or (valves_are_used and equipment.charge > max_ducted_charge)
    examples:
      - given: {equipment: {charge: 10.13 kg, circulation: continuous, air_reach: 3 m, circulation_airflow: 990 m3/h}}
        expect: {outcome: pass, route: Circulation fan, limit: 10.131 kg, needs: []}
      - given: {equipment: {charge: 10.13 kg, circulation: continuous, air_reach: 3 m, circulation_airflow: 989 m3/h}}
        expect: {outcome: fail}
      - given:
          equipment: {charge: 10.13 kg, ducted: true, release_height: 0 m, circulation: on-detection, circulation_airflow: 1980 m3/h}
          spaces: [{area: 10 m2}, {area: 20 m2}]
        expect: {outcome: pass, route: Ducted system, limit: 10.131 kg, needs: [zone-dampers, leak-detector]}
      - given:
          equipment: {charge: 10.13 kg, ducted: true, release_height: 0 m, circulation: on-detection, circulation_airflow: 1979 m3/h}
          spaces: [{area: 10 m2}, {area: 20 m2}]
        expect: {outcome: fail}
      - name: A low room holds less, whatever the fan reaches
        given:
          equipment: {charge: 10 kg, circulation: continuous, air_reach: 2.2 m, circulation_airflow: 1000 m3/h}
          spaces: [{area: 20 m2, height: 1.2 m}]
        expect: {outcome: fail, max_stirred_charge: 5.526 kg}
      - name: A room with only pipes adds nothing to the ducted area
        given:
          equipment: {charge: 4 kg, ducted: true, release_height: 0 m, circulation: continuous, circulation_airflow: 2000 m3/h}
          spaces: [{area: 10 m2}, {area: 900 m2, pipes_only: true}]
        expect: {outcome: fail, total_area: 10 m2}
