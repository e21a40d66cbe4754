# A low frequency means nothing unless the leaks, stages and credits behind it can be believed.

applies: refrigerant.flammable and risk.has_listed_leaks

parameters:
  least_published_frequency:
    value: 5e-6 /year
    description: The lowest known figure for fast leaks. It is believed to be JRAIA's, for a VRF indoor unit.
    source: none
    basis: unconfirmed
  shortest_life:
    value: 1 year
    description: A shorter life would cut off slow leaks.
    source: flamecheck
    basis: primary
  longest_life:
    value: 30 year
    description: A longer life would spread the leaks of the work stages too thinly.
    source: flamecheck
    basis: primary

example_design:
  equipment: {type: split, refrigerant: R-290, charge: 300 g, release_height: 1.8 m}
  installation: {location: occupied-space}
  spaces: [{area: 17 m2, height: 2.5 m}]
  ignition_sources: [&switch {type: electrical, part_of_equipment: false, presence: 1, operations: 2 /day, duration: 5 ms}]
  risk.stages.use.leaks: [{frequency: 5e-6 /year, duration: 4 min}]

rules:
  - id: fast-leak
    title: A fast leak of the whole charge is assessed in use
    <<: &own {tags: [charge-premise], source: flamecheck, basis: primary}
    evidence_for: [risk.stages, risk.life_cycle]
    routes:
      - name: At a published frequency or more
        require: risk.fast_leak_frequency >= least_published_frequency
      - name: At a lower frequency
        when: risk.fast_leak_frequency > 0 /year
        confirm: Field data show that fast leaks of this equipment are rarer than any published figure.
    unmet: review
    remedy: >
      Add a leak that releases the whole charge within 4 minutes or at 10 kg/h, and that can happen in
      every room. Or choose a risk.life_cycle.
    examples:
      - {given: {}, expect: {outcome: pass}}
      - given: {risk.stages.use.leaks: [{frequency: 4.9e-6 /year, rate: 10 kg/h}]}
        expect: {outcome: review, route: At a lower frequency}
      - given: {risk.stages.use.leaks: [{frequency: 1e-4 /year, duration: 5 min}]}
        expect: {outcome: review, value: 0 /year}
      - given: {risk.stages.use.leaks: [{frequency: 1e-4 /year, duration: 4 min, mass: 200 g}]}
        expect: {outcome: review, value: 0 /year}
      - {given: {equipment: {refrigerant: R-410A}}, expect: {outcome: not_applicable}}

  - id: fastest-leak
    title: No leak is much faster than the fast leak
    <<: *own
    applies: risk.doubts.slow_fast_leaks != ""
    evidence_for: [risk.stages, risk.life_cycle]
    confirm: >
      The fast leak takes more than 4 minutes to release the charge. The construction of the parts in the
      room rules out a faster one. Or add a leak with a duration of 4 minutes.
    examples:
      - {given: {equipment: {charge: 1 kg}, risk.stages.use.leaks: [{frequency: 1e-5 /year, rate: 10 kg/h}]}, expect: {outcome: review}}
      - {given: {risk.stages.use.leaks: [{frequency: 1e-5 /year, rate: 10 kg/h}]}, expect: {outcome: not_applicable}}

  - id: life-stages
    title: Each life stage is assessed, or left out with a reason
    <<: *own
    let:
      stages: risk.doubts.open_stages
    require: stages == ""
    unmet: review
    remedy: >
      These stages are open: {stages}. List their leaks, choose a risk.life_cycle, or give the reason as
      left_out under each stage.
    examples:
      - {given: {}, expect: {outcome: review}}
      - given:
          risk.stages.production.left_out: &reason Assessed in report R-2
          risk.stages.transport.left_out: *reason
          risk.stages.storage.left_out: *reason
          risk.stages.installation.left_out: *reason
          risk.stages.service.left_out: *reason
          risk.stages.disposal.left_out: *reason
        expect: {outcome: pass}

  - id: product-life
    title: The product's life is a usual one
    <<: *own
    applies: given(risk.life) and (risk.life < shortest_life or risk.life > longest_life)
    evidence_for: [risk.life, risk.life_cycle]
    confirm: The product really is in use for this long. The leaks of the other stages are spread over that time.
    examples:
      - {given: {risk.life: 30.1 year}, expect: {outcome: review}}
      - {given: {risk.life: 30 year}, expect: {outcome: not_applicable}}
      - {given: {risk.life: 1 year}, expect: {outcome: not_applicable}}
      - {given: {risk.life: 0.99 year}, expect: {outcome: review}}

  - id: zero-estimates
    title: No frequency, cloud or chance is given as zero
    <<: *own
    let:
      inputs: risk.doubts.zero_inputs
    require: inputs == ""
    unmet: review
    remedy: "A zero is no estimate. Give a value or a range for: {inputs}."
    examples:
      - {given: {}, expect: {outcome: pass}}
      - {given: {risk.stages.use.leaks: [{frequency: 0 /year, duration: 4 min}]}, expect: {outcome: review}}
      - {given: {risk.encounter: colbourne, risk.percolation: 0}, expect: {outcome: review}}
      - {given: {risk.reliability.valves.failure_on_demand: 0}, expect: {outcome: review}}

  - id: kind-estimates
    title: Estimates that are much kinder than usual can be relied on
    <<: *own
    applies: inputs != ""
    let:
      inputs: risk.doubts.kind_inputs
    evidence_for: [risk, ignition_sources]
    confirm: "These inputs are far kinder than usual, and data support them: {inputs}."
    examples:
      - {given: {risk.stages.use.leaks: [{frequency: 9e-8 /year, duration: 4 min}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{<<: *switch, presence: 0.001}]}, expect: {outcome: review}}
      - {given: {risk.samples: 199}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: library-changes
    title: The changes to the libraries can be relied on
    <<: *own
    applies: changes != ""
    let:
      changes: risk.doubts.library_changes
    evidence_for: [risk, ignition_sources]
    confirm: "These changes may lower the risk, and data support them: {changes}."
    examples:
      - given: {risk.surroundings: bedroom, ignition_sources: [{name: Candle, part_of_equipment: false, presence: 0.1}]}
        expect: {outcome: review}
      - given: {risk.surroundings: bedroom, ignition_sources: [{name: Candle, part_of_equipment: false, presence: 1}]}
        expect: {outcome: not_applicable}

  - id: supplied-clouds
    title: A supplied cloud was found for this design
    <<: *own
    applies: leaks != "" or unused != ""
    let:
      leaks: risk.doubts.supplied_clouds
      unused: risk.doubts.unused_clouds
    require: unused == ""
    unmet: review
    remedy: "The room model was used in place of {unused}. Export and run the case again, or remove the cloud."
    evidence_for: [leak-test, risk]
    confirm: >
      The cloud of {leaks} comes from CFD or a test of this charge in this room, at the worst release
      height. Unless the leak states a rate or a mass, it is that of a fast leak of the whole charge.
      If it is from CFD, its mesh is fine enough, its edits are sound, and no other turbulence model gives a worse one.
    examples:
      - {given: {risk.stages.use.leaks: [{frequency: 1e-5 /year, flammable_volume: 1 m3, flammable_time: 1 h}]}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}
      - given:
          risk.stages.use.leaks: [{frequency: 1e-5 /year, flammable_volume: 1 m3, flammable_time: 1 h}]
          evidence: {supplied-clouds: {by: Test house, document: CFD report}}
        expect: {outcome: pass}

  - id: lasting-cloud
    title: A cloud that outlasts the model has been considered
    <<: *own
    applies: leaks != ""
    let:
      leaks: risk.doubts.lasting_clouds
    evidence_for: [leak-test, risk]
    confirm: >
      The room is still flammable ten days after {leaks}, when the model stops, so the figure is too low.
      In practice the gas is found or is gone by then.
    examples:
      - {given: {equipment: {charge: 2 kg}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: layer-without-source
    title: A layer that meets no source has been considered
    <<: *own
    applies: leaks != ""
    let:
      leaks: risk.doubts.layers_without_source
    evidence_for: [leak-test, risk, ignition_sources]
    confirm: >
      A flammable layer forms after {leaks}, and no listed source is in it, or only a very rare one. No socket, appliance, tool
      or flame can ever be there.
    examples:
      - {given: {equipment: {release_height: 0.2 m}, ignition_sources: [{<<: *switch, height: 1.3 m}]}, expect: {outcome: review}}
      - {given: {equipment: {release_height: 0.2 m}, ignition_sources: [{<<: *switch, height: 0.2 m}]}, expect: {outcome: not_applicable}}

  - id: credit-hardware
    title: Each credit has its hardware declared
    <<: *own
    let:
      needs: risk.doubts.undeclared_hardware
    require: needs == ""
    unmet: review
    remedy: "Declare the hardware, or drop the credit: {needs}."
    examples:
      - {given: {risk.measures.alarm: true, mitigation: {alarm: true, detector: true}}, expect: {outcome: pass}}
      - {given: {risk.measures.alarm: true, mitigation: {detector: true}}, expect: {outcome: review}}
      - {given: {risk.reliability.detection.failure_on_demand: 0.1}, expect: {outcome: review}}
      - {given: {spaces: [{area: 17 m2, height: 2.5 m, mixing: 2e-3 m2/s}]}, expect: {outcome: review}}

  - id: dilution-credits
    title: The credits for mixing, dilution and absent sources can be relied on
    <<: *own
    applies: credits != ""
    let:
      credits: risk.doubts.dilution_credits
    evidence_for: [leak-test, risk]
    evidence_shows: [spaces.ventilation, spaces.air_changes, spaces.mixing]
    confirm: "A test or a calculation shows that these hold whenever a leak can happen, in an empty room too: {credits}."
    examples:
      - {given: {spaces: [{area: 17 m2, height: 2.5 m, mixing: 1e-4 m2/s}]}, expect: {outcome: review}}
      - {given: {risk.stages.use.leaks: [{frequency: 1e-5 /year, duration: 4 min, exit_concentration: 0.1}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{<<: *switch, part_of_equipment: true, in_enclosure: false}]}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: protection-credits
    title: The credits for detection, fans and valves can be relied on
    <<: *own
    applies: credits != ""
    let:
      credits: risk.doubts.protection_credits
    evidence_for: [risk.reliability]
    evidence_shows: [mitigation]
    confirm: "Tests and failure data support the figures that are given for: {credits}."
    examples:
      - given:
          mitigation: {detector: true, shut_off_valves: true, releasable_charge: 100 g, time_to_detect: 30 s}
          risk.reliability: {detection: {failure_on_demand: 0.1}, valves: {failure_on_demand: 0.1}}
        expect: {outcome: review}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: measure-credits
    title: The safety measures that earn a credit are in place
    <<: *own
    applies: credits != ""
    let:
      credits: risk.doubts.measure_credits
    evidence_for: [risk.measures]
    confirm: "The product, its manuals and the training of those who work on it provide: {credits}."
    examples:
      - {given: {risk.measures.signs_and_training: true}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}
