# The site of an outdoor unit. These are makers' rules, and not those of a standard.

applies: >
  is_outdoors and refrigerant.flammable and not is_small_charge
  and not (given(equipment.application) and equipment.application == "vehicle")

parameters:
  any_room_volume:
    value: 4 m3
    description: A charge that EN 378 allows in any room, as a multiple of the LFL. Its site outdoors is not questioned.
    source: rd-552-2019
    basis: secondary
  any_room_volume_2l:
    value: 6 m3
    description: A class 2L charge that EN 378 allows in any room, as a multiple of the LFL.
    source: rd-552-2019
    basis: secondary
  usual_protective_zone:
    value: 1 m
    description: How far the protective zone that makers set around a propane unit reaches.
    source: haustechnikdialog, vaillant-arotherm
    basis: secondary
  shelter_coefficient:
    value: 0.138 m2/kg^0.5
    description: The free area of an open shelter, for each square root of the charge.
    source: nyc-open-shelter
    basis: secondary

definitions:
  is_2l: refrigerant.flammability_class == "2L"
  is_small_charge: >
    given(equipment.charge) and has_lfl
    and equipment.charge <= (if is_2l then any_room_volume_2l else any_room_volume) * refrigerant.lfl

example_design:
  equipment: {type: monobloc, refrigerant: R-290, charge: 1 kg}
  installation: {location: outdoors}

rules:
  - id: outdoor-site
    title: A leak from the outdoor unit cannot gather around it
    tags: [charge-premise]
    source: haustechnikdialog, vaillant-arotherm, mitsubishi-mxz
    basis: secondary
    let:
      has_kind: given(installation.outdoor_site.kind)
      is_in_pit: >
        (has_kind and installation.outdoor_site.kind == "pit") or (given(installation.below_ground) and installation.below_ground)
    routes:
      - name: In the open
        when: has_kind and not is_in_pit
        require: installation.outdoor_site.kind == "open"
      - name: By inspection
        when: not has_kind and not is_in_pit
        confirm: >
          The unit stands in the open, and not in a pit, a light well or a yard that is closed on all
          sides. Or give installation.outdoor_site.kind.
      - name: As the maker allows
        when: if is_in_pit then is_2l else has_kind
        confirm: The maker's manual allows a closed yard or a pit of this size and depth for this charge.
    remedy: Makers forbid a pit for such a unit, since the gas is heavier than air. Stand it in the open.
    examples:
      - {given: {installation: {outdoor_site: {kind: open}}}, expect: {outcome: pass}}
      - {given: {}, expect: {outcome: review, route: By inspection}}
      - {given: {installation: {outdoor_site: {kind: closed-yard}}}, expect: {outcome: review, route: As the maker allows}}
      - {given: {installation: {outdoor_site: {kind: pit}}}, expect: {outcome: fail}}
      - {given: {installation: {below_ground: true, outdoor_site: {kind: open}}}, expect: {outcome: fail}}
      - {given: {equipment: {refrigerant: R-32, charge: 1.84 kg}, installation: {below_ground: true}}, expect: {outcome: review}}
      - {given: {equipment: {refrigerant: R-32, charge: 1.83 kg}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {charge: 152 g}}, expect: {outcome: not_applicable, any_room_volume: 4 m3}}
      - {given: {equipment: {application: vehicle}}, expect: {outcome: not_applicable}}

  - id: outdoor-shelter
    title: A shelter over the outdoor unit leaves it outdoors
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: given(installation.shelter_opening) and given(equipment.charge)
    require: installation.shelter_opening >= shelter_coefficient * sqrt(equipment.charge)
    unmet: review
    remedy: Open up the shelter, or describe it as a room.
    examples:
      - {given: {installation: {shelter_opening: 0.138 m2}}, expect: {outcome: pass}}
      - {given: {installation: {shelter_opening: 0.137 m2}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: not_applicable}}

  - id: protective-zone
    title: No opening, drain or ignition source is in the outdoor unit's protective zone
    tags: [charge-premise]
    source: haustechnikdialog, vaillant-arotherm
    basis: secondary
    let:
      has_zone: given(installation.outdoor_site.protective_zone)
      zone: if has_zone then installation.outdoor_site.protective_zone else usual_protective_zone
      has_distances: >
        given(installation.outdoor_site.distance_to_openings) and given(installation.outdoor_site.distance_to_drains)
        and given(installation.outdoor_site.distance_to_ignition_sources)
      least_distance: >
        min(if given(installation.outdoor_site.distance_to_openings) then installation.outdoor_site.distance_to_openings else unlimited,
            if given(installation.outdoor_site.distance_to_drains) then installation.outdoor_site.distance_to_drains else unlimited,
            if given(installation.outdoor_site.distance_to_ignition_sources)
            then installation.outdoor_site.distance_to_ignition_sources else unlimited)
    evidence_for: [equipment.charge]
    routes:
      - name: By the distances
        when: has_distances or least_distance < zone
        require: least_distance >= max(zone, usual_protective_zone)
      - name: By the maker's manual
        when: least_distance >= zone or (is_2l and not has_zone)
        confirm: >
          No opening into a building, drain, hollow or ignition source is within the protective zone of
          the maker's manual, which is taken to reach {zone}. Or give the distances under
          installation.outdoor_site.
    remedy: Move the unit, or what stands in its protective zone.
    note: One maker's manual allows an open gully in the zone. Record a deviation if the unit's own manual does.
    examples:
      - given: {installation: {outdoor_site: &clear {distance_to_openings: 1 m, distance_to_drains: 1 m, distance_to_ignition_sources: 1 m}}}
        expect: {outcome: pass}
      - {given: {installation: {outdoor_site: {<<: *clear, distance_to_drains: 0.99 m}}}, expect: {outcome: fail}}
      - {given: {installation: {outdoor_site: {<<: *clear, protective_zone: 1.1 m}}}, expect: {outcome: fail}}
      - {given: {installation: {outdoor_site: {distance_to_openings: 0.99 m}}}, expect: {outcome: fail, zone: 1 m}}
      - name: A smaller zone needs the manual
        given: {installation: {outdoor_site: {<<: *clear, protective_zone: 0.5 m, distance_to_ignition_sources: 0.5 m}}}
        expect: {outcome: review}
      - {given: {equipment: {refrigerant: R-32, charge: 3 kg}, installation: {outdoor_site: {distance_to_openings: 0.3 m}}}, expect: {outcome: review}}
      - {given: {}, expect: {outcome: review}}
      - {given: {installation: {location: occupied-space}}, expect: {outcome: not_applicable}}
