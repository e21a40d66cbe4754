# `{a,b}` in a path declares the field under each name, and `$` then stands for that name. `{...}` is
# the last such list again.
fields:
  risk.surroundings:
    type: choice
    choices_from: risk/surroundings.yaml
    if_absent: Only the ignition sources that the design lists are counted.
    help: The kind of place in which the equipment is used. It adds the ignition sources that are usual there.
  risk.life_cycle:
    label: life cycle
    type: choice
    choices_from: risk/life-cycles.yaml
    if_absent: Only the leaks and life stages that the design lists are counted.
    help: The kind of equipment whose usual leaks, life stages and work sources are added.
  risk.model:
    label: risk model
    type: text
    default: encounter
    is_path: true
    help: How the ignition frequency is found. It is encounter, chiller, car, or the path of a fault tree.
  risk.dispersion:
    label: room model
    type: choice
    choices: [layers, two-strata]
    default: layers
    help: The room model. Layers sees the plume and the layer on the floor; two-strata is for machinery rooms.
  risk.encounter:
    label: encounter formula
    type: choice
    choices: [jraia, colbourne]
    default: jraia
    help: Whose formula gives the chance that a cloud meets a source.
  risk.percolation:
    type: fraction
    default: 1
    help: In Colbourne's formula, the chance that a flame spreads from a source in the cloud.
  risk.life:
    label: product life
    type: time
    above: 0 year
    if_absent: The life cycle's own is used. Without one, a stage that is spread over the life asks for it.
    help: The product's life, over which the other stages are spread.
    example: 15 year
  risk.stock:
    label: units in use
    type: number
    min: 1
    if_absent: The number of units in use is not known, so no limit over the whole stock is checked.
    help: The number of units in use.
    example: 1e6
  risk.samples:
    type: count
    min: 20
    max: 20000
    default: 200
    help: How many draws make the band, where some input is a range or a distribution.
  risk.seed:
    type: count
    max: 1e15
    default: 0
    help: The seed of those draws.

  risk.stages.{use,production,transport,storage,installation,service,disposal}.leaks:
    type: list
    keeps: all
    item: $_leak
    help: The leaks that can happen in this stage, one for each class of size. Or choose a risk.life_cycle.
  risk.stages.{...}.leaks.name:
    type: text
    help: What the report calls the leak.
    example: Rapid leak
  risk.stages.{...}.leaks.frequency:
    type: frequency
    help: How often one unit has this leak while in the stage.
    example: 1e-5 /year
  risk.stages.{...}.leaks.probability:
    type: fraction
    if_absent: The leak has a frequency.
    help: In a work stage, in place of a frequency, the chance of this leak in one task.
    example: 1e-3
    must:
      - {hold: not stated($_leak.frequency), otherwise: is given beside a frequency; keep one}
  risk.stages.{...}.leaks.preset:
    type: choice
    choices_from: risk/leak-presets.yaml
    if_absent: The leak's own figures are used.
    help: A published or believed frequency and rate, for what the leak does not give itself.
  risk.stages.{...}.leaks.space:
    type: text
    if_absent: The leak is placed in the room where it is worst.
    help: The name of the room that the leak enters.
    must:
      - hold: any(given(space.name) and space.name == $_leak.space for space in spaces)
        otherwise: is not the name of any of the spaces
  risk.stages.{...}.leaks.mass:
    type: mass
    above: 0 kg
    if_absent: The whole charge escapes.
    valid_up_to: [equipment.charge]
    help: How much escapes.
    example: 100 g
  risk.stages.{...}.leaks.rate:
    type: mass flow
    above: 0 kg/h
    if_absent: With no duration or hole either, the worst rate is used.
    help: The leak rate.
    example: 10 kg/h
  risk.stages.{...}.leaks.duration:
    type: time
    above: 0 s
    max: 1 year
    if_absent: The rate is given some other way.
    help: The time in which it all escapes.
    example: 4 min
    must:
      - {hold: not given($_leak.rate), otherwise: is given beside a rate; keep one}
  risk.stages.{...}.leaks.hole:
    type: length
    above: 0 mm
    max: 1 m
    if_absent: The rate is given some other way.
    help: The diameter of the hole.
    example: 1 mm
    must:
      - {hold: not given($_leak.rate) and not given($_leak.duration), otherwise: is given beside a rate or a duration; keep one}
  risk.stages.{...}.leaks.phase:
    type: choice
    choices: [either, vapour, liquid]
    default: either
    help: What reaches the hole. Of the rates that are possible, the worst is used.
  risk.stages.{...}.leaks.temperature:
    type: temperature
    formula: 25 °C
    help: The saturation temperature behind the hole.
  risk.stages.{...}.leaks.discharge_coefficient:
    type: fraction
    above: 0
    default: 1
    help: The hole's discharge coefficient.
  risk.stages.{...}.leaks.opening:
    type: area
    above: 0 m2
    default: 0.03 m2
    help: The opening through which the gas leaves the casing.
  risk.stages.{...}.leaks.opening_length:
    type: length
    above: 0 m
    max: 10 m
    formula: max(sqrt($_leak.opening), min($_leak.opening / 0.05 m, 0.6 m))
    help: The longer side of that opening. It is taken as a slot 5 cm wide, up to a length of 0.6 m.
  risk.stages.{...}.leaks.exit_concentration:
    type: fraction
    min: 0.01
    default: 1
    help: The gas's share by volume as it leaves the casing. At 1 it is undiluted.
  risk.stages.{...}.leaks.cloud:
    type: text
    if_absent: The cloud is computed by the room model.
    help: A file from "flamecheck cfd import". Its cloud is used for the room, charge and release that it was made for, and for no other.
    is_path: true
    example: cloud.json
    must:
      - hold: not given($_leak.flammable_volume) and not given($_leak.flammable_time)
        otherwise: is given beside a flammable_volume or a flammable_time; keep one
      - hold: risk.model == "encounter" and risk.dispersion == "layers"
        otherwise: is read only by the encounter model with layers
  risk.stages.{...}.leaks.flammable_volume:
    type: volume
    if_absent: The cloud is computed.
    of_refrigerant: true
    valid_for: &cloud
      [equipment.charge, equipment.mounting, equipment.release_height, spaces.area, spaces.height, spaces.volume,
       spaces.ventilation, spaces.air_changes, spaces.mixing, spaces.outlet_height, spaces.mounting, spaces.release_height,
       spaces.exhaust, spaces.low_outdoor_opening, spaces.high_outdoor_opening, spaces.releasable_charge,
       equipment.circulation, equipment.circulation_airflow, installation.location, mitigation.releasable_charge,
       risk.stages.$.leaks.mass, risk.stages.$.leaks.rate, risk.stages.$.leaks.duration, risk.stages.$.leaks.hole,
       risk.stages.$.leaks.phase, risk.stages.$.leaks.temperature, risk.stages.$.leaks.discharge_coefficient,
       risk.stages.$.leaks.opening, risk.stages.$.leaks.opening_length, risk.stages.$.leaks.exit_concentration,
       risk.stages.$.release_height, risk.stages.$.area, risk.stages.$.height, risk.stages.$.volume,
       risk.stages.$.ventilation, risk.stages.$.air_changes, risk.stages.$.mixing]
    help: The mean flammable volume, from CFD or a test. It replaces the computed cloud.
    example: 2 m3
  risk.stages.{...}.leaks.flammable_time:
    type: time
    if_absent: The cloud is computed.
    of_refrigerant: true
    valid_for: *cloud
    help: How long the cloud stays flammable, from the same CFD or test.
    example: 1 h
  risk.stages.use.leaks.ignition_probability:
    type: fraction
    of_refrigerant: true
    valid_up_to: [equipment.charge]
    help: In the car model, the chance that this leak ignites.
    must:
      - {hold: risk.model == "car", otherwise: is read by the car model alone}

  risk.stages.{production,installation,service,disposal}.tasks:
    type: number
    help: How many such tasks one unit sees in its life.
    example: 1
  risk.stages.{...}.work_time:
    type: time
    above: 0 s
    help: How long one task takes.
    example: 2 h
  risk.stages.{transport,storage}.time:
    type: time
    if_absent: The stage's frequencies are taken as they are, for every year of the life.
    help: How long one unit spends in this stage.
    example: 2 month

  risk.stages.{production,transport,storage,installation,service,disposal}.left_out:
    type: text
    is_reason: true
    if_absent: The stage must be assessed.
    help: Why this stage is not assessed. It also keeps the stage's leaks in risk.life_cycle out.
    example: The maker's process assessment PA-3 covers it.
  risk.stages.{...}.release_height:
    type: length
    max: 50 m
    if_absent: The worst of the heights that the unit's position allows is used.
    help: The height of a leak in this stage.
  risk.stages.{...}.unit_position:
    type: choice
    choices: [either, mounted, floor]
    default: either
    help: Where the unit is during this stage. In a room of the stage's own it is on the floor.
  risk.stages.{...}.area:
    type: area
    above: 0 m2
    if_absent: The stage takes place in the design's spaces.
    help: The floor area of the stage's own room, such as a store or a van.
    example: 200 m2
  risk.stages.{...}.height: {type: length, above: 0 m, max: 100 m, help: That room's height., example: 4 m}
  risk.stages.{...}.volume:
    type: volume
    above: 0 m3
    formula: risk.stages.$.area * risk.stages.$.height
    help: Its free volume.
  risk.stages.{...}.air_changes: {type: frequency, default: 0 /h, help: Its ventilation.}
  risk.stages.{...}.ventilation:
    type: airflow
    formula: risk.stages.$.air_changes * risk.stages.$.volume
    help: The same, as an airflow.
  risk.stages.{...}.mixing: {type: quantity, unit: m2/s, max: 100 m2/s, default: 0 m2/s, help: Its vertical mixing.}
  risk.stages.{...}.vent_area: {type: area, default: 0 m2, help: Its openings and weak panels.}

  risk.measures.signs_and_training: &measure
    type: boolean
    default: false
    help: Whether JRAIA's credit for this measure is taken.
  risk.measures.alarm: *measure
  risk.measures.portable_detector: *measure
  risk.measures.antistatic_gloves: *measure

  risk.reliability.{detection,ventilation,valves}.failure_on_demand:
    type: fraction
    default: 1
    help: The chance that this protection fails when needed. Until it or a failure rate is given, it earns no credit.
  risk.reliability.{...}.failure_rate:
    type: frequency
    if_absent: The chance of failure is given outright.
    help: One channel's rate of dangerous failures.
    example: 5e-7 /h
  risk.reliability.{...}.voting:
    type: choice
    choices: [1oo1, 1oo2, 2oo2, 2oo3]
    default: 1oo1
    help: How many channels must work, out of how many.
  risk.reliability.{...}.coverage: {type: fraction, default: 0, help: The share of failures that diagnostics find.}
  risk.reliability.{...}.test_interval:
    type: time
    above: 0 h
    formula: risk.life
    help: The time between proof tests.
  risk.reliability.{...}.repair_time:
    type: time
    help: The time to mend a failure once it is found.
    example: 8 h
  risk.reliability.{...}.beta:
    type: fraction
    help: The share of failures that strike all channels at once.
    example: 0.1

  risk.record.usage:
    type: time
    above: 0 year
    of_refrigerant: true
    if_absent: There is no field record.
    help: The unit-years that such units have served, as `flamecheck fleet` finds them.
    example: 2e6 year
  risk.record.incidents:
    type: count
    max: 1e7
    of_refrigerant: true
    if_absent: There is no field record.
    help: The ignitions that were reported in that time.
  risk.record.confidence:
    type: fraction
    min: 0.5
    max: 0.999
    default: 0.95
    help: The confidence of each one-sided bound.
  risk.record.predictions: {type: list, item: prediction, if_absent: None are shown., help: Other predictions to set beside the record.}
  risk.record.predictions.name: {type: text, help: Whose it is.}
  risk.record.predictions.frequency: {type: frequency, help: The predicted ignitions for each unit.}
  risk.record.lower_bound:
    type: frequency
    computed: true
    help: The frequency below which so many incidents would be too unlikely.

  risk.ignition_frequency:
    type: frequency
    computed: true
    help: Ignitions for each unit, over all stages, leaks and sources. With ranges it is at least the mean of the draws.
    reads:
      [risk.surroundings, risk.life_cycle,
       risk.stages.use.leaks.name, risk.stages.use.leaks.frequency, risk.stages.use.leaks.duration,
       risk.stages.use.leaks.flammable_volume, risk.stages.use.leaks.flammable_time, risk.measures.*,
       spaces.area, spaces.height, spaces.air_changes, spaces.mixing, equipment.charge, equipment.mounting,
       ignition_sources.type, ignition_sources.presence, ignition_sources.operations,
       ignition_sources.duration, ignition_sources.height]
  risk.upper_frequency:
    type: frequency
    computed: true
    help: The 95th percentile of that, or that figure itself if it is higher, over the ranges and distributions of the inputs.
  risk.richer_layer_frequency:
    type: frequency
    computed: true
    help: The ignition frequency if the layers are richer than the room model finds, by as much as laminar CFD has found.
  risk.death_frequency:
    type: frequency
    computed: true
    help: An upper bound on the chance of death, for a person who is always in the room.
  risk.is_uncertain:
    type: boolean
    computed: true
    help: Whether some input is a range or a distribution, so that the frequency has a band.
  risk.outside_checked_range:
    type: boolean
    computed: true
    help: Whether a model was used outside the range in which it was checked.
  risk.has_listed_leaks:
    type: boolean
    computed: true
    help: Whether the result comes from listed leaks, and not from a fault tree.
  risk.fast_leak_frequency:
    type: frequency
    computed: true
    help: How often the whole charge leaks within 4 minutes or at 10 kg/h in use, in the room where that is rarest.
  risk.single_value_share:
    type: fraction
    computed: true
    help: The share of the result that comes from a leak or a source whose frequency has no range.

  # Each of these lists what it is about, and is empty if there is nothing.
  risk.doubts.open_stages:
    <<: &doubt {type: text, computed: true}
    help: The life stages that are neither assessed nor left out with a reason.
  risk.doubts.zero_inputs: {<<: *doubt, help: 'The frequencies, clouds and chances that are given as zero.'}
  risk.doubts.kind_inputs: {<<: *doubt, help: The estimates that are much kinder than is usual.}
  risk.doubts.library_changes: {<<: *doubt, help: The changes to the libraries that may lower the risk.}
  risk.doubts.slow_fast_leaks: {<<: *doubt, help: 'The use stage, if its fast leaks take more than 4 minutes.'}
  risk.doubts.supplied_clouds: {<<: *doubt, help: The leaks whose cloud the design supplies.}
  risk.doubts.unused_clouds: {<<: *doubt, help: 'The imported clouds that were made for another room, charge or release.'}
  risk.doubts.lasting_clouds: {<<: *doubt, help: The leaks whose cloud is still there when the room model stops.}
  risk.doubts.layers_without_source: {<<: *doubt, help: The leaks that form a layer which no listed source meets.}
  risk.doubts.dilution_credits: {<<: *doubt, help: 'The credits for mixing, for dilution and for keeping a source from the cloud.'}
  risk.doubts.protection_credits: {<<: *doubt, help: 'Which of detection, ventilation and valves earn a credit.'}
  risk.doubts.measure_credits: {<<: *doubt, help: The safety measures that earn a credit.}
  risk.doubts.undeclared_hardware: {<<: *doubt, help: The credits that are claimed without the hardware that they need.}
