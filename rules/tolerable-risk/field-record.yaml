applies: refrigerant.flammable

example_design:
  equipment: {refrigerant: R-290, charge: 300 g}
  spaces: [{area: 14 m2, height: 2.5 m}]
  ignition_sources: [{type: flame, presence: 1, operations: 1 /day, duration: 24 h}]
  risk.stages.use.leaks: [{frequency: 1e-8 /year, flammable_volume: 35 m3, flammable_time: 1 h}]

rules:
  - id: field-record
    title: The field record does not show the prediction to be too low
    source: maclaine-cross
    basis: secondary
    applies: given(risk.record.usage) or given(risk.record.incidents)
    require: risk.ignition_frequency >= risk.record.lower_bound
    remedy: More incidents were reported than the prediction can explain. Revise its leaks and sources.
    note: A record counts only the incidents that were reported, so it never makes a design pass.
    # One incident has a mean of at least -ln 0.95 = 0.05129.
    examples:
      - given: {risk.record: {usage: 5.13e6 year, incidents: 1}}
        expect: {outcome: pass, limit: 9.999e-9 /year}
      - given: {risk.record: {usage: 5.12e6 year, incidents: 1}}
        expect: {outcome: fail}
      - given: {risk.record: {incidents: 1}}
        expect: {outcome: incomplete, missing: [risk.record.usage]}
      - given: {risk.record: {usage: 1e6 year}}
        expect: {outcome: incomplete, missing: [risk.record.incidents]}
      - given: {}
        expect: {outcome: not_applicable}
