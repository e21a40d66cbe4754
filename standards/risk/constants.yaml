# What the risk core's models rest on. An entry with no value cites a model as a whole.

layers model:
  description: The plume and layer model, with an entrainment coefficient of 0.117, and the plume's flammable cone.
  source: none
  basis: unconfirmed
jet decay: {description: The 5.4 law for a free jet's concentration., source: none, basis: unconfirmed}
reliability equations: {description: The simplified equations of IEC 61508-6., source: none, basis: unconfirmed}

least diffusivity:
  value: 0.8e-5 m2/s
  description: R-1234yf's diffusivity in air, the lowest known, for a refrigerant that has none in the data.
  source: none
  basis: unconfirmed

# Where only the mounting is known, a leak is tried at each of these heights, and the worst counts.
floor release heights:
  values: [0 m, 0.2 m, 0.4 m, 0.6 m]
  <<: &mounting
    description: The heights that the mounting allows. The standards' reference height is one end, and the rest is flamecheck's own choice.
    source: johnson-manuals
    basis: secondary
window release heights: {<<: *mounting, values: [1.0 m, 1.4 m]}
wall release heights: {<<: *mounting, values: [1.8 m, 2.2 m]}
ceiling release heights: {<<: *mounting, values: [2.2 m, 3 m]}

source height margin:
  value: 0.1 m
  description: A source is taken to reach this far above and below its height.
  <<: &own {source: flamecheck, basis: primary}
tree mean tolerance:
  value: 1.25
  description: A user's tree needs a review if the mean of its draws is more than this many times its result at the means.
  <<: *own
layer depth margin:
  value: 1.5
  description: A layer is taken to be this many times as deep as the model finds. In the rooms compared, CFD finds up to 1.23.
  <<: *own
layer concentration margin:
  value: 1.25
  description: A result is tried again with layers this many times as rich. In the rooms compared, CFD finds the floor up to 1.19 times as rich.
  <<: *own
longest life:
  value: 50 year
  description: No leak lasts longer than this, if the product's life is not given.
  <<: *own
fast leak time:
  value: 4 min
  description: A leak is fast if the whole charge escapes within this time, as in the standards' charge formula.
  <<: *own
fast leak rate:
  value: 10 kg/h
  description: A leak is also fast at this rate, which is believed to be JRAIA's rapid leak.
  <<: *own
least share of fastest leaks:
  value: 50 %
  description: Of the fast leaks, at least this share should release the charge within the fast leak time.
  <<: *own
most mixing without a fan:
  value: 1e-3 m2/s
  description: The lowest eddy diffusivity that was measured in homes. A heavy layer damps mixing, so more than this needs a fan.
  source: cheng-2011
  basis: primary
rare sources:
  value: 0.01 /day
  description: Sources that are active less often than this, all together, are no more than a token.
  <<: *own
usual percolation: {value: 0.5, source: colbourne-2020, basis: primary}
least range:
  value: 1.5
  description: An input has a range if its 95th percentile is at least this many times its 5th.
  <<: *own

draught coefficient:
  value: 0.1
  description: >
    The discharge coefficient that an opening to outdoors is credited with, a sixth of the textbook 0.6.
    With 0.6, hydrogen measured in boxes with wide vents is up to 2.4 times the calculated figure.
  <<: *own

# These are the ranges of the rooms that were compared with CFD. A leak that comes near to forming a
# layer outside them, by more than the margin, is a review.
compared floor areas: {<<: &compared {description: A range of the comparison with CFD., <<: *own}, values: [2.5 m2, 200 m2]}
compared room heights: {<<: *compared, values: [1.5 m, 6 m]}
compared buoyancies: {<<: *compared, values: [0.52, 2.94]}
shortest compared leak: {<<: *compared, value: 60 s}
compared range margin:
  value: 1.5
  description: The comparison is taken to hold for this factor beyond each end of its ranges.
  <<: *own
nearly flammable:
  value: 50 %
  description: A room whose floor reaches this share of the LFL comes near to forming a flammable layer.
  <<: *own

least share of a layer:
  value: 20 %
  description: A height is in a layer if at least this share of the room is flammable there. A plume takes up less.
  <<: *own

largest CFD mass error:
  value: 3 %
  description: A CFD run is refused if its gas does not balance to within this share of the mass released.
  <<: *own
largest CFD temperature drift:
  value: 15 K
  description: A CFD run in which nothing is heated is taken to have diverged if its temperature moves by more.
  <<: *own

propane density: {value: 1.80 kg/m3, source: rd-552-2019, basis: secondary}
propane heat of combustion: {value: 46.3 MJ/kg, source: colbourne-2020, basis: secondary}
propane stoichiometric: {value: 4.03 %, source: none, basis: unconfirmed}
propane expansion: {value: 7.98, source: none, basis: unconfirmed}
propane gamma: {value: 1.4, source: none, basis: unconfirmed}
propane peak pressure: {value: 7.9 bar, source: none, basis: unconfirmed}
propane deflagration index: {value: 100 bar*m/s, source: none, basis: unconfirmed}
propane burning velocity: {value: 0.46 m/s, source: colbourne-2020, basis: secondary}
propane venting constant: {value: 0.045 bar^0.5, source: none, basis: unconfirmed}

least leak for a flame: {value: 1 mg/s, source: maclaine-cross, basis: primary}
largest jet from a car: {value: 15 g/s, source: maclaine-cross, basis: primary}
# What `fleet` shows a record against. The rules have a parameter of their own, which overlays can change.
tolerable frequency: {value: 1e-8 /year, source: yamashita, basis: primary}
