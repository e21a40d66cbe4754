format: 1
name: VRF system for an office floor, R-32
standards: [ashrae-15, ashrae-34]
notes: An illustration, not a real installation. Every input is assumed.

equipment:
  type: vrf
  application: comfort
  refrigerant: R-32
  charge: 11.5 kg
  mounting: ceiling
  sealed: false
  listed: true
  circulation: on-detection

installation:
  location: occupied-space
  occupancy: commercial
  probability: high
  access: b
  location_class: II
  below_ground: false

mitigation:
  detector: true
  set_point: 20 %
  response_time: 20 s
  action_time: 10 s
  run_on_time: 5 min

spaces:
  - {name: Open office, area: 140 m2, height: 2.7 m}
  - {name: Board room, area: 60 m2, height: 2.7 m}
  - {name: Phone room, area: 9 m2, height: 2.7 m}
