fields:
  equipment.sorption:
    type: boolean
    default: false
    help: Whether the system works by absorption or adsorption.
  equipment.refrigerant.en_rcl:
    label: RCL of EN 378
    type: concentration
    above: 0 kg/m3
    max: 1 kg/m3
    help: The RCL of EN 378's alternative route, for a refrigerant that its table lacks.
  equipment.refrigerant.odl:
    label: ODL
    symbol: ODL
    type: concentration
    above: 0 kg/m3
    max: 2 kg/m3
    help: The oxygen deprivation limit, for a refrigerant that the alternative route's table lacks.
  installation.upper_floor_without_exit:
    type: boolean
    help: Whether a room that a leak can reach is on an upper floor with no emergency exit.
  installation.sparsely_occupied:
    type: boolean
    default: false
    help: Whether there is less than one person for every 10 m².
  installation.emergency_exits:
    type: boolean
    default: false
    help: Whether the rooms have emergency exits.
  installation.restricted_movement:
    type: boolean
    formula: installation.occupancy in ["institutional", "mixed"]
    help: Whether people there cannot move freely, so that an alarm alone does not protect them.
  enclosure.location_class:
    type: choice
    choices: [I, II, III]
    default: I
    help: The location class of the place where the ventilated enclosure stands.
  machinery_room.main_alarm_set_point:
    type: volume fraction
    above: 0 ppm
    help: The ammonia concentration of the main alarm.
    example: 30000 ppm
