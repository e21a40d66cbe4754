id: ashrae-34
standard: ASHRAE 34
edition: "2022"
title: Safety classification of refrigerants
note: >
  Encoded from codes and articles that restate the standard, not from its text. Clause numbers are
  unconfirmed. A published group or RCL is taken as it stands; one that the design supplies is
  checked against the refrigerant's properties.
refrigerant_data:
  - [ashrae-34, ashrae-34-2019, ashrae-34-corrected, ul-60335-2-40]
not_covered:
  - topic: How refrigerants are numbered, and how a designation is applied for
  - topic: The test methods, and finding a blend's worst fractionated composition
  - clause: "7"
    topic: Combining a blend's toxic factors from its components, and the fall-backs where a test is lacking
