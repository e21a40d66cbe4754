id: us-snap
open_name: true
standard: 40 CFR 82 subpart G
title: The uses for which SNAP lists each flammable refrigerant
also_called: [SNAP]
read_to: 2026-12-20
note: >
  Only the first entries of appendices R, V and W could be read, and the rest comes from summaries and the trade press. So a
  refrigerant that is not found listed for its use gets a review, and does not fail.
scope:
  - id: flammable-refrigerant
    title: The refrigerant is flammable
    source: flamecheck
    basis: primary
    require: refrigerant.flammable
    remedy: The listings of refrigerants that do not burn are not encoded.
    examples:
      - {given: {equipment: {refrigerant: R-32}}, expect: {outcome: pass}}
      - {given: {equipment: {refrigerant: R-410A}}, expect: {outcome: out_of_scope}}
not_covered:
  - {clause: Appendices X and Y, topic: "The later listings in full, with their footnotes and use conditions"}
  - {clause: Appendix R, topic: The tables of charge for room air conditioners}
  - {clause: Appendix R, topic: The cap on the charge of a household refrigerator}
  - {topic: The wording and the size of the markings}
