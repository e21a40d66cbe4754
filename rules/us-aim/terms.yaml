lists:
  regulated_hfcs:
    description: The 18 HFCs that the AIM Act regulates.
    <<: &law {source: cfr-84-b, basis: primary}
    items:
      [R-23, R-32, R-41, R-125, R-134, R-134a, R-143, R-143a, R-152, R-152a, R-227ea, R-236cb, R-236ea, R-236fa, R-245ca, R-245fa,
       R-365mfc, R-43-10mee]
  banned_in_transport:
    description: The refrigerants that are banned by name in transport and in remote ice machines.
    <<: *law
    items:
      [R-402A, R-402B, R-404A, R-407B, R-408A, R-410B, R-417A, R-421A, R-421B, R-422A, R-422B, R-422C, R-422D, R-424A, R-428A,
       R-434A, R-438A, R-507A, RS-44, GHG-X5]
  banned_in_ice_and_food:
    <<: *law
    includes: banned_in_transport
    items: [R-134a, R-407A, R-407C, R-407F, R-410A, R-411A, R-411B, R-417C, R-420A, R-426A, R-437A, RB-276, RS-24, Freeze 12]
  banned_in_ice_machines: {<<: *law, includes: banned_in_ice_and_food, items: [R-442A, G2018C]}
  banned_in_food_machines: {<<: *law, includes: banned_in_ice_and_food, items: [R-227ea, R-407H, R-427A]}
  ozone_depleting_gases:
    description: The CFCs and HCFCs for which flamecheck has data.
    items: [R-11, R-12, R-22, R-113, R-114, R-115, R-123, R-124, R-142b]

  always_products:
    items: [dehumidifier, household-refrigerator, stand-alone, vending, small-ice-machine, large-ice-machine, food-dispensing, ice-cream-maker]
  always_systems: [vrf, remote-ice-machine, remote-food-dispensing, cold-store, remote-condensing-unit, supermarket]
  tiered_subsectors: [cold-store, remote-condensing-unit, supermarket]
  process_subsectors: [process-chiller, process-cooling]

definitions:
  has_hfc: any(part.name in regulated_hfcs for part in refrigerant.components)
  subsector: equipment.us_subsector
  claim: equipment.aim_exception
  is_product:
    description: A product works as it leaves the factory. A system is joined and charged in the field.
    formula: subsector in always_products or (subsector not in always_systems and works_from_the_factory)
  works_from_the_factory:
    description: A chiller can be either. That is asked only where it was made before its limit, and installed after it.
    formula: >
      if given_or(equipment.type, "other") == "chiller" and dates.manufactured < first_day <= dates.installed
      then as_given(equipment.self_contained) else equipment.is_factory_made
  is_limited: >
    subsector != "other"
    and not ((subsector in process_subsectors or subsector == "intermodal-container") and equipment.process_temperature < -50 °C)
  is_cold_process: subsector in process_subsectors and equipment.process_temperature <= -30 °C
  is_tiered: subsector in tiered_subsectors or (subsector == "process-cooling" and not is_cold_process)
  is_banned_by_name: >
    subsector in ["road-or-marine-transport", "remote-ice-machine", "large-ice-machine", "remote-food-dispensing", "ice-cream-maker"]
    or (subsector == "food-dispensing" and equipment.charge > 500 g)
  banned_gwp:
    label: GWP that is banned
    <<: *law
    formula: >
      if is_tiered then (if equipment.charge < 200 lb or (equipment.cascade_high_side and not is_product) then 300 else 150)
      else if subsector in ["household-refrigerator", "stand-alone", "vending", "small-ice-machine", "food-dispensing"] then 150
      else 700
  is_on_the_list: >
    if subsector in ["road-or-marine-transport", "remote-ice-machine"] then refrigerant.name in banned_in_transport
    else if subsector == "large-ice-machine" then refrigerant.name in banned_in_ice_machines
    else refrigerant.name in banned_in_food_machines
  first_day: {<<: *law, formula: if is_cold_process then 2028-01-01 else subsector_day}

tables:
  subsector_day:
    description: The day from which each subsector is limited.
    <<: *law
    by: [subsector]
    rows:
      - [[air-conditioning, dehumidifier, household-refrigerator, stand-alone, vending, intermodal-container, road-or-marine-transport, comfort-chiller, ice-rink], 2025-01-01]
      - [[vrf, small-ice-machine, process-chiller, process-cooling, cold-store, remote-condensing-unit], 2026-01-01]
      - [[large-ice-machine, remote-ice-machine, food-dispensing, remote-food-dispensing, data-centre, supermarket], 2027-01-01]
      - [ice-cream-maker, 2028-01-01]
      - [other, 2025-01-01]
