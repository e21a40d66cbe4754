id: eu-ped
open_name: true
standard: Directive 2014/68/EU
title: The category of pressure vessels and piping
also_called: [PED]
read_to: 2026-12-20
note: >
  Encoded from Spain's transposition, as it stood in 2015. Its charts were not seen, so the bands for vessels come from the trade
  press, and those for piping are unconfirmed.
not_covered:
  - {clause: Annex I, topic: "The essential safety requirements, and the assessment itself"}
  - {clause: Annex II, topic: "Safety accessories, which are in category IV unless made for one item, and unstable gases"}
  - {clause: Art. 14, topic: "The assembly, which takes the category of its highest item"}
fields:
  pressure_vessels.volume:
    open_name: true
    type: volume
    above: 0 L
    help: The volume inside the vessel, with its nozzles up to the first joint.
    example: 3 L
  equipment.largest_pipe_size:
    open_name: true
    type: number
    above: 0
    if_absent: The piping gets no category.
    help: The nominal size (DN) of the largest pipe. A coil that heats or cools air counts as piping.
    example: 32
  equipment.hazardous_fluid:
    open_name: true
    type: boolean
    of_refrigerant: true
    help: Whether a refrigerant that does not burn is in fluid group 1, for example for its acute toxicity.
definitions:
  is_group_1:
    description: A flammable refrigerant is in group 1, except for R-1234ze(E). For class B, that is asked.
    source: rd-709-2015, acr-journal-ped
    basis: secondary
    formula: >
      (refrigerant.flammable and refrigerant.name != "R-1234ze(E)")
      or (if refrigerant.toxicity_class == "A" then given_or(equipment.hazardous_fluid, false) else equipment.hazardous_fluid)
