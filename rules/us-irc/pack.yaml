id: us-irc
open_name: true
standard: IRC
edition: "2024"
title: A2L air conditioners and heat pumps in houses
read_to: 2026-12-20
note: Encoded from section M1411 as Georgia and New York adopted it. Other states may use an older edition, or amend it.
scope:
  - id: a2l-in-a-house
    clause: M1411
    title: It is comfort equipment with an A2L refrigerant, in a house
    source: irc-2024
    basis: primary
    require: >
      refrigerant.safety_group == "A2L" and equipment.use == "comfort"
      and given_or(installation.house, given_or(installation.occupancy, "residential") in ["residential", "mixed"])
    remedy: Use ashrae-15 for other buildings and refrigerants.
    examples:
      - {given: {equipment: {type: split, refrigerant: R-32}}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, refrigerant: R-290}}, expect: {outcome: out_of_scope}}
      - {given: {equipment: {type: cabinet, refrigerant: R-32}}, expect: {outcome: out_of_scope}}
      - {given: {equipment: {type: split, refrigerant: R-32}, installation: {occupancy: commercial}}, expect: {outcome: out_of_scope}}
      - {given: {equipment: {type: split, refrigerant: R-32}, installation: {house: false}}, expect: {outcome: out_of_scope}}
not_covered:
  - {clause: M1411.1, topic: "ASHRAE 15.2, which New York accepts as a way to meet this section"}
  - {clause: M1411.3, topic: A paragraph that the copy which was read lacks}
  - {topic: Which edition the site's jurisdiction has adopted}
fields:
  installation.house:
    label: house or townhouse
    open_name: true
    type: boolean
    help: Whether the building is a one- or two-family house or a townhouse, under the 2024 International Residential Code.
