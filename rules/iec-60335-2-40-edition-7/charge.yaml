parameters:
  m2_volume: {value: 26 m3, source: iir-edition-7, basis: secondary}
  cap: {value: 0.75, source: none, basis: unconfirmed}
  tight_still_share:
    value: 0.35
    description: The share of the LFL allowed below the release height, for a tight class 2 or 3 unit.
    source: none
    basis: unconfirmed
  tight_stirred_share:
    value: 0.5
    description: The highest share of the LFL allowed where such a unit's fan stirs the room.
    source: none
    basis: unconfirmed
  least_tight_fan_rate:
    value: 10 /h
    description: >
      The airflow below which such a fan earns no credit, as a multiple of the charge over the LFL. The standard's
      formula asks for more. This floor is flamecheck's own.
    source: none
    basis: unconfirmed

definitions:
  released: if mitigation.shut_off_valves then releasable else equipment.charge
  max_tight_still_charge: tight_still_share * refrigerant.lfl * h0 * area
  max_tight_stirred_charge: tight_stirred_share * refrigerant.lfl * stirred_height * area
  max_tight_total: m3

example_design:
  equipment: {type: split, refrigerant: R-290, mounting: wall, enhanced_tightness: true}
  installation: {location: occupied-space, below_ground: false}
  spaces: [{area: 20 m2, height: 2.5 m}]

rules:
  - id: room-charge
    source: panasonic-adc, johnson-manuals
    basis: secondary
    more_routes:
      - name: Enhanced tightness, in still air
        clause: GG.14
        when: not is_2l and equipment.enhanced_tightness
        require: released <= max_tight_still_charge and equipment.charge <= m2
        needs:
          - tightness-construction
          - {rule: valve-construction, when: valves_are_used and equipment.charge > max_tight_still_charge}
          - {rule: leak-detector, when: valves_are_used and equipment.charge > max_tight_still_charge}
      - name: Enhanced tightness, with a fan
        clause: GG.14
        when: not is_2l and equipment.enhanced_tightness and equipment.circulation != "none" and not space.pipes_only
        require: released <= max_tight_stirred_charge and equipment.charge <= m2
        needs:
          - tightness-construction
          - tight-unit-airflow
          - {rule: valve-construction, when: valves_are_used and equipment.charge > max_tight_stirred_charge}
          - rule: leak-detector
            when: >
              equipment.circulation == "on-detection" or (valves_are_used and equipment.charge > max_tight_stirred_charge)
    examples:
      - {given: {equipment: {charge: 478 g}}, expect: {outcome: pass, limit: 478.8 g}}
      - {given: {equipment: {charge: 479 g}}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 836 g, circulation: continuous}}, expect: {outcome: pass, limit: 836 g, needs: [tightness-construction, tight-unit-airflow]}}
      - {given: {equipment: {charge: 837 g, circulation: continuous}}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 989 g, circulation: continuous}, spaces: [{area: 99 m2}]}, expect: {outcome: fail}}
      - given:
          equipment: {charge: 900 g, enhanced_tightness: false}
          mitigation: {shut_off_valves: true, releasable_charge: 300 g}
        expect: {outcome: pass, released: 300 g, needs: [valve-construction, leak-detector]}
      - name: The branch holds 0.42 kg and the coil 0.5 kg, and 6.8 g/s leak for 45 s
        given:
          equipment: {refrigerant: R-32, charge: 9 kg, enhanced_tightness: false}
          mitigation: {shut_off_valves: true, time_to_detect: 30 s, action_time: 15 s}
          spaces: [{area: 4 m2, branch_length: 12 m, branch_charge: 35 g/m, coil_charge: 0.5 kg}]
        expect: {outcome: pass, released: 1.226 kg}
      - name: Some charge escapes before any valve closes
        given:
          equipment: {charge: 988 g, enhanced_tightness: false}
          mitigation: {shut_off_valves: true, releasable_charge: 1 g}
          spaces: [{area: 4 m2}]
        expect: {outcome: fail, released: 204 g}
      - given: {equipment: {refrigerant: R-32, charge: 2 kg, enhanced_tightness: false}, spaces: [{area: 4 m2}]}
        expect: {outcome: fail, max_charge: 1.658 kg, m2_volume: 26 m3}

      # Each route relies on the valves and their detector if it cannot take the whole charge.
      - given: {equipment: {charge: 479 g}, mitigation: {shut_off_valves: true, releasable_charge: 400 g}}
        expect: {outcome: pass, needs: [tightness-construction, valve-construction, leak-detector]}
      - given: {equipment: {charge: 837 g, circulation: continuous}, mitigation: {shut_off_valves: true, releasable_charge: 800 g}}
        expect: {outcome: pass, needs: [tightness-construction, tight-unit-airflow, valve-construction, leak-detector]}
      - name: The stirred room takes 10.131 kg
        given:
          equipment: &stirred {refrigerant: R-32, charge: 10.2 kg, circulation: continuous, air_reach: 3 m, circulation_airflow: 2000 m3/h}
          mitigation: {shut_off_valves: true, releasable_charge: 6 kg}
        expect: {outcome: pass, route: Circulation fan, needs: [valve-construction, leak-detector]}
      - name: The ducted room takes 6.754 kg
        given:
          equipment: {<<: *stirred, charge: 6.8 kg, ducted: true, release_height: 0 m}
          mitigation: {shut_off_valves: true, releasable_charge: 6 kg}
        expect: {outcome: pass, route: Ducted system, needs: [zone-dampers, valve-construction, leak-detector]}
      - name: The joined rooms take the whole charge, with openings of 433.3 cm2 and half of that
        given: &joined_rooms
          equipment: {refrigerant: R-32, charge: 1.9 kg, mounting: floor, enhanced_tightness: false}
          mitigation: {shut_off_valves: true, releasable_charge: 1.5 kg}
          spaces: [&joined {area: 6 m2, connected_area: 25 m2, opening_area: 434 cm2, upper_opening_area: 217 cm2}]
        expect: {outcome: pass, route: Joined rooms, needs: [joined-room-openings]}
      - given: {<<: *joined_rooms, spaces: [{<<: *joined, upper_opening_area: 216 cm2}]}
        expect: {outcome: pass, route: Joined rooms, needs: [joined-room-openings, valve-construction, leak-detector]}

  - id: tight-unit-airflow
    clause: GG.14
    title: The fan of a tight class 2 or 3 unit stirs the room enough
    source: iir-edition-7
    basis: secondary
    applies: >
      refrigerant.flammable and not is_2l and equipment.charge > m1
      and equipment.enhanced_tightness and equipment.circulation != "none"
    require: >
      not given(equipment.circulation_airflow)
      or equipment.circulation_airflow >= least_tight_fan_rate * equipment.charge / refrigerant.lfl
    evidence_for: [equipment.charge, equipment.circulation_airflow, equipment.release_height, spaces.area]
    confirm: The fan's airflow meets the standard's formula for this charge, outlet and room.
    remedy: Fit a stronger fan.
    examples:
      - {given: {equipment: {charge: 800 g, circulation: continuous}}, expect: {outcome: review}}
      - {given: {equipment: {charge: 800 g}}, expect: {outcome: not_applicable}}
      - {given: {equipment: {charge: 760 g, circulation: continuous, circulation_airflow: 200 m3/h}}, expect: {outcome: review}}
      - {given: {equipment: {charge: 760 g, circulation: continuous, circulation_airflow: 199 m3/h}}, expect: {outcome: fail}}
