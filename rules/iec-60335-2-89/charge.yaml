applies: refrigerant.flammable

parameters:
  small_charge:
    value: 150 g
    description: Up to this charge an appliance needs no leak test and no least floor area.
    source: ior-2-89
    basis: secondary
  charge_volume:
    value: 13 m3
    description: The largest charge in one circuit, as a multiple of the LFL. For propane it is 494 g, not 500 g.
    source: hydrocarbons21-2-89
    basis: secondary
  charge_cap:
    value: 1.2 kg
    description: The largest charge in one circuit, whatever the LFL.
    source: ior-2-89
    basis: secondary
  room_share:
    value: 0.25
    description: The share of the LFL allowed in the room.
    source: none
    basis: unconfirmed
  room_height:
    value: 2.2 m
    description: The largest height that counts.
    source: none
    basis: unconfirmed

definitions:
  max_charge: min(charge_volume * refrigerant.lfl, charge_cap)
  stands_indoors:
    formula: not (given(installation.location) and installation.location == "outdoors" and equipment.self_contained)
    description: A self-contained appliance outdoors has no room.

example_design:
  equipment: {type: cabinet, refrigerant: R-290, charge: 418 g}

exemptions:
  - id: any-room-appliance
    title: An appliance with a small charge, or none that is flammable, may go in any room
    source: ior-2-89
    basis: secondary
    for_each: spaces
    require: not refrigerant.flammable or equipment.charge <= small_charge
    examples:
      - {given: {equipment: {charge: 150 g}}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 151 g}}, expect: {outcome: fail}}

rules:
  - id: circuit-charge
    clause: "22.110"
    title: The circuit's charge is within the cap
    tags: [charge-limit]
    source: ior-2-89
    basis: secondary
    require: equipment.charge <= max_charge
    remedy: Use several independent circuits.
    examples:
      - {given: {equipment: {charge: 494 g}}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 495 g}}, expect: {outcome: fail}}
      - {given: {equipment: {refrigerant: R-454C, charge: 1.21 kg}}, expect: {outcome: fail, max_charge: 1.2 kg}}

  - id: floor-area
    title: The room is large enough for the charge
    tags: [charge-limit]
    source: none
    basis: unconfirmed
    for_each: spaces
    applies: equipment.charge > small_charge and stands_indoors
    let:
      max_room_charge: >
        room_share * refrigerant.lfl * space.area * (if given(space.height) then min(space.height, room_height) else room_height)
    require: equipment.charge <= max_room_charge
    remedy: Reduce the charge, or use a larger room.
    examples:
      - {given: {spaces: [{area: 20 m2}]}, expect: {outcome: pass, max_room_charge: 418 g}}
      - {given: {spaces: [{area: 19.9 m2}]}, expect: {outcome: fail}}
      - {given: {spaces: [{area: 20 m2, height: 1.1 m}]}, expect: {outcome: fail, max_room_charge: 209 g}}
      - {given: {installation: {location: outdoors}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {charge: 150 g}}, expect: {outcome: not_applicable}}

  - id: surrounding-concentration-test
    clause: CC
    title: A leak forms no lasting flammable mixture around the appliance
    source: none
    basis: unconfirmed
    applies: equipment.charge > small_charge
    evidence_for: [leak-test, equipment.doors]
    confirm: The appliance has passed the leak test, and is marked with its least floor area.
    examples:
      - {given: {equipment: {charge: 151 g}}, expect: {outcome: review}}
      - {given: {equipment: {charge: 150 g}}, expect: {outcome: not_applicable}}

  - id: cabinet-ignition-sources
    title: No part of the appliance can ignite a leak
    source: none
    basis: unconfirmed
    evidence_for: [equipment.charge, ignition_sources]
    confirm: The electrical parts and hot surfaces that a leak can reach meet the standard's tests.
    examples:
      - {given: {}, expect: {outcome: review}}
      - {given: {equipment: {refrigerant: R-744}}, expect: {outcome: not_applicable}}
