parameters:
  small_system_charge:
    value: {si: 3 kg, ip: 6.6 lb}
    description: The largest charge that listed equipment may hold without meeting the concentration limit.
    source: imc-1104
    basis: secondary
  institutional_factor:
    value: 0.5
    description: The share of the limit that is allowed where people cannot leave unaided.
    source: imc-1104, cfm-distributors
    basis: secondary
  least_duct_share:
    value: 25 %
    description: If no room's airflow can fall below this share, a ducted system's rooms count together.
    source: code-volume
    basis: secondary
  undetected_leak_rate:
    value: {si: 0.0028 kg/s, ip: 0.0062 lb/s}
    description: The leak rate that is assumed until a leak is detected.
    source: none
    basis: unconfirmed
  k_opening_class_1:
    value: {si: 208 m^1.5*s/kg^0.5, ip: 833 ft^1.5*s/lb^0.5}
    description: The constant of the opening formula, with the RCL.
    source: none
    basis: unconfirmed
  k_opening_flammable:
    value: {si: 104 m^1.5*s/kg^0.5, ip: 417 ft^1.5*s/lb^0.5}
    description: The constant of the opening formula, with the LFL.
    source: none
    basis: unconfirmed

definitions:
  is_high_probability:
    formula: >
      (given(installation.probability) or installation.location != "outdoors"
       or equipment.type not in ["chiller", "monobloc"] or equipment.ducted)
      and installation.probability == "high"
    description: An outdoor chiller or monobloc is asked for its class before it is asked for any rooms.
  reaches_rooms: >
    is_high_probability or installation.location in ["occupied-space", "ventilated-enclosure"]
    or (given(equipment.system) and not system_is_low)
  leak_reaches_space:
    formula: reaches_rooms and not space.machinery_room and (space.occupied or refrigerant.flammable)
    description: It says whether a leak can enter the room, by the system class and the location of the equipment.
  is_a2l_comfort: refrigerant.safety_group == "A2L" and equipment.application == "comfort"
  has_own_limit: is_a2l_comfort
  occupancy_factor: if installation.occupancy in ["institutional", "mixed"] then institutional_factor else 1
  rooms_count_together: equipment.ducted and equipment.least_airflow_share >= least_duct_share
  effective_volume: >
    if rooms_count_together and not space.pipes_only
    then sum(other.volume for other in spaces if not other.machinery_room and not other.pipes_only)
    else space.volume
  released:
    formula: if mitigation.shut_off_valves then releasable else equipment.charge
    label: charge that can leak
  releasable:
    formula: >
      min(equipment.charge,
          max(time_until_detected * undetected_leak_rate + mitigation.loss_while_closing + mitigation.isolated_charge,
              detector_time * undetected_leak_rate,
              if given(mitigation.releasable_charge) then mitigation.releasable_charge else 0 kg))
    description: >
      What can escape into a room before and after the shut-off valves close. flamecheck never takes
      less than the declared releasable charge, or than what leaks in the time that a detector may take.
    source: none
    basis: unconfirmed
  time_until_detected: >
    if given(mitigation.response_time) then max(mitigation.time_to_detect, mitigation.response_time)
    else mitigation.time_to_detect
  valves_are_used: released < equipment.charge
  rcl: if given(installation.altitude) then rcl_at_altitude else refrigerant.rcl
  rcl_at_altitude:
    formula: min(refrigerant.rcl, thin_air_oxygen_limit) * (1 - 7.94e-5 * max(installation.altitude, 0 m) / 1 m)
    description: The RCL by mass falls with the density of the air.
    source: none
    basis: unconfirmed
  rooms_are_connected: >
    space.connected_volume > 0 m3 and not rooms_count_together and not space.pipes_only and refrigerant.molar_mass > 29 g/mol
  room_charge_limit: if has_own_limit then edvc else rcl * effective_volume * occupancy_factor
  min_opening:
    formula: >
      (released - room_charge_limit)
      / (if refrigerant.flammable then k_opening_flammable * refrigerant.lfl else k_opening_class_1 * rcl)
      * sqrt(space.area / (9.81 m/s2 * room_charge_limit) * refrigerant.molar_mass / (refrigerant.molar_mass - 29 g/mol))
    description: The least opening through which a leak spreads to the connected rooms.
    source: none
    basis: unconfirmed

tables:
  thin_air_oxygen_limit:
    description: The oxygen deprivation limit, where altitude lowers it.
    source: none
    basis: unconfirmed
    by: [installation.altitude]
    rows:
      - [<= 1000 m, unlimited]
      - [<= 1500 m, 112000 ppm * refrigerant.vapour_density]
      - [any, 69100 ppm * refrigerant.vapour_density]

example_design:
  units: ip
  equipment: {refrigerant: R-410A, application: comfort, listed: true, charge: 38 lb}
  installation: {location: occupied-space, probability: high, occupancy: commercial}
  spaces: [{area: 100 ft2, height: 8 ft}]

exemptions:
  - id: small-listed-system
    clause: "7.3"
    title: A small listed system may go in any room
    source: imc-1104
    basis: secondary
    for_each: spaces
    applies: not has_own_limit and equipment.listed
    require: equipment.charge <= small_system_charge
    examples:
      - {given: {equipment: {charge: 6.6 lb}}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 6.61 lb}}, expect: {outcome: fail}}

rules:
  - id: concentration-limit
    clause: "7.3"
    title: A leak keeps the room within the concentration limit
    tags: [charge-limit]
    source: imc-1104
    basis: secondary
    for_each: spaces
    applies: leak_reaches_space and not has_own_limit
    let:
      max_charge: rcl * effective_volume * occupancy_factor
    routes:
      - name: Within the concentration limit
        require: released <= max_charge
        needs:
          - {rule: shut-off-valves, when: valves_are_used and equipment.charge > max_charge}
      - name: Small listed system
        when: equipment.listed
        require: equipment.charge <= small_system_charge
      - name: Connected spaces
        clause: "7.2.3"
        when: rooms_are_connected
        require: >
          released <= rcl * (space.volume + space.connected_volume) * occupancy_factor
          and space.opening_area >= min_opening
        needs: [connecting-openings, {rule: shut-off-valves, when: valves_are_used}]
      - name: Listed laboratory equipment
        when: space.laboratory and equipment.listed
        source: none
        basis: unconfirmed
        confirm: The equipment is listed for laboratories, and the room has over 100 ft² for each person.
      - name: Nothing but pipe
        when: space.pipes_only
        source: none
        basis: unconfirmed
        confirm: The pipe in the room is continuous, or its joints have been tested.
      - name: Industrial or refrigerated room
        clause: "7.3.3"
        when: space.refrigerated and installation.occupancy == "industrial"
        source: imc-1104
        basis: secondary
        confirm: >
          The room holds an evaporator, is kept below 68 °F (20 °C), and meets every other condition of
          the standard's path for industrial and refrigerated rooms.
    remedy: >
      Split the system into smaller circuits, enlarge the room or connect it to others, fit shut-off
      valves, or move the circuit outdoors or to a machinery room.
    examples:
      - {given: {equipment: {charge: 20.8 lb}}, expect: {outcome: pass, max_charge: 20.8 lb}}
      - {given: {equipment: {charge: 20.9 lb}}, expect: {outcome: fail}}
      - {given: {installation: {occupancy: institutional}}, expect: {outcome: fail, max_charge: 10.4 lb}}
      - {given: {equipment: {charge: 6.6 lb}, spaces: [{volume: 1 ft3}]}, expect: {outcome: pass, route: Small listed system}}
      - {given: {equipment: {charge: 6.61 lb}, spaces: [{volume: 1 ft3}]}, expect: {outcome: fail}}
      - {given: {units: si, equipment: {charge: 3.001 kg}, spaces: [{volume: 1 ft3}]}, expect: {outcome: fail, limit: 3 kg}}
      - {given: {installation: {location: outdoors, probability: low}}, expect: {outcome: not_applicable}}
      - name: An outdoor chiller that gives no class is not asked for its rooms
        given: {equipment: {type: chiller}, installation: {location: outdoors, probability: ~}}
        expect: {outcome: not_applicable}
      - {name: A rooftop unit that blows into the room, given: {installation: {location: outdoors}}, expect: {outcome: fail}}
      - {name: A low class does not excuse parts in the room, given: {installation: {probability: low}}, expect: {outcome: fail}}
      - {given: {spaces: [{volume: 1 ft3, occupied: false}]}, expect: {outcome: not_applicable}}
      - given: {equipment: {refrigerant: R-32, application: industrial}, spaces: [{volume: 1 ft3, occupied: false}]}
        expect: {outcome: fail}
      - given: {equipment: {ducted: true, least_airflow_share: 25 %}, spaces: [{volume: 800 ft3}, {volume: 700 ft3}]}
        expect: {outcome: pass, max_charge: 39 lb}
      - given: {equipment: {ducted: true, least_airflow_share: 24.9 %}, spaces: [{volume: 800 ft3}, {volume: 700 ft3}]}
        expect: {outcome: fail}
      - given: {mitigation: &valves {shut_off_valves: true, time_to_detect: 30 s, loss_while_closing: 0.093 lb, isolated_charge: 2 lb}}
        expect: {outcome: pass, released: 2.279 lb, needs: [shut-off-valves]}
      - name: The valves are not relied on if the room can take the whole charge
        given: {equipment: {charge: 20.8 lb}, mitigation: *valves}
        expect: {outcome: pass, needs: []}
      - given: {units: si, mitigation: {shut_off_valves: true, time_to_detect: 100 s, loss_while_closing: 0 kg, isolated_charge: 0 kg}}
        expect: {outcome: pass, released: 0.28 kg}
      - name: A leak is not detected faster than the detector responds
        given: {units: si, mitigation: &fast {shut_off_valves: true, time_to_detect: 1 s, response_time: 50 s, loss_while_closing: 0 kg, isolated_charge: 0 kg}}
        expect: {outcome: pass, released: 0.14 kg}
      - {given: {units: si, mitigation: {<<: *fast, response_time: 1 s}}, expect: {outcome: pass, released: 84 g}}
      - {given: {mitigation: {<<: *fast, releasable_charge: 21 lb}}, expect: {outcome: fail, released: 21 lb}}
      - name: A room with only pipes borrows no volume
        given: {equipment: {ducted: true, least_airflow_share: 100 %}, spaces: [{volume: 8000 ft3}, {volume: 100 ft3, pipes_only: true}]}
        expect: {outcome: review, max_charge: 2.6 lb}
      - given: {spaces: [{area: 100 ft2, height: 8 ft, connected_area: 83 ft2, opening_area: 0.4 ft2}]}
        expect: {outcome: pass, route: Connected spaces, min_opening: 0.3959 ft2}
      - {given: {spaces: [{area: 100 ft2, height: 8 ft, connected_area: 83 ft2, opening_area: 0.39 ft2}]}, expect: {outcome: fail}}
      - {given: {spaces: [{area: 100 ft2, height: 8 ft, connected_area: 82 ft2, opening_area: 9 ft2}]}, expect: {outcome: fail}}
      - given: {units: si, equipment: {charge: 20 kg}, spaces: [{area: 10 m2, height: 2.5 m, connected_area: 10 m2, opening_area: 1 m2}]}
        expect: {outcome: pass, min_opening: 437.2 cm2}
      - {given: {installation: {altitude: 1000 m}}, expect: {outcome: fail, rcl: 23.94 lb/1000 ft3}}
      - {given: {installation: {altitude: 1001 m}}, expect: {outcome: fail, rcl: 305.9 g/m3}}
      - {given: {installation: {altitude: 1500 m}}, expect: {outcome: fail, rcl: 292.8 g/m3}}
      - {given: {installation: {altitude: 1501 m}}, expect: {outcome: fail, rcl: 180.6 g/m3}}
      - {given: {spaces: [{volume: 1 ft3, laboratory: true}]}, expect: {outcome: review}}
      - {given: {spaces: [{volume: 1 ft3, pipes_only: true}]}, expect: {outcome: review}}
      - {given: {installation: {occupancy: industrial}, spaces: [{volume: 1 ft3, refrigerated: true}]}, expect: {outcome: review}}
      - name: A low class does not excuse a direct system
        given: {equipment: {system: direct}, installation: {location: outdoors, probability: low}}
        expect: {outcome: fail}

  - id: unoccupied-room
    clause: "7.3"
    title: A room that is left out of the concentration limit is never occupied
    tags: [charge-limit]
    source: imc-1104
    basis: secondary
    for_each: spaces
    applies: reaches_rooms and not space.machinery_room and not leak_reaches_space
    routes:
      - name: Within the concentration limit anyway
        title: A leak keeps the room within the concentration limit
        require: equipment.charge <= max(rcl * space.volume * occupancy_factor, if equipment.listed then small_system_charge else 0 kg)
      - name: Nobody is in the room
        confirm: People are never in the room, and a leak in it cannot reach a room in which they are.
    examples:
      - {given: {equipment: {charge: 20.8 lb}, spaces: [{volume: 800 ft3, occupied: false}]}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 20.9 lb}, spaces: [{volume: 800 ft3, occupied: false}]}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: connecting-openings
    clause: "7.2.3"
    title: The openings between connected spaces are where they must be
    source: none
    basis: unconfirmed
    for_each: spaces
    applies: leak_reaches_space and rooms_are_connected
    confirm: The openings are permanent, join rooms on one floor, and start within 12 in (0.3 m) of the floor.
    examples:
      - {given: {spaces: [{connected_volume: 0.1 m3}]}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}
      - name: The opening formula has no value for a gas as light as air
        given: {equipment: {refrigerant: {name: X, safety_group: A1, molar_mass: 29 g/mol}}, spaces: [{connected_volume: 9 m3}]}
        expect: {outcome: not_applicable}
      - given: {equipment: {refrigerant: {name: X, safety_group: A1, molar_mass: 29.1 g/mol}}, spaces: [{connected_volume: 9 m3}]}
        expect: {outcome: review}

  - id: shut-off-valves
    clause: "7.3.4"
    tags: [valve-credit]
    title: The shut-off valves can be relied on
    source: none
    basis: unconfirmed
    applies: mitigation.shut_off_valves
    evidence_for: [equipment.charge]
    evidence_shows: [mitigation.releasable_charge, mitigation.isolated_charge, mitigation.loss_while_closing]
    confirm: >
      The valves are rated as safety shut-off valves, which a pump-down solenoid may not be. They are
      part of the listed equipment, close on loss of power, and are outside the rooms that they protect.
      A detector in each of those rooms closes them. A test or a calculation shows the figures behind
      the releasable charge.
    examples:
      - {given: {mitigation: {shut_off_valves: true}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}
