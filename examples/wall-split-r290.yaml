format: 1
name: Wall split 3.5 kW, R-290
standards: [iec-60335-2-40, en-1127-1, tolerable-risk]
notes: >
  An illustration, not a real product. Every input is assumed, the leak frequencies
  included, and the evidence names no real documents.

equipment:
  type: split
  application: comfort
  refrigerant: R-290
  charge: 300 g
  mounting: wall
  sealed: false
  listed: true
  circulation: none

installation:
  location: occupied-space
  occupancy: residential
  probability: high
  access: a
  location_class: II
  below_ground: false
  zone: 2

spaces:
  - {name: Bedroom, area: 17 m2, height: 2.5 m, vent_area: 1.5 m2, mixing: 1e-5 to 1e-3 m2/s}

ignition_sources:
  - {name: Fan motor casing, type: hot-surface, temperature: 110 °C}
  - {name: Control board, type: electrical, energy: 0.02 mJ}
  - name: Occupant's lighter
    type: flame
    part_of_equipment: false
    stage: use
    presence: 0.2
    operations: 5 /day
    duration: 5 s
  - {name: Socket, type: electrical, part_of_equipment: false, height: 0.3 m, presence: 1, operations: 2 /day, duration: 5 ms}
  - {name: Brazing torch, type: flame, part_of_equipment: false, stage: work, presence: 0.1, operations: 1 /h, duration: 2 min}
  - {name: Body static, type: static, part_of_equipment: false, stage: work, presence: 0.2, operations: 1 /h, duration: 1 ms}

absent_sources:
  flame: The unit has no burner.
  mechanical: The fan is plastic and runs in a plastic housing.
  stray-current: All metal parts are bonded, and there is no cathodic protection.
  static: The air path is of dissipative plastic.
  lightning: The indoor unit is inside the building.
  radio: The unit has no transmitter.
  optical: The only light is a diffuse indicator.
  ionising-radiation: The unit has no such source.
  ultrasound: The unit has no transducer.
  compression: The circuit is evacuated before charging, so air is never compressed.
  exothermic: No material in the unit heats itself.

risk:
  model: encounter
  stock: 1e6
  life: 15 year
  baseline: us-air-conditioner
  measures: {signs_and_training: true, portable_detector: true, antistatic_gloves: true}
  stages:                        # every frequency is assumed: take yours from field data
    production:
      tasks: 1
      work_time: 30 min
      area: 500 m2
      height: 6 m
      release_height: 1 m
      leaks: [{name: Slip while charging, probability: 1e-4, duration: 1 min}]
    transport:
      time: 2 week
      area: 14 m2
      height: 2.4 m
      release_height: 0.5 m
      leaks: [{name: Damage in a truck, frequency: 1e-7 /year, duration: 4 min}]
    storage:
      time: 3 month
      area: 1000 m2
      height: 6 m
      release_height: 0.5 m
      leaks: [{name: Damage in a store, frequency: 1e-6 /year, duration: 4 min}]
    installation:
      tasks: 1
      work_time: 3 h
      release_height: 1.8 m
      leaks: [{name: Loose flare, preset: room-air-conditioner-work, rate: 1 kg/h}]
    use:
      leaks:
        - {name: Pinhole, frequency: 1e-5 /year, hole: 0.1 mm, phase: vapour}
        - {name: Rapid leak, frequency: 2e-7 to 1e-6 /year, duration: 4 min}
    service:
      tasks: 0.5
      work_time: 2 h
      release_height: 1.8 m
      leaks: [{name: Slip while opening, preset: room-air-conditioner-work, rate: 1 kg/h}]
    disposal:
      tasks: 1
      work_time: 1 h
      release_height: 1.8 m
      leaks: [{name: Slip while recovering, preset: room-air-conditioner-work, rate: 1 kg/h}]

evidence:
  source-not-effective: {by: Design office, date: 2026-11-02, document: Ignition hazard assessment IHA-1}
  sparking-parts: {by: Design office, date: 2026-11-02, document: Component test report CTR-7}
  order-of-measures: {by: Design office, date: 2026-11-02, document: Ignition hazard assessment IHA-1}

cycle: {evaporating: 7 °C, condensing: 48 °C, subcooling: 5 K, superheat: 5 K, isentropic_efficiency: 0.7}
