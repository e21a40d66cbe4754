definitions:
  is_hermetic: equipment.hermetic_label and equipment.is_factory_made and given_or(equipment.sealed, true)
  is_above_check_threshold: annex_1_equivalent >= 5 t CO2e or annex_2_mass >= 1 kg
  has_little_annex_1_gas: has_annex_1_gas and annex_1_equivalent < 10 t CO2e
  has_little_annex_2_gas: has_annex_2_gas and annex_2_mass < 2 kg
  is_spared_checks:
    description: >
      The text spares a hermetic unit that is below one limit "or" the other. Taken literally, that would spare every pure HFC.
      So each kind of gas that is present must be below its limit.
    formula: >
      is_hermetic and (((has_little_annex_1_gas or not has_annex_1_gas) and (has_little_annex_2_gas or not has_annex_2_gas))
                       or (given_or(installation.occupancy, "commercial") == "residential" and annex_1_mass + annex_2_mass < 3 kg))
  whole_equivalent: {formula: equipment.charge * refrigerant.gwp, shown_in: t CO2e}

tables:
  check_interval:
    description: The longest time between leak checks. Where the two kinds of gas give different rows, the shorter time counts.
    source: eu-2024-573, uba-f-gas
    basis: primary
    by: [annex_1_equivalent, annex_2_mass]
    rows:
      - [< 50 t CO2e, < 10 kg, 12 months]
      - [< 500 t CO2e, < 100 kg, 6 months]
      - [any, any, 3 months]

example_design: {equipment: {type: split, refrigerant: {name: R-32, gwp: 675}, charge: 10 kg}}

duties:
  - id: leak-checks
    clause: Art. 5
    title: Leak checks
    <<: &law {source: eu-2024-573, basis: primary}
    applies: has_f_gas and is_above_check_threshold and not is_spared_checks
    let:
      interval: if installation.leak_detection then 2 * check_interval else check_interval
    text: >
      The operator must have the circuit checked for leaks at least every {interval}, and keep the records for five years. A
      repair is checked again within a month, after it has run for a day.
    examples:
      - {given: {equipment: {charge: 7.4 kg}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {charge: 7.41 kg}}, expect: {outcome: due, interval: 12 months}}
      - {given: {equipment: {charge: 74 kg}}, expect: {outcome: due, interval: 12 months}}
      - {given: {equipment: {charge: 74.1 kg}}, expect: {outcome: due, interval: 6 months}}
      - {given: {equipment: {charge: 740 kg}}, expect: {outcome: due, interval: 6 months}}
      - {given: {equipment: {charge: 741 kg}}, expect: {outcome: due, interval: 3 months}}
      - {given: {installation: {leak_detection: true}}, expect: {outcome: due, text: every 24 months}}
      - {given: {equipment: {refrigerant: R-1234yf, charge: 0.99 kg}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {refrigerant: R-1234yf, charge: 1 kg}}, expect: {outcome: due, interval: 12 months}}
      - {given: {equipment: {refrigerant: R-1234yf, charge: 9.99 kg}}, expect: {outcome: due, interval: 12 months}}
      - {given: {equipment: {refrigerant: R-1234yf, charge: 10 kg}}, expect: {outcome: due, interval: 6 months}}
      - {given: {equipment: {refrigerant: R-1234yf, charge: 99.9 kg}}, expect: {outcome: due, interval: 6 months}}
      - {given: {equipment: {refrigerant: R-1234yf, charge: 100 kg}}, expect: {outcome: due, interval: 3 months}}
      - {given: {equipment: {refrigerant: R-290, charge: 100 kg}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, hermetic_label: true, charge: 14.8 kg}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, hermetic_label: true, charge: 14.82 kg}}, expect: {outcome: due}}
      - {given: {equipment: {type: monobloc, hermetic_label: true, sealed: false}}, expect: {outcome: due}}
      - {given: {equipment: {hermetic_label: true}}, expect: {outcome: due}}
      - {given: {equipment: {type: condensing-unit, hermetic_label: true}}, expect: {outcome: due}}
      - {given: {equipment: {type: monobloc, hermetic_label: true, refrigerant: R-1234yf, charge: 1.99 kg}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, hermetic_label: true, refrigerant: R-1234yf, charge: 2 kg}}, expect: {outcome: due}}
      - given: {equipment: {type: monobloc, hermetic_label: true, refrigerant: R-1234yf, charge: 2.99 kg}, installation: {occupancy: residential}}
        expect: {outcome: not_applicable}
      - given: {equipment: {type: monobloc, hermetic_label: true, refrigerant: R-1234yf, charge: 3 kg}, installation: {occupancy: residential}}
        expect: {outcome: due}

  - id: hermetic-blend
    clause: Art. 5(1)
    title: A hermetic unit may be spared the checks
    <<: *law
    applies: is_hermetic and is_above_check_threshold and not is_spared_checks and (has_little_annex_1_gas or has_little_annex_2_gas)
    text: >
      This blend is below one of the two limits that spare a hermetic unit its leak checks, and above the other. The text can be
      read either way, so ask the authority before leaving the checks out.
    examples:
      - {given: {equipment: {type: monobloc, hermetic_label: true, refrigerant: R-454C, charge: 3 kg}}, expect: {outcome: due}}
      - {given: {equipment: {type: monobloc, hermetic_label: true, refrigerant: R-454C, charge: 2 kg}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, hermetic_label: true, charge: 20 kg}}, expect: {outcome: not_applicable}}

  - id: leak-detection
    clause: Art. 6
    title: Leak detection
    source: trane-f-gas
    basis: secondary
    applies: has_f_gas and (annex_1_equivalent >= 500 t CO2e or annex_2_mass >= 100 kg)
    text: The operator must have a system that detects a leak and raises an alert.
    examples:
      - {given: {equipment: {charge: 740 kg}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {charge: 741 kg}}, expect: {outcome: due}}
      - {given: {equipment: {refrigerant: R-1234yf, charge: 99.9 kg}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {refrigerant: R-1234yf, charge: 100 kg}}, expect: {outcome: due}}

  - id: label
    clause: Art. 12
    title: Label
    <<: *law
    applies: has_f_gas
    text: >
      The label must say that the equipment holds F-gas, and give the refrigerant ({refrigerant.name}), its GWP
      ({refrigerant.gwp}), and the charge ({equipment.charge}, or {whole_equivalent}). It says so too if the circuit is hermetically
      sealed. It goes by the service ports or on the part that holds the gas, in the languages of the state of sale.
    examples:
      - {given: {equipment: {charge: 80 kg}}, expect: {outcome: due, text: "(80 kg, or 54 t CO2e)"}}
      - {given: {equipment: {refrigerant: R-290}}, expect: {outcome: not_applicable}}

  - id: advertising
    clause: Art. 12
    title: Advertising
    <<: *law
    applies: has_f_gas and refrigerant.gwp >= 150
    text: Advertising must repeat what the label says about the gas.
    examples:
      - {given: {equipment: {refrigerant: {name: R-152a, gwp: 150}}}, expect: {outcome: due}}
      - {given: {equipment: {refrigerant: {name: R-152a, gwp: 149.9}}}, expect: {outcome: not_applicable}}

  - id: safety-warning
    clause: Art. 12
    title: Warning on the label
    source: eu-2024-2174
    basis: primary
    applies: has_f_gas and claim == "site-safety"
    text: >
      The label must carry the warning against operation that Regulation 2024/2174 words, and name the site's safety requirement
      or leave room for it. The operator needs proof of that requirement.
    examples:
      - {given: {equipment: {f_gas_exception: site-safety}}, expect: {outcome: due}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: trade-papers
    clause: Art. 19, 20 and 22
    title: Import and export
    <<: *law
    applies: has_f_gas
    text: >
      To import or export the equipment, a firm must be registered in the F-gas Portal and hold a licence. If it is precharged with
      an HFC, it needs a declaration of conformity, which is kept for five years.
    examples:
      - {given: {}, expect: {outcome: due}}
      - {given: {equipment: {refrigerant: R-290}}, expect: {outcome: not_applicable}}

  - id: servicing-refrigeration
    clause: Art. 13(3)
    title: Gas for servicing
    <<: *law
    applies: has_f_gas and refrigerant.gwp >= 2500 and is_refrigeration
    text: >
      From 2025 it may be serviced with {refrigerant.name} only if that is reclaimed or recycled, and from 2030 not at all.
      Military equipment, equipment for below −50 °C and exempt equipment are spared.
    examples:
      - {given: {equipment: {type: cabinet, refrigerant: {gwp: 2500}}}, expect: {outcome: due}}
      - {given: {equipment: {type: cabinet, refrigerant: {gwp: 2499}}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {refrigerant: R-404A}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {application: industrial, purpose: refrigeration, refrigerant: R-404A}}, expect: {outcome: due}}

  - id: servicing-air-conditioning
    clause: Art. 13(4)
    title: Gas for servicing
    <<: *law
    applies: has_annex_1_gas and refrigerant.gwp >= 2500 and not is_refrigeration
    text: From 2026 it may be serviced with {refrigerant.name} only if that is reclaimed or recycled, and from 2032 not at all.
    examples:
      - {given: {equipment: {refrigerant: {gwp: 2500}}}, expect: {outcome: due}}
      - {given: {equipment: {refrigerant: {gwp: 2499}}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: R-404A}}, expect: {outcome: not_applicable}}

  - id: servicing-from-2032
    clause: Art. 13(5)
    title: Gas for servicing
    source: eu-2024-573, star-f-gas
    basis: secondary
    applies: has_annex_1_gas and refrigerant.gwp >= 750 and is_other_refrigeration
    text: >
      From 2032 it may not be serviced with new {refrigerant.name}. Military equipment, equipment for below −50 °C and the cooling
      of nuclear plants are spared.
    examples:
      - {given: {equipment: {type: cabinet, refrigerant: {gwp: 750}}}, expect: {outcome: due}}
      - {given: {equipment: {type: cabinet, refrigerant: {gwp: 749}}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {refrigerant: R-410A}}, expect: {outcome: not_applicable}}
