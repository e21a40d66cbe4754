id: us-aim
open_name: true
standard: 40 CFR 84
title: The AIM Act's limits on HFCs in new equipment, with its labels and leak repair
also_called: [AIM Act]
read_to: 2026-12-20
note: >
  Encoded from the text as amended to 12 December 2024. Of the amendment that took effect on 27 July 2026, only the summary was
  seen. Where it may have changed a limit, a design above the older limit gets a review.
refrigerant_data: [us-40-cfr-84]
not_covered:
  - {clause: 84.54(e), topic: "Whether a repair, a rise in capacity or the use of old parts counts as a new installation"}
  - {clause: 84.58(b), topic: The label of a component that is sold for servicing}
  - {clause: "84.60", topic: Reports and records}
  - {topic: "Cars, allowances, reclaimed gas, and the laws of the states"}
fields:
  equipment.process_temperature:
    open_name: true
    type: temperature
    help: >
      The design temperature of process cooling: at a chiller's outlet, or else at the evaporator's inlet. For a container, the one
      that its rule names.
    example: -20 °C
  equipment.cascade_high_side:
    open_name: true
    type: boolean
    default: false
    help: Whether the circuit is the high-temperature side of a cascade.
  equipment.aim_exception:
    label: exception claimed in the US
    open_name: true
    type: choice
    choices: [none, early-permit, semiconductor-or-laboratory, allowance, old-or-used, component]
    default: none
    help: The exception from a US limit that is claimed. It gives a review that says what must be shown.
