# The least load at which each harm sets in, from Colbourne's tables.
source: colbourne-2020

people:
  4 kPa: injury from flying glass
  10 kPa: many cuts from flying glass
  20 kPa: thrown down, one eardrum in ten bursts
  70 kPa: bleeding in the lungs
  190 kPa: one in a hundred dies
structures:
  3 kPa: windows shatter
  7 kPa: plaster cracks, sheet metal buckles
  14 kPa: block walls shatter
  20 kPa: light steel buildings collapse
  55 kPa: brick walls fail
# In s (kW/m²)^(4/3).
heat:
  115: pain
  150: a secondary fire
  290: escape is hindered
  1050: one in a hundred dies
  6500: nearly all die
