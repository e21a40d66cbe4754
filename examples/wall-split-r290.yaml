format: 1
name: Wall split 3.5 kW, R-290
standards: [iec-60335-2-40, en-1127-1, tolerable-risk]
notes: >
  An illustration, not a real product. Every input is assumed, the leak frequencies and the clouds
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
  - {name: Bedroom, area: 17 m2, height: 2.5 m}

ignition_sources:
  - name: Fan motor casing
    type: hot-surface
    temperature: 110 °C
    presence: 0                  # too cool to ignite, so it adds nothing to the risk
  - name: Control board
    type: electrical
    energy: 0.02 mJ
    presence: 0
  - name: Occupant's lighter
    type: flame
    part_of_equipment: false
    presence: 0.2
    operations: 5 /day
    duration: 5 s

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
  stages:
    use:
      leaks:                     # assumed; take yours from field data, and the clouds from CFD or tests
        - {name: Rapid leak, frequency: 1e-5 /year, flammable_volume: 0.06 m3, flammable_time: 4 min}
        - {name: Leak behind furniture, frequency: 1e-6 /year, flammable_volume: 2 m3, flammable_time: 1 h}

evidence:
  source-not-effective: {by: Design office, date: 2026-11-02, document: Ignition hazard assessment IHA-1}
  sparking-parts: {by: Design office, date: 2026-11-02, document: Component test report CTR-7}
  order-of-measures: {by: Design office, date: 2026-11-02, document: Ignition hazard assessment IHA-1}
