# The risk libraries that a design chooses, against what else it says.

tables:
  life_cycle_suits_type:
    description: The types of equipment that each life cycle was written for.
    source: flamecheck
    basis: primary
    by: [risk.life_cycle, equipment.type]
    rows:
      - [room-air-conditioner, [split, multi-split, packaged, portable, window, dehumidifier, ptac, furnace-coil], "true"]
      - [display-cabinet, [cabinet, refrigerator], "true"]
      - [heat-pump, [heat-pump, monobloc, hydrobox, water-heater, split, multi-split, packaged], "true"]
      - [vrf-indoor, vrf, "true"]
      - [chiller, chiller, "true"]
      - [any, any, "false"]

example_design:
  equipment: {type: split}

rules:
  - id: library-choice
    title: The chosen libraries suit the equipment and the building
    tags: [charge-premise]
    source: flamecheck
    basis: primary
    applies: >
      (given(risk.life_cycle) and given(equipment.type) and not life_cycle_suits_type)
      or (given(risk.surroundings) and given(installation.occupancy) and installation.occupancy == "residential"
          and risk.surroundings in ["office", "shop"])
    evidence_for: [equipment.type, risk.surroundings, risk.life_cycle]
    confirm: The leaks and sources of the chosen libraries are not kinder than those of this equipment in this building.
    examples:
      - {given: {risk.life_cycle: vrf-indoor}, expect: {outcome: review}}
      - {given: {risk.surroundings: office, installation: {occupancy: residential}}, expect: {outcome: review}}
      - {given: {risk.life_cycle: room-air-conditioner, risk.surroundings: office}, expect: {outcome: not_applicable}}
