remove:
  - not-under-15-2
  - dispersal-charge
  - dispersal-fan
  - least-default-charge
  - connecting-openings
  - shut-off-valves
  - a2l-ventilation-layout
  - commercial-a2l
  - commercial-a2l-detection
  - commercial-a2

parameters:
  detector_time: {value: 15 s, source: none, basis: unconfirmed}
  alarm_airflow_rate:
    value: 60 /h
    description: The minimum airflow of the fan on a leak, as a multiple of the charge over the LFL.
    source: none
    basis: unconfirmed

definitions:
  has_own_limit: "false"
  has_2022_a3_limits: "false"
  leak_reaches_space: reaches_rooms and not space.machinery_room and space.occupied
  needs_detector:
    formula: equipment.charge > undetected_volume * refrigerant.lfl or installation.occupancy in ["institutional", "mixed"]
    source: none
    basis: unconfirmed

example_design:
  units: ip
  equipment: {refrigerant: R-32, application: comfort, listed: true, charge: 10 lb}
  installation: {location: occupied-space, probability: high, occupancy: commercial}

exemptions:
  - {id: small-listed-system, clause: "7.2"}

rules:
  - id: concentration-limit
    clause: "7.2"
    source: imc-1104
    basis: secondary
    routes:
      - name: Within the concentration limit
        require: equipment.charge <= max_charge
      - name: Small listed system
        when: equipment.listed
        require: equipment.charge <= small_system_charge
      - name: Listed laboratory equipment
        when: space.laboratory and equipment.listed
        source: none
        basis: unconfirmed
        confirm: The equipment is listed for laboratories, and the room has over 100 ft² for each person.
      - name: Industrial or refrigerated room
        when: space.refrigerated and installation.occupancy == "industrial"
        source: imc-1104
        basis: secondary
        confirm: >
          The room holds an evaporator, is kept below 68 °F (20 °C), and meets every other condition of
          the standard's path for industrial and refrigerated rooms.
    remedy: Split the system into smaller circuits, enlarge the room, or move the circuit outdoors or to a machinery room.
    examples:
      - {given: {equipment: {charge: 9.6 lb}, spaces: [{volume: 2000 ft3}]}, expect: {outcome: pass, max_charge: 9.6 lb}}
      - name: Neither circulation nor valves earn anything
        given: {equipment: {circulation: continuous}, mitigation: {shut_off_valves: true}, spaces: [{volume: 2000 ft3}]}
        expect: {outcome: fail}
      - {given: {equipment: {charge: 6.6 lb}, spaces: [{volume: 1 ft3}]}, expect: {outcome: pass}}
      - {given: {installation: {occupancy: industrial}, spaces: [{volume: 1 ft3, refrigerated: true}]}, expect: {outcome: review}}

  - id: a2l-listing
    source: none
    basis: unconfirmed

  - id: class-3-use
    examples:
      - {given: {equipment: {type: cabinet, refrigerant: R-290, charge: 150 g}}, expect: {outcome: pass}}
      - given: {equipment: {type: cabinet, application: commercial-refrigeration, refrigerant: R-290, charge: 151 g}, spaces: [{area: 9 m2}]}
        expect: {outcome: fail}

  - id: equipment-detector
    examples:
      - {given: {mitigation: {detector: true, set_point: 25 %, response_time: 15 s}}, expect: {outcome: pass}}
      - {given: {mitigation: {response_time: 15.1 s}}, expect: {outcome: fail}}
      - {given: {units: si, equipment: {charge: 1.836 kg}}, expect: {outcome: not_applicable}}

  - id: alarm-airflow
    clause: "7.6.2"
    title: The fan moves enough air on a leak
    source: none
    basis: unconfirmed
    applies: is_a2l_comfort and reaches_rooms and needs_detector
    let:
      min_airflow: alarm_airflow_rate * equipment.charge / refrigerant.lfl
    require: equipment.circulation != "none" and equipment.circulation_airflow >= min_airflow
    remedy: Have the detector start a stronger fan.
    examples:
      - {given: {equipment: {charge: 3.06 kg, circulation: on-detection, circulation_airflow: 600 m3/h}}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 3.06 kg, circulation: on-detection, circulation_airflow: 599 m3/h}}, expect: {outcome: fail}}

  - {id: unoccupied-room, clause: "7.2"}
  - {id: emergency-exhaust, clause: "8.11"}
  - {id: occupied-exhaust, clause: "8.11"}
  - {id: room-detector, clause: "8.11"}
  - {id: room-shutdown, clause: "8.11"}
  - {id: room-ventilation-layout, clause: "8.11"}
  - {id: room-alarms, clause: "8.11"}
  - {id: open-shelter, clause: "8.11"}
  - {id: room-construction, clause: "8.12"}
  - {id: emergency-exhaust-2l, clause: "8.13"}
  - {id: room-level-2, clause: "8.13"}
  - {id: room-flames, clause: 8.11 to 8.13}
  - {id: served-rooms, clause: "7.3"}
  - {id: pipe-shafts, clause: "8.10"}
  - {id: field-test, clause: "10"}
  - {id: system-sign, clause: "11.2"}
  - {id: pipe-labels, clause: "11.2"}
