format: 1
name: AHRI 8005 scenario C, a 100-ton air-cooled scroll chiller on an open roof
standards: [tolerable-risk]
units: ip
notes: The inputs are those of the study.

equipment:
  type: chiller
  application: comfort
  refrigerant: R-32
  charge: 110 lb

installation:
  location: outdoors

risk:
  model: chiller
  chiller:
    type: air-cooled-scroll
    units: 1
    restricted_airflow: false
    flammable_time: 0.2 h        # behind screens, from Table 4-5; the screens' size is not published
