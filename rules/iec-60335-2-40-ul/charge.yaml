parameters:
  m1_volume_2l: {value: 6 m3, source: "lg-north-america, intrysys", basis: secondary}
  m2_volume_2l: {value: 52 m3, source: intrysys, basis: secondary}
  m3_volume_2l: {value: 260 m3, source: none, basis: unconfirmed}
  cap: {value: 0.5, source: none, basis: unconfirmed}
  stirred_share: {value: 0.5, source: none, basis: unconfirmed}
  ducted_share:
    value: 0.5
    description: The share of the LFL allowed over all rooms of a ducted system. It reproduces a maker's factor.
    source: jci-yc4
    basis: secondary
  run_on_time:
    value: 5 min
    description: How long the fan must run on after the detector resets, as a maker's controls do.
    source: jci-a2l-sensor
    basis: secondary
  ducted_rate: {value: 30 /h, source: none, basis: unconfirmed}
  class_3_volume:
    value: 3 m3
    description: The largest class 3 charge, as a multiple of the LFL. No room is large enough for more.
    source: none
    basis: unconfirmed

definitions:
  m1: if is_class_3 then class_3_volume * refrigerant.lfl else (if is_2l then m1_volume_2l else m1_volume) * refrigerant.lfl
  m2: if is_class_3 then m1 else (if is_2l then m2_volume_2l else m2_volume) * refrigerant.lfl
  m3: if is_class_3 then m1 else (if is_2l then m3_volume_2l else m3_volume) * refrigerant.lfl
  is_class_3: refrigerant.flammability_class == "3"
  released: if mitigation.shut_off_valves then releasable else equipment.charge
  area: space.area / site_factor
  joined_area: (space.area + space.connected_area) / site_factor
  site_factor: if given(installation.altitude) then altitude_factor else 1

lookups:
  altitude_factor:
    description: How much larger a room must be at altitude.
    source: none
    basis: unconfirmed
    by: installation.altitude
    hold: [below]
    points:
      - [600 m, 1.00]
      - [800 m, 1.02]
      - [1000 m, 1.05]
      - [1200 m, 1.07]
      - [1400 m, 1.10]
      - [1600 m, 1.12]
      - [1800 m, 1.15]
      - [2000 m, 1.18]
      - [2200 m, 1.21]
      - [2400 m, 1.25]
      - [2600 m, 1.28]
      - [2800 m, 1.32]
      - [3000 m, 1.36]
      - [3200 m, 1.40]

example_design:
  equipment: {type: split, refrigerant: R-32, mounting: wall}
  installation: {location: occupied-space, below_ground: false}
  spaces: [{area: 10 m2, height: 2.5 m}]

rules:
  - id: total-charge
    examples:
      - {given: {equipment: {refrigerant: R-290, charge: 114 g}}, expect: {outcome: pass}}
      - {given: {equipment: {refrigerant: R-290, charge: 115 g}}, expect: {outcome: fail, m3: 114 g}}
      - {given: {equipment: {charge: 79.6 kg}}, expect: {outcome: fail, m1: 1.836 kg, m2: 15.912 kg, m3: 79.56 kg}}
  - id: room-charge
    examples:
      - {given: {equipment: {charge: 2.754 kg}}, expect: {outcome: pass, max_charge: 2.754 kg}}
      - {given: {equipment: {charge: 2.754 kg}, installation: {altitude: 1700 m}}, expect: {outcome: fail, site_factor: 1.135}}
      - name: The table of factors ends at 3200 m
        given: {equipment: {charge: 2 kg}, installation: {altitude: 3300 m}}
        expect: {outcome: incomplete}
      - given: {equipment: {charge: 3.366 kg, circulation: continuous, air_reach: 2.2 m, circulation_airflow: 400 m3/h}}
        expect: {outcome: pass, limit: 3.366 kg}
      - given: {equipment: {charge: 3.06 kg, ducted: true, release_height: 0 m, circulation: continuous, circulation_airflow: 300 m3/h}}
        expect: {outcome: pass, limit: 300 m3/h, max_ducted_charge: 3.366 kg}
      - {given: {equipment: {charge: 15.92 kg}, spaces: [{area: 9000 m2}]}, expect: {outcome: fail, m2: 15.912 kg}}

      # Halfway between the altitude table's points, so that each example holds two of them.
      - {given: {equipment: {charge: 2.754 kg}, installation: {altitude: 700 m}}, expect: {outcome: fail, site_factor: 1.01}}
      - {given: {equipment: {charge: 2.754 kg}, installation: {altitude: 1100 m}}, expect: {outcome: fail, site_factor: 1.06}}
      - {given: {equipment: {charge: 2.754 kg}, installation: {altitude: 1500 m}}, expect: {outcome: fail, site_factor: 1.11}}
      - {given: {equipment: {charge: 2.754 kg}, installation: {altitude: 1900 m}}, expect: {outcome: fail, site_factor: 1.165}}
      - {given: {equipment: {charge: 2.754 kg}, installation: {altitude: 2300 m}}, expect: {outcome: fail, site_factor: 1.23}}
      - {given: {equipment: {charge: 2.754 kg}, installation: {altitude: 2700 m}}, expect: {outcome: fail, site_factor: 1.30}}
      - {given: {equipment: {charge: 2.754 kg}, installation: {altitude: 3100 m}}, expect: {outcome: fail, site_factor: 1.38}}
  - id: leak-detector
    examples:
      - given:
          equipment: {charge: 3 kg, circulation: on-detection}
          mitigation: {detector: true, set_point: 25 %, response_time: 30 s, run_on_time: 5 min}
        expect: {outcome: pass}
      - {given: {equipment: {charge: 3 kg, circulation: on-detection}, mitigation: {run_on_time: 299 s}}, expect: {outcome: fail}}
      - {given: {equipment: {charge: 1.836 kg, circulation: on-detection}}, expect: {outcome: not_applicable}}
