id: eu-f-gas
open_name: true
standard: Regulation (EU) 2024/573
title: Fluorinated greenhouse gases in stationary equipment
also_called: [F-gas regulation]
read_to: 2026-12-20
note: >
  Encoded from the regulation and the exemptions under its Article 11(5). No amendment of Annex IV was found, but other acts may
  exist. A GWP is that of the whole blend, and is compared without rounding.
refrigerant_data: [eu-2024-573]
scope:
  - id: stationary
    clause: Art. 3(20)
    title: The equipment is stationary
    source: eu-2024-573
    basis: primary
    require: given_or(equipment.application, "comfort") != "vehicle"
    remedy: The duties for vehicles and other mobile equipment are not encoded.
    examples:
      - {given: {equipment: {type: portable}}, expect: {outcome: pass}}
      - {given: {equipment: {application: vehicle}}, expect: {outcome: out_of_scope}}
not_covered:
  - {clause: Art. 11(1), topic: "The proof that stock was placed on the market before its ban, which each supply needs from a year later"}
  - {clause: Art. 11(2), topic: An exception under ecodesign law}
  - {clause: Art. 16 to 19, topic: "Quotas, and whether the charge of precharged equipment is within one"}
  - {clause: Art. 22(4), topic: Exceptions to the ban on export that the Commission allows}
  - {topic: "Certification of people, recovery, reporting, and national law"}
fields:
  equipment.purpose:
    open_name: true
    type: choice
    choices: [refrigeration, air-conditioning]
    help: >
      Whether industrial equipment cools goods or a process, or is an air conditioner or heat pump. For other applications this
      is known.
    example: refrigeration
  equipment.multipack:
    open_name: true
    type: boolean
    help: Whether two or more compressors in parallel share their condensers, and serve several cases or cold rooms.
  equipment.exported:
    open_name: true
    type: boolean
    default: false
    help: Whether the equipment is exported from the EU, and is not placed on its market.
  equipment.f_gas_exception:
    label: exception claimed in the EU
    open_name: true
    type: choice
    choices:
      [none, site-safety, military, repair-part, below-minus-50, cascade-primary, laboratory, cryogenic-freezer, blood-or-plasma,
       food-machine, semiconductor-chiller]
    default: none
    help: The exception from an EU ban that is claimed. It gives a review that says what must be shown.
  installation.leak_detection:
    open_name: true
    type: boolean
    default: false
    help: Whether a calibrated system alerts the operator to a leak. A unit's own sensor for mitigation does not count.
