parameters:
  shelter_coefficient:
    value: {si: 0.138 m2/kg^0.5, ip: 1 ft2/lb^0.5}
    description: The free area of an open shelter, for each square root of the charge.
    source: nyc-open-shelter
    basis: secondary
  hazard_sign_charge_a1:
    value: 220 lb
    description: Above this charge of an A1 refrigerant, the fire code asks for hazard signs.
    source: ifc-2018, nyc-special-rooms
    basis: secondary
  hazard_sign_charge:
    value: 30 lb
    description: Above this charge of any group but A1, the fire code asks for hazard signs.
    source: ifc-2018, nyc-special-rooms
    basis: secondary
  label_charge:
    value: 110 lb
    description: Above this charge, pipes and valves are labelled.
    source: none
    basis: unconfirmed

example_design:
  units: ip
  equipment: {type: split, refrigerant: R-410A, charge: 900 lb}
  installation: {location: outdoors}

rules:
  - id: open-shelter
    clause: "8.9"
    title: A shelter over outdoor equipment is open enough
    source: nyc-open-shelter
    basis: secondary
    applies: installation.location == "outdoors" and given(installation.shelter_opening)
    let:
      min_opening_area: shelter_coefficient * sqrt(equipment.charge)
    require: installation.shelter_opening >= min_opening_area
    confirm: The shelter is more than 20 ft from any opening of a building.
    remedy: Open up the shelter, or treat it as a machinery room.
    examples:
      - {given: {installation: {shelter_opening: 30 ft2}}, expect: {outcome: review, min_opening_area: 30 ft2}}
      - {given: {units: si, equipment: {charge: 100 kg}, installation: {shelter_opening: 1.37 m2}}, expect: {outcome: fail, min_opening_area: 1.38 m2}}

  - id: pipe-shafts
    clause: "9.12.1.5"
    title: Pipes that cross floors are in a shaft, or need none
    source: dc-permit
    basis: secondary
    applies: not equipment.self_contained
    let:
      has_crossed_rooms: given(installation.floors_crossed) and any(space.pipes_only for space in spaces)
      charge_fits_every_room: all(equipment.charge <= rcl * space.volume * occupancy_factor for space in spaces)
    evidence_for: [equipment.charge, installation.floors_crossed]
    routes:
      - name: Fewer than two floors are crossed
        when: given(installation.floors_crossed)
        require: installation.floors_crossed < 2
      - name: Every room that the pipes cross holds the charge
        when: refrigerant.safety_group == "A1" and has_crossed_rooms
        require: charge_fits_every_room
      - name: Every room that the pipes cross holds the charge, if the local code allows it
        when: refrigerant.safety_group != "A1" and has_crossed_rooms
        require: charge_fits_every_room
        confirm: >
          The local code allows this exception for the refrigerant's group. The 2024 mechanical code
          allows it for A1 only.
      - name: A shaft, or the concentration exception
        confirm: >
          Pipes that cross two floors or more run in a fire-rated shaft, unless the charge is within
          the limit of every space that they pass through.
    note: >
      The exception is worked out once floors_crossed is given and the rooms that the pipes cross are
      listed. The 2024 mechanical code allows it for A1 refrigerants only.
    examples:
      - {given: {installation: {floors_crossed: 1}}, expect: {outcome: pass, limit: 2}}
      - {given: {installation: {floors_crossed: 2}}, expect: {outcome: review}}
      - name: 26 lb of R-410A may go in each 1000 ft3
        given: &crossing
          equipment: {charge: 26 lb}
          installation: {floors_crossed: 3, occupancy: commercial}
          spaces: [{volume: 4000 ft3}, {volume: 1000 ft3, pipes_only: true}]
        expect: {outcome: pass, route: Every room that the pipes cross holds the charge}
      - {given: {<<: *crossing, equipment: {charge: 26.1 lb}}, expect: {outcome: review, route: "A shaft, or the concentration exception"}}
      - given: {<<: *crossing, equipment: {charge: 4 lb, refrigerant: R-32}}
        expect: {outcome: review, route: "Every room that the pipes cross holds the charge, if the local code allows it"}

  - id: system-sign
    clause: "10.1"
    title: The system carries its sign
    tags: [at-installation]
    source: none
    basis: unconfirmed
    applies: not equipment.self_contained
    confirm: A sign gives the installer, the refrigerant and its amount, the lubricant, and the test pressure.
    examples:
      - {given: {}, expect: {outcome: review}}
      - {given: {equipment: {type: packaged}}, expect: {outcome: not_applicable}}

  - id: pipe-labels
    clause: "10.1"
    title: A large system's pipes and valves are labelled
    tags: [at-installation]
    source: none
    basis: unconfirmed
    applies: equipment.charge > label_charge
    confirm: The pipes and the main valves are labelled.
    examples:
      - {given: {equipment: {charge: 110.1 lb}}, expect: {outcome: review}}
      - {given: {equipment: {charge: 110 lb}}, expect: {outcome: not_applicable}}

  - id: hazard-signs
    title: A large charge is signposted for the fire service
    tags: [at-installation]
    source: ifc-2018, nyc-special-rooms
    basis: secondary
    applies: equipment.charge > (if refrigerant.safety_group == "A1" then hazard_sign_charge_a1 else hazard_sign_charge)
    confirm: NFPA 704 hazard signs are posted.
    examples:
      - {given: {equipment: {charge: 220.1 lb}}, expect: {outcome: review}}
      - {given: {equipment: {charge: 220 lb}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {refrigerant: R-32, charge: 30.1 lb}}, expect: {outcome: review}}
      - {given: {equipment: {refrigerant: R-32, charge: 30 lb}}, expect: {outcome: not_applicable}}
