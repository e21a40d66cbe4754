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

floor release height:
  value: 0 m
  <<: &mounting {description: The reference height of the unit's underside., source: johnson-manuals, basis: secondary}
window release height: {<<: *mounting, value: 1.0 m}
wall release height: {<<: *mounting, value: 1.8 m}
ceiling release height: {<<: *mounting, value: 2.2 m}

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
