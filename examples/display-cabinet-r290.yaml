format: 1
name: Display cabinet with doors, R-290
standards: [iec-60335-2-89, en-378]
notes: An illustration, not a real product. Every input is assumed, and the evidence names no real documents.

equipment:
  type: cabinet
  application: commercial-refrigeration
  refrigerant: R-290
  charge: 450 g
  mounting: floor
  sealed: true
  listed: true

installation:
  location: occupied-space
  occupancy: commercial
  probability: high
  access: a
  location_class: I
  below_ground: false

spaces:
  - {name: Shop floor, area: 55 m2, height: 3.5 m}

ignition_sources:
  - {name: Defrost heater, type: hot-surface, part: defrost-heater, temperature: 290 °C}
  - {name: Start relay, type: electrical, part: relay, protection_level: Gc}

evidence:
  surrounding-concentration-test: {by: Test laboratory, document: Leak test report LT-12}
  cabinet-ignition-sources: {by: Test laboratory, document: Type test report TT-3}
  unit-ignition-sources: {by: Design office, document: The relay's certificate}
