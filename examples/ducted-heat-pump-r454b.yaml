format: 1
name: Ducted heat pump, 3 tons, R-454B
standards: ["iec-60335-2-40:ul", ashrae-15]
units: ip
notes: An illustration, not a real product. Every input is assumed. The checklist items are left open.

equipment:
  type: split
  application: comfort
  refrigerant: R-454B
  charge: 9 lb 6 oz
  sealed: false
  listed: true
  ducted: true
  release_height: 2 ft           # the lowest duct opening
  least_airflow_share: 100 %     # no zone dampers
  circulation: on-detection
  circulation_airflow: 1200 cfm

installation:
  location: occupied-space
  occupancy: residential
  probability: high
  below_ground: false
  altitude: 5280 ft
  floors_crossed: 0

mitigation:
  detector: true
  set_point: 15 %
  response_time: 15 s
  action_time: 5 s
  run_on_time: 5 min

spaces:
  - {name: Living room, area: 420 sq ft, height: 8 ft}
  - {name: Kitchen, area: 180 sq ft, height: 8 ft}
  - {name: Bedroom, area: 150 sq ft, height: 8 ft}

ignition_sources:
  - {name: Strip heater, type: hot-surface, temperature: 1150 °F}
