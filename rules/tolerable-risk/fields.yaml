fields:
  risk.severity:
    type: choice
    choices: [slight, moderate, serious, fatal]
    default: fatal
    help: The worst harm from an ignition, on the R-Map's scale. A fire is serious, and a building fire fatal.
  risk.time_present:
    type: fraction
    if_absent: The individual risk is not checked.
    help: The share of the time that the most exposed person spends in the room.
    example: 0.4
  risk.baseline:
    label: appliance to compare with
    type: choice
    choices: [us-air-conditioner, us-heat-pump, uk-refrigerator]
    if_absent: The result is not compared with the fires that such appliances already cause.
    help: The appliance whose fire statistics are to be compared with.
