id: ashrae-15
standard: ASHRAE 15
edition: "2022"
title: Safety of refrigeration systems
note: >
  Encoded from building codes and articles that restate the standard, not from its text. Clause
  numbers are unconfirmed, and so is every formula for class 2L in comfort systems.
refrigerant_data:
  - [ashrae-34, ashrae-34-2019, ashrae-34-corrected, ul-60335-2-40]
scope:
  - id: not-ammonia
    clause: "2.3"
    title: The refrigerant is not ammonia
    source: ashrae-15-listing
    basis: secondary
    require: refrigerant.name != "R-717"
    remedy: Ammonia systems come under IIAR 2.
    examples:
      - {given: {equipment: {refrigerant: R-32}}, expect: {outcome: pass}}
      - {given: {equipment: {refrigerant: ammonia}}, expect: {outcome: out_of_scope}}
  - id: not-under-15-2
    clause: "2.4"
    title: The system is not a single dwelling's, built to ASHRAE 15.2
    source: ashrae-15-listing
    basis: secondary
    require: not installation.under_ashrae_15_2
    remedy: Check it against ASHRAE 15.2, whose tables flamecheck does not have.
    examples:
      - {given: {installation: {under_ashrae_15_2: false}}, expect: {outcome: pass}}
      - {given: {installation: {under_ashrae_15_2: true}}, expect: {outcome: out_of_scope}}
  - id: stationary-system
    clause: "2"
    title: The system is stationary
    source: none
    basis: unconfirmed
    require: equipment.application != "vehicle"
    remedy: Vehicle air conditioning has standards of its own.
    examples:
      - {given: {equipment: {application: comfort}}, expect: {outcome: pass}}
      - {given: {equipment: {application: vehicle}}, expect: {outcome: out_of_scope}}
not_covered:
  - {clause: Tables 7-1 and 7-2, topic: "The default charges for class 2L, which are taken as an input or from an overlay"}
  - {clause: "7.6.4", topic: The table method for class 2L ventilation}
  - {clause: "7.2", topic: "Rooms joined by mechanical ventilation, other than a ducted system's own rooms"}
  - {clause: "7.7", topic: Keeping large self-contained units away from open flames}
  - {clause: "8.9", topic: The highest air temperature in a machinery room}
  - {clause: "9.7.5", topic: "The relief capacity factors of this edition, which are taken as an input"}
  - {clause: "9", topic: "Materials, vessel construction, pipe joints and factory tests"}
  - topic: The mechanical code's exception for the kitchens, laboratories and mortuaries of institutions
  - topic: ASHRAE 15.2 and the residential code, for single dwellings
  - topic: The changes of the 2024 edition
