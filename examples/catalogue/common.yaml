# What the models in models.csv have in common. An illustration: every input is assumed.
format: 1
standards: [iec-60335-2-40]
equipment:
  type: split
  application: comfort
  sealed: false
  listed: true
  circulation: none
installation:
  location: occupied-space
  occupancy: residential
  probability: high
ignition_sources: []
