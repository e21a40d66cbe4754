# The type of equipment against what else is said of it. Where the two cannot both be true, only a
# change to the inputs settles the review. Where they are merely unusual, evidence can settle it.

parameters:
  highest_floor_release:
    value: 1.3 m
    description: A floor unit that claims to leak only above this height is unusual.
    source: flamecheck
    basis: primary
  highest_window_release:
    value: 1.5 m
    description: A window unit that claims to leak only above this height is unusual.
    source: flamecheck
    basis: primary

example_design:
  equipment: {type: split, application: comfort}

rules:
  - id: type-and-mounting
    title: The mounting suits the type of equipment
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: >
      is_room_appliance and given(equipment.mounting) and equipment.mounting != "floor"
      and not (equipment.type in ["window", "ptac"] and equipment.mounting == "window")
    evidence_for: [equipment.type, equipment.mounting]
    confirm: This equipment really is mounted that high, although its type usually stands lower.
    examples:
      - {given: {equipment: {type: window, mounting: ceiling}}, expect: {outcome: review}}
      - {given: {equipment: {type: window, mounting: window}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: cabinet, mounting: floor}}, expect: {outcome: not_applicable}}

  - id: mounting-and-release-height
    title: The release height suits the mounting and the type of equipment
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: given(equipment.release_height) and not equipment.ducted and (stands_on_floor or sits_in_window)
    let:
      stands_on_floor: >
        if given(equipment.mounting) then equipment.mounting == "floor" else is_room_appliance and equipment.type != "window"
      sits_in_window: >
        if given(equipment.mounting) then equipment.mounting == "window" else is_room_appliance and equipment.type == "window"
    evidence_for: [equipment.type, equipment.mounting]
    evidence_shows: [equipment.release_height]
    routes:
      - name: A usual height
        require: equipment.release_height <= (if stands_on_floor then highest_floor_release else highest_window_release)
      - name: A tall unit
        confirm: No leak can leave the unit lower than the release height, although the unit stands so low.
    examples:
      - {given: {equipment: {mounting: floor, release_height: 1.3 m}}, expect: {outcome: pass}}
      - {given: {equipment: {mounting: floor, release_height: 1.31 m}}, expect: {outcome: review}}
      - {given: {equipment: {type: window, release_height: 1.51 m}}, expect: {outcome: review, highest_window_release: 1.5 m}}
      - {given: {equipment: {type: dehumidifier, release_height: 1.4 m}}, expect: {outcome: review}}
      - {given: {equipment: {mounting: wall, release_height: 2 m}}, expect: {outcome: not_applicable}}

  - id: type-and-location
    title: Equipment that serves a room directly is not said to be wholly outdoors or in an enclosure
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: is_outdoors or is_in_enclosure
    require: not is_split and not (is_in_enclosure and blows_into_rooms)
    unmet: review
    remedy: >
      Part of this equipment is in a room, or blows into one. Set installation.location to
      occupied-space, and list the rooms that its indoor parts serve.
    examples:
      - {given: {installation: {location: outdoors}}, expect: {outcome: review}}
      - {given: {equipment: {type: monobloc, ducted: true}, installation: {location: ventilated-enclosure}}, expect: {outcome: review}}
      - {given: {equipment: {type: rooftop}, installation: {location: outdoors}}, expect: {outcome: pass}}
      - {given: {installation: {location: occupied-space}}, expect: {outcome: not_applicable}}

  - id: no-indoor-part
    title: Equipment that is said to be outdoors or in an enclosure has no part in a room
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: >
      (is_outdoors or is_in_enclosure) and not is_split and not blows_into_rooms
      and (is_joined_on_site or (is_outdoors and given(equipment.release_height) and given(spaces) and is_low_probability))
    let:
      is_joined_on_site: >
        given(equipment.type) and not equipment.self_contained and not (given(equipment.sealed) and equipment.sealed)
      is_low_probability: not given(installation.probability) or installation.probability == "low"
    evidence_for: [equipment.type, installation.location]
    confirm: No part that holds refrigerant, and no refrigerant pipe, is in a room.
    examples:
      - {given: {equipment: {type: heat-pump}, installation: {location: outdoors}}, expect: {outcome: review}}
      - {given: {equipment: {type: heat-pump, sealed: true}, installation: {location: outdoors}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: monobloc}, installation: {location: outdoors}}, expect: {outcome: not_applicable}}
      - given: {equipment: {type: monobloc, release_height: 2 m}, installation: {location: outdoors}, spaces: [{area: 4 m2}]}
        expect: {outcome: review}
      - given: {equipment: {type: monobloc, release_height: 2 m}, installation: {location: outdoors, probability: low}, spaces: [{area: 4 m2}]}
        expect: {outcome: review}
      - given: {equipment: {type: monobloc, release_height: 2 m}, installation: {location: outdoors, probability: high}, spaces: [{area: 4 m2}]}
        expect: {outcome: not_applicable}

  - id: type-and-location-class
    title: The location class agrees with the type and the location of the equipment
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: given(installation.location_class) and installation.location_class != "I"
    require: >
      if installation.location_class == "II" then not (is_room_appliance and is_in_occupied_space)
      else if installation.location_class == "III"
      then not (is_split or is_in_occupied_space or is_in_enclosure or equipment.ducted
                or (blows_into_rooms and equipment.type in ["rooftop", "window", "ptac", "walk-in"]))
      else not (is_split or blows_into_rooms) and (is_in_enclosure or not given(installation.location))
    unmet: review
    remedy: >
      More of the circuit is in a room, or can leak into one, than this class allows. Correct
      installation.location_class or installation.location.
    examples:
      - {given: {installation: {location_class: III}}, expect: {outcome: review}}
      - {given: {installation: {location_class: II, location: occupied-space}}, expect: {outcome: pass}}
      - {given: {equipment: {type: portable}, installation: {location_class: II, location: occupied-space}}, expect: {outcome: review}}
      - {given: {equipment: {type: chiller}, installation: {location_class: III, location: outdoors}}, expect: {outcome: pass}}
      - {given: {equipment: {type: rooftop}, installation: {location_class: III, location: outdoors}}, expect: {outcome: review}}
      - {given: {equipment: {type: chiller}, installation: {location_class: IV, location: outdoors}}, expect: {outcome: review}}
      - {given: {equipment: {type: chiller}, installation: {location_class: IV, location: ventilated-enclosure}}, expect: {outcome: pass}}
      - {given: {installation: {location_class: I}}, expect: {outcome: not_applicable}}

  - id: type-and-system-class
    title: A system that is said to keep leaks out of rooms does not blow into one
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: is_said_to_be_indirect or (given(installation.probability) and installation.probability == "low")
    let:
      is_said_to_be_indirect: given(equipment.system) and equipment.system not in ["direct", "open-spray"]
    evidence_for: [equipment.type, installation.location]
    routes:
      - name: It serves rooms through a liquid
        require: not (blows_into_rooms or is_split) and (is_said_to_be_indirect or not given(equipment.system))
      - name: A split system with a water circuit
        when: is_split and not equipment.ducted and equipment.type != "furnace-coil" and (is_said_to_be_indirect or not given(equipment.system))
        confirm: The indoor part heats or cools only a liquid, and every room that it stands in is listed.
    unmet: review
    remedy: Its coil is in the air of the rooms. Declare the system direct and high-probability.
    examples:
      - {given: {equipment: {type: rooftop, system: indirect-closed}}, expect: {outcome: review, route: It serves rooms through a liquid}}
      - {given: {installation: {probability: low}}, expect: {outcome: review, route: A split system with a water circuit}}
      - {given: {equipment: {type: chiller}, installation: {probability: low}}, expect: {outcome: pass}}
      - {given: {equipment: {type: chiller, system: direct}, installation: {probability: low}}, expect: {outcome: review}}
      - {given: {installation: {probability: high}}, expect: {outcome: not_applicable}}

  - id: type-and-construction
    title: The construction agrees with the type of equipment
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: given(equipment.type)
    let:
      is_in_one_casing: given(equipment.self_contained) and equipment.self_contained
      has_long_pipes: given(installation.floors_crossed) and installation.floors_crossed > 0
    require: >
      not (is_in_one_casing and (is_split or equipment.type == "condensing-unit"))
      and not (equipment.self_contained and (equipment.indoor_units > 1 or has_long_pipes))
      and not (equipment.ducted and equipment.type in ["portable", "window", "cabinet", "refrigerator"])
      and not (equipment.type == "furnace-coil" and not equipment.ducted)
      and not (given(equipment.movable) and equipment.movable and not equipment.self_contained)
      and not (given(equipment.movable) and not equipment.movable and equipment.type == "portable")
    unmet: review
    remedy: >
      Equipment in one casing has no indoor units and no pipes through floors, and an appliance has no
      ducts. A furnace coil has ducts, a portable unit is movable, and only a unit in one casing can be.
      Correct equipment.type, or else self_contained, indoor_units, ducted, movable or floors_crossed.
    examples:
      - {given: {equipment: {self_contained: true}}, expect: {outcome: review}}
      - {given: {equipment: {type: packaged, indoor_units: 2}}, expect: {outcome: review}}
      - {given: {equipment: {type: packaged}, installation: {floors_crossed: 1}}, expect: {outcome: review}}
      - {given: {equipment: {type: packaged}, installation: {floors_crossed: 0}}, expect: {outcome: pass}}
      - {given: {equipment: {type: window, ducted: true}}, expect: {outcome: review}}
      - {given: {equipment: {type: furnace-coil}}, expect: {outcome: review}}
      - {given: {equipment: {type: furnace-coil, ducted: true}}, expect: {outcome: pass}}
      - {given: {equipment: {movable: true}}, expect: {outcome: review}}
      - {given: {equipment: {type: portable, movable: false}}, expect: {outcome: review}}
      - {given: {equipment: {type: ~}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, self_contained: true}}, expect: {outcome: review}}
      - {given: {equipment: {type: packaged, self_contained: true}}, expect: {outcome: pass}}

  - id: sealed-split
    title: A system with separate units is sealed in the factory
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: >
      given(equipment.sealed) and equipment.sealed and given(equipment.application) and equipment.application != "comfort"
      and given(equipment.type) and (is_split or equipment.type == "condensing-unit")
    evidence_for: [equipment.type, installation.location]
    confirm: The whole circuit is sealed in the factory, and no joint is made on site.
    note: For comfort, no limit of a split system depends on it, so it is not questioned there.
    examples:
      - {given: {equipment: {application: industrial, sealed: true}}, expect: {outcome: review}}
      - {given: {equipment: {application: industrial, sealed: false}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {type: condensing-unit, application: industrial, sealed: true}}, expect: {outcome: review}}

  - id: type-and-application
    title: The application agrees with the type of equipment and the building
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: given(equipment.application) and given(equipment.type)
    evidence_for: [equipment.type, equipment.application]
    routes:
      - name: A usual pair
        require: >
          not (equipment.application == "comfort" and equipment.type in ["cabinet", "refrigerator", "walk-in"])
          and not (equipment.application == "household-refrigeration" and equipment.type not in ["refrigerator", "cabinet", "packaged", "other"])
          and not (equipment.application != "comfort" and equipment.type in ["window", "vrf", "ptac", "furnace-coil"])
          and not (equipment.application == "industrial" and given(installation.occupancy) and installation.occupancy == "residential")
      - name: An unusual use
        confirm: The equipment really is made and used for this application. The application decides which limits apply.
    examples:
      - {given: {}, expect: {outcome: pass}}
      - {given: {equipment: {type: refrigerator}}, expect: {outcome: review}}
      - {given: {equipment: {application: household-refrigeration}}, expect: {outcome: review}}
      - {given: {equipment: {type: vrf, application: industrial}}, expect: {outcome: review}}
      - {given: {equipment: {application: industrial}, installation: {occupancy: residential}}, expect: {outcome: review}}
      - {given: {equipment: {type: ~}}, expect: {outcome: not_applicable}}

  - id: like-units
    title: Each of several like units is judged alone
    source: flamecheck
    basis: primary
    applies: equipment.quantity > 1
    let:
      unit_count: equipment.quantity
    require: "true"
    notices:
      - outcome: pass
        text: >
          There are {unit_count} units. Each circuit is judged alone, as if only one leaks at a time, so their
          charges are not added. The ignition frequency is also that of one unit.
    examples:
      - {given: {equipment: {quantity: 6}}, expect: {outcome: pass}}
      - {given: {}, expect: {outcome: not_applicable}}
