id: iec-60335-2-89
standard: UL 60335-2-89
edition: ul
extends: iec-60335-2-89
also_called: [UL/CSA 60335-2-89, CSA C22.2 No. 60335-2-89, CSA 60335-2-89, UL 60335-2-89 edition 2, UL 60335-2-89 2nd edition]
note: The IEC standard with the North American changes of the UL second edition that are known, most of them unconfirmed.
refrigerant_data:
  - [ul-60335-2-40, ashrae-34-2019]
  - [ashrae-34, en-378]
scope:
  - id: commercial-appliance
    remedy: Use iec-60335-2-40:ul for comfort, iec-60335-2-24 for household appliances, or else ashrae-15.
  - id: self-contained-appliance
    title: An appliance with more than a small charge of class 2 or 3 is self-contained
    source: heatcraft-a2l, copeland
    basis: secondary
    require: equipment.self_contained or equipment.charge <= small_charge or refrigerant.flammability_class == "2L"
    remedy: For a remote system with more than 150 g of class 2 or 3, use ashrae-15.
    examples:
      - {given: {equipment: {type: condensing-unit, refrigerant: R-454A, charge: 9 kg}}, expect: {outcome: pass}}
      - {given: {equipment: {type: condensing-unit, refrigerant: R-290, charge: 150 g}}, expect: {outcome: pass}}
      - {given: {equipment: {type: condensing-unit, refrigerant: R-290, charge: 151 g}}, expect: {outcome: out_of_scope}}

not_covered:
  - topic: The conditions of the larger class 2L steps, which are not known and are left to be confirmed
fields:
  equipment.doors:
    label: doors or drawers
    type: boolean
    default: true
    help: Whether the cabinet has doors or drawers.
