format: 1
name: Ignition of a chiller's refrigerant, after AHRI project 8005
note: >
  These gates are a reconstruction from the study's Appendix F, not a copy of its drawings. Its event
  numbers are given as x.n. The result is for the whole installation, however many chillers it has.
top: ignition

caveats:
  - when: refrigerant.flammability_class != "2L"
    note: >
      The study assumes class 2L: that the small releases of every transfer cannot ignite, and that
      only flames, very hot surfaces, tools and failed contactors are sources. Neither holds for this
      refrigerant, so the result understates its risk.
  - when: installation.location not in ["machinery-room", "outdoors"]
    note: The study covers machinery rooms and rooftops only, where few people and sources are near.
  - when: not (110 lb <= equipment.charge <= 1000 lb)
    note: The study's chillers hold 110 to 1,000 lb. Its leak frequencies may not suit this one.
  - when: is_indoors and not given(risk.chiller.ventilated.spark) and ventilated_time == 0 s
    note: >
      The two-strata model finds no cloud in the ventilated room, so only jets are counted there. It
      sees no floor layer, so the result may understate the risk.

definitions:
  is_indoors: installation.location != "outdoors"
  published_leaks: >
    if risk.chiller.type == "water-cooled-screw" then 0.055 /year
    else if risk.chiller.type == "air-cooled-screw" then 0.067 /year else 0.034 /year
  published_startup_leaks: >
    if risk.chiller.type == "water-cooled-screw" then 0.234 /year
    else if risk.chiller.type == "air-cooled-screw" then 0.336 /year else 0.175 /year
  normal_share: 1 - (risk.chiller.servicing + risk.chiller.installing + risk.chiller.sitting) / 1 year
  ventilated_share: if is_indoors then risk.chiller.ventilated_share else 1

  # A source that is active n times a year for d meets a cloud lasting T with the chance n (d + T) / year.
  # Indoors a leak that fills no room is a jet, which reaches a source one time in four. In free
  # outdoor air the study takes a hundredth of the chance behind screens.
  ventilated_time: if given(risk.chiller.flammable_time) then risk.chiller.flammable_time else risk.flammable_time
  still_time: >
    if not is_indoors then ventilated_time
    else if given(risk.chiller.unventilated_flammable_time) then risk.chiller.unventilated_flammable_time
    else risk.unventilated_flammable_time
  outdoor_reach: if risk.chiller.restricted_airflow then 1 else 0.01
  indoor_reach: risk.chiller.dispersed_share + (1 - risk.chiller.dispersed_share) * 0.25
  ventilated_reach: if not is_indoors then outdoor_reach else if ventilated_time == 0 s then 0.25 else indoor_reach
  still_reach: if not is_indoors then outdoor_reach else if still_time == 0 s then 0.25 else indoor_reach

parameters:
  leak_chance:
    value: min(1, 1 year * (if given(risk.chiller.leak_frequency) then risk.chiller.leak_frequency else published_leaks))
    rationale: Warranty records of the chiller type, for each unit and year (x.2).
    <<: &estimate {source: ahri-8005, basis: primary, error_factor: risk.chiller.error_factor}
  startup_leak_chance:
    <<: *estimate
    value: >
      min(1, 1 year * (if given(risk.chiller.startup_leak_frequency) then risk.chiller.startup_leak_frequency
                       else published_startup_leaks))
    rationale: Warranty records of the first weeks, put on a yearly footing (3.35).
  monitor_failure:
    <<: *estimate
    value: risk.chiller.monitor_failure
    rationale: Technicians' estimate that the monitor is out of calibration, switched off or broken (x.24).
  no_self_diagnosis:
    value: risk.chiller.no_self_diagnosis
    rationale: Few chillers notice a leak themselves and report it (x.25).
    <<: &fixed {source: ahri-8005, basis: primary}

  spark_ventilated:
    <<: *estimate
    value: >
      if not is_indoors then 0 else if given(risk.chiller.ventilated.spark) then risk.chiller.ventilated.spark
      else ventilated_reach * min(1, 4 * (72 h + ventilated_time) / 1 year)
    rationale: A contactor fails four times a year, and sparks for 72 h (x.14).
  spark_still:
    <<: *estimate
    value: >
      if not is_indoors then 0 else if given(risk.chiller.unventilated.spark) then risk.chiller.unventilated.spark
      else still_reach * min(1, 4 * (72 h + still_time) / 1 year)
    rationale: The same, with infiltration only.
  surface_ventilated:
    <<: *estimate
    value: >
      if not is_indoors then 0 else if given(risk.chiller.ventilated.hot_surface) then risk.chiller.ventilated.hot_surface
      else ventilated_reach * min(1, 12 * (30 min + ventilated_time) / 1 year)
    rationale: A generator runs once a month for half an hour (x.15).
  surface_still:
    <<: *estimate
    value: >
      if not is_indoors then 0 else if given(risk.chiller.unventilated.hot_surface) then risk.chiller.unventilated.hot_surface
      else still_reach * min(1, 12 * (30 min + still_time) / 1 year)
    rationale: The same, with infiltration only.
  boiler_ventilated:
    <<: *fixed
    value: >
      if not is_indoors then 0 else if given(risk.chiller.ventilated.boiler) then risk.chiller.ventilated.boiler
      else ventilated_reach * 0.5
    rationale: A boiler fires for half the year (x.16).
  boiler_still:
    <<: *fixed
    value: >
      if not is_indoors then 0 else if given(risk.chiller.unventilated.boiler) then risk.chiller.unventilated.boiler
      else still_reach * 0.5
    rationale: The same, with infiltration only.
  tools_ventilated:
    <<: *estimate
    value: >
      if given(risk.chiller.ventilated.tools) then risk.chiller.ventilated.tools
      else ventilated_reach * min(1, 12 * (2 h + ventilated_time) / 1 year)
    rationale: Other trades use sparking tools once a month for 2 h (x.17).
  tools_still:
    <<: *estimate
    value: >
      if given(risk.chiller.unventilated.tools) then risk.chiller.unventilated.tools
      else still_reach * min(1, 12 * (2 h + still_time) / 1 year)
    rationale: The same, with infiltration only.
  lighter_ventilated:
    <<: *estimate
    value: >
      if given(risk.chiller.ventilated.lighter) then risk.chiller.ventilated.lighter
      else ventilated_reach * min(1, ventilated_time / 1 year)
    rationale: A lighter is lit once a year (x.21).
  lighter_still:
    <<: *estimate
    value: >
      if given(risk.chiller.unventilated.lighter) then risk.chiller.unventilated.lighter
      else still_reach * min(1, still_time / 1 year)
    rationale: The same, with infiltration only.

states:
  operating_state:
    running: {label: Normal operation, probability: normal_share * ventilated_share}
    idle: {label: Normal operation with the ventilation off, probability: normal_share * (1 - ventilated_share)}
    servicing: {label: Servicing, probability: risk.chiller.servicing / 1 year}
    installing: {label: Installation and commissioning, probability: risk.chiller.installing / 1 year}
    sitting: {label: Sitting after installation, probability: risk.chiller.sitting / 1 year}
  service_kind:
    service_transfer: {<<: *fixed, label: The service moves refrigerant, probability: 0.75, rationale: Technicians' estimate (2.26).}
    service_no_transfer: {label: The service moves none, probability: 0.25}
  installation_kind:
    install_transfer: {<<: *fixed, label: The chiller is charged on site, probability: 0.05, rationale: Most ship charged (3.26).}
    install_no_transfer: {label: The chiller ships charged, probability: 0.95}

events:
  flammable: {house: refrigerant.flammable, label: The refrigerant is flammable}
  indoors: {house: is_indoors, label: The chiller is in a machinery room}
  outdoors: {house: not is_indoors, label: The chiller is outdoors}

  large: {<<: *estimate, label: The leak is large, probability: risk.chiller.large_leak_share, rationale: Technicians' estimate (x.3).}
  large_when_off: {<<: *estimate, label: A leak from an idle chiller is large, probability: 0.001, rationale: Nothing vibrates (3.43).}
  large_by_accident: {<<: *estimate, label: A leak by accident is large, probability: 0.01, rationale: From injury rates on building sites (3.40).}
  venting: {<<: *estimate, label: The technician vents the charge, probability: 0.05, rationale: From the 1998 heat pump study (2.28).}
  vented_cloud: {<<: *fixed, label: Venting forms a flammable cloud, probability: 0.5, rationale: Half of such releases are large (2.29).}
  small_release: {<<: *fixed, label: A little escapes in the transfer, probability: 1, rationale: It always does (2.30).}
  small_release_cloud: {<<: *fixed, label: That little forms a flammable cloud, probability: 0, rationale: Assumed for class 2L (2.31).}
  torch_test: {<<: *estimate, label: Leaks are sought with a propane torch, probability: 0.01, rationale: Rare since training improved (2.34).}
  not_evacuated: {<<: *estimate, label: The circuit is not fully emptied, probability: 0.05, rationale: Lack of training or equipment (2.36).}
  unsweating: {<<: *estimate, label: A brazed joint is heated apart, probability: 0.05, rationale: Lack of training or equipment (2.37).}
  service_pipe_work: {<<: *estimate, label: The service replaces a pipe, probability: 0.01, rationale: The study's estimate (2.38).}
  install_pipe_work: {<<: *estimate, label: The installation replaces a pipe, probability: 0.001, rationale: The study's estimate (3.38).}

  spark_present: {<<: *fixed, label: The room has contactors, probability: 1, rationale: Every machinery room has (x.5).}
  generator_present: {<<: *fixed, label: The room has a generator, probability: 0.5, rationale: The study's estimate (x.6).}
  boiler_present: {<<: *fixed, label: The room has a boiler, probability: 0.2, rationale: Technicians' estimate (x.7).}
  boiler_open: {<<: *estimate, label: The boiler's flame is exposed, probability: 0.01, rationale: It is not installed to code (x.8).}
  smoker: {<<: *fixed, label: The person smokes, probability: 0.3, rationale: From the 1998 heat pump study (x.18).}
  ignores_training: {<<: *estimate, label: The person ignores the rules, probability: 0.05, rationale: From the same study (x.19).}
  exhaust_fails: {<<: *estimate, label: The exhaust fails, probability: risk.chiller.ventilation_failure, rationale: From the life of fan motors (x.23).}

subtrees:
  unit_leak:
    arguments: [chance]
    top: leak
    events:
      leak: {label: This chiller leaks, probability: "min(1, chance)"}

  exposure:
    arguments: [spark, surface, boiler, tools, lighter, visitor, technician, monitor, undiagnosed]
    top: exposed
    events:
      meets_spark: {label: The cloud meets a spark, probability: spark}
      meets_surface: {label: The cloud meets a hot surface, probability: surface}
      meets_boiler: {label: The cloud meets the boiler's flame, probability: boiler}
      meets_tools: {label: The cloud meets a sparking tool, probability: tools}
      meets_lighter: {label: The cloud meets a lighter, probability: lighter}
      visitor_present: {<<: *fixed, label: Another trade is present, probability: visitor, rationale: The study's estimate (x.9).}
      technician_present: {label: A technician is present, probability: technician}
      monitor_down: {label: The monitor does not work, probability: monitor}
      not_diagnosed: {label: The chiller does not report the leak, probability: undiagnosed}
    gates:
      exposed: {label: The cloud is ignited, and: [source, unprotected]}
      source:
        label: A source is active
        or:
          - and: [indoors, {or: [{and: [spark_present, meets_spark]}, {and: [generator_present, meets_surface]},
                                 {and: [boiler_present, boiler_open, meets_boiler]}]}]
          - and: [visitor_present, meets_tools]
          - and: [{or: [visitor_present, technician_present]}, smoker, ignores_training, meets_lighter]
      unprotected:
        label: No precaution works
        or:
          - and: [indoors, {or: [exhaust_fails, {and: [monitor_down, not_diagnosed]}]}]
          - and: [outdoors, not_diagnosed]

gates:
  ignition: {label: Refrigerant ignites, and: [flammable, in_some_state]}
  in_some_state:
    label: In some operating state
    or:
      - and: [running, while_running]
      - and: [idle, while_idle]
      - and: [servicing, while_servicing]
      - and: [installing, while_installing]
      - and: [sitting, while_sitting]

  while_running: {label: Ignition in normal operation, and: [leak, large, running_exposure]}
  while_idle: {label: Ignition with the ventilation off, and: [leak, large_when_off, idle_exposure]}
  while_servicing:
    label: Ignition during servicing
    or:
      - and: [service_release, service_exposure]
      - {label: A torch finds a large leak, and: [torch_test, sought_leak, large]}
      - {label: A torch opens a charged pipe, and: [not_evacuated, unsweating, service_pipe_work]}
  while_installing:
    label: Ignition during installation
    or:
      - and: [install_release, install_exposure]
      - {label: A torch finds a large leak, and: [torch_test, startup_leak, large]}
      - {label: A torch opens a charged pipe, and: [not_evacuated, unsweating, install_pipe_work]}
  while_sitting: {label: Ignition while sitting, and: [release_when_off, sitting_exposure]}

  service_release:
    label: Servicing releases a cloud
    or:
      - and: [service_transfer, {or: [deliberate_release, {and: [transfer_leak, large]}]}]
      - and: [service_no_transfer, leak, large]
  install_release:
    label: Installation releases a cloud
    or:
      - and: [install_transfer, {or: [deliberate_release, {and: [startup_transfer_leak, large]}]}]
      - and: [install_no_transfer, release_when_off]
  deliberate_release:
    label: A deliberate release forms a cloud
    or: [{and: [venting, vented_cloud]}, {and: [small_release, small_release_cloud]}]
  release_when_off:
    label: An idle chiller releases a cloud
    or: [{and: [accident, large_by_accident]}, {and: [leak_when_off, large_when_off]}]

  leak: {<<: &units {use: unit_leak, copies: risk.chiller.units}, label: A chiller leaks, with: {chance: leak_chance}}
  sought_leak: {<<: *units, label: There is a leak to find, with: {chance: leak_chance}}
  transfer_leak: {<<: *units, label: A chiller leaks in a transfer, with: {chance: leak_chance + 0.02}}
  startup_leak: {<<: *units, label: A new chiller leaks, with: {chance: startup_leak_chance}}
  startup_transfer_leak: {<<: *units, label: A new chiller leaks in a transfer, with: {chance: startup_leak_chance + 0.02}}
  accident: {<<: *units, label: An accident causes a leak, with: {chance: 0.01}}
  leak_when_off: {<<: *units, label: An idle chiller leaks, with: {chance: 0.001}}

  running_exposure:
    use: exposure
    with: &ventilated
      {spark: spark_ventilated, surface: surface_ventilated, boiler: boiler_ventilated, tools: tools_ventilated,
       lighter: lighter_ventilated, visitor: 0.05, technician: 0, monitor: monitor_failure, undiagnosed: no_self_diagnosis}
  service_exposure: {use: exposure, with: {<<: *ventilated, technician: 1}}
  idle_exposure:
    use: exposure
    with: &still
      {spark: spark_still, surface: surface_still, boiler: boiler_still, tools: tools_still,
       lighter: lighter_still, visitor: 0.005, technician: 0, monitor: monitor_failure, undiagnosed: no_self_diagnosis}
  # Before commissioning the site is busy, and neither the monitor nor the controls are likely to work.
  sitting_exposure:
    use: exposure
    with: &building_site
      {<<: *still, visitor: 0.9, monitor: "max(0.75, monitor_failure)", undiagnosed: "max(0.9, no_self_diagnosis)"}
  install_exposure: {use: exposure, with: {<<: *building_site, technician: 1}}
