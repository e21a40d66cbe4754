# A rule pack to start from. Its one rule is a made-up illustration: replace it with your own.
format: 1
id: $id
standard: $id
edition: "1"
title: What the standard is about
not_covered:
  - {topic: Everything but the fan's airflow}

parameters:
  flow_per_charge:
    value: 100 m3/h/kg
    description: The least airflow for each kilogram of charge.
    source: none                 # cite the document, and make the basis primary or secondary
    basis: unconfirmed

rules:
  - id: fan-airflow
    clause: "1.1"
    title: The fan suits the charge
    source: none
    basis: unconfirmed
    applies: refrigerant.flammable
    let:
      min_flow: flow_per_charge * equipment.charge
    require: equipment.circulation_airflow >= min_flow
    remedy: Fit a larger fan.
    examples:
      - given: {equipment: {refrigerant: R-290, charge: 500 g, circulation_airflow: 50 m3/h}}
        expect: {outcome: pass, min_flow: 50 m3/h}
      - given: {equipment: {refrigerant: R-290, charge: 500 g, circulation_airflow: 49 m3/h}}
        expect: {outcome: fail}
      - given: {equipment: {refrigerant: R-410A}}
        expect: {outcome: not_applicable}
