# A sealed unit that can be moved, with a fan that always runs. This file adds to the rule room-charge of charge.yaml.

parameters:
  portable_share:
    value: 0.25
    description: The share of the LFL allowed for a sealed unit that can be moved.
    source: none
    basis: unconfirmed

example_design:
  equipment: {type: split, refrigerant: R-32, mounting: floor}
  installation: {location: occupied-space, below_ground: false}
  spaces: [{area: 20 m2, height: 2.5 m}]

rules:
  - id: room-charge
    more_routes:
      - name: Sealed portable unit
        clause: GG.7
        when: equipment.circulation == "continuous" and equipment.sealed and equipment.may_be_movable
        require: equipment.charge <= min(2 * m1, portable_share * refrigerant.lfl * stirred_height * area)
    examples:
      - given:
          equipment: {type: portable, refrigerant: R-290, charge: 209 g, sealed: true, circulation: continuous}
          spaces: [{area: 10 m2}]
        expect: {outcome: pass, route: Sealed portable unit, limit: 209 g}
      - given: {equipment: {type: portable, refrigerant: R-290, charge: 305 g, sealed: true, circulation: continuous}}
        expect: {outcome: fail, limit: 304 g}
      - name: A dehumidifier is asked whether it is movable
        given:
          equipment: &dehumidifier {type: dehumidifier, refrigerant: R-290, charge: 260 g, sealed: true, circulation: continuous}
          spaces: [{area: 12.5 m2, height: 2.5 m}]
        expect: {outcome: incomplete, missing: [equipment.movable]}
      - {given: {equipment: {<<: *dehumidifier, movable: true}, spaces: [{area: 12.45 m2}]}, expect: {outcome: pass, route: Sealed portable unit}}
      - {given: {equipment: {<<: *dehumidifier, movable: true}, spaces: [{area: 12.43 m2}]}, expect: {outcome: fail}}
      - {given: {equipment: {<<: *dehumidifier, movable: false}}, expect: {outcome: fail}}
