applies: refrigerant.flammable

parameters:
  broadly_acceptable_death:
    value: 1e-6 /year
    description: The yearly risk of death to one person that British practice calls broadly acceptable.
    source: none
    basis: unconfirmed
  most_from_single_values:
    value: 10 %
    description: The band is believed only if no more of the result than this comes from inputs without a range.
    source: flamecheck
    basis: primary

definitions:
  times_tolerable: risk.ignition_frequency / tolerable_frequency

tables:
  r_map_region:
    description: The R-Map's cells. Its bands are powers of ten above the tolerable frequency.
    source: none
    basis: unconfirmed
    by: [risk.severity, times_tolerable]
    rows:
      - [fatal, <= 1, '"C"']
      - [fatal, <= 100, '"B"']
      - [serious, <= 1, '"C"']
      - [serious, <= 1000, '"B"']
      - [moderate, <= 10, '"C"']
      - [moderate, <= 10000, '"B"']
      - [slight, <= 100, '"C"']
      - [slight, any, '"B"']
      - [any, any, '"A"']
  baseline_fires:
    description: Fires a year for each home that has the appliance. The British stock is a guess.
    source: fire-statistics
    basis: secondary
    by: [risk.baseline]
    rows:
      - [us-air-conditioner, 3.0e-5 /year]
      - [us-heat-pump, 4.1e-5 /year]
      - [uk-refrigerator, 1e-5 /year]

# A permanent flame in a cloud that fills the room: every leak ignites.
example_design:
  equipment: {refrigerant: R-290, charge: 300 g}
  spaces: [{area: 14 m2, height: 2.5 m}]
  ignition_sources: [{type: flame, part_of_equipment: false, presence: 1, operations: 1 /day, duration: 24 h}]

rules:
  - id: r-map
    title: The risk is not in the R-Map's intolerable region
    source: yamashita
    basis: primary
    evidence_for: [leak-test, risk, ignition_sources]
    routes:
      - name: Region C, acceptable for any harm
        require: risk.ignition_frequency <= tolerable_frequency
      - name: Region C, acceptable for this harm
        when: risk.severity in ["slight", "moderate"]
        require: r_map_region == "C"
      - name: Region B
        require: r_map_region != "A"
        confirm: The risk has been made as low as is reasonably practicable.
    remedy: The risk is in region A. Lower the ignition frequency, or the harm that an ignition does.
    examples:
      - given: {risk.severity: fatal, risk.stages.use.leaks: [{frequency: 1e-8 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: pass, r_map_region: C}
      - given: {risk.severity: fatal, risk.stages.use.leaks: [{frequency: 1.01e-8 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: review, r_map_region: B}
      - given: {risk.severity: fatal, risk.stages.use.leaks: [{frequency: 1e-6 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: review}
      - given: {risk.severity: fatal, risk.stages.use.leaks: [{frequency: 1.01e-6 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: fail}
      - given: {risk.severity: serious, risk.stages.use.leaks: [{frequency: 1e-8 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: pass, r_map_region: C}
      - given: {risk.severity: serious, risk.stages.use.leaks: [{frequency: 1.01e-8 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: review, r_map_region: B}
      - given: {risk.severity: serious, risk.stages.use.leaks: [{frequency: 1e-5 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: review}
      - given: {risk.severity: serious, risk.stages.use.leaks: [{frequency: 1.01e-5 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: fail}
      - given: {risk.severity: moderate, risk.stages.use.leaks: [{frequency: 1e-7 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: pass}
      - given: {risk.severity: moderate, risk.stages.use.leaks: [{frequency: 1.01e-7 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: review}
      - given: {risk.severity: moderate, risk.stages.use.leaks: [{frequency: 1e-4 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: review}
      - given: {risk.severity: moderate, risk.stages.use.leaks: [{frequency: 1.01e-4 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: fail}
      - given: {risk.severity: slight, risk.stages.use.leaks: [{frequency: 1e-6 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: pass}
      - given: {risk.severity: slight, risk.stages.use.leaks: [{frequency: 1.01e-6 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: review}

  - id: individual-risk
    title: The risk of death to the most exposed person is broadly acceptable
    source: none
    basis: unconfirmed
    applies: given(risk.time_present)
    let:
      risk_of_death: risk.death_frequency * risk.time_present
    require: risk_of_death <= broadly_acceptable_death
    remedy: Lower the ignition frequency, or the size of the cloud.
    note: This is for each person and year, so it cannot be added to a frequency for each unit.
    examples:
      - given: {risk.time_present: 0.5, risk.stages.use.leaks: [{frequency: 2e-6 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: pass}
      - given: {risk.time_present: 0.5, risk.stages.use.leaks: [{frequency: 2.01e-6 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: fail}

  - id: baseline-fires
    title: The refrigerant adds fewer fires than such appliances already cause
    source: none
    basis: unconfirmed
    applies: given(risk.baseline)
    let:
      share_of_baseline: risk.ignition_frequency / baseline_fires
    require: risk.ignition_frequency <= baseline_fires
    remedy: Lower the ignition frequency.
    note: Every ignition counts as a fire here. Colbourne's example units add a hundredth of the baseline or less.
    examples:
      - given: {risk.baseline: us-air-conditioner, risk.stages.use.leaks: [{frequency: 3e-5 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: pass, share_of_baseline: 1}
      - given: {risk.baseline: us-heat-pump, risk.stages.use.leaks: [{frequency: 4.11e-5 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: fail, limit: 4.1e-5 /year}
      - given: {risk.baseline: uk-refrigerator, risk.stages.use.leaks: [{frequency: 1e-7 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: pass, share_of_baseline: 0.01}

  - id: uncertainty-band
    title: The uncertainty of the inputs leaves the result in no doubt
    tags: [charge-premise]
    source: colbourne-2020
    basis: secondary
    applies: risk.has_listed_leaks and risk.ignition_frequency <= lowest_threshold
    let:
      lowest_threshold: &lowest >
        min(tolerable_frequency, if given(risk.stock) then 1 / (return_period * risk.stock) else unlimited)
      has_ranges: risk.single_value_share <= most_from_single_values
    evidence_for: [leak-test, risk, ignition_sources]
    routes:
      - name: The 95th percentile meets the threshold
        when: has_ranges
        require: risk.upper_frequency <= lowest_threshold
      - name: The band crosses the threshold
        when: has_ranges
        confirm: >
          The result meets the threshold, but the top of its band does not. The inputs that drive the
          band are well enough known to rely on it.
      - name: The result rests on single values
        when: not has_ranges
        confirm: >
          The leak frequencies and the uses of ignition sources that have no range are cautious values.
          Or give them ranges. The notes on the risk name them.
    examples:
      - given: {risk.stages.use.leaks: [{frequency: 1e-9 to 9e-9 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: pass, lowest_threshold: 1e-8 /year, most_from_single_values: 10 %}
      - given: {risk.stock: 1.6e6, risk.stages.use.leaks: [{frequency: 1e-9 to 9e-9 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: review, route: The band crosses the threshold, lowest_threshold: 6.25e-9 /year}
      - given: {risk.stages.use.leaks: [{frequency: 1e-9 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: review, route: The result rests on single values}
      - name: A token range is no range
        given: {risk.stages.use.leaks: [{frequency: 1e-9 to 1.1e-9 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: review, route: The result rests on single values}
      - given: {risk.stages.use.leaks: [{frequency: 2e-8 /year, flammable_volume: 35 m3, flammable_time: 1 h}]}
        expect: {outcome: not_applicable}

  - id: layer-margin
    title: The result does not hang on a layer that stays just too lean
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: risk.has_listed_leaks and risk.ignition_frequency <= lowest_threshold and risk.richer_layer_frequency > lowest_threshold
    let:
      lowest_threshold: *lowest
    evidence_for: [leak-test, risk, ignition_sources]
    confirm: >
      The result would exceed the threshold if the layers were a quarter richer, as CFD can find
      them. A test or CFD shows that they are not. Or import a cloud for the leak.
    examples:
      - given:
          spaces: [{area: 7 m2, height: 2.4 m}]
          equipment: {charge: 220 g, release_height: 2.2 m}
          ignition_sources: &socket [{type: electrical, part_of_equipment: false, presence: 1, operations: 2 /day, duration: 1 s, height: 0.1 m}]
          risk.stages.use.leaks: &burst [{frequency: 1e-5 /year, duration: 1 min}]
        expect: {outcome: review}
      - given: {spaces: [{area: 7 m2, height: 2.4 m}], equipment: {charge: 100 g, release_height: 2.2 m}, ignition_sources: *socket, risk.stages.use.leaks: *burst}
        expect: {outcome: not_applicable}
      - given: {spaces: [{area: 7 m2, height: 2.4 m}], equipment: {charge: 400 g, release_height: 2.2 m}, ignition_sources: *socket, risk.stages.use.leaks: *burst}
        expect: {outcome: not_applicable}
      - given: {risk.stock: 1.6e6, risk.stages.use.leaks: *burst}
        expect: {outcome: not_applicable, lowest_threshold: 6.25e-9 /year}
