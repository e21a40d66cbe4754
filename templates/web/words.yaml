# The words of the web page that the declarations of the fields do not have.

# The inputs that the first panel always shows. `kind` lists those that a kind of equipment sets.
panel:
  kind: [equipment.type, equipment.application]
  line_set: [equipment.factory_charge, equipment.pipe_length, equipment.precharged_length, equipment.additional_charge]
  room: [spaces.name, spaces.area, spaces.height, spaces.mounting]

# The drop-downs of the risk assessment, with their titles.
libraries:
  risk.surroundings: What is around the equipment?
  risk.life_cycle: It leaks and is serviced like a

# A system of a project is asked for its own value of an input in these sections.
of_a_system: [equipment, mitigation, enclosure]

# The kinds of equipment on offer. Each sets `type` and `application`. It also sets what is under `usually`,
# unless the design says otherwise, and the page then lists that among the answers.
kinds:
  - &in_a_room
    label: Single split air conditioner or heat pump
    type: split
    application: comfort
    usually: {installation.location: occupied-space, installation.probability: high}
  - {<<: *in_a_room, label: Multi-split air conditioner or heat pump, type: multi-split}
  - {<<: *in_a_room, label: VRF system, type: vrf}
  - {<<: *in_a_room, label: Portable air conditioner, type: portable}
  - {<<: *in_a_room, label: Window air conditioner, type: window}
  - {<<: *in_a_room, label: Packaged terminal air conditioner (PTAC), type: ptac}
  - {<<: *in_a_room, label: Dehumidifier, type: dehumidifier}
  - {<<: *in_a_room, label: Cooling coil on a furnace, type: furnace-coil}
  - {label: Packaged air conditioner, type: packaged, application: comfort}
  - {label: Rooftop air conditioner, type: rooftop, application: comfort}
  - {label: Monobloc heat pump, type: monobloc, application: comfort}
  - {label: Split heat pump with a hydrobox, type: hydrobox, application: comfort}
  - {label: Heat-pump water heater, type: water-heater, application: comfort}
  - {label: Other heat pump for a building, type: heat-pump, application: comfort}
  - {label: Chiller for comfort, type: chiller, application: comfort}
  - {label: Chiller for a process, type: chiller, application: industrial}
  - {<<: *in_a_room, label: Commercial refrigerated cabinet, type: cabinet, application: commercial-refrigeration}
  - {<<: *in_a_room, label: Household refrigerator or freezer, type: refrigerator, application: household-refrigeration}
  - {label: Walk-in cooler or freezer, type: walk-in, application: commercial-refrigeration}
  - {label: Condensing unit for commercial refrigeration, type: condensing-unit, application: commercial-refrigeration}
  - {label: Other equipment, type: other}

# The units on offer for a kind of quantity, with the usual one first. Other kinds get those of the reports.
units:
  mass: {si: [kg, g], ip: [lb, oz]}
  length: {si: [m, cm, mm], ip: [ft, in]}
  area: {si: [m², cm²], ip: [ft², in²]}
  volume: {si: [m³, L], ip: [ft³]}
  airflow: {si: [m³/h, L/s], ip: [cfm]}
  power: {si: [kW, W, mW, kVA], ip: [Btu/h]}
  pressure: {si: [kPa(g), bar(g), MPa(g)], ip: [psig]}
  time: {si: [s, min, h, year], ip: []}

# Choices whose own spelling does not say enough.
choices:
  "true": "Yes"
  "false": "No"
  vrf: VRF
  ptac: PTAC
  vrf-indoor: VRF indoor unit
  installation.probability:
    high: High, a leak can reach people
    low: Low, a leak cannot reach people
  installation.access:
    a: a, general access
    b: b, supervised access
    c: c, authorised access

# The question that asks for an input. {item} is the name of its room or source.
questions:
  equipment.application: What is the equipment for?
  equipment.rated_capacity: What is its rated capacity?
  equipment.medium: Where does it take heat from, and what does it heat or cool?
  equipment.listed: Is the equipment listed to its product standard?
  equipment.sealed: Is the circuit sealed in the factory?
  equipment.self_contained: Is the whole circuit in one casing?
  equipment.movable: Can the user move the unit?
  equipment.ducted: Does the unit serve its rooms through ducts?
  equipment.mounting: Where is the indoor unit mounted, in rooms that do not say?
  equipment.release_height: How high above the floor would a leak come out?
  equipment.circulation: Does a fan stir the room's air during a leak?
  equipment.circulation_airflow: How much air does that fan move?
  equipment.design_pressure: What is the design pressure of the high side?
  equipment.low_side_design_pressure: What is the design pressure of the low side?
  equipment.condenser: How is the condenser cooled?
  equipment.us_subsector: Which subsector of US law does it belong to?
  equipment.hermetic_label: Is it labelled as hermetically sealed?
  installation.location: Where are the parts that hold refrigerant?
  installation.probability: How likely is a leak to reach people?
  installation.occupancy: What kind of building is it?
  installation.house: Is the building a house or a townhouse?
  installation.access: Who has access to the rooms?
  installation.location_class: Which location class is it?
  installation.below_ground: Is the equipment or a room below ground?
  installation.upper_floor_without_exit: Is a room on an upper floor with no emergency exit?
  installation.zone: Which hazardous zone is the equipment in?
  installation.floors_crossed: How many floors do the pipes cross?
  spaces.default_charge: What default charge does your copy of the standard give for {item}?
  spaces.machinery_room: Is {item} a machinery room?
  spaces.exhaust: How much air is exhausted from {item} during a leak?
  mitigation.detector: Does the equipment have a refrigerant detector?
  mitigation.set_point: At what share of the LFL does the detector trip?
  mitigation.response_time: How long does the detector take to signal?
  mitigation.action_time: How long after the signal have the fans and valves acted?
  mitigation.run_on_time: How long does the fan run on after the signal clears?
  mitigation.alarm: Is there an alarm?
  mitigation.shut_off_valves: Do shut-off valves close on a leak?
  machinery_room.detector: Does the machinery room have a refrigerant detector?
  machinery_room.set_point: At what concentration does the machinery room's detector trip?
  machinery_room.response_time: How long does the machinery room's detector take to respond?
  machinery_room.emergency_exhaust: How much air is exhausted from the machinery room in an emergency?
  machinery_room.occupied_exhaust: How much air is exhausted from the machinery room while people are in it?
  machinery_room.occupants: How many people work in the machinery room at once?
  enclosure.airflow: How much air is exhausted from the enclosure?
  enclosure.depression: How far is the enclosure's pressure below the room's?
  ignition_sources: What could ignite a leak?
  absent_sources: Why are the other kinds of ignition source absent?
  risk: Which surroundings and leaks does the risk assessment take?

# Help that takes the place of a field's own, where that speaks of how to write a file.
help:
  ignition_sources: Everything in or near the equipment that could ignite a leak.
  installation.location: Choose the machinery room if any part is in one. Else choose occupied space if any part is in a room for people.
  equipment.rated_capacity: The greatest rated capacity. If those for heating and for cooling differ, type both, as in "10 to 13 kW".
