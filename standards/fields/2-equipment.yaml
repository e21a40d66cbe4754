fields:
  equipment.type:
    label: kind of equipment
    type: choice
    choices:
      [split, multi-split, vrf, packaged, portable, window, rooftop, monobloc, heat-pump, dehumidifier,
       ptac, water-heater, furnace-coil, hydrobox, cabinet, refrigerator, walk-in, condensing-unit, chiller, other]
    help: The kind of equipment. A hydrobox is the indoor part of a split system that heats or cools water.
  equipment.application:
    type: choice
    choices: [comfort, commercial-refrigeration, household-refrigeration, industrial, vehicle]
    help: What the equipment is for. Comfort is heating, cooling or hot water for people.
  equipment.refrigerant:
    type: section
    item: refrigerant
    shorthand: name
    help: A designation such as R-290, or a name with the properties of an unlisted refrigerant.
  equipment.charge:
    symbol: m_c
    type: mass
    safer: higher
    above: 0 kg
    help: The charge of the largest independent circuit, factory and field charge together.
    example: 300 g
    parts:
      [equipment.factory_charge, equipment.pipe_length, equipment.precharged_length, equipment.additional_charge,
       equipment.accessory_charge, equipment.pipes]
    formula: equipment.summed_charge
    must:
      - hold: not given(equipment.factory_charge) or equipment.charge >= 99.5 % * equipment.summed_charge
        otherwise: is less than the factory charge and what is added to it; correct it, or leave it out
    design_choice: {effort: 4, alone: true, down_to: 1 g, says: "a charge of at most {value}"}
    headers:
      [refrigerant charge, total charge, total refrigerant charge, system charge, charge amount, charge size,
       refrigerant mass, mass of refrigerant, refrigerant amount, amount of refrigerant, refrigerant quantity,
       refrigerant qty, refrigerant weight, refrigerant charge amount, refrigerant, füllmenge, fuellmenge,
       kältemittelmenge, kältemittelfüllmenge, kältemittel füllmenge, kältemittel menge, kältemittelfüllung,
       füllgewicht, gesamtfüllmenge, kältemittel, charge de réfrigérant, charge en réfrigérant, charge de fluide,
       charge en fluide, charge de fluide frigorigène, charge en fluide frigorigène, quantité de fluide,
       poids de fluide, quantité de réfrigérant, charge totale, réfrigérant, carga, carga de refrigerante, carga refrigerante,
       cantidad de refrigerante, carga total, refrigerante, 冷媒量, 冷媒充填量, 冷媒充てん量, 冷媒封入量, 充填量, 封入量, 冷媒]
  equipment.factory_charge:
    open_name: true
    type: mass
    above: 0 kg
    if_absent: The charge is given as a whole.
    help: The charge that the equipment comes with. Give it, with what is added on site, in place of the charge.
    example: 2.4 kg
    headers: [precharge, pre-charge, base charge, werksfüllung, charge d'usine, carga de fábrica, 出荷時冷媒量]
  equipment.pipe_length:
    open_name: true
    type: length
    adds_up: true
    max: 10 km
    if_absent: Equipment in one casing has no line set. For other equipment, its length or its pipes are asked for.
    help: The whole length of the liquid pipes, of all branches together.
    example: 50 m
    headers: [line set length, lineset length, piping length, leitungslänge, longueur de tuyauterie, longitud de tubería, 配管長]
    design_choice: {effort: 3, alone: true, down_to: 1 m, says: "a line set of at most {value}"}
    must:
      - hold: not given(equipment.pipes) or equipment.pipe_length <= 1.01 * sum(line_pipe.length for line_pipe in equipment.pipes) or given(equipment.additional_charge)
        otherwise: is more than the listed pipes together; list them all, or give additional_charge for this length
  equipment.precharged_length:
    open_name: true
    label: pre-charged length
    type: length
    max: 10 km
    default: 0 m
    help: The part of pipe_length for which the factory charge is enough.
    example: 30 m
  equipment.additional_charge:
    open_name: true
    type: mass per length
    above: 0 g/m
    if_absent: No charge is added for pipe_length, if the pipes are listed by size.
    help: What the manual adds for each length of pipe beyond the pre-charged length.
    example: 20 g/m
    must: &added
      - {hold: given(equipment.factory_charge), otherwise: "is added to a factory_charge, which is not given"}
  equipment.accessory_charge:
    open_name: true
    type: mass
    adds_up: true
    default: 0 kg
    help: What the manual adds for indoor units, branch boxes and other accessories.
    example: 0.3 kg
    must: *added
  equipment.pipes:
    type: list
    item: line_pipe
    if_absent: The line set is given by pipe_length.
    help: The liquid pipes by size, where each size has its own rate. All of their length is charged.
  equipment.pipes.name:
    type: text
    if_absent: The pipe is named by its place in the list.
    help: The size of the pipe, or what else the report calls it.
    example: 9.52 mm
  equipment.pipes.length:
    label: length of a listed pipe
    type: length
    adds_up: true
    max: 10 km
    help: The length of the pipes of this size.
    example: 25 m
    must: *added
  equipment.pipes.additional_charge:
    label: its rate
    type: mass per length
    above: 0 g/m
    help: What the manual adds for each length of this pipe.
    example: 59 g/m
  equipment.line_set_charge:
    label: charge for the line set
    type: mass
    computed: true
    formula: >
      if given(equipment.additional_charge)
         or (not given(equipment.pipes) and (given(equipment.pipe_length) or not equipment.self_contained))
      then max(equipment.pipe_length - equipment.precharged_length, 0 m) * equipment.additional_charge else 0 kg
    help: What is added for pipe_length.
  equipment.listed_pipes_charge:
    label: charge for the listed pipes
    type: mass
    computed: true
    formula: >
      if given(equipment.pipes) then sum(line_pipe.length * line_pipe.additional_charge for line_pipe in equipment.pipes)
      else 0 kg
    help: What is added for the pipes that are listed by size.
  equipment.summed_charge:
    type: mass
    computed: true
    formula: equipment.factory_charge + equipment.line_set_charge + equipment.listed_pipes_charge + equipment.accessory_charge
    help: The factory charge and all that is added to it.
  equipment.quantity:
    label: number of units
    open_name: true
    type: count
    min: 1
    default: 1
    help: The number of like units, each with its own circuit of this charge.
  equipment.safety_group:
    of_refrigerant: true
    type: choice
    choices: [A1, A2L, A2, A3, B1, B2L, B2, B3]
    if_absent: No rating plate is compared with the refrigerant's safety group.
    help: The safety group on the rating plate.
  equipment.mounting:
    type: choice
    choices: [floor, window, wall, ceiling]
    help: Where the indoor part is mounted.
    design_choice: {effort: 3, alone: true, one_of: {wall: a wall unit, ceiling: a ceiling unit}}
    headers:
      [mounting type, mounting position, mount, montage, montageart, type de montage, montaje, tipo de montaje,
       設置形態, 設置方式, 据付形態]
  equipment.release_height:
    symbol: h_0
    type: length
    safer: lower
    max: 50 m
    if_absent: The reference height for the mounting is used.
    help: The lowest height at which a leak can enter the room. It overrides the mounting.
    goes_with: [equipment.mounting]
    example: 1.8 m
    design_choice: {effort: 2, alone: true, up_to: 2.5 m, says: "a release height of at least {value}"}
    headers:
      [installation height, mounting height, installed height, height of installation, einbauhöhe, montagehöhe,
       installationshöhe, "hauteur d'installation", hauteur de montage, hauteur de pose, altura de instalación,
       altura de montaje, 設置高さ, 据付高さ, 取付高さ, 漏えい高さ]
  equipment.sealed:
    label: factory-sealed circuit
    type: boolean
    help: Whether the circuit is sealed in the factory, with permanent joints only.
  equipment.movable:
    open_name: true
    type: boolean
    if_absent: Only a portable unit is taken to be movable. For a dehumidifier, it is asked for where it matters.
    help: Whether the unit is made to be moved about, and is not fixed in its place.
  equipment.is_movable:
    type: boolean
    computed: true
    formula: >
      equipment.type == "portable" or (given(equipment.movable) and equipment.movable)
    help: Whether the unit is portable, or is said to be movable.
  equipment.may_be_movable:
    type: boolean
    computed: true
    formula: if equipment.type == "dehumidifier" then equipment.movable else equipment.is_movable
    help: The same, but unknown for a dehumidifier that does not say.
  equipment.listed:
    label: listed to its product standard
    type: boolean
    design_choice: {effort: 3, one_of: {true: equipment that is listed}}
    help: Whether the equipment is listed to its product standard and installed as listed.
  equipment.circulation:
    label: circulation fan
    type: choice
    choices: [none, continuous, on-detection]
    default: none
    help: Whether the unit's fan stirs the room, always or once a leak is detected.
    design_choice:
      effort: 3
      one_of: {on-detection: a fan that starts on detection, continuous: a fan that always runs}
  equipment.circulation_airflow:
    symbol: Q
    type: airflow
    safer: lower
    if_absent: A credit for the fan needs its airflow to be given or confirmed.
    help: The least airflow of that fan.
    example: 600 m3/h
    design_choice: {effort: 1, up_to: 100000 m3/h, says: "a circulation airflow of at least {value}"}
  equipment.ducted:
    type: boolean
    default: false
    help: Whether ducts carry the unit's air. If so, release_height is the lowest duct opening.
  equipment.ducts_are_credited:
    type: boolean
    computed_as: {credit_met: duct-credit}
    help: Whether every charge standard relies on the ducts to spread a leak, or has their evidence. Only a companion pack can read it.
  equipment.self_contained:
    type: boolean
    formula: not equipment.has_remote_parts and equipment.type not in ["walk-in", "condensing-unit", "heat-pump", "other"]
    help: Whether the whole circuit is in one casing, with no refrigerant pipes joined on site.
  equipment.has_remote_parts:
    type: boolean
    computed: true
    formula: equipment.type in ["split", "multi-split", "vrf", "furnace-coil", "hydrobox"]
    help: Whether the type of equipment has an indoor unit apart from its outdoor unit.
  equipment.enhanced_tightness:
    type: boolean
    default: false
    help: Whether the system is built for the routes that assume a small leak only (IEC GG.10, EN 378 C.3).
    design_choice: {effort: 3, one_of: {true: a system built for enhanced tightness}}
  equipment.design_pressure:
    symbol: p_d
    type: pressure
    min: 0 psig
    if_absent: The design pressure is left to the equipment's listing.
    help: The design pressure of the high side.
    example: 4.2 MPa(g)
    design_choice: {effort: 3, up_to: 20 MPa(g), says: "a design pressure of at least {value}"}
