applies: is_a2l_comfort and reaches_rooms

parameters:
  concentration_factor:
    value: 0.5
    description: The share of the LFL allowed in a room whose air is circulated.
    source: none
    basis: unconfirmed
  clearing_time:
    value: 4 min
    description: The time in which ventilation must carry off the excess charge.
    source: none
    basis: unconfirmed
  ventilation_margin:
    value: 2
    description: The safety factor on that ventilation.
    source: none
    basis: unconfirmed
  least_default_charge:
    value: {si: 1.8 kg, ip: 4 lb}
    description: The default charge is never below this, whatever the room. It agrees with 6 m³ times the LFL of R-32.
    source: none
    basis: unconfirmed
  least_fan_rate:
    value: 30 /h
    description: The minimum airflow of the fan, as a multiple of the releasable charge over the LFL. It is taken from UL 60335-2-40.
    source: none
    basis: unconfirmed

definitions:
  default_charge:
    formula: if takes_least_default then least_default_charge else space.default_charge
    description: The default charge of Tables 7-1 and 7-2. A sheet of confirmations may supply the table.
    pasted:
      description: The default charges of Table 7-1 or 7-2, with a row for each floor area and a column for each release height.
      by: [space.area, equipment.release_height]
      units: m2, m, kg
      # An entry counts only as far as flamecheck's own plausibility check would accept it without a review.
      at_most: given_or(space.default_charge, max(1.9 kg, 160 g/m3 * space.volume))
  takes_least_default: released <= any_room_default and not given(space.default_charge)
  any_room_default: least_default_charge * small_charge_factor * occupancy_factor
  small_charge_factor:
    formula: if has_lfl_factor then lfl_factor else min(1, refrigerant.lfl / 306 g/m3)
    description: Where no factor is known, flamecheck takes the LFL over that of R-32, as the listed factors are.
  has_lfl_factor: >
    refrigerant.name in ["R-32", "R-452B", "R-454A", "R-454B", "R-454C", "R-457A"] or given(refrigerant.lfl_factor)
  still_air_charge: default_charge * (if takes_least_default then small_charge_factor else lfl_factor) * occupancy_factor
  fan_stirs_room: equipment.circulation != "none" and not space.pipes_only
  edvc_uses_valves: >
    valves_are_used
    and (equipment.charge > edvc
         or (fan_stirs_room and given(equipment.circulation_airflow)
             and equipment.circulation_airflow < least_fan_rate * equipment.charge / refrigerant.lfl))
  fan_uses_detector: fan_stirs_room and equipment.circulation == "on-detection"
  edvc:
    formula: >
      if fan_stirs_room then effective_volume * refrigerant.lfl * concentration_factor * occupancy_factor
      else still_air_charge
    description: The effective dispersal volume charge, with circulation or without.
    source: none
    basis: unconfirmed

tables:
  listing_height:
    description: The release height that UL 60335-2-40 takes for each mounting, for the estimate.
    source: johnson-manuals
    basis: secondary
    by: [equipment.mounting]
    rows:
      - [floor, 0.6 m]
      - [window, 1.0 m]
      - [wall, 1.8 m]
      - [ceiling, 2.2 m]
  lfl_factor:
    description: The factor of Table 7-3. Its edition is not known.
    source: none
    basis: unconfirmed
    by: [refrigerant.name]
    rows:
      - [R-32, 1.00]
      - [R-452B, 1.02]
      - [R-454A, 0.92]
      - [R-454B, 0.97]
      - [R-454C, 0.95]
      - [R-457A, 0.71]
      - [any, refrigerant.lfl_factor]

example_design:
  equipment: {refrigerant: R-32, application: comfort, charge: 15.3 kg, circulation: continuous}
  installation: {location: occupied-space, probability: high, occupancy: commercial}
  spaces: [{area: 40 m2, height: 2.5 m}]

exemptions:
  - id: least-default-charge
    clause: "7.6.1"
    title: A class 2L charge within the least default charge may go in any room
    source: none
    basis: unconfirmed
    for_each: spaces
    applies: has_own_limit
    require: equipment.charge <= any_room_default
    examples:
      - {given: {equipment: {charge: 1.8 kg}}, expect: {outcome: pass}}
      - {given: {equipment: {charge: 1.81 kg}}, expect: {outcome: fail}}

rules:
  - id: dispersal-charge
    clause: "7.6.1"
    title: The class 2L charge suits the room
    tags: [charge-limit]
    source: none
    basis: unconfirmed
    for_each: spaces
    applies: leak_reaches_space
    let:
      min_exhaust: ventilation_margin * (released - edvc) / (clearing_time * refrigerant.lfl)
      known_still_air_charge: if takes_least_default or given(space.default_charge) then still_air_charge else 0 kg
      min_still_air_exhaust: ventilation_margin * (released - known_still_air_charge) / (clearing_time * refrigerant.lfl)
      estimate_height: >
        if given(equipment.release_height) or equipment.ducted then max(equipment.release_height, 0.6 m) else listing_height
      listing_estimate: >
        max(6 m3 * refrigerant.lfl,
            min(2.5 m^1.75/kg^0.25 * refrigerant.lfl ** 1.25 * estimate_height * sqrt(space.area),
                0.5 * refrigerant.lfl * estimate_height * space.area, 52 m3 * refrigerant.lfl))
    routes:
      - name: Within the dispersal volume charge
        require: released <= edvc
        needs:
          - {rule: dispersal-fan, when: fan_stirs_room}
          - {rule: shut-off-valves, when: edvc_uses_valves}
          - {rule: equipment-detector, when: fan_uses_detector or edvc_uses_valves}
          - {rule: mitigation-timing, when: fan_uses_detector or edvc_uses_valves}
          - {rule: mitigation-actions, when: fan_uses_detector or edvc_uses_valves}
      - name: Within the limit for still air
        when: fan_stirs_room and (takes_least_default or given(space.default_charge))
        require: released <= still_air_charge
        needs:
          - {rule: shut-off-valves, when: equipment.charge > still_air_charge}
          - {rule: equipment-detector, when: equipment.charge > still_air_charge}
          - {rule: mitigation-timing, when: equipment.charge > still_air_charge}
          - {rule: mitigation-actions, when: equipment.charge > still_air_charge}
      - name: Connected spaces
        clause: "7.2.3"
        when: rooms_are_connected and fan_stirs_room
        require: >
          released <= edvc * (space.volume + space.connected_volume) / space.volume
          and space.opening_area >= min_opening
        needs:
          - connecting-openings
          - {rule: dispersal-fan, when: fan_stirs_room}
          - {rule: shut-off-valves, when: valves_are_used}
          - {rule: equipment-detector, when: fan_uses_detector or valves_are_used}
          - {rule: mitigation-timing, when: fan_uses_detector or valves_are_used}
          - {rule: mitigation-actions, when: fan_uses_detector or valves_are_used}
      - name: Mechanical ventilation
        clause: "7.6.4"
        when: space.exhaust > 0 m3/h
        require: space.exhaust >= min_exhaust
        needs:
          - a2l-ventilation-layout
          - {rule: dispersal-fan, when: fan_stirs_room}
          - {rule: shut-off-valves, when: valves_are_used}
          - {rule: equipment-detector, when: fan_uses_detector or valves_are_used}
          - {rule: mitigation-timing, when: fan_uses_detector or valves_are_used}
          - {rule: mitigation-actions, when: fan_uses_detector or valves_are_used}
      - name: Mechanical ventilation, without credit for the fan
        clause: "7.6.4"
        when: space.exhaust > 0 m3/h and fan_stirs_room
        require: space.exhaust >= min_still_air_exhaust
        needs:
          - a2l-ventilation-layout
          - {rule: shut-off-valves, when: valves_are_used}
          - {rule: equipment-detector, when: valves_are_used}
          - {rule: mitigation-timing, when: valves_are_used}
          - {rule: mitigation-actions, when: valves_are_used}
      - name: Nothing but pipe
        when: space.pipes_only
        confirm: The pipe in the room is continuous, or its joints have been tested.
    notices:
      - outcome: incomplete
        when: not fan_stirs_room and not given(space.default_charge)
        text: >
          As an estimate only, the still-air limit of UL 60335-2-40 for this room is about {listing_estimate}.
          The default charge of ASHRAE 15 may differ, so give it from your copy.
    remedy: >
      Reduce the charge, circulate the room's air, connect the room to others, ventilate it, or fit
      shut-off valves.
    examples:
      - {given: {}, expect: {outcome: pass, edvc: 15.3 kg, needs: [dispersal-fan]}}
      - {given: {equipment: {charge: 15.31 kg}}, expect: {outcome: fail}}
      - {given: {installation: {occupancy: institutional}}, expect: {outcome: fail, edvc: 7.65 kg}}
      - name: Without circulation the default charge is asked for
        given: {equipment: {circulation: none}}
        expect: {outcome: incomplete, missing: ["spaces[0].default_charge"]}
      - {given: {equipment: {circulation: none, charge: 1.8 kg}}, expect: {outcome: pass, edvc: 1.8 kg}}
      - {given: {units: ip, equipment: {circulation: none, charge: 3.88 lb, refrigerant: R-454B}}, expect: {outcome: pass, edvc: 3.88 lb}}
      - {given: {equipment: {circulation: none, charge: 1 kg, refrigerant: R-1234yf}}, expect: {outcome: pass, edvc: 1.7 kg}}
      - name: An LFL above that of R-32 does not raise the least default charge
        given: {equipment: {circulation: none, charge: 1 kg, refrigerant: R-455A}}
        expect: {outcome: pass, edvc: 1.8 kg}
      - name: The estimate for a wall unit in 40 m2
        given: {equipment: {circulation: none, charge: 1.81 kg, mounting: wall}}
        expect: {outcome: incomplete, listing_estimate: 6.478 kg}
      - {given: {equipment: {circulation: none, mounting: window}, spaces: [{area: 13 m2}]}, expect: {outcome: incomplete, listing_estimate: 1.989 kg}}
      - {given: {equipment: {circulation: none, mounting: floor}, spaces: [{area: 1 m2}]}, expect: {outcome: incomplete, listing_estimate: 1.836 kg, estimate_height: 0.6 m}}
      - {given: {equipment: {circulation: none, mounting: ceiling}, spaces: [{area: 900 m2}]}, expect: {outcome: incomplete, listing_estimate: 15.91 kg, estimate_height: 2.2 m}}
      - {given: {equipment: {circulation: none, release_height: 0 m}}, expect: {outcome: incomplete, estimate_height: 0.6 m}}
      - name: A value from the table comes before the least default charge
        given: {equipment: {circulation: none, charge: 1.5 kg}, spaces: [{default_charge: 1.4 kg}]}
        expect: {outcome: fail}
      - name: A fan does not make a small charge worse
        given: {equipment: {charge: 1.8 kg}, spaces: [{volume: 1 m3}]}
        expect: {outcome: pass, route: Within the limit for still air, needs: []}
      - {given: {equipment: {circulation: none, charge: 2 kg}, spaces: [{default_charge: 2 kg}]}, expect: {outcome: pass, edvc: 2 kg}}
      - {given: {equipment: {circulation: none, refrigerant: R-452B}, spaces: [{default_charge: 1 kg}]}, expect: {outcome: fail, edvc: 1.02 kg}}
      - {given: {equipment: {circulation: none, refrigerant: R-454A}, spaces: [{default_charge: 1 kg}]}, expect: {outcome: fail, edvc: 0.92 kg}}
      - {given: {equipment: {circulation: none, refrigerant: R-454B}, spaces: [{default_charge: 1 kg}]}, expect: {outcome: fail, edvc: 0.97 kg}}
      - {given: {equipment: {circulation: none, refrigerant: R-454C}, spaces: [{default_charge: 1 kg}]}, expect: {outcome: fail, edvc: 0.95 kg}}
      - {given: {equipment: {circulation: none, refrigerant: R-457A}, spaces: [{default_charge: 1 kg}]}, expect: {outcome: fail, edvc: 0.71 kg}}
      - {given: {spaces: [{volume: 50 m3, exhaust: 750 m3/h}]}, expect: {outcome: pass, min_exhaust: 750 m3/h}}
      - {given: {spaces: [{volume: 50 m3, exhaust: 749 m3/h}]}, expect: {outcome: fail}}
      - name: Without credit for the fan, the exhaust must clear the whole charge
        given: {equipment: {circulation_airflow: 1 m3/h}, spaces: [{volume: 50 m3, exhaust: 1500 m3/h}]}
        expect: {outcome: pass, min_still_air_exhaust: 1500 m3/h}
      - name: Still air holds more than this stirred room, so the exhaust need clear only 1.53 kg
        given: {equipment: {charge: 6.53 kg}, spaces: [{volume: 10 m3, default_charge: 5 kg, exhaust: 150 m3/h}]}
        expect: {outcome: pass, route: "Mechanical ventilation, without credit for the fan", limit: 150 m3/h}
      - given: {spaces: [{area: 20 m2, height: 2.5 m, connected_area: 20 m2, opening_area: 0.19 m2}]}
        expect: {outcome: pass, route: Connected spaces, min_opening: 0.1866 m2}
      - given: {units: ip, spaces: [{area: 20 m2, height: 2.5 m, connected_area: 20 m2, opening_area: 0.18 m2}]}
        expect: {outcome: fail, min_opening: 0.1863 m2}
      - {given: {spaces: [{volume: 1 m3, pipes_only: true}]}, expect: {outcome: review}}
      - {given: {equipment: {application: industrial}}, expect: {outcome: not_applicable}}
      - name: The connected rooms together hold only 14.9 kg
        given: {spaces: [{area: 20 m2, height: 2.5 m, connected_area: 19 m2, opening_area: 1 m2}]}
        expect: {outcome: fail}
      - name: A fan that starts on detection relies on the detector
        given: {equipment: {circulation: on-detection}}
        expect: {outcome: pass, needs: [dispersal-fan, equipment-detector, mitigation-timing, mitigation-actions]}
      - name: The room cannot take the whole charge, so the valves are relied on
        given:
          equipment: {charge: 15.31 kg}
          mitigation: &valves {shut_off_valves: true, time_to_detect: 30 s, loss_while_closing: 0 kg, isolated_charge: 1 kg}
        expect: &fan_and_valves
          outcome: pass
          needs: [dispersal-fan, shut-off-valves, equipment-detector, mitigation-timing, mitigation-actions]
      - name: The fan is too weak for the whole charge, so the valves are relied on
        given: {equipment: {circulation_airflow: 1499 m3/h}, mitigation: *valves}
        expect: *fan_and_valves
      - name: Only the valves keep a leak within the limit for still air
        given: {equipment: {charge: 1.81 kg}, mitigation: *valves, spaces: [{volume: 1 m3}]}
        expect:
          outcome: pass
          route: Within the limit for still air
          needs: [shut-off-valves, equipment-detector, mitigation-timing, mitigation-actions]

  - id: dispersal-fan
    clause: "7.6.1"
    title: The fan moves enough air to earn its credit
    source: none
    basis: unconfirmed
    applies: equipment.circulation != "none"
    let:
      least_airflow: least_fan_rate * released / refrigerant.lfl
    evidence_for: [equipment.charge]
    routes:
      - name: By its airflow
        when: given(equipment.circulation_airflow)
        require: equipment.circulation_airflow >= least_airflow
      - name: By the equipment's manual
        when: not given(equipment.circulation_airflow)
        confirm: >
          The fan moves at least the airflow that the equipment's manual asks for with this charge.
          Or give equipment.circulation_airflow, which must reach {least_airflow}.
    remedy: Raise the fan's least airflow to {least_airflow}.
    examples:
      - {given: {equipment: {circulation_airflow: 1500 m3/h}}, expect: {outcome: pass}}
      - {given: {equipment: {circulation_airflow: 1499 m3/h}}, expect: {outcome: fail}}
      - {given: {}, expect: {outcome: review}}
      - {given: {equipment: {circulation: none}}, expect: {outcome: not_applicable}}
