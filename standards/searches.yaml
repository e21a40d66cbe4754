# What flamecheck searches. The fixes that it offers are each field's `design_choice`, in fields/.

# A limit is searched from the `safe` end of its span towards the `far` end. If the far end passes,
# there is no limit. Any other input is searched over all the values that it may have.
spans:
  equipment.charge: {safe: 0.1 g, far: 1000000 kg}
  spaces.area: {safe: 1000000 m2, far: 0.01 m2}
  equipment.circulation_airflow: {safe: 10000 m3/s, far: 0 m3/s}
  spaces.opening_area: {safe: 10000 m2, far: 0 m2}
  spaces.upper_opening_area: {safe: 10000 m2, far: 0 m2}

# The risk of many values of one of these inputs is assessed in one run. For any other, each value is
# assessed by itself: that is slower, but the risk core takes some inputs to be the same in a whole run.
assessed_together:
  - equipment.charge
  - equipment.release_height
  - equipment.circulation_airflow
  - spaces.area
  - spaces.release_height
  - spaces.exhaust

# The last lawful date of a design is found by moving these dates together. The first is its own.
dates: [dates.placed_on_market, dates.installed]

# The tables of an installation manual have a row for each charge. `key` names a figure in the JSON.
manual:
  # Its values are the columns, if there are any. Otherwise the mountings are.
  height: equipment.release_height
  altitude: installation.altitude
  areas: {key: min_area, least: spaces.area, kind: area, title: Smallest floor area}
  # A pair is for a design that gives one of `if_given`. The first table of a pair holds if the input of
  # the second is ample, and the second says how much that is.
  pairs:
    - if_given: [equipment.circulation]
      # Without an airflow to go with it, the first table would repeat the one above.
      only_together: true
      tables:
        - key: min_area_with_fan
          least: spaces.area
          kind: area
          title: Smallest floor area with a fan that has the airflow below
        - key: min_airflow
          least: equipment.circulation_airflow
          kind: airflow
          title: Least airflow of that fan
    - if_given: [spaces.connected_area, spaces.connected_volume]
      only_together: false
      tables:
        - key: min_opening
          least: spaces.opening_area
          kind: opening
          title: Least low opening from the design's room to the next
        - key: min_upper_opening
          least: spaces.upper_opening_area
          kind: opening
          title: Least high opening beside it
