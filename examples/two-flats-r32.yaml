format: 1
name: Two flats
standards: [iec-60335-2-40]
notes: The building and its equipment are invented.

# What the systems have in common.
equipment: {application: comfort, refrigerant: R-32}
installation: {location: occupied-space}
ignition_sources: []

spaces:
  - {name: Lounge 1, area: 24 m2, height: 2.5 m}
  - {name: Bedroom 1, area: 11 m2, height: 2.5 m}
  - {name: Lounge 2, area: 20 m2, height: 2.5 m}
  - {name: Stairs, area: 18 m2, height: 2.5 m}

systems:
  - name: Flat 1
    equipment: {type: multi-split, charge: 2.3 kg, mounting: wall}
    serves: [Lounge 1, Bedroom 1]
  - name: Flat 2
    equipment: {type: split, factory_charge: 1.7 kg, pipe_length: 22 m, precharged_length: 10 m, additional_charge: 20 g/m}
    serves: [{name: Lounge 2, mounting: ceiling}]
    pipes_through: [{name: Stairs, release_height: 2.3 m}]
