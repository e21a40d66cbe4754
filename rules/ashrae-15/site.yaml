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
    description: The same for any other group.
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
    routes:
      - name: Fewer than two floors are crossed
        when: given(installation.floors_crossed)
        require: installation.floors_crossed < 2
      - name: A shaft, or the concentration exception
        confirm: >
          Pipes that cross two floors or more run in a fire-rated shaft, unless the charge is within
          the limit of every space that they pass through.
    note: The 2024 mechanical code allows the exception for A1 refrigerants only.
    examples:
      - {given: {installation: {floors_crossed: 1}}, expect: {outcome: pass, limit: 2}}
      - {given: {installation: {floors_crossed: 2}}, expect: {outcome: review}}

  - id: system-sign
    clause: "10.1"
    title: The system carries its sign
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
    source: none
    basis: unconfirmed
    applies: equipment.charge > label_charge
    confirm: The pipes and the main valves are labelled.
    examples:
      - {given: {equipment: {charge: 110.1 lb}}, expect: {outcome: review}}
      - {given: {equipment: {charge: 110 lb}}, expect: {outcome: not_applicable}}

  - id: hazard-signs
    title: A large charge is signposted for the fire service
    source: ifc-2018, nyc-special-rooms
    basis: secondary
    applies: equipment.charge > (if refrigerant.safety_group == "A1" then hazard_sign_charge_a1 else hazard_sign_charge)
    confirm: NFPA 704 hazard signs are posted.
    examples:
      - {given: {equipment: {charge: 220.1 lb}}, expect: {outcome: review}}
      - {given: {equipment: {charge: 220 lb}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {refrigerant: R-32, charge: 30.1 lb}}, expect: {outcome: review}}
      - {given: {equipment: {refrigerant: R-32, charge: 30 lb}}, expect: {outcome: not_applicable}}
