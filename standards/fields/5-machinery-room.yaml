fields:
  machinery_room.largest_charge:
    type: mass
    above: 0 kg
    if_absent: No system with a part in the machinery room holds more than this equipment.
    help: The charge of the largest system with any part in the machinery room.
    example: 450 kg
  machinery_room.emergency_exhaust:
    type: airflow
    help: The exhaust airflow once the detector has tripped.
    example: 3000 cfm
  machinery_room.occupied_exhaust:
    type: airflow
    help: The exhaust airflow while people are in the room.
    example: 500 cfm
  machinery_room.occupants:
    type: count
    help: The most people who work in the room at once.
    example: 3
  machinery_room.detector:
    type: boolean
    help: Whether a refrigerant detector is fitted in the room.
  machinery_room.set_point:
    type: volume fraction
    above: 0 ppm
    help: The concentration at which the detector sounds the alarm and starts the ventilation.
    example: 1000 ppm
  machinery_room.shutdown_set_point:
    type: volume fraction
    above: 0 ppm
    formula: machinery_room.set_point
    help: The concentration at which the plant stops and the full exhaust runs, if that is a second level.
    example: 30000 ppm
  machinery_room.response_time:
    type: time
    above: 0 s
    help: How long the detector takes to respond at its set point.
    example: 15 s
