# Ignition sources that are described in two ways, and those that no standard judged.

applies: given(ignition_sources) and refrigerant.flammable

parameters:
  surface_margin:
    value: 100 K
    description: A surface this far below the auto-ignition temperature is taken to be harmless, as EN 378 takes it.
    source: rd-552-2019
    basis: secondary
  least_arcing_load:
    value: 10 VA
    description: A contact that breaks more than this is not believed to make only a weak spark.
    source: flamecheck
    basis: primary

example_design:
  standards: [iec-60335-2-24]
  equipment: {application: household-refrigeration, refrigerant: R-290, charge: 100 g}

rules:
  - id: part-and-type
    title: The source is described as the catalogue describes that part
    source: flamecheck
    basis: primary
    for_each: ignition_sources
    applies: source.part != "other"
    routes:
      - name: The two agree
        require: >
          (not given(source.type) or source.type == source.usual_type
           or (source.usual_type == "hot-surface" and source.is_hot)
           or (source.usual_type == "electrical" and source.is_electrical))
          and (source.part_of_equipment or source.usually_in != "equipment")
      - name: An unusual part
        confirm: >
          The source is only what its type says, and is in the equipment or outside it as stated,
          although the catalogue describes this part differently.
    examples:
      - {given: {ignition_sources: [{type: electrical, part: relay}]}, expect: {outcome: pass}}
      - {given: {ignition_sources: [{type: electrical, part: defrost-heater, temperature: 90 °C}]}, expect: {outcome: pass}}
      - {given: {ignition_sources: [{type: hot-surface, part: relay}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{type: electrical, part: relay, part_of_equipment: false}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{type: flame}]}, expect: {outcome: not_applicable}}
      - {given: {ignition_sources: [{type: hot-surface, part: relay, switched_load: 5 VA}]}, expect: {outcome: pass}}

  - id: figures-and-type
    title: The source states no hazard of another type
    source: flamecheck
    basis: primary
    for_each: ignition_sources
    applies: source.part_of_equipment and given(source.type)
    require: >
      (source.type == "mechanical" or not given(source.rubbing_speed))
      and (source.type == "static" or not (given(source.transferred_charge) or given(source.insulating_area)))
      and (source.type in ["optical", "ultrasound", "radio"] or not given(source.intensity))
    unmet: review
    remedy: Rubbing, static charge, light and sound are each judged under their own type. List each as a source of its own.
    examples:
      - {given: {ignition_sources: [{type: hot-surface, rubbing_speed: 50 m/s}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{type: hot-surface, transferred_charge: 5000 nC}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{type: electrical, intensity: 9 mW/mm2}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{type: mechanical, rubbing_speed: 50 m/s}]}, expect: {outcome: pass}}

  - id: load-and-energy
    title: A part that breaks a load is not simply said to make a weak spark
    source: flamecheck
    basis: primary
    for_each: ignition_sources
    applies: >
      source.part_of_equipment and given(source.switched_load) and given(source.energy)
      and (given(refrigerant.minimum_ignition_energy) or published(refrigerant.minimum_ignition_energy))
      and source.energy < refrigerant.minimum_ignition_energy
    evidence_shows: [ignition_sources.energy]
    routes:
      - name: A very small load
        require: source.switched_load <= least_arcing_load
      - name: By a measurement
        confirm: The energy was measured while the part broke this load.
    examples:
      - {given: {ignition_sources: [{type: electrical, energy: 0.24 mJ, switched_load: 10 VA}]}, expect: {outcome: pass}}
      - {given: {ignition_sources: [{type: electrical, energy: 0.24 mJ, switched_load: 10.1 VA}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{type: electrical, energy: 0.25 mJ, switched_load: 11 VA}]}, expect: {outcome: not_applicable}}

  - id: source-and-casing
    title: A source inside the casing is not said to be in the surroundings
    source: flamecheck
    basis: primary
    for_each: ignition_sources
    applies: source.in_enclosure
    require: source.part_of_equipment
    unmet: review
    remedy: Correct the source's part_of_equipment or in_enclosure.
    examples:
      - {given: {ignition_sources: [{in_enclosure: true, part_of_equipment: false}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{in_enclosure: true}]}, expect: {outcome: pass}}
      - {given: {ignition_sources: [{type: flame}]}, expect: {outcome: not_applicable}}

  - id: source-not-judged
    title: A source that no rule judged has been considered
    tags: [not-judged, ignition-source]
    source: flamecheck
    basis: primary
    for_each: ignition_sources
    applies: (source.part_of_equipment or source.in_duct) and not source.is_judged
    evidence_for: [equipment.charge]
    routes:
      - name: Its stated figures are harmless
        require: >
          source.type != "flame"
          and (not source.is_hot or source.temperature <= refrigerant.autoignition_temperature - surface_margin)
          and (not given(source.energy) or source.energy < refrigerant.minimum_ignition_energy)
        confirm: &considered >
          The source cannot ignite a leak, or a leak cannot reach it. Or add a standard that judges
          ignition sources, such as en-1127-1.
      - name: By a test or an analysis
        confirm: *considered
    examples:
      - given: {ignition_sources: [{type: hot-surface, temperature: 350 °C, energy: 0.1 mJ}]}
        expect: {outcome: review, route: Its stated figures are harmless}
      - {given: {ignition_sources: [{type: hot-surface, temperature: 351 °C}]}, expect: {outcome: review, route: By a test or an analysis}}
      - {given: {ignition_sources: [{type: electrical, energy: 1 J}]}, expect: {outcome: review, route: By a test or an analysis}}
      - {given: {ignition_sources: [{type: flame, part_of_equipment: false}]}, expect: {outcome: not_applicable}}
      - {given: {ignition_sources: [{type: flame, part_of_equipment: false, in_duct: true}]}, expect: {outcome: review}}
      - {given: {standards: [en-1127-1], ignition_sources: [{type: flame}]}, expect: {outcome: not_applicable}}
