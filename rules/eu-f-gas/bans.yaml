# The bans of Annex IV. Every ban that reaches a design applies. Each has the same three ways out:
# a GWP below `banned_gwp`, export, and an exception. `is_lifted` says which exceptions a ban has of its own.

definitions:
  is_commercial_cabinet: >
    equipment.is_cold_box and equipment.use == "commercial-refrigeration" and equipment.is_factory_made
  is_under_point_5:
    description: Refrigeration equipment that points 4 and 6 do not reach, or for which they are no less strict.
    formula: >
      is_other_refrigeration and not (equipment.is_factory_made and day >= 2025-01-01)
      and not (claim == "cascade-primary" and is_large_multipack)
  has_one_indoor_unit: equipment.type not in ["multi-split", "vrf"] or given_or(equipment.indoor_units, 2) == 1
  is_needed_for_safety: claim == "site-safety" and refrigerant.gwp < 750
  is_exempt_chiller:
    formula: claim == "semiconductor-chiller" and day <= 2029-12-31
    source: eu-f-gas-exemptions
    basis: primary
  may_be_exported: day < 2025-03-12 or refrigerant.gwp < 1000

tables:
  exemption_end:
    description: The last day of each exemption from point 4. Without one, it is the day before that ban.
    source: eu-f-gas-exemptions
    basis: primary
    by: [claim]
    rows:
      - [[laboratory, cryogenic-freezer], 2028-12-31]
      - [blood-or-plasma, 2026-12-31]
      - [food-machine, 2026-06-30]
      - [any, 2024-12-31]
  claimed_fact:
    description: What must be shown for each exception.
    source: eu-2024-573, eu-f-gas-exemptions
    basis: primary
    gives: text
    by: [claim]
    rows:
      - [site-safety, "A law, or a standard that must be applied at the site, bars the gases that are not banned. An operator's own policy does not count. The label has the warning for this case."]
      - [military, The equipment is military equipment.]
      - [repair-part, "It is a part for the repair of existing equipment, and raises neither its capacity, its charge nor its GWP."]
      - [below-minus-50, The equipment is meant to cool products to below −50 °C.]
      - [cascade-primary, "It is the primary circuit of a cascade, which takes the condenser heat of an indirect medium-temperature circuit."]
      - [laboratory, "It is a test chamber for below −50 °C, or a laboratory spray dryer, freeze dryer or centrifuge, and is labelled as exempt."]
      - [cryogenic-freezer, "It is a mechanical freezer for −150 °C, and is labelled as exempt."]
      - [blood-or-plasma, "It is a transport box for blood or a contact shock freezer for plasma, and is labelled as exempt."]
      - [food-machine, "It is a food machine of a kind and size that Regulation 2025/33 lists, and is labelled as exempt."]
      - [semiconductor-chiller, "It is a chiller for making semiconductors, and is labelled as exempt. If it has over 12 kW, it runs below −50 °C."]
      - [none, No exception is claimed.]

rules:
  - id: household-hfc
    clause: Annex IV 2(a)
    title: A household refrigerator holds no HFC with a GWP of 150 or more
    <<: &ban
      tags: [market-ban]
      source: eu-2024-573
      basis: primary
      remedy: Use a refrigerant whose GWP is below {banned_gwp}. That of {refrigerant.name} is {refrigerant.gwp}.
      routes:
        - {name: Low GWP, require: refrigerant.gwp < banned_gwp}
        - &export {name: Export, clause: Art. 22(3), title: The equipment may be exported, when: equipment.exported, require: may_be_exported}
        - &exception
          name: Exception
          title: An exception lifts the ban
          when: claim in ["military", "repair-part"] or is_lifted
          confirm: "{claimed_fact}"
    from: 2015-01-01
    applies: has_hfc and equipment.use == "household-refrigeration"
    let: {banned_gwp: 150, is_lifted: false}
    examples:
      - {given: {equipment: {type: refrigerator, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2015-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: refrigerator, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2014-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: refrigerator, refrigerant: {name: R-152a, gwp: 149.9}}, dates.placed_on_market: 2015-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: refrigerator, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2015-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2015-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: refrigerator, refrigerant: {name: R-152a, gwp: 150}, exported: true}, dates.placed_on_market: 2015-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: refrigerator, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: military}, dates.placed_on_market: 2015-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: refrigerator, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2015-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: refrigerator, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: repair-part}, dates.placed_on_market: 2015-01-01}, expect: {outcome: review}}

  - id: household-f-gas
    clause: Annex IV 2(b)
    title: A household refrigerator holds no F-gas
    <<: &ban_of_all_f_gas
      <<: *ban
      remedy: Use a refrigerant with no F-gas in it, such as a hydrocarbon.
      routes: [*export, *exception]
    from: 2026-01-01
    applies: has_f_gas and equipment.use == "household-refrigeration"
    let: {is_lifted: claim == "site-safety"}
    examples:
      - {given: {equipment: {type: refrigerator, refrigerant: R-1234yf}, dates.placed_on_market: 2026-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: refrigerator, refrigerant: R-1234yf}, dates.placed_on_market: 2025-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: refrigerator, refrigerant: R-290}, dates.placed_on_market: 2026-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: R-1234yf}, dates.placed_on_market: 2026-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: refrigerator, refrigerant: R-1234yf, exported: true}, dates.placed_on_market: 2026-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: refrigerator, refrigerant: R-1234yf, f_gas_exception: site-safety}, dates.placed_on_market: 2026-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: refrigerator, refrigerant: R-1234yf, f_gas_exception: below-minus-50}, dates.placed_on_market: 2026-01-01}, expect: {outcome: fail}}

  - id: commercial-cabinet-2500
    clause: Annex IV 3(a)
    title: A self-contained commercial refrigerator holds no HFC with a GWP of 2,500 or more
    <<: *ban
    from: 2020-01-01
    applies: has_hfc and is_commercial_cabinet
    let: {banned_gwp: 2500, is_lifted: false}
    examples:
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2019-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-32, gwp: 2499.9}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-32, gwp: 2500}, exported: true}, dates.placed_on_market: 2020-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-32, gwp: 2500}, f_gas_exception: military}, dates.placed_on_market: 2020-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-32, gwp: 2500}, f_gas_exception: site-safety}, dates.placed_on_market: 2020-01-01}, expect: {outcome: fail}}

  - id: commercial-cabinet-hfc
    clause: Annex IV 3(b)
    title: A self-contained commercial refrigerator holds no HFC with a GWP of 150 or more
    <<: *ban
    from: 2022-01-01
    applies: has_hfc and is_commercial_cabinet
    let: {banned_gwp: 150, is_lifted: false}
    examples:
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2022-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2021-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 149.9}}, dates.placed_on_market: 2022-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2022-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2022-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 150}, exported: true}, dates.placed_on_market: 2022-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: military}, dates.placed_on_market: 2022-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2022-01-01}, expect: {outcome: fail}}

  - id: commercial-cabinet-f-gas
    clause: Annex IV 3(c)
    title: A self-contained commercial refrigerator holds no other F-gas with a GWP of 150 or more
    <<: *ban
    from: 2025-01-01
    applies: has_f_gas and is_commercial_cabinet and not has_hfc
    let: {banned_gwp: 150, is_lifted: false}
    examples:
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-1234yf, gwp: 150}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-1234yf, gwp: 150}}, dates.placed_on_market: 2024-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-1234yf, gwp: 149.9}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-1234yf, gwp: 150}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-1234yf, gwp: 150}, exported: true}, dates.placed_on_market: 2025-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-1234yf, gwp: 150}, f_gas_exception: military}, dates.placed_on_market: 2025-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-1234yf, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2025-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: cabinet, refrigerant: R-134a}, dates.placed_on_market: 2025-01-01}, expect: {outcome: not_applicable}}

  - id: self-contained-refrigeration
    clause: Annex IV 4
    title: Self-contained refrigeration equipment has a GWP below 150
    <<: *ban
    from: 2025-01-01
    applies: has_f_gas and is_other_refrigeration and equipment.is_factory_made
    let: {banned_gwp: 150, is_lifted: claim == "site-safety" or day <= exemption_end}
    examples:
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2024-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 149.9}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: chiller, application: commercial-refrigeration, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 150}, exported: true}, dates.placed_on_market: 2025-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2025-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2025-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: cabinet, refrigerant: R-452A, f_gas_exception: laboratory}, dates.placed_on_market: 2028-12-31}, expect: {outcome: review}}
      - {given: {equipment: {type: cabinet, refrigerant: R-452A, f_gas_exception: laboratory}, dates.placed_on_market: 2029-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: cabinet, refrigerant: R-452A, f_gas_exception: cryogenic-freezer}, dates.placed_on_market: 2028-12-31}, expect: {outcome: review}}
      - {given: {equipment: {type: cabinet, refrigerant: R-452A, f_gas_exception: cryogenic-freezer}, dates.placed_on_market: 2029-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: cabinet, refrigerant: R-452A, f_gas_exception: blood-or-plasma}, dates.placed_on_market: 2026-12-31}, expect: {outcome: review}}
      - {given: {equipment: {type: cabinet, refrigerant: R-452A, f_gas_exception: blood-or-plasma}, dates.placed_on_market: 2027-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: cabinet, refrigerant: R-452A, f_gas_exception: food-machine}, dates.placed_on_market: 2026-06-30}, expect: {outcome: review}}
      - {given: {equipment: {type: cabinet, refrigerant: R-452A, f_gas_exception: food-machine}, dates.placed_on_market: 2026-07-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: cabinet, refrigerant: R-452A, exported: true}, dates.placed_on_market: 2025-03-11}, expect: {outcome: pass}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-32, gwp: 1000}, exported: true}, dates.placed_on_market: 2025-03-12}, expect: {outcome: fail}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-32, gwp: 999.9}, exported: true}, dates.placed_on_market: 2025-03-12}, expect: {outcome: pass}}

  - id: refrigeration-hfc
    clause: Annex IV 5(a)
    title: Other refrigeration equipment holds no HFC with a GWP of 2,500 or more
    <<: *ban
    from: 2020-01-01
    applies: has_hfc and is_under_point_5
    let: {banned_gwp: 2500, is_lifted: claim == "below-minus-50"}
    examples:
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2019-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-32, gwp: 2499.9}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-32, gwp: 2500}, exported: true}, dates.placed_on_market: 2020-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-32, gwp: 2500}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2020-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-32, gwp: 2500}, f_gas_exception: site-safety}, dates.placed_on_market: 2020-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2024-12-31}, expect: {outcome: fail}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: not_applicable}}

  - id: refrigeration-2500
    clause: Annex IV 5(b)
    title: Other refrigeration equipment has a GWP below 2,500
    <<: *ban
    from: 2025-01-01
    applies: has_f_gas and is_under_point_5
    let: {banned_gwp: 2500, is_lifted: claim == "below-minus-50"}
    examples:
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2024-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-32, gwp: 2499.9}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-32, gwp: 2500}, exported: true}, dates.placed_on_market: 2025-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-32, gwp: 2500}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2025-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-32, gwp: 2500}, f_gas_exception: site-safety}, dates.placed_on_market: 2025-01-01}, expect: {outcome: fail}}

  - id: refrigeration-150
    clause: Annex IV 5(c)
    title: Other refrigeration equipment has a GWP below 150
    <<: *ban
    from: 2030-01-01
    applies: has_f_gas and is_under_point_5
    let: {banned_gwp: 150, is_lifted: claim == "site-safety"}
    examples:
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2030-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2029-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-152a, gwp: 149.9}}, dates.placed_on_market: 2030-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2030-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2030-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, multipack: true, rated_capacity: 40 kW, f_gas_exception: cascade-primary, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2030-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-152a, gwp: 150}, exported: true}, dates.placed_on_market: 2030-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2030-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: condensing-unit, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2030-01-01}, expect: {outcome: fail}}

  - id: multipack
    clause: Annex IV 6
    title: A commercial multipack of 40 kW or more has a GWP below 150
    <<: *ban
    from: 2022-01-01
    applies: has_annex_1_gas and is_large_multipack
    let: {banned_gwp: 150, is_lifted: claim == "cascade-primary" and refrigerant.gwp < 1500}
    examples:
      - {given: {equipment: {type: condensing-unit, multipack: true, rated_capacity: 40 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2022-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: condensing-unit, multipack: true, rated_capacity: 40 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2021-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, multipack: true, rated_capacity: 40 kW, refrigerant: {name: R-152a, gwp: 149.9}}, dates.placed_on_market: 2022-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: condensing-unit, multipack: true, rated_capacity: 40 kW, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2022-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, multipack: true, rated_capacity: 39.9 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2022-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, multipack: false, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2022-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, multipack: true, rated_capacity: 40 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2022-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: condensing-unit, multipack: true, rated_capacity: 40 kW, refrigerant: {name: R-152a, gwp: 150}, exported: true}, dates.placed_on_market: 2022-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: condensing-unit, multipack: true, rated_capacity: 40 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: cascade-primary}, dates.placed_on_market: 2022-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: condensing-unit, multipack: true, rated_capacity: 40 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2022-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: condensing-unit, multipack: true, rated_capacity: 40 kW, refrigerant: {name: R-32, gwp: 1499}, f_gas_exception: cascade-primary}, dates.placed_on_market: 2022-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: condensing-unit, multipack: true, rated_capacity: 40 kW, refrigerant: {name: R-32, gwp: 1500}, f_gas_exception: cascade-primary}, dates.placed_on_market: 2022-01-01}, expect: {outcome: fail}}

  - id: chiller-hfc
    clause: Annex IV 7(a)
    title: A chiller holds no HFC with a GWP of 2,500 or more
    <<: *ban
    from: 2020-01-01
    applies: has_hfc and is_chiller
    let: {banned_gwp: 2500, is_lifted: claim == "below-minus-50"}
    examples:
      - {given: {equipment: {type: chiller, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: chiller, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2019-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: chiller, refrigerant: {name: R-32, gwp: 2499.9}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: chiller, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, refrigerant: {name: R-32, gwp: 2500}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: chiller, refrigerant: {name: R-32, gwp: 2500}, exported: true}, dates.placed_on_market: 2020-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: chiller, refrigerant: {name: R-32, gwp: 2500}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2020-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: chiller, refrigerant: {name: R-32, gwp: 2500}, f_gas_exception: site-safety}, dates.placed_on_market: 2020-01-01}, expect: {outcome: fail}}

  - id: small-chiller
    clause: Annex IV 7(b)
    title: A chiller of up to 12 kW has a GWP below 150
    <<: *ban
    from: 2027-01-01
    applies: has_f_gas and is_chiller and is_small
    let: {banned_gwp: 150, is_lifted: claim == "site-safety" or is_exempt_chiller}
    examples:
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2026-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 149.9}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: chiller, rated_capacity: 12.1 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, exported: true}, dates.placed_on_market: 2027-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2027-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2027-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: semiconductor-chiller}, dates.placed_on_market: 2029-12-31}, expect: {outcome: review}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: semiconductor-chiller}, dates.placed_on_market: 2030-01-01}, expect: {outcome: fail}}

  - id: small-chiller-f-gas
    clause: Annex IV 7(c)
    title: A chiller of up to 12 kW holds no F-gas
    <<: *ban_of_all_f_gas
    from: 2032-01-01
    applies: has_f_gas and is_chiller and is_small
    let: {is_lifted: claim == "site-safety"}
    examples:
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: R-1234yf}, dates.placed_on_market: 2032-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: R-1234yf}, dates.placed_on_market: 2031-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: R-290}, dates.placed_on_market: 2032-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: chiller, rated_capacity: 12.1 kW, refrigerant: R-1234yf}, dates.placed_on_market: 2032-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: R-1234yf, exported: true}, dates.placed_on_market: 2032-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: R-1234yf, f_gas_exception: site-safety}, dates.placed_on_market: 2032-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: R-1234yf, f_gas_exception: below-minus-50}, dates.placed_on_market: 2032-01-01}, expect: {outcome: fail}}

  - id: large-chiller
    clause: Annex IV 7(d)
    title: A chiller of over 12 kW has a GWP below 750
    <<: *ban
    from: 2027-01-01
    applies: has_f_gas and is_chiller and not is_small
    let: {banned_gwp: 750, is_lifted: claim == "site-safety" or is_exempt_chiller}
    examples:
      - {given: {equipment: {type: chiller, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 750}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: chiller, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 750}}, dates.placed_on_market: 2026-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: chiller, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 749.9}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: chiller, rated_capacity: 12.1 kW, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: chiller, rated_capacity: 12 kW, refrigerant: {name: R-32, gwp: 750}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: chiller, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 750}, exported: true}, dates.placed_on_market: 2027-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: chiller, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 750}, f_gas_exception: site-safety}, dates.placed_on_market: 2027-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: chiller, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 750}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2027-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: chiller, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 750}, f_gas_exception: semiconductor-chiller}, dates.placed_on_market: 2029-12-31}, expect: {outcome: review}}
      - {given: {equipment: {type: chiller, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 750}, f_gas_exception: semiconductor-chiller}, dates.placed_on_market: 2030-01-01}, expect: {outcome: fail}}

  - id: movable-unit
    clause: Annex IV 8(a)
    title: A movable room air conditioner holds no HFC with a GWP of 150 or more
    <<: *ban
    from: 2020-01-01
    applies: has_hfc and is_self_contained_ac and equipment.is_movable and equipment.type != "dehumidifier"
    let: {banned_gwp: 150, is_lifted: false}
    examples:
      - {given: {equipment: {type: portable, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: portable, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2019-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: portable, refrigerant: {name: R-152a, gwp: 149.9}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: portable, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: window, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: portable, self_contained: false, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: dehumidifier, movable: true, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2020-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: portable, refrigerant: {name: R-152a, gwp: 150}, exported: true}, dates.placed_on_market: 2020-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: portable, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: military}, dates.placed_on_market: 2020-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: portable, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2020-01-01}, expect: {outcome: fail}}

  - id: small-self-contained
    clause: Annex IV 8(b)
    title: A self-contained air conditioner or heat pump of up to 12 kW has a GWP below 150
    <<: *ban
    from: 2027-01-01
    applies: has_f_gas and is_self_contained_ac and is_small
    let: {banned_gwp: 150, is_lifted: is_needed_for_safety}
    examples:
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2026-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 149.9}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12.1 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, exported: true}, dates.placed_on_market: 2027-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2027-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2027-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: {name: R-32, gwp: 749.9}, f_gas_exception: site-safety}, dates.placed_on_market: 2027-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: {name: R-32, gwp: 750}, f_gas_exception: site-safety}, dates.placed_on_market: 2027-01-01}, expect: {outcome: fail}}

  - id: small-self-contained-f-gas
    clause: Annex IV 8(c)
    title: A self-contained air conditioner or heat pump of up to 12 kW holds no F-gas
    <<: *ban_of_all_f_gas
    from: 2032-01-01
    applies: has_f_gas and is_self_contained_ac and is_small
    let: {is_lifted: is_needed_for_safety}
    examples:
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: R-1234yf}, dates.placed_on_market: 2032-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: R-1234yf}, dates.placed_on_market: 2031-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: R-290}, dates.placed_on_market: 2032-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12.1 kW, refrigerant: R-1234yf}, dates.placed_on_market: 2032-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: R-1234yf, exported: true}, dates.placed_on_market: 2032-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: R-1234yf, f_gas_exception: site-safety}, dates.placed_on_market: 2032-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: R-1234yf, f_gas_exception: below-minus-50}, dates.placed_on_market: 2032-01-01}, expect: {outcome: fail}}

  - id: medium-self-contained
    clause: Annex IV 8(d)
    title: A self-contained air conditioner or heat pump of over 12 and up to 50 kW has a GWP below 150
    <<: *ban
    from: 2027-01-01
    applies: has_f_gas and is_self_contained_ac and not is_small and equipment.rated_capacity <= 50 kW
    let: {banned_gwp: 150, is_lifted: is_needed_for_safety}
    examples:
      - {given: {equipment: {type: monobloc, rated_capacity: 50 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2026-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50 kW, refrigerant: {name: R-152a, gwp: 149.9}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50 kW, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50.1 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50 kW, refrigerant: {name: R-152a, gwp: 150}, exported: true}, dates.placed_on_market: 2027-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2027-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2027-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: monobloc, rated_capacity: 12.1 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: fail}}

  - id: large-self-contained
    clause: Annex IV 8(e)
    title: A self-contained air conditioner or heat pump of over 50 kW has a GWP below 150
    <<: *ban
    from: 2030-01-01
    applies: has_f_gas and is_self_contained_ac and equipment.rated_capacity > 50 kW
    let: {banned_gwp: 150, is_lifted: is_needed_for_safety}
    examples:
      - {given: {equipment: {type: monobloc, rated_capacity: 50.1 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2030-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50.1 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2029-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50.1 kW, refrigerant: {name: R-152a, gwp: 149.9}}, dates.placed_on_market: 2030-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50.1 kW, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2030-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2030-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50.1 kW, refrigerant: {name: R-152a, gwp: 150}, exported: true}, dates.placed_on_market: 2030-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50.1 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2030-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: monobloc, rated_capacity: 50.1 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2030-01-01}, expect: {outcome: fail}}

  - id: single-split
    clause: Annex IV 9(a)
    title: A single split with less than 3 kg of Annex I gas has a GWP below 750
    <<: *ban
    from: 2025-01-01
    applies: has_annex_1_gas and is_split and has_one_indoor_unit and annex_1_mass < 3 kg
    let: {banned_gwp: 750, is_lifted: false}
    examples:
      - {given: {equipment: {type: split, charge: 2.99 kg, refrigerant: {name: R-32, gwp: 750}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: split, charge: 2.99 kg, refrigerant: {name: R-32, gwp: 750}}, dates.placed_on_market: 2024-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, charge: 2.99 kg, refrigerant: {name: R-32, gwp: 749.9}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, charge: 2.99 kg, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, charge: 3 kg, refrigerant: {name: R-32, gwp: 750}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: multi-split, charge: 2 kg, refrigerant: {name: R-32, gwp: 750}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: multi-split, indoor_units: 1, charge: 2 kg, refrigerant: {name: R-32, gwp: 750}}, dates.placed_on_market: 2025-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: split, charge: 2.99 kg, refrigerant: {name: R-32, gwp: 750}, exported: true}, dates.placed_on_market: 2025-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, charge: 2.99 kg, refrigerant: {name: R-32, gwp: 750}, f_gas_exception: military}, dates.placed_on_market: 2025-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: split, charge: 2.99 kg, refrigerant: {name: R-32, gwp: 750}, f_gas_exception: site-safety}, dates.placed_on_market: 2025-01-01}, expect: {outcome: fail}}

  - id: small-air-to-water-split
    clause: Annex IV 9(b)
    title: An air-to-water split of up to 12 kW has a GWP below 150
    <<: *ban
    from: 2027-01-01
    applies: has_f_gas and is_split and is_small and equipment.medium == "air-to-water"
    let: {banned_gwp: 150, is_lifted: claim == "site-safety"}
    examples:
      - {given: {equipment: {type: hydrobox, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: hydrobox, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2026-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: hydrobox, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 149.9}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: hydrobox, rated_capacity: 12 kW, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: hydrobox, rated_capacity: 12.1 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, medium: other, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2027-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: hydrobox, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, exported: true}, dates.placed_on_market: 2027-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: hydrobox, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2027-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: hydrobox, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2027-01-01}, expect: {outcome: fail}}

  - id: small-air-to-air-split
    clause: Annex IV 9(c)
    title: An air-to-air split of up to 12 kW has a GWP below 150
    <<: *ban
    from: 2029-01-01
    applies: has_f_gas and is_split and is_small and equipment.medium == "air-to-air"
    let: {banned_gwp: 150, is_lifted: claim == "site-safety"}
    examples:
      - {given: {equipment: {type: split, medium: air-to-air, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2029-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: split, medium: air-to-air, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2028-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, medium: air-to-air, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 149.9}}, dates.placed_on_market: 2029-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, medium: air-to-air, rated_capacity: 12 kW, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2029-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, medium: air-to-air, rated_capacity: 12.1 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2029-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, medium: other, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2029-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, medium: air-to-air, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, exported: true}, dates.placed_on_market: 2029-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, medium: air-to-air, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2029-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: split, medium: air-to-air, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2029-01-01}, expect: {outcome: fail}}

  - id: small-split-f-gas
    clause: Annex IV 9(d)
    title: A split of up to 12 kW holds no F-gas
    <<: *ban_of_all_f_gas
    from: 2035-01-01
    applies: has_f_gas and is_split and is_small
    let: {is_lifted: claim == "site-safety"}
    examples:
      - {given: {equipment: {type: split, rated_capacity: 12 kW, refrigerant: R-1234yf}, dates.placed_on_market: 2035-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: split, rated_capacity: 12 kW, refrigerant: R-1234yf}, dates.placed_on_market: 2034-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, rated_capacity: 12 kW, refrigerant: R-290}, dates.placed_on_market: 2035-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: R-1234yf}, dates.placed_on_market: 2035-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, rated_capacity: 12 kW, refrigerant: R-1234yf, exported: true}, dates.placed_on_market: 2035-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, rated_capacity: 12 kW, refrigerant: R-1234yf, f_gas_exception: site-safety}, dates.placed_on_market: 2035-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: split, rated_capacity: 12 kW, refrigerant: R-1234yf, f_gas_exception: below-minus-50}, dates.placed_on_market: 2035-01-01}, expect: {outcome: fail}}

  - id: large-split-750
    clause: Annex IV 9(e)
    title: A split of over 12 kW has a GWP below 750
    <<: *ban
    from: 2029-01-01
    applies: has_f_gas and is_split and not is_small
    let: {banned_gwp: 750, is_lifted: claim == "site-safety"}
    examples:
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 750}}, dates.placed_on_market: 2029-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 750}}, dates.placed_on_market: 2028-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 749.9}}, dates.placed_on_market: 2029-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2029-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, rated_capacity: 12 kW, refrigerant: {name: R-32, gwp: 750}}, dates.placed_on_market: 2029-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc, rated_capacity: 20 kW, refrigerant: {name: R-32, gwp: 750}}, dates.placed_on_market: 2029-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 750}, exported: true}, dates.placed_on_market: 2029-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 750}, f_gas_exception: site-safety}, dates.placed_on_market: 2029-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-32, gwp: 750}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2029-01-01}, expect: {outcome: fail}}

  - id: large-split-150
    clause: Annex IV 9(f)
    title: A split of over 12 kW has a GWP below 150
    <<: *ban
    from: 2033-01-01
    applies: has_f_gas and is_split and not is_small
    let: {banned_gwp: 150, is_lifted: claim == "site-safety"}
    examples:
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2033-01-01}, expect: {outcome: fail}}
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2032-12-31}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-152a, gwp: 149.9}}, dates.placed_on_market: 2033-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-290, gwp: 3000}}, dates.placed_on_market: 2033-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, rated_capacity: 12 kW, refrigerant: {name: R-152a, gwp: 150}}, dates.placed_on_market: 2033-01-01}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-152a, gwp: 150}, exported: true}, dates.placed_on_market: 2033-01-01}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: site-safety}, dates.placed_on_market: 2033-01-01}, expect: {outcome: review}}
      - {given: {equipment: {type: split, rated_capacity: 12.1 kW, refrigerant: {name: R-152a, gwp: 150}, f_gas_exception: below-minus-50}, dates.placed_on_market: 2033-01-01}, expect: {outcome: fail}}

  - id: ozone-depleting-gas
    title: The refrigerant does not deplete ozone
    tags: [market-ban]
    source: flamecheck
    basis: primary
    applies: any(part.name in ozone_depleting_gases for part in refrigerant.components)
    confirm: The law on substances that deplete ozone allows this equipment. It is another regulation, which is not encoded.
    examples:
      - {given: {equipment: {refrigerant: R-22}}, expect: {outcome: review}}
      - {given: {equipment: {refrigerant: R-502}}, expect: {outcome: review}}
      - {given: {equipment: {refrigerant: R-32}}, expect: {outcome: not_applicable}}
