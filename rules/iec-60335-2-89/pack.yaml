id: iec-60335-2-89
standard: IEC 60335-2-89
edition: "2019"
title: Commercial refrigerating appliances with flammable refrigerants
also_called: [EN 60335-2-89, EN IEC 60335-2-89]
note: Encoded from news and catalogue entries, not from the standard's text. Clause numbers are unconfirmed.
for_one_charge: [surrounding-concentration-test]
refrigerant_data:
  - [en-378, ul-60335-2-40]
scope:
  - id: commercial-appliance
    clause: "1"
    title: The equipment is a commercial refrigerating appliance with a class A refrigerant
    source: ior-2-89
    basis: secondary
    require: equipment.application == "commercial-refrigeration" and refrigerant.toxicity_class == "A"
    remedy: Use iec-60335-2-40 for comfort, iec-60335-2-24 for household appliances, or else en-378.
    examples:
      - {given: {equipment: {application: commercial-refrigeration, refrigerant: R-290}}, expect: {outcome: pass}}
      - {given: {equipment: {application: commercial-refrigeration, refrigerant: R-717}}, expect: {outcome: out_of_scope}}
      - {given: {equipment: {application: comfort, refrigerant: R-290}}, expect: {outcome: out_of_scope}}
  - id: self-contained-appliance
    clause: "1"
    title: An appliance with more than a small flammable charge is self-contained
    source: ior-2-89
    basis: secondary
    applies: refrigerant.flammable
    require: equipment.self_contained or equipment.charge <= small_charge
    remedy: For a split system with more than 150 g, use en-378.
    examples:
      - {given: {equipment: {type: split, refrigerant: R-290, charge: 150 g}}, expect: {outcome: pass}}
      - {given: {equipment: {type: split, refrigerant: R-290, charge: 151 g}}, expect: {outcome: out_of_scope}}
not_covered:
  - topic: Everything but the flammable charge, such as electrical, mechanical and pressure safety
  - topic: Marking and instructions, other than the floor area
  - {clause: CC, topic: The leak test itself}
