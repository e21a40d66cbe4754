id: iec-60335-2-24
standard: IEC 60335-2-24
title: Household refrigerating appliances with flammable refrigerants
also_called: [EN 60335-2-24, EN IEC 60335-2-24, UL 60335-2-24]
note: Encoded from news of the standard, not from its text.
scope:
  - id: household-appliance
    title: The equipment is a household refrigerating appliance with a class A refrigerant
    source: iir-fridges
    basis: secondary
    require: equipment.application == "household-refrigeration" and refrigerant.toxicity_class == "A"
    remedy: Use iec-60335-2-89 for commercial appliances, iec-60335-2-40 for comfort, or else en-378.
    examples:
      - {given: {equipment: {application: household-refrigeration, refrigerant: R-600a}}, expect: {outcome: pass}}
      - {given: {equipment: {application: comfort, refrigerant: R-600a}}, expect: {outcome: out_of_scope}}
for_one_charge: [compartment-leak-test]
not_covered:
  - topic: Everything but the flammable charge and the leak test, such as electrical and pressure safety
  - topic: Hot surfaces, protected cooling systems, marking and instructions
  - topic: Absorption appliances
fields:
  equipment.leak_test_peak:
    type: fraction
    max: 100
    share_of: the LFL
    of_refrigerant: true
    valid_up_to: [equipment.charge]
    if_absent: The leak test's result is left to be confirmed.
    help: The highest share of the LFL that the leak test found at any electrical part.
    example: 40 %
