parameters:
  enclosure_rate:
    value: 60 /h
    description: The minimum airflow, as a multiple of the charge's vapour volume. It is 15 /h with a safety factor of 4.
    source: rd-552-2019
    basis: secondary
  least_enclosure_airflow:
    value: 2 m3/h
    description: The least airflow of any ventilated enclosure.
    source: rd-552-2019
    basis: secondary
  least_depression:
    value: 20 Pa
    description: How far below the room's pressure the enclosure must be.
    source: rd-552-2019
    basis: secondary
  room_to_enclosure:
    value: 10
    description: How many times the enclosure's volume the room must have.
    source: rd-552-2019
    basis: secondary

definitions:
  is_enclosed: location_class == "IV" or installation.location == "ventilated-enclosure"

example_design:
  equipment: {type: monobloc, refrigerant: R-290, charge: 1.5 kg, mounting: floor}
  installation: {location: ventilated-enclosure, location_class: IV}

rules:
  - id: location-class
    clause: "5.3"
    title: The location class fits where the equipment is
    tags: [charge-premise]
    source: rd-552-2019
    basis: secondary
    applies: >
      (location_class == "II" and installation.location == "occupied-space" and equipment.self_contained)
      or (location_class == "III"
          and (installation.location not in ["machinery-room", "outdoors"] or equipment.has_remote_parts
               or equipment.ducted or equipment.type in ["rooftop", "window", "ptac", "walk-in"]))
      or (location_class == "IV" and installation.location != "ventilated-enclosure")
    evidence_for: [equipment.type, installation.location]
    confirm: >
      The location class is right, although the equipment's type or location suggests that more
      of the circuit is in occupied space, or can leak into it, than the class allows.
    examples:
      - {given: {}, expect: {outcome: not_applicable}}
      - {given: {installation: {location: occupied-space}}, expect: {outcome: review}}
      - {given: {installation: {location: outdoors, location_class: III}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: split}, installation: {location: outdoors, location_class: III}}, expect: {outcome: review}}
      - {given: {equipment: {ducted: true}, installation: {location: outdoors, location_class: III}}, expect: {outcome: review}}
      - name: A self-contained unit has its compressor in the room
        given: {installation: {location: occupied-space, location_class: II}}
        expect: {outcome: review}
      - {given: {equipment: {type: split}, installation: {location: occupied-space, location_class: II}}, expect: {outcome: not_applicable}}

  - id: movable-unit-height
    clause: C.2
    title: A portable unit claims no height above the floor
    source: none
    basis: unconfirmed
    applies: refrigerant.flammable and equipment.is_movable and equipment.charge > any_room_charge
    require: declared_height <= 0.6 m
    remedy: A unit that can be moved counts as standing on the floor. Set its mounting to floor.
    examples:
      - {given: {equipment: {type: portable}}, expect: {outcome: pass, limit: 0.6 m}}
      - {given: {equipment: {type: portable, mounting: window}}, expect: {outcome: fail}}

  - id: enclosure-ventilation
    clause: "6.2.15"
    title: The ventilated enclosure's exhaust suits the charge
    source: rd-552-2019
    basis: secondary
    applies: is_enclosed
    let:
      min_airflow: max(enclosure_rate * equipment.charge / refrigerant.vapour_density, least_enclosure_airflow)
    require: enclosure.airflow >= min_airflow and enclosure.depression >= least_depression
    remedy: Raise the exhaust, or seal the enclosure better.
    examples:
      - {given: {enclosure: {airflow: 50.1 m3/h, depression: 20 Pa}}, expect: {outcome: pass, min_airflow: 50.04 m3/h}}
      - {given: {enclosure: {airflow: 50 m3/h}}, expect: {outcome: fail}}
      - {given: {enclosure: {depression: 19.9 Pa}}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 10 g}, enclosure: {airflow: 1.9 m3/h}}, expect: {outcome: fail, min_airflow: 2 m3/h}}

  - id: enclosure-room
    title: The room is large beside the enclosure
    source: rd-552-2019
    basis: secondary
    for_each: spaces
    applies: is_enclosed
    require: space.volume >= room_to_enclosure * enclosure.volume
    remedy: Use a larger room.
    examples:
      - {given: {enclosure: {volume: 1 m3}, spaces: [{volume: 10 m3}]}, expect: {outcome: pass}}
      - {given: {enclosure: {volume: 1 m3}, spaces: [{volume: 9.9 m3}]}, expect: {outcome: fail}}

  - id: enclosure-controls
    clause: "6.2.15"
    title: The enclosure's exhaust is safe
    source: rd-552-2019
    basis: secondary
    applies: is_enclosed
    evidence_for: [enclosure]
    confirm: >
      The exhaust leads outdoors through a duct with no ignition source. It runs always, with the
      unit made safe within 10 s if it stops, or a sensor starts it below a quarter of the LFL.
    examples:
      - {given: {}, expect: {outcome: review}}
      - {given: {installation: {location: outdoors, location_class: III}}, expect: {outcome: not_applicable}}

  - id: open-air-siting
    title: A leak outdoors stays outdoors
    source: none
    basis: unconfirmed
    applies: installation.location == "outdoors"
    confirm: Leaked refrigerant cannot enter a building or gather in a pit, and the public cannot reach the circuit.
    examples:
      - {given: {installation: {location: outdoors}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}
