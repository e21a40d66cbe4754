applies: refrigerant.flammable

parameters:
  m1_volume_2l:
    value: 6 m3
    description: Times the LFL, the class 2L charge that may go in any room.
    source: daikin-fda
    basis: secondary
  m2_volume_2l:
    value: 52 m3
    description: Times the LFL, the most class 2L charge for an unventilated room. It reproduces a maker's cap, and is not printed there.
    source: daikin-vrv-5-2020
    basis: secondary
  m3_volume_2l:
    value: 260 m3
    description: Times the LFL, the most class 2L charge of all.
    source: daikin-vrv-5
    basis: secondary
  m1_volume:
    value: 4 m3
    description: The same first step for classes 2 and 3. The source is about propane, and names no edition.
    source: perez-solla
    basis: secondary
  m2_volume:
    value: 26 m3
    description: The same second step for classes 2 and 3. The source is about propane, and names no edition.
    source: perez-solla
    basis: secondary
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
    description: The most height that counts where a room is stirred. It reproduces published limits, and is not printed there.
    source: daikin-vrv-5-guide, racj-edition-7
    basis: secondary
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
  most_counted_units:
    value: 4
    description: The most indoor units that each add m2 to the charge of a system with enhanced tightness.
    source: daikin-vrv-5-2020
    basis: secondary
  least_tight_height:
    value: 1.8 m
    description: The lowest unit or duct opening for which a maker gives the limits of enhanced tightness.
    source: daikin-vrv-5-es
    basis: secondary
  share_with_no_measure:
    value: 0.25
    description: The share of the LFL allowed with enhanced tightness and no safety measure.
    source: none
    basis: unconfirmed
  share_with_one_measure:
    value: 0.5
    description: The same with one safety measure, or with two in the lowest basement.
    source: none
    basis: unconfirmed
  share_with_openings:
    value: 0.5
    description: The same over rooms joined by openings, with an alarm. It reproduces a maker's example.
    source: daikin-vrv-5-guide
    basis: secondary
  tight_lower_opening:
    value: 0.012 m2
    description: The lower opening for that. The upper one is half as large.
    source: daikin-vrv-5-guide
    basis: secondary
  share_behind_valves:
    value: 0.5
    description: >
      The share of the LFL that the releasable charge may reach in the room, for valves to count as a
      measure. A maker sets such a limit, but its value is not known. This one is flamecheck's own.
    source: none
    basis: unconfirmed
  diluted_leak:
    value: 10 kg/h
    description: The leak that an exhaust must dilute to count as a measure. It is taken from EN 378.
    source: none
    basis: unconfirmed
  diluted_share:
    value: 20 %
    description: The share of the LFL to which it must dilute that leak. It is taken from EN 378.
    source: none
    basis: unconfirmed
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
  joined_area: space.area + space.connected_area
  total_area:
    formula: >
      sum(area * stirred_height / mixed_height for space in spaces if not space.machinery_room and not space.pipes_only)
    description: The floor area that the ducts serve. A low room counts for less.
  has_stirring_fan: is_2l and equipment.circulation != "none" and not space.pipes_only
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
  max_joined_charge: >
    min(k_layer * refrigerant.lfl ** 1.25 * h0 * sqrt(joined_area), cap * refrigerant.lfl * h0 * joined_area)
  min_opening: >
    (released - max_charge) / (k_opening * refrigerant.lfl)
    * sqrt(area / (9.81 m/s2 * max_charge) * refrigerant.molar_mass / (refrigerant.molar_mass - 29 g/mol))
  min_opening_for_whole_charge: min_opening * (equipment.charge - max_charge) / (released - max_charge)
  joined_rooms_use_valves: >
    valves_are_used
    and (equipment.charge > max_joined_charge
         or min(space.opening_area, 2 * space.upper_opening_area) < min_opening_for_whole_charge)
  max_stirred_charge: stirred_share * refrigerant.lfl * min(equipment.air_reach, stirred_height) * area
  max_ducted_charge: ducted_share * refrigerant.lfl * mixed_height * total_area
  tight_height:
    formula: min(space.height, mixed_height, max(h0, least_tight_height))
    description: The height that counts with enhanced tightness. One maker counts only 1.8 m for a wall unit.
  tight_room_charge: refrigerant.lfl * tight_height * area
  exhaust_is_a_measure: space.exhaust >= diluted_leak / (diluted_share * refrigerant.lfl)
  valves_are_a_measure: mitigation.shut_off_valves and releasable <= share_behind_valves * tight_room_charge
  measures: >
    (if exhaust_is_a_measure then 1 else 0) + (if valves_are_a_measure then 1 else 0)
    + (if mitigation.alarm then 1 else 0)
  measures_needed: >
    if equipment.charge <= share_with_no_measure * tight_room_charge then 0
    else if equipment.charge <= share_with_one_measure * tight_room_charge and not space.lowest_basement then 1
    else 2
  max_tight_room_charge: if tight_share == unlimited then unlimited else tight_share * tight_room_charge
  max_tight_total: min(equipment.indoor_units, most_counted_units) * m2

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
      - [false, ">= 1", share_with_one_measure]
      - [true, ">= 2", share_with_one_measure]
      - [any, any, share_with_no_measure]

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
    routes:
      - name: Unventilated room
        require: released <= max_charge and equipment.charge <= m2
        needs:
          - {rule: valve-construction, when: valves_are_used and equipment.charge > max_charge}
          - {rule: leak-detector, when: valves_are_used and equipment.charge > max_charge}
      - name: Joined rooms
        clause: GG.1.4
        when: is_2l and space.connected_area > 0 m2 and not space.pipes_only
        require: >
          released <= max_joined_charge and equipment.charge <= m2
          and space.opening_area >= min_opening and space.upper_opening_area >= 50 % * min_opening
        needs:
          - joined-room-openings
          - {rule: valve-construction, when: joined_rooms_use_valves}
          - {rule: leak-detector, when: joined_rooms_use_valves}
        source: olimpia-splendid, lg-hydro-kit
        basis: secondary
      - name: Circulation fan
        clause: GG.2.2
        when: has_stirring_fan and not equipment.ducted
        require: >
          released <= max_stirred_charge and equipment.charge <= m2
          and equipment.circulation_airflow >= stirring_rate * equipment.charge / refrigerant.lfl
        needs:
          - {rule: valve-construction, when: valves_are_used and equipment.charge > max_stirred_charge}
          - rule: leak-detector
            when: equipment.circulation == "on-detection" or (valves_are_used and equipment.charge > max_stirred_charge)
      - name: Ducted system
        clause: GG.9
        when: has_stirring_fan and equipment.ducted
        require: >
          released <= max_ducted_charge and equipment.charge <= m2
          and equipment.circulation_airflow >= ducted_rate * equipment.charge / refrigerant.lfl
        needs:
          - zone-dampers
          - {rule: valve-construction, when: valves_are_used and equipment.charge > max_ducted_charge}
          - rule: leak-detector
            when: equipment.circulation == "on-detection" or (valves_are_used and equipment.charge > max_ducted_charge)
      - name: Enhanced tightness
        clause: GG.10
        when: is_2l and equipment.enhanced_tightness
        require: equipment.charge <= max_tight_total and equipment.charge <= max_tight_room_charge
        needs:
          - tightness-construction
          - low-tight-unit
          - {rule: valve-construction, when: valves_are_a_measure and measures - 1 < measures_needed}
          - {rule: leak-detector, when: measures_needed > (if exhaust_is_a_measure then 1 else 0)}
      - name: Enhanced tightness, with openings and an alarm
        clause: GG.10
        when: >
          is_2l and equipment.enhanced_tightness and mitigation.alarm and space.connected_area > 0 m2
          and not space.lowest_basement and not space.pipes_only
        require: >
          equipment.charge <= max_tight_total
          and equipment.charge <= share_with_openings * refrigerant.lfl * tight_height * joined_area
          and space.opening_area >= tight_lower_opening and space.upper_opening_area >= 50 % * tight_lower_opening
        needs: [tightness-construction, low-tight-unit, joined-room-openings, leak-detector]
        source: daikin-vrv-5-guide
        basis: secondary
      - name: Sealed portable unit
        clause: GG.7
        when: equipment.circulation == "continuous" and equipment.sealed and equipment.may_be_movable
        require: equipment.charge <= min(2 * m1, portable_share * refrigerant.lfl * stirred_height * area)
      - name: Unoccupied room with openings to outdoors
        when: >
          is_2l and not space.occupied and not equipment.ducted and not installation.below_ground
          and (given(space.low_outdoor_opening)
               or (space.connected_area == 0 m2 and space.opening_area > 0 m2 and space.upper_opening_area > 0 m2))
        require: equipment.charge <= m2
        confirm: >
          Nobody stays in the room, and a leak cannot pass from it into one that is occupied. Its low and
          its high opening lead outdoors, cannot be closed, and are as large as the equipment's manual
          asks for this charge. flamecheck does not know those sizes.
        source: none
        basis: unconfirmed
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

      - name: A low room holds less, whatever the fan reaches
        given:
          equipment: {charge: 10 kg, circulation: continuous, air_reach: 2.2 m, circulation_airflow: 1000 m3/h}
          spaces: [{area: 20 m2, height: 1.2 m}]
        expect: {outcome: fail, max_stirred_charge: 5.526 kg}
      - name: A room with only pipes adds nothing to the ducted area
        given:
          equipment: {charge: 4 kg, ducted: true, release_height: 0 m, circulation: continuous, circulation_airflow: 2000 m3/h}
          spaces: [{area: 10 m2}, {area: 900 m2, pipes_only: true}]
        expect: {outcome: fail, total_area: 10 m2}
      - given: {equipment: {charge: 2.763 kg, enhanced_tightness: true}}
        expect: {outcome: pass, route: Enhanced tightness, tight_share: 0.25, tight_height: 1.8 m, measures_needed: 0}
      - {given: {equipment: {charge: 2.77 kg, enhanced_tightness: true}}, expect: {outcome: fail, measures_needed: 1}}
      - given: {equipment: {charge: 6.754 kg, mounting: ceiling, enhanced_tightness: true}, mitigation: {alarm: true}}
        expect: {outcome: pass, tight_share: 0.5, measures: 1, measures_needed: 1}
      - given:
          equipment: {charge: 63.9 kg, mounting: ceiling, enhanced_tightness: true, indoor_units: 8}
          mitigation: {alarm: true, shut_off_valves: true, releasable_charge: 6.754 kg}
        expect: {outcome: fail, tight_share: unlimited, max_tight_total: 63.86 kg, measures: 2, measures_needed: 2}
      - name: Valves are no measure if what lies behind them is too much for the room
        given:
          equipment: {charge: 15 kg, mounting: ceiling, enhanced_tightness: true}
          mitigation: {alarm: true, shut_off_valves: true, releasable_charge: 6.76 kg}
        expect: {outcome: fail, measures: 1}
      - name: An exhaust is a measure from 162.9 m3/h
        given:
          equipment: {charge: 15 kg, enhanced_tightness: true}
          mitigation: {alarm: true}
          spaces: [{area: 20 m2, height: 2.5 m, exhaust: 162.9 m3/h}]
        expect: {outcome: pass, measures: 2}
      - given:
          equipment: {charge: 15 kg, enhanced_tightness: true}
          mitigation: {alarm: true}
          spaces: [{area: 20 m2, height: 2.5 m, exhaust: 162.8 m3/h}]
        expect: {outcome: fail, measures: 1}
      - name: The example of a maker's guide, which allows 23.6 kg
        given:
          equipment: &two_units {charge: 23.6 kg, mounting: ceiling, enhanced_tightness: true, indoor_units: 2}
          mitigation: {alarm: true}
          spaces: [&joined {area: 25 m2, height: 2.5 m, connected_area: 45 m2, opening_area: 120 cm2, upper_opening_area: 60 cm2}]
        expect: {outcome: pass, route: "Enhanced tightness, with openings and an alarm", tight_lower_opening: 120 cm2}
      - {given: {equipment: {<<: *two_units, charge: 23.7 kg}, mitigation: {alarm: true}, spaces: [*joined]}, expect: {outcome: fail, limit: 23.64 kg}}
      - {given: {equipment: *two_units, mitigation: {alarm: true}, spaces: [{<<: *joined, opening_area: 119 cm2}]}, expect: {outcome: fail}}
      - {given: {equipment: *two_units, mitigation: {alarm: true}, spaces: [{<<: *joined, upper_opening_area: 59 cm2}]}, expect: {outcome: fail}}
      - {given: {equipment: *two_units, spaces: [*joined]}, expect: {outcome: fail}}
      - given:
          equipment: {charge: 6.76 kg, mounting: ceiling, enhanced_tightness: true}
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

      - name: A dehumidifier is asked whether it is movable
        given:
          equipment: &dehumidifier {type: dehumidifier, refrigerant: R-290, charge: 260 g, sealed: true, circulation: continuous}
          spaces: [{area: 12.5 m2, height: 2.5 m}]
        expect: {outcome: incomplete, missing: [equipment.movable]}
      - {given: {equipment: {<<: *dehumidifier, movable: true}, spaces: [{area: 12.45 m2}]}, expect: {outcome: pass, route: Sealed portable unit}}
      - {given: {equipment: {<<: *dehumidifier, movable: true}, spaces: [{area: 12.43 m2}]}, expect: {outcome: fail}}
      - {given: {equipment: {<<: *dehumidifier, movable: false}}, expect: {outcome: fail}}

      - given:
          equipment: {charge: 3.25 kg}
          spaces: [&vented {area: 4 m2, height: 2.4 m, occupied: false, opening_area: 1000 cm2, upper_opening_area: 500 cm2}]
        expect: {outcome: review, route: Unoccupied room with openings to outdoors}
      - {given: {equipment: {charge: 3.25 kg}, spaces: [{<<: *vented, occupied: true}]}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 15.97 kg}, spaces: [*vented]}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 3.25 kg}, installation: {below_ground: true}, spaces: [*vented]}, expect: {outcome: fail}}
      - name: A room's own mounting takes the place of the equipment's release height
        given: {equipment: {charge: 2 kg, release_height: 2.2 m}, spaces: [{area: 20 m2, mounting: floor}]}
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
