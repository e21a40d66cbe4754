# A product is judged by the day on which it was made or imported, and a system by that of its installation.

definitions:
  amendment_day: {formula: 2026-07-27, source: fr-2026-10387, basis: primary}
  day: if is_product then dates.manufactured else dates.installed
  may_have_been_eased: >
    day >= amendment_day
    and ((subsector in process_subsectors and claim == "semiconductor-or-laboratory")
         or (subsector == "intermodal-container" and equipment.process_temperature < -35 °C))

tables:
  claimed_fact:
    description: What must be shown for each exception of 84.56.
    source: cfr-84-b
    basis: primary
    gives: text
    by: [claim]
    rows:
      - [allowance, The use has application-specific allowances.]
      - [old-or-used, "The equipment was in the United States before 27 December 2020, or is a used product that is sold again."]
      - [component, "It is a component for the repair of a system, and is marked for servicing only."]
      - [any, No exception is claimed.]

example_design: {equipment: {type: packaged}}

rules:
  - id: product-limit
    clause: 84.54(a)
    title: The product may be made or imported with this refrigerant
    <<: &ban
      tags: [market-ban]
      source: cfr-84-b
      basis: primary
      remedy: Use a refrigerant that is allowed for {subsector}. The GWP of {refrigerant.name} is {refrigerant.gwp}.
    applies: has_hfc and is_limited and is_product and dates.manufactured >= first_day
    routes:
      - &low_gwp {name: Low GWP, when: not is_banned_by_name, require: refrigerant.gwp < banned_gwp}
      - &not_listed {name: Not on the list, when: is_banned_by_name and published(refrigerant.safety_group), require: not is_on_the_list}
      - &own_blend
        name: A blend of its own
        when: is_banned_by_name and not published(refrigerant.safety_group)
        require: not is_on_the_list
        confirm: The refrigerant is none of the blends that the paragraph bans by name or by composition.
      - &exception
        name: Exception
        clause: "84.56"
        title: An exception lifts the limit
        when: claim in ["allowance", "old-or-used", "component"]
        confirm: "{claimed_fact}"
      - &eased
        name: Amendment of 2026
        title: The amendment of 2026 may have eased the limit
        when: may_have_been_eased
        source: none
        basis: unconfirmed
        confirm: >
          The text as amended in 2026 allows this use. It was proposed to put off the limits for semiconductors and laboratories,
          and to spare containers below −35 °C.
    examples:
      - {given: {equipment: {us_subsector: air-conditioning, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: air-conditioning, refrigerant: {name: R-152a, gwp: 699.9}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: air-conditioning, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2024-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: dehumidifier, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: dehumidifier, refrigerant: {name: R-152a, gwp: 699.9}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: dehumidifier, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2024-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: household-refrigerator, refrigerant: {name: R-152a, gwp: 150}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: household-refrigerator, refrigerant: {name: R-152a, gwp: 149.9}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: household-refrigerator, refrigerant: {name: R-152a, gwp: 150}}, dates: {manufactured: 2024-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: stand-alone, refrigerant: {name: R-152a, gwp: 150}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: stand-alone, refrigerant: {name: R-152a, gwp: 149.9}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: stand-alone, refrigerant: {name: R-152a, gwp: 150}}, dates: {manufactured: 2024-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: vending, refrigerant: {name: R-152a, gwp: 150}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: vending, refrigerant: {name: R-152a, gwp: 149.9}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: vending, refrigerant: {name: R-152a, gwp: 150}}, dates: {manufactured: 2024-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: intermodal-container, process_temperature: -50 °C, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: intermodal-container, process_temperature: -50 °C, refrigerant: {name: R-152a, gwp: 699.9}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: intermodal-container, process_temperature: -50 °C, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2024-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: road-or-marine-transport, refrigerant: R-404A}, dates: {manufactured: 2025-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: road-or-marine-transport, refrigerant: R-410A}, dates: {manufactured: 2025-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: road-or-marine-transport, refrigerant: R-404A}, dates: {manufactured: 2024-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: small-ice-machine, refrigerant: {name: R-152a, gwp: 150}}, dates: {manufactured: 2026-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: small-ice-machine, refrigerant: {name: R-152a, gwp: 149.9}}, dates: {manufactured: 2026-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: small-ice-machine, refrigerant: {name: R-152a, gwp: 150}}, dates: {manufactured: 2025-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: large-ice-machine, refrigerant: R-410A}, dates: {manufactured: 2027-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: large-ice-machine, refrigerant: R-427A}, dates: {manufactured: 2027-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: large-ice-machine, refrigerant: R-410A}, dates: {manufactured: 2026-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: food-dispensing, charge: 500 g, refrigerant: {name: R-152a, gwp: 150}}, dates: {manufactured: 2027-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: food-dispensing, charge: 500 g, refrigerant: {name: R-152a, gwp: 149.9}}, dates: {manufactured: 2027-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: food-dispensing, charge: 500 g, refrigerant: {name: R-152a, gwp: 150}}, dates: {manufactured: 2026-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: food-dispensing, charge: 501 g, refrigerant: R-427A}, dates: {manufactured: 2027-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: food-dispensing, charge: 501 g, refrigerant: R-448A}, dates: {manufactured: 2027-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: food-dispensing, charge: 501 g, refrigerant: R-427A}, dates: {manufactured: 2026-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: ice-cream-maker, refrigerant: R-134a}, dates: {manufactured: 2028-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: ice-cream-maker, refrigerant: R-448A}, dates: {manufactured: 2028-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: ice-cream-maker, refrigerant: R-134a}, dates: {manufactured: 2027-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: comfort-chiller, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: comfort-chiller, refrigerant: {name: R-152a, gwp: 699.9}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: comfort-chiller, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2024-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: ice-rink, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: ice-rink, refrigerant: {name: R-152a, gwp: 699.9}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: ice-rink, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2024-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: process-chiller, process_temperature: -29.9 °C, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2026-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: process-chiller, process_temperature: -29.9 °C, refrigerant: {name: R-152a, gwp: 699.9}}, dates: {manufactured: 2026-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: process-chiller, process_temperature: -29.9 °C, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2025-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: process-chiller, process_temperature: -30 °C, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2028-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: process-chiller, process_temperature: -30 °C, refrigerant: {name: R-152a, gwp: 699.9}}, dates: {manufactured: 2028-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: process-chiller, process_temperature: -30 °C, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2027-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: data-centre, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2027-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: data-centre, refrigerant: {name: R-152a, gwp: 699.9}}, dates: {manufactured: 2027-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: data-centre, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2026-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: process-cooling, process_temperature: -20 °C, charge: 199 lb, refrigerant: {name: R-152a, gwp: 300}}, dates: {manufactured: 2026-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: process-cooling, process_temperature: -20 °C, charge: 199 lb, refrigerant: {name: R-152a, gwp: 299.9}}, dates: {manufactured: 2026-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: process-cooling, process_temperature: -20 °C, charge: 199 lb, refrigerant: {name: R-152a, gwp: 300}}, dates: {manufactured: 2025-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: process-cooling, process_temperature: -20 °C, charge: 200 lb, cascade_high_side: true, refrigerant: {name: R-152a, gwp: 150}}, dates: {manufactured: 2026-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: process-cooling, process_temperature: -20 °C, charge: 200 lb, cascade_high_side: true, refrigerant: {name: R-152a, gwp: 149.9}}, dates: {manufactured: 2026-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: process-cooling, process_temperature: -20 °C, charge: 200 lb, cascade_high_side: true, refrigerant: {name: R-152a, gwp: 150}}, dates: {manufactured: 2025-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: process-cooling, process_temperature: -50 °C, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2028-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: process-cooling, process_temperature: -50 °C, refrigerant: {name: R-152a, gwp: 699.9}}, dates: {manufactured: 2028-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: process-cooling, process_temperature: -50 °C, refrigerant: {name: R-152a, gwp: 700}}, dates: {manufactured: 2027-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: process-cooling, process_temperature: -50.1 °C, refrigerant: R-410A}, dates: {manufactured: 2030-01-01}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: intermodal-container, process_temperature: -50.1 °C, refrigerant: R-410A}, dates: {manufactured: 2025-01-01}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-1234yf, gwp: 200}}, dates: {manufactured: 2025-01-01}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, refrigerant: R-410A}, dates: {manufactured: 2025-01-01}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: ice-cream-maker, refrigerant: {name: Mine, composition: 50 % R-32 + 50 % R-125}}, dates: {manufactured: 2028-01-01}}, expect: {outcome: review}}
      - {given: {equipment: {type: window, aim_exception: allowance, refrigerant: R-410A}, dates: {manufactured: 2025-01-01}}, expect: {outcome: review}}
      - {given: {equipment: {us_subsector: intermodal-container, process_temperature: -35.1 °C, refrigerant: R-410A}, dates: {manufactured: 2026-07-27}}, expect: {outcome: review}}
      - {given: {equipment: {us_subsector: intermodal-container, process_temperature: -35.1 °C, refrigerant: R-410A}, dates: {manufactured: 2026-07-26}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: intermodal-container, process_temperature: -35 °C, refrigerant: R-410A}, dates: {manufactured: 2026-07-27}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: process-chiller, process_temperature: 0 °C, aim_exception: semiconductor-or-laboratory, refrigerant: R-410A}, dates: {manufactured: 2026-07-27}}, expect: {outcome: review}}

  - id: sell-through
    clause: 84.54(b)
    title: A product that was made before its limit may still be sold
    <<: *ban
    applies: has_hfc and is_limited and is_product and dates.manufactured < first_day
    let: {end_of_sales: first_day + 3 years}
    remedy: Such a product could be sold or exported only before {end_of_sales}.
    routes:
      - *low_gwp
      - *not_listed
      - {name: Within three years, require: dates.placed_on_market < end_of_sales}
      - *own_blend
      - *exception
    examples:
      - {given: {equipment: {type: window, refrigerant: R-410A}, dates: {manufactured: 2024-12-31, placed_on_market: 2027-12-31}}, expect: {outcome: pass, route: Within three years}}
      - {given: {equipment: {type: window, refrigerant: R-410A}, dates: {manufactured: 2024-12-31, placed_on_market: 2028-01-01}}, expect: {outcome: fail, end_of_sales: 2028-01-01}}
      - {given: {equipment: {type: window, refrigerant: R-410A}, dates: {manufactured: 2025-01-01}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: window, refrigerant: R-32}, dates: {manufactured: 2024-12-31, placed_on_market: 2028-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: road-or-marine-transport, refrigerant: R-410A}, dates: {manufactured: 2024-12-31, placed_on_market: 2028-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: ice-cream-maker, refrigerant: {name: Mine, composition: 50 % R-32 + 50 % R-125}}, dates: {manufactured: 2027-01-01, placed_on_market: 2031-01-01}}, expect: {outcome: review}}
      - {given: {equipment: {type: window, aim_exception: old-or-used, refrigerant: R-410A}, dates: {manufactured: 2024-12-31, placed_on_market: 2028-01-01}}, expect: {outcome: review}}

  - id: system-limit
    clause: 84.54(c)
    title: The system may be installed with this refrigerant
    <<: *ban
    applies: has_hfc and is_limited and not is_product and dates.installed >= first_day
    let:
      has_older_parts: subsector in ["air-conditioning", "vrf"] and dates.manufactured < first_day
      takes_permit: >
        subsector in ["supermarket", "cold-store", "ice-rink"] or (subsector in process_subsectors and not is_cold_process)
    routes:
      - *low_gwp
      - *not_listed
      - {name: Older parts, when: has_older_parts, require: dates.installed < first_day + 1 year}
      - name: Older parts, after the amendment
        when: has_older_parts and subsector == "air-conditioning"
        require: dates.installed >= amendment_day
      - name: Early permit
        clause: 84.54(c)(2) and (d)
        when: claim == "early-permit" and (takes_permit or (subsector == "vrf" and has_older_parts))
        require: dates.installed < first_day + (if subsector == "vrf" then 2 years else 1 year)
        confirm: A building permit from before 5 October 2023 names this refrigerant.
      - *own_blend
      - *exception
      - *eased
      - name: Amendment of 2026, for retail and storage
        title: The amendment of 2026 may have eased the limit
        when: subsector in tiered_subsectors and dates.installed >= amendment_day
        needs: [amendment-beside-a-claim, amendment-from-2032]
        source: none
        basis: unconfirmed
        confirm: >
          The text as amended in 2026 allows a GWP of {refrigerant.gwp} on this date. It is reported to allow less than 1,400 for
          supermarkets and remote condensing units, and less than 700 for cold stores, until 2032.
    examples:
      - {given: {equipment: {us_subsector: air-conditioning, type: split, refrigerant: {name: R-152a, gwp: 700}}, dates: {installed: 2025-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: air-conditioning, type: split, refrigerant: {name: R-152a, gwp: 699.9}}, dates: {installed: 2025-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: air-conditioning, type: split, refrigerant: {name: R-152a, gwp: 700}}, dates: {installed: 2024-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: vrf, refrigerant: {name: R-152a, gwp: 700}}, dates: {installed: 2026-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: vrf, refrigerant: {name: R-152a, gwp: 699.9}}, dates: {installed: 2026-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: vrf, refrigerant: {name: R-152a, gwp: 700}}, dates: {installed: 2025-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: remote-ice-machine, refrigerant: R-507A}, dates: {installed: 2027-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: remote-ice-machine, refrigerant: R-410A}, dates: {installed: 2027-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: remote-ice-machine, refrigerant: R-507A}, dates: {installed: 2026-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: remote-food-dispensing, refrigerant: R-407C}, dates: {installed: 2027-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: remote-food-dispensing, refrigerant: R-448A}, dates: {installed: 2027-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: remote-food-dispensing, refrigerant: R-407C}, dates: {installed: 2026-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: cold-store, charge: 200 lb, refrigerant: {name: R-152a, gwp: 150}}, dates: {installed: 2026-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: cold-store, charge: 200 lb, refrigerant: {name: R-152a, gwp: 149.9}}, dates: {installed: 2026-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: cold-store, charge: 200 lb, refrigerant: {name: R-152a, gwp: 150}}, dates: {installed: 2025-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: remote-condensing-unit, charge: 199 lb, refrigerant: {name: R-152a, gwp: 300}}, dates: {installed: 2026-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: remote-condensing-unit, charge: 199 lb, refrigerant: {name: R-152a, gwp: 299.9}}, dates: {installed: 2026-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: remote-condensing-unit, charge: 199 lb, refrigerant: {name: R-152a, gwp: 300}}, dates: {installed: 2025-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: process-cooling, type: split, process_temperature: -20 °C, charge: 200 lb, cascade_high_side: true, refrigerant: {name: R-152a, gwp: 300}}, dates: {installed: 2026-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: process-cooling, type: split, process_temperature: -20 °C, charge: 200 lb, cascade_high_side: true, refrigerant: {name: R-152a, gwp: 299.9}}, dates: {installed: 2026-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: process-cooling, type: split, process_temperature: -20 °C, charge: 200 lb, cascade_high_side: true, refrigerant: {name: R-152a, gwp: 300}}, dates: {installed: 2025-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: process-cooling, type: split, process_temperature: -30 °C, refrigerant: {name: R-152a, gwp: 700}}, dates: {installed: 2028-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: process-cooling, type: split, process_temperature: -30 °C, refrigerant: {name: R-152a, gwp: 699.9}}, dates: {installed: 2028-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: process-cooling, type: split, process_temperature: -30 °C, refrigerant: {name: R-152a, gwp: 700}}, dates: {installed: 2027-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: data-centre, type: split, refrigerant: {name: R-152a, gwp: 700}}, dates: {installed: 2027-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: data-centre, type: split, refrigerant: {name: R-152a, gwp: 699.9}}, dates: {installed: 2027-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {us_subsector: data-centre, type: split, refrigerant: {name: R-152a, gwp: 700}}, dates: {installed: 2026-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: supermarket, charge: 200 lb, refrigerant: {name: R-152a, gwp: 150}}, dates: {installed: 2026-12-31}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {us_subsector: supermarket, charge: 200 lb, refrigerant: {name: R-152a, gwp: 150}}, dates: {installed: 2027-01-01}}, expect: {outcome: review}}
      - {given: {equipment: {us_subsector: supermarket, charge: 200 lb, refrigerant: {name: R-152a, gwp: 149.9}}, dates: {installed: 2027-01-01}}, expect: {outcome: pass}}
      - {given: {equipment: {type: condensing-unit, charge: 9 lb, refrigerant: {name: R-152a, gwp: 300}}, dates: {installed: 2026-07-26}}, expect: {outcome: fail}}
      - {given: {equipment: {type: condensing-unit, charge: 9 lb, refrigerant: {name: R-152a, gwp: 300}}, dates: {installed: 2026-07-27}}, expect: {outcome: review}}
      - {given: {equipment: {type: split, refrigerant: R-410A}, dates: {manufactured: 2024-12-31, installed: 2025-12-31}}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, refrigerant: R-410A}, dates: {manufactured: 2024-12-31, installed: 2026-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {type: split, refrigerant: R-410A}, dates: {manufactured: 2024-12-31, installed: 2026-07-26}}, expect: {outcome: fail}}
      - {given: {equipment: {type: split, refrigerant: R-410A}, dates: {manufactured: 2024-12-31, installed: 2026-07-27}}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, refrigerant: R-410A}, dates: {manufactured: 2025-01-01, installed: 2026-07-27}}, expect: {outcome: fail}}
      - {given: {equipment: {type: vrf, refrigerant: R-410A}, dates: {manufactured: 2025-12-31, installed: 2026-12-31}}, expect: {outcome: pass}}
      - {given: {equipment: {type: vrf, refrigerant: R-410A}, dates: {manufactured: 2025-12-31, installed: 2027-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {type: vrf, refrigerant: R-410A, aim_exception: early-permit}, dates: {manufactured: 2025-12-31, installed: 2027-12-31}}, expect: {outcome: review}}
      - {given: {equipment: {type: vrf, refrigerant: R-410A, aim_exception: early-permit}, dates: {manufactured: 2025-12-31, installed: 2028-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {type: vrf, refrigerant: R-410A, aim_exception: early-permit}, dates: {manufactured: 2026-01-01, installed: 2026-06-01}}, expect: {outcome: fail}}
      - {given: {equipment: {type: split, us_subsector: ice-rink, aim_exception: early-permit, refrigerant: R-410A}, dates: {installed: 2025-12-31}}, expect: {outcome: review}}
      - {given: {equipment: {type: split, us_subsector: ice-rink, aim_exception: early-permit, refrigerant: R-410A}, dates: {installed: 2026-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {type: split, us_subsector: process-chiller, process_temperature: 0 °C, aim_exception: early-permit, refrigerant: R-410A}, dates: {installed: 2026-12-31}}, expect: {outcome: review}}
      - {given: {equipment: {type: split, us_subsector: process-chiller, process_temperature: -40 °C, aim_exception: early-permit, refrigerant: R-410A}, dates: {installed: 2028-01-01}}, expect: {outcome: fail}}
      - {given: {equipment: {us_subsector: remote-ice-machine, refrigerant: {name: Mine, composition: 50 % R-32 + 50 % R-125}}, dates: {installed: 2027-01-01}}, expect: {outcome: review}}
      - {given: {equipment: {type: chiller, application: comfort, refrigerant: R-410A}, dates: {manufactured: 2024-12-31, installed: 2025-01-01}}, expect: {outcome: incomplete}}
      - {given: {equipment: {type: chiller, application: comfort, refrigerant: R-410A}, dates: {manufactured: 2024-12-31, installed: 2025-03-01}}, expect: {outcome: incomplete, missing: [equipment.self_contained]}}
      - {given: {equipment: {type: split, aim_exception: component, refrigerant: R-410A}, dates: {installed: 2026-01-01}}, expect: {outcome: review}}
      - {given: {equipment: {type: split, us_subsector: process-chiller, process_temperature: 0 °C, aim_exception: semiconductor-or-laboratory, refrigerant: R-410A}, dates: {installed: 2026-07-27}}, expect: {outcome: review}}
      - {given: {equipment: {type: chiller, application: comfort, refrigerant: R-410A}, dates: {manufactured: 2025-02-01, installed: 2025-03-01}}, expect: {outcome: not_applicable}}

  # Evidence is for a whole rule. These two keep evidence about one thing from confirming another.
  - id: amendment-beside-a-claim
    title: The amendment of 2026 allows it where the claimed exception does not
    <<: &own {source: flamecheck, basis: primary}
    applies: claim != "none"
    confirm: The claimed exception does not hold on this date, but the text as amended in 2026 allows this refrigerant.
    examples:
      - {given: {equipment: {aim_exception: early-permit}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: amendment-from-2032
    title: The amendment of 2026 still allows it from 2032
    <<: *own
    applies: dates.installed >= 2032-01-01
    confirm: The law allows this refrigerant on this date, although its higher limits are reported to end in 2032.
    examples:
      - {given: {dates.installed: 2032-01-01}, expect: {outcome: review}}
      - {given: {dates.installed: 2031-12-31}, expect: {outcome: not_applicable}}

  - id: subsector-fits
    title: The subsector fits the kind of equipment
    tags: [market-ban]
    <<: *own
    applies: has_hfc and refrigerant.gwp >= 150 and given_or(equipment.type, "other") in ["cabinet", "refrigerator"] and equipment.is_factory_made
    require: subsector in always_products and subsector != "dehumidifier"
    unmet: review
    remedy: A self-contained cabinet or refrigerator is a product with a limit of its own, such as stand-alone. Correct the subsector.
    examples:
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 150}, us_subsector: air-conditioning}}, expect: {outcome: review}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 149.9}, us_subsector: supermarket}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: R-32, us_subsector: dehumidifier}}, expect: {outcome: review}}
      - {given: {equipment: {type: cabinet, refrigerant: R-32}}, expect: {outcome: pass}}

  - id: other-subsector
    title: Equipment outside the listed subsectors has no limit
    tags: [market-ban]
    <<: *own
    applies: has_hfc and subsector == "other" and refrigerant.gwp >= 150
    confirm: The equipment is in none of the subsectors of 84.54. The law does not define them.
    examples:
      - {given: {equipment: {type: water-heater, refrigerant: {name: R-152a, gwp: 150}}}, expect: {outcome: review}}
      - {given: {equipment: {type: water-heater, refrigerant: {name: R-152a, gwp: 149.9}}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, refrigerant: R-32}}, expect: {outcome: not_applicable}}

  - id: ozone-depleting-gas
    title: The refrigerant does not deplete ozone
    tags: [market-ban]
    <<: *own
    applies: any(part.name in ozone_depleting_gases for part in refrigerant.components)
    confirm: The law on substances that deplete ozone allows this equipment. It is 40 CFR 82, which is not encoded.
    examples:
      - {given: {equipment: {refrigerant: R-22}}, expect: {outcome: review}}
      - {given: {equipment: {refrigerant: R-32}}, expect: {outcome: not_applicable}}
