applies: refrigerant.flammable

parameters:
  surface_margin:
    value: 100 K
    description: How far below the auto-ignition temperature a surface must stay.
    source: none
    basis: unconfirmed
  hottest_2l_surface:
    value: 700 °C
    description: The hottest surface that the hot-plate test can allow for class 2L.
    source: none
    basis: unconfirmed

definitions:
  load_limit:
    formula: (if source.breaks_three_phases then 5 kVA else 2.5 kVA) * (6.7 cm/s / refrigerant.burning_velocity) ** 4
    description: The switched load that is too small to ignite a class 2L refrigerant.
    source: none
    basis: unconfirmed

tables:
  surface_limit:
    description: The hottest surface allowed.
    source: none
    basis: unconfirmed
    by: [refrigerant.name, is_2l and given(refrigerant.hot_surface_limit)]
    rows:
      - [any, true, "min(refrigerant.hot_surface_limit, hottest_2l_surface)"]
      - [[R-32, R-1234yf, R-454B], any, hottest_2l_surface]
      - [any, any, refrigerant.autoignition_temperature - surface_margin]

example_design:
  equipment: {refrigerant: R-290}

rules:
  - id: hot-surfaces
    clause: "22.117"
    title: The surface is too cool to ignite a leak
    tags: [ignition-source]
    source: none
    basis: unconfirmed
    for_each: ignition_sources
    applies: source.type == "hot-surface" and source.part_of_equipment
    routes:
      - name: The surface is cool enough
        require: source.temperature <= surface_limit
      - name: Out of a leak's reach
        when: not source.exposed
        confirm: The leak simulation test shows that no flammable mixture reaches the surface.
    remedy: Limit the surface's temperature, or put it where a leak cannot reach.
    examples:
      - {given: {ignition_sources: [{type: hot-surface, temperature: 370 °C}]}, expect: {outcome: pass}}
      - {given: {ignition_sources: [{type: hot-surface, temperature: 370.5 °C}]}, expect: {outcome: fail}}
      - {given: {ignition_sources: [{type: hot-surface, temperature: 500 °C, exposed: false}]}, expect: {outcome: review}}
      - given: {equipment: {refrigerant: R-32}, ignition_sources: [{type: hot-surface, temperature: 701 °C}]}
        expect: {outcome: fail, limit: 700 °C}
      - given: {equipment: {refrigerant: {name: R-454C, hot_surface_limit: 800 °C}}, ignition_sources: [{type: hot-surface, temperature: 700 °C}]}
        expect: {outcome: pass, limit: 700 °C}

  - id: sparking-parts
    clause: "22.116"
    title: The part cannot ignite a leak
    tags: [ignition-source]
    source: none
    basis: unconfirmed
    for_each: ignition_sources
    applies: source.type in ["electrical", "flame"] and source.part_of_equipment
    routes:
      - name: The switched load is small
        when: is_2l and source.type == "electrical" and given(source.switched_load)
        require: source.switched_load <= load_limit
      - name: Out of a leak's reach
        when: not source.exposed
        confirm: The leak simulation test shows that no flammable mixture reaches the part.
      - name: Protected, or shown by test not to ignite
        when: source.type == "electrical" and (source.protection_level != "none" or not (is_2l and given(source.switched_load)))
        confirm: The part's certificate or test shows that it cannot ignite this refrigerant.
    remedy: Use a sealed or certified part, or put it where a leak cannot reach.
    examples:
      - given: {equipment: {refrigerant: R-32}, ignition_sources: [{type: electrical, switched_load: 2.5 kVA}]}
        expect: {outcome: pass, limit: 2.5 kVA}
      - given: {equipment: {refrigerant: R-32}, ignition_sources: [{type: electrical, switched_load: 2.51 kVA}]}
        expect: {outcome: fail}
      - given: {equipment: {refrigerant: R-454B}, ignition_sources: [{type: electrical, switched_load: 13 kVA, breaks_three_phases: true}]}
        expect: {outcome: pass, limit: 13.78 kVA}
      - {given: {ignition_sources: [{type: electrical, switched_load: 1 VA}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{type: flame}]}, expect: {outcome: fail}}
