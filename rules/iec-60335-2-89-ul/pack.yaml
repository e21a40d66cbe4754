id: iec-60335-2-89
standard: UL 60335-2-89
edition: ul
extends: iec-60335-2-89
note: The IEC standard with the North American changes of the UL second edition that are known, all unconfirmed.
refrigerant_data:
  - [ul-60335-2-40, ashrae-34-2019]
  - [ashrae-34, en-378]
not_covered:
  - topic: The larger class 2L steps (52 and 260 m³ times the LFL), whose conditions are not known
fields:
  equipment.doors:
    type: boolean
    default: true
    help: Whether the cabinet has doors or drawers.
