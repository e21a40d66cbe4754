id: ashrae-15
edition: "2019"
extends: ashrae-15
note: >
  The 2019 edition without its addenda: no dispersal volume charge, connected spaces or releasable
  charge, and the concentration limit holds for class 2L too. Encoded from building codes and
  articles, not from the standard's text. Clause numbers are unconfirmed.
covered: ["9.7.5", Tables 7-1 and 7-2, "7.6.4", "7.7"]
not_covered:
  - {clause: "7.6", topic: "The exceptions, by occupancy, from needing a class 2L detector"}
