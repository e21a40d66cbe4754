applies: refrigerant.flammable and equipment.charge > m1

parameters:
  detector_share:
    value: 25 %
    description: The share of the LFL by which the detector must trip.
    source: sensor-vendor
    basis: secondary
  detector_time:
    value: 30 s
    description: The longest that the detector may take.
    source: sensor-vendor
    basis: secondary
  run_on_time:
    value: 5 min
    description: How long the fan must run on after the detector resets.
    source: none
    basis: unconfirmed
  enclosure_rate:
    value: 60 /h
    description: The minimum airflow, as a multiple of the charge's vapour volume. It is 15 /h with a safety factor of 4.
    source: none
    basis: unconfirmed
  least_enclosure_airflow:
    value: 2 m3/h
    description: The least airflow of any ventilated enclosure.
    source: none
    basis: unconfirmed
  least_floor_gap:
    value: 20 mm
    description: The least height of an opening that is a gap at the floor.
    source: lg-hydro-kit
    basis: secondary
  least_depression:
    value: 20 Pa
    description: How far below the room's pressure the enclosure must be.
    source: perez-solla
    basis: secondary

example_design:
  equipment: {type: split, refrigerant: R-32, charge: 3 kg}
  installation: {location: occupied-space}
  spaces: [{area: 20 m2}]

rules:
  - id: leak-detector
    clause: LL
    title: The detector acts early enough
    source: sensor-vendor
    basis: secondary
    applies: equipment.circulation == "on-detection" or mitigation.shut_off_valves or mitigation.alarm
    require: >
      mitigation.detector and mitigation.set_point <= detector_share
      and mitigation.response_time <= detector_time
      and (equipment.circulation != "on-detection" or mitigation.run_on_time >= run_on_time)
    remedy: Fit a detector that trips sooner, and keep the fan running after it resets.
    examples:
      - given: {equipment: {circulation: on-detection}, mitigation: {detector: true, set_point: 25 %, response_time: 30 s, run_on_time: 5 min}}
        expect: {outcome: pass}
      - {given: {mitigation: {alarm: true, set_point: 25.1 %}}, expect: {outcome: fail}}
      - {given: {mitigation: {shut_off_valves: true, response_time: 30.1 s}}, expect: {outcome: fail}}
      - {given: {equipment: {circulation: on-detection}, mitigation: {run_on_time: 299 s}}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 1.842 kg}, mitigation: {alarm: true}}, expect: {outcome: not_applicable}}

  - id: enclosure-airflow
    clause: GG.4
    title: The ventilated enclosure's exhaust suits the charge
    source: none
    basis: unconfirmed
    applies: installation.location == "ventilated-enclosure"
    let:
      min_airflow: max(enclosure_rate * equipment.charge / refrigerant.vapour_density, least_enclosure_airflow)
    require: enclosure.airflow >= min_airflow and enclosure.depression >= least_depression
    remedy: Raise the exhaust, or seal the enclosure better.
    examples:
      - given: {installation: {location: ventilated-enclosure}, enclosure: {airflow: 84.7 m3/h, depression: 20 Pa}}
        expect: {outcome: pass, min_airflow: 84.69 m3/h, least_enclosure_airflow: 2 m3/h}
      - {given: {installation: {location: ventilated-enclosure}, enclosure: {airflow: 84.6 m3/h}}, expect: {outcome: fail}}
      - {given: {installation: {location: ventilated-enclosure}, enclosure: {depression: 19.9 Pa}}, expect: {outcome: fail}}

  - id: enclosure-exhaust-design
    clause: GG.4
    title: The enclosure's exhaust is safe
    source: none
    basis: unconfirmed
    applies: installation.location == "ventilated-enclosure"
    evidence_for: [enclosure]
    confirm: >
      The exhaust leads outdoors through a duct with no ignition source. It runs always, with the
      unit made safe within 10 s if it stops, or a sensor starts it below a quarter of the LFL.
    examples:
      - {given: {installation: {location: ventilated-enclosure}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: joined-room-openings
    clause: GG.1.4
    title: The openings between joined rooms are where they must be
    source: lg-hydro-kit
    basis: secondary
    for_each: spaces
    applies: space.connected_area > 0 m2
    require: not given(space.door_undercut) or space.door_undercut >= least_floor_gap
    remedy: Cut the door higher.
    confirm: >
      The openings cannot be closed. Of the lower one, only area below 300 mm is counted, half of
      that is below 200 mm, its sill is at most 100 mm up, and a gap at the floor is at least 20 mm
      high. The upper one is at least 1.5 m up.
    examples:
      - {given: {spaces: [{connected_area: 0.1 m2}]}, expect: {outcome: review}}
      - {given: {spaces: [{connected_area: 9 m2, door_undercut: 20 mm, door_width: 1 m}]}, expect: {outcome: review}}
      - {given: {spaces: [{connected_area: 9 m2, door_undercut: 19.9 mm, door_width: 1 m}]}, expect: {outcome: fail}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: zone-dampers
    clause: GG.9
    tags: [duct-credit]
    title: A leak is spread over every room that was counted
    source: none
    basis: unconfirmed
    applies: equipment.ducted and equipment.circulation != "none"
    confirm: Every zone damper opens when a leak is detected.
    examples:
      - {given: {equipment: {ducted: true, circulation: continuous}}, expect: {outcome: review}}
      - {given: {equipment: {ducted: true}}, expect: {outcome: not_applicable}}

  - id: valve-construction
    title: The shut-off valves hold a leak to the releasable charge
    tags: [valve-credit]
    source: daikin-vrv-5-guide
    basis: secondary
    applies: mitigation.shut_off_valves
    evidence_for: [equipment.charge]
    evidence_shows: [mitigation.releasable_charge, mitigation.isolated_charge, mitigation.loss_while_closing]
    confirm: >
      The valves are safety shut-off valves outside the rooms that they protect. A test or a
      calculation shows the releasable charge, for the worst branch and operating mode.
    examples:
      - {given: {mitigation: {shut_off_valves: true}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: low-tight-unit
    clause: GG.10
    title: The limits of enhanced tightness hold for a unit this low
    source: daikin-vrv-5-es
    basis: secondary
    applies: equipment.enhanced_tightness and h0 < least_tight_height
    confirm: >
      The equipment's manual allows these limits for a unit or a duct opening below 1.8 m. The one
      maker whose limits are known forbids it.
    examples:
      - {given: {equipment: {enhanced_tightness: true, release_height: 1.79 m}}, expect: {outcome: review}}
      - {given: {equipment: {enhanced_tightness: true, mounting: wall}}, expect: {outcome: not_applicable}}

  - id: tightness-construction
    clause: GG.10
    title: The system earns its enhanced tightness
    source: daikin-vrv-5
    basis: secondary
    applies: equipment.enhanced_tightness
    confirm: >
      The system meets the construction and test conditions for enhanced tightness, and any
      ventilation, shut-off valves and alarm that are counted are sized and built as the standard asks.
      Ventilation that does not always run is started by a detector.
    examples:
      - {given: {equipment: {enhanced_tightness: true}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: portable-tests
    clause: GG.7
    title: The portable unit has passed its mechanical tests
    source: none
    basis: unconfirmed
    applies: equipment.is_movable
    evidence_for: [equipment.charge]
    confirm: The unit stays tight through the drop and vibration tests, and its fan runs whenever it is on.
    examples:
      - {given: {equipment: {type: portable}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: plant-room-duties
    title: The machinery room meets a system standard
    tags: [charge-premise]
    source: none
    basis: unconfirmed
    applies: installation.location == "machinery-room"
    evidence_for: [equipment.charge]
    confirm: The machinery room has been checked against EN 378, ASHRAE 15 or the like.
    examples:
      - {given: {installation: {location: machinery-room}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}
