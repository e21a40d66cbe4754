id: tolerable-risk
standard: Tolerable risk
title: The JRAIA criteria for ignition accidents, after the R-Map
in_starter: true
note: >
  These criteria come from a published method, not from a standard. They count every ignition as a
  fatal accident.
not_covered:
  - topic: Whether the leak frequencies, ignition sources and supplied clouds are realistic
  - topic: Harm other than by ignition, such as toxicity, asphyxiation and bursting
  - topic: Life stages for which the design lists no leaks
  - topic: Societal risk, and the product-safety method of the EU
