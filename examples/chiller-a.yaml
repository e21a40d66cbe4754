format: 1
name: AHRI 8005 scenario A, two 400-ton water-cooled screw chillers in a machinery room
standards: [tolerable-risk]
units: ip
notes: The inputs are those of the study.

equipment:
  type: chiller
  application: comfort
  refrigerant: R-32
  charge: 1000 lb

installation:
  location: machinery-room

spaces:
  - {name: Small machinery room, area: 750 ft2, height: 12 ft, ventilation: 375 cfm}

risk:
  model: chiller
  chiller:
    type: water-cooled-screw
    units: 2
    infiltration: 106 cfm
    dispersed_share: 0.25        # the study's mix of small and large rooms
