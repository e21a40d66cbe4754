parameters:
  lethality_share:
    value: 28.3 %
    description: The share of the LC50 that is allowed.
    source: none
    basis: unconfirmed
  cardiac_share:
    value: 80 %
    description: The share of the lowest level with cardiac sensitisation that is allowed.
    source: none
    basis: unconfirmed
  anaesthetic_share:
    value: 50 %
    description: The share of the anaesthetic EC50 that is allowed.
    source: none
    basis: unconfirmed
  flammable_share:
    value: 25 %
    description: The share of the LFL that is allowed.
    source: none
    basis: unconfirmed
  molar_volume:
    value: 24.45 L/mol
    description: Turns a limit by volume into one by mass, at 25 °C. It reproduces the code table's columns.
    source: imc-1103
    basis: secondary

tables:
  oxygen_limit:
    description: The oxygen deprivation limit, by altitude.
    source: none
    basis: unconfirmed
    by: [if given(installation.altitude) then installation.altitude else 0 m]
    rows:
      - [<= 1000 m, 140000 ppm]
      - [<= 1500 m, 112000 ppm]
      - [any, 69100 ppm]

example_design:
  equipment:
    refrigerant:
      name: Trial blend
      safety_group: A1
      molar_mass: 48.9 g/mol    # so that 1000 ppm is 2 g/m3
      lc50: 100 %
      cardiac_no_effect_level: 100 %
      anaesthetic_ec50: 100 %
      other_effects_level: 100 %
      rcl: 280 g/m3

rules:
  - id: rcl
    clause: "7"
    title: The declared RCL is no higher than its parts allow
    source: none
    basis: unconfirmed
    applies: not published(refrigerant.rcl)
    let:
      cardiac_limit: >
        if given(refrigerant.cardiac_no_effect_level) then refrigerant.cardiac_no_effect_level
        else cardiac_share * refrigerant.cardiac_lowest_effect_level
      toxicity_limit: >
        min(lethality_share * refrigerant.lc50, cardiac_limit,
            anaesthetic_share * refrigerant.anaesthetic_ec50, refrigerant.other_effects_level)
      flammability_limit: if refrigerant.flammable then flammable_share * refrigerant.lfl else unlimited
      derived_rcl: >
        min(min(toxicity_limit, oxygen_limit) * refrigerant.molar_mass / molar_volume, flammability_limit)
    require: refrigerant.rcl <= derived_rcl
    remedy: Declare an RCL no higher than the derived one.
    note: The RCL here is the one at sea-level pressure. ASHRAE 15's check corrects it for altitude.
    examples:
      - name: Oxygen governs
        given: {installation: {altitude: 1000 m}}
        expect: {outcome: pass, derived_rcl: 280 g/m3}
      - given: {equipment: {refrigerant: {rcl: 281 g/m3}}}
        expect: {outcome: fail}
      - given: {installation: {altitude: 1001 m}}
        expect: {outcome: fail, derived_rcl: 224 g/m3}
      - given: {installation: {altitude: 1500 m}}
        expect: {outcome: fail, derived_rcl: 224 g/m3}
      - given: {installation: {altitude: 1501 m}}
        expect: {outcome: fail, derived_rcl: 138.2 g/m3}
      - given: {equipment: {refrigerant: {lc50: 10 %}}}
        expect: {outcome: fail, derived_rcl: 56.6 g/m3}
      - given: {equipment: {refrigerant: {cardiac_no_effect_level: ~, cardiac_lowest_effect_level: 5 %}}}
        expect: {outcome: fail, derived_rcl: 80 g/m3}
      - given: {equipment: {refrigerant: {anaesthetic_ec50: 10 %}}}
        expect: {outcome: fail, derived_rcl: 100 g/m3}
      - name: Flammability governs, as for R-32
        given: {equipment: {refrigerant: {safety_group: A2L, lfl: 306 g/m3, rcl: 76.5 g/m3}}}
        expect: {outcome: pass, derived_rcl: 76.5 g/m3}
      - given: {equipment: {refrigerant: R-32}}
        expect: {outcome: not_applicable}
