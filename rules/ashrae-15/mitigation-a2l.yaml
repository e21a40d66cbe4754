applies: is_a2l_comfort and reaches_rooms

parameters:
  undetected_volume:
    value: {si: 6 m3, ip: 212 ft3}
    description: The charge above which a detector can be needed, as a multiple of the LFL.
    source: none
    basis: unconfirmed
  high_duct_opening:
    value: {si: 1.8 m, ip: 5.9 ft}
    description: A duct opening below this height calls for a detector.
    source: none
    basis: unconfirmed
  detector_share:
    value: 25 %
    description: The share of the LFL by which the equipment's detector must signal.
    source: achr-mitigation
    basis: secondary
  detector_time:
    value: 30 s
    description: The longest that the equipment's detector may take.
    source: long-webinar
    basis: secondary
  action_time:
    value: 15 s
    description: The longest that the mitigation may take after the signal.
    source: none
    basis: unconfirmed
  run_on_time:
    value: 5 min
    description: How long the mitigation must go on after the signal clears.
    source: none
    basis: unconfirmed
  duct_air_speed:
    value: {si: 1.0 m/s, ip: 200 fpm}
    description: The proven air speed at which a hotter surface may be in a duct.
    source: none
    basis: unconfirmed

definitions:
  relies_on_detector: equipment.circulation == "on-detection" or mitigation.shut_off_valves
  needs_detector:
    formula: relies_on_detector or always_needs_detector
    description: The cases in which the equipment must have a detector of its own.
    source: none
    basis: unconfirmed
  always_needs_detector:
    formula: >
      rooms_count_together or installation.occupancy in ["institutional", "mixed"]
      or (equipment.ducted and equipment.charge > undetected_volume * refrigerant.lfl
          and equipment.release_height < high_duct_opening)
    description: The cases that need a detector even if no fan or valve relies on one.
    source: none
    basis: unconfirmed

example_design:
  equipment: {refrigerant: R-32, application: comfort, charge: 3 kg}
  installation: {location: occupied-space, probability: high, occupancy: commercial}

rules:
  - id: a2l-listing
    clause: "7.6.2"
    title: Class 2L comfort equipment is listed
    source: achr-imc-2024
    basis: secondary
    require: equipment.listed
    remedy: Use equipment that is listed to UL 60335-2-40 or UL 484.
    examples:
      - {given: {equipment: {listed: true}}, expect: {outcome: pass}}
      - {given: {equipment: {listed: false}}, expect: {outcome: fail}}

  - id: equipment-detector
    clause: "7.6.2.4"
    title: The equipment's detector signals early enough
    source: none
    basis: unconfirmed
    applies: needs_detector
    mandatory_when: always_needs_detector
    require: mitigation.detector and mitigation.set_point <= detector_share and mitigation.response_time <= detector_time
    remedy: Use equipment with a built-in detector that signals sooner.
    examples:
      - given: {equipment: {circulation: on-detection}, mitigation: {detector: true, set_point: 25 %, response_time: 30 s}}
        expect: {outcome: pass}
      - {given: {installation: {occupancy: institutional}, mitigation: {set_point: 25.1 %}}, expect: {outcome: fail}}
      - {given: {mitigation: {shut_off_valves: true, response_time: 30.1 s}}, expect: {outcome: fail}}
      - {given: {equipment: {ducted: true, release_height: 1.79 m, charge: 1.837 kg}, mitigation: {detector: false}}, expect: {outcome: fail}}
      - {given: {equipment: {ducted: true, release_height: 1.8 m}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {ducted: true, release_height: 1 m, charge: 1.836 kg}}, expect: {outcome: not_applicable}}
      - {given: {units: ip}, expect: {outcome: not_applicable, undetected_volume: 212 ft3, high_duct_opening: 5.9 ft}}

  - id: mitigation-timing
    clause: "7.6.2.5"
    title: The mitigation starts soon and lasts
    source: none
    basis: unconfirmed
    applies: needs_detector
    mandatory_when: always_needs_detector
    require: mitigation.action_time <= action_time and mitigation.run_on_time >= run_on_time
    remedy: Make the controls act sooner, or run on for longer.
    examples:
      - {given: {mitigation: {shut_off_valves: true, action_time: 15 s, run_on_time: 5 min}}, expect: {outcome: pass}}
      - {given: {mitigation: {shut_off_valves: true, action_time: 15.1 s}}, expect: {outcome: fail}}
      - {given: {mitigation: {shut_off_valves: true, run_on_time: 299 s}}, expect: {outcome: fail}}

  - id: mitigation-actions
    clause: "7.6.2.5"
    title: A detected leak sets off every action
    tags: [duct-credit]
    source: none
    basis: unconfirmed
    applies: needs_detector
    mandatory_when: always_needs_detector
    confirm: >
      On a leak the fans run, zone dampers open, any required ventilation starts, electric duct heat
      and other ignition sources are cut, and any shut-off valves close. The detector has a fixed set
      point, needs no calibration on site, checks itself, and starts the fan if it fails.
    examples:
      - {given: {equipment: {circulation: on-detection}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: a2l-ventilation-layout
    clause: "7.6.4"
    title: The room's exhaust draws from the floor
    source: none
    basis: unconfirmed
    for_each: spaces
    applies: space.exhaust > 0 m3/h and not space.machinery_room
    confirm: The exhaust inlet is within 12 in (0.3 m) of the floor, and the fan runs always or on detection.
    examples:
      - {given: {spaces: [{exhaust: 1 m3/h}]}, expect: {outcome: review}}
      - {given: {spaces: [{area: 9 m2}]}, expect: {outcome: not_applicable}}

  - id: duct-ignition-sources
    clause: "7.6.3"
    title: Nothing in the ducts can ignite a leak
    tags: [ignition-source]
    source: none
    basis: unconfirmed
    for_each: ignition_sources
    applies: equipment.ducted and source.in_duct
    let:
      is_cool_in_duct: not source.is_hot or source.temperature <= surface_limit_2l
    routes:
      - name: The surface is cool enough
        when: source.type == "hot-surface" and not source.is_electrical
        require: source.temperature <= surface_limit_2l
      - name: The air over the surface is fast enough
        when: source.type == "hot-surface" and not source.is_electrical and equipment.duct_air_speed > 0 m/s
        require: equipment.duct_air_speed >= duct_air_speed
      - name: A classified device
        when: source.is_electrical and source.type != "flame"
        require: source.protection_level != "none" and is_cool_in_duct
        confirm: The device's certificate covers this refrigerant.
      - name: Another kind of source
        when: source.type not in ["flame", "hot-surface"] and not source.is_electrical and is_cool_in_duct
        confirm: A test or an analysis shows that the source cannot ignite this refrigerant.
        source: flamecheck
        basis: primary
    remedy: Take the source out of the air stream, or interlock a heater with proven airflow.
    examples:
      - {given: {equipment: {ducted: true}, ignition_sources: [{type: hot-surface, temperature: 700 °C}]}, expect: {outcome: pass}}
      - {given: {equipment: {ducted: true}, ignition_sources: [{type: hot-surface, temperature: 701 °C}]}, expect: {outcome: fail}}
      - given: {equipment: {ducted: true, duct_air_speed: 1 m/s}, ignition_sources: [{type: hot-surface, temperature: 900 °C}]}
        expect: {outcome: pass, limit: 1 m/s}
      - given: {units: ip, equipment: {ducted: true, duct_air_speed: 199 fpm}, ignition_sources: [{type: hot-surface, temperature: 900 °C}]}
        expect: {outcome: fail, duct_air_speed: 200 fpm}
      - {given: {equipment: {ducted: true}, ignition_sources: [{type: flame}]}, expect: {outcome: fail}}
      - {given: {equipment: {ducted: true}, ignition_sources: [{type: electrical, protection_level: Gc}]}, expect: {outcome: review}}
      - {given: {equipment: {ducted: true}, ignition_sources: [{type: electrical, protection_level: Gc, temperature: 701 °C}]}, expect: {outcome: fail}}
      - {given: {equipment: {ducted: true}, ignition_sources: [{type: mechanical, temperature: 700 °C}]}, expect: {outcome: review}}
      - {given: {ignition_sources: [{type: flame}]}, expect: {outcome: not_applicable}}
