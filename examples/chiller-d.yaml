format: 1
name: AHRI 8005 scenario D, a 200-ton air-cooled screw chiller on a screened roof
standards: [tolerable-risk]
units: ip
notes: The inputs are those of the study.

equipment:
  type: chiller
  application: comfort
  refrigerant: R-32
  charge: 410 lb

installation:
  location: outdoors

risk:
  model: chiller
  chiller:
    type: air-cooled-screw
    units: 1
    restricted_airflow: true
    flammable_time: 0.7 h        # behind screens, from Table 4-5; the screens' size is not published
