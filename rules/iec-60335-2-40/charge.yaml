applies: refrigerant.flammable

parameters:
  m1_volume_2l:
    value: 6 m3
    description: Times the LFL, the class 2L charge that may go in any room.
    source: daikin-fda
    basis: secondary
  m2_volume_2l:
    value: 52 m3
    description: Times the LFL, the most class 2L charge for an unventilated room.
    source: none
    basis: unconfirmed
  m3_volume_2l:
    value: 260 m3
    description: Times the LFL, the most class 2L charge of all.
    source: daikin-vrv-5
    basis: secondary
  m1_volume:
    value: 4 m3
    description: The same first step for classes 2 and 3. It is edition 5's, believed unchanged.
    source: none
    basis: unconfirmed
  m2_volume:
    value: 26 m3
    description: The same second step for classes 2 and 3. It is known for editions 5 and 7, and believed the same between.
    source: none
    basis: unconfirmed
  m3_volume:
    value: 130 m3
    description: The same third step for classes 2 and 3. It is edition 5's, believed unchanged.
    source: none
    basis: unconfirmed
  k_layer:
    value: 2.5 m^1.75/kg^0.25
    description: The constant of the formula for a layer on the floor of a still room.
    source: johnson-manuals, rd-552-2019
    basis: secondary
  cap:
    value: 0.75
    description: The share of the LFL allowed in the room below the release height.
    source: panasonic-adc, daikin-fda
    basis: secondary
  lowest_release:
    value: 0.6 m
    description: A lower release is counted as this high.
    source: johnson-manuals
    basis: secondary
  mixed_height:
    value: 2.2 m
    description: The most height that counts where a room is stirred.
    source: none
    basis: unconfirmed
  stirred_share:
    value: 0.75
    description: The share of the LFL allowed in a room that the unit's fan stirs.
    source: none
    basis: unconfirmed
  stirring_rate:
    value: 30 /h
    description: Times the charge over the LFL, the least airflow of that fan.
    source: none
    basis: unconfirmed
  ducted_share:
    value: 0.5
    description: The share of the LFL allowed over all rooms of a ducted system.
    source: none
    basis: unconfirmed
  ducted_rate:
    value: 60 /h
    description: Times the charge over the LFL, the least airflow of a ducted system.
    source: none
    basis: unconfirmed
  portable_share:
    value: 0.25
    description: The share of the LFL allowed for a sealed unit that can be moved.
    source: none
    basis: unconfirmed
  k_opening:
    value: 104 m^1.5*s/kg^0.5
    description: The constant of the formula for an opening between two rooms.
    source: olimpia-splendid, daikin-altherma
    basis: secondary

definitions:
  is_2l: refrigerant.flammability_class == "2L"
  m1: (if is_2l then m1_volume_2l else m1_volume) * refrigerant.lfl
  m2: (if is_2l then m2_volume_2l else m2_volume) * refrigerant.lfl
  m3: (if is_2l then m3_volume_2l else m3_volume) * refrigerant.lfl
  released: equipment.charge
  area: space.area
  joined_area: space.area + space.connected_area
  total_area: sum(area for space in spaces if not space.machinery_room)
  has_indoor_parts:
    formula: >
      installation.location == "occupied-space" or equipment.ducted or equipment.has_remote_parts
      or equipment.type in ["rooftop", "window", "portable", "dehumidifier", "condensing-unit"]
      or (equipment.type not in ["chiller", "monobloc"] and installation.location == "outdoors"
          and installation.probability == "high")
    description: Whether a leak can enter a room. A unit outdoors may still blow into one.
  h0: if equipment.type == "portable" then lowest_release else declared_height
  declared_height:
    formula: >
      if given(equipment.release_height) or equipment.ducted
      then max(equipment.release_height, lowest_release) else mounting_height
    description: The release height. For a ducted unit it is the lowest duct opening.
    source: johnson-manuals
    basis: secondary
  max_charge: min(k_layer * refrigerant.lfl ** 1.25 * h0 * sqrt(area), cap * refrigerant.lfl * h0 * area)
  max_joined_charge: >
    min(k_layer * refrigerant.lfl ** 1.25 * h0 * sqrt(joined_area), cap * refrigerant.lfl * h0 * joined_area)
  min_opening: >
    (released - max_charge) / (k_opening * refrigerant.lfl)
    * sqrt(area / (9.81 m/s2 * max_charge) * refrigerant.molar_mass / (refrigerant.molar_mass - 29 g/mol))
  measures: >
    (if space.exhaust > 0 m3/h then 1 else 0) + (if mitigation.shut_off_valves then 1 else 0)
    + (if mitigation.alarm then 1 else 0)
  max_tight_total: min(equipment.indoor_units, 4) * m2

tables:
  mounting_height:
    description: The reference release height of each mounting.
    source: johnson-manuals, rd-552-2019
    basis: secondary
    by: [equipment.mounting]
    rows:
      - [floor, 0.6 m]
      - [window, 1.0 m]
      - [wall, 1.8 m]
      - [ceiling, 2.2 m]
  tight_share:
    description: The share of the LFL allowed with enhanced tightness, by the number of safety measures.
    source: none
    basis: unconfirmed
    by: [space.lowest_basement, measures]
    rows:
      - [false, ">= 2", unlimited]
      - [false, ">= 1", 0.5]
      - [true, ">= 2", 0.5]
      - [any, any, 0.25]

example_design:
  equipment: {type: split, refrigerant: R-32, mounting: floor}
  installation: {location: occupied-space, below_ground: false}
  spaces: [{area: 20 m2, height: 2.5 m}]

rules:
  - id: total-charge
    clause: GG.1
    title: The charge is within the overall cap
    tags: [charge-limit]
    source: iec-edition-5-manual, daikin-vrv-5
    basis: secondary
    require: equipment.charge <= m3
    remedy: Split the system into independent circuits, or check it to en-378.
    examples:
      - {given: {equipment: {charge: 79.82 kg}}, expect: {outcome: pass, m3: 79.82 kg}}
      - {given: {equipment: {charge: 79.83 kg}}, expect: {outcome: fail}}
      - {given: {equipment: {refrigerant: R-290, charge: 4.95 kg}}, expect: {outcome: fail, m3: 4.94 kg}}

  - id: room-charge
    clause: GG.2.1
    title: The charge suits the room
    tags: [charge-limit]
    source: panasonic-adc, johnson-manuals
    basis: secondary
    for_each: spaces
    applies: equipment.charge > m1 and has_indoor_parts and not space.machinery_room
    routes:
      - name: Unventilated room
        require: released <= max_charge and equipment.charge <= m2
      - name: Joined rooms
        clause: GG.1.4
        when: is_2l and space.connected_area > 0 m2
        require: >
          released <= max_joined_charge and equipment.charge <= m2
          and space.opening_area >= min_opening and space.upper_opening_area >= 50 % * min_opening
        source: olimpia-splendid, lg-hydro-kit
        basis: secondary
      - name: Circulation fan
        clause: GG.2.2
        when: is_2l and equipment.circulation != "none" and not equipment.ducted
        require: >
          released <= stirred_share * refrigerant.lfl * min(equipment.air_reach, mixed_height) * area
          and equipment.charge <= m2
          and equipment.circulation_airflow >= stirring_rate * equipment.charge / refrigerant.lfl
      - name: Ducted system
        clause: GG.9
        when: is_2l and equipment.circulation != "none" and equipment.ducted
        require: >
          released <= ducted_share * refrigerant.lfl * mixed_height * total_area
          and equipment.charge <= m2
          and equipment.circulation_airflow >= ducted_rate * equipment.charge / refrigerant.lfl
      - name: Enhanced tightness
        clause: GG.10
        when: is_2l and equipment.enhanced_tightness
        require: >
          equipment.charge <= max_tight_total
          and equipment.charge / (refrigerant.lfl * min(space.height, mixed_height) * area) <= tight_share
      - name: Sealed portable unit
        clause: GG.7
        when: equipment.circulation == "continuous" and equipment.type == "portable" and equipment.sealed
        require: equipment.charge <= min(2 * m1, portable_share * refrigerant.lfl * mixed_height * area)
    remedy: Reduce the charge, mount the unit higher, or use a larger room.
    note: No cap is known for the ducted route, so it is held to m2.
    examples:
      - {given: {equipment: {charge: 2 kg}}, expect: {outcome: fail, max_charge: 1.533 kg}}
      - {given: {equipment: {charge: 1.842 kg}}, expect: {outcome: not_applicable, m1: 1.842 kg}}
      - {given: {equipment: {charge: 1.843 kg}}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 2.55 kg, mounting: window}}, expect: {outcome: pass, max_charge: 2.555 kg}}
      - {given: {equipment: {charge: 5.63 kg, mounting: ceiling}}, expect: {outcome: fail, max_charge: 5.621 kg}}
      - name: The second cap governs in a small room
        given: {equipment: {charge: 2 kg, mounting: wall}, spaces: [{area: 4 m2}]}
        expect: {outcome: fail, max_charge: 1.658 kg}
      - {given: {equipment: {charge: 2 kg, mounting: wall, release_height: 0.1 m}}, expect: {outcome: fail, h0: 0.6 m}}
      - {given: {equipment: {charge: 15.97 kg}, spaces: [{area: 9000 m2}]}, expect: {outcome: fail, m2: 15.964 kg}}
      - given: {equipment: {refrigerant: R-290, charge: 988 g}, spaces: [{area: 9000 m2}]}
        expect: {outcome: pass, m1: 152 g, m2: 988 g}
      - {given: {equipment: {type: chiller, charge: 20 kg}, installation: {location: outdoors}}, expect: {outcome: not_applicable}}

      - given:
          equipment: {charge: 1.9 kg}
          spaces: [{area: 6 m2, connected_area: 25 m2, opening_area: 434 cm2, upper_opening_area: 217 cm2}]
        expect: {outcome: pass, route: Joined rooms, min_opening: 433.3 cm2, max_joined_charge: 1.909 kg}
      - given:
          equipment: {charge: 1.9 kg}
          spaces: [{area: 6 m2, connected_area: 25 m2, opening_area: 434 cm2, upper_opening_area: 216 cm2}]
        expect: {outcome: fail}
      - given: {equipment: {charge: 10.13 kg, circulation: continuous, air_reach: 3 m, circulation_airflow: 990 m3/h}}
        expect: {outcome: pass, route: Circulation fan, limit: 10.131 kg}
      - given: {equipment: {charge: 10.13 kg, circulation: continuous, air_reach: 3 m, circulation_airflow: 989 m3/h}}
        expect: {outcome: fail}
      - given:
          equipment: {charge: 10.13 kg, ducted: true, release_height: 0 m, circulation: on-detection, circulation_airflow: 1980 m3/h}
          spaces: [{area: 10 m2}, {area: 20 m2}]
        expect: {outcome: pass, route: Ducted system, limit: 10.131 kg}
      - given:
          equipment: {charge: 10.13 kg, ducted: true, release_height: 0 m, circulation: on-detection, circulation_airflow: 1979 m3/h}
          spaces: [{area: 10 m2}, {area: 20 m2}]
        expect: {outcome: fail}
      - name: A ducted unit's mounting does not give its release height
        given: {equipment: {charge: 2 kg, mounting: ceiling, ducted: true}}
        expect: {outcome: incomplete, missing: [equipment.release_height]}

      - {given: {equipment: {charge: 3.377 kg, enhanced_tightness: true}}, expect: {outcome: pass, route: Enhanced tightness, tight_share: 0.25}}
      - {given: {equipment: {charge: 3.38 kg, enhanced_tightness: true}}, expect: {outcome: fail}}
      - given: {equipment: {charge: 6.754 kg, enhanced_tightness: true}, mitigation: {alarm: true}}
        expect: {outcome: pass, tight_share: 0.5, measures: 1}
      - given:
          equipment: {charge: 63.9 kg, enhanced_tightness: true, indoor_units: 8}
          mitigation: {alarm: true, shut_off_valves: true}
        expect: {outcome: fail, tight_share: unlimited, max_tight_total: 63.86 kg, measures: 2}
      - given:
          equipment: {charge: 6.76 kg, enhanced_tightness: true}
          mitigation: {alarm: true}
          spaces: [{area: 20 m2, height: 2.5 m, exhaust: 200 m3/h, lowest_basement: true}]
        expect: {outcome: fail, tight_share: 0.5, measures: 2}
      - given: {equipment: {charge: 3.38 kg, enhanced_tightness: true}, mitigation: {alarm: true}, installation: {below_ground: true}}
        expect: {outcome: fail}

      - given:
          equipment: {type: portable, refrigerant: R-290, charge: 209 g, sealed: true, circulation: continuous}
          spaces: [{area: 10 m2}]
        expect: {outcome: pass, route: Sealed portable unit, limit: 209 g}
      - given: {equipment: {type: portable, refrigerant: R-290, charge: 305 g, sealed: true, circulation: continuous}}
        expect: {outcome: fail, limit: 304 g}
      - name: A portable unit stands on the floor, whatever its mounting says
        given: {equipment: {type: portable, charge: 2 kg, mounting: wall}}
        expect: {outcome: fail, max_charge: 1.533 kg}

      - name: A rooftop unit blows into the room
        given: {equipment: {type: rooftop, charge: 20 kg}, installation: {location: outdoors}}
        expect: {outcome: fail}
      - given: {equipment: {type: packaged, charge: 20 kg}, installation: {location: outdoors, probability: high}}
        expect: {outcome: fail}
      - given: {equipment: {type: packaged, charge: 20 kg}, installation: {location: outdoors, probability: low}}
        expect: {outcome: not_applicable}

  - id: portable-height
    clause: GG.2.1
    title: A portable unit claims no height above the floor
    source: johnson-manuals
    basis: secondary
    applies: equipment.charge > m1 and equipment.type == "portable"
    require: declared_height <= lowest_release
    remedy: A unit that can be moved counts as standing on the floor. Set its mounting to floor.
    examples:
      - {given: {equipment: {type: portable, charge: 2 kg}}, expect: {outcome: pass}}
      - {given: {equipment: {type: portable, charge: 2 kg, mounting: window}}, expect: {outcome: fail}}
      - {given: {equipment: {type: portable, charge: 1.842 kg, mounting: window}}, expect: {outcome: not_applicable}}

  - id: mounting-fits-room
    title: The room is as high as the mounting's reference height
    tags: [charge-premise]
    source: none
    basis: unconfirmed
    for_each: spaces
    applies: >
      equipment.charge > m1 and has_indoor_parts
      and equipment.mounting in ["wall", "ceiling"] and not given(equipment.release_height)
    require: space.height >= mounting_height
    remedy: The charge limit counted on a height that the room does not have. Give equipment.release_height.
    examples:
      - {given: {equipment: {charge: 2 kg, mounting: ceiling}, spaces: [{height: 2.2 m}]}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 2 kg, mounting: ceiling}, spaces: [{height: 2.19 m}]}, expect: {outcome: fail}}
