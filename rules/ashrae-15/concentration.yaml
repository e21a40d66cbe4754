parameters:
  small_system_charge:
    value: {si: 3 kg, ip: 6.6 lb}
    description: The most that listed equipment may hold without meeting the concentration limit.
    source: imc-1104
    basis: secondary
  institutional_factor:
    value: 0.5
    description: The share of the limit that is allowed where people cannot leave unaided.
    source: imc-1104, cfm-distributors
    basis: secondary

definitions:
  leak_reaches_space:
    formula: >
      not space.machinery_room
      and (installation.probability == "high" or installation.location in ["occupied-space", "ventilated-enclosure"])
    description: A room counts if it holds refrigerant parts, or if the system can leak into it.
  occupancy_factor: if installation.occupancy in ["institutional", "mixed"] then institutional_factor else 1

example_design:
  units: ip
  equipment: {refrigerant: R-410A, application: comfort, listed: true}
  installation: {location: occupied-space, probability: high, occupancy: commercial}
  spaces: [{area: 100 ft2, height: 8 ft}]

rules:
  - id: concentration-limit
    clause: "7.3"
    title: A leak keeps the room within the concentration limit
    tags: [charge-limit]
    source: imc-1104
    basis: secondary
    for_each: spaces
    applies: leak_reaches_space
    let:
      max_charge: refrigerant.rcl * space.volume * occupancy_factor
    routes:
      - name: Within the concentration limit
        require: equipment.charge <= max_charge
      - name: Small listed system
        when: equipment.listed
        require: equipment.charge <= small_system_charge
    remedy: Split the system into smaller circuits, or enlarge the room.
    examples:
      - given: {equipment: {charge: 20.8 lb}}
        expect: {outcome: pass, max_charge: 20.8 lb}
      - given: {equipment: {charge: 20.9 lb}}
        expect: {outcome: fail}
