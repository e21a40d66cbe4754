fields:
  risk.model:
    type: text
    default: encounter
    help: How the ignition frequency is found. It is encounter, chiller, or the path of a fault tree.
  risk.stock:
    type: number
    min: 1
    if_absent: The number of units in use is not known, so no limit over the whole stock is checked.
    help: The number of units in use.
    example: 1e6
  risk.stages.use.leaks:
    type: list
    item: leak
    help: The leaks that can happen in use, one for each class of size.
  risk.stages.use.leaks.name:
    type: text
    help: What the report calls the leak.
    example: Rapid leak
  risk.stages.use.leaks.frequency:
    type: frequency
    help: How often one unit has this leak.
    example: 1e-5 /year
  risk.stages.use.leaks.space:
    type: text
    if_absent: The leak is placed in the room where it is worst.
    help: The name of the room that the leak enters.
    must:
      - hold: any(given(space.name) and space.name == leak.space for space in spaces)
        otherwise: is not the name of any of the spaces
  risk.stages.use.leaks.rate:
    type: mass flow
    above: 0 kg/h
    if_absent: With no duration either, the rate that stays flammable longest is used.
    help: The leak rate.
    example: 10 kg/h
  risk.stages.use.leaks.duration:
    type: time
    above: 0 s
    if_absent: The rate is given, or else searched for.
    help: The time in which the whole charge escapes.
    example: 4 min
    must:
      - hold: not given(leak.rate)
        otherwise: is given beside a rate; keep one of the two
  risk.stages.use.leaks.flammable_volume:
    type: volume
    help: The mean flammable volume, from CFD or a test. It replaces the computed cloud.
    example: 2 m3
  risk.stages.use.leaks.flammable_time:
    type: time
    help: How long the cloud stays flammable, from the same CFD or test.
    example: 1 h

  risk.ignition_frequency:
    type: frequency
    computed: true
    help: Ignitions for each unit, over all leaks and sources.
    reads:
      [risk.model, risk.stages.*, spaces.area, spaces.height, spaces.ventilation, spaces.air_changes, equipment.charge,
       ignition_sources.type, ignition_sources.presence, ignition_sources.operations,
       ignition_sources.duration, ignition_sources.space]
  risk.outside_checked_range:
    type: boolean
    computed: true
    help: Whether a model was used outside the range in which it was checked.
