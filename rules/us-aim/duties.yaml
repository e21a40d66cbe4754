definitions:
  is_managed_gas: has_hfc or refrigerant.gwp > 53
  is_commercial: equipment.use == "commercial-refrigeration" or subsector in tiered_subsectors
  is_commercial_or_process: is_commercial or subsector in process_subsectors

tables:
  label_details:
    source: cfr-84-b
    basis: primary
    gives: text
    by: [subsector]
    rows:
      - [in tiered_subsectors, "the refrigerant, the year, and the charge or its side of 200 lb"]
      - [process-cooling, "the refrigerant, the year, the design temperature, and the charge or its side of 200 lb"]
      - [process-chiller, "the refrigerant, the year and the design temperature"]
      - [[food-dispensing, ice-cream-maker], "the refrigerant, the year, and the charge or its side of 500 g"]
      - [[small-ice-machine, large-ice-machine], "the refrigerant, the year, the type of ice machine and its harvest rate"]
      - [any, the refrigerant and the year]

example_design: {equipment: {us_subsector: supermarket, application: commercial-refrigeration, refrigerant: R-454C, charge: 15 lb}}

duties:
  - id: label
    clause: "84.58"
    title: Label
    source: cfr-84-b
    basis: primary
    applies: has_hfc and is_limited
    text: >
      From {first_day}, a permanent label in English must give {label_details}. The year is that of manufacture, or of the first
      charge in the field. Equipment without the label is presumed to be over the limit.
    examples:
      - {given: {}, expect: {outcome: due, text: "From 2027-01-01, a permanent label in English must give the refrigerant, the year, and the charge"}}
      - {given: {equipment: {us_subsector: vrf}}, expect: {outcome: due, text: give the refrigerant and the year.}}
      - {given: {equipment: {refrigerant: R-1234yf}}, expect: {outcome: not_applicable}}

  - id: leak-repair
    clause: "84.106"
    title: Leak repair
    <<: &law {source: cfr-84-c, basis: primary}
    applies: is_managed_gas and equipment.charge >= 15 lb and subsector != "air-conditioning"
    let:
      rate: if subsector in process_subsectors then 30 % else if is_commercial then 20 % else 10 %
      inspections: if is_commercial_or_process and equipment.charge >= 500 lb then 3 months else 12 months
    text: >
      From 2026, a leak of more than {rate} of the charge a year must be repaired within 30 days, or 120 if a process must shut
      down, and tested again within 10 days. After such a leak the circuit is inspected every {inspections}, unless it has automatic
      detection. Residential and light commercial air conditioning is spared.
    examples:
      - {given: {}, expect: {outcome: due, rate: 20 %, inspections: 12 months}}
      - {given: {equipment: {charge: 14.9 lb}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {charge: 499 lb}}, expect: {outcome: due, inspections: 12 months}}
      - {given: {equipment: {charge: 500 lb}}, expect: {outcome: due, inspections: 3 months}}
      - {given: {equipment: {us_subsector: process-cooling, application: industrial}}, expect: {outcome: due, rate: 30 %}}
      - {given: {equipment: {us_subsector: comfort-chiller, application: comfort, charge: 500 lb}}, expect: {outcome: due, rate: 10 %, inspections: 12 months}}
      - {given: {equipment: {us_subsector: air-conditioning}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {refrigerant: {name: R-1234yf, gwp: 53}}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {refrigerant: {name: R-1234yf, gwp: 53.1}}}, expect: {outcome: due}}

  - id: leak-repair-if-large
    clause: "84.106"
    title: Leak repair
    <<: *law
    applies: is_managed_gas and equipment.charge >= 15 lb and subsector == "air-conditioning"
    text: >
      Only residential and light commercial air conditioning is spared the repair of leaks. If this is larger equipment, a leak of
      more than 10 % of the charge a year must be repaired within 30 days.
    examples:
      - {given: {equipment: {us_subsector: air-conditioning}}, expect: {outcome: due}}
      - {given: {equipment: {us_subsector: air-conditioning, charge: 14.9 lb}}, expect: {outcome: not_applicable}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: leak-detection
    clause: "84.108"
    title: Leak detection
    <<: *law
    applies: is_managed_gas and equipment.charge >= 1500 lb and is_commercial_or_process and dates.installed >= 2017-01-01
    let:
      deadline: if dates.installed >= 2026-01-01 then dates.installed + 30 days else 2027-01-01
    text: The indoor parts need automatic leak detection by {deadline}. It is calibrated every year.
    examples:
      - {given: {equipment: &large {charge: 1500 lb}, dates.installed: 2026-01-01}, expect: {outcome: due, deadline: 2026-01-31}}
      - {given: {equipment: *large, dates.installed: 2025-12-31}, expect: {outcome: due, deadline: 2027-01-01}}
      - {given: {equipment: *large, dates.installed: 2017-01-01}, expect: {outcome: due}}
      - {given: {equipment: *large, dates.installed: 2016-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {charge: 1499 lb}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: comfort-chiller, application: comfort, charge: 1500 lb}}, expect: {outcome: not_applicable}}
