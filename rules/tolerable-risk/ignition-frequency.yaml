applies: refrigerant.flammable

parameters:
  tolerable_frequency:
    value: 1e-8 /year
    description: The highest tolerable frequency of a fatal accident, for each unit.
    source: yamashita
    basis: primary
  return_period:
    value: 100 year
    description: The shortest tolerable time between accidents, over all units in use.
    source: yamashita
    basis: primary

example_design:
  equipment: {refrigerant: R-290, charge: 300 g}
  installation: {location: occupied-space}
  spaces: [{area: 14 m2, height: 2.5 m}]
  ignition_sources: [{type: flame, part_of_equipment: false, presence: 1, operations: 1 /day, duration: 24 h}]

rules:
  - id: ignition-frequency
    title: The ignition frequency is tolerable
    tags: [risk]
    source: yamashita
    basis: primary
    require: risk.ignition_frequency <= tolerable_frequency
    remedy: >
      Make the cloud smaller or briefer (less charge, a fan, ventilation), remove ignition sources,
      or make leaks rarer.
    examples:
      - name: A permanent flame meets a cloud that fills a tenth of the room
        given:
          risk.stages.use.leaks: [{frequency: 1e-7 /year, flammable_volume: 3.5 m3, flammable_time: 1 h}]
        expect: {outcome: pass, value: 1e-8 /year}
      - given:
          risk.stages.use.leaks: [{frequency: 1.01e-7 /year, flammable_volume: 3.5 m3, flammable_time: 1 h}]
        expect: {outcome: fail}
      - name: No leaks are described
        given: {}
        expect: {outcome: incomplete, missing: [risk.stages.use.leaks]}
      - given: {equipment: {refrigerant: R-410A}}
        expect: {outcome: not_applicable}

  - id: stock-frequency
    title: Accidents over the whole stock are tolerably rare
    tags: [risk]
    source: yamashita
    basis: primary
    applies: given(risk.stock)
    let:
      frequency_for_stock: 1 / (return_period * risk.stock)
    require: risk.ignition_frequency <= frequency_for_stock
    remedy: The more units there are, the lower each one's ignition frequency must be.
    examples:
      - given:
          risk.stock: 7.8e6
          risk.stages.use.leaks: [{frequency: 1.28e-8 /year, flammable_volume: 3.5 m3, flammable_time: 1 h}]
        expect: {outcome: pass, frequency_for_stock: 1.282e-9 /year}
      - given:
          risk.stock: 7.8e6
          risk.stages.use.leaks: [{frequency: 1.29e-8 /year, flammable_volume: 3.5 m3, flammable_time: 1 h}]
        expect: {outcome: fail}
      - given: {}
        expect: {outcome: not_applicable}

  - id: model-range
    title: The risk model suits this installation
    source: ahri-8005
    basis: primary
    applies: risk.outside_checked_range
    evidence_for: [leak-test, risk]
    confirm: >
      A model was used outside the range in which it was checked, or a tree may leave ignitions out (see
      the notes on the risk). A test or a calculation shows that the risk is not understated here.
    examples:
      - name: The two-strata model in a small room
        given:
          equipment: {charge: 2 kg}
          risk.dispersion: two-strata
          risk.stages.use.leaks: [{frequency: 1e-9 /year, duration: 4 min}]
        expect: {outcome: review}
      - given:
          risk.stages.use.leaks: [{frequency: 1e-7 /year, flammable_volume: 3.5 m3, flammable_time: 1 h}]
        expect: {outcome: not_applicable}
