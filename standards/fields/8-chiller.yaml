# Inputs of `risk.model: chiller`. The defaults are those of AHRI project 8005, and reports list them.
fields:
  risk.chiller.units:
    type: count
    min: 1
    max: 50
    help: The number of like chillers in the installation.
    example: 2
  risk.chiller.type:
    type: choice
    choices: [water-cooled-screw, air-cooled-screw, air-cooled-scroll]
    help: The study's chiller type whose leak frequencies are to be used.
  risk.chiller.leak_frequency:
    type: frequency
    if_absent: The study's leak frequency for the chiller type is used.
    help: How often one chiller leaks in service, leaks of all sizes together.
    example: 0.055 /year
  risk.chiller.startup_leak_frequency:
    type: frequency
    if_absent: The study's start-up leak frequency for the chiller type is used.
    help: The same in the first weeks, on a yearly footing.
    example: 0.234 /year
  risk.chiller.large_leak_share: {type: fraction, default: 0.05, help: The share of leaks that are large.}
  risk.chiller.monitor_failure: {type: fraction, default: 0.05, help: The chance that the room's monitor does not work.}
  risk.chiller.no_self_diagnosis: {type: fraction, default: 0.8, help: The chance that the chiller does not report a leak.}
  risk.chiller.ventilation_failure: {type: fraction, default: 0.00027, help: The chance that the emergency exhaust fails.}
  risk.chiller.servicing: {type: time, max: 120 day, default: 5 day, help: The time spent on servicing in a year.}
  risk.chiller.installing: {type: time, max: 120 day, default: 1 day, help: "The time spent on installation, for each year of life."}
  risk.chiller.sitting: {type: time, max: 120 day, default: 1 day, help: "The time between installation and use, for each year of life."}
  risk.chiller.ventilated_share:
    type: fraction
    default: 0.57
    help: The share of normal operation in which the machinery room's ventilation runs.
  risk.chiller.infiltration:
    type: airflow
    default: 0 cfm
    help: The airflow through the machinery room with its ventilation off.
  risk.chiller.dispersed_share:
    type: fraction
    default: 1
    help: The share of large leaks that fill the room, where one can. The study's 0.25 is for a mix of rooms.
  risk.chiller.restricted_airflow:
    type: boolean
    default: true
    help: Whether screens, walls or a pit hinder the wind around an outdoor chiller.
  risk.chiller.flammable_time:
    type: time
    if_absent: The longest flammable time is computed for the room and its ventilation.
    valid_up_to: [equipment.charge]
    valid_for: [equipment.refrigerant.name, spaces.area, spaces.height, spaces.volume, spaces.ventilation, spaces.air_changes]
    help: How long a large leak stays flammable in the ventilated room, or outdoors behind screens.
    example: 2 h
  risk.chiller.unventilated_flammable_time:
    type: time
    if_absent: The longest flammable time is computed for the room and its infiltration.
    valid_up_to: [equipment.charge]
    valid_for: [equipment.refrigerant.name, spaces.area, spaces.height, spaces.volume, spaces.ventilation, spaces.air_changes]
    help: The same with the room's ventilation off.
    example: 6.7 h
  risk.chiller.error_factor:
    type: number
    min: 1
    max: 100
    default: 3
    help: The 95th percentile over the median of each estimate, for the band alone. The study gives none; 3 is an assumption.

  risk.chiller.ventilated.spark: &coincidence
    type: fraction
    if_absent: The chance that a cloud meets this source is computed from the flammable time.
    help: The chance that a cloud meets this source, given outright.
  risk.chiller.ventilated.hot_surface: *coincidence
  risk.chiller.ventilated.boiler: *coincidence
  risk.chiller.ventilated.tools: *coincidence
  risk.chiller.ventilated.lighter: *coincidence
  risk.chiller.unventilated.spark: *coincidence
  risk.chiller.unventilated.hot_surface: *coincidence
  risk.chiller.unventilated.boiler: *coincidence
  risk.chiller.unventilated.tools: *coincidence
  risk.chiller.unventilated.lighter: *coincidence

  risk.flammable_time:
    type: time
    computed: true
    help: The longest that any leak rate keeps a room flammable, by the two-strata model. For fault trees.
  risk.unventilated_flammable_time:
    type: time
    computed: true
    help: The same with only risk.chiller.infiltration for ventilation.
