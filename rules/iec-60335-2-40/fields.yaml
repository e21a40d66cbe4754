fields:
  equipment.air_reach:
    label: height that the fan reaches
    symbol: h_ra
    type: length
    help: The height that the circulation fan's jet reaches, from the manufacturer.
    example: 2.2 m
    design_choice: {effort: 1, up_to: 2.2 m, says: "a jet that reaches at least {value} high"}
  equipment.indoor_units:
    label: number of indoor units
    symbol: n
    type: count
    min: 1
    default: 1
    help: The number of indoor units on the circuit.
  equipment.refrigerant.hot_surface_limit:
    type: temperature
    if_absent: No hot-plate test is claimed for the refrigerant.
    help: The surface temperature that the hot-plate test allows for a class 2L refrigerant.
  ignition_sources.breaks_three_phases:
    type: boolean
    default: false
    help: Whether the switch breaks all three phases.
