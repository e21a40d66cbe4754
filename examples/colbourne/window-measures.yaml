format: 1
name: Window unit, with measures
standards: [tolerable-risk]
notes: >
  After a unit in Colbourne's 2020 workshop, which gives its charge and measures and no other input.
  The room, the leaks and the sources are assumed, and are the same in all six examples.
  Tightness is taken to make the large leak ten times rarer.

equipment:
  type: packaged
  application: comfort
  refrigerant: R-290
  charge: 580 g
  mounting: window
  circulation: on-detection
  circulation_airflow: 500 m3/h
installation: {location: occupied-space}
spaces:
  - {name: Room, area: 20 m2, height: 2.5 m, mixing: 1e-4 m2/s}
mitigation:
  time_to_detect: 30 s
ignition_sources:
  - {name: Lighter, type: flame, part_of_equipment: false, presence: 0.2, operations: 5 /day, duration: 5 s}
  - {name: Socket, type: electrical, part_of_equipment: false, height: 0.3 m, presence: 1, operations: 2 /day, duration: 5 ms}

risk:
  encounter: colbourne
  reliability:
    ventilation: {failure_on_demand: 0.01}
    detection: {failure_on_demand: 0.01}
  stages:
    use:
      leaks:
        - {name: Small, frequency: 2e-4 /year, rate: 1 g/min}
        - {name: Medium, frequency: 2e-5 /year, rate: 10 g/min}
        - {name: Large, frequency: 2e-7 /year, duration: 4 min}
