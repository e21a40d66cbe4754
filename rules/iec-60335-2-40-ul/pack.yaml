id: iec-60335-2-40
standard: UL 60335-2-40
edition: ul
extends: iec-60335-2-40
also_called: [UL/CSA 60335-2-40, CSA C22.2 No. 60335-2-40, CSA 60335-2-40, UL 60335-2-40 edition 4, UL 60335-2-40 4th edition]
note: >
  IEC edition 6 with the North American changes of the UL fourth edition that are known, most of them
  unconfirmed.
refrigerant_data:
  - [ul-60335-2-40, ashrae-34-2019]
  - [ashrae-34, en-378]
not_covered:
  - topic: The standard's own ways to find the releasable charge. It is an input, or is estimated from the charge behind the valves
  - topic: Any other national difference, the charge limits for class 2 among them
