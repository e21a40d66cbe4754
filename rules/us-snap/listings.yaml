lists:
  household_gases: {<<: &law {source: cfr-82-g, basis: primary}, items: [R-290, R-600a, R-441A]}
  air_conditioning_blends: {<<: *law, items: [R-452B, R-454A, R-454B, R-454C, R-457A]}
  ice_machine_gases: {<<: &press {source: achr-snap, basis: secondary}, items: [R-1234yf, R-454C, R-455A, R-457A, R-516A]}
  refrigeration_gases: {<<: *press, includes: ice_machine_gases, items: [R-1234ze(E)]}
  ice_machines: [small-ice-machine, large-ice-machine, remote-ice-machine]
  refrigeration_uses:
    items:
      [stand-alone, food-dispensing, remote-food-dispensing, ice-cream-maker, ice-rink, supermarket, remote-condensing-unit,
       cold-store, process-chiller, process-cooling]

definitions:
  subsector: equipment.us_subsector
  gas: refrigerant.name
  is_air_conditioning: subsector in ["air-conditioning", "vrf"]
  is_older_propane_ice_machine: >
    gas == "R-290" and subsector in ["small-ice-machine", "large-ice-machine"] and 2017-01-03 <= dates.manufactured <= 2024-07-14

tables:
  product_standard:
    source: cfr-82-g, achr-snap
    basis: secondary
    gives: text
    by: [subsector]
    rows:
      - [household-refrigerator, UL 60335-2-24]
      - [[air-conditioning, vrf], "UL 60335-2-40, edition 3"]
      - [any, the product standard that its listing names]

rules:
  - id: listed-use
    clause: 82.174(c)
    title: The refrigerant is listed for this use
    tags: [market-ban]
    <<: *law
    evidence_for: [equipment.charge]
    routes:
      - name: Household hydrocarbon
        clause: Appendix R
        when: subsector == "household-refrigerator" and dates.manufactured >= 2018-09-07
        require: gas in household_gases
      - name: Air-conditioning blend
        clause: Appendix W
        when: is_air_conditioning and dates.manufactured >= 2021-06-07
        require: gas in air_conditioning_blends
      - {name: R-32 in air conditioning, <<: *press, when: is_air_conditioning and dates.manufactured >= 2021-06-07, require: gas == "R-32"}
      - {name: Propane ice machine, clause: Appendix V, when: is_older_propane_ice_machine, require: gas == "R-290"}
      - name: A2L refrigeration
        <<: *press
        when: dates.manufactured >= 2024-07-15
        require: (subsector in refrigeration_uses and gas in refrigeration_gases) or (subsector in ice_machines and gas in ice_machine_gases)
      - name: A listing that was not read
        title: The refrigerant was not found listed for this use
        confirm: >
          The appendices of subpart G list {refrigerant.name} for {subsector}, and the design meets that listing's footnotes and its
          limit on the charge. Not all of them could be read.
    examples:
      - {given: {equipment: {type: refrigerator, refrigerant: R-600a}, dates.manufactured: 2018-09-07}, expect: {outcome: pass}}
      - {given: {equipment: {type: refrigerator, refrigerant: R-600a}, dates.manufactured: 2018-09-06}, expect: {outcome: review}}
      - {given: {equipment: {type: split, refrigerant: R-454B}, dates.manufactured: 2021-06-07}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, refrigerant: R-454B}, dates.manufactured: 2021-06-06}, expect: {outcome: review}}
      - {given: {equipment: {type: vrf, refrigerant: R-32}, dates.manufactured: 2021-06-07}, expect: {outcome: pass}}
      - {given: {equipment: {type: vrf, refrigerant: R-32}, dates.manufactured: 2021-06-06}, expect: {outcome: review}}
      - {given: {equipment: {type: split, refrigerant: R-290}}, expect: {outcome: review}}
      - {given: {equipment: {type: chiller, application: comfort, refrigerant: R-32}}, expect: {outcome: review}}
      - {given: {equipment: &ice {us_subsector: small-ice-machine, refrigerant: R-290}, dates.manufactured: 2017-01-02}, expect: {outcome: review}}
      - {given: {equipment: *ice, dates.manufactured: 2017-01-03}, expect: {outcome: pass}}
      - {given: {equipment: *ice, dates.manufactured: 2024-07-14}, expect: {outcome: pass}}
      - {given: {equipment: *ice, dates.manufactured: 2024-07-15}, expect: {outcome: review}}
      - {given: {equipment: {type: cabinet, refrigerant: R-454C}, dates.manufactured: 2024-07-15}, expect: {outcome: pass}}
      - {given: {equipment: {type: cabinet, refrigerant: R-454C}, dates.manufactured: 2024-07-14}, expect: {outcome: review}}
      - {given: {equipment: {type: cabinet, refrigerant: R-1234ze(E)}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: remote-ice-machine, refrigerant: R-455A}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: remote-ice-machine, refrigerant: R-1234ze(E)}}, expect: {outcome: review}}
      - {given: {equipment: {type: condensing-unit, refrigerant: R-454A}}, expect: {outcome: review}}

  - id: ice-machine-charge
    clause: Appendix V
    title: A propane ice machine of the older listing holds at most 150 g
    tags: [market-ban]
    <<: *law
    applies: is_older_propane_ice_machine
    require: equipment.charge <= 150 g
    remedy: Reduce the charge of each circuit.
    examples:
      - {given: {equipment: {<<: *ice, charge: 150 g}, dates.manufactured: 2020-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {<<: *ice, charge: 151 g}, dates.manufactured: 2020-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {<<: *ice, charge: 151 g}, dates.manufactured: 2024-07-15}, expect: {outcome: not_applicable}}

duties:
  - id: use-conditions
    clause: 82.174(c)
    title: Use conditions
    source: cfr-82-g, achr-snap
    basis: secondary
    text: >
      The equipment must be new, made for this refrigerant, and built to {product_standard}. It needs permanent warnings of fire or
      explosion, among them one by any evaporator that a user can touch and one on who may repair it. Its service ports are marked red.
    examples:
      - {given: {equipment: {type: split, refrigerant: R-32}}, expect: {outcome: due, text: built to UL 60335-2-40}}
