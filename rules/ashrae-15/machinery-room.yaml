applies: installation.location == "machinery-room"

parameters:
  exhaust_coefficient:
    value: {si: 70 L/s/kg^0.5, ip: 100 cfm/lb^0.5}
    description: The emergency exhaust for each square root of the charge.
    source: code-exhaust, umc-machinery-room
    basis: secondary
  exhaust_per_area:
    value: 0.5 cfm/ft2
    description: The exhaust of an occupied machinery room, by floor area.
    source: chicago-code
    basis: secondary
  exhaust_per_person:
    value: 20 cfm
    description: The exhaust of an occupied machinery room, for each person.
    source: chicago-code
    basis: secondary
  room_detector_time:
    value: 30 s
    description: The longest that a machinery room's detector may take to respond.
    source: umc-machinery-room
    basis: secondary
  room_shutdown_share:
    value: 25 %
    description: The share of the LFL at which a machinery room's plant must have stopped.
    source: ifc-2018
    basis: secondary
  level_2_time:
    value: 15 s
    description: The longest that a class 2L room's detector may take at its second level.
    source: none
    basis: unconfirmed

definitions:
  room_charge:
    formula: >
      if given(machinery_room.largest_charge) then max(equipment.charge, machinery_room.largest_charge)
      else equipment.charge
    description: The largest single system with any part in the machinery room.
  full_exhaust:
    formula: >
      si_or_ip(6.67 m3/s * ((equipment.design_pressure - 0 psia) / 1 MPa) ** 0.62,
               646 cfm * ((equipment.design_pressure - 0 psia) / 1 psi) ** 0.62)
    description: The level 2 exhaust for a large charge of class 2L.
    source: none
    basis: unconfirmed
  full_exhaust_charge:
    formula: >
      si_or_ip(267 kg * ((equipment.design_pressure - 0 psia) / 1 MPa) ** -0.72,
               21200 lb * ((equipment.design_pressure - 0 psia) / 1 psi) ** -0.72)
    description: The charge from which the level 2 exhaust grows no further.
    source: none
    basis: unconfirmed

tables:
  level_2_exhaust:
    description: The level 2 exhaust for class 2L, by the charge's share of the full-exhaust charge.
    source: none
    basis: unconfirmed
    by: [room_charge / full_exhaust_charge]
    rows:
      - [< 0.1, 0.102 * full_exhaust]
      - [< 1, full_exhaust * (1 + 0.39 * ln(room_charge / full_exhaust_charge))]
      - [any, full_exhaust]
  fire_code_exhaust:
    description: The exhaust that the 2018 fire code accepts for class 2L, whatever the charge.
    source: ifc-2018
    basis: secondary
    by: [refrigerant.name]
    rows:
      - [R-32, "si_or_ip(15.4 m3/s, 32600 cfm)"]
      - [R-143a, "si_or_ip(13.6 m3/s, 28700 cfm)"]
      - [R-444A, "si_or_ip(6.46 m3/s, 13700 cfm)"]
      - [R-444B, "si_or_ip(10.6 m3/s, 22400 cfm)"]
      - [R-445A, "si_or_ip(7.83 m3/s, 16600 cfm)"]
      - [R-446A, "si_or_ip(23.9 m3/s, 50700 cfm)"]
      - [R-447A, "si_or_ip(23.8 m3/s, 50400 cfm)"]
      - [R-451A, "si_or_ip(7.04 m3/s, 15000 cfm)"]
      - [R-451B, "si_or_ip(7.05 m3/s, 15000 cfm)"]
      - [R-1234yf, "si_or_ip(7.80 m3/s, 16600 cfm)"]
      - [R-1234ze(E), "si_or_ip(5.92 m3/s, 12600 cfm)"]
      - [any, unlimited]

example_design:
  units: ip
  equipment: {refrigerant: R-134a, charge: 900 lb}
  installation: {location: machinery-room}
  spaces: [{area: 1000 ft2, height: 12 ft}]

rules:
  - id: emergency-exhaust
    clause: "8.9"
    title: The machinery room's emergency exhaust suits the charge
    source: code-exhaust, umc-machinery-room
    basis: secondary
    applies: refrigerant.flammability_class != "2L"
    let:
      min_exhaust: exhaust_coefficient * sqrt(room_charge)
    require: machinery_room.emergency_exhaust >= min_exhaust
    remedy: Fit a larger exhaust fan, or split the largest system into independent circuits.
    examples:
      - given: {machinery_room: {emergency_exhaust: 3000 cfm}}
        expect: {outcome: pass, min_exhaust: 3000 cfm}
      - given: {machinery_room: {emergency_exhaust: 2999 cfm}}
        expect: {outcome: fail}
      - name: Another system in the room is larger
        given: {units: si, equipment: {charge: 10 kg}, machinery_room: {largest_charge: 400 kg, emergency_exhaust: 1399 L/s}}
        expect: {outcome: fail, min_exhaust: 1400 L/s}
      - given: {equipment: {refrigerant: R-32}}
        expect: {outcome: not_applicable}
      - given: {installation: {location: outdoors}}
        expect: {outcome: not_applicable}

  - id: emergency-exhaust-2l
    clause: "8.11"
    title: The machinery room's emergency exhaust suits a class 2L refrigerant
    source: ifc-2018
    basis: secondary
    applies: refrigerant.flammability_class == "2L"
    routes:
      - name: The 2018 fire code's rate
        when: fire_code_exhaust != unlimited
        require: machinery_room.emergency_exhaust >= fire_code_exhaust
      - name: Level 2 rate, by charge and design pressure
        require: machinery_room.emergency_exhaust >= level_2_exhaust
    remedy: Fit a larger exhaust fan. The square-root rule for other classes is far too small here.
    examples:
      - given: {equipment: {refrigerant: R-32}, machinery_room: {emergency_exhaust: 32600 cfm}}
        expect: {outcome: pass, route: The 2018 fire code's rate}
      - name: The square-root rule is not enough
        given: {equipment: {refrigerant: R-32, design_pressure: 600 psia}, machinery_room: {emergency_exhaust: 3000 cfm}}
        expect: {outcome: fail, level_2_exhaust: 34094 cfm, full_exhaust_charge: 211.9 lb}
      - name: At 1 MPa the constants stand bare
        given:
          units: si
          equipment: {refrigerant: R-454C, charge: 267 kg, design_pressure: 1 MPa(a)}
          machinery_room: {emergency_exhaust: 6.67 m3/s}
        expect: {outcome: pass, level_2_exhaust: 6.67 m3/s}
      - given:
          units: si
          equipment: {refrigerant: R-454C, charge: 265 kg, design_pressure: 1 MPa(a)}
          machinery_room: {emergency_exhaust: 6.64 m3/s}
        expect: {outcome: fail, level_2_exhaust: 6.650 m3/s}
      - given:
          units: si
          equipment: {refrigerant: R-454C, charge: 26.8 kg, design_pressure: 1 MPa(a)}
          machinery_room: {emergency_exhaust: 0.691 m3/s}
        expect: {outcome: pass, level_2_exhaust: 0.6900 m3/s}
      - given:
          units: si
          equipment: {refrigerant: R-454C, charge: 13 kg, design_pressure: 2 MPa(a)}
          machinery_room: {emergency_exhaust: 1 m3/s}
        expect: {outcome: fail, level_2_exhaust: 1.0456 m3/s, full_exhaust_charge: 162.1 kg}
      - given:
          units: si
          equipment: {refrigerant: R-454C, charge: 26.4 kg, design_pressure: 1 MPa(a)}
          machinery_room: {emergency_exhaust: 0.68 m3/s}
        expect: {outcome: fail, level_2_exhaust: 0.6803 m3/s}
      - given:
          units: si
          equipment: {refrigerant: R-454C, charge: 272 kg, design_pressure: 1 MPa(a)}
          machinery_room: {emergency_exhaust: 6.67 m3/s}
        expect: {outcome: pass, level_2_exhaust: 6.67 m3/s}

      # The fire code's table, in both of its columns.
      - {given: {units: si, equipment: {refrigerant: R-32}}, expect: {outcome: incomplete, fire_code_exhaust: 15.4 m3/s}}
      - {given: {units: ip, equipment: {refrigerant: R-32}}, expect: {outcome: incomplete, fire_code_exhaust: 32600 cfm}}
      - {given: {units: si, equipment: {refrigerant: R-143a}}, expect: {outcome: incomplete, fire_code_exhaust: 13.6 m3/s}}
      - {given: {units: ip, equipment: {refrigerant: R-143a}}, expect: {outcome: incomplete, fire_code_exhaust: 28700 cfm}}
      - {given: {units: si, equipment: {refrigerant: R-444A}}, expect: {outcome: incomplete, fire_code_exhaust: 6.46 m3/s}}
      - {given: {units: ip, equipment: {refrigerant: R-444A}}, expect: {outcome: incomplete, fire_code_exhaust: 13700 cfm}}
      - {given: {units: si, equipment: {refrigerant: R-444B}}, expect: {outcome: incomplete, fire_code_exhaust: 10.6 m3/s}}
      - {given: {units: ip, equipment: {refrigerant: R-444B}}, expect: {outcome: incomplete, fire_code_exhaust: 22400 cfm}}
      - {given: {units: si, equipment: {refrigerant: R-445A}}, expect: {outcome: incomplete, fire_code_exhaust: 7.83 m3/s}}
      - {given: {units: ip, equipment: {refrigerant: R-445A}}, expect: {outcome: incomplete, fire_code_exhaust: 16600 cfm}}
      - {given: {units: si, equipment: {refrigerant: R-446A}}, expect: {outcome: incomplete, fire_code_exhaust: 23.9 m3/s}}
      - {given: {units: ip, equipment: {refrigerant: R-446A}}, expect: {outcome: incomplete, fire_code_exhaust: 50700 cfm}}
      - {given: {units: si, equipment: {refrigerant: R-447A}}, expect: {outcome: incomplete, fire_code_exhaust: 23.8 m3/s}}
      - {given: {units: ip, equipment: {refrigerant: R-447A}}, expect: {outcome: incomplete, fire_code_exhaust: 50400 cfm}}
      - {given: {units: si, equipment: {refrigerant: R-451A}}, expect: {outcome: incomplete, fire_code_exhaust: 7.04 m3/s}}
      - {given: {units: ip, equipment: {refrigerant: R-451A}}, expect: {outcome: incomplete, fire_code_exhaust: 15000 cfm}}
      - {given: {units: si, equipment: {refrigerant: R-451B}}, expect: {outcome: incomplete, fire_code_exhaust: 7.05 m3/s}}
      - {given: {units: ip, equipment: {refrigerant: R-451B}}, expect: {outcome: incomplete, fire_code_exhaust: 15000 cfm}}
      - {given: {units: si, equipment: {refrigerant: R-1234yf}}, expect: {outcome: incomplete, fire_code_exhaust: 7.80 m3/s}}
      - {given: {units: ip, equipment: {refrigerant: R-1234yf}}, expect: {outcome: incomplete, fire_code_exhaust: 16600 cfm}}
      - {given: {units: si, equipment: {refrigerant: R-1234ze(E)}}, expect: {outcome: incomplete, fire_code_exhaust: 5.92 m3/s}}
      - {given: {units: ip, equipment: {refrigerant: R-1234ze(E)}}, expect: {outcome: incomplete, fire_code_exhaust: 12600 cfm}}

  - id: occupied-exhaust
    clause: "8.9"
    title: The machinery room is ventilated while people are in it
    source: chicago-code
    basis: secondary
    for_each: spaces
    applies: space.machinery_room
    let:
      min_exhaust: max(exhaust_per_area * space.area, exhaust_per_person * machinery_room.occupants)
    require: machinery_room.occupied_exhaust >= min_exhaust
    remedy: Raise the exhaust that runs while the room is occupied.
    note: The code offers the two rates side by side. The larger is taken here.
    examples:
      - given: {machinery_room: {occupied_exhaust: 500 cfm, occupants: 3}}
        expect: {outcome: pass, min_exhaust: 500 cfm}
      - given: {machinery_room: {occupied_exhaust: 500 cfm, occupants: 26}}
        expect: {outcome: fail, min_exhaust: 520 cfm}

  - id: room-detector
    clause: "8.9"
    title: The machinery room's detector trips early enough
    source: california-errata, umc-machinery-room
    basis: secondary
    require: >
      machinery_room.detector
      and machinery_room.set_point <= refrigerant.oel
      and machinery_room.response_time <= room_detector_time
    remedy: Fit a detector that responds in time at the occupational exposure limit, or below it.
    note: With several refrigerants in the room, check each. The lowest limit governs.
    examples:
      - given: {machinery_room: {detector: true, set_point: 1000 ppm, response_time: 30 s}}
        expect: {outcome: pass}
      - given: {machinery_room: {detector: true, set_point: 1001 ppm, response_time: 30 s}}
        expect: {outcome: fail}
      - given: {machinery_room: {detector: true, set_point: 1000 ppm, response_time: 30.1 s}}
        expect: {outcome: fail}
      - given: {machinery_room: {detector: false}}
        expect: {outcome: fail}

  - id: room-shutdown
    clause: "8.9"
    title: The plant stops well below the flammability limit
    source: ifc-2018
    basis: secondary
    applies: refrigerant.flammable
    let:
      shutdown_level: machinery_room.shutdown_set_point * refrigerant.vapour_density
    require: machinery_room.detector and shutdown_level <= room_shutdown_share * refrigerant.lfl
    remedy: Lower the set point at which compressors, pumps and valves are shut down.
    examples:
      - given: {equipment: {refrigerant: R-32}, machinery_room: {detector: true, shutdown_set_point: 35900 ppm}}
        expect: {outcome: pass, limit: 76.5 g/m3}
      - given: {equipment: {refrigerant: R-32}, machinery_room: {detector: true, shutdown_set_point: 36100 ppm}}
        expect: {outcome: fail}

  - id: room-level-2
    clause: "8.11"
    title: A class 2L room's full exhaust starts by the concentration limit
    source: none
    basis: unconfirmed
    applies: refrigerant.flammability_class == "2L"
    require: >
      machinery_room.shutdown_set_point <= refrigerant.rcl_volume
      and machinery_room.response_time <= level_2_time
    remedy: Lower the second set point, or fit a faster detector.
    examples:
      - given: {equipment: {refrigerant: R-32}, machinery_room: {shutdown_set_point: 36000 ppm, response_time: 15 s}}
        expect: {outcome: pass}
      - given: {equipment: {refrigerant: R-32}, machinery_room: {shutdown_set_point: 36001 ppm, response_time: 15 s}}
        expect: {outcome: fail}
      - given: {equipment: {refrigerant: R-32}, machinery_room: {set_point: 1000 ppm, response_time: 15.1 s}}
        expect: {outcome: fail}

  - id: room-ventilation-layout
    clause: "8.9"
    title: The machinery room's ventilation is laid out to clear a leak
    source: umc-machinery-room, chicago-code
    basis: secondary
    confirm: >
      The exhaust draws from within 1 ft of the lowest point (the highest, for a gas lighter than
      air), its ducts serve no other room, make-up air is provided, and the airflow keeps the room
      within 18 °F (10 K) of the incoming air.
    examples:
      - given: {}
        expect: {outcome: review}
      - given: {installation: {location: occupied-space}}
        expect: {outcome: not_applicable}

  - id: room-alarms
    clause: "8.9"
    title: The machinery room's alarms can be seen and heard
    source: ifc-2018, umc-machinery-room
    basis: secondary
    confirm: >
      The detector tests itself and drives a sounder and a light inside the room and at each
      entrance, which can only be reset by hand from inside. For a flammable refrigerant, the level
      that stops the plant is within the detector's range.
    examples:
      - given: {}
        expect: {outcome: review}
      - given: {installation: {location: occupied-space}}
        expect: {outcome: not_applicable}

  - id: room-construction
    clause: "8.10"
    title: A machinery room for a flammable refrigerant is built for it
    source: nyc-special-rooms, ifc-2018, california-errata
    basis: secondary
    applies: refrigerant.flammable
    confirm: >
      The room has a one-hour fire separation, and an exit to outdoors, direct or through a
      vestibule. Its electrical equipment is Class I Division 2 or, for class 2L only, is protected
      by the detector and ventilation.
    examples:
      - given: {equipment: {refrigerant: R-290}}
        expect: {outcome: review}
      - given: {}
        expect: {outcome: not_applicable}
