tables:
  system_is_low:
    description: Which kinds of system cannot leak into occupied space.
    source: none
    basis: unconfirmed
    by: [equipment.system]
    rows:
      - [[direct, open-spray], false]
      - [[pressurised-open-spray, indirect-closed, indirect-vented, double-indirect], true]

example_design:
  equipment: {type: chiller}
  installation: {location: outdoors, probability: low}

rules:
  - id: system-class
    clause: "5.2"
    title: A system declared low-probability cannot leak into occupied space
    tags: [charge-premise]
    source: johnson-air
    basis: secondary
    applies: installation.probability == "low"
    evidence_for: [equipment.type, installation.location]
    routes:
      - name: By the kind of system
        when: given(equipment.system)
        require: system_is_low
      - name: A chiller or the like, which serves rooms through a liquid
        when: not given(equipment.system)
        require: equipment.type in ["chiller", "monobloc"] and not equipment.ducted
        source: none
        basis: unconfirmed
      - name: By its description
        when: not given(equipment.system)
        confirm: No leak from any part of the system can reach occupied space.
    remedy: Declare the system high-probability, and list the rooms that it serves.
    examples:
      - {given: {}, expect: {outcome: pass}}
      - {given: {equipment: {type: vrf}}, expect: {outcome: review}}
      - {given: {equipment: {system: direct}}, expect: {outcome: fail}}
      - {given: {equipment: {type: other, system: indirect-closed}}, expect: {outcome: pass}}

  - id: served-rooms
    clause: "7.2"
    title: The rooms that a high-probability system serves are listed
    tags: [charge-premise]
    source: johnson-air
    basis: secondary
    applies: is_high_probability and all(space.machinery_room for space in spaces)
    confirm: No room other than the machinery room can be reached by a leak. If one can, add it to the spaces.
    examples:
      - {given: {installation: {location: machinery-room, probability: high}, spaces: [{area: 50 m2}]}, expect: {outcome: review}}
      - {given: {installation: {probability: high}, spaces: [{area: 50 m2}]}, expect: {outcome: not_applicable}}
