fields:
  equipment.system:
    label: kind of system
    type: choice
    choices: [direct, open-spray, pressurised-open-spray, indirect-closed, indirect-vented, double-indirect]
    if_absent: The system class is taken as declared.
    help: How the refrigerant's cold or heat reaches the room. Pressurised means above the refrigerant's pressure.
  equipment.least_airflow_share:
    type: fraction
    default: 0
    help: The least share of its full airflow that any room of a ducted system can get.
  equipment.duct_air_speed:
    type: speed
    default: 0 m/s
    help: The proven air speed over hot surfaces in the duct.
    design_choice: {effort: 1, up_to: 20 m/s, says: "a proven air speed of at least {value}"}
  equipment.refrigerant.lfl_factor:
    label: LFL factor
    type: number
    above: 0
    max: 2
    if_absent: For a small charge, the factor is taken from the refrigerant's LFL. For a larger one, it is asked for.
    help: The factor of Table 7-3, for a class 2L refrigerant that the table here lacks.
  equipment.refrigerant.saturation_pressure_low:
    type: pressure
    help: The saturation pressure at 80 °F, for a refrigerant that the saturation table lacks.
  equipment.refrigerant.saturation_pressure_high:
    type: pressure
    help: The saturation pressure at the high side's design temperature, for such a refrigerant.
  equipment.low_side_design_pressure:
    type: pressure
    min: 0 psig
    help: The design pressure of the low side.
    example: 250 psig
    design_choice: {effort: 3, up_to: 20 MPa(g), says: "a low-side design pressure of at least {value}"}
  equipment.condenser:
    type: choice
    choices: [air-cooled, water-cooled, evaporative]
    help: How the condenser is cooled.
  equipment.leaving_water_temperature:
    type: temperature
    max: 100 °C
    help: The design temperature of the water that leaves the condenser.
    example: 95 °F
  equipment.cut_out_pressure:
    type: pressure
    if_absent: The cut-out's setting is left to be confirmed.
    help: The setting of the high-pressure cut-out, where a relief valve is fitted.
    example: 490 psig
    design_choice: {effort: 1, down_to: 100 kPa(g), says: "a cut-out at no more than {value}"}

  installation.under_ashrae_15_2:
    label: built to ASHRAE 15.2
    type: boolean
    default: false
    help: Whether the system serves one dwelling and is built to ASHRAE 15.2 instead.
  installation.authority_approval:
    type: boolean
    default: false
    help: Whether the authority having jurisdiction has approved this use of a flammable refrigerant.
  installation.total_flammable_charge:
    type: mass
    safer: higher
    if_absent: No other system on the site holds a class 2 or 3 refrigerant.
    help: All the class 2 and 3 refrigerant on the site.
    example: 300 lb
    in_project:
      sum: if refrigerant.flammability_class in ["2", "3"] then equipment.quantity * equipment.charge else 0 kg
  installation.design_dry_bulb:
    type: temperature
    max: 70 °C
    help: The site's summer design dry-bulb temperature.
    example: 95 °F
  installation.design_wet_bulb:
    type: temperature
    max: 50 °C
    help: The site's summer design wet-bulb temperature.
    example: 75 °F
  installation.floors_crossed:
    type: count
    if_absent: Whether refrigerant pipes cross floors is left to be confirmed.
    help: The number of floors that refrigerant pipes pass through.
    example: 0
  installation.shelter_opening:
    type: area
    if_absent: Outdoor equipment stands in the open, not under a shelter.
    help: The free area of the openings of a shelter over outdoor equipment.
    example: 30 ft2
    design_choice: {effort: 2, up_to: 1000 m2, says: "openings in the shelter of at least {value}"}

  spaces.occupied:
    type: boolean
    safer: higher
    default: true
    help: Whether people are, or can be, in the room.
  spaces.pipes_only:
    type: boolean
    default: false
    help: Whether the room holds nothing but continuous or tested pipe.
  spaces.laboratory:
    type: boolean
    safer: lower
    default: false
    help: Whether the room is a laboratory with more than 100 ft² for each person.
  spaces.refrigerated:
    type: boolean
    safer: lower
    default: false
    help: Whether the room is a refrigerated room or process area that claims the industrial path.
  spaces.default_charge:
    symbol: M_def
    of_refrigerant: true
    type: mass
    above: 0 kg
    valid_for: [spaces.area, equipment.mounting, equipment.release_height]
    if_absent: A small charge is held to the least default charge. For a larger one, the value is asked for.
    help: The default charge for this floor area and release height, from Table 7-1 or 7-2 of your copy of ASHRAE 15.
    example: 4 lb

  mitigation.action_time:
    type: time
    help: How long after the detector's signal the fans, dampers and valves have acted.
    example: 15 s
    design_choice: {effort: 1, down_to: 1 s, says: "action within {value} of the signal"}
  mitigation.loss_while_closing:
    type: mass
    of_refrigerant: true
    help: What leaks between detection and the closing of the shut-off valves.
    example: 0.1 lb
    design_choice: {effort: 1, one_of: {50 g: a loss of at most 50 g while the valves close}}
  mitigation.isolated_charge:
    type: mass
    of_refrigerant: true
    valid_up_to: [equipment.charge]
    help: What the pipes and coils on the leak's side of the valves hold, in the worst operating mode.
    example: 2 lb
    design_choice: {effort: 2, down_to: 1 g, says: "at most {value} behind the valves"}
    if_absent: The releasable charge is not worked out from it. ASHRAE 15 asks for it.

  ignition_sources.safeguard:
    type: choice
    choices: [none, hood, ducted-air, detector-interlock]
    default: none
    help: What keeps a machinery room's air from a burner or hot surface, or stops it on a leak.
  ignition_sources.in_duct:
    type: boolean
    formula: source.part_of_equipment and source.exposed
    help: Whether the source is in the air stream of a ducted system.

  pressure_vessels:
    type: list
    item: vessel
    if_absent: Pressure relief is left to be confirmed.
    help: Each pressure vessel with its relief device. Vessels that share a device are one item, their sizes summed.
  pressure_vessels.name:
    type: text
    help: What the report calls the vessel.
  pressure_vessels.diameter:
    symbol: D
    type: length
    above: 0 m
    help: The outside diameter.
    example: 1 ft
  pressure_vessels.length:
    symbol: L
    type: length
    above: 0 m
    help: The length.
    example: 4 ft
  pressure_vessels.near_combustibles:
    type: boolean
    default: true
    help: Whether anything combustible is within 20 ft.
  pressure_vessels.limited_charge_cascade:
    type: boolean
    default: false
    help: Whether the vessel is on the low side of a cascade system with a limited charge.
  pressure_vessels.capacity_factor:
    type: quantity
    unit: lb/min/ft2
    above: 0 lb/min/ft2
    help: The relief capacity factor f, from your copy of ASHRAE 15.
    example: 1.6 lb/min/ft2
  pressure_vessels.design_pressure:
    type: pressure
    help: The vessel's design pressure.
    example: 450 psig
  pressure_vessels.set_pressure:
    type: pressure
    above: 0 psig
    help: The relief device's set pressure.
    example: 450 psig
    design_choice: {effort: 1, down_to: 100 kPa(g), says: "a set pressure of at most {value}"}
  pressure_vessels.relief_capacity:
    type: mass flow
    above: 0 lb/min
    help: The relief device's rated capacity, in air.
    example: 30 lb/min
    design_choice: {effort: 2, up_to: 100000 lb/min, says: "a relief capacity of at least {value}"}
  pressure_vessels.rupture_disk:
    type: boolean
    default: false
    help: Whether the device is a rupture disk alone.
  pressure_vessels.vent_diameter:
    type: length
    above: 0 m
    help: The inside diameter of the vent pipe.
    example: 1.05 in
    design_choice: {effort: 2, up_to: 1 m, says: "a vent pipe of at least {value} inside"}
  pressure_vessels.vent_length:
    type: length
    help: The equivalent length of the vent pipe.
    example: 30 ft
    design_choice: {effort: 2, down_to: 1 m, says: "a vent pipe no longer than {value}"}
  pressure_vessels.vent_friction:
    type: number
    above: 0
    max: 1
    help: The Moody friction factor of the vent pipe.
    example: 0.02
  pressure_vessels.discharge_height:
    type: length
    help: The vent outlet's height above the ground.
    example: 15 ft
    design_choice: {effort: 2, up_to: 100 m, says: "an outlet at least {value} above the ground"}
  pressure_vessels.discharge_distance:
    type: length
    help: The vent outlet's distance from the nearest window, air inlet or exit.
    example: 20 ft
    design_choice: {effort: 2, up_to: 100 m, says: "an outlet at least {value} from any opening"}
