parameters:
  closed_volume:
    value: 8 m3
    description: The largest charge in a cabinet with doors or drawers, as a multiple of the LFL; published as 300 g of propane. The factor was seen for the draft.
    source: hydrocarbons21-2-89, copeland
    basis: secondary
  corridor_volume:
    value: 3 m3
    description: The largest charge in a public corridor or lobby, as a multiple of the LFL.
    source: none
    basis: unconfirmed
  remote_2l_volume:
    value: 260 m3
    description: The last step for a remote class 2L system, as a multiple of the LFL. A maker gives it as almost 200 lb.
    source: none
    basis: unconfirmed

definitions:
  is_remote_2l: refrigerant.flammability_class == "2L" and not equipment.self_contained
  max_charge: min((if equipment.doors then closed_volume else charge_volume) * refrigerant.lfl, charge_cap)

example_design:
  equipment: {type: cabinet, refrigerant: R-290}

rules:
  - id: circuit-charge
    source: hydrocarbons21-2-89, heatcraft-a2l, copeland
    basis: secondary
    evidence_for: [equipment.charge]
    routes:
      - name: Within the cap
        require: equipment.charge <= max_charge
        needs:
          - {rule: open-cabinet, when: equipment.charge > closed_volume * refrigerant.lfl}
      - name: A larger step for a remote class 2L system
        when: is_remote_2l
        require: equipment.charge <= remote_2l_volume * refrigerant.lfl
        confirm: The system is listed for this charge, and has the detection, valves and ventilation that its step needs.
    examples:
      - {given: {equipment: {type: condensing-unit, refrigerant: R-32, charge: 79.56 kg}}, expect: {outcome: review, limit: 79.56 kg}}
      - {given: {equipment: {type: condensing-unit, refrigerant: R-32, charge: 79.6 kg}}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 304 g}}, expect: {outcome: pass, needs: []}}
      - {given: {equipment: {charge: 305 g}}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 494 g, doors: false}}, expect: {outcome: pass, max_charge: 494 g, needs: [open-cabinet]}}

  - id: floor-area
    source: none
    basis: unconfirmed
    evidence_for: [equipment.charge, spaces.area, spaces.height]
    routes:
      - name: Within the room's limit
        require: equipment.charge <= max_room_charge
      - name: A remote class 2L system with mitigation
        when: is_remote_2l
        confirm: With its mitigation, what the system can release is within the listing's limit for this room.
    examples:
      - {given: {equipment: {charge: 304 g}, spaces: [{area: 14.6 m2}]}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 304 g}, spaces: [{area: 14.5 m2}]}, expect: {outcome: fail}}
      - {given: {equipment: {type: condensing-unit, refrigerant: R-32, charge: 9 kg}, spaces: [{area: 11 m2}]}, expect: {outcome: review}}

  - id: open-cabinet
    title: The cabinet is open
    source: hydrocarbons21-2-89
    basis: secondary
    applies: not equipment.doors
    confirm: The cabinet has no doors or drawers behind which a leak could gather.
    examples:
      - {given: {equipment: {doors: false}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: corridor-charge
    title: A public corridor or lobby holds only a very small charge
    tags: [charge-limit]
    source: none
    basis: unconfirmed
    for_each: spaces
    applies: refrigerant.flammable and stands_indoors and space.public_corridor
    require: equipment.charge <= corridor_volume * refrigerant.lfl
    remedy: Move the appliance out of the corridor or lobby.
    examples:
      - {given: {equipment: {charge: 114 g}, spaces: [{public_corridor: true}]}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 115 g}, spaces: [{public_corridor: true}]}, expect: {outcome: fail}}
