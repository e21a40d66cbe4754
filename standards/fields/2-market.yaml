fields:
  dates.placed_on_market:
    label: date of placing on the market
    open_name: true
    type: date
    formula: given_or(dates.installed, max(dates.of_report, given_or(dates.manufactured, dates.of_report)))
    help: The day on which the equipment is imported or first supplied. In the US it is the day of sale, and for an export that of the export.
    example: 2027-03-01
    headers: [placed on market, placed on the market, date of sale, inverkehrbringen, mise sur le marché, comercialización]
  dates.manufactured:
    label: date of manufacture
    open_name: true
    type: date
    formula: dates.placed_on_market
    help: The day on which it was made or, if that is later, imported. For a system, that of its newest compressor, condenser or evaporator.
    example: 2026-11-15
    headers: [date of manufacture, manufacturing date, herstelldatum, date de fabrication, fecha de fabricación, 製造日]
    must:
      - hold: dates.manufactured <= min(dates.placed_on_market, dates.installed)
        otherwise: is after the day on which the equipment is placed on the market or installed
  dates.installed:
    label: date of installation
    open_name: true
    type: date
    formula: max(dates.of_report, dates.placed_on_market)
    help: The day on which the circuit is finished and fully charged.
    example: 2027-04-01
    headers: [installation date, date of installation, installationsdatum, "date d'installation", fecha de instalación, 設置日]
  dates.of_report:
    label: date of the report
    open_name: true
    type: date
    computed: true
    default: today
    help: The date of the report, which stands in for a date that the design does not give.

  equipment.rated_capacity:
    open_name: true
    type: power
    above: 0 kW
    help: The greatest rated capacity. If those for heating and for cooling lie on either side of a limit, give both as a range.
    example: 12 kW
    headers: [nominal capacity, nennleistung, puissance nominale, capacidad nominal, 定格能力]
  equipment.medium:
    open_name: true
    type: choice
    choices: [air-to-air, air-to-water, other]
    spellings:
      air-to-air: [air/air, luft/luft, aire/aire]
      air-to-water: [air/water, outdoor air/water, luft/wasser, air/eau, aire/agua]
      other: [brine/water, water/water, water/air, brine/water and water/water, sole/wasser, wasser/wasser]
    formula: >
      if equipment.type in ["hydrobox", "water-heater"] then "air-to-water"
      else if equipment.type in ["vrf", "furnace-coil"] then "air-to-air"
      else as_given(equipment.medium)
    help: Where an air conditioner or heat pump takes its heat from, and what it heats or cools. Ground and water sources are other.
    example: air-to-air
  equipment.hermetic_label:
    open_name: true
    type: boolean
    default: false
    help: Whether the circuit is hermetically sealed in the factory, with tested joints, and its label says so.
  equipment.use:
    open_name: true
    type: choice
    computed: true
    choices: [comfort, commercial-refrigeration, household-refrigeration, industrial, vehicle]
    formula: >
      if equipment.type in ["packaged", "chiller", "other"] then equipment.application
      else given_or(equipment.application,
                    if equipment.type == "refrigerator" then "household-refrigeration"
                    else if equipment.is_cold_box or equipment.type == "condensing-unit" then "commercial-refrigeration"
                    else "comfort")
    help: The application as the laws take it. If none is given, it follows from the type.
  equipment.is_cold_box:
    open_name: true
    type: boolean
    computed: true
    formula: equipment.type in ["cabinet", "refrigerator", "walk-in"]
    help: Whether the type of equipment keeps goods cold.
  equipment.is_factory_made:
    open_name: true
    type: boolean
    computed: true
    formula: >
      if equipment.type in ["heat-pump", "walk-in", "other"] then as_given(equipment.self_contained)
      else equipment.type in ["portable", "window", "monobloc", "dehumidifier", "refrigerator"]
           or (equipment.self_contained and not equipment.has_remote_parts)
    help: Whether the equipment is self-contained. Where its type does not tell, that is asked for.

  equipment.us_subsector:
    open_name: true
    label: subsector
    type: choice
    choices:
      [air-conditioning, vrf, dehumidifier, comfort-chiller, data-centre, household-refrigerator, stand-alone, vending,
       remote-condensing-unit, supermarket, cold-store, small-ice-machine, large-ice-machine, remote-ice-machine,
       food-dispensing, remote-food-dispensing, ice-cream-maker, ice-rink, process-chiller, process-cooling,
       intermodal-container, road-or-marine-transport, other]
    formula: >
      if equipment.use == "household-refrigeration" then "household-refrigerator"
      else if equipment.use == "comfort" and equipment.type == "vrf" then "vrf"
      else if equipment.use == "comfort" and equipment.type == "dehumidifier" then "dehumidifier"
      else if equipment.use == "comfort" and equipment.type == "chiller" then "comfort-chiller"
      else if equipment.use == "comfort" and equipment.type == "water-heater" then "other"
      else if equipment.use == "comfort" and not equipment.is_cold_box and equipment.type != "other" then "air-conditioning"
      else if equipment.use == "commercial-refrigeration" and equipment.is_cold_box and equipment.is_factory_made then "stand-alone"
      else if equipment.use == "commercial-refrigeration" and equipment.type == "condensing-unit" then "remote-condensing-unit"
      else if equipment.use == "industrial" and equipment.type == "chiller" then "process-chiller"
      else as_given(equipment.us_subsector)
    help: >
      The subsector in US law. Air conditioning is residential or light commercial, heat pumps included. A small ice machine is
      self-contained, and makes at most 1,000 lb a day in batches or 1,200 lb continuously. An ice-cream maker is one under UL 621.
    example: air-conditioning
