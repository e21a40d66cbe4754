fields:
  installation.outdoor_site.kind:
    type: choice
    choices: [open, closed-yard, pit]
    if_absent: The site of an outdoor unit is left to be confirmed.
    help: Where an outdoor unit stands. A closed yard has walls on all four sides. A light well is a pit.
  installation.outdoor_site.protective_zone:
    type: length
    if_absent: The zone is taken to reach 1 m, as is usual for propane.
    help: How far the protective zone in the maker's manual reaches from the unit.
    example: 1 m
  installation.outdoor_site.distance_to_openings:
    type: length
    if_absent: The distance is left to be confirmed.
    help: The distance to the nearest window, door, air inlet or other opening into a building.
    example: 2 m
    design_choice: {effort: 2, up_to: 100 m, says: "at least {value} to any opening"}
  installation.outdoor_site.distance_to_drains:
    type: length
    if_absent: The distance is left to be confirmed.
    help: The distance to the nearest drain, shaft or hollow in which gas could gather.
    example: 2 m
    design_choice: {effort: 2, up_to: 100 m, says: "at least {value} to any drain"}
  installation.outdoor_site.distance_to_ignition_sources:
    type: length
    if_absent: The distance is left to be confirmed.
    help: The distance to the nearest socket, switch, lamp, flame or other ignition source.
    example: 2 m
    design_choice: {effort: 2, up_to: 100 m, says: "at least {value} to any ignition source"}
