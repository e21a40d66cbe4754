applies: refrigerant.flammable

parameters:
  m1_volume_2l:
    value: 6 m3
    description: The class 2L charge that may go in any room, as a multiple of the LFL.
    source: daikin-fda
    basis: secondary
  m2_volume_2l:
    value: 52 m3
    description: The largest class 2L charge for an unventilated room, as a multiple of the LFL. It reproduces a maker's cap, and is not printed there.
    source: daikin-vrv-5-2020
    basis: secondary
  m3_volume_2l:
    value: 260 m3
    description: The largest class 2L charge, as a multiple of the LFL.
    source: daikin-vrv-5
    basis: secondary
  m1_volume:
    value: 4 m3
    description: The class 2 or 3 charge that may go in any room, as a multiple of the LFL. The source is about propane, and names no edition.
    source: perez-solla
    basis: secondary
  m2_volume:
    value: 26 m3
    description: The largest class 2 or 3 charge for an unventilated room, as a multiple of the LFL. The source is about propane, and names no edition.
    source: perez-solla
    basis: secondary
  m3_volume:
    value: 130 m3
    description: The largest class 2 or 3 charge, as a multiple of the LFL. It is edition 5's, believed unchanged.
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
    description: The largest height that counts where a room is stirred. It reproduces published limits, and is not printed there.
    source: daikin-vrv-5-guide, racj-edition-7
    basis: secondary
  least_released_charge:
    value: 204 g
    description: What is taken to escape before valves close, whatever is declared. It is 6.8 g/s for 30 s.
    source: none
    basis: unconfirmed
  closing_leak_rate:
    value: 6.8 g/s
    description: The leak that is assumed until the valves have closed, where the releasable charge is worked out.
    source: none
    basis: unconfirmed

definitions:
  is_2l: refrigerant.flammability_class == "2L"
  m1: (if is_2l then m1_volume_2l else m1_volume) * refrigerant.lfl
  m2: (if is_2l then m2_volume_2l else m2_volume) * refrigerant.lfl
  m3: (if is_2l then m3_volume_2l else m3_volume) * refrigerant.lfl
  released:
    formula: equipment.charge
    label: charge that can leak
  releasable:
    formula: min(max(declared_or_worked_out, least_released_charge), equipment.charge)
    description: What can escape into a room when the shut-off valves work.
    source: none
    basis: unconfirmed
  declared_or_worked_out: >
    if given(mitigation.releasable_charge) or not given(mitigation.isolated_charge) then mitigation.releasable_charge
    else mitigation.isolated_charge
         + max(least_released_charge, closing_leak_rate * (mitigation.time_to_detect + mitigation.action_time))
  valves_are_used: released < equipment.charge
  stirred_height: if given(space.height) then min(space.height, mixed_height) else mixed_height
  area: space.area
  has_indoor_parts:
    formula: >
      installation.location == "occupied-space" or equipment.ducted or equipment.has_remote_parts
      or equipment.type in ["rooftop", "window", "portable", "dehumidifier", "ptac", "walk-in", "condensing-unit"]
      or (equipment.type not in ["chiller", "monobloc"] and installation.location == "outdoors"
          and installation.probability == "high")
      or (given(installation.probability) and installation.probability == "high"
          and installation.location != "ventilated-enclosure")
      or (given(equipment.system) and equipment.system in ["direct", "open-spray"])
    description: It says whether a leak can enter a room, by the type, location and system class of the equipment.
  h0: if equipment.is_movable then lowest_release else declared_height
  declared_height:
    formula: >
      if given(equipment.release_height) or equipment.ducted
      then max(equipment.release_height, lowest_release) else mounting_height
    description: The release height. For a ducted unit it is the lowest duct opening.
    source: johnson-manuals
    basis: secondary
  max_charge: min(k_layer * refrigerant.lfl ** 1.25 * h0 * sqrt(area), cap * refrigerant.lfl * h0 * area)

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

example_design:
  equipment: {type: split, refrigerant: R-32, mounting: floor}
  installation: {location: occupied-space, below_ground: false}
  spaces: [{area: 20 m2, height: 2.5 m}]

exemptions:
  - id: any-room-charge
    clause: GG.1
    title: A charge up to m1 may go in any room
    source: daikin-fda, lg-north-america
    basis: secondary
    for_each: spaces
    applies: refrigerant.flammable
    require: equipment.charge <= m1
    examples:
      - {given: {equipment: {charge: 1.842 kg}}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 1.843 kg}}, expect: {outcome: fail}}
  - id: no-flammability-limit
    title: A refrigerant that is not flammable has no room limit in this standard
    source: none
    basis: unconfirmed
    for_each: spaces
    require: not refrigerant.flammable
    examples:
      - {given: {equipment: {refrigerant: R-410A}}, expect: {outcome: pass}}
      - {given: {}, expect: {outcome: fail}}
  - id: contained-leak
    clause: GG.4
    title: The rules for a ventilated enclosure or a machinery room take the place of the room limit
    source: none
    basis: unconfirmed
    for_each: spaces
    require: space.machinery_room or (installation.location == "ventilated-enclosure" and not has_indoor_parts)
    examples:
      - {given: {equipment: {type: monobloc}, installation: {location: ventilated-enclosure}}, expect: {outcome: pass}}
      - {given: {installation: {location: machinery-room}}, expect: {outcome: pass}}
      - {given: {installation: {location: ventilated-enclosure}}, expect: {outcome: fail}}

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
    # The files route-*.yaml add the other routes, in their order.
    routes:
      - name: Unventilated room
        require: released <= max_charge and equipment.charge <= m2
        needs:
          - {rule: valve-construction, when: valves_are_used and equipment.charge > max_charge}
          - {rule: leak-detector, when: valves_are_used and equipment.charge > max_charge}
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
      - name: A ducted unit's mounting does not give its release height
        given: {equipment: {charge: 2 kg, mounting: ceiling, ducted: true}}
        expect: {outcome: incomplete, missing: [equipment.release_height]}
      - name: A portable unit stands on the floor, whatever its mounting says
        given: {equipment: {type: portable, charge: 2 kg, mounting: wall}}
        expect: {outcome: fail, max_charge: 1.533 kg}
      - name: A room's own mounting takes the place of the equipment's release height
        given: {equipment: {charge: 2 kg, mounting: ceiling, release_height: 2.2 m}, spaces: [{area: 20 m2, mounting: floor}]}
        expect: {outcome: fail, max_charge: 1.533 kg}
      - name: A room that repeats the mounting keeps the equipment's release height
        given: {equipment: {charge: 2 kg, mounting: wall, release_height: 0.6 m}, spaces: [{area: 20 m2, mounting: wall}]}
        expect: {outcome: fail, max_charge: 1.533 kg}
      - name: A rooftop unit blows into the room
        given: {equipment: {type: rooftop, charge: 20 kg}, installation: {location: outdoors}}
        expect: {outcome: fail}
      - given: {equipment: {type: packaged, charge: 20 kg}, installation: {location: outdoors, probability: high}}
        expect: {outcome: fail}
      - name: A monobloc whose leak can reach the room
        given: {equipment: {type: monobloc, charge: 20 kg}, installation: {location: outdoors, probability: high}}
        expect: {outcome: fail}
      - given: {equipment: {type: monobloc, charge: 20 kg, system: direct}, installation: {location: outdoors}}
        expect: {outcome: fail}
      - given: {equipment: {type: packaged, charge: 20 kg}, installation: {location: outdoors, probability: low}}
        expect: {outcome: not_applicable}
      - name: A packaged unit outdoors is asked whether its leak can reach the room
        given: {equipment: {type: packaged, charge: 20 kg}, installation: {location: outdoors}}
        expect: {outcome: incomplete, missing: [installation.probability]}

  - id: portable-height
    clause: GG.2.1
    title: A portable unit claims no height above the floor
    source: johnson-manuals
    basis: secondary
    applies: equipment.charge > m1 and equipment.is_movable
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
