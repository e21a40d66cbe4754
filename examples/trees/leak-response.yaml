format: 1
name: What follows a large leak in a machinery room
note: An illustration. Every number is assumed.

parameters:
  fan_failure:
    value: {distribution: lognormal, mean: 0.01, error_factor: 3}
    rationale: Assumed, for a fan that is tested once a year.

events:
  sensor_1: 0.05
  sensor_2: 0.05
  sensor_3: 0.05
  power_cut: {probability: 1e-4, label: The supply to both fans fails}
  torch_in_use: 0.02
  contactor_sparks: 1e-3

common_cause:
  sensors: {members: [sensor_1, sensor_2, sensor_3], beta: 0.1}

states:
  mode: {unattended: 0.98, servicing: 0.02}

subtrees:
  fan:
    arguments: [chance]
    top: stopped
    events:
      motor: {probability: chance, label: The fan's motor fails}
    gates:
      stopped: {or: [motor, power_cut]}

gates:
  not_detected: {at_least: 2, of: [sensor_1, sensor_2, sensor_3]}
  fan_a: {use: fan, with: {chance: fan_failure}}
  fan_b: {use: fan, with: {chance: fan_failure}}
  not_cleared:
    label: The leak is not cleared
    or: [not_detected, {and: [fan_a, fan_b]}]

event_trees:
  large_leak:
    frequency: 3e-3 /year
    ask: not_cleared
    no: safe
    yes:
      ask: mode
      cases:
        unattended: {ask: contactor_sparks, yes: ignition, no: safe}
        servicing: {ask: torch_in_use, yes: ignition, no: safe}
