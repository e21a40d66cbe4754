fields:
  installation.zone:
    label: hazardous zone
    type: choice
    choices: ["2", "1", "0"]
    if_absent: The equipment's category alone says which faults count.
    help: The hazardous zone at the equipment. In zone 2 a flammable mixture is rare and brief.
  equipment.category:
    label: equipment category
    type: choice
    choices: [3G, 2G, 1G]
    formula: if installation.zone == "2" then "3G" else if installation.zone == "1" then "2G" else "1G"
    help: The equipment category, if it is not simply the one that the zone needs.

  ignition_sources.occurs:
    type: choice
    choices: [normal-operation, expected-malfunction, rare-malfunction]
    default: normal-operation
    help: The mildest condition in which the source can arise, once its measures are in place.
  ignition_sources.heats_gas:
    type: boolean
    default: true
    help: Whether gas can be heated to the temperature of the hot surface.
  ignition_sources.temperature_class:
    type: choice
    choices: [T1, T2, T3, T4, T5, T6]
    help: The temperature class on the part's certificate.
  ignition_sources.gas_group:
    type: choice
    choices: [IIA, IIB, IIC]
    help: The gas group on the part's certificate.
  ignition_sources.measure:
    type: text
    if_absent: No protective measure is claimed.
    help: The measure that makes the source harmless, for a kind that has no numeric limit.
  ignition_sources.power:
    type: power
    help: The power of a radio transmitter or of a beam of light.
    example: 100 mW
  ignition_sources.intensity:
    type: power per area
    if_absent: No credit is taken for a low intensity of light.
    help: The intensity of light or ultrasound.
    example: 1 mW/mm2
  ignition_sources.frequency:
    type: frequency
    if_absent: A radio transmitter is taken to work between 9 kHz and 30 GHz. For ultrasound it is asked for.
    help: The frequency of ultrasound, or of a radio transmitter.
    example: 40 kHz
  ignition_sources.rubbing_speed:
    type: speed
    if_absent: No credit is taken for slow contact.
    help: The highest speed at which parts can rub.
    example: 0.5 m/s
  ignition_sources.insulating_area:
    type: area
    if_absent: No credit is taken for a small insulating surface.
    help: The area of an insulating surface that can be charged.
    example: 4000 mm2
  ignition_sources.coating_thickness:
    type: length
    if_absent: No credit is taken for a thin coating.
    help: The thickness of an insulating coat on earthed metal.
    example: 0.2 mm
  ignition_sources.transferred_charge:
    type: electric charge
    if_absent: No credit is taken for a charging test.
    help: The largest charge transferred in a discharge test.
    example: 10 nC
  ignition_sources.surface_resistance:
    type: resistance
    if_absent: No credit is taken for a dissipative surface.
    help: The surface resistance at 50 % humidity.
    example: 0.5 Gohm
  ignition_sources.dry_surface_resistance:
    type: resistance
    if_absent: No credit is taken for a surface that dissipates in dry air.
    help: The surface resistance at 30 % humidity.
    example: 50 Gohm
  ignition_sources.earth_resistance:
    type: resistance
    if_absent: No credit is taken for earthing.
    help: A metal part's resistance to earth.
    example: 10 ohm
