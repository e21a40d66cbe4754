fields:
  machinery_room.largest_charge:
    type: mass
    above: 0 kg
    if_absent: No system with a part in the machinery room holds more than this equipment.
    help: The charge of the largest system with any part in the machinery room.
    example: 450 kg
    in_project: {max: if installation.location == "machinery-room" then equipment.charge else 0 kg}
  machinery_room.emergency_exhaust:
    type: airflow
    help: The exhaust airflow once the detector has tripped.
    example: 3000 cfm
    must:
      - hold: machinery_room.emergency_exhaust > 0 cfm or risk.model != "chiller" or risk.chiller.ventilation_failure == 1
        otherwise: is no exhaust, but the chiller model takes credit for one; set risk.chiller.ventilation_failure to 1
    design_choice: {effort: 1, up_to: 10000000 m3/h, says: "an emergency exhaust of at least {value}"}
  machinery_room.occupied_exhaust:
    type: airflow
    help: The exhaust airflow while people are in the room.
    example: 500 cfm
    design_choice: {effort: 1, up_to: 10000000 m3/h, says: "an exhaust of at least {value} while people are there"}
  machinery_room.occupants:
    type: count
    help: The most people who work in the room at once.
    example: 3
  machinery_room.detector:
    type: boolean
    help: Whether a refrigerant detector is fitted in the room.
    must:
      - hold: machinery_room.detector or risk.model != "chiller" or risk.chiller.monitor_failure == 1
        otherwise: says there is none, but the chiller model takes credit for one; set risk.chiller.monitor_failure to 1
    design_choice: {effort: 2, one_of: {true: a detector in the room}}
  machinery_room.set_point:
    type: volume fraction
    above: 0 ppm
    help: The concentration at which the detector sounds the alarm and starts the ventilation.
    example: 1000 ppm
    design_choice: {effort: 1, down_to: 1 ppm, says: "a set point of at most {value}"}
  machinery_room.shutdown_set_point:
    type: volume fraction
    above: 0 ppm
    formula: machinery_room.set_point
    help: The concentration at which the plant stops and the full exhaust runs, if that is a second level.
    example: 30000 ppm
    design_choice: {effort: 1, down_to: 1 ppm, says: "a shutdown at no more than {value}"}
  machinery_room.response_time:
    type: time
    above: 0 s
    help: How long the detector takes to respond at its set point.
    example: 15 s
    design_choice: {effort: 1, down_to: 1 s, says: "a response time of at most {value}"}

  mitigation.detector:
    type: boolean
    help: Whether the equipment has a refrigerant detector.
    design_choice: {effort: 1, one_of: {true: a detector}}
  mitigation.set_point:
    type: fraction
    above: 0
    share_of: the LFL
    help: The share of the LFL at which that detector trips.
    example: 25 %
    design_choice: {effort: 1, down_to: 1 %, says: "a set point of at most {value} of the LFL"}
  mitigation.response_time:
    type: time
    above: 0 s
    if_absent: The time to detect a leak is not compared with it. A rule about the detector asks for it.
    help: How long that detector takes to signal at its set point.
    example: 30 s
    design_choice: {effort: 1, down_to: 1 s, says: "a response time of at most {value}"}
  mitigation.time_to_detect:
    type: time
    above: 0 s
    help: The time from the start of a leak until it is detected.
    example: 30 s
    design_choice: {effort: 1, down_to: 30 s, says: "detection within {value}"}
  mitigation.run_on_time:
    label: run-on time
    type: time
    help: How long the fan keeps running once the signal has cleared.
    example: 5 min
    design_choice: {effort: 1, up_to: 24 h, says: "a run-on time of at least {value}"}
  mitigation.alarm:
    type: boolean
    default: false
    help: Whether a leak sets off an alarm in the room.
    design_choice: {effort: 2, one_of: {true: an alarm}}
  mitigation.shut_off_valves:
    label: shut-off valves
    type: boolean
    default: false
    help: Whether safety shut-off valves close on a leak.
    design_choice: {effort: 3, one_of: {true: shut-off valves}}
  mitigation.releasable_charge:
    symbol: m_rl
    type: mass
    safer: higher
    above: 0 kg
    of_refrigerant: true
    valid_up_to: [equipment.charge]
    if_absent: It is asked for, except by ASHRAE 15. That always works it out from the isolated charge, and takes the larger.
    help: The most that can leak into a room with those valves working, in the worst operating mode.
    example: 1.2 kg
    design_choice: {effort: 2, down_to: 1 g, says: "a releasable charge of at most {value}"}

  mitigation.valves_are_needed:
    type: boolean
    computed_as: {credit_needed: valve-credit}
    help: Whether every charge standard relies on the shut-off valves. Only a companion pack can read it.
  mitigation.valves_are_credited:
    type: boolean
    computed_as: {credit_met: valve-credit}
    help: Whether every charge standard relies on the valves, or has their evidence. Only a companion pack can read it.
  enclosure.airflow:
    type: airflow
    safer: lower
    help: The exhaust airflow from the ventilated enclosure.
    example: 80 m3/h
    design_choice: {effort: 1, up_to: 1000000 m3/h, says: "an exhaust from the enclosure of at least {value}"}
  enclosure.depression:
    type: pressure difference
    safer: lower
    help: How far the enclosure's pressure is held below the room's.
    example: 25 Pa
    design_choice: {effort: 1, up_to: 10 kPa, says: "a depression of at least {value}"}
  enclosure.volume:
    type: volume
    above: 0 m3
    help: The enclosure's volume.
    example: 0.4 m3
  enclosure.vent_area:
    type: area
    default: 0 m2
    help: The enclosure's openings and weak panels.
