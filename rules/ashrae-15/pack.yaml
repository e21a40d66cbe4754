id: ashrae-15
standard: ASHRAE 15
edition: "2022"
title: Safety of refrigeration systems
note: >
  Encoded from building codes and articles that restate the standard, not from its text. Clause
  numbers are unconfirmed.
refrigerant_data:
  - [ashrae-34, ashrae-34-2019, ashrae-34-corrected, ul-60335-2-40]
not_covered:
  - {clause: "7.5 to 7.8", topic: "Restrictions on flammable and toxic groups, and the A2L rules"}
  - {clause: "9", topic: "Design pressure, pressure relief and piping"}
  - {clause: "10", topic: Signs}
