# What is said of the building against what is said of its rooms.

parameters:
  highest_usual_room:
    value: 3 m
    description: A release from higher than this is not believed until the room's height is given.
    source: flamecheck
    basis: primary
  highest_connected_room:
    value: 20 m
    description: Connected rooms are not believed to be higher than this.
    source: flamecheck
    basis: primary
  most_default_charge:
    value: 160 g/m3
    description: A little over half the LFL of R-32. A default charge that fills the room further is questioned.
    source: flamecheck
    basis: primary
  small_default_charge:
    value: 1.9 kg
    description: A default charge up to this is not questioned in any room.
    source: flamecheck
    basis: primary

example_design:
  equipment: {type: split}
  installation: {location: occupied-space}
  spaces: [{area: 20 m2, height: 2.5 m}]

rules:
  - id: some-room-is-served
    title: Equipment that serves rooms has one of them listed
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: >
      given(spaces) and given(installation.location) and (is_split or blows_into_rooms or is_in_occupied_space)
      and all(space.pipes_only or is_machinery_room for space in spaces)
    confirm: >
      The equipment serves no other room, although each listed room is a machinery room or holds only
      pipes. If it does serve one, add that room to the spaces.
    examples:
      - {given: {installation: {location: machinery-room}}, expect: {outcome: review}}
      - {given: {spaces: [{pipes_only: true}]}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: height-of-pipes
    title: A room that holds only pipes does not take the height of a unit
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    for_each: spaces
    let:
      unit_is_raised: >
        if given(equipment.release_height) then equipment.release_height > 0 m
        else given(equipment.mounting) and equipment.mounting != "floor"
    applies: given(spaces) and space.pipes_only and not given(space.release_height) and unit_is_raised and refrigerant.flammable
    confirm: >
      No pipe in the room can leak lower than the unit does. Otherwise give the room a release height
      of its own, which is 0 m if the pipes may be anywhere.
    examples:
      - {given: {equipment: {refrigerant: R-32, mounting: ceiling}, spaces: [{pipes_only: true}]}, expect: {outcome: review}}
      - {given: {equipment: {refrigerant: R-32, release_height: 1 m}, spaces: [{pipes_only: true}]}, expect: {outcome: review}}
      - {given: {equipment: {refrigerant: R-32, mounting: floor}, spaces: [{pipes_only: true}]}, expect: {outcome: not_applicable}}
      - {given: {equipment: {refrigerant: R-410A, mounting: wall}, spaces: [{pipes_only: true}]}, expect: {outcome: not_applicable}}
      - given: {equipment: {refrigerant: R-32, mounting: wall}, spaces: [{pipes_only: true, release_height: 0 m}]}
        expect: {outcome: not_applicable}

  - id: pipes-behind-valves
    title: A room that holds only pipes does not take the credit for the valves of the units
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    for_each: spaces
    applies: >
      given(spaces) and space.pipes_only and mitigation.shut_off_valves and mitigation.valves_are_credited
      and not given(space.releasable_charge) and not given(space.isolated_charge)
      and (given(mitigation.releasable_charge) or given(mitigation.isolated_charge))
    confirm: >
      The pipes in the room lie behind the shut-off valves, and a leak in it closes them. Otherwise give
      the room the whole charge as its own releasable and isolated charge.
    examples:
      - given: &piped
          standards: [iec-60335-2-40:7]
          equipment: {application: comfort, refrigerant: R-32, charge: 10 kg, mounting: ceiling}
          mitigation: {shut_off_valves: true, releasable_charge: 1 kg, detector: true, set_point: 20 %, response_time: 10 s}
          spaces: [{area: 20 m2, height: 2.5 m, pipes_only: true}]
        expect: {outcome: review}
      - {given: {<<: *piped, spaces: [{area: 20 m2, pipes_only: true, releasable_charge: 1 kg}]}, expect: {outcome: not_applicable}}
      - {given: {<<: *piped, spaces: [{area: 20 m2}]}, expect: {outcome: not_applicable}}

  - id: basement-and-ground
    title: A basement is below ground
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    for_each: spaces
    applies: given(spaces) and given(installation.below_ground) and given(space.lowest_basement)
    routes:
      - name: The two agree
        require: >
          space.lowest_basement == installation.below_ground
          or (installation.below_ground and not equipment.enhanced_tightness)
      - name: There is a floor below
        when: installation.below_ground
        confirm: The room is not on the lowest floor below ground, so the stricter limits for that floor do not apply.
    unmet: review
    remedy: The room is said to be the lowest basement. Set installation.below_ground to true, or correct the room.
    examples:
      - {given: {installation: {below_ground: false}, spaces: [{lowest_basement: true}]}, expect: {outcome: review, route: The two agree}}
      - {given: {installation: {below_ground: true}, spaces: [{lowest_basement: true}]}, expect: {outcome: pass}}
      - given: {equipment: {enhanced_tightness: true}, installation: {below_ground: true}, spaces: [{lowest_basement: false}]}
        expect: {outcome: review, route: There is a floor below}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: occupancy-and-access
    title: The access category suits the people who use the building
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: >
      given(installation.access) and installation.access != "a"
      and ((given(installation.occupancy) and installation.occupancy != "industrial"
            and not (installation.occupancy == "commercial" and installation.access == "b"))
           or (given(spaces) and any(space.public_corridor for space in spaces)))
    confirm: >
      Only supervised or authorised people, as the access category says, can be where a leak can reach,
      although the building or one of its rooms is open to others.
    examples:
      - {given: {installation: {occupancy: residential, access: b}}, expect: {outcome: review}}
      - {given: {installation: {occupancy: commercial, access: c}}, expect: {outcome: review}}
      - {given: {installation: {access: b}, spaces: [{public_corridor: true}]}, expect: {outcome: review}}
      - {given: {installation: {occupancy: commercial, access: b}}, expect: {outcome: not_applicable}}
      - {given: {installation: {occupancy: industrial, access: c}}, expect: {outcome: not_applicable}}

  - id: occupancy-and-escape
    title: What is said of escape agrees with the building
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    let:
      is_institution: given(installation.occupancy) and installation.occupancy in ["institutional", "mixed"]
      has_no_exit: given(installation.upper_floor_without_exit) and installation.upper_floor_without_exit
    require: not (is_institution and not installation.restricted_movement) and not (has_no_exit and installation.emergency_exits)
    unmet: review
    remedy: >
      People in an institution cannot leave unaided, and a floor with no emergency exit has none to count.
      Correct installation.restricted_movement or installation.emergency_exits.
    examples:
      - {given: {installation: {occupancy: institutional, restricted_movement: false}}, expect: {outcome: review}}
      - {given: {installation: {upper_floor_without_exit: true, emergency_exits: true}}, expect: {outcome: review}}
      - {given: {installation: {occupancy: institutional}}, expect: {outcome: pass}}

  - id: room-use
    title: The uses that are given for the room can all be true
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    for_each: spaces
    applies: given(spaces) and (space.public_corridor or space.laboratory)
    require: space.occupied and not (space.public_corridor and (space.laboratory or space.refrigerated or is_machinery_room))
    unmet: review
    remedy: A public corridor or a laboratory is occupied, and a corridor is no laboratory, cold room or machinery room.
    examples:
      - {given: {spaces: [{public_corridor: true, occupied: false}]}, expect: {outcome: review}}
      - {given: {installation: {location: machinery-room}, spaces: [{public_corridor: true}]}, expect: {outcome: review}}
      - {given: {spaces: [{laboratory: true}]}, expect: {outcome: pass}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: release-and-room-height
    title: A room in which the leak is said to start high up is that high
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    for_each: spaces
    applies: given(spaces) and given(equipment.release_height) and equipment.release_height > highest_usual_room
    require: stated(space.height)
    examples:
      - given: {equipment: {release_height: 3.01 m}, spaces: [{area: 20 m2, height: null}]}
        expect: {outcome: incomplete, missing: ["spaces[0].height"]}
      - {given: {equipment: {release_height: 4 m}, spaces: [{height: 4 m}]}, expect: {outcome: pass}}
      - {given: {equipment: {release_height: 3 m}, spaces: [{height: 3 m}]}, expect: {outcome: not_applicable}}

  - id: connected-volume-and-area
    title: The volume of the connected rooms suits their floor area
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    for_each: spaces
    applies: given(spaces) and given(space.connected_volume) and given(space.connected_area)
    evidence_shows: [spaces.connected_volume, spaces.connected_area]
    routes:
      - name: Rooms of a usual height
        require: >
          space.connected_volume
          <= space.connected_area * max(highest_usual_room, if given(space.height) then space.height else 0 m)
      - name: Higher rooms
        when: space.connected_volume <= space.connected_area * highest_connected_room
        confirm: The connected rooms are much higher than this one, and a leak can spread through all that volume.
    unmet: review
    remedy: Correct the room's connected_volume or connected_area.
    examples:
      - {given: {spaces: [{connected_area: 10 m2, connected_volume: 30 m3}]}, expect: {outcome: pass}}
      - {given: {spaces: [{connected_area: 10 m2, connected_volume: 200 m3}]}, expect: {outcome: review, route: Higher rooms}}
      - {given: {spaces: [{connected_area: 10 m2, connected_volume: 201 m3}]}, expect: {outcome: review, route: Rooms of a usual height}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: default-charge-and-room
    title: The default charge that is given suits the size of the room
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    for_each: spaces
    applies: >
      given(spaces) and given(space.default_charge) and (given(space.area) or given(space.volume))
      and space.default_charge > max(small_default_charge, most_default_charge * free_volume)
    evidence_for: [spaces.default_charge, spaces.area]
    confirm: The default charge is the table's value for this room, although it is large for a room of this size.
    examples:
      - {given: {spaces: [{volume: 50 m3, default_charge: 8.01 kg}]}, expect: {outcome: review}}
      - {given: {spaces: [{volume: 50 m3, default_charge: 8 kg}]}, expect: {outcome: not_applicable}}
      - {given: {spaces: [{volume: 5 m3, default_charge: 1.9 kg}]}, expect: {outcome: not_applicable}}
      - {given: {spaces: [{volume: 5 m3, default_charge: 1.91 kg}]}, expect: {outcome: review}}
