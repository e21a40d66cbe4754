fields:
  installation.location:
    type: choice
    choices: [occupied-space, machinery-room, outdoors, ventilated-enclosure]
    if_absent: The equipment is taken to be indoors, and a rule that must know more asks for it.
    help: >
      Where the parts that hold refrigerant are. It is machinery-room if any part is in one; else
      occupied-space if any part is in a room for people.
    must:
      - hold: installation.location != "machinery-room" or any(space.machinery_room for space in spaces)
        otherwise: 'needs one of the spaces to be marked "machinery_room: true"'
  installation.occupancy:
    type: choice
    choices: [residential, commercial, public-assembly, large-mercantile, institutional, industrial, mixed]
    help: >
      The ASHRAE 15 class of the building, or of one with an opening within 20 ft of outdoor
      equipment. Institutional means that people cannot leave unaided. Mixed counts as the strictest.
  installation.probability:
    label: system class by probability
    type: choice
    choices: [high, low]
    if_absent: A chiller or monobloc is taken to serve rooms through a liquid. ASHRAE 15 asks for the class.
    help: The ASHRAE 15 system class. High means that a leak can reach occupied space.
  installation.access:
    label: access category
    type: choice
    choices: [a, b, c]
    help: The EN 378 access category, the strictest that applies (a general, b supervised, c authorised).
  installation.location_class:
    type: choice
    choices: [I, II, III, IV]
    if_absent: A chiller or monobloc outdoors is in class III. For other equipment, EN 378 asks for the class.
    help: >
      The EN 378 location class. I is all in occupied space; II has compressors and vessels outdoors
      or in a machinery room; III has everything there; IV is all in a ventilated enclosure.
  installation.below_ground:
    type: boolean
    help: Whether the equipment, or a room that a leak can reach, is below ground.
  installation.altitude:
    type: length
    min: -500 m
    max: 6000 m
    if_absent: The site is taken to be at sea level.
    help: The site's height above sea level.
    example: 200 m

  spaces:
    label: rooms
    type: list
    item: space
    help: Every room that a leak can reach. Each is checked.
  spaces.name:
    type: text
    if_absent: The room is named by its place in the list.
    help: What the report calls the room.
    example: Bedroom
    headers:
      [room name, raumname, raumbezeichnung, nom de la pièce, nombre de la sala, 室名, 部屋名]
  spaces.area:
    label: floor area
    symbol: A
    type: area
    safer: lower
    above: 0 m2
    help: The floor area.
    example: 17 m2
    headers:
      [room area, floor area, room floor area, room size, floor space, zone area, area served, raumgröße, aufstellfläche,
       fläche, raumfläche, grundfläche, bodenfläche, raum fläche,
       surface, surface au sol, surface de la pièce, surface du local, superficie, superficie del local,
       superficie de la sala, superficie de la habitación, área de la sala, 床面積, 部屋面積, 室面積, 面積]
    design_choice: {effort: 5, alone: true, up_to: 100000 m2, says: "a floor area of at least {value}"}
  spaces.height:
    label: room height
    symbol: H
    type: length
    safer: lower
    above: 0 m
    max: 100 m
    if_absent: The room is taken to be as high as a formula assumes. A rule that needs its volume asks for it.
    help: The height from floor to ceiling. A ceiling void counts only if it carries the unit's air.
    example: 2.5 m
    headers:
      [room height, ceiling height, höhe, raumhöhe, deckenhöhe, raum höhe, hauteur, hauteur sous plafond,
       hauteur de la pièce, hauteur du local, altura, altura del techo, altura del local, altura de la sala, 天井高,
       天井高さ, 部屋高さ, 高さ]
    must:
      - hold: equipment.release_height <= space.height
        otherwise: is lower than the release_height
  spaces.volume:
    label: room volume
    symbol: V
    type: volume
    safer: lower
    above: 0 m3
    formula: space.area * space.height
    scales_with: [spaces.area, spaces.height]
    help: The free volume, where it is less than area times height.
    example: 40 m3
    headers:
      [room volume, raumvolumen, rauminhalt, volume de la pièce, volume du local, volumen del local,
       volumen de la sala, 室容積, 部屋容積]
    must:
      - hold: space.volume <= 1.01 * space.area * space.height
        otherwise: is more than the area times the height
  spaces.mounting:
    open_name: true
    type: choice
    safer: lower
    choices: [floor, window, wall, ceiling]
    overrides: equipment.mounting
    displaces: [equipment.release_height]
    # The reference heights of the charge formulas. Here they only tell which of two heights is the lower.
    stands_for: {floor: 0.6 m, window: 1 m, wall: 1.8 m, ceiling: 2.2 m}
    if_absent: The equipment's mounting holds for the room.
    help: Where the indoor part in this room is mounted. If it differs from the equipment's, the equipment's release height does not count here.
  spaces.release_height:
    open_name: true
    type: length
    goes_with: [spaces.mounting]
    safer: lower
    max: 50 m
    overrides: equipment.release_height
    if_absent: The reference height for the mounting is used.
    help: The lowest height at which a leak can enter this room.
    example: 1.8 m
  spaces.releasable_charge:
    open_name: true
    type: mass
    safer: higher
    above: 0 kg
    overrides: mitigation.releasable_charge
    of_refrigerant: true
    valid_up_to: [equipment.charge]
    if_absent: The releasable charge under mitigation holds for the room.
    help: The most that can leak into this room with the shut-off valves working.
    example: 1.2 kg
  spaces.isolated_charge:
    open_name: true
    label: charge behind the valves
    type: mass
    safer: higher
    overrides: mitigation.isolated_charge
    of_refrigerant: true
    valid_up_to: [equipment.charge]
    parts: [spaces.branch_length, spaces.branch_charge, spaces.coil_charge]
    formula: space.branch_length * space.branch_charge + space.coil_charge
    must:
      - hold: not given(space.branch_length) or space.isolated_charge >= 99.5 % * (space.branch_length * space.branch_charge + space.coil_charge)
        otherwise: is less than the branch and the coils hold; correct it, or leave it out
      - hold: space.isolated_charge >= 99.5 % * space.coil_charge
        otherwise: is less than the coils hold; correct it, or leave it out
    if_absent: The isolated charge under mitigation holds for the room.
    help: What the pipes and coils hold between this room and its shut-off valves. The next three keys can take its place.
    example: 0.9 kg
  spaces.branch_length:
    type: length
    max: 10 km
    if_absent: The charge behind the valves is given as a whole.
    help: The length of the branch behind this room's shut-off valves.
    example: 12 m
  spaces.branch_charge:
    label: charge in each length of it
    type: mass per length
    above: 0 g/m
    of_refrigerant: true
    help: What each length of that branch holds, in its liquid and gas pipes together, in the worst operating mode.
    example: 35 g/m
  spaces.coil_charge:
    label: charge in the coils
    type: mass
    of_refrigerant: true
    help: What all the coils on that branch hold, in the worst operating mode.
    example: 0.5 kg
  spaces.machinery_room:
    type: boolean
    singles_out: true
    safer: lower
    formula: installation.location == "machinery-room" and count(spaces) == 1
    help: Whether this is the machinery room. The one room of a design located there is.
    must:
      - hold: not space.machinery_room or installation.location == "machinery-room"
        otherwise: 'needs "location: machinery-room" under installation'
  spaces.ventilation:
    type: airflow
    safer: lower
    formula: space.air_changes * space.volume
    help: The outdoor air that flows through the room at all times, for the risk model.
    example: 100 m3/h
  spaces.air_changes:
    type: frequency
    safer: lower
    default: 0 /h
    help: The same ventilation, as air changes.
    example: 0.5 /h
  spaces.lowest_basement:
    type: boolean
    safer: higher
    formula: installation.below_ground
    help: Whether the room is on the lowest floor below ground. Any room below ground is, unless this says not.
  spaces.exhaust:
    symbol: Q_ex
    type: airflow
    safer: lower
    default: 0 m3/h
    help: The mechanical exhaust that runs always, or once a leak is detected.
    design_choice: {effort: 3, up_to: 1000000 m3/h, says: "an exhaust of at least {value}"}
  spaces.connected_area:
    label: floor area of the joined rooms
    symbol: A_next
    type: area
    safer: lower
    default: 0 m2
    help: The floor area of the rooms on this floor that are joined to it by permanent openings.
    design_choice: {effort: 3, up_to: 10000 m2, says: "a next room of at least {value}"}
  spaces.connected_volume:
    type: volume
    safer: lower
    formula: space.connected_area * space.height
    scales_with: [spaces.connected_area, spaces.height]
    help: The volume of those rooms.
  spaces.opening_area:
    label: low opening
    symbol: A_low
    type: area
    safer: lower
    default: 0 m2
    help: The free area of the permanent opening at floor level.
    parts: [spaces.door_undercut, spaces.door_width]
    formula: space.door_undercut * space.door_width
    must:
      - hold: not given(space.door_undercut) or space.opening_area <= 1.01 * space.door_undercut * space.door_width
        otherwise: is more than the gap under the door; give the whole area, or the door, but not both
    design_choice: {effort: 2, up_to: 20 m2, says: "a low opening of at least {value} to the next room"}
  spaces.door_undercut:
    open_name: true
    type: length
    safer: lower
    max: 200 mm
    if_absent: The opening at floor level is given as an area.
    help: The height of the gap under the door. Give it with door_width, in place of opening_area.
    example: 25 mm
    design_choice: {effort: 1, up_to: 200 mm, says: "a door undercut of at least {value}"}
  spaces.door_width:
    open_name: true
    type: length
    safer: lower
    max: 10 m
    help: The width of that gap.
    example: 0.9 m
  spaces.upper_opening_area:
    label: high opening
    symbol: A_high
    type: area
    safer: lower
    default: 0 m2
    help: The free area of the permanent opening high in the wall.
    design_choice: {effort: 2, up_to: 20 m2, says: "a high opening of at least {value}"}
  spaces.public_corridor:
    type: boolean
    safer: higher
    default: false
    help: Whether the room is a public corridor or lobby.
  spaces.mixing:
    type: quantity
    safer: lower
    unit: m2/s
    max: 100 m2/s
    default: 0 m2/s
    help: The vertical mixing by people or heat, as a diffusivity. Still air has only molecular diffusion.
    example: 1e-4 m2/s
  spaces.outlet_height:
    type: length
    if_absent: Air leaves on the side where the gas does not gather.
    help: The height at which ventilation and exhaust leave the room.
    example: 0.2 m
  spaces.low_outdoor_opening:
    type: area
    if_absent: No air flows through openings to outdoors.
    help: The free area of a low opening to outdoors that cannot be closed. With a high one, the risk model lets a layer drain through it.
    example: 200 cm2
    must:
      - {hold: given(space.high_outdoor_opening), otherwise: earns no credit without a high_outdoor_opening}
      - {hold: not installation.below_ground, otherwise: cannot drain a room below ground}
      - hold: space.low_outdoor_opening <= 2 * space.low_opening_height * sqrt(space.area)
        otherwise: does not fit in a wall with its middle at low_opening_height
  spaces.high_outdoor_opening:
    type: area
    if_absent: No air flows through openings to outdoors.
    help: The free area of a high opening to outdoors that cannot be closed.
    example: 200 cm2
    must:
      - {hold: given(space.low_outdoor_opening), otherwise: earns no credit without a low_outdoor_opening}
      - hold: space.high_outdoor_opening <= 2 * min(space.height - space.high_opening_height, space.high_opening_height - space.low_opening_height) * sqrt(space.area)
        otherwise: does not fit between the low opening and the ceiling with its middle at high_opening_height
  spaces.low_opening_height:
    type: length
    help: The height of the middle of the low opening to outdoors.
    example: 0.15 m
    must:
      - {hold: space.low_opening_height < space.high_opening_height, otherwise: is not below high_opening_height}
  spaces.high_opening_height:
    type: length
    help: The height of the middle of the high opening to outdoors.
    example: 2 m
    must:
      - {hold: space.high_opening_height <= space.height, otherwise: is above the room's height}
  spaces.vent_area:
    label: explosion vent area
    type: area
    safer: lower
    default: 0 m2
    help: The openings and weak panels, such as windows, that would vent an explosion.
  spaces.is_judged:
    type: boolean
    computed_as: {coverage: room-is-judged}
    help: Whether a rule or an exemption of some standard decided the room. Only a companion pack can read it.
  spaces.is_exempt:
    type: boolean
    computed_as: {coverage: room-is-exempt}
    help: Whether every charge standard that judged the room also exempts it. Only a companion pack can read it.
  spaces.lacks_charge_rule:
    type: boolean
    computed_as: {coverage: room-lacks-charge-rule}
    help: Whether the design's ignition sources are checked, but neither its charge nor its risk. Only a companion pack can read it.
  spaces.is_within_limits:
    type: boolean
    computed_as: {coverage: room-is-within-limits}
    help: Whether the room meets every charge limit, or will once that is confirmed. Only a companion pack can read it.
