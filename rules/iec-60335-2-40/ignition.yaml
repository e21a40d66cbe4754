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
  named_load:
    value: 2.5 kVA
    description: A part that breaks more than this is cleared only by evidence that names it.
    source: flamecheck
    basis: primary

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
    applies: source.is_hot and source.part_of_equipment
    routes:
      - name: The surface is cool enough
        require: source.temperature <= surface_limit
      - name: Out of a leak's reach
        evidence_for: [leak-test]
        title: A leak cannot reach the surface
        when: not source.exposed
        confirm: The leak simulation test shows that no flammable mixture reaches the surface.
    remedy: Limit the surface's temperature, or put it where a leak cannot reach.
    examples:
      - {given: {ignition_sources: [{type: hot-surface, temperature: 370 °C}]}, expect: {outcome: pass}}
      - {given: {ignition_sources: [{type: hot-surface, temperature: 370.5 °C}]}, expect: {outcome: fail}}
      - {name: A temperature is tested whatever the type is, given: {ignition_sources: [{type: electrical, temperature: 371 °C}]}, expect: {outcome: fail}}
      - name: No refrigerant ignites below 200 °C, so a cool surface needs no datum
        given: {equipment: {refrigerant: R-454C}, ignition_sources: [{type: hot-surface, temperature: 100 °C}]}
        expect: {outcome: pass}
      - given: {equipment: {refrigerant: R-454C}, ignition_sources: [{type: hot-surface, temperature: 101 °C}]}
        expect: {outcome: incomplete}
      - {given: {ignition_sources: [{type: hot-surface, temperature: 500 °C, exposed: false}]}, expect: {outcome: review}}
      - given: {equipment: {refrigerant: R-32}, ignition_sources: [{type: hot-surface, temperature: 701 °C}]}
        expect: {outcome: fail, limit: 700 °C}
      - given: {equipment: {refrigerant: {name: R-454C, hot_surface_limit: 800 °C}}, ignition_sources: [{type: hot-surface, temperature: 700 °C}]}
        expect: {outcome: pass, limit: 700 °C}

  - id: sparking-parts
    clause: "22.116"
    title: The part makes no spark or flame that can ignite a leak
    tags: [ignition-source]
    source: none
    basis: unconfirmed
    for_each: ignition_sources
    applies: (source.type != "hot-surface" or source.is_electrical) and source.part_of_equipment
    let:
      has_known_load: is_2l and given(source.switched_load)
      is_weak_if_stated: not given(source.energy) or source.energy < refrigerant.minimum_ignition_energy
    evidence_for: [equipment.charge]
    routes:
      - name: The switched load is small
        when: has_known_load and source.type != "flame"
        require: source.switched_load <= load_limit and is_weak_if_stated
      - name: The spark is too weak
        when: source.type not in ["flame", "radio"] and given(source.energy) and not has_known_load
        require: source.energy < refrigerant.minimum_ignition_energy
        confirm: The part's certificate or test shows that it cannot ignite this refrigerant.
      - name: A load that would be small for R-32
        when: source.type != "flame" and not is_2l and given(source.switched_load)
        require: source.switched_load <= named_load
        confirm: The part's certificate or test shows that it cannot ignite this refrigerant.
      - name: An open flame
        when: source.type == "flame"
        require: "false"
      - name: Out of a leak's reach
        evidence_for: [leak-test]
        title: A leak cannot reach the part
        when: not source.exposed
        confirm: The leak simulation test shows that no flammable mixture reaches the part.
      - name: Protected, or shown by test not to ignite
        when: >
          source.type != "flame"
          and (source.protection_level != "none" or not has_known_load or source.switched_load <= load_limit)
        confirm: The part's certificate or test shows that it cannot ignite this refrigerant.
    notices:
      - {outcome: fail, when: source.type == "flame", text: An open flame ignites any leak that reaches it.}
    remedy: Use a sealed or certified part, or put it where a leak cannot reach.
    examples:
      - given: {equipment: {refrigerant: R-32}, ignition_sources: [{type: electrical, switched_load: 2.5 kVA}]}
        expect: {outcome: pass, limit: 2.5 kVA}
      - given: {equipment: {refrigerant: R-32}, ignition_sources: [{type: electrical, switched_load: 2.51 kVA}]}
        expect: {outcome: fail}
      - given: {equipment: {refrigerant: R-454B}, ignition_sources: [{type: electrical, switched_load: 13 kVA, breaks_three_phases: true}]}
        expect: {outcome: pass, limit: 13.78 kVA}
      - {given: {ignition_sources: [{type: electrical, switched_load: 2.5 kVA}]}, expect: {outcome: review, route: A load that would be small for R-32}}
      - given: {ignition_sources: [{type: electrical, switched_load: 2.51 kVA}]}
        expect: {outcome: review, route: "Protected, or shown by test not to ignite"}
      - {given: {ignition_sources: [{type: flame}]}, expect: {outcome: fail, route: An open flame}}
      - {given: {ignition_sources: [{type: flame, exposed: false}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{type: electrical, energy: 0.24 mJ}]}, expect: {outcome: review, route: The spark is too weak}}
      - given: {ignition_sources: [{type: electrical, energy: 0.25 mJ}]}
        expect: {outcome: review, route: "Protected, or shown by test not to ignite"}
      - name: A small load does not excuse a strong spark
        given: {equipment: {refrigerant: R-32}, ignition_sources: [{type: electrical, switched_load: 1 kVA, energy: 9 J}]}
        expect: {outcome: review}
      - name: A heater's switch is tested too
        given: {equipment: {refrigerant: R-32}, ignition_sources: [{type: hot-surface, switched_load: 2.51 kVA}]}
        expect: {outcome: fail}
      - {given: {ignition_sources: [{type: hot-surface}]}, expect: {outcome: not_applicable}}
