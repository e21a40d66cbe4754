parameters:
  closed_volume:
    value: 8 m3
    description: Times the LFL, the most charge in a cabinet with doors or drawers; published as 300 g of propane.
    source: none
    basis: unconfirmed
  corridor_volume:
    value: 3 m3
    description: Times the LFL, the most charge in a public corridor or lobby.
    source: none
    basis: unconfirmed

definitions:
  max_charge: min((if equipment.doors then closed_volume else charge_volume) * refrigerant.lfl, charge_cap)

example_design:
  equipment: {type: cabinet, refrigerant: R-290}

rules:
  - id: circuit-charge
    examples:
      - {given: {equipment: {charge: 304 g}}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 305 g}}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 494 g, doors: false}}, expect: {outcome: pass, max_charge: 494 g}}

  - id: corridor-charge
    title: A public corridor or lobby holds only a very small charge
    tags: [charge-limit]
    source: none
    basis: unconfirmed
    for_each: spaces
    applies: refrigerant.flammable and space.public_corridor
    require: equipment.charge <= corridor_volume * refrigerant.lfl
    remedy: Move the appliance out of the corridor or lobby.
    examples:
      - {given: {equipment: {charge: 114 g}, spaces: [{public_corridor: true}]}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 115 g}, spaces: [{public_corridor: true}]}, expect: {outcome: fail}}
