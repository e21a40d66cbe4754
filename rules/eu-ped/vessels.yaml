definitions:
  vessel_pressure: given_or(vessel.design_pressure, equipment.design_pressure) - 0 bar(g)
  pressure_volume: {formula: vessel_pressure * vessel.volume, shown_in: bar*L}
  is_above_practice:
    description: Whether the vessel is above the size that needs only sound engineering practice.
    source: rd-709-2015
    basis: primary
    formula: >
      vessel_pressure > 0.5 bar and
      (if is_group_1 then (vessel.volume > 1 L and pressure_volume > 25 bar*L) or vessel_pressure > 200 bar
       else (vessel.volume > 1 L and pressure_volume > 50 bar*L) or vessel_pressure > 1000 bar)
  vessel_category: if is_group_1 then group_1_category else group_2_category

tables:
  group_1_category:
    <<: &bands {source: acr-journal-ped, basis: secondary, gives: text}
    by: [vessel_pressure, pressure_volume]
    rows:
      - [<= 200 bar, <= 50 bar*L, I]
      - [<= 200 bar, <= 200 bar*L, II]
      - [<= 1000 bar, <= 1000 bar*L, III]
      - [any, any, IV]
  group_2_category:
    <<: *bands
    by: [pressure_volume]
    rows:
      - [<= 200 bar*L, I]
      - [<= 1000 bar*L, II]
      - [<= 3000 bar*L, III]
      - [any, IV]
  modules:
    source: rd-709-2015
    basis: primary
    gives: text
    by: [vessel_category]
    rows:
      - [I, "A, unless the law on machinery, low voltage or explosive atmospheres covers the equipment"]
      - [II, "A2, D1 or E1"]
      - [III, "B+D, B+F, B+E, B+C2 or H"]
      - [IV, "B+D, B+F, G or H1"]

example_design: {equipment: {refrigerant: R-290, design_pressure: 25 bar(g)}}

rules:
  - id: vessel-is-classified
    clause: Annex II
    title: The vessel's category is known
    source: acr-journal-ped
    basis: secondary
    for_each: pressure_vessels
    applies: given(pressure_vessels) and stated(vessel.volume) and vessel_pressure > 0.5 bar
    routes:
      - {name: Sound engineering practice, require: not is_above_practice}
      - name: Confirmed band
        require: vessel_pressure <= 1000 bar and (is_group_1 or vessel_pressure > 4 bar or pressure_volume <= 3000 bar*L)
      - name: Unconfirmed band
        confirm: The vessel's category was read from the chart in Annex II. For this pressure, the band could not be confirmed.
    examples:
      - {given: {}, expect: {outcome: not_applicable}}
      - {given: {pressure_vessels: [{volume: 9 L, design_pressure: 0.5 bar(g)}]}, expect: {outcome: not_applicable}}
      - {given: {pressure_vessels: [{volume: 9 L, design_pressure: 0.51 bar(g)}]}, expect: {outcome: pass}}
      - {given: {pressure_vessels: [{volume: 1 L}]}, expect: {outcome: pass, route: Sound engineering practice}}
      - {given: {pressure_vessels: [{volume: 3 L}]}, expect: {outcome: pass, route: Confirmed band}}
      - {given: {pressure_vessels: [{name: Receiver}]}, expect: {outcome: incomplete}}
      - {given: {equipment: {refrigerant: R-134a}, pressure_vessels: [{volume: 750 L, design_pressure: 4 bar(g)}]}, expect: {outcome: pass}}
      - {given: {equipment: {refrigerant: R-134a}, pressure_vessels: [{volume: 751 L, design_pressure: 4 bar(g)}]}, expect: {outcome: review}}
      - {given: {equipment: {refrigerant: R-134a}, pressure_vessels: [{volume: 751 L, design_pressure: 4.01 bar(g)}]}, expect: {outcome: pass}}
      - {given: {pressure_vessels: [{volume: 1 L, design_pressure: 1000 bar(g)}]}, expect: {outcome: pass}}
      - {given: {pressure_vessels: [{volume: 1 L, design_pressure: 1001 bar(g)}]}, expect: {outcome: review}}

duties:
  - id: vessel-category
    clause: Art. 14 and Annex II
    title: Pressure category
    source: rd-709-2015, acr-journal-ped
    basis: secondary
    for_each: pressure_vessels
    applies: given(pressure_vessels) and is_above_practice
    text: With {pressure_volume}, it is in pressure category {vessel_category}, module {modules}.
    examples:
      - {given: {pressure_vessels: [{volume: 1 L, design_pressure: 200 bar(g)}]}, expect: {outcome: not_applicable}}
      - {given: {pressure_vessels: [{volume: 1.01 L, design_pressure: 196 bar(g)}]}, expect: {outcome: due, vessel_category: II}}
      - {given: {pressure_vessels: [{volume: 0.1 L, design_pressure: 201 bar(g)}]}, expect: {outcome: due, vessel_category: III}}
      - {given: {pressure_vessels: [{volume: 0.1 L, design_pressure: 1000 bar(g)}]}, expect: {outcome: due, vessel_category: III}}
      - {given: {pressure_vessels: [{volume: 0.1 L, design_pressure: 1001 bar(g)}]}, expect: {outcome: due, vessel_category: IV}}
      - {given: {pressure_vessels: [{volume: 100 L, design_pressure: 0.5 bar(g)}]}, expect: {outcome: not_applicable}}
      - {given: {pressure_vessels: [{volume: 100 L, design_pressure: 0.51 bar(g)}]}, expect: {outcome: due}}
      - {given: {pressure_vessels: [{volume: 2.5 L, design_pressure: 10 bar(g)}]}, expect: {outcome: not_applicable}}
      - {given: {pressure_vessels: [{volume: 1.01 L}]}, expect: {outcome: due, vessel_category: I}}
      - {given: {pressure_vessels: [{volume: 2 L}]}, expect: {outcome: due, vessel_category: I}}
      - {given: {pressure_vessels: [{volume: 2.01 L}]}, expect: {outcome: due, text: "category II, module A2, D1 or E1"}}
      - {given: {pressure_vessels: [{volume: 8 L}]}, expect: {outcome: due, vessel_category: II}}
      - {given: {pressure_vessels: [{volume: 8.01 L}]}, expect: {outcome: due, vessel_category: III}}
      - {given: {pressure_vessels: [{volume: 40 L}]}, expect: {outcome: due, vessel_category: III}}
      - {given: {pressure_vessels: [{volume: 40.1 L}]}, expect: {outcome: due, vessel_category: IV}}
      - {given: {equipment: &inert {refrigerant: R-134a}, pressure_vessels: [{volume: 2 L}]}, expect: {outcome: not_applicable}}
      - {given: {equipment: *inert, pressure_vessels: [{volume: 1 L, design_pressure: 1000 bar(g)}]}, expect: {outcome: not_applicable}}
      - {given: {equipment: *inert, pressure_vessels: [{volume: 1 L, design_pressure: 1001 bar(g)}]}, expect: {outcome: due}}
      - {given: {equipment: *inert, pressure_vessels: [{volume: 1.01 L, design_pressure: 50 bar(g)}]}, expect: {outcome: due, vessel_category: I}}
      - {given: {equipment: *inert, pressure_vessels: [{volume: 8 L}]}, expect: {outcome: due, vessel_category: I}}
      - {given: {equipment: *inert, pressure_vessels: [{volume: 8.01 L}]}, expect: {outcome: due, vessel_category: II}}
      - {given: {equipment: *inert, pressure_vessels: [{volume: 40 L}]}, expect: {outcome: due, vessel_category: II}}
      - {given: {equipment: *inert, pressure_vessels: [{volume: 40.1 L}]}, expect: {outcome: due, vessel_category: III}}
      - {given: {equipment: *inert, pressure_vessels: [{volume: 120 L}]}, expect: {outcome: due, vessel_category: III}}
      - {given: {equipment: *inert, pressure_vessels: [{volume: 121 L}]}, expect: {outcome: due, vessel_category: IV}}
      - {given: {equipment: {refrigerant: R-1234ze(E)}, pressure_vessels: [{volume: 3 L}]}, expect: {outcome: due, vessel_category: I}}
      - {given: {equipment: {refrigerant: R-134a, hazardous_fluid: true}, pressure_vessels: [{volume: 3 L}]}, expect: {outcome: due, vessel_category: II}}

  - id: sound-practice
    clause: Art. 4(3)
    title: Pressure category
    source: rd-709-2015
    basis: primary
    for_each: pressure_vessels
    applies: given(pressure_vessels) and not is_above_practice
    text: It has no category. It is built to sound engineering practice, and gets no CE mark under this law.
    examples:
      - {given: {pressure_vessels: [{volume: 1 L, design_pressure: 40 bar(g)}]}, expect: {outcome: due}}
      - {given: {pressure_vessels: [{volume: 2 L}]}, expect: {outcome: not_applicable}}

  - id: items-not-listed
    title: Pressure category
    source: flamecheck
    basis: primary
    applies: not given(pressure_vessels) or not given(equipment.largest_pipe_size)
    text: >
      Each vessel of over 1 L and each pipe above DN 25 may need a category. To find them, list the pressure vessels
      with their volumes, and give the largest pipe size.
    examples:
      - {given: {}, expect: {outcome: due}}
      - {given: {equipment: {largest_pipe_size: 20}, pressure_vessels: [{volume: 1 L}]}, expect: {outcome: not_applicable}}
