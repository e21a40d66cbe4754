format: 1
name: Multi split for three rooms
standards: [iec-60335-2-40]
notes: The figures are typical of a maker's manual, and are those of no real product.

equipment:
  type: multi-split
  application: comfort
  refrigerant: R-32
  factory_charge: 2.0 kg
  precharged_length: 30 m
  pipe_length: 50 m
  additional_charge: 20 g/m
installation: {location: occupied-space}

spaces:
  - {name: Living room, area: 28 m2, height: 2.5 m, mounting: ceiling}
  - {name: Bedroom, area: 12 m2, height: 2.5 m, mounting: wall}
  - {name: Study, area: 9 m2, height: 2.5 m, mounting: floor}

ignition_sources: []
