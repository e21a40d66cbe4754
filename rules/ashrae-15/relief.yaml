parameters:
  combustibles_factor:
    value: 2.5
    description: How much more relief a vessel needs with combustibles within 20 ft.
    source: umc-2018-relief
    basis: secondary
  valve_back_pressure:
    value: 15 %
    description: The back pressure allowed on a relief valve, as a share of its set pressure.
    source: trane-cdhh
    basis: secondary
  disk_back_pressure:
    value: 50 %
    description: The back pressure allowed on a rupture disk, as a share of its set pressure.
    source: trane-cdhh
    basis: secondary
  k_vent:
    value: 0.2146
    description: The constant of the vent length formula, for inches, psia, lb/min and feet. Its SI form converts to this.
    source: trane-cdhh, trane-cvhe
    basis: secondary
  discharge_height:
    value: 15 ft
    description: The least height of a relief outlet above the ground.
    source: chicago-code
    basis: secondary
  discharge_distance:
    value: 20 ft
    description: The least distance from a relief outlet to a window, air inlet or exit.
    source: chicago-code
    basis: secondary

definitions:
  site_pressure_ratio:
    formula: (1 - 2.25577e-5 * installation.altitude / 1 m) ** 5.25588
    description: The air pressure at the site over that at sea level, by the standard atmosphere.
  capacity_factor:
    formula: vessel.capacity_factor
    description: This edition's factor multiplies an area, which is taken to be diameter times length as before.
    source: none
    basis: unconfirmed

example_design:
  equipment: {refrigerant: R-410A}

rules:
  - id: relief-capacity
    clause: "9.7.5"
    title: The relief device is large enough, and set low enough
    source: umc-2018-relief, hansen-k109i
    basis: secondary
    for_each: pressure_vessels
    applies: given(pressure_vessels)
    let:
      min_capacity: >
        capacity_factor * vessel.diameter * vessel.length * (if vessel.near_combustibles then combustibles_factor else 1)
    require: vessel.relief_capacity >= min_capacity and vessel.set_pressure <= vessel.design_pressure
    needs:
      - {rule: no-combustibles, when: vessel.relief_capacity < combustibles_factor * min_capacity}
    remedy: Fit a larger relief device, set no higher than the vessel's design pressure.
    examples:
      - given:
          pressure_vessels:
            - {diameter: 1 ft, length: 4 ft, capacity_factor: 2.5 lb/min/ft2, relief_capacity: 25 lb/min,
               set_pressure: 450 psig, design_pressure: 450 psig}
        expect: {outcome: pass, min_capacity: 25 lb/min}
      - given:
          pressure_vessels:
            - {diameter: 1 ft, length: 4 ft, capacity_factor: 2.5 lb/min/ft2, relief_capacity: 9.9 lb/min, near_combustibles: false}
        expect: {outcome: fail, min_capacity: 10 lb/min}
      - name: Below 25 lb/min, this vessel relies on having no combustibles near it
        given:
          pressure_vessels:
            - &clear {diameter: 1 ft, length: 4 ft, capacity_factor: 2.5 lb/min/ft2, relief_capacity: 24.9 lb/min,
                      set_pressure: 450 psig, design_pressure: 450 psig, near_combustibles: false}
        expect: {outcome: pass, needs: [no-combustibles]}
      - {given: {pressure_vessels: [{<<: *clear, relief_capacity: 25 lb/min}]}, expect: {outcome: pass, needs: []}}
      - {given: {pressure_vessels: [{set_pressure: 451 psig, design_pressure: 450 psig}]}, expect: {outcome: fail}}

  - id: no-combustibles
    clause: "9.7.5"
    title: Nothing combustible is near the vessel
    tags: [at-installation]
    source: umc-2018-relief
    basis: secondary
    for_each: pressure_vessels
    applies: given(pressure_vessels) and not vessel.near_combustibles
    confirm: Nothing combustible is, or will be stored, within 20 ft (6.1 m) of the vessel.
    examples:
      - {given: {pressure_vessels: [{near_combustibles: false}]}, expect: {outcome: review}}
      - {given: {pressure_vessels: [{name: Receiver}]}, expect: {outcome: not_applicable}}

  - id: relief-vent
    clause: "9.7.9"
    title: The vent pipe is short enough for the relief device
    source: trane-cvhe, trane-relief-note
    basis: secondary
    for_each: pressure_vessels
    applies: given(pressure_vessels)
    let:
      outlet: 14.7 psi * (if given(installation.altitude) then site_pressure_ratio else 1)
      inlet: outlet + (if vessel.rupture_disk then disk_back_pressure else valve_back_pressure) * (vessel.set_pressure - 0 psig)
      pressure_term: k_vent * ((inlet / 1 psi) ** 2 - (outlet / 1 psi) ** 2) / vessel.vent_friction
      inches: vessel.vent_diameter / 1 in
      max_length: >
        1 ft * (pressure_term * inches ** 5 / (vessel.relief_capacity / 1 lb/min) ** 2
                - inches * ln(inlet / outlet) / (6 * vessel.vent_friction))
    require: vessel.vent_length <= max_length
    remedy: Use a wider or shorter vent pipe.
    examples:
      - given:
          pressure_vessels: [{set_pressure: 150 psig, vent_friction: 0.02, vent_diameter: 2 in, relief_capacity: 50 lb/min, vent_length: 144 ft}]
        expect: {outcome: pass, inlet: 37.2 psi, max_length: 144.9 ft}
      - given:
          pressure_vessels: [{set_pressure: 150 psig, vent_friction: 0.02, vent_diameter: 2 in, relief_capacity: 50 lb/min, vent_length: 145 ft}]
        expect: {outcome: fail}
      - name: The standard atmosphere has 83.52 kPa at 1600 m
        given: {installation: {altitude: 1600 m}, pressure_vessels: [{set_pressure: 150 psig}]}
        expect: {outcome: incomplete, outlet: 12.117 psi}
      - {given: {pressure_vessels: [{set_pressure: 150 psig, rupture_disk: true}]}, expect: {outcome: incomplete, inlet: 89.7 psi}}

  - id: relief-discharge
    clause: "9.7.8"
    title: The relief device discharges where it does no harm
    source: chicago-code
    basis: secondary
    for_each: pressure_vessels
    applies: given(pressure_vessels)
    require: vessel.discharge_height >= discharge_height and vessel.discharge_distance >= discharge_distance
    remedy: Lead the vent higher, or further from openings.
    examples:
      - {given: {pressure_vessels: [{discharge_height: 15 ft, discharge_distance: 20 ft}]}, expect: {outcome: pass}}
      - {given: {pressure_vessels: [{discharge_height: 14.9 ft}]}, expect: {outcome: fail}}
      - {given: {pressure_vessels: [{discharge_distance: 19.9 ft}]}, expect: {outcome: fail}}

  - id: relief-unlisted
    clause: "9.7"
    title: Pressure relief has been seen to
    source: umc-2018-relief
    basis: secondary
    applies: not given(pressure_vessels)
    confirm: >
      The system has no pressure vessel, or each has a relief device that is sized, set and vented as
      the standard asks. To have that computed, list them under pressure_vessels.
    examples:
      - {given: {}, expect: {outcome: review}}
      - {given: {pressure_vessels: [{name: Receiver}]}, expect: {outcome: not_applicable}}
