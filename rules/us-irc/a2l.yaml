# Whether the building is a house is asked only of a design that would not meet a rule.

example_design: {equipment: {type: split, refrigerant: R-454B}, installation: {house: true}}

rules:
  - id: listed-equipment
    clause: M1411.2
    title: The equipment is listed to UL 60335-2-40, and installed as listed
    <<: &law {source: irc-2024, basis: primary}
    require: equipment.listed or not installation.house
    remedy: Use listed equipment.
    examples:
      - {given: {equipment: {listed: true}}, expect: {outcome: pass}}
      - {given: {equipment: {listed: false}}, expect: {outcome: fail}}

  - id: system-charge
    clause: M1411.6
    title: The system holds at most 34.5 lb
    <<: *law
    evidence_for: [equipment.charge]
    routes:
      - {name: Within the limit, require: equipment.charge <= (if installation.house then 34.5 lb else unlimited)}
      - name: Within the metric figure
        require: equipment.charge <= 15.7 kg
        confirm: The authority accepts the code's figure of 15.7 kg. That is a little more than its 34.5 lb.
    remedy: Divide the load between two systems.
    examples:
      - {given: {equipment: {charge: 34.5 lb}}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 34.51 lb}}, expect: {outcome: review}}
      - {given: {equipment: {charge: 15.7 kg}}, expect: {outcome: review}}
      - {given: {equipment: {charge: 15.71 kg}}, expect: {outcome: fail}}

duties:
  - id: duct-accessories
    clause: M1411.4
    title: Accessories in ducts
    <<: *law
    text: In a house, nothing that is added in a duct may have an electric heater or a flame, or switch more than 2.5 kVA.
    examples:
      - {given: {}, expect: {outcome: due}}

  - id: installation-work
    clause: M1411.5, .7 and .13 to .15
    title: Label and piping
    <<: *law
    text: >
      In a house, the installer labels the system with a contact, the charge and the refrigerant, and tests the piping as the maker
      requires. Pipes are shielded within 1.5 in of a roof deck, and supported within 6 ft of the condensing unit. Outdoor
      service ports are secured.
    examples:
      - {given: {}, expect: {outcome: due}}
