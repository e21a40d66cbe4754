format: 1
name: Small hotel
standards: [ashrae-15]
units: ip
notes: The building and its equipment are invented.

equipment: {application: comfort, refrigerant: R-32, listed: true, circulation: on-detection}
installation: {location: occupied-space, occupancy: residential, probability: high}
mitigation: {detector: true, set_point: 15 %, response_time: 15 s, action_time: 10 s, run_on_time: 5 min}
