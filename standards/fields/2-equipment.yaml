fields:
  equipment.type:
    type: choice
    choices:
      [split, multi-split, vrf, packaged, portable, window, rooftop, monobloc, heat-pump, dehumidifier,
       cabinet, refrigerator, condensing-unit, chiller, other]
    help: The kind of equipment.
  equipment.application:
    type: choice
    choices: [comfort, commercial-refrigeration, household-refrigeration, industrial, vehicle]
    help: What the equipment is for. Comfort is heating or cooling for people.
  equipment.refrigerant:
    type: section
    item: refrigerant
    shorthand: name
    help: A designation such as R-290, or a name with the properties of an unlisted refrigerant.
  equipment.charge:
    type: mass
    above: 0 kg
    help: The charge of the largest independent circuit, factory and field charge together.
    example: 300 g
    headers:
      [refrigerant charge, total charge, total refrigerant charge, system charge, charge amount, charge size,
       refrigerant mass, mass of refrigerant, refrigerant amount, amount of refrigerant, refrigerant quantity,
       refrigerant qty, refrigerant weight, refrigerant charge amount, refrigerant, füllmenge, fuellmenge,
       kältemittelmenge, kältemittelfüllmenge, kältemittel füllmenge, kältemittel menge, kältemittelfüllung,
       füllgewicht, gesamtfüllmenge, kältemittel, charge de réfrigérant, charge en réfrigérant, charge de fluide,
       charge en fluide, charge de fluide frigorigène, charge en fluide frigorigène, quantité de fluide,
       poids de fluide,       quantité de réfrigérant, charge totale, réfrigérant, carga, carga de refrigerante, carga refrigerante,
       cantidad de refrigerante, carga total, refrigerante, 冷媒量, 冷媒充填量, 冷媒充てん量, 冷媒封入量, 充填量, 封入量, 冷媒]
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
    headers:
      [mounting type, mounting position, mount, montage, montageart, type de montage, montaje, tipo de montaje,
       設置形態, 設置方式, 据付形態]
  equipment.release_height:
    type: length
    max: 50 m
    if_absent: The reference height for the mounting is used.
    help: The lowest height at which a leak can enter the room. It overrides the mounting.
    example: 1.8 m
    headers:
      [installation height, mounting height, installed height, height of installation, einbauhöhe, montagehöhe,
       installationshöhe, "hauteur d'installation", hauteur de montage, hauteur de pose, altura de instalación,
       altura de montaje, 設置高さ, 据付高さ, 取付高さ, 漏えい高さ]
  equipment.sealed:
    type: boolean
    help: Whether the circuit is sealed in the factory, with permanent joints only.
  equipment.listed:
    type: boolean
    help: Whether the equipment is listed to its product standard and installed as listed.
  equipment.circulation:
    type: choice
    choices: [none, continuous, on-detection]
    default: none
    help: Whether the unit's fan stirs the room, always or once a leak is detected.
  equipment.circulation_airflow:
    type: airflow
    if_absent: A credit for the fan needs its airflow to be given or confirmed.
    help: The least airflow of that fan.
    example: 600 m3/h
  equipment.ducted:
    type: boolean
    default: false
    help: Whether ducts carry the unit's air. If so, release_height is the lowest duct opening.
  equipment.ducts_are_credited:
    type: boolean
    computed: true
    help: Whether every charge standard relies on the ducts to spread a leak, or has their evidence. Only a companion pack can read it.
  equipment.self_contained:
    type: boolean
    formula: not equipment.has_remote_parts and equipment.type not in ["condensing-unit", "heat-pump", "other"]
    help: Whether the whole circuit is in one casing, with no refrigerant pipes joined on site.
  equipment.has_remote_parts:
    type: boolean
    computed: true
    formula: equipment.type in ["split", "multi-split", "vrf"]
    help: Whether the type of equipment has an indoor unit apart from its outdoor unit.
  equipment.enhanced_tightness:
    type: boolean
    default: false
    help: Whether the system is built for the routes that assume a small leak only (IEC GG.10, EN 378 C.3).
  equipment.design_pressure:
    type: pressure
    min: 0 psig
    if_absent: The design pressure is left to the equipment's listing.
    help: The design pressure of the high side.
    example: 4.2 MPa(g)
