parameters:
  least_design_pressure:
    value: 15 psig
    description: No side may be designed for less.
    source: none
    basis: unconfirmed
  cut_out_share:
    value: 90 %
    description: The highest cut-out setting, as a share of the high side's gauge design pressure.
    source: none
    basis: unconfirmed

tables:
  high_side_temperature:
    description: The temperature whose saturation pressure the high side must withstand.
    source: none
    basis: unconfirmed
    by: [equipment.condenser]
    rows:
      - [air-cooled, "max(122 °F, installation.design_dry_bulb + 30 Δ°F)"]
      - - [water-cooled, evaporative]
        - max(104 °F, installation.design_wet_bulb + 30 Δ°F, equipment.leaving_water_temperature + 15 Δ°F)

definitions:
  low_side_temperature:
    formula: 80 °F
    description: The temperature whose saturation pressure the low side must withstand.
    source: none
    basis: unconfirmed

example_design:
  equipment:
    {type: split, refrigerant: R-410A, listed: true, condenser: air-cooled, design_pressure: 450 psig, low_side_design_pressure: 250 psig}
  installation: {design_dry_bulb: 90 °F, design_wet_bulb: 70 °F}

rules:
  - id: design-pressure
    clause: "9.2"
    title: Each side is designed for its saturation pressure
    source: none
    basis: unconfirmed
    evidence_for: [equipment.design_pressure]
    routes:
      - name: By saturation pressure
        when: refrigerant.name != "R-744" and (given(equipment.design_pressure) or not equipment.listed)
        require: >
          equipment.design_pressure >= max(high_side_saturation, least_design_pressure)
          and equipment.low_side_design_pressure >= max(low_side_saturation, least_design_pressure)
      - name: By the equipment's listing
        when: equipment.listed and not given(equipment.design_pressure)
        confirm: The design pressures on the rating plate suit the refrigerant and the site's temperatures.
      - name: Carbon dioxide
        when: refrigerant.name == "R-744"
        confirm: The design pressures meet the standard's own rules for carbon dioxide.
    remedy: Design the side for a higher pressure.
    examples:
      - {given: {}, expect: {outcome: pass, high_side_temperature: 122 °F, low_side_temperature: 80 °F}}
      - {given: {equipment: {design_pressure: 425 psig}}, expect: {outcome: fail}}
      - {given: {equipment: {low_side_design_pressure: 230 psig}}, expect: {outcome: fail}}
      - {given: {installation: {design_dry_bulb: 110 °F}}, expect: {outcome: fail, high_side_temperature: 140 °F}}
      - {given: {equipment: {condenser: evaporative, leaving_water_temperature: 125 °F}}, expect: {outcome: fail, high_side_temperature: 140 °F}}
      - {given: {equipment: {condenser: water-cooled, leaving_water_temperature: 95 °F}}, expect: {outcome: pass, high_side_temperature: 110 °F}}
      - {given: {equipment: {condenser: water-cooled, leaving_water_temperature: 80 °F}}, expect: {outcome: pass, high_side_temperature: 104 °F}}
      - given: {equipment: {condenser: water-cooled, leaving_water_temperature: 80 °F}, installation: {design_wet_bulb: 80 °F}}
        expect: {outcome: pass, high_side_temperature: 110 °F}
      - {given: {equipment: {refrigerant: R-123, low_side_design_pressure: 14.9 psig}}, expect: {outcome: fail, limit: 15 psig}}
      - {given: {equipment: {design_pressure: ~}}, expect: {outcome: review}}
      - {given: {equipment: {design_pressure: ~, listed: false}}, expect: {outcome: incomplete}}
      - {given: {equipment: {refrigerant: R-744}}, expect: {outcome: review}}

  - id: pressure-cut-out
    clause: "9.9"
    title: The high-pressure cut-out acts before the relief valve
    source: none
    basis: unconfirmed
    routes:
      - name: By its setting
        when: given(equipment.cut_out_pressure)
        require: equipment.cut_out_pressure <= 0 psig + cut_out_share * (equipment.design_pressure - 0 psig)
      - name: By inspection
        when: not given(equipment.cut_out_pressure)
        confirm: Where a relief valve is fitted, the cut-out is set to nine tenths of the design pressure at most.
    remedy: Lower the cut-out's setting.
    examples:
      - {given: {equipment: {cut_out_pressure: 405 psig}}, expect: {outcome: pass, limit: 405 psig}}
      - {given: {equipment: {cut_out_pressure: 406 psig}}, expect: {outcome: fail}}
      - {given: {}, expect: {outcome: review}}

  - id: field-test
    clause: "9.13"
    title: Piping joined on site has been tested
    tags: [at-installation]
    source: field-test-note, chicago-tests
    basis: secondary
    applies: not equipment.self_contained
    evidence_for: [equipment.design_pressure]
    confirm: >
      The piping was tested to the design pressure or the relief setting, whichever is lower, with dry
      inert gas and never oxygen. Any tracer was at most 5 % by mass, and at most a quarter of its LFL.
    examples:
      - {given: {}, expect: {outcome: review}}
      - {given: {equipment: {type: packaged}}, expect: {outcome: not_applicable}}
