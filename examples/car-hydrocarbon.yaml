format: 1
name: Car air conditioner with a hydrocarbon blend
standards: [tolerable-risk]
notes: >
  After Maclaine-cross. Hydrocarbons are not permitted in vehicle air conditioning in the United States.
  The record counts only reported incidents, and its usage is an estimate within about 36 %.
  The paper's estimate is 0.01 collision leaks a year, of which 0.01 ignite. How those divide between jets
  and fractures is assumed here, as is the frequency of seepage. R-436A stands in for its 60/40 blend.

equipment:
  application: vehicle
  refrigerant: R-436A
  charge: 200 g

risk:
  model: car
  stages:
    use:
      leaks:
        - {name: Seepage, frequency: 0.2 /year, rate: 0.5 mg/s}
        - {name: Condenser holed in a collision, frequency: 0.0099 /year, rate: 15 g/s, ignition_probability: 0.01}
        - {name: Receiver fractured, frequency: 0.0001 /year, rate: 300 g/s, ignition_probability: 0.01}
  record:                        # the United States to mid-2003: see fleet/us-cars.csv
    usage: 21.7e6 year
    incidents: 0
    confidence: 99.9 %
    predictions:                 # of fires, from the paper's Table 3
      - {name: Dieckmann and others 1991, frequency: 0.52e-4 /year}
      - {name: Lindgren 1992 (upper limit), frequency: 0.45e-4 /year}
      - {name: Arthur D. Little 1995, frequency: 0.93e-4 /year}
      - {name: Maclaine-cross (upper limit), frequency: 1.0e-4 /year}
