format: 1
name: Ground-source heat pump in a ventilated enclosure, R-290
standards: [iec-60335-2-40, en-378]
notes: An illustration, not a real product. Every input is assumed. The checklist items are left open.

equipment:
  type: monobloc
  application: comfort
  refrigerant: R-290
  charge: 1.0 kg
  mounting: floor
  sealed: true
  listed: true

installation:
  location: ventilated-enclosure
  occupancy: residential
  probability: low
  access: a
  location_class: IV
  below_ground: false

enclosure:
  volume: 0.43 m3
  airflow: 40 m3/h
  depression: 25 Pa

spaces:
  - {name: Utility room, area: 9 m2, height: 2.5 m}

ignition_sources:
  - {name: Compressor, type: hot-surface, part: compressor-shell, temperature: 130 °C}
  - {name: Controls outside the enclosure, type: electrical, exposed: false}
