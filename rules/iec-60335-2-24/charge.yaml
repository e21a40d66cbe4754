applies: refrigerant.flammable

parameters:
  max_charge:
    value: 150 g
    description: The largest amount of flammable refrigerant in one circuit.
    source: iir-fridges
    basis: secondary
  leak_test_share:
    value: 75 %
    description: The share of the LFL that the leak test must stay below at electrical parts.
    source: iir-fridges
    basis: secondary

example_design:
  equipment: {refrigerant: R-600a}

exemptions:
  - id: no-least-room
    title: The standard sets no least room for a household appliance
    source: iir-fridges
    basis: secondary
    for_each: spaces
    require: not refrigerant.flammable or equipment.charge <= max_charge
    examples:
      - {given: {equipment: {charge: 150 g}}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 151 g}}, expect: {outcome: fail}}

rules:
  - id: household-charge
    title: The circuit's charge is within the cap
    tags: [charge-limit]
    source: iir-fridges
    basis: secondary
    require: equipment.charge <= max_charge
    remedy: Use several independent circuits.
    examples:
      - {given: {equipment: {charge: 150 g}}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 151 g}}, expect: {outcome: fail}}

  - id: compartment-leak-test
    title: A leak stays dilute at the electrical parts
    source: iir-fridges
    basis: secondary
    evidence_for: [leak-test]
    routes:
      - name: The test's result
        when: given(equipment.leak_test_peak)
        require: equipment.leak_test_peak < leak_test_share
      - name: The test report
        when: not given(equipment.leak_test_peak)
        confirm: The leak test stayed below three quarters of the LFL in every electrical compartment.
    remedy: Seal or move the electrical parts that the leak reaches.
    examples:
      - {given: {equipment: {leak_test_peak: 74.9 %}}, expect: {outcome: pass}}
      - {given: {equipment: {leak_test_peak: 75 %}}, expect: {outcome: fail}}
      - {given: {}, expect: {outcome: review}}
